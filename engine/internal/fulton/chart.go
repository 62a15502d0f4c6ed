package fulton

// The charts in which the rule of Newton polygons follows a branch: x = u^p·w^a and y = u^q·w^b, with pb - qa = 1.

import (
	"math"
	"math/big"

	"github.com/fulton-calc/fulton/engine/internal/chain"
	"github.com/fulton-calc/fulton/engine/internal/fault"
	"github.com/fulton-calc/fulton/engine/internal/field"
	"github.com/fulton-calc/fulton/engine/internal/poly"
	"github.com/fulton-calc/fulton/engine/internal/tree"
)

// chartExponents returns the powers of u and w in each term of f, less the least of each.
func (e edge) chartExponents(f poly.Poly) (u, w []int) {
	a := -int(new(big.Int).ModInverse(big.NewInt(int64(e.q)), big.NewInt(int64(e.p))).Int64())
	if -2*a > e.p {
		a += e.p
	}
	b, leastU, leastW := (1+e.q*a)/e.p, math.MaxInt, math.MaxInt
	for t := range f.Len() {
		exp := f.Exp(t)
		u, w = append(u, e.height(exp)), append(w, a*int(exp[0])+b*int(exp[1]))
		leastU, leastW = min(leastU, u[t]), min(leastW, w[t])
	}
	for t := range u {
		u[t], w[t] = u[t]-leastU, w[t]-leastW
	}
	return u, w
}

// termsInChart bounds the terms of the system around a point of the chart.
func (s System) termsInChart(e edge) (terms float64) {
	for _, f := range s.Polys {
		u, w := e.chartExponents(f)
		longest := map[int]int{}
		for t, height := range u {
			longest[height] = max(longest[height], w[t]+1)
		}
		for _, length := range longest {
			terms += float64(length)
		}
	}
	return terms
}

// inChart returns the curves without their powers of u, around the point w = c. It puts w = c·(1 + v), which keeps
// the shift free of fractions. The variables u and v take the names of x and y.
func (s System) inChart(e edge, c field.Elem) System {
	polys := make([]poly.Poly, len(s.Polys))
	for n, f := range s.Polys {
		s.K.Meter().Charge(20 * f.Len())
		u, w := e.chartExponents(f)
		g, powers := s.Builder(), map[int]field.Elem{}
		for t, coef := range f.Coefs() {
			if u[t] > s.precision() && s.bound != nil {
				continue
			}
			if u[t]+w[t] > poly.MaxDegree {
				fault.Raise(fault.Limit, "Blowing up these curves passes the limit on the degree, %d.", poly.MaxDegree)
			}
			if _, known := powers[w[t]]; !known {
				powers[w[t]] = field.Pow(s.K, c, w[t])
			}
			g.Add(s.K.Mul(coef, powers[w[t]]), []int32{int32(u[t]), int32(w[t])})
		}
		polys[n] = s.Primitive(s.ShiftUpTo(s.Primitive(g.Poly()), []field.Elem{{}, field.One}, s.precision()))
	}
	return s.with(polys)
}

// atConjugates adds up the multiplicities in a chart at all roots of h. A count past the bound is taken as infinite.
func (s System) atConjugates(e edge, h []field.Elem) (sum int, finite bool) {
	k, c := chain.New(s.K).Extend(h)
	cases := chain.Cases(chain.Point{K: k, Coords: []field.Elem{c}}, func(p chain.Point) *tree.Node {
		over := s
		over.K = p.K
		over = over.inChart(e, p.Coords[0])
		over.bound = s.bound
		return driver{rules: polygonRules()}.derive(over)
	})
	for _, leaf := range cases.Leaves() {
		if leaf.Value == nil || leaf.Value.Value == tree.Infinite {
			return 0, false
		}
		sum += leaf.Point.K.Degree() * int(leaf.Value.Value.Count.Int64())
	}
	return sum, true
}

func gcdOf[N int | int64](a, b N) N {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
