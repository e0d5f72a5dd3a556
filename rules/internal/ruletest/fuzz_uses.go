package ruletest

// This file lists what is done with a tree once it is made.

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
)

// A use writes something of a derivation. Its error may also be that the result is wrong.
type use struct {
	name  string
	write func(io.Writer, job) error
}

// A job is a part of a derivation, and the options to show it with.
type job struct {
	d         *derive.Derivation
	selection derive.Selection
	view      *derive.View
	locale    derive.Locale
	text      render.Text
	latex     render.LaTeX
}

func (j job) isExercise() bool {
	return j.d.Verdict() != derive.Malformed && j.view.Node.Rule != derive.Untried
}

var ownSteps = use{"steps", steps}

var uses = []use{
	{"tree", func(w io.Writer, j job) error { return j.text.Tree(w, j.d, j.view) }},
	{"outline", func(w io.Writer, j job) error { return j.text.Outline(w, j.d, j.view) }},
	{"report", func(w io.Writer, j job) error { return j.text.Report(w, j.d) }},
	{"latex", func(w io.Writer, j job) error { return j.latex.Derivation(w, j.d, j.view) }},
	{"latex slides", func(w io.Writer, j job) error { return j.latex.Slides(w, j.d, j.view) }},
	{"dot", func(w io.Writer, j job) error { return render.DOT(w, j.d, j.view, j.locale) }},
	{"html", func(w io.Writer, j job) error { return render.HTML{Locale: j.locale}.Derivation(w, j.d, j.view) }},
	{"json", func(w io.Writer, j job) error { return render.JSON(w, j.d, j.view, j.locale) }},
	{"json report", func(w io.Writer, j job) error { return render.JSONReport(w, j.d, j.locale) }},
	ownSteps,
	{"hand-out", handOut},
	{"grading", grading},
}

func newJob(d *derive.Derivation, selection derive.Selection, choices *rand.Rand) job {
	view, err := d.Select(selection)
	if err != nil { // nothing is at that place
		selection.At = source.Position{}
		view = selection.Of(d.Root)
	}
	locale := oneOf(choices, []derive.Locale{derive.English, derive.Spanish})
	return job{
		d: d, selection: selection, view: view, locale: locale,
		text: render.Text{Locale: locale, Width: render.MinWidth + choices.IntN(90), ASCII: choices.IntN(4) == 0},
		latex: render.LaTeX{
			Locale: locale, PageWidth: float64(render.MinPageWidth + choices.IntN(400)),
			Package: oneOf(choices, []render.ProofPackage{render.Ebproof, render.Bussproofs, render.Mathpartir}),
			Blank:   oneOf(choices, []homework.Blank{homework.NoBlank, homework.NoBlank, homework.BlankRules, homework.BlankTypes, homework.BlankSteps}),
		},
	}
}

func (u use) try(t *testing.T, d *derive.Derivation, selection derive.Selection) {
	t.Helper()
	var out strings.Builder
	j := newJob(d, selection, choicesFor(u.name+d.File.Text()))
	err := u.write(&out, j)
	if err == nil {
		err = OutputFault(u.name, out.String())
	}
	if err != nil {
		t.Fatalf("%s of %+v: %v\n%s", u.name, j.selection, err, &out)
	}
}

var latexEscape = regexp.MustCompile(`\\.|%.*`)

// OutputFault returns what is wrong with an output, whose name starts with that of its format.
func OutputFault(name, output string) error {
	switch format, _, _ := strings.Cut(name, " "); {
	case !utf8.ValidString(output):
		return errors.New("the output is not UTF-8")
	case strings.ContainsRune(output, '\x1b'):
		return errors.New("the output has an escape for the terminal")
	case format == "json" && !json.Valid([]byte(output)):
		return errors.New("the output is not JSON")
	case format == "latex":
		if bare := latexEscape.ReplaceAllString(output, ""); strings.Count(bare, "{") != strings.Count(bare, "}") || strings.Count(bare, "$")%2 != 0 {
			return errors.New("a group or a formula is left open")
		}
	}
	return nil
}

// steps fails unless the export gets full marks from its own exercise.
func steps(w io.Writer, j job) error {
	var solution strings.Builder
	if err := homework.WriteSteps(io.MultiWriter(w, &solution), j.d, j.view); err != nil || !j.isExercise() {
		return err
	}
	exercise, err := homework.New(j.d, j.selection)
	if err != nil {
		return err
	}
	return lostMarks(exercise, solution.String())
}

func handOut(w io.Writer, j job) error {
	if !j.isExercise() {
		return nil
	}
	exercise, err := homework.New(j.d, j.selection)
	if err != nil {
		return err
	}
	var text strings.Builder
	if err := exercise.Write(&text, j.latex.Blank, j.locale); err != nil {
		return err
	}
	return j.text.Marking(w, exercise.Mark(source.New("answer.steps", text.String())))
}

// grading reads the file in the other ways that an assignment can. Each may refuse it.
func grading(_ io.Writer, j job) error {
	set, file := j.d.RuleSet, j.d.File
	definitions := set.Definitions(j.d.Root)
	for _, definition := range definitions {
		if !file.Span(0, len(file.Text())).Contains(definition.Span) {
			return fmt.Errorf("the definition of %q is not in the file", definition.Name)
		}
		if set.Outline == nil {
			continue
		}
		outline := set.Outline(definition)
		for _, use := range slices.Concat(outline.HeaderUses, outline.BodyUses) {
			if use.Name == nil {
				return fmt.Errorf("the definition of %q uses something with no name", definition.Name)
			}
		}
	}
	if required, err := set.Require(file); err == nil {
		for _, definition := range definitions {
			if definition.Signature != nil {
				required.MetBy(definition)
			}
		}
	}
	if set.With == nil {
		return nil
	}
	if with, err := set.With(file); err == nil {
		if again, err := with.Check(file); err == nil {
			return derive.Verify(again)
		}
	}
	return nil
}
