//go:build linux

package main

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
)

const (
	sortInAyed = `proc sort(in/out a: array[1..n] of T)
  var j: nat
  for i := 2 to n do
    j := i
    while j > 1 && a[j] < a[j-1] do
      swap(a, j-1, j)
      j := j - 1
    od
  od
end proc
`
	sortInPython = `def sort(a):
    for i in range(1, len(a)):
        j = i
        while j > 0 and a[j] < a[j-1]:
            a[j-1], a[j] = a[j], a[j-1]
            j = j - 1
    print(a)
`
)

func BenchmarkRunningASort(b *testing.B) {
	python, err := exec.LookPath("python3")
	if err != nil {
		b.Skip("needs python3")
	}
	var descending []string
	for i := 2000; i > 0; i-- {
		descending = append(descending, fmt.Sprint(i))
	}
	on, call := newBench(b), "sort(["+strings.Join(descending, ", ")+"])"
	costs := medians(b, on.once(b, on.derivo, "run", save(b, "sort.ayed", sortInAyed), "--call", call), on.once(b, python, save(b, "sort.py", sortInPython+call)))
	b.ReportMetric(costs[0].milliseconds, "ms")
	b.ReportMetric(costs[1].milliseconds, "python-ms")
}
