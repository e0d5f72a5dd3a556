package render_test

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/layout"
	"derivo/rules"
	"derivo/rules/ddlang"
)

var update = flag.Bool("update", false, "rewrite the reference outputs")

// registry adds a system whose every word and name is one that some medium might take for an instruction.
func registry(t testing.TB) rules.Registry {
	t.Helper()
	text, err := os.ReadFile("../testdata/rulefiles/awkward.rules")
	if err != nil {
		t.Fatal(err)
	}
	all, _, err := builtIn.WithFile(source.New("awkward.rules", string(text)), nil)
	if err != nil {
		t.Fatal(err)
	}
	for i, set := range all {
		all[i] = set.Whole()
	}
	return all
}

var builtIn = rules.BuiltIn()

func check(t testing.TB, name, text string) *derive.Derivation {
	t.Helper()
	file := source.New(name, text)
	set, err := registry(t).Detect(file)
	if err != nil {
		t.Fatal(err)
	}
	d, err := set.Check(file)
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// specials has what each medium might take for an instruction.
const specials = `fun f(año_1: int, x': char, λα: int) ret r: bool
  { \end{document} </script><b id="injected">
  → ∀ -- ß č 数 }
  r := x' == '%' || x' == '\\' || x' == '"' || x' == '<'
  r := "#$%&~_^\{}" == "\n. n \l. l &amp; \\" + año_1 * λα
end fun
`

func balancedSum(depth int) string {
	if depth == 0 {
		return "x"
	}
	return "(" + balancedSum(depth-1) + " + " + balancedSum(depth-1) + ")"
}

func fields(count int) string {
	var names []string
	for i := range count {
		names = append(names, fmt.Sprint("f", i))
	}
	return fmt.Sprintf("tuple t%d = %s: int\n", count, strings.Join(names, ", "))
}

// programs returns the examples, and some that are hard to fit.
func programs(t *testing.T) map[string]*derive.Derivation {
	t.Helper()
	method := func(parameters, body string) string {
		return "fun f(" + parameters + ") ret r: int\n" + body + "\nend fun\n"
	}
	long := strings.Repeat("lengthy_", 30)
	texts := map[string]string{
		"long-name.dd":  method(long+": real", "\t\tr := "+long+" { "+long+" }"),
		"wide-name.dd":  method("数値: real, 𝑥: int", "r := 𝑥 * 数値"),
		"long-sum.dd":   method("x: int", "r := x"+strings.Repeat(" + x", 200)+" + true"),
		"deep-ifs.dd":   method("x: int", strings.Repeat("if x > 0 then ", 40)+"r := 1"+strings.Repeat(" fi", 40)),
		"long-body.dd":  method("x: int", strings.Repeat("r := x\n", 120)),
		"deep-type.dd":  method("p: "+strings.Repeat("array[1..2] of pointer ", 12)+"int", "r := p"),
		"leaves.dd":     method("x: int", "r := "+balancedSum(8)),
		"deep.dd":       method("x: int", "r := "+strings.Repeat("-(", 100)+"x"+strings.Repeat(")", 100)),
		"premises.dd":   fields(5) + fields(6) + fields(12) + method("a, b, c, d, e, g, h, i, j, k, l, m: int", "r := f(a, b, c, d, e, g, h, i, j, k, l, m)"),
		"a&b_$#%.dd":    specials,
		"half-typed.dd": "syn t = \n" + method("x: int", "for i := 1 to x do\n  r := (i +\nwhile do od") + "proc p(in x: int) skip",
	}
	for _, set := range registry(t) {
		for _, example := range set.Examples {
			texts[example.Name] = example.Text
		}
	}
	derivations := map[string]*derive.Derivation{}
	for name, text := range texts {
		derivations[name] = check(t, name, text)
	}
	return derivations
}

// cut selects down to a depth, and hides the second family if there is one.
func cut(d *derive.Derivation, depth int) derive.Selection {
	selection := derive.Selection{Depth: depth}
	if families := d.RuleSet.Families; len(families) > 1 {
		selection.Hide = []derive.Family{families[1].Family}
	}
	return selection
}

type style func(render.Text, io.Writer, *derive.Derivation, *derive.View) error

var styles = map[string]style{"tree": render.Text.Tree, "outline": render.Text.Outline}

func explain(t *testing.T, text render.Text, draw style, d *derive.Derivation, selection derive.Selection) string {
	t.Helper()
	view, err := d.Select(selection)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, func(w io.Writer) error { return draw(text, w, d, view) })
}

