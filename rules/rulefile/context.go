package rulefile

// This file puts a context that is written apart from a program into the judgment that the program asks for.

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/rulefile/internal/grammar"
)

func (c *calculus) inContext(text *source.File) (*derive.RuleSet, error) {
	judgments := c.Judgments
	if goal := c.currentGoal(); goal.Pattern != nil {
		judgments = []*grammar.Judgment{c.JudgmentOf(goal.Pattern)}
	}
	sorts := contextSorts(judgments...)
	switch name := derive.Verbatim(c.file.Name.Text()); {
	case sorts == nil && c.currentGoal().Pattern != nil:
		return nil, derive.Say("the goal `{0}` of {1} has no context, so none can be given", "el objetivo `{0}` de {1} no tiene contexto, así que no se le puede dar uno",
			derive.Verbatim(c.currentGoal().Name), name)
	case sorts == nil:
		return nil, derive.Say("no judgment of {0} has a context, so none can be given", "ningún juicio de {0} tiene contexto, así que no se puede dar uno", name)
	}
	within := &calculus{System: c.System, file: c.file, goal: c.goal, contexts: map[*grammar.Sort]*derive.Term{}}
	// A judgment with several contexts has a semicolon between them.
	pieces := []string{text.Text()}
	if len(sorts) > 1 && strings.Count(text.Text(), ";") == len(sorts)-1 {
		pieces = strings.Split(text.Text(), ";")
	}
	start := 0
	for i, piece := range pieces {
		candidates := sorts
		if len(pieces) > 1 {
			candidates = sorts[i : i+1]
		}
		phrase, err := c.Parse(grammar.Text{Span: text.Span(start, start+len(piece))}, candidates...)
		if syntax, isSyntax := errors.AsType[*grammar.SyntaxError](err); isSyntax {
			return nil, bare.Mistake(syntax.Failure)
		} else if err != nil {
			return nil, err
		}
		if phrase.HasHole {
			return nil, derive.Say("a context is given and not found, so it cannot have a `?`", "un contexto se da y no se busca, así que no puede tener un `?`")
		}
		within.contexts[phrase.Sort], start = phrase.Term, start+len(piece)+len(";")
	}
	return within.ruleSet(), nil
}

// contextSorts returns those of the contexts that some judgments take, each once.
func contextSorts(judgments ...*grammar.Judgment) (sorts []*grammar.Sort) {
	for _, judgment := range judgments {
		for _, i := range judgment.Inputs {
			if sort := judgment.Holes[i]; sort.Kind == grammar.Context && !slices.Contains(sorts, sort) {
				sorts = append(sorts, sort)
			}
		}
	}
	return sorts
}

// bareJudgments returns those that take only the written contexts and one phrase. They let a bare phrase be of
// another sort than the goal's, such as an expression where programs are commands.
func (c *calculus) bareJudgments() []*grammar.Judgment {
	return slices.DeleteFunc(slices.Clone(c.Judgments), func(judgment *grammar.Judgment) bool {
		isOpen := func(i int) bool { return i != judgment.Subject() && c.contexts[judgment.Holes[i]] == nil }
		return judgment.Subject() < 0 || len(judgment.Inputs) < 2 || slices.ContainsFunc(judgment.Inputs, isOpen)
	})
}

// about returns a judgment about a phrase, with all else unknown.
func about(judgment *grammar.Judgment, phrase *derive.Term) *derive.Term {
	args := slices.Repeat([]*derive.Term{derive.Unknown}, len(judgment.Holes))
	args[judgment.Subject()] = phrase
	return judgment.Form.New(args...)
}

// admitsContexts returns an error unless a judgment that a program states has an empty place for each written context.
func (c *calculus) admitsContexts(stated *derive.Term) error {
	judgment := c.JudgmentOf(stated)
	for sort := range c.contexts {
		i := slices.IndexFunc(judgment.Inputs, func(i int) bool { return judgment.Holes[i] == sort })
		if i < 0 {
			return derive.Say("the program is a whole judgment, of a form that has no place for this context",
				"el programa es un juicio completo, de una forma que no tiene lugar para este contexto")
		}
		if own := stated.Arg(judgment.Inputs[i]).Context(); own == nil || own.Parent() != nil {
			return derive.Say("the program is a whole judgment with a context of its own; give the context in only one place",
				"el programa es un juicio completo con su propio contexto; indica el contexto en un solo lugar")
		}
	}
	return nil
}

// withContexts returns a judgment with the written contexts in their places.
func (c *calculus) withContexts(posed *derive.Term) *derive.Term {
	if c.contexts == nil {
		return posed
	}
	judgment, args, left := c.JudgmentOf(posed), slices.Clone(posed.Args()), maps.Clone(c.contexts)
	for _, i := range judgment.Inputs {
		if sort := judgment.Holes[i]; left[sort] != nil {
			args[i], left[sort] = left[sort], nil
		}
	}
	return posed.Form().NewAt(posed.Span(), args...)
}
