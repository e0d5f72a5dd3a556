package tui

import (
	"strings"
	"testing"

	"derivo/derive/source"
	"derivo/rules/cpp"
)

func exploreChain(t *testing.T) *session {
	t.Helper()
	text := "int f() {}\nint g(int n) {\n" + strings.Repeat("  n++;\n", 60) + "  { bool n; n = f(); }\n}\n"
	d, err := cpp.CPP().Check(source.New("chain.cc", text))
	s := &session{TB: t, model: newModel(Options{})}
	if err == nil {
		err = s.open(Program{Derivation: d})
	}
	if err != nil {
		t.Fatal(err)
	}
	return s.resize(100, 40)
}

func TestTheStepsOfAListAreSiblings(t *testing.T) {
	s := exploreChain(t).isOn("E-Assign", "n = f()").shows("\n     ▸ ✓ S-Exp  n++;\n     ▾ ! S-Block")
	s.press("home").shows("✓ Sig-Fun  g ↦ ([int], int)", "\n     ▸ ✓ S-Exp  n++;")
	s.press("end").isOn("S-Empty", "").press("t enter").shows("Tree of S-Empty")
}

func TestTwoContextsAndTheirScopesAreListed(t *testing.T) {
	s := exploreChain(t).press("down").shows("✓ Σ(f) = ([], int)")
	s.press("c").shows("Context Σ; Γ · 5 entries", "n : bool", "S-Block  •", "n : int", "f ↦ ([], int)")
}
