// Package local computes in the local ring at the origin, by standard bases.
//
// Monomials are ordered so that lower degree leads, and within a degree reverse lexicographically.
// The monomials that lead no element of an ideal I then form a basis of O/I, and those of degree k
// count dim m^k/m^(k+1). Reference: Greuel and Pfister, A Singular Introduction to Commutative Algebra.
package local

import (
	"math/big"
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/poly"
	"github.com/fulton-calc/fulton/engine/internal/work"
)

// Staircase is the ideal of leading monomials, in N variables, by its least generators.
// The monomials outside it are called standard.
type Staircase struct {
	N     int
	Leads [][]int32
	// weights are those by which the exponents are stretched. No staircase leaves the package with any.
	weights weights
}

func degree(exp []int32) (d int) {
	for _, e := range exp {
		d += int(e)
	}
	return d
}

// Compare is negative where a leads b.
func Compare(a, b []int32) int {
	if d := degree(a) - degree(b); d != 0 {
		return d
	}
	for x := len(a) - 1; x >= 0; x-- {
		if a[x] != b[x] {
			return int(a[x] - b[x])
		}
	}
	return 0
}

// axis returns the variable of which exp is a power: -1 if it has several, len(exp) if it has none.
func axis(exp []int32) int {
	found := len(exp)
	for x, e := range exp {
		if e > 0 {
			if found < len(exp) {
				return -1
			}
			found = x
		}
	}
	return found
}

// Finite reports whether there are finitely many standard monomials: a power of each variable leads, or 1 does.
func (s Staircase) Finite() bool {
	met := make([]bool, s.N+1)
	for _, lead := range s.Leads {
		if x := axis(lead); x >= 0 {
			met[x] = true
		}
	}
	return met[s.N] || !slices.Contains(met[:s.N], false)
}

// boxes cuts the standard monomials of a finite staircase into boxes, from ≤ exponents < to.
func (s Staircase) boxes(meter *work.Meter, visit func(from, to []int32)) {
	from, to := make([]int32, s.N), make([]int32, s.N)
	var slice func(leads [][]int32, x int)
	slice = func(leads [][]int32, x int) {
		meter.Charge(16 + 8*len(leads))
		if x < 0 {
			visit(from, to)
			return
		}
		// Going up in x, ever more leads bound the slice, until one in x and later variables alone ends it.
		leads = slices.Clone(leads)
		slices.SortFunc(leads, func(a, b []int32) int { return int(a[x] - b[x]) })
		from[x] = 0
		for i, lead := range leads {
			if lead[x] > from[x] {
				to[x] = lead[x]
				slice(leads[:i], x-1)
				from[x] = lead[x]
			}
			if degree(lead[:x]) == 0 {
				return
			}
		}
	}
	if s.N > 0 || len(s.Leads) == 0 {
		slice(s.Leads, s.N-1)
	}
}

// Count returns the number of standard monomials of a finite staircase.
func (s Staircase) Count(meter *work.Meter) *big.Int {
	var count, volume, side big.Int
	s.boxes(meter, func(from, to []int32) {
		volume.SetInt64(1)
		for x := range from {
			if to[x]-from[x] > 1 {
				volume.Mul(&volume, side.SetInt64(int64(to[x]-from[x])))
			}
		}
		count.Add(&count, &volume)
	})
	return &count
}

// corner returns the last standard monomial of a finite staircase, and nil if there is none.
// By Nakayama's lemma every monomial after it lies in the ideal itself.
func (s Staircase) corner(meter *work.Meter) (last []int32) {
	top := make([]int32, s.N)
	s.boxes(meter, func(_, to []int32) {
		for x, e := range to {
			top[x] = e - s.weights.of(x)
		}
		if last == nil || Compare(last, top) < 0 {
			last = slices.Clone(top)
		}
	})
	return last
}

// Basis lists the standard monomials of a finite staircase, by rising degree.
func (s Staircase) Basis(meter *work.Meter) (basis [][]int32) {
	s.boxes(meter, func(from, to []int32) {
		for exp, x := slices.Clone(from), -1; x < s.N; {
			meter.Charge(20 + s.N)
			basis = append(basis, slices.Clone(exp))
			for x = 0; x < s.N; x++ {
				if exp[x]++; exp[x] < to[x] {
					break
				}
				exp[x] = from[x]
			}
		}
	})
	slices.SortFunc(basis, Compare)
	return basis
}

// contains reports whether the monomial is a multiple of a lead.
func (s Staircase) contains(exp []int32) bool { return s.divisorOf(exp) >= 0 }

// divisorOf returns the index of the first lead that divides the monomial, or -1.
func (s Staircase) divisorOf(exp []int32) int {
	for i, lead := range s.Leads {
		if poly.Divides(lead, exp) {
			return i
		}
	}
	return -1
}

// countBelow is a lower bound on the number of standard monomials of degree below cut: it counts,
// of each box, a part that lies below the cut.
func (s Staircase) countBelow(meter *work.Meter, cut int) *big.Int {
	closed := Staircase{N: s.N, Leads: slices.Clone(s.Leads)}
	for x := range s.N {
		power := make([]int32, s.N)
		power[x] = int32(cut)
		closed.Leads = append(closed.Leads, power)
	}
	var count, volume, side big.Int
	closed.boxes(meter, func(from, to []int32) {
		// The degrees left are shared out among the sides, the short ones first.
		sides := make([]int, s.N)
		for x := range sides {
			sides[x] = int(to[x]-from[x]) - 1
		}
		slices.Sort(sides)
		left := cut - 1 - degree(from)
		if left < 0 {
			return
		}
		volume.SetInt64(1)
		for x, length := range sides {
			length = min(length, left/(s.N-x))
			left -= length
			volume.Mul(&volume, side.SetInt64(int64(length+1)))
		}
		count.Add(&count, &volume)
	})
	return &count
}

// Hilbert counts monomials by degree. For the standard ones that is the local Hilbert function.
func Hilbert(basis [][]int32) []int {
	hilbert := []int{}
	for _, exp := range basis {
		d := degree(exp)
		hilbert = append(hilbert, make([]int, max(0, d+1-len(hilbert)))...)
		hilbert[d]++
	}
	return hilbert
}
