// Package ruletest has the tests that every rule set takes: annotated cases, coverage of
// the rules, and mutation of trees. Each tree that it makes goes through the verifier.
package ruletest

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

// A Case is a program with what is expected of it. docs/architecture.md gives the format.
type Case struct {
	Name, Text    string
	uses, without []string
	expected      []expectation
}

type expectation struct {
	at            source.Position
	isWarning     bool
	rule          string
	message, hint string
}

var (
	caseHeader = regexp.MustCompile(`^=== (\S+)(?: uses (\S+))?(?: without (\S+))?$`)
	annotation = regexp.MustCompile(`^( *)\^ (warning )?(\S+) ?(.*?)(?: ?help: (.*))?$`)
)

// Load reads the cases of every file that matches a pattern.
func Load(t testing.TB, pattern string) []Case {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no case files match %s: %v", pattern, err)
	}
	var cases []Case
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		cases = append(cases, parse(t, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), string(data))...)
	}
	return cases
}

func parse(t testing.TB, file, text string) []Case {
	t.Helper()
	isComma := func(r rune) bool { return r == ',' }
	var cases []Case
	for line := range strings.Lines(text) {
		bare, last := strings.TrimSuffix(line, "\n"), len(cases)-1
		header, note := caseHeader.FindStringSubmatch(bare), annotation.FindStringSubmatch(bare)
		switch {
		case header != nil:
			cases = append(cases, Case{Name: file + "/" + header[1], uses: strings.FieldsFunc(header[2], isComma), without: strings.FieldsFunc(header[3], isComma)})
		case strings.HasPrefix(line, "==="):
			t.Fatalf("%s: malformed header %q", file, bare)
		case last < 0: // the file's own description
		case note != nil:
			at := source.Position{Line: strings.Count(cases[last].Text, "\n"), Column: len(note[1]) + 1}
			cases[last].expected = append(cases[last].expected, expectation{at, note[2] != "", note[3], note[4], note[5]})
		default:
			cases[last].Text += line
		}
	}
	return cases
}

// A Failer is a test, or one run of a property.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Check derives a program, and fails the test unless the tree passes the verifier.
func Check(t Failer, set *derive.RuleSet, text string) *derive.Derivation {
	t.Helper()
	derivation, err := set.Check(source.New(caseName(text), text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	verify(t, derivation)
	return derivation
}

func verify(t Failer, d *derive.Derivation) {
	t.Helper()
	if err := derive.Verify(d); err != nil {
		t.Fatalf("%v\n%s", err, d.File.Text())
	}
	if (d.Verdict() == derive.Accepted) != (len(d.Root.Errors()) == 0) {
		t.Fatalf("the verdict is %s, with %d errors\n%s", d.Verdict(), len(d.Root.Errors()), d.File.Text())
	}
}

// caseName makes notes of a case that starts with a Markdown fence.
func caseName(text string) string {
	if strings.HasPrefix(text, "```") {
		return "case.md"
	}
	return "case"
}

// Expect checks that some diagnostics are just those that the case is annotated with.
func (c Case) Expect(t *testing.T, diagnostics []derive.Diagnostic) {
	t.Helper()
	if !slices.EqualFunc(c.expected, diagnostics, expectation.matches) {
		t.Errorf("expected %+v, and got:", c.expected)
		for _, d := range diagnostics {
			t.Errorf("  %s %s %s; help: %s", d.Found.Span.Position(), d.Blamed().Name, d.Message, d.Hint)
		}
	}
	for _, d := range diagnostics {
		if d.Message.In(derive.Spanish) == d.Message.In(derive.English) {
			t.Errorf("not translated: %s", d.Message)
		}
		if len(d.Demands) > 0 && d.Node.Needs(d.Demands[0]).IsZero() {
			t.Errorf("%s does not say what it needs", d.Node.Rule.Name)
		}
	}
}

// Run checks a case's diagnostics, and the rules that its tree uses.
func (c Case) Run(t *testing.T, set *derive.RuleSet) {
	t.Helper()
	root := Check(t, set, c.Text).Root
	c.Expect(t, root.Diagnostics())
	used := map[string]bool{}
	for node := range root.All() {
		used[node.Rule.Name] = true
	}
	for _, name := range slices.Concat(c.uses, c.without) {
		if wanted := slices.Contains(c.uses, name); set.Rule(name) == nil || used[name] != wanted {
			t.Errorf("%s: used is %t, and should be %t", name, used[name], wanted)
		}
	}
}

func (e expectation) matches(d derive.Diagnostic) bool {
	hint := cmp.Or(d.Hint.In(derive.English), "(none)")
	return e.at == d.Found.Span.Position() && e.rule == d.Blamed().Name && e.isWarning == (d.Kind == derive.Warning) &&
		strings.Contains(d.Message.In(derive.English), e.message) && strings.Contains(hint, e.hint)
}