func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var out bytes.Buffer
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestReferenceOutputs(t *testing.T) {
	all := programs(t)
	assignment := derive.Selection{At: source.Position{Line: 7}}
	report := func(name string) string {
		return written(t, func(w io.Writer) error { return render.Text{}.Report(w, all[name]) })
	}
	for name, got := range map[string]string{
		"mean.tree.txt":       explain(t, render.Text{}, render.Text.Tree, all["mean.dd"], derive.Selection{}),
		"generic.wide.txt":    explain(t, render.Text{Width: 140}, render.Text.Tree, all["generic.dd"], derive.Selection{In: "capped"}),
		"list.outline.es.txt": explain(t, render.Text{Locale: derive.Spanish}, render.Text.Outline, all["list.dd"], derive.Selection{In: "size"}),
		"count.ascii.txt":     explain(t, render.Text{ASCII: true, Width: 60}, render.Text.Tree, all["count.dd"], derive.Selection{Failures: true}),
		"reports.txt":         report("dot.dd") + report("lookup.dd") + report("tree.dd") + report("wide-name.dd") + report("long-sum.dd") + report("half-typed.dd"),
		"mean.ebproof.tex":    export(t, render.LaTeX{Fragment: true}.Derivation, all["mean.dd"], assignment),
		"mean.bussproofs.tex": export(t, render.LaTeX{Fragment: true, Package: render.Bussproofs}.Derivation, all["mean.dd"], assignment),
		"mean.mathpartir.tex": export(t, render.LaTeX{Fragment: true, Package: render.Mathpartir}.Derivation, all["mean.dd"], assignment),
		"mean.dot":            export(t, dot, all["mean.dd"], assignment),
		"mean.v1.json":        export(t, jsonTree, all["mean.dd"], assignment),
		"rules.txt":           written(t, func(w io.Writer) error { return render.Text{}.RuleSheet(w, ddlang.DD(), ddlang.DD().Rules[62:80]) }),
	} {
		path := filepath.Join("../testdata/golden", name)
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(path); err != nil || string(want) != got {
			t.Errorf("%s differs (%v); -update rewrites it. It would be:\n%s", name, err, got)
		}
	}
}

func fits(t *testing.T, what, output string, text render.Text) {
	t.Helper()
	for line := range strings.Lines(output) {
		line = strings.TrimSuffix(line, "\n")
		if (layout.Terminal{}).Width(line) > text.Width {
			t.Fatalf("%s, %+v: too wide:\n%s", what, text, line)
		}
		if text.ASCII && (strings.ContainsFunc(line, func(r rune) bool { return r > '~' }) || strings.Contains(line, `\u{`) && !strings.Contains(output, `\u{6570}`)) {
			t.Fatalf("%s: not spelt in ASCII:\n%s", what, line)
		}
	}
}

func TestNothingIsWiderThanAsked(t *testing.T) {
	all := programs(t)
	for i, width := range []int{render.MinWidth, render.MinWidth + 1, 41, 56, 67, 79, 80, 133} {
		text := render.Text{Width: width, ASCII: i%2 == 0, Locale: derive.Locale(i / 2 % 2)}
		for name, d := range all {
			for style, draw := range styles {
				fits(t, name+" as "+style, explain(t, text, draw, d, derive.Selection{}), text)
			}
			fits(t, name+" cut", explain(t, text, render.Text.Tree, d, cut(d, 5)), text)
		}
		for _, set := range registry(t) {
			fits(t, set.Name, written(t, func(w io.Writer) error { return text.RuleSheet(w, set, set.Rules) }), text)
			fits(t, set.Name, written(t, func(w io.Writer) error { return text.CompactRules(w, set, set.Rules) }), text)
		}
	}
}

