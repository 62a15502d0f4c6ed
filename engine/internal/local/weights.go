package local

// Where some variables occur in much higher powers than others, most monomials below a cut are deep in the
// ideal, and still cost work. Weights even that out. A variable x of weight w is written as x^w, which keeps
// the order and the algorithm as they are, and only the monomials in those powers ever occur.

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/poly"
)

// maxWeight keeps stretched exponents small.
const maxWeight = 16

// weights has one for each variable. Nil stands for all 1.
type weights []int32

func (w weights) of(x int) int32 {
	if w == nil {
		return 1
	}
	return w[x]
}

// evenWeights gives the least powers of the variables about the same weight. It is nil where they have that
// already, and where an equation is smooth, since its linear term had better stay its lead.
func evenWeights(n int, polys []poly.Poly) weights {
	least := make(weights, n)
	for _, f := range polys {
		if f.Order() == 1 || f.Degree() > poly.MaxDegree/(4*maxWeight) {
			return nil
		}
		for i := range f.Len() {
			if x := axis(f.Exp(i)); 0 <= x && x < n && (least[x] == 0 || f.Exp(i)[x] < least[x]) {
				least[x] = f.Exp(i)[x]
			}
		}
	}
	if n < 2 || slices.Contains(least, 0) {
		return nil
	}
	top := slices.Max(least)
	for x, power := range least {
		least[x] = min((top+power/2)/power, maxWeight)
	}
	if slices.Max(least) == 1 {
		return nil
	}
	return least
}

// stretched appends the exponents of a monomial times the weights.
func (w weights) stretched(to, exp []int32) []int32 {
	for x, e := range exp {
		to = append(to, e*w.of(x))
	}
	return to
}

// order is the least degree of a stretched term.
func (w weights) order(f poly.Poly) int {
	if w == nil {
		return f.Order()
	}
	least, exp := f.Degree()*maxWeight, []int32(nil)
	for i := range f.Len() {
		exp = w.stretched(exp[:0], f.Exp(i))
		least = min(least, degree(exp))
	}
	return least
}

// plain returns a staircase in the variables themselves.
func (s Staircase) plain() Staircase {
	if s.weights == nil {
		return s
	}
	leads := make([][]int32, len(s.Leads))
	for i, lead := range s.Leads {
		for x, e := range lead {
			leads[i] = append(leads[i], e/s.weights[x])
		}
	}
	slices.SortFunc(leads, Compare)
	return Staircase{N: s.N, Leads: leads}
}

// eachOfDegree visits the stretched monomials of a degree, in their order. It reuses exp, whose length is the number of variables.
func (w weights) eachOfDegree(exp []int32, d int32, visit func()) { w.fill(exp, len(exp)-1, d, visit) }

func (w weights) fill(exp []int32, x int, left int32, visit func()) {
	if x == 0 {
		if exp[0] = left; left%w.of(0) == 0 {
			visit()
		}
		return
	}
	for exp[x] = 0; exp[x] <= left; exp[x] += w.of(x) {
		w.fill(exp, x-1, left-exp[x], visit)
	}
}

// below estimates the number of stretched monomials in n variables whose degree is below a cut.
func (w weights) below(n, cut int) float64 {
	reach, volume := float64(cut-1), 1.0
	for _, weight := range w {
		reach, volume = reach+float64(weight-1)/2, volume*float64(weight)
	}
	return max(1, poly.Choose(reach, float64(n))/volume)
}
