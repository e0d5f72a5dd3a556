package main

// These tests call the library from many goroutines. They are made for the race detector, and
// live here because only a command may import both the languages and the renderers. Each
// shares values that nothing has used yet, so that whatever is made on first use is raced for.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules"
)

type writing func(io.Writer) error

// together does each job twice, all at once, and expects what it then writes alone.
func together(t *testing.T, jobs map[string]writing) {
	t.Helper()
	const copies = 2
	outputs, start := map[string]*[copies]bytes.Buffer{}, make(chan struct{})
	var running sync.WaitGroup
	for name, job := range jobs {
		outputs[name] = new([copies]bytes.Buffer)
		for i := range copies {
			output := &outputs[name][i]
			running.Go(func() {
				<-start
				if err := job(output); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			})
		}
	}
	close(start)
	running.Wait()
	for name, job := range jobs {
		var alone bytes.Buffer
		if err := job(&alone); err != nil || alone.Len() == 0 {
			t.Errorf("%s wrote %d bytes: %v", name, alone.Len(), err)
		}
		for i := range copies {
			if outputs[name][i].String() != alone.String() {
				t.Errorf("%s differs from what it is alone", name)
			}
		}
	}
}

func surely[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func fileOf(name, text string) *source.File { return surely(source.Decode(name, []byte(text))) }

func checking(set *derive.RuleSet, file *source.File) writing {
	return func(w io.Writer) error {
		d, err := set.Check(file)
		if err != nil {
			return err
		}
		return errors.Join(derive.Verify(d), render.JSONReport(w, d, derive.English))
	}
}

// eachExample takes the first of each verdict in each language, since the race detector is slow.
func eachExample(t *testing.T, test func(*testing.T, *derive.Derivation)) {
	for _, set := range rules.All() {
		seen := map[derive.Verdict]bool{}
		for _, example := range set.Examples {
			check := func() *derive.Derivation { return surely(set.Check(fileOf(example.Name, example.Text))) }
			if verdict := check().Verdict(); !seen[verdict] {
				seen[verdict] = true
				t.Run(example.Name, func(t *testing.T) { test(t, check()) })
			}
		}
	}
}

func TestConcurrentChecksShareTheRuleSets(t *testing.T) {
	jobs := map[string]writing{}
	for _, set := range rules.All() {
		jobs[set.Name+" as text"] = func(w io.Writer) error { return render.Text{}.RuleSheet(w, set, set.Rules) }
		jobs[set.Name+" as LaTeX"] = func(w io.Writer) error { return render.LaTeX{}.RuleSheet(w, set, set.Rules) }
		jobs[set.Name+" as HTML"] = func(w io.Writer) error { return render.HTML{}.RuleSheet(w, set, set.Rules) }
		for _, example := range set.Examples {
			jobs[example.Name] = checking(set, fileOf(example.Name, example.Text))
			jobs["half of "+example.Name] = checking(set, fileOf(example.Name, strings.ToValidUTF8(example.Text[:len(example.Text)/2], "")))
			nameless := fileOf("program", example.Text)
			jobs["detecting "+example.Name] = func(w io.Writer) error {
				_, err := rules.Detect(nameless)
				_, err = fmt.Fprint(w, err) // some are too short to tell
				return err
			}
		}
	}
	together(t, jobs)
}

func TestConcurrentChecksShareWhatIsGiven(t *testing.T) {
	set := surely(surely(rules.Lookup("ayed")).With(fileOf("given.ayed", "fun one() ret r: nat r := 1 end fun")))
	// What a long loop assigns is remembered between checks.
	loop := "fun f() ret r: nat r := 0 for i := 1 to 9 do " + strings.Repeat("r := r + one() ", 50) + "od end fun"
	together(t, map[string]writing{"a loop": checking(set, fileOf("loop.ayed", loop))})
}

func TestConcurrentChecksOfAFileThatIsReadInPieces(t *testing.T) {
	var text strings.Builder
	for i := 0; text.Len() < 110<<10; i++ {
		fmt.Fprintf(&text, "int f%d(int x) {\n  int y = x + %d;\n  return f0(y);\n}\n", i, i)
	}
	set := surely(rules.Lookup("cpp"))
	together(t, map[string]writing{
		"whole":       checking(set, fileOf("large.cc", text.String())),
		"with a slip": checking(set, fileOf("large.cc", text.String()+"int g( {\n")),
	})
}

func TestConcurrentRenderersShareADerivation(t *testing.T) {
	eachExample(t, func(t *testing.T, d *derive.Derivation) {
		view := surely(d.Select(derive.Selection{}))
		jobs := map[string]writing{
			"the report": func(w io.Writer) error { return errors.Join(derive.Verify(d), render.Text{}.Report(w, d)) },
			"feedback":   func(w io.Writer) error { return render.HTML{}.Feedback(w, "title", render.Grade{}, d, nil) },
			"DOT":        func(w io.Writer) error { return render.DOT(w, d, view, derive.Spanish) },
			"JSON":       func(w io.Writer) error { return render.JSON(w, d, view, derive.English) },
			"a part":     func(w io.Writer) error { return render.Text{}.Tree(w, d, surely(d.Select(derive.Selection{Depth: 3}))) },
		}
		for name, write := range map[string]func(io.Writer, *derive.Derivation, *derive.View) error{
			"a tree": render.Text{}.Tree, "an outline": render.Text{ASCII: true}.Outline, "HTML": render.HTML{}.Derivation, "steps": homework.WriteSteps,
			"LaTeX": render.LaTeX{}.Derivation, "slides": render.LaTeX{Package: render.Bussproofs}.Slides,
			"a worksheet": render.LaTeX{Package: render.Mathpartir, Blank: homework.BlankTypes}.Derivation,
		} {
			jobs[name] = func(w io.Writer) error { return write(w, d, view) }
		}
		together(t, jobs)
	})
}

func TestConcurrentMarkingSharesAnExercise(t *testing.T) {
	eachExample(t, func(t *testing.T, d *derive.Derivation) {
		if d.Verdict() == derive.Malformed {
			return
		}
		var solution strings.Builder
		if err := surely(homework.New(d, derive.Selection{})).Write(&solution, homework.NoBlank, derive.English); err != nil {
			t.Fatal(err)
		}
		exercise := surely(homework.New(d, derive.Selection{}))
		jobs := map[string]writing{"the hand-out": func(w io.Writer) error { return exercise.Write(w, homework.BlankTypes, derive.Spanish) }}
		for name, text := range map[string]string{"right": solution.String(), "wrong": strings.ReplaceAll(solution.String(), "int", "bool")} {
			answer := fileOf("answer.steps", text)
			jobs[name] = func(w io.Writer) error {
				marking := exercise.Mark(answer)
				return errors.Join(render.Text{}.Marking(w, marking), render.JSONMarking(w, marking, derive.English))
			}
		}
		together(t, jobs)
	})
}
