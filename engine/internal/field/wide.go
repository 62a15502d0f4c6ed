package field

// Allocation is most of the cost of a short number, above all in WebAssembly. So results are formed in
// scratch space, and copied into one object that holds their digits too.

import (
	"math/big"
	"math/bits"
)

// unit is the denominator of every integer.
var unit = big.NewInt(1)

// BigInt returns the integer n.
func BigInt(n *big.Int) Elem {
	if n.BitLen() <= smallBits {
		return Elem{n: n.Int64()}
	}
	var w *wide
	var room []big.Word
	switch words := len(n.Bits()); {
	case words <= 4:
		both := new(struct {
			wide
			room [4]big.Word
		})
		w, room = &both.wide, both.room[:]
	case words <= 12:
		both := new(struct {
			wide
			room [12]big.Word
		})
		w, room = &both.wide, both.room[:]
	default:
		w, room = new(wide), make([]big.Word, words)
	}
	w.num.SetBits(room[:0]).Set(n)
	return Elem{w: w}
}

// lowestTerms returns num/den, for a positive den that is prime to num.
func lowestTerms(num, den *big.Int) Elem {
	if den.BitLen() == 1 || num.Sign() == 0 {
		return BigInt(num)
	}
	all := new(struct {
		wide
		den  big.Int
		room [4]big.Word
	})
	room, n := all.room[:], len(num.Bits())
	if words := n + len(den.Bits()); words > len(room) {
		room = make([]big.Word, words)
	}
	all.num.SetBits(room[:0:n]).Set(num)
	all.wide.den = all.den.SetBits(room[n:n]).Set(den)
	return Elem{w: &all.wide}
}

// Fraction returns num/den in lowest terms. The denominator is not 0.
func Fraction(num, den *big.Int) Elem { return new(scratch).fraction(num, den) }

type scratch struct{ num, den, g, rest big.Int }

func (s *scratch) fraction(num, den *big.Int) Elem {
	if gcdOf(&s.g, num, den); den.Sign() < 0 {
		s.g.Neg(&s.g)
	}
	return lowestTerms(divided(&s.num, &s.rest, num, &s.g), divided(&s.den, &s.rest, den, &s.g))
}

// divided returns a/g, which is a itself where g is 1, and otherwise stands in z.
func divided(z, rest, a, g *big.Int) *big.Int {
	if g.BitLen() == 1 && g.Sign() > 0 {
		return a
	}
	z.QuoRem(a, g, rest)
	return z
}

// gcdOf sets z, which is neither argument, to their gcd. Where one is a single word it allocates nothing.
func gcdOf(z, a, b *big.Int) *big.Int {
	if len(a.Bits()) < len(b.Bits()) {
		a, b = b, a
	}
	if len(b.Bits()) != 1 {
		return z.GCD(nil, nil, a, b)
	}
	x, y := uint(b.Bits()[0]), uint(0)
	for i := len(a.Bits()) - 1; i >= 0 && x > 1; i-- {
		_, y = bits.Div(y, uint(a.Bits()[i]), x)
	}
	for y != 0 {
		x, y = y, x%y
	}
	return z.SetUint64(uint64(x))
}
