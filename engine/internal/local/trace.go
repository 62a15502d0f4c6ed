package local

import (
	"slices"

	"github.com/fulton-calc/fulton/engine/internal/chain"
	"github.com/fulton-calc/fulton/engine/internal/field"
)

// trace records the arithmetic of a standard basis modulo one prime. Other primes repeat it with no
// monomial to look up and no reduction to 0. A nil trace records nothing.
type trace struct {
	recipes []recipe // by vector
	moves   []move   // each serves many recipes
	current []int32  // the moves of the recipe under way
}

// recipe makes one vector of coefficients, from an input or from earlier vectors.
type recipe struct {
	input []field.Elem
	moves []int32
	// ids are the monomials of the vector, and monic says that it is scaled to lead with 1.
	ids   []int32
	monic bool
}

// move adds a multiple of a vector to the row, at the monomials given.
type move struct {
	vector int32
	// pivot is the monomial that the vector's lead cancels, or else one of the constants below.
	pivot int32
	at    []int32
}

const (
	whole = -1 - iota
	plusTail
	minusTail
)

func (t *trace) input(ids []int32, coefs []field.Elem) int32 {
	if t == nil {
		return 0
	}
	t.recipes = append(t.recipes, recipe{input: coefs, ids: ids})
	return int32(len(t.recipes) - 1)
}

// begin starts a recipe with these moves.
func (t *trace) begin(moves ...move) {
	if t == nil {
		return
	}
	t.current = t.current[:0]
	for _, m := range moves {
		t.current = append(t.current, t.number(m))
	}
}

// number keeps a move. No move has the number 0.
func (t *trace) number(m move) int32 {
	t.moves = append(roomy(t.moves), m)
	return int32(len(t.moves))
}

func (t *trace) end(ids []int32, monic bool) int32 {
	if t == nil {
		return 0
	}
	t.recipes = append(t.recipes, recipe{moves: slices.Clone(t.current), ids: ids, monic: monic})
	return int32(len(t.recipes) - 1)
}

// prune keeps what the wanted vectors rest on, as far as the monomials matter now.
func (t *trace) prune(m *monomials, wanted []bool) {
	for i := range t.moves {
		t.moves[i].at = t.moves[i].at[:m.significant(t.moves[i].at)]
	}
	for v := len(t.recipes) - 1; v >= 0; v-- {
		r := &t.recipes[v]
		if r.ids = r.ids[:m.significant(r.ids)]; !wanted[v] || len(r.ids) == 0 {
			*r = recipe{}
			continue
		}
		r.moves = slices.DeleteFunc(r.moves, func(n int32) bool {
			mv := &t.moves[n-1]
			wanted[mv.vector] = wanted[mv.vector] || len(mv.at) > 0
			return len(mv.at) == 0 && (mv.pivot < 0 || m.negligible(mv.pivot))
		})
	}
}

// replay returns the vectors modulo another prime. It fails where a lead is not invertible.
func (t *trace) replay(a *chain.Algebra, monomials int) ([]chain.Lanes, bool) {
	r := replayer{a: a, vectors: make([]chain.Lanes, len(t.recipes)), c: make([]uint32, a.D), matrix: make([]uint32, a.D*a.D)}
	for range a.D {
		r.rows = append(r.rows, a.K.NewRow(monomials))
	}
	for v, recipe := range t.recipes {
		ok := true
		switch {
		case recipe.input != nil:
			r.vectors[v], ok = a.Images(recipe.input)
		case recipe.ids != nil:
			r.vectors[v], ok = r.follow(recipe, t.moves)
		}
		if !ok {
			return nil, false
		}
	}
	return r.vectors, true
}

type replayer struct {
	a         *chain.Algebra
	rows      []field.Row[uint32] // one for each coordinate
	vectors   []chain.Lanes
	c, matrix []uint32
}

func (r *replayer) follow(recipe recipe, moves []move) (chain.Lanes, bool) {
	r.a.K.Meter().Charge(8 * r.a.D * (len(recipe.ids) + len(recipe.moves)))
	for _, n := range recipe.moves {
		if mv := &moves[n-1]; r.a.D > 1 || mv.pivot < 0 {
			r.apply(mv)
		} else if c := r.rows[0].Take(int(mv.pivot)); len(mv.at) > 0 { // the same over Q, with no matrix
			r.rows[0].AddMulAt(mv.at, r.vectors[mv.vector][0][1:], r.a.K.Neg(c))
		}
	}
	vector := r.a.Zeros(len(recipe.ids))
	for l, row := range r.rows {
		for i, id := range recipe.ids {
			vector[l][i] = row.Take(int(id))
		}
	}
	if recipe.monic {
		return r.a.Monic(vector)
	}
	return vector, true
}

func (r *replayer) apply(mv *move) {
	k, skip := r.a.K, 1
	clear(r.c)
	switch mv.pivot {
	case whole:
		r.c[0], skip = 1, 0
	case plusTail:
		r.c[0] = 1
	case minusTail:
		r.c[0] = k.Neg(1)
	default:
		for l, row := range r.rows {
			r.c[l] = k.Neg(row.Take(int(mv.pivot)))
		}
	}
	if len(mv.at) == 0 {
		return
	}
	r.a.Multiplier(r.matrix, r.c)
	for l, row := range r.rows {
		for i, lane := range r.vectors[mv.vector] {
			row.AddMulAt(mv.at, lane[skip:], r.matrix[l*r.a.D+i])
		}
	}
}
