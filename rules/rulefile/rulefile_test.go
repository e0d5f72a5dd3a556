package rulefile_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/ruletest"
	"derivo/rules/rulefile"
	"derivo/rules/systems"
)

const folder = "../../testdata/rulefiles"

func read(path string) (*source.File, error) {
	text, err := os.ReadFile(path)
	return source.New(path, string(text)), err
}

var loader = rulefile.Loader{System: systems.Source, File: func(from *source.File, path string) (*source.File, error) {
	return read(filepath.Join(filepath.Dir(from.Name()), path))
}}

func load(t testing.TB, name string) *derive.RuleSet {
	t.Helper()
	file, err := read(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	set, warnings, err := loader.Load(file)
	if err != nil || len(warnings) > 0 {
		t.Fatalf("%s: %v %v", name, err, warnings)
	}
	return set
}

// problems returns the errors of a rules file, or else its warnings.
func problems(text string) []derive.Diagnostic {
	_, warnings, err := loader.Load(source.New(filepath.Join(folder, "case.rules"), text))
	if mistakes, isRefused := errors.AsType[derive.Mistakes](err); isRefused {
		return mistakes
	}
	return warnings
}

func TestMistakes(t *testing.T) {
	for _, c := range ruletest.Load(t, folder+"/*.cases") {
		t.Run(c.Name, func(t *testing.T) { c.Expect(t, problems(c.Text)) })
	}
}

func TestLimitsOnAFile(t *testing.T) {
	repeated := func(count int, format string) string {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, format, string([]rune{'a' + rune(i%26), 'a' + rune(i/26%26), 'a' + rune(i/676)}))
		}
		return text.String()
	}
	for text, limit := range map[string]string{
		strings.Repeat("# a comment\n", 30_000):                       "size",
		"system s\nsyntax\n" + repeated(65, " %s ::= leaf\n"):         "sorts",
		"system s\nsyntax\n t ::= leaf\n" + repeated(1001, " | %s\n"): "alternatives",
	} {
		if found := problems(text); len(found) != 1 || !strings.Contains(found[0].Message.Error(), "the limit on") || !strings.Contains(found[0].Message.Error(), limit) {
			t.Errorf("the limit on %s is not named: %v", limit, derive.Mistakes(found))
		}
	}
	endless := rulefile.Loader{File: func(from *source.File, path string) (*source.File, error) {
		return source.New(path, from.Text()+"\n"), nil
	}}
	if _, _, err := endless.Load(source.New("first", "system s\nextends \"next\"")); err == nil || !strings.Contains(err.Error(), "the limit on files") {
		t.Errorf("files that never end give %v", err)
	}
}

// outcome is in the words of verdicts.txt.
func outcome(t *testing.T, set *derive.RuleSet, program string) string {
	d, err := set.Check(source.New("program", program))
	if errors.As(err, &derive.GaveUp{}) {
		return "gives up " + err.Error()
	}
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatal(err)
	}
	ruletest.Survives(t, set, d.File)
	var blamed []string
	for _, problem := range d.Root.Errors() {
		blamed = append(blamed, problem.Blamed().Name)
	}
	if blamed != nil {
		return "fails " + strings.Join(blamed, ",")
	}
	return "gives " + set.Calculus.Result(d.Root)
}

func TestVerdicts(t *testing.T) {
	file, err := read(folder + "/verdicts.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range strings.Split(file.Text(), "\n=== ")[1:] {
		lines := strings.Split(strings.TrimSpace(section), "\n")
		set := load(t, lines[0])
		for _, line := range lines[1:] {
			program, want, _ := strings.Cut(line, " ## ")
			t.Run(set.Name+"/"+program, func(t *testing.T) {
				got := outcome(t, set, program)
				reason, isLimit := strings.CutPrefix(want, "gives up ")
				gaveUp := strings.HasPrefix(got, "gives up ")
				isRight := got == want || isLimit && gaveUp && strings.Contains(got, reason) || want == "holds" && !gaveUp && strings.HasPrefix(got, "gives")
				if !isRight {
					t.Errorf("it %s, and the file says that it %s", got, want)
				}
			})
		}
	}
}

func TestASearchCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := load(t, "endless.rules").CheckContext(ctx, source.New("program", "40 branches 1")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
