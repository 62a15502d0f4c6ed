package poly

import "slices"

// Table numbers monomials from 0 as they appear, so that rows of coefficients can be indexed by them.
//
// A monomial's hash is its exponents packed into 64 bits, each scrambled by an odd factor. It is
// linear, so a product is found without being formed, and while the degrees fit the packing it is
// one to one, so no exponents are compared either.
type Table struct {
	stride  int
	keys    []int32
	hashes  []uint64
	slots   []int32 // a monomial's number plus one, by open addressing
	shift   uint
	weights []uint64
	one     []int32
	scratch []int32
	// packable is the first degree that does not fit the packing, and packed holds until one is met.
	packable int64
	packed   bool
}

// NewTable returns an empty table of monomials in n variables.
func NewTable(n int) *Table {
	const slotBits, scramble = 6, 0x9e3779b97f4a7c15
	width := 64 / max(2, n)
	t := &Table{stride: n + 1, slots: make([]int32, 1<<slotBits), shift: 64 - slotBits,
		weights: make([]uint64, n), one: make([]int32, n+1), packable: 1 << width, packed: true}
	// Each weight is a power of two times an odd number, which keeps the sum one to one.
	odd := uint64(scramble)
	for x := range t.weights {
		t.weights[x] = odd << (width * x)
		if odd = odd*scramble + 2; width < 8 { // too narrow to be worth packing
			t.weights[x], t.packed = odd^odd>>29, false
		}
	}
	return t
}

// Grow makes room for n more monomials.
func (t *Table) Grow(n int) {
	t.keys, t.hashes = slices.Grow(t.keys, n*t.stride), slices.Grow(t.hashes, n)
}

// Len counts the monomials.
func (t *Table) Len() int { return len(t.hashes) }

func (t *Table) key(id int32) []int32 { return t.keys[int(id)*t.stride:][:t.stride:t.stride] }

// Exp lists the exponents of a monomial. The caller must not change them.
func (t *Table) Exp(id int32) []int32 { return t.key(id)[1:] }

// Degree is the total degree of a monomial.
func (t *Table) Degree(id int32) int { return int(t.keys[int(id)*t.stride]) }

func (t *Table) hashOf(exp []int32) (hash uint64) {
	for x, e := range exp {
		hash += t.weights[x] * uint64(e)
	}
	return hash
}

// ID returns the number of the monomial with these exponents.
func (t *Table) ID(exp []int32) int32 {
	var buffer [16]int32
	return t.find(t.hashOf(exp), appendKey(buffer[:0], exp), t.one)
}

// Mul returns the number of the product of two monomials.
func (t *Table) Mul(a, b int32) int32 { return t.find(t.hashes[a]+t.hashes[b], t.key(a), t.key(b)) }

// Shift appends the numbers of the monomials ids, each times to/from, until one is of degree cut or more.
// Their degrees do not fall, and from divides to.
func (t *Table) Shift(products, ids []int32, to, from int32, cut int) []int32 {
	hash, raise := t.hashes[to]-t.hashes[from], t.Degree(to)-t.Degree(from)
	if len(ids) > 0 && int64(min(cut, t.Degree(ids[len(ids)-1])+raise)) >= t.packable {
		t.packed = false
	}
	var factor []int32
	for _, other := range ids {
		if t.Degree(other)+raise >= cut {
			break
		}
		sum := hash + t.hashes[other]
		id := t.slots[sum>>(t.shift&63)] - 1
		if id < 0 || !t.packed || t.hashes[id] != sum {
			if factor == nil {
				factor = append(t.scratch[:0], t.key(to)...)
				for x, e := range t.key(from) {
					factor[x] -= e
				}
				t.scratch = factor
			}
			id = t.find(sum, factor, t.key(other))
		}
		products = append(products, id)
	}
	return products
}

// find returns the number of the monomial with key a+b.
func (t *Table) find(hash uint64, a, b []int32) int32 {
	b = b[:len(a)]
	degree := int64(a[0]) + int64(b[0])
	t.packed = t.packed && degree < t.packable
	mask := uint64(len(t.slots) - 1)
	slot := hash >> (t.shift & 63)
	for ; t.slots[slot] != 0; slot = (slot + 1) & mask {
		if id := t.slots[slot] - 1; t.hashes[id] == hash && (t.packed || isSum(t.key(id), a, b)) {
			return id
		}
	}
	checkDegree(degree)
	if n := len(t.hashes); n == cap(t.hashes) { // append would grow by a quarter, and copy five times as much
		t.Grow(max(n, 16))
	}
	for i, e := range a {
		t.keys = append(t.keys, e+b[i])
	}
	t.hashes = append(t.hashes, hash)
	t.slots[slot] = int32(len(t.hashes))
	if 2*len(t.hashes) > len(t.slots) {
		t.rehash()
	}
	return int32(len(t.hashes) - 1)
}

func isSum(key, a, b []int32) bool {
	for i, e := range a {
		if key[i] != e+b[i] {
			return false
		}
	}
	return true
}

func (t *Table) rehash() {
	t.slots, t.shift = make([]int32, 4*len(t.slots)), t.shift-2
	mask := uint64(len(t.slots) - 1)
	for id, hash := range t.hashes {
		slot := hash >> t.shift
		for t.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = int32(id + 1)
	}
}

// Divides reports whether the monomial with exponents a divides the one with exponents b.
func Divides(a, b []int32) bool {
	b = b[:len(a)]
	for i, e := range a {
		if e > b[i] {
			return false
		}
	}
	return true
}
