package render_test

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/layout"
	"derivo/rules"
)

func TestTreesAreShortened(t *testing.T) {
	all, lambda := programs(t), derive.Selection{At: source.Position{Line: 2, Column: 3}, Hide: []derive.Family{"U"}}
	for _, test := range []struct {
		what         string
		d            *derive.Derivation
		text         render.Text
		selection    derive.Selection
		shows, lacks string // separated by bars
	}{
		{"a repeated type has a name", all["twice.eopl"], render.Text{}, derive.Selection{}, "τ₁ = int -> int;  τ₂ = τ₁ * int -> int|⊢ f : τ₁|proc (τ₁ f, int x)", "(int -> int)"},
		{"an annotation keeps its brackets", check(t, "p.eopl", "proc ((int -> bool) f) 1"), render.Text{}, derive.Selection{}, "proc ((int -> bool) f) 1 : (int -> bool) -> int", "τ"},
		{"a judged type is written out", all["list.dd"], render.Text{Width: 120}, derive.Selection{}, "⊢ₜ pointer cell of T : τ₁", "⊢ₜ τ₁"},
		{"a short context is written out", check(t, "p.eopl", "proc (int x) add1(x)"), render.Text{}, derive.Selection{}, "x : int ⊢ x : int", "Γ|where"},
		{"so is a short extension", all["compose.eslai"], render.Text{Width: 100}, lambda, "Γ, x : $4 ⊢ g : $4 > $5", "Γ₂|⋯|≐"},
		{"in a formula it has brackets", check(t, "p.cc", "int f(int a) { return b; }"), render.Text{}, derive.Selection{}, "✗ b ∈ (a : int)", "𝒫"},
		{"a conclusion leaves out what is above it", all["twice.eopl"], render.Text{}, derive.Selection{}, "let twice = …|(twice proc (int n) *(n, 3) 2)", "𝒫"},
		{"a program names its declarations", all["sort.dd"], render.Text{}, derive.Selection{}, "∅ ⊢ ⟨smallest_from⟩; ⟨exchange⟩; ⟨sort⟩", "𝒫"},
		{"what holds leaves dots", all["mean.dd"], render.Text{}, derive.Selection{Failures: true}, "⋯", "B-PhiUsed"},
		{"textbook", all["compose.eslai"], render.Text{Width: 100, Notation: derive.TextbookNotation}, lambda, "compose : (α → β) × (γ → α) → γ → β|Γ, x : α ⊢ x : α|(lambda (x) (f (g x))) : α → β", "$|#|>"},
		{"textbook in messages", all["selfapp.eopl"], render.Text{Notation: derive.TextbookNotation}, derive.Selection{}, "`f` is α, but this call needs it to be α → β|⊢ f : α → β", "tvar|->"},
		{"textbook in ASCII", all["fold.eslai"], render.Text{ASCII: true, Notation: derive.TextbookNotation}, derive.Selection{}, "gamma|alpha * beta -> alpha", `\u{`},
	} {
		output := explain(t, test.text, render.Text.Tree, test.d, test.selection)
		for text := range strings.SplitSeq(test.shows, "|") {
			if !strings.Contains(output, text) {
				t.Errorf("%s: %q is missing:\n%s", test.what, text, output)
			}
		}
		for text := range strings.SplitSeq(test.lacks, "|") {
			if strings.Contains(output, text) {
				t.Errorf("%s: %q is there:\n%s", test.what, text, output)
			}
		}
	}
}

// articleText is the width of the text in an article of 10 pt.
const articleText = 345