var figureName = regexp.MustCompile(`𝒟[₀-₉]+( =\n)?`)

// labelsOf matches the name of a rule where it is a label.
func labelsOf(set *derive.RuleSet) *regexp.Regexp {
	var names []string
	for _, rule := range append([]*derive.Rule{derive.NoRule, derive.Untried, derive.Unconfirmed}, set.Rules...) {
		names = append(names, regexp.QuoteMeta(rule.Name))
	}
	return regexp.MustCompile(`(?m)(?:^| )(` + strings.Join(names, "|") + `)(?: \([\d–, ]+\))?(?: [✗!])?(?:$|  | ∷)`)
}

// trees drops the errors that come before the derivation.
func trees(explained string) string {
	if _, after, hasErrors := strings.Cut(explained, "In the derivation,"); hasErrors {
		return after
	}
	return explained
}

func TestSplittingLosesNothing(t *testing.T) {
	for name, d := range programs(t) {
		labels := labelsOf(d.RuleSet)
		for style, draw := range styles {
			for _, width := range []int{44, 80, 200} {
				output := trees(explain(t, render.Text{Width: width}, draw, d, derive.Selection{}))
				what := fmt.Sprint(name, " as ", style, " at ", width)
				surplus := map[string]int{}
				for _, label := range labels.FindAllStringSubmatch(output, -1) {
					surplus[label[1]]++
				}
				for node := range d.Root.All() {
					if node.Rule != derive.Unread {
						surplus[node.Rule.Name]--
					}
				}
				for _, figure := range figureName.FindAllStringSubmatch(output, -1) {
					if cited, isHeading := strings.CutSuffix(figure[0], " =\n"); isHeading {
						surplus[cited]++
					} else {
						surplus[cited]--
					}
				}
				for shown, count := range surplus {
					if count != 0 {
						t.Errorf("%s: %s is shown %d times too often", what, shown, count)
					}
				}
			}
		}
	}
}

func TestEveryContextIsDefinedOnce(t *testing.T) {
	contextName := regexp.MustCompile(`[πΓΣ][₀-₉]+`)
	for name, d := range programs(t) {
		output := trees(explain(t, render.Text{}, render.Text.Tree, d, derive.Selection{}))
		if d.RuleSet.Name == "dd" && !contextName.MatchString(output) {
			t.Errorf("%s names no context", name)
		}
		for _, context := range contextName.FindAllString(output, -1) {
			if count := strings.Count(output, " "+context+" ="); count != 1 {
				t.Fatalf("%s defines %s %d times", name, context, count)
			}
		}
	}
}

func TestALongContextShowsWhatIsMentioned(t *testing.T) {
	var text strings.Builder
	for i := range 50 {
		fmt.Fprintf(&text, "fun f%d() ret r: int r := 1 end fun\n", i)
	}
	d := check(t, "many.dd", text.String()+"fun g() ret s: int\n s := f7()\nend fun")
	output := explain(t, render.Text{}, render.Text.Tree, d, derive.Selection{At: source.Position{Line: 52}})
	if want := "where π = …, fun f7() ret r : int, ret s : int\n"; !strings.HasSuffix(output, want) {
		t.Errorf("got:\n%s", output)
	}
}

func TestColourChangesNoText(t *testing.T) {
	d := programs(t)["mean.dd"]
	coloured := explain(t, render.Text{Color: true}, render.Text.Tree, d, derive.Selection{})
	stripped := regexp.MustCompile(` *\n`).ReplaceAllString(regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""), "\n")
	if plain := explain(t, render.Text{}, render.Text.Tree, d, derive.Selection{}); coloured == plain || stripped != plain {
		t.Errorf("got:\n%s", coloured)
	}
}
