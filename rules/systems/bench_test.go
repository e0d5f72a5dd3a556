package systems

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eopl"
)

// conditionals and lets are terms of about so many nodes, which stlc and eopl write alike.
func conditionals(nodes int) string {
	const perIf = 3
	if nodes <= perIf {
		return "true"
	}
	part := conditionals((nodes - 1) / perIf)
	return "if " + part + " then " + part + " else " + conditionals(nodes-1-2*((nodes-1)/perIf))
}

func lets(nodes int) string {
	var text strings.Builder
	text.WriteString("let x0 = true in\n")
	for i := 1; i < nodes/2; i++ {
		fmt.Fprintf(&text, "let x%d = x%d in\n", i, i/2)
	}
	return text.String() + "x0"
}

func timeOf(b *testing.B, set *derive.RuleSet, text string) (spent time.Duration, nodes int) {
	file, start := source.New("term", text), time.Now()
	d, err := set.Check(file)
	if spent = time.Since(start); err != nil || d.Verdict() != derive.Accepted {
		b.Fatalf("%s does not accept the term: %v", set.Name, err)
	}
	for range d.Root.All() {
		nodes++
	}
	return spent, nodes
}

// The two take turns, so that a busy machine slows both alike. Reading the rules file is not counted.
func BenchmarkAgainstEOPL(b *testing.B) {
	fromFile, inGo := system("stlc"), eopl.EOPL()
	for name, term := range map[string]string{"balanced": conditionals(10_000), "lets": lets(10_000)} {
		b.Run(name, func(b *testing.B) {
			var own, other time.Duration
			nodes := 0
			for b.Loop() {
				spent, count := timeOf(b, fromFile, term)
				own, nodes = own+spent, count
				spent, _ = timeOf(b, inGo, term)
				other += spent
			}
			b.ReportMetric(float64(nodes), "nodes")
			b.ReportMetric(own.Seconds()*1000/float64(b.N), "stlc-ms")
			b.ReportMetric(other.Seconds()*1000/float64(b.N), "eopl-ms")
			b.ReportMetric(own.Seconds()/other.Seconds(), "times")
		})
	}
}

func BenchmarkTenTimesTheTerm(b *testing.B) {
	repeated := func(part, end string) func(int) string {
		return func(nodes int) string { return strings.Repeat(part, nodes/4) + end }
	}
	for _, family := range []struct {
		name, system, goal string
		term               func(nodes int) string
	}{
		{"balanced", "stlc", "type", conditionals},
		{"lets", "stlc", "type", lets},
		{"arguments", "stlc", "type", func(nodes int) string {
			return "lambda f:" + strings.Repeat("Nat -> ", nodes/4) + "Nat. f" + strings.Repeat(" 0", nodes/4)
		}},
		{"polymorphic", "miniml", "type", repeated("let f = fun x -> x in ", "f")},
		{"conditions", "miniml", "eval", func(nodes int) string {
			return strings.Repeat("if ", nodes/4) + "false" + strings.Repeat(" then true else false", nodes/4)
		}},
		{"assignments", "while", "eval", repeated("x := 1 + 2; ", "skip")},
	} {
		b.Run(family.system+"/"+family.name, func(b *testing.B) {
			set, err := system(family.system).Calculus.WithGoal(family.goal)
			if err != nil {
				b.Fatal(err)
			}
			var small, large time.Duration
			for smallText, largeText := family.term(3_000), family.term(30_000); b.Loop(); {
				spent, _ := timeOf(b, set, smallText)
				small += spent
				spent, _ = timeOf(b, set, largeText)
				large += spent
			}
			b.ReportMetric(large.Seconds()/small.Seconds(), "times")
		})
	}
}

func BenchmarkLoad(b *testing.B) {
	for _, name := range names {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				load(name)
			}
		})
	}
}
