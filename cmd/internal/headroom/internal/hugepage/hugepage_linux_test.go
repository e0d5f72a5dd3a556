package hugepage

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

// advised returns how many of the pieces start in memory that is marked for huge pages.
func advised(t *testing.T, pieces [][]byte) (count int) {
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	var start, end uintptr
	for line := range strings.Lines(string(mappings)) {
		if words := strings.Fields(line); !strings.HasSuffix(words[0], ":") {
			if _, err := fmt.Sscanf(words[0], "%x-%x", &start, &end); err != nil {
				t.Fatal(err)
			}
		} else if words[0] == "VmFlags:" && slices.Contains(words, "hg") {
			for _, piece := range pieces {
				if address := uintptr(unsafe.Pointer(&piece[0])); start <= address && address < end {
					count++
				}
			}
		}
	}
	return count
}

// This rests on how the runtime treats stacks, so it is what will tell of a change in that.
func TestTheHeapThatWasAskedForIsMarkedAndFree(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("this kernel has no huge pages")
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	var pieces [][]byte
	for _, megabytes := range []int{24, 128} { // the first needs only what init did
		Prefer(megabytes << 20)
		var memory runtime.MemStats
		if runtime.ReadMemStats(&memory); memory.StackInuse >= block {
			t.Errorf("stacks still hold %d bytes", memory.StackInuse)
		}
		before := len(pieces)
		for range megabytes {
			pieces = append(pieces, make([]byte, 1<<20))
		}
		if count := advised(t, pieces[before:]); count < megabytes*9/10 {
			t.Errorf("only %d of %d MB are marked", count, megabytes)
		}
	}
}
