package poly

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/field"
)

// Add returns f + g.
func (r Ring) Add(f, g Poly) Poly { return r.AddScaled(f, field.One, g) }

// Sub returns f - g.
func (r Ring) Sub(f, g Poly) Poly { return r.AddScaled(f, r.K.Int(-1), g) }

// Neg returns -f.
func (r Ring) Neg(f Poly) Poly { return r.Scale(f, r.K.Int(-1)) }

// Scale returns c·f.
func (r Ring) Scale(f Poly, c field.Elem) Poly {
	if c == field.One {
		return f
	}
	coefs := make([]field.Elem, f.Len())
	r.K.Scale(coefs, f.coefs, c)
	return f.WithCoefs(coefs)
}

// AddScaled returns f + c·g. It merges the monomials first, and leaves the coefficients to one kernel call.
func (r Ring) AddScaled(f Poly, c field.Elem, g Poly) Poly {
	if g.IsZero() {
		return f
	}
	s, n := r.N+1, f.Len()+g.Len()
	r.K.Meter().Charge(n * (s + 4))
	sum := Poly{make([]field.Elem, 0, n), make([]int32, 0, n*s)}
	at := make([]int32, g.Len())
	i := 0
	for j := range at {
		key, first, sign := g.keys[j*s:][:s], i, -1
		for ; i < f.Len(); i++ {
			if sign = compareKeys(f.keys[i*s:][:s], key); sign <= 0 {
				break
			}
		}
		if sign == 0 {
			i++
		}
		sum.coefs, sum.keys = append(sum.coefs, f.coefs[first:i]...), append(sum.keys, f.keys[first*s:i*s]...)
		if sign != 0 {
			sum.coefs, sum.keys = append(sum.coefs, field.Elem{}), append(sum.keys, key...)
		}
		at[j] = int32(sum.Len() - 1)
	}
	sum.coefs, sum.keys = append(sum.coefs, f.coefs[i:]...), append(sum.keys, f.keys[i*s:]...)
	r.K.AddMulAt(sum.coefs, at, g.coefs, c)
	return sum.compacted(s)
}

// compacted drops zero terms in place.
func (f Poly) compacted(stride int) Poly {
	n := slices.Index(f.coefs, field.Elem{})
	if n < 0 {
		return f
	}
	for i := n + 1; i < f.Len(); i++ {
		if !f.coefs[i].IsZero() {
			f.coefs[n] = f.coefs[i]
			copy(f.keys[n*stride:], f.keys[i*stride:][:stride])
			n++
		}
	}
	return Poly{f.coefs[:n], f.keys[:n*stride]}
}

// MulMonomial multiplies f by the monomial with these exponents. Negative ones divide, and must do so exactly.
func (r Ring) MulMonomial(f Poly, exp []int32) Poly {
	var buffer [16]int32
	shift := appendKey(buffer[:0], exp)
	checkDegree(int64(f.Degree()) + int64(shift[0]))
	r.K.Meter().Charge(len(f.keys))
	keys := slices.Clone(f.keys)
	for rest := keys; len(rest) > 0; rest = rest[len(shift):] {
		for i, e := range shift {
			rest[i] += e
		}
	}
	return Poly{f.coefs, keys}
}

// MulVar multiplies f by the e-th power of variable x. A negative e divides, and must do so exactly.
func (r Ring) MulVar(f Poly, x, e int) Poly {
	if e == 0 {
		return f
	}
	exp := make([]int32, r.N)
	exp[x] = int32(e)
	return r.MulMonomial(f, exp)
}

// Mul returns f·g.
func (r Ring) Mul(f, g Poly) Poly { return r.MulUpTo(f, g, 2*MaxDegree) }

