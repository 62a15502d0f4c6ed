package chain

import "github.com/fulton-calc/fulton/engine/internal/field"

// Coordinates writes a over Q or F_p, in the basis of monomials with the lowest level running fastest.
func (t *Tower) Coordinates(a field.Elem) []field.Elem {
	vector := make([]field.Elem, t.Dimension())
	t.flatten(vector, a)
	return vector
}

// FromCoordinates returns the element with these coordinates over the base field.
func (t *Tower) FromCoordinates(coordinates []field.Elem) field.Elem {
	return t.unflatten(coordinates, t.Height())
}

// Basis lists the monomials that the coordinates refer to.
func (t *Tower) Basis() []field.Elem {
	basis := make([]field.Elem, t.Dimension())
	for i := range basis {
		unit := make([]field.Elem, len(basis))
		unit[i] = field.One
		basis[i] = t.FromCoordinates(unit)
	}
	return basis
}
