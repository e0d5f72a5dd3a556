// Package stack grows a goroutine's stack ahead of need.
package stack

// Grow makes the stack at least twice the size of a Half, in one step, and touches none of it.
func Grow[Half any]() { holdResult[Half](nil) }

// holdResult calls nothing, but its frame must have room for the result. A variable so large
// would go on the heap.
//
//go:noinline
func holdResult[Frame any](never func() Frame) {
	if never != nil {
		never()
	}
}