// MulUpTo returns the terms of f·g of degree at most d.
func (r Ring) MulUpTo(f, g Poly, d int) Poly {
	f, g = f.Truncate(d-max(0, g.Order())), g.Truncate(d-max(0, f.Order()))
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch f.Len() {
	case 0:
		return Poly{}
	case 1:
		return r.Scale(r.MulMonomial(g, f.Exp(0)), f.coefs[0])
	}
	s := r.N + 1
	table := NewTable(r.N)
	hashes, at := make([]uint64, g.Len()), make([]int32, g.Len())
	for j := range hashes {
		hashes[j] = table.hashOf(g.Exp(j))
	}
	var coefs []field.Elem
	for i, c := range f.coefs {
		key, hash, first := f.key(i), table.hashOf(f.Exp(i)), g.above(d-f.TermDegree(i))
		r.K.Meter().Charge((g.Len() - first) * (s + 6))
		for j := first; j < len(at); j++ {
			at[j] = table.find(hash+hashes[j], key, g.keys[j*s:][:s])
		}
		coefs = append(coefs, make([]field.Elem, table.Len()-len(coefs))...)
		r.K.AddMulAt(coefs, at[first:], g.coefs[first:], c)
	}
	return r.sorted(Poly{coefs, table.keys})
}

// Pow returns f^n for n ≥ 0.
func (r Ring) Pow(f Poly, n int) Poly { return r.PowUpTo(f, n, 2*MaxDegree) }

// PowUpTo returns the terms of f^n of degree at most d.
func (r Ring) PowUpTo(f Poly, n, d int) Poly {
	checkDegree(min(int64(d), int64(f.Degree())*int64(n)))
	result := r.Const(field.One)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = r.MulUpTo(result, f, d)
		}
		if n > 1 {
			f = r.MulUpTo(f, f, d)
		}
	}
	return result
}

// Primitive divides f by its content, keeping the sign. In positive characteristic it returns f.
func (r Ring) Primitive(f Poly) Poly { return Poly{field.Primitive(r.K, f.coefs), f.keys} }

// Primitives returns the Primitive of each polynomial. Over Q they then have an image modulo every prime.
func (r Ring) Primitives(polys []Poly) []Poly {
	out := make([]Poly, len(polys))
	for i, f := range polys {
		out[i] = r.Primitive(f)
	}
	return out
}

// Monic divides f by the coefficient of its first term.
func (r Ring) Monic(f Poly) Poly {
	if f.IsZero() {
		return f
	}
	return r.Scale(f, r.K.Inv(f.coefs[0]))
}

// Normalize picks one of the constant multiples of f: over Q the primitive one with a positive first term, else the monic one.
func (r Ring) Normalize(f Poly) Poly {
	if !field.IsQ(r.K) {
		return r.Primitive(r.Monic(f))
	}
	if f = r.Primitive(f); !f.IsZero() && f.coefs[0].Sign() < 0 {
		return r.Neg(f)
	}
	return f
}

// Image maps the coefficients of f into the field of r. It fails where a denominator vanishes.
func (r Ring) Image(f Poly) (Poly, bool) {
	coefs, ok := field.Images(r.K, f.coefs)
	if !ok {
		return Poly{}, false
	}
	return f.WithCoefs(coefs), true
}

// Quotient returns f/g, if g divides f. The divisor is not 0.
func (r Ring) Quotient(f, g Poly) (Poly, bool) {
	inverse, quotient, exp := r.K.Inv(g.coefs[0]), r.Builder(), make([]int32, r.N)
	for !f.IsZero() {
		if !Divides(g.Exp(0), f.Exp(0)) || !Divides(g.Exp(g.Len()-1), f.Exp(f.Len()-1)) {
			return Poly{}, false
		}
		for x := range exp {
			exp[x] = f.Exp(0)[x] - g.Exp(0)[x]
		}
		c := r.K.Mul(f.coefs[0], inverse)
		quotient.Add(c, exp)
		f = r.AddScaled(f, r.K.Neg(c), r.MulMonomial(g, exp))
	}
	return quotient.terms, true
}
