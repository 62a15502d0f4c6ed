package main

const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opI32Load      = 0x28
	opI64Load      = 0x29
	opI64Load32U   = 0x35
	opFirstStore   = 0x36
	opI64Store     = 0x37
	opI64Store32   = 0x3e
	opLastStore    = 0x3e
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opI32Eqz       = 0x45
	opI32Eq        = 0x46
	opI32LeU       = 0x4d
	opI64Eqz       = 0x50
	opI64Eq        = 0x51
	opI32Add       = 0x6a
	opI32Sub       = 0x6b
	opI64Add       = 0x7c
	opI64And       = 0x83
	opI64Rotr      = 0x8a
	opI32Wrap      = 0xa7
	opI64ExtendU   = 0xad
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc

	// These two are not WebAssembly. They stand for branches out of a segment, whose depths will change.
	opJump     = 0xf0 // to the segment arg
	opUnwindIf = 0xf1 // to the exit that hands over to the scheduler

	// These follow opPrefix.
	lastTruncation, memoryCopy, memoryFill = 7, 10, 11

	noResult, typeI32 = 0x40, 0x7f

	// pcLocal is the parameter that holds the program counter, and spLocal is a copy of the stack pointer.
	pcLocal, spLocal, spGlobal = 0, 1, 0
)

type instruction struct {
	op    byte
	arg   int   // the first immediate, or the offset of a load or store
	table []int // of a br_table
	bytes []byte
}

func (i instruction) opens() bool { return i.op == opBlock || i.op == opLoop || i.op == opIf }

func (i instruction) is(op byte, arg int) bool { return i.op == op && i.arg == arg }

// operands counts what an instruction takes from the stack, if it is one that leaves one value and changes nothing. Otherwise it is -1.
func (i instruction) operands() int {
	switch op := i.op; {
	case op == opLocalGet, op == opGlobalGet, opI32Const <= op && op <= opF64Const:
		return 0
	case opFirstLoad <= op && op < opFirstStore, op == opI32Eqz, op == opI64Eqz, opI32Wrap <= op && op <= opLastNumeric:
		return 1
	case opposite[op] != 0, op == opI32Add, op == opI32Sub, opI64Add <= op && op <= opI64Rotr:
		return 2
	}
	return -1
}

func plain(op byte) instruction { return instruction{op: op, bytes: []byte{op}} }

func indexed(op byte, index int) instruction {
	return instruction{op: op, arg: index, bytes: appendNumber([]byte{op}, index)}
}

func constant(op byte, n int) instruction {
	in := instruction{op: op, arg: n, bytes: []byte{op}}
	for ; n >= 0x40 || n < -0x40; n >>= 7 {
		in.bytes = append(in.bytes, byte(n)|0x80)
	}
	in.bytes = append(in.bytes, byte(n)&0x7f)
	return in
}

// access is a load or store that promises no alignment.
func access(op byte, offset int) instruction {
	return instruction{op: op, arg: offset, bytes: appendNumber([]byte{op, 0}, offset)}
}

// decode reads the instructions that Go emits, and reports whether there were no others.
func decode(code []byte) (list []instruction, ok bool) {
	for r := (reader{code}); len(r.rest) > 0; {
		start := r.rest
		in := instruction{op: r.byte()}
		if !readImmediates(&r, &in) {
			return nil, false
		}
		in.bytes = start[:len(start)-len(r.rest)]
		list = append(list, in)
	}
	return list, true
}

func readImmediates(r *reader, in *instruction) bool {
	switch op := in.op; {
	case in.opens(), op == opBr, op == opBrIf, op == opCall,
		opLocalGet <= op && op <= opGlobalSet, opLastStore < op && op < opI32Const:
		in.arg = r.number()
	case op == opI32Const, op == opI64Const:
		in.arg = r.signed()
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		r.number()
		in.arg = r.number()
	case op == opBrTable:
		for range r.number() + 1 {
			in.table = append(in.table, r.number())
		}
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opPrefix:
		switch in.arg = r.number(); in.arg {
		case memoryCopy:
			r.take(2)
		case memoryFill:
			r.take(1)
		default:
			return in.arg <= lastTruncation
		}
	default:
		return op <= opNop || op == opEnd || op == opReturn || op == opDrop || op == opSelect ||
			opI32Eqz <= op && op <= opLastNumeric
	}
	return true
}
