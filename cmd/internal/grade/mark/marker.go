// Package mark gives one submission its points.
package mark

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules"
)

// A Status says in a word whether a submission could be marked. It is the same in every locale.
type Status string

// The statuses, as grades.csv spells them.
const (
	Marked      Status = "marked"
	NoFile      Status = "no-file"
	Empty       Status = "empty"
	NotText     Status = "not-text"
	TooLarge    Status = "too-large"
	Misnamed    Status = "misnamed"
	Ambiguous   Status = "several-files"
	Link        Status = "link"
	Unreadable  Status = "unreadable"
	TooSlow     Status = "too-slow"
	OutOfMemory Status = "out-of-memory"
	Crashed     Status = "crashed"
)

// A Result is a grade, with what only the instructor's files need.
type Result struct {
	render.Grade
	System   submission.System // that the submission came from
	Status   Status            // of the first problem
	SetAside []string          // the given names that the program declares differently or again
}

// A Marker marks by one assignment.
type Marker struct {
	assignment *assignment.Assignment
	locale     derive.Locale
	options    engine.Options // the assignment's language and given files
	// set checks the students' programs. It takes as given both the assignment's files and the
	// required signatures. It is nil if each file tells its own language.
	set       *derive.RuleSet
	methods   []*derive.Requirement
	positions map[string]int      // of each method in that list, by its name
	typ       *derive.Requirement // of the whole program
	exercises []exercise
}

// New reads the signatures and the files of an assignment. Any mistake in them is an error.
func New(registry rules.Registry, a *assignment.Assignment, locale derive.Locale) (m *Marker, err error) {
	if registry, err = a.Registry(registry); err != nil {
		return nil, err
	}
	m = &Marker{assignment: a, locale: locale, options: engine.Options{Registry: registry, Language: a.Language, Goal: a.Goal}}
	if len(a.Given) > 0 {
		m.options.Given = m.givenFiles
	}
	if a.Language != "" && m.wantsProgram() {
		if err := m.readSignatures(); err != nil {
			return nil, err
		}
	}
	for _, derivation := range a.Derivations {
		exercise, err := m.newExercise(derivation)
		if err != nil {
			return nil, err
		}
		m.exercises = append(m.exercises, exercise)
	}
	return m, nil
}

// Registry returns the rule sets that the marks may name, with that of the assignment's rules file.
func (m *Marker) Registry() rules.Registry { return m.options.Registry }

func (m *Marker) wantsProgram() bool {
	return m.assignment.Program != nil || m.assignment.Methods != nil
}

// say words a message, and shortens it if it is very long, as it can be when it quotes a student's name or type.
func (m *Marker) say(message derive.Message) string {
	const longest = 1000 // bytes
	text := message.In(m.locale)
	if len(text) > longest {
		return strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return text
}

func (m *Marker) givenFiles() (files []*source.File, _ error) {
	for _, name := range m.assignment.Given {
		files = append(files, m.assignment.Source(name))
	}
	return files, nil
}

// WholeProgram is the name of the part that [program] gives points for.
func WholeProgram() derive.Message { return derive.Say("whole program", "programa completo") }

// Blank returns the result of a student who has earned nothing yet.
func (m *Marker) Blank() Result {
	result := Result{Status: Marked}
	result.IsWrittenOnly, result.IsTested = !m.wantsProgram(), m.assignment.HasTests()
	add := func(name, asked string, points float64) {
		result.Parts = append(result.Parts, render.Part{Name: name, Asked: strings.TrimSpace(asked), Possible: points})
	}
	for i, method := range m.assignment.Methods {
		add(m.methods[i].Name, method.Signature, method.Points)
	}
	if program := m.assignment.Program; program != nil {
		add(m.say(WholeProgram()), program.Type, program.Points)
	}
	for i, derivation := range m.assignment.Derivations {
		add(derivation.Answer, m.exercises[i].asked, derivation.Points)
	}
	return result
}

// Refuse records why something could not be marked.
func (m *Marker) Refuse(result *Result, status Status, reason derive.Message) {
	if result.Problems = append(result.Problems, m.say(reason)); result.Status == Marked {
		result.Status = status
	}
}

// LookAt lists a submission to be looked at by hand. It keeps its points and its status.
func (m *Marker) LookAt(result *Result, reason derive.Message) {
	result.Doubts = append(result.Doubts, m.say(reason))
}

// Mark returns the marks, and a function that writes the page that explains them.
func (m *Marker) Mark(work Work) (Result, func(io.Writer) error) {
	result := work.Result
	result.Parts = slices.Clone(result.Parts)
	var shown *derive.Derivation
	var written *source.File
	if work.Program.Name != "" {
		written = work.Program.file()
		shown = m.markProgram(&result, written)
	}
	for i, answer := range work.Answers {
		if answer.Name != "" {
			m.markAnswer(&result, &result.Parts[len(result.Parts)-len(work.Answers)+i], m.exercises[i], answer.file())
		}
	}
	return result, func(w io.Writer) error {
		return render.HTML{Locale: m.locale}.Report(w, m.assignment.Title, result.Grade, shown, written, m.options.Registry)
	}
}

// loss returns a reason for losing points. It quotes the line that the span is on or, if that is
// long, only the part around the span.
func (m *Marker) loss(rule string, at source.Span, message derive.Message) render.Loss {
	const context = 100 // bytes
	loss := render.Loss{Rule: rule, Line: at.Line(), Message: m.say(message)}
	if !at.IsZero() {
		line := at.File().Line(at.Line())
		loss.Text = strings.ToValidUTF8(at.File().Span(max(line.Start(), at.Start()-context), min(line.End(), at.Start()+context)).Text(), "")
	}
	return loss
}

// lose records why a part lost its points. It keeps the first few reasons by line, and counts the rest.
func (m *Marker) lose(part *render.Part, losses []render.Loss) {
	const most = 10
	slices.SortStableFunc(losses, func(a, b render.Loss) int { return cmp.Compare(a.Line, b.Line) })
	if part.Losses = losses[:min(len(losses), most)]; len(losses) > most {
		part.Notes = append(part.Notes, m.say(derive.Say("And {0} more.", "Y {0} más.", derive.Number(len(losses)-most))))
	}
}
