package homework

// This file writes the lines of a draft for the rule sets that are written in Go. Nothing parses their
// phrases, so a premise takes its phrase and its contexts from the checker's, and only its types from the rule.

import (
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

type guidedAssistant struct {
	*Draft
	goal   *guided.Goal
	placed map[source.Span]*guided.Step
	names  *contextNames
}

func (x guidedExaminer) assistant(d *Draft) assistant {
	a := &guidedAssistant{Draft: d, goal: x.goal, placed: map[source.Span]*guided.Step{}, names: x.draftNames()}
	for _, s := range x.goal.Judge(d.trees, x.answer.Definitions).Steps {
		a.placed[s.Span] = s
	}
	return a
}

func (a *guidedAssistant) model(line *steps.Line) *derive.Node {
	if s := a.placed[line.Span]; s != nil {
		return a.goal.Model(s)
	}
	return nil
}

func (a *guidedAssistant) read(line *steps.Line) (*derive.Term, DraftText) {
	s := a.placed[line.Span]
	switch {
	case s == nil:
		return derive.Unknown, divideAtHoles(line.Text, "")
	case !guided.HasSubject(s.Judged()):
		return s.Judged(), divideAtHoles(line.Text, "")
	}
	return s.Judged(), divideAtHoles(line.Text, notation.Abbreviated(s.Phrase.Core))
}

func (a *guidedAssistant) rewrite(line *steps.Line, judgment string) { line.Text = judgment }

func (a *guidedAssistant) premises(line *steps.Line, rule *derive.Rule, goesByOutputs bool) ([]*steps.Line, derive.Message) {
	s := a.placed[line.Span]
	if s == nil {
		return nil, derive.Message{} // it is an equation, which has no premises to write
	}
	premises, flaw := a.goal.Premises(s, rule, goesByOutputs)
	return a.linesFor(premises, s.Phrase.Core), flaw
}

// linesFor takes the checker's step that they are premises of. One that a selection only passes through
// earns no mark, so it comes filled in.
func (a *guidedAssistant) linesFor(premises []guided.Premise, of *derive.Node) (lines []*steps.Line) {
	for _, premise := range premises {
		model := premise.Model
		line := &steps.Line{Rule: words.Hole, IsRest: model != nil && model == of.Continuation()}
		switch {
		case model == nil:
			line.Text = a.spell(premise.Asked, premise.Asked, nil)
		case !a.goal.Needed[model]:
			continue
		case a.goal.IsGiven(model):
			line.Text, line.Rule = a.solution(model), steps.GivenWord
		case a.goal.Asked[model]:
			line.Text = a.spell(model.Conclusion, premise.Asked, model)
		default:
			line.Text, line.Rule, line.Fails = a.solution(model), model.Rule.Name, model.Status == derive.Fails
			line.Premises = a.linesFor(guided.PremisesOf(model), model)
		}
		lines = append(lines, line)
	}
	return lines
}

// spell writes a judgment with the types that are asked for. It leaves a hole for one that is not wholly known,
// and for one with a type variable, since the student may have another name for that.
func (a *guidedAssistant) spell(judgment, asked *derive.Term, model *derive.Node) string {
	return notation.Spell(judgment, func(index int) string {
		switch typ := asked.Arg(index); {
		case judgment.Arg(index).Context() != nil:
			return a.nameOf(judgment.Arg(index).Context(), BlankTypes)
		case index == notation.IndexOf(judgment, derive.Subject):
			return notation.Abbreviated(model)
		case model != nil && guided.HasSubject(judgment) && notation.IndexOf(judgment, derive.Result) < 0:
			return words.TypedTerm(judgment.Arg(index)) // there is no type to find, so a hand-out would show it too
		case !asked.Is(judgment.Form()) || typ.IsVague() || guided.IsUnsettled(typ):
			return words.Hole
		default:
			return words.TypedTerm(typ)
		}
	})
}

func (a *guidedAssistant) solution(model *derive.Node) string {
	return a.exercise.writer(NoBlank).abbreviated(model, func(context *derive.Context) string { return a.nameOf(context, NoBlank) })
}

// nameOf returns the name of a context, and defines it in the draft. It passes over a name that an answer which
// was written elsewhere has for something else. With [NoBlank], it fills in the definition.
func (a *guidedAssistant) nameOf(context *derive.Context, blank Blank) string {
	shown := a.names.Find(context)
	switch {
	case context.Parent() == nil:
		return a.names.of(context)
	case shown == nil: // only a premise that the checker does not have can ask for it
		return words.Hole
	}
	base := ""
	if shown.Base != nil {
		base = a.nameOf(shown.Base.Context, blank) + ", "
	}
	entries := func(blank Blank) string {
		texts := make([]string, len(shown.Added))
		for i, entry := range shown.Added {
			texts[i] = a.exercise.writer(blank).entry(entry, shown.IsStart)
		}
		return base + strings.Join(texts, ", ")
	}
	for name, number := a.names.of(context), len(a.names.order); ; number++ {
		written, isDefined := a.definitions[name]
		switch {
		case !isDefined, blank == NoBlank && fills(entries(BlankTypes), written):
			a.definitions[name] = entries(blank)
			return name
		case shown.IsStart, fills(entries(BlankTypes), written):
			return name
		}
		name = a.names.of(context) + "0" + strconv.Itoa(number)
	}
}
