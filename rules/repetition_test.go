package rules_test

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// repetitions are texts in which each copy of a mistake could cost a pass over all the others.
var repetitions = map[string]struct{ before, repeated, after string }{
	"foreign-signs.ayed":     {"fun f(ok: bool) ret r: bool\n  r := ok", " ^ r = ok", "\nend fun"},
	"unclosed-comments.ayed": {"proc p(in/out n: nat)\n", "{ n := n - 1\n", "end proc"},
	"skipped-blocks.dd":      {"fun f(x: int) ret r: int\n", "x do r := 1 ", "\nend fun"},
	"missing-commas.dd":      {"fun f(a: int", " b: int", ") ret r: int\n  r := 1\nend fun"},
	"arrows-in-a-guard.ayed": {"proc p(in/out n: nat)\n  if n > 0", " → n", " := 1 fi\nend proc"},
	"unclosed-headers.cc":    {"", "int f(", ""},
	"unclosed-operands.cmm":  {"int main() { int a", "; (a", ""},
	"unclosed-calls.eopl":    {"", "*(2, ", ""},
	"unfinished-ifs.eopl":    {"", "if a ", ""},
	"stray-ends.ayed":        {"", "word\nend tuple\n", ""},
	"lines-of-prose.ayed":    {"fun f() ret r: int r := true end fun\n", "if only a word\nfun of it\nname (x: y)\n", ""},
	"mendable-lines.ayed":    {"proc p(in/out n: nat)\n", "n := (n + 1\n", "end proc"},
	"versions.txt":           {"", "type C = tuple a: nat end tuple\nfun f(c: C) ret r: bool r := c.a end fun\ntype C = bool\n", ""},
	"branches.ayed":          {"proc p(in n: nat, out r: nat)\nif n = 0 then r := true", "\nelse if n = 1 then r := n", " fi\nend proc"},
	"signatures.md":          {"fun f() ret r: int r := true end fun\n", "fun g(x: nat) ret r: nat\n  is what we want here\n", ""},
	"code-spans.md":          {"", "`a` ", "\n```\nfun f() ret r: int r := true end fun\n```"},
	"unclosed-comments.html": {"<pre>fun f() ret r: int r := true end fun\n", "&lt;<!--", "</pre>"},
	"settings.tex":           {"", "\\lstset{a=b}\\begin{lstlisting}\nproc p() skip; x := y end proc\n\\end{lstlisting}", ""},
}

func checkRepeated(t testing.TB, name string, copies int) *derive.Derivation {
	t.Helper()
	text := repetitions[name]
	file := source.New(name, text.before+strings.Repeat(text.repeated, copies)+text.after)
	set, err := rules.Detect(file)
	if err != nil {
		t.Fatal(err)
	}
	d, err := set.Check(file)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// There are enough copies for the short cuts that keep these linear to be taken.
func TestRepeatedMistakesGetTrueTrees(t *testing.T) {
	const copies = 250
	for name := range repetitions {
		if d := checkRepeated(t, name, copies); derive.Verify(d) != nil || len(d.Root.Diagnostics()) == 0 {
			t.Errorf("%s is %s: %v", name, d.Verdict(), derive.Verify(d))
		}
	}
	missing := 0
	for _, problem := range checkRepeated(t, "missing-commas.dd", copies).Root.Errors() {
		if problem.Kind == derive.SyntaxError {
			missing++
		}
	}
	if missing != copies {
		t.Errorf("%d of %d commas are missed", missing, copies)
	}
}

func BenchmarkRepeatedMistakes(b *testing.B) {
	for name := range repetitions {
		for size, copies := range map[string]int{"500": 500, "5000": 5000} {
			b.Run(name+"/"+size, func(b *testing.B) {
				for b.Loop() {
					checkRepeated(b, name, copies)
				}
			})
		}
	}
}
