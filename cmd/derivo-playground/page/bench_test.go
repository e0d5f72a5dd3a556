package page_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// timer notes the time from each key to the end of the first frame that shows its tree.
const timer = `(() => {
	let pressed = 0;
	window.times = [];
	addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
	new MutationObserver(() => {
		requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed)));
	}).observe(inTree("body"), {childList: true});
})()`

// Each key adds a digit to a number in a program of 100 lines, or takes it away, so each tree differs from the last.
func BenchmarkKeyToTree(b *testing.B) {
	dense := "fun f(a: array[1..n] of int) ret r: int\n  r := 0\n" + strings.Repeat("  if a[1] < r + 1 then r := r + a[2] * 2 else r := r - 1 fi; r := 1\n", 97) + "end fun"
	for _, sample := range []struct {
		name string
		work work
	}{
		{"methods", work{Language: "dd", Program: methods(10)}},
		{"rejected", work{Language: "dd", Program: strings.ReplaceAll(methods(10), "j := start + 1", "j := start + 1.5")}},
		{"dense", work{Language: "dd", Program: dense}},
		{"miniml", work{Language: "miniml", Program: "let f = fun x -> x + 1\n" + strings.Repeat("in let f = fun x -> f x + 1\n", 98) + "in f 1"}},
	} {
		b.Run(sample.name, func(b *testing.B) {
			page := newTab(b).open(sample.work.link())
			page.click("#program .cm-line")
			line := 54
			if sample.name == "rejected" {
				line = 4 // the tree is then around the first error
			}
			page.press(strings.Repeat(kb.ArrowDown, line-1) + kb.End)
			page.value(timer)
			for keys := []string{"2", kb.Backspace}; b.Loop(); slices.Reverse(keys) {
				page.do(chromedp.KeyEvent(keys[0]))
				page.value(`new Promise((resolve) => setTimeout(resolve, 400))`) // to ask sooner would slow the page
				page.settle()
			}
			var times []float64
			if err := json.Unmarshal([]byte(page.value("JSON.stringify(times)")), &times); err != nil || len(times) != b.N {
				b.Fatalf("%d keys drew %d trees (%v)", b.N, len(times), err)
			}
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[len(times)/2], "median-ms")
			b.ReportMetric(times[len(times)*9/10], "p90-ms")
		})
	}
}
