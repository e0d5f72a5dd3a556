package ddlang

import (
	"flag"
	"io"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/ruletest"
)

// TestMain fixes the seed, so that a run can be repeated. -rapid.seed and -rapid.checks still override it.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "2020", "rapid.checks": "500"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	os.Exit(m.Run())
}

func TestWellTypedProgramsAreAccepted(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{t: t}
		text, _ := g.fill(g.program(), -1)
		if errors := ruletest.Check(t, DD(), text).Root.Errors(); len(errors) > 0 {
			t.Fatalf("%s: %s\n%s", errors[0].Found.Span.Position(), errors[0].Message, text)
		}
	})
}

func TestAPlantedMistakeIsBlamedAtItsPlace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{t: t}
		around := g.program()
		planted := rapid.IntRange(0, len(g.sites)-1).Draw(t, "site")
		text, offset := g.fill(around, planted)
		errors := ruletest.Check(t, DD(), text).Root.Errors()
		if len(errors) != 1 {
			t.Fatalf("%d errors for %+v\n%s", len(errors), g.sites[planted], text)
		}
		if e := errors[0]; e.Blamed().Name != g.sites[planted].rule || e.Found.Span.Start() != offset {
			t.Fatalf("%s at %s, for %+v\n%s", e.Blamed().Name, e.Found.Span.Position(), g.sites[planted], text)
		}
	})
}

// However a program is mangled, its tree is a true account, and can be shown.
func TestMangledProgramsGetVerifiedTrees(t *testing.T) {
	cases, word := ruletest.Load(t, caseFiles), regexp.MustCompile(`\w+|\s+|:=|\.\.|'.'|.`)
	rapid.Check(t, func(t *rapid.T) {
		words := word.FindAllString(cases[rapid.IntRange(0, len(cases)-1).Draw(t, "case")].Text, -1)
		for range rapid.IntRange(1, 4).Draw(t, "changes") {
			at, other := rapid.IntRange(0, len(words)-1).Draw(t, "at"), rapid.SampledFrom(words).Draw(t, "other")
			switch rapid.IntRange(0, 3).Draw(t, "change") {
			case 0:
				words[at] = " "
			case 1:
				words = slices.Insert(words, at, " "+other+" ")
			default:
				words[at] = other
			}
		}
		d := ruletest.Check(t, DD(), strings.Join(words, ""))
		view, err := d.Select(derive.Selection{})
		if err == nil {
			err = render.Text{}.Tree(io.Discard, d, view)
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}

func TestNestingHasALimit(t *testing.T) {
	for name, value := range map[string]func(depth int) string{
		"parentheses": func(depth int) string { return strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth) },
		"a sum":       func(depth int) string { return "1" + strings.Repeat(" + 1", depth) },
		"signs":       func(depth int) string { return strings.Repeat("- ", depth) + "1" },
	} {
		program := func(depth int) string { return "fun f() ret r: int\n r := " + value(depth) + "\nend fun" }
		if d := ruletest.Check(t, DD(), program(syntax.MaxNesting/2)); d.Verdict() != derive.Accepted {
			t.Errorf("%s within the limit: %s", name, d.Verdict())
		}
		if _, err := DD().Check(source.New("deep", program(syntax.MaxNesting))); err == nil || !strings.Contains(err.Error(), "line 2 passes the limit on nesting") {
			t.Errorf("%s past the limit: %v", name, err)
		}
	}
}
