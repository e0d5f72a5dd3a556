package render_test

// This file has what the tests of Markdown, Typst and fragments of HTML share.

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"derivo/derive"
)

// typesetter returns the path of something that .ci/install-typesetters installs.
func typesetter(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("..", ".ci", "bin", "typesetters", name))
	if err == nil {
		_, err = os.Stat(path)
	}
	if err != nil {
		missing(t, name, "it with .ci/install-typesetters")
	}
	return path
}

// markupProgram has, in its name, a string and a comment, what Markdown, Typst or a site's templates would obey.
const (
	markupName    = "*a* _b_ #x $y$ [l](u) <i>.cc"
	markupString  = "``` $$x$$ \\\\(y\\\\) *a* _b_ #panic() {{z}} @r -- (c) www.a.com"
	markupProgram = "/*\n```\n$$\n*/\nint f(int _a_, int __b__) {\n  return \"" + markupString + "\";\n}\n"
)

// toPublish returns the programs, and one more that is hostile to these media.
func toPublish(t *testing.T) map[string]*derive.Derivation {
	t.Helper()
	all := programs(t)
	all[markupName] = check(t, markupName, markupProgram)
	return all
}

type sheetWriter interface {
	RuleSheet(io.Writer, *derive.RuleSet, []*derive.Rule) error
}

// sheets returns the rule sheet of each rule set, in full and compact.
func sheets(t *testing.T, full, compact sheetWriter) map[string]string {
	t.Helper()
	texts := map[string]string{}
	for _, set := range registry(t) {
		texts["rules of "+set.Name] = written(t, func(w io.Writer) error { return full.RuleSheet(w, set, set.Rules) })
		texts["compact rules of "+set.Name] = written(t, func(w io.Writer) error { return compact.RuleSheet(w, set, set.Rules) })
	}
	return texts
}

// awkwardTexts are in the tree of awkward.rules' example, or in that of the markup program.
var awkwardTexts = []string{`</b><b/id='injected'>`, `\end{document}`, `^^5c-$%&#_{`, `\l&amp;\N`, "``` $$x$$"}

func expectAwkwardTexts(t *testing.T, shown string, texts ...string) {
	t.Helper()
	squeeze := strings.NewReplacer(" ", "", "\n", "", "\u00a0", "", "\u200b", "")
	shown = squeeze.Replace(shown)
	for _, text := range append(texts, awkwardTexts...) {
		if !strings.Contains(shown, squeeze.Replace(text)) {
			t.Errorf("%s is not shown as it is", text)
		}
	}
}
