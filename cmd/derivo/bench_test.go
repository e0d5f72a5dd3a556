//go:build linux

package main

// These benchmarks time the built command, whole process. docs/performance.md has the targets.

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// build compiles a package as a release does.
func build(tb testing.TB, source string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "program")
	cmd := exec.CommandContext(tb.Context(), "go", "build", "-o", path, source)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		tb.Fatalf("%v\n%s", err, out)
	}
	return path
}

func save(tb testing.TB, name, text string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

// A cost is what one process takes.
type cost struct {
	milliseconds, megabytes, output float64
}

// launcher runs a command and prints its cost. A child's peak memory starts at its parent's,
// so the parent must be as small as this.
const launcher = `package main

import ("fmt"; "io"; "os"; "os/exec"; "syscall"; "time")

func main() {
	cmd := exec.Command(os.Args[1], os.Args[2:]...)
	cmd.Stderr = os.Stderr
	out, _ := cmd.StdoutPipe()
	start := time.Now()
	cmd.Start()
	size, _ := io.Copy(io.Discard, out)
	if cmd.Wait() != nil {
		os.Exit(1)
	}
	fmt.Println(time.Since(start).Seconds()*1000, float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)*1024/1e6, size)
}`

// A bench has the programs that the benchmarks run.
type bench struct{ derivo, launcher string }

func newBench(b *testing.B) bench {
	return bench{build(b, "."), build(b, save(b, "launcher.go", launcher))}
}

// A trial takes one measurement.
type trial func() cost

func (on bench) once(b *testing.B, command ...string) trial {
	return func() (c cost) {
		out, err := exec.CommandContext(b.Context(), on.launcher, command...).CombinedOutput()
		if err == nil {
			_, err = fmt.Sscan(string(out), &c.milliseconds, &c.megabytes, &c.output)
		}
		if err != nil {
			b.Fatalf("%v: %v\n%.500s", command, err, out)
		}
		return c
	}
}

// meanOf spreads a trial over several runs.
func meanOf(runs int, one trial) trial {
	return func() (mean cost) {
		for range runs {
			c, n := one(), float64(runs)
			mean = cost{mean.milliseconds + c.milliseconds/n, mean.megabytes + c.megabytes/n, mean.output + c.output/n}
		}
		return mean
	}
}

// onRecentMemory touches and frees as much memory as the trial last took, just before it runs. A
// virtual machine may hand idle memory back to its host, and fetching it again is slow. Without
// this, small runs would reuse each other's memory, and only a large one would pay for that.
func onRecentMemory(b *testing.B, one trial) trial {
	last := cost{megabytes: 1}
	return func() cost {
		memory, err := syscall.Mmap(-1, 0, int(last.megabytes*1e6), syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
		if err == nil {
			clear(memory)
			err = syscall.Munmap(memory)
		}
		if err != nil {
			b.Fatal(err)
		}
		last = one()
		return last
	}
}

// rounds takes the trials in turn, so that they share whatever else the machine is doing.
func rounds(b *testing.B, trials ...trial) (all [][]cost) {
	b.Helper()
	for b.Loop() {
		round := make([]cost, len(trials))
		for i, take := range trials {
			round[i] = take()
		}
		all = append(all, round)
	}
	b.ReportMetric(0, "ns/op") // of all the trials together, which says nothing
	return all
}

// median returns the round that is in the middle by some measure.
func median(rounds [][]cost, measure func(round []cost) float64) []cost {
	slices.SortFunc(rounds, func(x, y []cost) int { return cmp.Compare(measure(x), measure(y)) })
	return rounds[len(rounds)/2]
}

// medians returns the run of each trial that took its median time.
func medians(b *testing.B, trials ...trial) []cost {
	b.Helper()
	all, costs := rounds(b, trials...), make([]cost, len(trials))
	for i := range costs {
		costs[i] = median(all, func(round []cost) float64 { return round[i].milliseconds })[i]
	}
	return costs
}

func BenchmarkLargeFile(b *testing.B) {
	compiler, err := exec.LookPath("g++")
	if err != nil {
		b.Skip("needs g++")
	}
	const lines = 100_000
	on := newBench(b)
	for _, file := range []struct{ name, text string }{
		{"functions", ordinaryCPP(lines)},
		{"one-function", growing("int main() {\n  int x0 = 0;\n", "  int x§ = x¶ * 2 + 1;\n", "  return 0;\n}\n")(lines)},
		{"one-line-functions", growing("int f0(int x) { return x; }\n", "int f§(int x) { return f¶(x) + 1; }\n")(lines)},
	} {
		b.Run(file.name, func(b *testing.B) {
			path := save(b, "large.cc", file.text)
			costs := medians(b, on.once(b, on.derivo, "check", path), on.once(b, compiler, "-fsyntax-only", path))
			b.ReportMetric(costs[0].milliseconds, "ms")
			b.ReportMetric(costs[0].megabytes, "MB")
			b.ReportMetric(costs[1].milliseconds, "g++-ms")
		})
	}
}

func BenchmarkStart(b *testing.B) {
	on, empty := newBench(b), build(b, save(b, "empty.go", "package main\n\nfunc main() {}\n"))
	seen := map[string]bool{}
	for _, s := range shapes() {
		if seen[s.language] || s.name != "chain" {
			continue
		}
		seen[s.language] = true
		b.Run(s.language, func(b *testing.B) {
			costs := medians(b, on.once(b, on.derivo, "check", "--lang", s.language, save(b, "small", s.program(1))), on.once(b, empty))
			b.ReportMetric(costs[0].milliseconds, "ms")
			b.ReportMetric(costs[0].milliseconds/costs[1].milliseconds, "x-empty")
		})
	}
}

func BenchmarkTenTimesTheInput(b *testing.B) {
	const small = 400
	on := newBench(b)
	views := [][]string{
		{"check"}, {"explain"}, {"explain", "--style=outline"},
		{"export", "--format=latex"}, {"export", "--format=dot"}, {"export", "--format=html"}, {"export", "--format=json"},
	}
	for _, s := range shapes() {
		for _, view := range views {
			name := view[len(view)-1]
			b.Run(s.language+"/"+s.name+"/"+name[strings.Index(name, "=")+1:], func(b *testing.B) {
				ofSize := func(size int) trial {
					return on.once(b, slices.Concat([]string{on.derivo}, view, []string{"--lang", s.language, save(b, "program", s.program(size))})...)
				}
				// Both sides take about as long, so a passing lull or stall weighs the same on each.
				all := rounds(b, onRecentMemory(b, meanOf(10, ofSize(small))), onRecentMemory(b, ofSize(10*small)))
				growth := func(round []cost) float64 { return round[1].milliseconds / round[0].milliseconds }
				costs := median(all, growth)
				b.ReportMetric(costs[1].milliseconds, "ms")
				b.ReportMetric(growth(costs), "x-time")
				b.ReportMetric(costs[1].megabytes/costs[0].megabytes, "x-memory")
				b.ReportMetric(costs[1].output/costs[0].output, "x-output")
			})
		}
	}
}
