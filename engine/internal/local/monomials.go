package local

import (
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
	n int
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

func newMonomials(n, cut int) monomials {
	return monomials{Table: poly.NewTable(n), n: n, cut: cut, corner: noCorner}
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
	if m.Len() > 0 {
		exp[0] = int32(m.Degree(int32(m.Len()-1)) + 1)
	}
	for m.cut, m.listed = cut, true; degree(exp) < cut; following(exp) {
		meter.Charge(listingWork)
		m.id(exp)
	}
}

// following turns exp into the monomial just after it.
func following(exp []int32) {
	x := 0
	for x < len(exp)-1 && exp[x] == 0 {
		x++
	}
	e := exp[x]
	if exp[x] = 0; x == len(exp)-1 {
		exp[0] = e + 1
		return
	}
	exp[0], exp[x+1] = e-1, exp[x+1]+1
}

// sorted returns the terms of f, the leading one first.
func (m *monomials) sorted(f poly.Poly) (ids []int32, coefs []field.Elem) {
	order := make([]int, f.Len())
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return Compare(f.Exp(i), f.Exp(j)) })
	for _, i := range order {
		ids, coefs = append(ids, m.id(f.Exp(i))), append(coefs, f.Coef(i))
	}
	return ids, coefs
}
