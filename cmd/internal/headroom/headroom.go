// Package headroom puts off the command's first garbage collection.
//
// Nearly all that a check allocates is the derivation, which stays in use. A collection during a
// check therefore takes time and frees little. Nothing here changes a result, and a user who sets
// GOGC gets just what they asked for.
package headroom

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

// All of these are in bytes.
const (
	heapPerByte         = 600 // what a check allocates for each byte of the program, roughly
	leastHeap, mostHeap = 16 << 20, 320 << 20
	mostForView         = 64 << 20
)

var firstProgram sync.Once

// For puts off the first collection for long enough to check a program of that many bytes. Only
// the first call has any effect.
func For(size int) {
	firstProgram.Do(func() {
		heap := max(leastHeap, min(size, mostHeap/heapPerByte)*heapPerByte)
		delayCollection(heap, size)
	})
}

// Release brings the first collection forward, once the check is done. Most of what a view
// allocates is soon garbage, and reusing that memory costs less than taking more. Some headroom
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
	heap int // the size at which that collection comes, or 0 if there is no delay
}

// delayCollection puts off the first garbage collection until the heap has that many bytes.
func delayCollection(heap, programSize int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	delay.Lock()
	defer delay.Unlock()
	delay.heap = heap
	usualPercent := debug.SetGCPercent(percentFor(heap, programSize))
	// Nothing refers to this object, so the first collection frees it and that ends the delay.
	runtime.AddCleanup(new(*int), endDelay, usualPercent)
}

func endDelay(usualPercent int) {
	delay.Lock()
	defer delay.Unlock()
	delay.heap = 0
	debug.SetGCPercent(usualPercent)
}

// percentFor returns the setting of the collector at which it next runs on a heap of that size.
// The runtime takes the percentage of 4 MB, or of what the last collection left if that is more.
// Reading a large program may have set off a collection, which left about the program's size.
func percentFor(heap, programSize int) int {
	const usualFirst = 4 << 20
	return heap / (max(usualFirst, programSize) / 100)
}
