package local

// This file is Buchberger's algorithm in the local ring, where a division need not end, since
// reducing a term brings in terms of higher degree. Two things can end it.
//
//   - A cut: work modulo a power of the maximal ideal, where there are finitely many monomials.
//   - Mora's écart, the degree of a polynomial less that of its lead: reduce only while the degree
//     does not grow. A remainder that is reducible otherwise joins the basis, with the one critical
//     pair that finishes its reduction later. Dickson's lemma on (écart, lead) bounds their number.
//
// Once the leads leave finitely many monomials, all beyond the last of those are dropped.

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/field"
	"github.com/fulton-calc/fulton/engine/internal/poly"
	"github.com/fulton-calc/fulton/engine/internal/work"
)

// strategy says how a standard basis is computed.
type strategy struct {
	// ecart keeps polynomials short, which suits sparse input. Without it there must be a cut or a
	// corner, and tails are reduced too, which keeps dense input inside the staircase.
	ecart   bool
	cut     int
	weights weights
	// corner, if set, is the last monomial that is kept.
	corner []int32
	// wholeForms keeps the initial forms of all elements complete.
	wholeForms bool
	// traced records the arithmetic, to be repeated modulo other primes.
	traced bool
	// list, if set, holds all monomials below the cut. A row is then read from end to end, with no queue,
	// which suits dense polynomials. It is for positive characteristic.
	list *monomials
}

// terms is a polynomial with its leading term first.
type terms[C field.Coef] struct {
	ids   []int32
	coefs []C
	// vector is its number in the trace.
	vector int32
}

type element[C field.Coef] struct {
	terms[C]
	lead  []int32
	ecart int
	// minimal holds while no other lead divides this one.
	minimal bool
	monic   bool
}

type basis[C field.Coef] struct {
	monomials
	strategy strategy
	k        field.Ring[C]
	meter    *work.Meter
	elements []*element[C]
	masks    []uint64   // of their leads
	tasks    []*task[C] // the next one last
	// performed counts the tasks done, and spent is the work of the whole run.
	performed int
	spent     int64
	reduction[C]
	// inputs are the given polynomials, cut as at the start.
	inputs []terms[C]
	trace  *trace

	// The corner is looked for again when there are new leads, and the work since outweighs the search.
	newLeads   bool
	nextSearch int64
}

// standardBasis runs the algorithm to its end. The polynomials have an image in k.
func standardBasis[C field.Coef](k field.Ring[C], n int, polys []poly.Poly, s strategy) *basis[C] {
	b := &basis[C]{monomials: newMonomials(n, s.cut, s.weights), strategy: s, k: k, meter: k.Meter()}
	if s.list != nil {
		b.monomials, b.width = *s.list, s.list.Len()
		b.reducers = make([]reducer[C], b.width)
	}
	b.row = k.NewRow(b.width)
	if s.corner != nil {
		b.setCorner(s.corner)
	}
	if s.traced {
		b.trace = new(trace)
	}
	start := b.meter.Spent()
	for _, f := range polys {
		b.inputs = append(b.inputs, b.read(f))
		b.postpone(b.inputs[len(b.inputs)-1], 0)
	}
	for len(b.tasks) > 0 {
		t := b.tasks[len(b.tasks)-1]
		b.tasks = b.tasks[:len(b.tasks)-1]
		if !b.negligible(t.lead) {
			b.perform(t)
			b.performed++
		}
		b.searchCorner()
	}
	b.spent = b.meter.Spent() - start
	return b
}

func (b *basis[C]) read(f poly.Poly) (t terms[C]) {
	b.meter.Charge(f.Truncate(b.cut-1).Len() * (60 + 2*b.n))
	ids, coefs := b.sorted(f)
	var kept []field.Elem
	for i, c := range coefs {
		if image, _ := b.k.From(c); !field.IsZero(image) {
			t.ids, t.coefs, kept = append(t.ids, ids[i]), append(t.coefs, image), append(kept, c)
		}
	}
	t.vector = b.trace.input(t.ids, kept)
	return t
}

func (b *basis[C]) newElement(t terms[C]) *element[C] {
	t.coefs = b.normalized(t.coefs)
	ecart := b.Degree(t.ids[len(t.ids)-1]) - b.Degree(t.ids[0])
	return &element[C]{terms: t, lead: b.Exp(t.ids[0]), ecart: ecart, monic: b.k.Elem(t.coefs[0]) == field.One}
}

// insert adds a remainder to the basis.
func (b *basis[C]) insert(t terms[C]) {
	g := b.newElement(t)
	if divisor := b.reducerOf(t.ids[0]).by; divisor != nil {
		b.schedule(b.pair(g, divisor, t.ids[0]))
	} else {
		b.addPairs(g)
		g.minimal, b.newLeads = true, true
	}
	b.elements, b.masks = append(b.elements, g), append(b.masks, poly.Mask(g.lead))
}

// staircase returns the leading ideal found so far.
func (b *basis[C]) staircase() Staircase {
	s := Staircase{N: b.n, weights: b.weights}
	for _, g := range b.elements {
		if g.minimal {
			s.Leads = append(s.Leads, g.lead)
		}
	}
	slices.SortFunc(s.Leads, Compare)
	return s
}

func (b *basis[C]) searchCorner() {
	meter := b.meter
	start := meter.Spent()
	if !b.newLeads || start < b.nextSearch || b.strategy.corner != nil {
		return
	}
	meter.Charge(20 * len(b.elements))
	if s := b.staircase(); s.Finite() {
		switch corner := s.corner(meter); {
		case corner == nil:
			b.cut = 0
		case b.strategy.wholeForms:
			b.cut = min(b.cut, degree(corner)+2)
		default:
			b.setCorner(corner)
		}
	}
	b.newLeads, b.nextSearch = false, meter.Spent()+2*(meter.Spent()-start)
}

func (b *basis[C]) setCorner(corner []int32) {
	if degree(corner) < b.cut {
		b.corner, b.cut = b.id(corner), degree(corner)+1
	}
}
