package homework

// This file reads an answer as a draft. The text is all the state that a draft has, so its marks are those of
// any other answer, and to undo a change is to go back to the text before it.

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// A Draft is an answer that is built one step at a time. It is for one goroutine. Each change renews its
// fields, and lays the answer out with indents.
type Draft struct {
	// Marking has the answer's text, as well as its mark.
	Marking *Marking
	// Steps has each step before its premises.
	Steps []DraftStep
	// Contexts has the definitions of the names of contexts.
	Contexts []DraftContext

	exercise    *Exercise
	assistant   assistant
	trees       []*steps.Line
	below       map[*steps.Line]*steps.Line
	definitions map[string]string
	comments    []string
	lineCount   int // of the steps that are written
}

// A DraftStep is a line of a draft, with the verdict on it.
type DraftStep struct {
	Judgment DraftText
	Rule     string // "" if it is left open
	Fails    bool
	// Term is the judgment as it is read, with [derive.Unknown] for each hole, or for all of it if it cannot be.
	Term *derive.Term
	// Below is the index of the step that it is a premise of, or -1. Depth is how far it is indented.
	Below, Depth int
	Outcome      Outcome
	// Reasons says what is amiss with the step, and which premises it lacks.
	Reasons []derive.Message
	Span    source.Span

	line *steps.Line
}

// A DraftContext is the definition of a name.
type DraftContext struct {
	Name    string
	Entries DraftText
}

// A DraftText is a text that is divided at its holes. So one with no hole has one part.
type DraftText []string

func (t DraftText) String() string { return strings.Join(t, words.Hole) }

// An assistant knows what the rules and the checker make of the lines of one draft.
type assistant interface {
	// model returns the checker's step for a line, or nil.
	model(line *steps.Line) *derive.Node
	// premises returns lines for those that a rule asks for, or else why it cannot conclude such a judgment.
	premises(line *steps.Line, rule *derive.Rule, goesByOutputs bool) ([]*steps.Line, derive.Message)
	// solution returns the judgment of a model, and fills in the contexts that it names.
	solution(model *derive.Node) string
	// rewrite gives a line another judgment.
	rewrite(line *steps.Line, judgment string)
	// read returns a line's judgment, which is [derive.Unknown] if it cannot be read, and its text.
	read(line *steps.Line) (*derive.Term, DraftText)
}

// Draft reads an answer in any layout. If that is blank, the draft starts from the hand-out.
func (e *Exercise) Draft(answer *source.File, locale derive.Locale) (*Draft, error) {
	if strings.TrimSpace(answer.Text()) == "" {
		var handOut strings.Builder
		blank := e.blank
		if blank == NoBlank {
			blank = BlankSteps
		}
		if err := e.Write(&handOut, blank, locale); err != nil {
			return nil, err
		}
		answer = source.New(answer.Name(), handOut.String())
	}
	d := &Draft{exercise: e}
	return d, d.read(answer)
}

func (d *Draft) read(file *source.File) error {
	e := d.exercise
	if err := e.Admit(file); err != nil {
		return err
	}
	answer := steps.Read(file, e.method.Vocabulary())
	*d = Draft{Marking: e.mark(file, answer), exercise: e, below: map[*steps.Line]*steps.Line{}, definitions: answer.DefinitionTexts, comments: commentsIn(file, answer), lineCount: len(answer.Lines)}
	if d.trees = d.Marking.trees; d.trees == nil {
		return nil
	}
	// Another reading of a part-done answer may earn more, but steps should stay where the student put them.
	if own := steps.Trees(answer.Lines)[0]; len(own) == 1 {
		d.trees = own
	}
	d.assistant = e.method.examiner(e, answer).assistant(d)
	reports := map[source.Span][]Step{}
	for _, step := range d.Marking.Steps {
		reports[step.Span] = append(reports[step.Span], step)
	}
	for _, tree := range d.trees {
		if tree.Span.IsZero() { // the answer has no line for the goal
			tree.Text, tree.Rule = d.assistant.solution(e.Goal()), words.Hole
		}
		d.list(tree, -1, 0, reports)
	}
	for _, name := range d.definedNames() {
		d.Contexts = append(d.Contexts, DraftContext{name, divideAtHoles(d.definitions[name], "")})
	}
	return nil
}

// definedNames puts G2 before G10.
func (d *Draft) definedNames() []string {
	return slices.SortedFunc(maps.Keys(d.definitions), func(a, b string) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return strings.Compare(a, b)
	})
}

