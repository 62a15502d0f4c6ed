package poly

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/field"
)

// Builder sums terms that come in any order.
type Builder struct {
	r     Ring
	terms Poly
}

// Builder returns an empty sum.
func (r Ring) Builder() *Builder { return &Builder{r: r} }

// Add adds c times the monomial with these exponents, which it copies.
func (b *Builder) Add(c field.Elem, exp []int32) {
	if !c.IsZero() {
		b.terms.coefs, b.terms.keys = append(b.terms.coefs, c), appendKey(b.terms.keys, exp)
	}
}

// Grow makes room for n more terms.
func (b *Builder) Grow(n int) {
	b.terms.coefs, b.terms.keys = slices.Grow(b.terms.coefs, n), slices.Grow(b.terms.keys, n*(b.r.N+1))
}

// AddPoly adds f.
func (b *Builder) AddPoly(f Poly) {
	b.terms.coefs, b.terms.keys = append(b.terms.coefs, f.coefs...), append(b.terms.keys, f.keys...)
}

// Len counts the terms added so far.
func (b *Builder) Len() int { return b.terms.Len() }

// Poly returns the sum.
func (b *Builder) Poly() Poly { return b.r.sorted(b.terms) }

// sorted brings terms into order, adds those with equal monomials and drops zeros.
func (r Ring) sorted(f Poly) Poly {
	s := r.N + 1
	if f.inOrder(s) {
		r.K.Meter().Charge(2 * len(f.keys))
		return Poly{slices.Clip(f.coefs), slices.Clip(f.keys)}
	}
	order := make([]int32, 0, f.Len())
	for i, c := range f.coefs {
		if !c.IsZero() {
			order = append(order, int32(i))
		}
	}
	meter := r.K.Meter()
	slices.SortFunc(order, func(i, j int32) int {
		meter.Charge(6)
		return compareKeys(f.keys[int(j)*s:][:s], f.keys[int(i)*s:][:s])
	})
	g := Poly{make([]field.Elem, 0, len(order)), make([]int32, 0, len(order)*s)}
	for n := 0; n < len(order); {
		key, c := f.keys[int(order[n])*s:][:s], f.coefs[order[n]]
		for n++; n < len(order) && compareKeys(key, f.keys[int(order[n])*s:][:s]) == 0; n++ {
			c = r.K.Add(c, f.coefs[order[n]])
		}
		if !c.IsZero() {
			g.coefs, g.keys = append(g.coefs, c), append(g.keys, key...)
		}
	}
	return g
}

func (f Poly) inOrder(stride int) bool {
	for i, c := range f.coefs {
		if c.IsZero() || i > 0 && compareKeys(f.keys[(i-1)*stride:][:stride], f.keys[i*stride:]) <= 0 {
			return false
		}
	}
	return true
}

func compareKeys(a, b []int32) int {
	b = b[:len(a)]
	for i, e := range a {
		if e != b[i] {
			return int(e - b[i])
		}
	}
	return 0
}
