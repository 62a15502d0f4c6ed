package local

import (
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/fulton-calc/fulton/engine/internal/field"
	"github.com/fulton-calc/fulton/engine/internal/poly"
	"github.com/fulton-calc/fulton/engine/internal/work"
)

// monomials numbers the monomials of one computation, and knows which are negligible.
type monomials struct {
	*poly.Table
	n       int
	weights weights
	// ranks agree with the order where they differ, and spare most comparisons a look at the exponents.
	ranks []uint64
	// Monomials of degree cut or more, and those after corner, count as 0.
	cut    int
	corner int32
	// listed says that every monomial below the cut is there, and that their numbers are in order.
	listed bool
}

const (
	noCut    = math.MaxInt32
	noCorner = -1
	// listingWork is the work of numbering one monomial.
	listingWork = 40
)

func newMonomials(n, cut int, w weights) monomials {
	return monomials{Table: poly.NewTable(n), n: n, weights: w, cut: cut, corner: noCorner}
}

func (m *monomials) id(exp []int32) int32 { return m.ranked(m.ID(exp)) }

func (m *monomials) mul(a, b int32) int32 { return m.ranked(m.Mul(a, b)) }

// ranked gives each new monomial its rank, and returns id.
func (m *monomials) ranked(id int32) int32 {
	for len(m.ranks) < m.Len() {
		m.ranks = append(roomy(m.ranks), m.rank(int32(len(m.ranks))))
	}
	return id
}

// rank packs the degree, and then as many exponents from the last as fit.
func (m *monomials) rank(id int32) uint64 {
	const degreeBits = 12
	width := max(3, (64-degreeBits)/max(1, m.n-1))
	rank, free := uint64(0), 64
	exp := m.Exp(id)
	for x, bits, e := m.n, degreeBits, uint64(m.Degree(id)); x > 0 && free >= bits; x, bits, e = x-1, width, uint64(exp[x-1]) {
		if e >= 1<<bits-1 {
			rank |= 1<<free - 1
			break
		}
		free -= bits
		rank |= e << free
	}
	return rank
}

// leads reports whether a comes strictly before b.
func (m *monomials) leads(a, b int32) bool {
	if m.ranks[a] != m.ranks[b] {
		return m.ranks[a] < m.ranks[b]
	}
	return a != b && Compare(m.Exp(a), m.Exp(b)) < 0
}

func (m *monomials) negligible(id int32) bool {
	return m.Degree(id) >= m.cut || m.corner != noCorner && m.leads(m.corner, id)
}

// significant counts the monomials, of a list in order, that are not negligible.
func (m *monomials) significant(ids []int32) int {
	if len(ids) == 0 || !m.negligible(ids[len(ids)-1]) {
		return len(ids)
	}
	return sort.Search(len(ids), func(i int) bool { return m.negligible(ids[i]) })
}

// shifted appends, as far as they matter, the monomials after the first of a list in order, when all
// are multiplied so that the first becomes lead.
func (m *monomials) shifted(to, ids []int32, lead int32) []int32 {
	all := m.Shift(to, ids[1:], lead, ids[0], m.cut)
	m.ranked(0)
	return all[:len(to)+m.significant(all[len(to):])]
}

// list numbers all monomials below a cut in their order. The table must hold no others.
func (m *monomials) list(meter *work.Meter, cut int) {
	exp := make([]int32, m.n)
	for d := m.cut; d < cut; d++ {
		m.weights.eachOfDegree(exp, int32(d), func() {
			meter.Charge(listingWork)
			m.id(exp)
		})
	}
	m.cut, m.listed = cut, true
}

// backwards yields all monomials from the corner to 1.
func (m *monomials) backwards(meter *work.Meter) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		exp, ids := make([]int32, m.n), []int32(nil)
		for d := m.Degree(m.corner); d >= 0; d-- {
			ids = ids[:0]
			m.weights.eachOfDegree(exp, int32(d), func() {
				meter.Charge(listingWork)
				ids = append(ids, m.id(exp))
			})
			for _, id := range slices.Backward(ids[:m.significant(ids)]) {
				if !yield(id) {
					return
				}
			}
		}
	}
}

// sorted returns the terms of f below the cut, the leading one first.
func (m *monomials) sorted(f poly.Poly) (ids []int32, coefs []field.Elem) {
	f = f.Truncate(m.cut - 1)
	exps, order := make([]int32, 0, f.Len()*m.n), make([]int, 0, f.Len())
	exp := func(i int) []int32 { return exps[i*m.n:][:m.n] }
	for i := range f.Len() {
		if exps = m.weights.stretched(exps, f.Exp(i)); degree(exp(i)) < m.cut {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int { return Compare(exp(i), exp(j)) })
	ids, coefs = make([]int32, len(order)), make([]field.Elem, len(order))
	for n, i := range order {
		ids[n], coefs[n] = m.id(exp(i)), f.Coef(i)
	}
	return ids, coefs
}