func (d *Draft) list(line *steps.Line, below, depth int, reports map[source.Span][]Step) {
	line.Text = strings.TrimSpace(line.Text)
	judgment, text := d.assistant.read(line)
	step := DraftStep{Judgment: text, Term: judgment, Rule: line.Rule, Fails: line.Fails, Below: below, Depth: depth, Outcome: Open, Span: line.Span, line: line}
	lacksPremise := false
	for _, report := range reports[line.Span] {
		if lacksPremise = lacksPremise || report.IsMissing; !report.IsMissing {
			step.Outcome = report.Outcome
		}
		// Which premises a step lacks would give its rule away.
		if report.Outcome != Right && (!report.IsMissing || line.Rule != words.Hole) {
			step.Reasons = append(step.Reasons, report.Reason)
		}
	}
	if lacksPremise && step.Outcome == Right {
		step.Outcome = Open
		step.Reasons = append(step.Reasons, derive.Say("choose the rule again to add what is missing", "elige la regla de nuevo para agregar lo que falta"))
	}
	switch rule := d.exercise.task.Rules.Find(line.Rule); {
	case line.Rule == words.Hole:
		step.Rule = ""
	case rule != nil:
		step.Rule = rule.Name
		// Marking stops at a hole, but there is no need to fill that in to see that this is not the rule.
		if step.Outcome == Open && line.Text != words.Hole && !line.Fails {
			if flaw := d.misfit(line, rule); !flaw.IsZero() {
				step.Outcome, step.Reasons = Wrong, []derive.Message{flaw}
			}
		}
	}
	index := len(d.Steps)
	d.Steps = append(d.Steps, step)
	for _, premise := range line.Premises {
		if d.below[premise] = line; goesOnWithList(line, premise) {
			d.list(premise, index, depth, reports)
		} else {
			d.list(premise, index, depth+1, reports)
		}
	}
}

func (d *Draft) misfit(line *steps.Line, rule *derive.Rule) derive.Message {
	defined := maps.Clone(d.definitions)
	_, flaw := d.assistant.premises(line, rule, false)
	d.definitions = defined // those premises are not in the draft, so it needs none of their contexts
	return flaw
}

// goesOnWithList reports whether a premise can be written with `then`, at the depth of its conclusion.
func goesOnWithList(line, premise *steps.Line) bool {
	return premise.IsRest && premise == line.Premises[len(line.Premises)-1]
}

// commentsIn returns the lines that are comments, and makes comments of the text that is no step.
func commentsIn(file *source.File, answer *steps.Answer) (comments []string) {
	isStep, isProse := map[int]bool{}, map[int]bool{}
	for _, line := range answer.Lines {
		isStep[line.Span.Line()] = true
	}
	for _, prose := range answer.Prose {
		isProse[prose.Line()] = true
	}
	for number := 1; number <= file.LineCount(); number++ {
		switch text := strings.TrimSpace(file.Line(number).Text()); {
		case isStep[number]:
		case steps.IsComment(text):
			comments = append(comments, text)
		case isProse[number]:
			comments = append(comments, "# "+text)
		}
	}
	return comments
}

// divideAtHoles takes no question mark for a hole that ends a name, is quoted, or is within the phrase.
func divideAtHoles(text, phrase string) (parts DraftText) {
	phraseStart, start := strings.Index(text, phrase), 0
	for at, r := range text {
		before, _ := utf8.DecodeLastRuneInString(text[:at])
		isInPhrase := phraseStart >= 0 && phraseStart <= at && at < phraseStart+len(phrase)
		if string(r) == words.Hole && !isInPhrase && !unicode.IsLetter(before) && before != '\'' {
			parts, start = append(parts, text[start:at]), at+len(words.Hole)
		}
	}
	return append(parts, text[start:])
}

// Rules returns those that a step of a draft may name.
func (e *Exercise) Rules() []*derive.Rule {
	return slices.DeleteFunc(slices.Clone(task.Named(e.RuleSet())), func(rule *derive.Rule) bool {
		return rule.Conclusion.IsEquation() || rule.IsStandIn() && !e.task.IsRejected()
	})
}

// Model returns the checker's own step for one of the draft's, or nil if it has none that could serve the goal.
func (d *Draft) Model(step int) *derive.Node { return d.assistant.model(d.Steps[step].line) }
