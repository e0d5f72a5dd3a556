package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

var delayOnce sync.Once

// delayCollection puts off the first garbage collection until a program of that many bytes is
// likely to be checked. Nearly all that a check allocates is the derivation, so collecting as the
// heap grows would take a third of the time and free nothing.
func delayCollection(size int) {
	const perByte, most, usualFirst = 600, 320 << 20, 4 << 20
	first := min(size, most/perByte) * perByte
	if first <= usualFirst || os.Getenv("GOGC") != "" {
		return
	}
	delayOnce.Do(func() {
		usual := debug.SetGCPercent(first / (usualFirst / 100))
		runtime.AddCleanup(new(*int), func(usual int) { debug.SetGCPercent(usual) }, usual)
	})
}
