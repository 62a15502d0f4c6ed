package fulton

// A system may be dense only because of its coordinates. Its better ones often show as linear factors of its
// lowest and highest parts, since those of a sparse polynomial tend to be divisible by variables.

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/chain"
	"github.com/fulton-calc/fulton/engine/internal/dense"
	"github.com/fulton-calc/fulton/engine/internal/factor"
	"github.com/fulton-calc/fulton/engine/internal/field"
	"github.com/fulton-calc/fulton/engine/internal/poly"
	"github.com/fulton-calc/fulton/engine/internal/tree"
)

const (
	// denseTerms is the mean length of the polynomials from which other coordinates are looked for.
	denseTerms = 16
	// coordinatesWork is the work that the search may take for each term.
	coordinatesWork = 20_000
)

// straighten changes the coordinates linearly, where that at least halves the number of terms.
func straighten(s System) (result step, ok bool) {
	if _, tower := s.K.(*chain.Tower); tower || s.N < 3 || s.terms() <= denseTerms*len(s.Polys) {
		return step{}, false
	}
	s.K.Meter().Try(int64(coordinatesWork*s.terms()), func() {
		candidates := s.candidateCoordinates()
		if !slices.ContainsFunc(candidates, func(l poly.Poly) bool { return l.Len() > 1 }) {
			return
		}
		chosen, moved := s.inCoordinates(candidates)
		if ok = 2*moved.terms() <= s.terms(); ok {
			result = s.sum(tree.Coordinates, tree.Say(
				"With %v as the new %v, the polynomials have %d terms in place of %d. A linear change of coordinates keeps the multiplicity.",
				listOf("`%v`", chosen), listOf("`%v`", asVars(members(1<<s.N-1))), moved.terms(), s.terms()), once(moved))
		}
	})
	return result, ok && result.node != nil
}

// candidateCoordinates lists linear factors, the most frequent first, and then the variables.
func (s System) candidateCoordinates() []poly.Poly {
	var found []poly.Poly
	for _, f := range s.Polys {
		found = append(found, s.linearFactors(f.InitialForm())...)
		if !f.IsHomogeneous() {
			found = append(found, s.linearFactors(f.Form(f.Degree()))...)
		}
	}
	var distinct [][]poly.Poly
	for _, l := range found {
		if i := slices.IndexFunc(distinct, func(same []poly.Poly) bool { return l.Equal(same[0]) }); i >= 0 {
			distinct[i] = append(distinct[i], l)
		} else {
			distinct = append(distinct, []poly.Poly{l})
		}
	}
	slices.SortStableFunc(distinct, func(a, b []poly.Poly) int { return len(b) - len(a) })
	var candidates []poly.Poly
	for _, same := range distinct {
		candidates = append(candidates, same[0])
	}
	for x := range s.N {
		candidates = append(candidates, s.Var(x))
	}
	return candidates
}

// linearFactors returns some of those of a form. Where a line meets the zeros of l^m, and of no other factor,
// l is the gradient of the form's (m-1)-th derivative.
func (s System) linearFactors(form poly.Poly) (factors []poly.Poly) {
	point := make([]field.Elem, s.N)
	for x := range s.N {
		if form.DegreeIn(x) < 1 {
			continue
		}
		for y := range point {
			point[y] = s.K.Int(int64(2 + 5*y + 3*y*y))
		}
		line := chain.At(s.K, point).Line(form, x)
		if len(line) < 2 {
			continue
		}
		for _, power := range dense.Squarefree(s.K, line) {
			derivative := form
			for range power.Exp - 1 {
				derivative = s.Derivative(derivative, x)
			}
			roots, _ := factor.Linear(s.K, power.Base)
			for _, root := range roots {
				point[x] = s.K.Neg(root[0])
				if l := s.tangentAt(derivative, point); !l.IsZero() {
					if _, divides := s.Quotient(form, l); divides {
						factors = append(factors, l)
					}
				}
			}
		}
		// The factors that are left are free of x, so they divide each coefficient.
		form = s.CoefIn(form, x, form.DegreeIn(x))
	}
	return factors
}

// tangentAt returns the gradient of a form as a linear form, up to a factor.
func (s System) tangentAt(form poly.Poly, point []field.Elem) poly.Poly {
	at, gradient := chain.At(s.K, field.Primitive(s.K, point)).Evaluator(), poly.Poly{}
	for x := range s.N {
		gradient = s.AddScaled(gradient, at.Eval(s.Derivative(form, x)), s.Var(x))
	}
	if gradient.IsZero() {
		return gradient
	}
	return s.Normalize(gradient)
}

// inCoordinates makes the first independent candidates the variables, one after another, and returns them by variable.
// A step also scales the other variables, to avoid fractions. The last step undoes that.
func (s System) inCoordinates(candidates []poly.Poly) (chosen []poly.Poly, moved System) {
	chosen, all, from := make([]poly.Poly, s.N), slices.Concat(candidates, s.Polys), make([]int, s.N)
	for i, candidate := range candidates {
		l, x, t := all[i], -1, 0
		for ; t < l.Len() && x < 0; t++ {
			if y := slices.Index(l.Exp(t), 1); chosen[y].IsZero() {
				x = y
			}
		}
		if x < 0 {
			continue
		}
		if chosen[x], from[x] = candidate, i; l.Len() == 1 {
			continue
		}
		l = s.Primitive(l)
		scales := slices.Repeat([]field.Elem{l.Coef(t - 1)}, s.N)
		scales[x] = field.One
		for j, f := range all {
			all[j] = s.Substitute(s.scaled(f, scales), x, s.Sub(s.Var(x), l.Restrict(x)))
		}
	}
	scales := make([]field.Elem, s.N)
	for x, i := range from {
		scales[x] = s.K.Inv(all[i].Coef(0))
	}
	moved = s.with(all[len(candidates):])
	for j, f := range moved.Polys {
		moved.Polys[j] = s.Primitive(s.scaled(f, scales))
	}
	return chosen, moved
}

// scaled multiplies each variable of f by its scale.
func (s System) scaled(f poly.Poly, scales []field.Elem) poly.Poly {
	coefs := slices.Clone(f.Coefs())
	for t := range coefs {
		s.K.Meter().Charge(8 * s.N)
		for x, e := range f.Exp(t) {
			if e > 0 && scales[x] != field.One {
				coefs[t] = s.K.Mul(coefs[t], field.Pow(s.K, scales[x], int(e)))
			}
		}
	}
	return f.WithCoefs(coefs)
}
