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

func mustRead(t testing.TB, name string) *source.File {
	t.Helper()
	file, err := read(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func load(t testing.TB, name string) *derive.RuleSet {
	t.Helper()
	set, warnings, err := loader.Load(mustRead(t, name))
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
		return gaveUp + err.Error()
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

const gaveUp = "gives up "

type verdict struct{ program, outcome string }

func (v verdict) allows(outcome string) bool {
	if strings.HasPrefix(outcome, gaveUp) {
		reason, isExpected := strings.CutPrefix(v.outcome, gaveUp)
		return isExpected && strings.Contains(outcome, reason)
	}
	return outcome == v.outcome || v.outcome == "holds" && strings.HasPrefix(outcome, "gives")
}

type section struct {
	file     string
	verdicts []verdict
}

func verdicts(t testing.TB) (sections []section) {
	for _, text := range strings.Split(mustRead(t, "verdicts.txt").Text(), "\n=== ")[1:] {
		lines := strings.Split(strings.TrimSpace(text), "\n")
		next := section{file: lines[0]}
		for _, line := range lines[1:] {
			program, outcome, _ := strings.Cut(line, " ## ")
			next.verdicts = append(next.verdicts, verdict{program, outcome})
		}
		sections = append(sections, next)
	}
	return sections
}

func TestVerdicts(t *testing.T) {
	for _, section := range verdicts(t) {
		set := load(t, section.file)
		for _, v := range section.verdicts {
			t.Run(set.Name+"/"+v.program, func(t *testing.T) {
				if got := outcome(t, set, v.program); !v.allows(got) {
					t.Errorf("it %s, and the file says that it %s", got, v.outcome)
				}
			})
		}
	}
}

func TestAFailureSaysWhatIsNearest(t *testing.T) {
	for _, c := range []struct{ file, program, words string }{
		{"calls.rules", "fun (total:Int) totl", "`totl` is not in the context did you mean `total`?"},
		{"sums.rules", "inl 0 as Nat", "T-Inl does not fit"},
	} {
		problem := ruletest.Check(t, load(t, c.file), c.program).Root.Errors()[0]
		if got := problem.Message.Error() + " " + problem.Hint.Error(); !strings.Contains(got, c.words) {
			t.Errorf("%s: %s", c.program, got)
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
