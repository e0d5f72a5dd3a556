package headroom

import (
	"runtime"
	"runtime/metrics"
	"testing"
)

func collector(name string) uint64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

const cycles, percent = "/gc/cycles/total:gc-cycles", "/gc/gogc:percent"

var garbage []byte

func TestOnlyTheFirstCollectionIsPutOff(t *testing.T) {
	t.Setenv("GOGC", "")
	usual := collector(percent)
	runtime.GC()
	delayCollection(64<<20, 0)
	before := collector(cycles)
	for range 32 {
		garbage = make([]byte, 1<<20)
	}
	if after := collector(cycles); after != before {
		t.Errorf("%d collections came within half of the heap", after-before)
	}
	collectUntil(t, usual)
}

func TestAViewKeepsOnlySomeOfTheHeadroom(t *testing.T) {
	t.Setenv("GOGC", "")
	usual := collector(percent)
	for heap, want := range map[int]uint64{leastHeap: 400, mostHeap: 1600} { // per cent of 4 MB
		runtime.GC()
		delayCollection(heap, 0)
		if Release(); collector(percent) != want {
			t.Errorf("of %d bytes, a release leaves the collector at %d%%, and not %d%%", heap, collector(percent), want)
		}
		collectUntil(t, usual)
	}
	if Release(); collector(percent) != usual {
		t.Errorf("after a collection, a release moves the collector from %d%% to %d%%", usual, collector(percent))
	}
}

func collectUntil(t *testing.T, usual uint64) {
	t.Helper()
	for tries := 0; collector(percent) != usual; tries++ {
		if runtime.GC(); tries == 1000 {
			t.Fatalf("the collector stays at %d%%, and was at %d%%", collector(percent), usual)
		}
	}
}
