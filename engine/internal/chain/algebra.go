package chain

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/dense"
	"github.com/fulton-calc/fulton/engine/internal/fault"
	"github.com/fulton-calc/fulton/engine/internal/field"
	"github.com/fulton-calc/fulton/engine/internal/work"
)

// Algebra is a tower over Q modulo a word prime, by its multiplication table. A list of its elements
// is kept as one slice of words for each coordinate, so that the word kernels do the work.
type Algebra struct {
	K *field.Word
	// D is the number of coordinates.
	D     int
	tower *Tower
	// table[l][i·D+j] is coordinate l of the product of basis elements i and j.
	table [][]uint32
}

// Lanes is a list of elements of an Algebra: Lanes[l][i] is coordinate l of element i.
type Lanes [][]uint32

// Algebra returns the image of t modulo p, unless that divides a denominator.
func (t *Tower) Algebra(p uint32, meter *work.Meter) (*Algebra, bool) {
	image, ok := t.modulo(p, meter)
	if !ok {
		return nil, false
	}
	a := &Algebra{K: field.NewWord(p, meter), D: t.Dimension(), tower: image}
	basis, products := image.Basis(), make([]field.Elem, a.D*a.D)
	for i, b := range basis {
		image.Scale(products[i*a.D:], basis, b)
	}
	a.table, _ = a.Images(products)
	return a, true
}

// Zeros returns a list of n zeros.
func (a *Algebra) Zeros(n int) Lanes {
	lanes, all := make(Lanes, a.D), make([]uint32, n*a.D)
	for l := range lanes {
		lanes[l] = all[l*n:][:n:n]
	}
	return lanes
}

// Images maps elements of the tower here. It fails where a denominator vanishes.
func (a *Algebra) Images(elems []field.Elem) (Lanes, bool) {
	lanes, coordinates := a.Zeros(len(elems)), make([]field.Elem, a.D)
	for i, e := range elems {
		clear(coordinates)
		a.tower.flatten(coordinates, e)
		for l, c := range coordinates {
			var ok bool
			if lanes[l][i], ok = a.K.From(c); !ok {
				return nil, false
			}
		}
	}
	return lanes, true
}

// Multiplier sets matrix[l·D+i] to coordinate l of c times basis element i.
func (a *Algebra) Multiplier(matrix, c []uint32) {
	if a.D == 1 {
		matrix[0] = c[0]
		return
	}
	for l, products := range a.table {
		for i := range a.D {
			matrix[l*a.D+i] = a.K.Dot(c, products[i*a.D:])
		}
	}
}

// Monic returns a list divided by its first element. It fails where that is not invertible.
func (a *Algebra) Monic(list Lanes) (Lanes, bool) {
	lead := make([]uint32, a.D)
	for l := range lead {
		lead[l] = list[l][0]
	}
	if !a.invert(lead) {
		return nil, false
	}
	matrix, scaled := make([]uint32, a.D*a.D), a.Zeros(len(list[0]))
	a.Multiplier(matrix, lead)
	for n, c := range matrix {
		a.K.AddMul(scaled[n/a.D], list[n%a.D], c)
	}
	return scaled, true
}

// invert replaces an element by its inverse, if it has one.
func (a *Algebra) invert(c []uint32) bool {
	if slices.Max(c) == 0 {
		return false
	}
	if a.D == 1 {
		c[0] = a.K.Inv(c[0])
		return true
	}
	inverse := make([]field.Elem, a.D)
	_, split := fault.Catch[*Split](func() { a.tower.flatten(inverse, a.tower.Inv(a.tower.FromCoordinates(dense.Elems(a.K, c)))) })
	copy(c, dense.Residues(inverse))
	return !split
}

// DotAt sets sum to that of x[i[n]]·y[j[n]]. Scratch holds D² words.
func (a *Algebra) DotAt(sum, scratch []uint32, x Lanes, i []int32, y Lanes, j []int32) {
	if a.D == 1 {
		sum[0] = a.K.DotAt(x[0], i, y[0], j)
		return
	}
	for n := range scratch {
		scratch[n] = a.K.DotAt(x[n/a.D], i, y[n%a.D], j)
	}
	for l, products := range a.table {
		sum[l] = a.K.Dot(scratch, products)
	}
}
