package main

// Go copies and clears even a struct of five words with memory.copy and memory.fill, which V8 carries out
// by a call of the C library. Short runs are moved word by word instead.

const (
	// longestRun is the size in bytes up to which a run of constant length is unrolled.
	longestRun = 112
	// scratchLocals hold the target, the source and the length.
	scratchLocals = 3
)

// address is a local and a constant offset from it.
type address struct{ local, offset int }

// expandBulk reports whether it replaced a bulk instruction.
func (p *peephole) expandBulk(in instruction) bool {
	if in.op != opPrefix || in.arg != memoryCopy && in.arg != memoryFill {
		return false
	}
	length, ok := p.operandBefore(len(p.code))
	if !ok || in.arg == memoryFill && (length == 0 || !p.code[length-1].is(opI32Const, 0)) {
		return false
	}
	size := p.back(1)
	switch {
	case size.op != opI32Const:
		p.branchOnLength(in)
	case size.arg > longestRun || size.arg < 8:
		return false
	default:
		p.code = p.code[:length]
		var from *address
		if in.arg == memoryCopy {
			from = new(p.popAddress(p.scratch + 1))
		} else {
			p.code = p.code[:length-1]
		}
		to := p.popAddress(p.scratch)
		var words []word
		for at := 0; at < size.arg; at += 8 {
			words = append(words, word{at: min(at, size.arg-8)})
		}
		p.move(to, from, words, 8)
	}
	return true
}

// popAddress takes an address off the stack, into a local unless it is one already.
func (p *peephole) popAddress(local int) address {
	if offset, ok := p.stackAddress(len(p.code)); ok {
		p.code = p.code[:len(p.code)-3]
		return address{spLocal, offset}
	}
	p.code, p.used = append(p.code, indexed(opLocalSet, local)), true
	return address{local, 0}
}

// word is a place in a run, counted from its start or, with fromEnd, from a number of bytes before its end.
type word struct{ at, fromEnd int }

// branchOnLength moves a run of w to 2w bytes as its first w and its last w, and leaves other lengths to the instruction.
func (p *peephole) branchOnLength(in instruction) {
	to, from, length := address{local: p.scratch}, &address{local: p.scratch + 1}, p.scratch+2
	p.used = true
	p.code = append(p.code, indexed(opLocalSet, length), indexed(opLocalSet, from.local), indexed(opLocalSet, to.local), indexed(opBlock, noResult))
	if in.arg == memoryFill {
		from = nil
	}
	for w := 4; w <= 32; w *= 2 {
		var words []word
		for at := 0; at < w; at += 8 {
			words = append(words, word{at, 0}, word{at, w})
		}
		p.code = append(p.code, indexed(opLocalGet, length), constant(opI32Const, w), plain(opI32Sub), constant(opI32Const, w), plain(opI32LeU), indexed(opIf, noResult))
		p.move(to, from, words, min(w, 8))
		p.code = append(p.code, indexed(opBr, 1), plain(opEnd))
	}
	p.code = append(p.code, indexed(opLocalGet, to.local), indexed(opLocalGet, p.scratch+1), indexed(opLocalGet, length), in, plain(opEnd))
}

// move copies words of 4 or 8 bytes, or clears them where there is no source. It reads all before it writes, since runs may overlap.
func (p *peephole) move(to address, from *address, words []word, width int) {
	load, store := byte(opI64Load), byte(opI64Store)
	if width == 4 {
		load, store = opI64Load32U, opI64Store32
	}
	base := func(a address, w word) {
		if p.code = append(p.code, indexed(opLocalGet, a.local)); w.fromEnd > 0 {
			p.code = append(p.code, indexed(opLocalGet, p.scratch+2), plain(opI32Add), constant(opI32Const, w.fromEnd), plain(opI32Sub))
		}
	}
	for _, w := range words {
		if base(to, w); from == nil {
			p.code = append(p.code, constant(opI64Const, 0))
			continue
		}
		base(*from, w)
		p.code = append(p.code, access(load, from.offset+w.at))
	}
	for i := range words {
		p.code = append(p.code, access(store, to.offset+words[len(words)-1-i].at))
	}
}
