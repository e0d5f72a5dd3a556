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

// delayCollection puts off the first garbage collection until the heap has that many bytes. If
// reading the program has set one off, the next is reckoned from what that one left.
func delayCollection(heap, program int) {
	const usualFirst = 4 << 20
	if os.Getenv("GOGC") == "" {
		usual := debug.SetGCPercent(heap / (max(usualFirst, program) / 100))
		runtime.AddCleanup(new(*int), func(usual int) { debug.SetGCPercent(usual) }, usual)
	}
}
