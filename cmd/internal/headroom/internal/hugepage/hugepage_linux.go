package hugepage

import (
	"iter"
	"syscall"
	"unsafe"

	"derivo/cmd/internal/headroom/internal/stack"
)

const (
	hugePage = 2 << 20
	block    = 32 << 20
)

func init() {
	next := skipToHugePage()
	adviseBlocks(1)
	advise(next, 2*hugePage) // the heap grows 4 MB at a time, and this is what is left of that
}

// Prefer asks for huge pages for that many bytes of heap.
func Prefer(heap int) {
	if heap > block {
		adviseBlocks(heap/block + 1)
	}
}

// padding is a variable so that what it is given goes on the heap.
var padding []byte

// skipToHugePage takes the rest of the 2 MB that the heap has begun, which are in small pages
// for good, and returns where they end.
func skipToHugePage() uintptr {
	const leastOnItsOwn = 40 << 10 // anything smaller shares its pages
	padding = make([]byte, leastOnItsOwn)
	end := uintptr(unsafe.Pointer(&padding[0])) + leastOnItsOwn
	rest := -end % hugePage
	padding = make([]byte, rest)
	padding = nil
	return end + rest
}

// adviseBlocks leaves that many blocks of the heap free, and marked for huge pages.
//
// A mark is lost when the runtime maps the memory, so that has to be in use first. Each block
// is the stack of a coroutine, since a stack is free as soon as its goroutine ends, where
// anything else would have to wait for a collection.
func adviseBlocks(count int) {
	for range count {
		next, stop := iter.Pull(func(yield func(top uintptr) bool) {
			stack.Grow[[block / 2]byte]()
			var local byte
			yield(uintptr(unsafe.Pointer(&local)))
		})
		defer stop() // only at the end, or the next stack would take the same place
		top, _ := next()
		advise(top-block, block)
	}
}

func advise(start, length uintptr) {
	start -= start % uintptr(syscall.Getpagesize())
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, length, syscall.MADV_HUGEPAGE) // a refusal leaves small pages
}
