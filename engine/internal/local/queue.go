package local

// queue is a binary heap of monomials, the leading one first, in which each stands at most once.
type queue struct {
	ids    []int32
	ranks  []uint64 // of ids
	queued []bool   // by monomial
}

func (q *queue) push(m *monomials, ids []int32) {
	q.queued = covering(q.queued, m.Len())
	for _, id := range ids {
		if !q.queued[id] {
			q.queued[id] = true
			q.ids, q.ranks = append(q.ids, id), append(q.ranks, 0)
			q.raise(m, len(q.ids)-1, id)
		}
	}
}

// raise puts a monomial in the gap at i, or above it.
func (q *queue) raise(m *monomials, i int, id int32) {
	rank, ids, ranks := m.ranks[id], q.ids, q.ranks
	for i > 0 {
		parent := (i - 1) >> 1
		if ranks[parent] < rank || ranks[parent] == rank && m.leads(ids[parent], id) {
			break
		}
		ids[i], ranks[i], i = ids[parent], ranks[parent], parent
	}
	ids[i], ranks[i] = id, rank
}

// pop moves the gap to the bottom before it fills it, which saves a comparison on each level.
func (q *queue) pop(m *monomials) int32 {
	first, n := q.ids[0], len(q.ids)-1
	ids, ranks, i := q.ids, q.ranks, 0
	for child := 1; child < n; child = 2*i + 1 {
		if left, right := ranks[child], ranks[child+1]; right < left || right == left && m.leads(ids[child+1], ids[child]) {
			child++
		}
		ids[i], ranks[i], i = ids[child], ranks[child], child
	}
	if i < n {
		q.raise(m, i, ids[n])
	}
	q.ids, q.ranks, q.queued[first] = ids[:n], ranks[:n], false
	return first
}
