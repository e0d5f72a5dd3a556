package grammar

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/ruletest"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

func TestMain(m *testing.M) { ruletest.Main(m) }

func outlineOf(t ruletest.Failer, path, text string) *outline.File {
	var mistakes mistake.List
	file, base := outline.Read(source.New(path, text), &mistakes), &outline.File{}
	if name := outline.Unquoted(file.Extends.Text()); name != "" {
		base = outlineAt(t, filepath.Join(filepath.Dir(path), strings.TrimSuffix(name, ".rules")+".rules"))
	}
	if file = file.Over(base, &mistakes); mistakes.Errors() > 0 {
		t.Fatalf("%v\n%s", derive.Mistakes(mistakes.All()), text)
	}
	return file
}

func outlineAt(t ruletest.Failer, path string) *outline.File {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return outlineOf(t, path, string(text))
}

func grammarOf(t ruletest.Failer, file *outline.File) *Grammar {
	var mistakes mistake.List
	g := New(file, &mistakes)
	if g == nil {
		t.Fatalf("%v\n%s", derive.Mistakes(mistakes.All()), file.Source.Text())
	}
	return g
}

// A drawer draws terms from the productions themselves, so that it knows nothing of brackets.
type drawer struct {
	*Grammar
	t *rapid.T
}

func (d drawer) below(limit int) int { return rapid.IntRange(0, limit-1).Draw(d.t, "choice") }

func (d drawer) term(sort *Sort, depth int) *derive.Term {
	switch sort.Kind {
	case Name:
		return sort.FreshName(d.below(3))
	case Integer:
		if value := int64(d.below(7) - 3); sort.isSigned {
			return d.Number(big.NewInt(value))
		}
		return d.Number(big.NewInt(int64(d.below(3))))
	case Boolean:
		return d.Truth(d.below(2) == 0)
	case Context:
		return sort.Empty.Extend(d.several(sort.Element, depth)...).Term()
	case Sequence:
		return sort.Form.New(d.several(sort.Element, depth)...)
	}
	var options []*Production
	for _, p := range sort.Productions {
		isOwn := p.Form != nil && d.forms[p.Form].Operation == NoOperation || p.included() != nil && p.included().Name != "numeral"
		if isOwn && (depth > 0 || sort.bit == 0 || len(p.items) == 1 || len(p.Holes) == 0 || depth < -2) {
			options = append(options, p)
		}
	}
	if options == nil {
		return d.term(sort, 1)
	}
	p := options[d.below(len(options))]
	args := make([]*derive.Term, len(p.Holes))
	for i, hole := range p.Holes {
		args[i] = d.term(hole, max(depth-1, 0))
	}
	if p.Form == nil {
		return args[0]
	}
	return p.Form.New(args...)
}

func (d drawer) several(sort *Sort, depth int) []*derive.Term {
	terms := make([]*derive.Term, d.below(1+min(depth, 3)))
	for i := range terms {
		terms[i] = d.term(sort, depth-1)
	}
	return terms
}

// readsBack tries a judgment as trees show it, as a result has it, and as a steps file does.
func readsBack(t *rapid.T, g *Grammar) {
	const depth = 5
	judgment := drawer{g, t}.term(g.Judgment, depth)
	for _, text := range []string{judgment.String(), g.Write(judgment, nil), g.Write(judgment, func(*derive.Context) string { return "" })} {
		file := source.New("printed", text)
		if read, err := g.Parse(Text{Span: file.Span(0, len(text))}, g.Judgment); err != nil || !derive.Fits(read.Term, judgment) {
			t.Fatalf("%s\nis not %s: %v", text, g.bracketed(judgment), err)
		}
	}
}

func TestWhatIsPrintedReadsAsTheSameTerm(t *testing.T) {
	builtIn, _ := filepath.Glob("../../../systems/*.rules")
	games, _ := filepath.Glob("../../../../testdata/copl/*.rules")
	if len(builtIn) == 0 || len(games) == 0 {
		t.Fatal("there are no rules files")
	}
	for _, path := range append(builtIn, games...) {
		g := grammarOf(t, outlineAt(t, path))
		t.Run(filepath.Base(path), rapid.MakeCheck(func(t *rapid.T) { readsBack(t, g) }))
	}
}

// randomGrammar puts forms of every kind on random lines, with random sides.
func randomGrammar(t *rapid.T) string {
	lines := func(forms ...string) string {
		var text strings.Builder
		for _, form := range rapid.Permutation(forms).Draw(t, "order")[:rapid.IntRange(1, len(forms)).Draw(t, "count")] {
			if rapid.IntRange(0, 3).Draw(t, "joins") > 0 {
				text.WriteString(rapid.SampledFrom([]string{"   left", "   right", ""}).Draw(t, "side") + "\n")
			}
			text.WriteString(" | " + form)
		}
		return text.String() + rapid.SampledFrom([]string{"   left", "   right", ""}).Draw(t, "side")
	}
	return fmt.Sprintf("system random\nsyntax\n x : name\n n : integer\n Γ : list of x : T\n T ::= Int\n | Bool%s\n w ::= fn x => e\n e ::= x | n | w\n | nil%s\njudgment Γ |- e : T\njudgment e ==> e'\n",
		lines("T -> T", "T * T", "T list", "ref T", "[T]", "rec x. T"),
		lines("e e", "e + e", "e - e", "e * e", "e; e", "-e", "!e", "e!", "e.x", "e[e]", "e as T", "e ? e : e", "if e then e else e", "let x = e in e",
			"x := e", "λx:T. e", "(e, e)", "{x1 = e1, ..., xn = en}", "pair e e", "e -- e", "<e1 ... en>"))
}

func TestSoItDoesUnderAnyGrammar(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := randomGrammar(t)
		t.Log(text)
		readsBack(t, grammarOf(t, outlineOf(t, "random.rules", text)))
	})
}

func TestPrecedence(t *testing.T) {
	g := grammarOf(t, outlineAt(t, "../../../systems/miniml.rules"))
	for text, want := range map[string]string{
		"f x y + g z * 2":               "((f x) y) + ((g z) * 2)",
		"1 - 2 - 3 :: 4 :: []":          "((1 - 2) - 3) :: (4 :: [])",
		"1 + if a then b else c + 2":    "1 + (if a then b else (c + 2))",
		"f fun x -> x 1":                "f (fun x → (x 1))",
		"f -1":                          "f - 1",
		"f (-1) - -2":                   "(f (-1)) - -2",
		"let f x = x in ((f)) 1":        "let f = (fun x → x) in (f 1)",
		"fun x -> x (* no *) :: [] ;; ": "fun x → (x :: [])",
	} {
		file := source.New("text", text)
		if read, err := g.Parse(Text{Span: file.Span(0, len(text))}, g.SortNamed("e")); err != nil || g.bracketed(read.Term).String() != want {
			t.Errorf("%s is read as %v (%v), and should be %s", text, read.Term, err, want)
		}
	}
}
