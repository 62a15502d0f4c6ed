package local

// arena holds short lists of numbers, which are too many to allocate one by one.
type arena struct {
	free  []int32
	block int
}

// room returns an empty list that can take n numbers.
func (a *arena) room(n int) []int32 {
	const least, most = 256, 8192
	if cap(a.free) < n {
		a.block = min(max(2*a.block, least), most)
		a.free = make([]int32, 0, max(n, a.block))
	}
	return a.free
}

// take keeps the list that was last made in the room.
func (a *arena) take(list []int32) { a.free = list[len(list):] }
