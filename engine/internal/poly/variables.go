package poly

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/field"
)

// Rename returns f in the variables of r, where its variable x becomes to[x].
// A variable sent to -1 is set to 1.
func (r Ring) Rename(f Poly, to []int) Poly {
	b, exp := r.Builder(), make([]int32, r.N)
	b.Grow(f.Len())
	for i, c := range f.coefs {
		clear(exp)
		for x, e := range f.Exp(i) {
			if to[x] >= 0 {
				exp[to[x]] += e
			}
		}
		b.Add(c, exp)
	}
	return b.Poly()
}

// Restrict sets variable x to 0.
func (f Poly) Restrict(x int) Poly { return f.Filter(func(i int) bool { return f.Exp(i)[x] == 0 }) }

// Without sets variable x to 0 and removes it, leaving one variable fewer.
func (f Poly) Without(x int) (g Poly) {
	for i, c := range f.coefs {
		if key := f.key(i); key[x+1] == 0 {
			g.coefs, g.keys = append(g.coefs, c), append(append(g.keys, key[:x+1]...), key[x+2:]...)
		}
	}
	return g
}

// CoefIn is the coefficient of the e-th power of variable x, a polynomial in the others.
func (r Ring) CoefIn(f Poly, x, e int) Poly {
	return r.MulVar(f.Filter(func(i int) bool { return int(f.Exp(i)[x]) == e }), x, -e)
}

// Power is one summand Coef·x^Exp of a polynomial.
type Power struct {
	Exp  int
	Coef Poly
}

// Powers writes f as a polynomial in variable x, highest power first, leaving out zero coefficients.
func (r Ring) Powers(f Poly, x int) []Power {
	r.K.Meter().Charge(4 * len(f.keys))
	// Each entry holds an exponent of x above the index of its term, so that one sort groups the terms and keeps their order.
	s, order := r.N+1, make([]int64, f.Len())
	for i := range order {
		order[i] = int64(MaxDegree-f.keys[i*s+x+1])<<32 | int64(i)
	}
	slices.Sort(order)
	sorted, count := Poly{make([]field.Elem, f.Len()), make([]int32, len(f.keys))}, 0
	for n, entry := range order {
		i, key := int(int32(entry)), sorted.keys[n*s:][:s]
		sorted.coefs[n] = f.coefs[i]
		copy(key, f.keys[i*s:])
		key[0], key[x+1] = key[0]-key[x+1], 0
		if n == 0 || entry>>32 != order[n-1]>>32 {
			count++
		}
	}
	powers := make([]Power, 0, count)
	for from, to := 0, 1; from < len(order); to++ {
		if to == len(order) || order[to]>>32 != order[from]>>32 {
			powers, from = append(powers, Power{MaxDegree - int(order[from]>>32), sorted.Terms(from, to)}), to
		}
	}
	return powers
}

// Dense lists the coefficients of a polynomial in variable x alone, constant first.
func (r Ring) Dense(f Poly, x int) []field.Elem {
	r.K.Meter().Reserve(16*int64(f.Degree()+1), "A polynomial of this degree")
	dense := make([]field.Elem, f.Degree()+1)
	for i, c := range f.coefs {
		dense[f.Exp(i)[x]] = c
	}
	return dense
}

// FromDense returns the polynomial in variable x with these coefficients, constant first.
func (r Ring) FromDense(dense []field.Elem, x int) Poly {
	b, exp := r.Builder(), make([]int32, r.N)
	b.Grow(len(dense))
	for e, c := range slices.Backward(dense) {
		exp[x] = int32(e)
		b.Add(c, exp)
	}
	return b.terms
}

// Derivative differentiates f by variable x.
func (r Ring) Derivative(f Poly, x int) Poly {
	coefs := make([]field.Elem, f.Len())
	for i, c := range f.coefs {
		coefs[i] = r.K.Mul(c, r.K.Int(int64(f.Exp(i)[x])))
	}
	return r.MulVar(f.WithCoefs(coefs), x, -1)
}

// Homogenize returns f, which has one variable fewer than r, made homogeneous by a new variable of index h.
func (r Ring) Homogenize(f Poly, h int) Poly {
	b := r.Builder()
	for i, c := range f.coefs {
		b.Add(c, slices.Insert(slices.Clone(f.Exp(i)), h, int32(f.Degree()-f.TermDegree(i))))
	}
	return b.Poly()
}

// Dehomogenize sets variable h of r to 1 and removes it, leaving one variable fewer.
func (r Ring) Dehomogenize(f Poly, h int) Poly {
	b := Ring{r.K, r.N - 1}.Builder()
	for i, c := range f.coefs {
		b.Add(c, slices.Delete(slices.Clone(f.Exp(i)), h, h+1))
	}
	return b.Poly()
}

// PseudoRemainder returns f modulo g in variable x, and how often it multiplied f by the leading coefficient of g.
func (r Ring) PseudoRemainder(f, g Poly, x int) (remainder Poly, steps int) {
	degree := g.DegreeIn(x)
	initial := r.CoefIn(g, x, degree)
	for top := f.DegreeIn(x); top >= degree; top, steps = f.DegreeIn(x), steps+1 {
		f = r.Sub(r.Mul(f, initial), r.MulVar(r.Mul(g, r.CoefIn(f, x, top)), x, top-degree))
	}
	return f, steps
}
