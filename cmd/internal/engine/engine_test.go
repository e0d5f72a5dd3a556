package engine

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules"
	"derivo/rules/ddlang"
)

const program = "fun one() ret r: int\n  r := 1\nend fun\n"

func TestARuleSetThatJoinsTheRegistryIsFound(t *testing.T) {
	// No built-in rule set takes this text for its own.
	const unclaimed = "toy!"
	toy := *ddlang.DD()
	toy.Name, toy.Endings = "toy", []string{".toy"}
	toy.Recognizes = func(file *source.File) bool { return file.Text() == unclaimed }
	for _, c := range []struct{ by, language, name, text string }{
		{"name", "TOY", "one.dd", program},
		{"ending", "", "one.toy", program},
		{"content", "", "one", unclaimed},
	} {
		options := Options{Registry: append(rules.All(), &toy), Language: c.language}
		if d, err := options.Check(c.name, []byte(c.text)); err != nil || d.RuleSet != &toy {
			t.Errorf("it is not found by its %s: %v", c.by, err)
		}
	}
	_, err := Options{Registry: rules.Registry{&toy}, Language: "dd"}.Check("one.dd", []byte(program))
	if err == nil || !strings.HasSuffix(err.Error(), "the languages are: toy") {
		t.Errorf("a rule set that is not in the registry gives %v", err)
	}
}

func TestGivenFilesAreReadOnlyIfTheRuleSetCanUseThem(t *testing.T) {
	reads := 0
	options := Options{Registry: rules.All(), Given: func() ([]*source.File, error) {
		reads++
		return []*source.File{source.New("one.dd", program)}, nil
	}}
	_, err := options.Check("one.eopl", []byte("1"))
	if !errors.Is(err, NoDeclarationsError{"eopl"}) || !strings.HasPrefix(derive.MessageOf(err).In(derive.Spanish), "eopl no tiene") || reads != 0 {
		t.Errorf("got %v, after %d reads", err, reads)
	}
	d, err := options.Check("two.dd", []byte("fun two() ret r: int r := one() + 1 end fun"))
	if err != nil || d.Verdict() != derive.Accepted || reads != 1 {
		t.Errorf("a program that uses what is given is not accepted: %v, after %d reads", err, reads)
	}
}

func TestAJobWritesItsOutputOrTheSourceForItsTool(t *testing.T) {
	d, err := Options{Registry: rules.All()}.Check("one.dd", []byte(program))
	if err != nil {
		t.Fatal(err)
	}
	view, err := d.Select(derive.Selection{})
	if err != nil {
		t.Fatal(err)
	}
	untried := slices.DeleteFunc(slices.Clone(Formats), Format.IsTranslation)
	for _, c := range []struct {
		job  Job
		tool Tool
		want string
	}{
		{Job{Format: LaTeX}, NoTool, `\documentclass{article}`},
		{Job{Format: LaTeX, Path: "tree.PDF"}, PDFLaTeX, `\documentclass{article}`},
		{Job{Format: PDF}, PDFLaTeX, `\documentclass{article}`},
		{Job{Format: Beamer}, NoTool, "{beamer}"},
		{Job{Format: Beamer, Path: "slides.pdf"}, PDFLaTeX, "{beamer}"},
		{Job{Format: DOT}, NoTool, "digraph"},
		{Job{Format: SVG}, Graphviz, "digraph"},
		{Job{Format: PNG}, Graphviz, "digraph"},
		{Job{Format: SVG, HasBars: true}, NoTool, "<svg"},
		{Job{Format: PNG, HasBars: true}, NoTool, "\x89PNG"},
		{Job{Format: HTML, Path: "page.pdf"}, NoTool, "</html>"},
		{Job{Format: HTML, LaTeX: render.LaTeX{Fragment: true}}, NoTool, "derivo-fragment"},
		{Job{Format: Markdown}, NoTool, `\begin{prooftree}`},
		{Job{Format: Typst}, NoTool, "#set page("},
		{Job{Format: JSON}, NoTool, `"B-Assign"`},
		{Job{Format: Steps}, NoTool, "B-Assign"},
	} {
		untried = slices.DeleteFunc(untried, func(format Format) bool { return format == c.job.Format })
		var output bytes.Buffer
		if err := c.job.Write(&output, d, view); err != nil || c.job.Tool() != c.tool || !strings.Contains(output.String(), c.want) {
			t.Errorf("%+v needs tool %d, and writes %.200q (%v)", c.job, c.job.Tool(), &output, err)
		}
	}
	if len(untried) > 0 {
		t.Errorf("these formats have no case: %v", untried)
	}
	if err := (Job{Format: "gif"}).Write(new(bytes.Buffer), d, view); err == nil {
		t.Error("an unknown format is not refused")
	}
}

func TestOnlyARuleSetWithATranslationIsWrittenAsLisp(t *testing.T) {
	options, job := Options{Registry: rules.All()}, Job{Format: FormatOf("one.lisp")}
	for _, c := range []struct{ name, text, want, refusal string }{
		{"one.eslai", "(defun one () 1)", "(defun one ()", "<nil>"},
		{"one.dd", program, "one.dd: a program in dd cannot be written as Lisp", "a program in dd cannot be written as Lisp; that format is for eslai"},
	} {
		d, err := options.Check(c.name, []byte(c.text))
		if err != nil {
			t.Fatal(err)
		}
		var output bytes.Buffer
		if err := job.Write(&output, d, nil); !strings.Contains(fmt.Sprint(&output, err), c.want) {
			t.Errorf("%s gives %q and %v", c.name, &output, err)
		}
		if err := options.CheckFormat(Lisp, d.RuleSet); fmt.Sprint(err) != c.refusal {
			t.Errorf("the check of %s gives %v", c.name, err)
		}
	}
}

// goForWasm runs the go command as for a browser, and returns what it prints.
func goForWasm(t *testing.T, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &complaints
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &complaints)
	}
	return string(output)
}

func TestTheEngineBuildsForWebAssembly(t *testing.T) { goForWasm(t, "build", ".") }

// Package os builds for WebAssembly too, and fails only when it is used, so a build proves too little.
func TestTheEngineReachesNoFileAndNoProcess(t *testing.T) {
	forbidden := []string{"os", "os/exec", "io/ioutil", "syscall"}
	var packages []string
	for line := range strings.Lines(goForWasm(t, "list", "-deps", "-f", `{{.ImportPath}} {{join .Imports " "}}`, ".")) {
		words := strings.Fields(line)
		name, imports := words[0], words[1:]
		packages = append(packages, name)
		for _, imported := range imports {
			// Other modules and the standard library may import os, as fmt does, but none may start a process.
			isOurs := strings.HasPrefix(name, "derivo/")
			if imported == "os/exec" || isOurs && slices.Contains(forbidden, imported) {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
	if !slices.Contains(packages, "derivo/render") {
		t.Errorf("the list of dependencies is incomplete: %v", packages)
	}
}
