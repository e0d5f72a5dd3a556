package render_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/internal/tex"
	"derivo/render/layout"
	"derivo/rules/cpp"
)

func selectCPP(t *testing.T, text string, selection derive.Selection) (*derive.Derivation, *derive.View) {
	t.Helper()
	d, err := cpp.CPP().Check(source.New("chain.cc", text))
	if err != nil {
		t.Fatal(err)
	}
	view, err := d.Select(selection)
	if err != nil {
		t.Fatal(err)
	}
	return d, view
}

func twoFunctions(statements int) string {
	var body strings.Builder
	for i := range statements {
		fmt.Fprintf(&body, "  int v%d = n;\n", i)
	}
	return "void f() {}\nvoid g(int n) {\n" + body.String() + "}\n"
}

// depthOf counts the bars above one another, also through the figures that are cited.
func depthOf(s *layout.Step) int {
	depth := 0
	if s.Cites != nil {
		depth = depthOf(s.Cites.Root)
	}
	for _, row := range s.Rows {
		for _, above := range row {
			depth = max(depth, depthOf(above))
		}
	}
	if s.Bar != layout.NoBar {
		depth++
	}
	return depth
}

func depthOfGraph(v layout.Vertex) int {
	if v.Bar == layout.NoBar {
		return 0
	}
	depth := 0
	for premise := range v.Premises() {
		depth = max(depth, depthOfGraph(premise))
	}
	return depth + 1
}

func first(sections iter.Seq[layout.Section]) layout.Section { return slices.Collect(sections)[0] }

func TestALongListIsNoStaircase(t *testing.T) {
	_, view := selectCPP(t, twoFunctions(60), derive.Selection{In: "g"})
	page := layout.Terminal{}.Page(80, derive.English)
	for name, section := range map[string]layout.Section{"bars": first(page.Fit(view)), "outline": first(page.Outline(view))} {
		if depth := depthOf(section.Figures[0].Root); depth != 3 {
			t.Errorf("%s: %d bars deep", name, depth)
		}
	}
	if root, _ := page.Graph(view); depthOfGraph(root) != 3 {
		t.Errorf("graph: %d bars deep", depthOfGraph(root))
	}
}

func TestTheFirstPassIsOneSectionAndShowsNoBody(t *testing.T) {
	_, view := selectCPP(t, twoFunctions(60), derive.Selection{})
	page := layout.Terminal{}.Page(80, derive.English)
	page.NamesPhrases = true
	if got := fmt.Sprint(first(page.Fit(view)).Definitions); got != "[Σ = f ↦ ([], void), g ↦ ([int], void)]" {
		t.Errorf("it defines %s", got)
	}
	d, view := selectCPP(t, "void f() {}\nint ) {}", derive.Selection{})
	var text bytes.Buffer
	if err := (render.Text{}).Tree(&text, d, view); err != nil || strings.Count(text.String(), "══ ✗ Building the signature") != 1 {
		t.Errorf("%v, with a last step that could not be read:\n%s", err, &text)
	}
}

func TestAShortenedContextKeepsItsScopes(t *testing.T) {
	_, view := selectCPP(t, "void f(int a, int b, int c, int d, int e, int g, int h, int i) { { bool a;\n a; } }", derive.Selection{At: source.Position{Line: 2}})
	if got := fmt.Sprint(first(layout.Terminal{}.Page(80, derive.English).Fit(view)).Definitions[1]); got != "Γ = …, a : int, •, a : bool" {
		t.Errorf("got %s", got)
	}
}

func TestJSONLinksTheStepsOfAList(t *testing.T) {
	d, view := selectCPP(t, twoFunctions(3), derive.Selection{In: "g", Depth: 2})
	var text bytes.Buffer
	if err := render.JSON(&text, d, view, derive.English); err != nil {
		t.Fatal(err)
	}
	var decoded struct {
		Nodes []struct {
			Premises      []int
			Rest, Omitted int
		}
	}
	if err := json.Unmarshal(text.Bytes(), &decoded); err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(decoded.Nodes); got != "[{[1 2 3] 0 0} {[] 2 1} {[] 3 1} {[] 0 2}]" {
		t.Errorf("got %s", got)
	}
}

func TestABarredMetavariableIsSpeltInEveryMedium(t *testing.T) {
	if got, _ := tex.Token(derive.Token{Kind: derive.Metavariable, Text: "s\u0304"}); got != `$\bar{s}$` {
		t.Errorf("in TeX: %s", got)
	}
	if got := (layout.Terminal{ASCII: true}).Clean("s\u0304 \u0101"); got != "ss a" {
		t.Errorf("in ASCII: %s", got)
	}
}

func TestSectionsCanBeLeftAtAnyPointAndBegunAgain(t *testing.T) {
	_, view := selectCPP(t, twoFunctions(3), derive.Selection{})
	sections := layout.Terminal{}.Page(80, derive.English).Fit(view)
	const all = 4 // the signature, two functions and the program
	for wanted := 1; wanted <= all+1; wanted++ {
		var names []string
		for section := range sections {
			if names = append(names, section.Figures[0].Name.String()); len(names) == wanted {
				break
			}
		}
		if len(names) != min(wanted, all) || names[0] != "𝒟₁" {
			t.Errorf("asked for %d, got %q", wanted, names)
		}
	}
}
