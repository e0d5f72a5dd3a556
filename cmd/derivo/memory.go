package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

// delayCollection puts off the first garbage collection. Nearly all that a check allocates is
// the derivation, so collecting as the heap grows would take a third of the time and free nothing.
var delayCollection = sync.OnceFunc(func() {
	if os.Getenv("GOGC") != "" {
		return
	}
	// The first collection comes when the heap is this percentage of 4 MB.
	const percent = 8000
	usual := debug.SetGCPercent(percent)
	runtime.AddCleanup(new(*int), func(usual int) { debug.SetGCPercent(usual) }, usual)
})

// leastLarge is the size in bytes of a program whose check could bring on a collection.
const leastLarge = 8 << 10
