// Package headroom readies the command's memory for a check.
//
// Nearly all that a check allocates is the derivation. So a collection frees little, and most of
// the time goes on touching memory for the first time, and on copying the stack as it grows.
// Nothing here changes a result: where the runtime or the system differs, a check is only slower.
package headroom

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"derivo/cmd/internal/headroom/internal/hugepage"
	"derivo/cmd/internal/headroom/internal/stack"
)

const (
	heapPerByte         = 600 // of the program
	leastHeap, mostHeap = 16 << 20, 320 << 20
	mostForView         = 64 << 20
	deepStack           = 8 << 20 // enough for some 5,000 levels of nesting
	leastDeepProgram    = 4 << 10
)

var heapOnce sync.Once

// For prepares the calling goroutine to check a program of that many bytes. The heap is
// prepared for the first program alone.
func For(size int) {
	heapOnce.Do(func() {
		heap := max(leastHeap, min(size, mostHeap/heapPerByte)*heapPerByte)
		delayCollection(heap, size)
		hugepage.Prefer(heap)
	})
	if size >= leastDeepProgram {
		stack.Grow[[deepStack / 2]byte]()
	}
}

// Release takes back much of a large headroom, once the check is done. Most of what a view
// allocates is soon garbage, and reusing that memory costs less than touching more. Some headroom
// stays, since each collection of a small heap marks the whole derivation to free very little.
func Release() {
	delay.Lock()
	defer delay.Unlock()
	if delay.heap > 0 {
		debug.SetGCPercent(percentFor(min(delay.heap, mostForView), 0))
	}
}

// The delay lasts until the first garbage collection.
var delay struct {
	sync.Mutex
	heap int // at which that comes, or 0 if there is no delay
}

// delayCollection puts off the first garbage collection until the heap has that many bytes.
func delayCollection(heap, program int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	delay.Lock()
	defer delay.Unlock()
	delay.heap = heap
	runtime.AddCleanup(new(*int), endDelay, debug.SetGCPercent(percentFor(heap, program)))
}

func endDelay(usualPercent int) {
	delay.Lock()
	defer delay.Unlock()
	delay.heap = 0
	debug.SetGCPercent(usualPercent)
}

// percentFor allows for a collection that reading the program has set off, since the next is
// reckoned from what that one left.
func percentFor(heap, program int) int {
	const usualFirst = 4 << 20
	return heap / (max(usualFirst, program) / 100)
}