func TestTheExamplesComeInFewPieces(t *testing.T) {
	pieces := func(latex render.LaTeX, d *derive.Derivation) int {
		return strings.Count(export(t, latex.Derivation, d, derive.Selection{}), `\begin{prooftree}`)
	}
	total := 0
	for _, set := range rules.All() {
		for _, example := range set.Examples {
			if d := check(t, example.Name, example.Text); d.Verdict() == derive.Accepted {
				total += pieces(render.LaTeX{}, d)
			}
		}
	}
	all := programs(t)
	if twice, half := pieces(render.LaTeX{Fragment: true, PageWidth: articleText}, all["twice.eopl"]), pieces(render.LaTeX{}, all["half.dd"]); total > 130 || twice > 2 || half > 1 {
		t.Errorf("the accepted examples have %d pieces, twice.eopl %d and half.dd %d", total, twice, half)
	}
}

func figuresOf(d *derive.Derivation, width int) (figures []*layout.Figure) {
	for section := range (layout.Terminal{}).Page(width, derive.English).Fit(derive.Selection{}.Of(d.Root)) {
		figures = append(figures, section.Figures...)
	}
	return figures
}

func TestStatementsAreCutOffBeforeExpressions(t *testing.T) {
	d := check(t, "p.cc", "void f(int n) { n = n * n + 1; n = n * n + 2; n = n * n + 3; }")
	figures := figuresOf(d, 150)
	if len(figures) < 2 {
		t.Fatal("nothing is cut")
	}
	for _, figure := range figures {
		if node := figure.Root.Node; node.Conclusion.Level() < derive.Statement {
			t.Errorf("%s is cut off", node.Subject())
		}
	}
}

func TestOneCutServesWhereItCan(t *testing.T) {
	if figures := figuresOf(check(t, "p.eopl", "+(+(+(1, 2), +(3, 4)), +(5, 6))"), 100); len(figures) != 2 {
		t.Errorf("got %d figures", len(figures))
	}
}

func TestPremisesAreStackedOnlyIfTheyAreTooMany(t *testing.T) {
	var stacks func(s *layout.Step) []*layout.Step
	stacks = func(s *layout.Step) (found []*layout.Step) {
		for _, row := range s.Rows {
			for _, above := range row {
				if found = append(found, stacks(above)...); above.Stacked && above.Bar == layout.NoBar {
					found = append(found, s)
				}
			}
		}
		if s.Stacked && s.Bar != layout.NoBar {
			found = append(found, s)
		}
		return found
	}
	for _, set := range rules.All() {
		for _, example := range set.Examples {
			for _, figure := range figuresOf(check(t, example.Name, example.Text), 160) {
				for _, s := range stacks(figure.Root) {
					if len(s.Node.Premises) < 5 {
						t.Errorf("%s stacks the %d premises of %s", example.Name, len(s.Node.Premises), s.Node.Rule.Name)
					}
				}
			}
		}
	}
}

func TestANameIsDefinedUnderTheFirstFigureThatUsesIt(t *testing.T) {
	for name, d := range programs(t) {
		defined := map[derive.Token]bool{}
		for _, figure := range figuresOf(d, 100) {
			lines, used := figure.Definitions, map[derive.Token]bool{}
			for piece := range figure.Root.Pieces() {
				lines = append(lines, layout.Line{Tokens: append([]derive.Token{{}}, piece.Line.Tokens...)})
			}
			for _, line := range lines {
				for _, token := range line.Tokens[1:] {
					used[token] = true
				}
			}
			for _, definition := range figure.Definitions {
				if defined[definition.Tokens[0]] = true; !used[definition.Tokens[0]] {
					t.Errorf("%s: %s is not used there", name, definition)
				}
			}
			for token := range used {
				if isName := token.Subscript != "" && strings.ContainsAny(token.Text, "τπΓΣ"); isName && !defined[token] {
					t.Errorf("%s: %s is used before it is defined", name, token)
				}
			}
		}
	}
}

func TestAVastWidthIsCapped(t *testing.T) {
	if output := explain(t, render.Text{Width: 1 << 62}, render.Text.Tree, programs(t)["sort.dd"], derive.Selection{}); len(output) > 1<<20 || strings.Contains(output, "𝒟₄") {
		t.Errorf("got %d bytes", len(output))
	}
}
