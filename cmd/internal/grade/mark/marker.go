// Package mark gives one submission its points.
package mark

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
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
	Status   Status   // of the first problem
	SetAside []string // the given names that the program declares differently or again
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
	typ       *derive.Requirement // of the whole program
	exercises []exercise
}

// New reads the signatures and the files of an assignment. Any mistake in them is an error.
func New(registry rules.Registry, a *assignment.Assignment, locale derive.Locale) (m *Marker, err error) {
	m = &Marker{assignment: a, locale: locale, options: engine.Options{Registry: registry, Language: a.Language}}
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

func (m *Marker) readSignatures() (err error) {
	if m.set, err = m.options.Registry.Lookup(m.assignment.Language); err != nil {
		return err
	}
	if m.set, err = m.options.WithGiven(m.set); err != nil {
		return err
	}
	language, hasMethods := derive.Verbatim(m.set.Name), m.set.With != nil
	if !hasMethods && m.assignment.Methods != nil {
		return derive.Say("{0} has no methods; give [program] a `type`", "{0} no tiene métodos; dale un `type` a [program]", language)
	}
	for _, method := range m.assignment.Methods {
		required, err := m.require(method.Signature)
		if err != nil {
			return err
		}
		if m.isRequired(required.Name) {
			return derive.Say("`{0}` is required twice", "`{0}` se pide dos veces", derive.Verbatim(required.Name))
		}
		m.methods, m.set = append(m.methods, required), required.Assumed
	}
	switch program := m.assignment.Program; {
	case program == nil || program.Type == "":
	case hasMethods:
		return derive.Say("a program in {0} has no type; require a [[method]] instead", "un programa en {0} no tiene tipo; pide un [[method]] en su lugar", language)
	default:
		m.typ, err = m.require(program.Type)
	}
	return err
}

func (m *Marker) require(signature string) (*derive.Requirement, error) {
	required, err := m.set.Require(source.New("<signature>", signature))
	if err != nil {
		return nil, derive.Say("in the signature `{0}`: {1}", "en la signatura `{0}`: {1}", derive.Verbatim(strings.TrimSpace(signature)), derive.MessageOf(err))
	}
	return required, nil
}

func (m *Marker) isRequired(name string) bool {
	return slices.ContainsFunc(m.methods, func(r *derive.Requirement) bool { return r.Name == name })
}

// Blank returns the result of a student who has earned nothing yet.
func (m *Marker) Blank() Result {
	result := Result{Status: Marked}
	add := func(name, asked string, points float64) {
		result.Parts = append(result.Parts, render.Part{Name: name, Asked: strings.TrimSpace(asked), Possible: points})
	}
	for i, method := range m.assignment.Methods {
		add(m.methods[i].Name, method.Signature, method.Points)
	}
	if program := m.assignment.Program; program != nil {
		add(m.say(derive.Say("whole program", "programa completo")), program.Type, program.Points)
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
		return render.HTML{Locale: m.locale}.Feedback(w, m.assignment.Title, result.Grade, shown, written)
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
