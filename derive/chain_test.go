package derive_test

import (
	"fmt"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp"
)

const chained = `void f(int a, int a) {}
void g(int n) {
  int m;
  m = true;
  { bool n; n; }
}
int ) {}
`

func deriveChained(t *testing.T) *derive.Derivation {
	t.Helper()
	d, err := cpp.CPP().Check(source.New("chained.cc", chained))
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestChainsAreSelectedFlat(t *testing.T) {
	d := deriveChained(t)
	for name, c := range map[string]struct {
		selection derive.Selection
		want      string
	}{
		"both passes":          {derive.Selection{Depth: 2}, "P-Valid(Sig-Fun… Sig-Fun… syntax… P-Fun… P-Fun… syntax…)"},
		"a body":               {derive.Selection{In: "g", Depth: 2}, "P-Fun(S-Decl… S-Exp… S-Block…)"},
		"only what fails":      {derive.Selection{In: "g", Failures: true}, "P-Fun(S-Exp(E-Assign(✗E-True)) ⋯)"},
		"a hidden family":      {derive.Selection{In: "g", Hide: []derive.Family{"S"}}, "P-Fun(E-Assign(✗E-True) E-Var ⋯)"},
		"one statement":        {derive.Selection{At: source.Position{Line: 3}}, "S-Decl"},
		"a column":             {derive.Selection{At: source.Position{Line: 5, Column: 13}}, "E-Var"},
		"the pass that fails":  {derive.Selection{In: "f"}, "Sig-Fun(Sig-Empty)"},
		"that pass, by a line": {derive.Selection{At: source.Position{Line: 1}}, "Sig-Fun(Sig-Empty)"},
	} {
		if view, err := d.Select(c.selection); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := sketch(view); got != c.want {
			t.Errorf("%s: got %s", name, got)
		}
	}
	if view, err := d.Select(derive.Selection{In: "g", At: source.Position{Line: 1}}); err == nil {
		t.Errorf("a line outside the declaration selects %s", sketch(view))
	}
}

func TestAStepAnswersOnlyForItsOwnElement(t *testing.T) {
	var got []string
	for step := range deriveChained(t).Root.Shown() {
		if step.Conclusion.Level() == derive.Declaration {
			got = append(got, fmt.Sprintf("%q %d", step.Name(), len(step.Errors())))
		}
	}
	if want := `"f" 0, "g" 1, "" 0`; strings.Join(got, ", ") != want {
		t.Errorf("got %s", got)
	}
	view, _ := deriveChained(t).Select(derive.Selection{At: source.Position{Line: 3}})
	if before := view.Node; before.Status != derive.Blocked || before.OwnStatus() != derive.Holds {
		t.Errorf("the statement before a mistake has the status %d, and %d of its own", before.Status, before.OwnStatus())
	}
}

func TestAnOuterScopeKeepsWhatAnInnerOneHides(t *testing.T) {
	view, _ := deriveChained(t).Select(derive.Selection{At: source.Position{Line: 5, Column: 13}})
	if got := view.Node.Conclusion.Contexts()[1].Term().String(); got != "n : int, m : int, •, n : bool" {
		t.Errorf("got %s", got)
	}
}

func TestAChainIsAbbreviatedFromItsRest(t *testing.T) {
	chain, word := derive.NewChainForm("{0} {1}"), derive.NewAtomForm(derive.Name)
	list := chain.New(word.Atom("considerable"), chain.New(word.Atom("short"), derive.NewForm("·").New()))
	for width, want := range map[int]string{18: "considerable short", 15: "considerable …", 12: "considera… …"} {
		if got := derive.JoinTokens(new(derive.Printer).Print(list, width)); got != want {
			t.Errorf("in %d columns: got %s", width, got)
		}
	}
}

func TestSubscriptsThatAreWordsLookAlike(t *testing.T) {
	for subscript, want := range map[string]string{"int": "⊢_int", "bool": "⊢_bool", "e": "⊢ₑ", "td": "⊢td", "i-1": "⊢ᵢ₋₁", "100": "⊢₁₀₀"} {
		if got := (derive.Token{Text: "⊢", Subscript: subscript}).String(); got != want {
			t.Errorf("got %s, and not %s", got, want)
		}
	}
}
