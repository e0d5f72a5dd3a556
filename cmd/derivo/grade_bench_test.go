package main

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkGrade marks 500 submissions of 200 lines by 20 required methods, and writes every
// report. Two in three have errors, and all their methods call one that may have one.
func BenchmarkGrade(b *testing.B) {
	const students, methods = 500, 20
	const header = "fun f%d(a: array[1..n] of int, x: real) ret r: real"
	const body = `
  var sum: int
  sum := %d
  for i := 1 to n do
    if a[i] > x && a[i] %% 2 == 0 then
      sum := sum + a[i] * %s
    else sum := sum - 1 fi
  od
  r := f0(a, x / 2) + sum / n
end fun
`
	assignment, class := "version = 1\nlanguage = 'ayed'\n", tree{}
	for m := range methods {
		assignment += fmt.Sprintf("[[method]]\npoints = 1\nsignature = '"+header+"'\n", m)
	}
	for s := range students {
		var program strings.Builder
		for m := range methods {
			factor := "2"
			if s%3 > 0 && (s+m)%7 == 0 {
				factor = "x"
			}
			fmt.Fprintf(&program, header+body, m, s, factor)
		}
		class[fmt.Sprintf("Student %d_%d_assignsubmission_file/lab.ayed", s, s)] = program.String()
	}
	submissions, file, out := class.zip(b), tree{"lab.toml": assignment}.folder(b)+"/lab.toml", b.TempDir()
	for b.Loop() {
		if said, status := runGrade(submissions, "-o", out, "--assignment", file); status != accepted || !strings.Contains(said, "167 with full marks, 0 to look at") {
			b.Fatal(said)
		}
	}
}
