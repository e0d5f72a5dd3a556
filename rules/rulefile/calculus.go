package rulefile

// This file takes a program to its goal and its tree.

import (
	"context"
	"errors"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/outline"
	"derivo/rules/rulefile/internal/search"
	"derivo/rules/rulefile/internal/system"
)

// A calculus is a system with one of its goals.
type calculus struct {
	*system.System
	file *outline.File
	goal int
	// contexts has those that are written apart from the program. It is nil unless that is a bare phrase.
	contexts map[*grammar.Sort]*derive.Term
}

func (c *calculus) Source() *source.File { return c.file.Source }

func (c *calculus) Goals() []string {
	names := make([]string, len(c.System.Goals))
	for i, goal := range c.System.Goals {
		names[i] = goal.Name
	}
	return names
}

func (c *calculus) WithGoal(name string) (*derive.RuleSet, error) {
	names := c.Goals()
	index := slices.IndexFunc(names, func(known string) bool { return strings.EqualFold(known, name) })
	switch {
	case len(names) == 0:
		return nil, derive.Say("{0} has no goals, so a program is a whole judgment", "{0} no tiene objetivos, así que un programa es un juicio completo", derive.Verbatim(c.file.Name.Text()))
	case index < 0:
		return nil, derive.Say("{0} has no goal `{1}`; its goals are {2}", "{0} no tiene el objetivo `{1}`; sus objetivos son {2}",
			derive.Verbatim(c.file.Name.Text()), derive.Verbatim(name), derive.Names(names))
	}
	return (&calculus{c.System, c.file, index, c.contexts}).ruleSet(), nil
}

// currentGoal is zero if the file has none.
func (c *calculus) currentGoal() system.Goal {
	if len(c.System.Goals) == 0 {
		return system.Goal{}
	}
	return c.System.Goals[c.goal]
}

func whole(program *source.File) source.Span {
	return outline.Trimmed(program.Span(0, len(program.Text())))
}

func (c *calculus) Pose(program *source.File) (*derive.Term, error) {
	goal, sorts := c.currentGoal(), []*grammar.Sort{c.Judgment}
	if goal.Phrase != nil {
		sorts = slices.Insert(sorts, 0, c.SortNamed(goal.Phrase.Text()))
	}
	own, others := len(sorts), c.bareJudgments()
	for _, judgment := range others {
		sorts = append(sorts, judgment.Holes[judgment.Subject()])
	}
	phrase, err := c.Parse(grammar.Text{Span: whole(program)}, sorts...)
	switch index := slices.Index(sorts, phrase.Sort); {
	case err != nil:
		return nil, err
	case phrase.Sort == c.Judgment:
		return c.withContexts(phrase.Term), c.admitsContexts(phrase.Term)
	case index >= own:
		return c.withContexts(about(others[index-own], phrase.Term)), nil
	}
	return c.goalFor(phrase.Term), nil
}

func (c *calculus) goalFor(phrase *derive.Term) *derive.Term {
	return c.withContexts(c.Posed(c.currentGoal(), phrase))
}

func (c *calculus) derive(ctx context.Context, program *source.File) (*derive.Node, error) {
	judgment, err := c.Pose(program)
	if syntax, isSyntax := errors.AsType[*grammar.SyntaxError](err); isSyntax {
		return c.unread(program, syntax.Failure), nil
	}
	if err != nil {
		return nil, err
	}
	place := whole(program)
	if subject := judgment.Part(derive.Subject).Span(); judgment.Span().IsZero() && !subject.IsZero() {
		place = subject
	} else if !judgment.Span().IsZero() {
		place = judgment.Span()
	}
	return search.Derive(ctx, c.System, judgment, place)
}

func (c *calculus) unread(program *source.File, failure *derive.Failure) *derive.Node {
	judgment := c.Judgments[0].Form.New(slices.Repeat([]*derive.Term{derive.Unknown}, len(c.Judgments[0].Holes))...)
	if c.currentGoal().Pattern != nil {
		judgment = c.goalFor(derive.Unknown).WithResults(derive.Unknown)
	}
	node := derive.Unread.Apply(judgment)
	node.Span = whole(program)
	return node.Fail(failure)
}

func (c *calculus) Search(judgment *derive.Term) (*derive.Node, error) {
	return search.Derive(context.Background(), c.System, judgment, judgment.Span())
}

func (c *calculus) Settles(posed, judgment *derive.Term) bool {
	if !derive.Fits(posed, judgment) {
		return false
	}
	asksForEnd := c.RelationOf(posed).Step != nil && slices.ContainsFunc(posed.Results(), (*derive.Term).IsVague)
	return !asksForEnd || judgment.IsVague() || search.IsEnd(c.System, judgment)
}

// results leaves out the outputs that the goal fixes, such as the `skip` that a program must come to.
func (c *calculus) results(root *derive.Node) (results []*derive.Term) {
	pattern := c.currentGoal().Pattern
	for i, result := range root.Conclusion.Results() {
		if pattern == nil || !pattern.Is(root.Conclusion.Form()) || !derive.Fits(pattern.Results()[i], result) || pattern.Results()[i].IsVague() {
			results = append(results, result)
		}
	}
	return results
}

func (c *calculus) Result(root *derive.Node) string {
	var texts []string
	for _, result := range c.results(root) {
		texts = append(texts, c.Write(result, nil))
	}
	return strings.Join(texts, ", ")
}

// typings takes the result of the goal that is named "type" for a type.
func (c *calculus) typings(root *derive.Node) []derive.Typing {
	isTyping := func(goal system.Goal) bool { return goal.Name == "type" && goal.Pattern.Is(root.Conclusion.Form()) }
	if results := root.Conclusion.Results(); len(results) == 1 && slices.ContainsFunc(c.System.Goals, isTyping) {
		return []derive.Typing{{Type: results[0]}}
	}
	return nil
}
