package field

// Whether a lifted vector is short can be told without lifting it. The first primes, of product M, give each
// entry as an integer x = Σ s_p·M/p - a·M with 0 ≤ s_p < p, so |x| is at most M times their number. That sum
// is then taken modulo the other primes, in words, and held against their residues.

import (
	"math/big"
	"math/bits"
)

// Short reports whether some multiple of the vector, by a number prime to the modulus, has the residues of
// integers below the modulus over 2^spare. A yes is certain. It looks for a common denominator as that number.
func (c *CRT) Short(spare int) bool {
	first := len(c.primes)
	for left := spare + bits.Len(uint(first)); left > 0 && first > 0; left -= bits.Len32(c.primes[first]) - 1 {
		first--
	}
	if first == 0 {
		return false
	}
	if c.multiplier == nil {
		c.multiplier = big.NewInt(1)
	}
	e, n := c.newExtension(first), c.Len()
	for n > 0 {
		if !e.scale(c.multiplier) {
			c.multiplier = nil
			return false
		}
		for passed := 0; e.agrees(c.cursor); c.cursor = (c.cursor + 1) % n {
			if passed++; passed == n {
				return true
			}
		}
		_, den, ok := c.fraction(c.cursor, c.multiplier)
		if !ok {
			return false
		}
		c.meter.Charge(gcdWeight * ProductWork(den, den))
		more := new(big.Int).GCD(nil, nil, den, c.multiplier)
		if more.Quo(den, more).BitLen() == 1 {
			return false
		}
		c.multiplier.Mul(c.multiplier, more)
	}
	return true
}

// extension carries integers from the first primes of a CRT to the others.
type extension struct {
	*CRT
	// inverses holds those of M/p modulo each first p, and then 1 for the others. The weights are these times the multiplier.
	inverses, weights []uint32
	// rows holds, modulo each other prime, all M/p and then -M.
	rows        [][]uint32
	reciprocals []float64
	digits      []uint32
}

func (c *CRT) newExtension(first int) *extension {
	e := &extension{CRT: c, weights: make([]uint32, len(c.primes)), digits: make([]uint32, first+1)}
	for j, q := range c.primes {
		c.meter.Charge(6 * first)
		k, product := Word{meter: c.meter, p: uint64(q)}, uint32(1)
		row := e.digits
		if j >= first {
			row = make([]uint32, first+1)
		}
		for i, p := range c.primes[:first] {
			if row[i] = product; i != j {
				product = k.Mul(product, p)
			}
		}
		if j < first {
			e.inverses, e.reciprocals = append(e.inverses, k.Inv(product)), append(e.reciprocals, 1/float64(q))
			continue
		}
		row[first], product = k.Neg(product), 1
		for i := first - 1; i >= 0; i-- {
			row[i], product = k.Mul(row[i], product), k.Mul(product, c.primes[i])
		}
		e.inverses, e.rows = append(e.inverses, 1), append(e.rows, row)
	}
	return e
}

// scale sets the multiplier of all entries, and fails where a prime divides it.
func (e *extension) scale(multiplier *big.Int) bool {
	for j, p := range e.primes {
		k := Word{meter: e.meter, p: uint64(p)}
		if e.weights[j] = k.Mul(e.inverses[j], k.Residue(multiplier)); e.weights[j] == 0 {
			return false
		}
	}
	return true
}

// agrees reports whether the integer that the first primes give for entry i has the right residues modulo the others.
func (e *extension) agrees(i int) bool {
	first, sum := len(e.reciprocals), 0.5
	e.meter.Charge(20 + first*(4+len(e.rows)))
	weighed := func(j int) uint32 {
		if image := e.images[j]; i < len(image) {
			return uint32(uint64(image[i]) * uint64(e.weights[j]) % uint64(e.primes[j]))
		}
		return 0
	}
	for j, reciprocal := range e.reciprocals {
		e.digits[j] = weighed(j)
		sum += float64(float64(e.digits[j]) * reciprocal) // the conversion forbids a fused multiply-add, which machines differ in
	}
	e.digits[first] = uint32(sum)
	for j, row := range e.rows {
		if DotWords(uint64(e.primes[first+j]), row, e.digits) != weighed(first+j) {
			return false
		}
	}
	return true
}
