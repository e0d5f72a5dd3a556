package rulefile_test

import (
	"errors"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules/internal/ruletest"
)

// seeds returns the small rules files, each with those of its programs that end for its examples, and the files with mistakes.
func seeds(f *testing.F) (texts []string) {
	for _, section := range verdicts(f) {
		text := mustRead(f, section.file).Text()
		for _, v := range section.verdicts {
			if !strings.HasPrefix(v.outcome, gaveUp) {
				text += "\nexample  seed  \"A seed\"\n  " + v.program + "\n"
			}
		}
		texts = append(texts, text)
	}
	for _, c := range ruletest.Load(f, folder+"/*.cases") {
		texts = append(texts, c.Text)
	}
	return texts
}

func FuzzRulesFile(f *testing.F) {
	ruletest.FuzzTexts(f, seeds(f), func(t *testing.T, text string) {
		file, err := source.Decode(filepath.Join(folder, "fuzzed.rules"), []byte(text))
		if err != nil {
			return
		}
		set, warnings, err := loader.Load(file)
		mistakes, isRefused := errors.AsType[derive.Mistakes](err)
		if err != nil && !isRefused {
			t.Fatal(err)
		}
		for _, problem := range append(warnings, mistakes...) {
			if problem.Message.IsZero() || problem.Found.Span.IsZero() {
				t.Fatalf("a mistake has no message or no place: %s", problem.Message)
			}
		}
		if isRefused {
			return
		}
		var sheet strings.Builder
		if err := errors.Join(render.Text{}.RuleSheet(io.Discard, set, set.Rules), render.LaTeX{}.RuleSheet(&sheet, set, set.Rules), ruletest.OutputFault("latex", sheet.String())); err != nil {
			t.Fatal(err)
		}
		for _, example := range set.Examples {
			ruletest.Survives(t, set, source.New("example", example.Text))
		}
	})
}
