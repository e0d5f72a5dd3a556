package system

// This file reads the lines of a rule.

import (
	"errors"
	"regexp"
	"slices"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// A compiler makes one rule.
type compiler struct {
	*System
	*mistake.List
	rule      *Rule
	ranges    map[string]*Range // by the letter of their length
	series    map[string]*Range // by the stem of their metavariables
	variables map[name]*Variable
	chosen    []chosenIndex
}

// A cell is a premise or a side condition, as it was read.
type cell struct {
	term       *derive.Term
	at         source.Span
	needs      derive.Message
	isJudgment bool
	// index is the subscript that stands for the current member, in one that is repeated.
	index string
	over  *Range
}

var forEach = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\s+\(?for +each +([a-z])\)?$`) })

// compile returns nil after reporting a mistake.
func (s *System) compile(written *outline.Rule, mistakes *mistake.List) *Rule {
	before := mistakes.Errors()
	c := &compiler{System: s, List: mistakes, ranges: map[string]*Range{}, series: map[string]*Range{}, variables: map[name]*Variable{}}
	c.rule = &Rule{Written: written, Shown: &derive.Rule{Name: written.Name, Aliases: written.Aliases, Title: written.Title, Explanation: written.Explanation, IsUnchecked: written.Use == outline.Unchecked}}
	var conclusion *derive.Term
	var cells []cell
	for _, stage := range []func(){
		func() { conclusion, cells = c.parse(written.Conclusion, s.Judgment).Term, c.readCells() },
		func() { cells = c.findSeries(conclusion, cells) },
		func() { c.compileLines(conclusion, cells) },
		c.schedule,
	} {
		if stage(); mistakes.Errors() > before {
			return nil
		}
	}
	return c.rule
}

func (c *compiler) parse(text source.Span, sorts ...*grammar.Sort) grammar.Phrase {
	phrase, err := c.Parse(grammar.Text{Span: text, Mode: grammar.InRule}, sorts...)
	if err != nil {
		grammar.Report(err, text, c.List)
	}
	if syntax, isSyntax := errors.AsType[*grammar.SyntaxError](err); isSyntax && syntax.Hint.IsZero() && len(sorts) > 1 {
		syntax.Hint = derive.Say("above the bar stands one of the judgments of the file, or a side condition", "sobre la barra va uno de los juicios del archivo, o una condición")
	}
	return phrase
}

func (c *compiler) readCells() []cell {
	var cells []cell
	for i, at := range c.rule.Written.Premises {
		next := cell{term: grammar.Dots, at: at, needs: c.rule.Written.Needs[i]}
		if found := forEach().FindStringSubmatch(at.Text()); found != nil {
			next.index, at = found[1], at.File().Span(at.Start(), at.End()-len(found[0]))
		}
		if !outline.IsDots(at.Text()) {
			phrase := c.parse(at, c.Judgment, c.Arithmetic, c.Condition)
			next.term, next.isJudgment = phrase.Term, phrase.Sort == c.Judgment
		}
		cells = append(cells, next)
	}
	return cells
}

func (c *compiler) compileLines(conclusion *derive.Term, cells []cell) {
	rule := c.rule
	rule.Ranges, rule.Slots = len(c.ranges), len(c.ranges)
	whole := c.judgment(conclusion, place{}, rule.Written.Conclusion)
	rule.Relation, rule.Inputs, rule.Outputs, rule.Shown.Conclusion = whole.Relation, whole.Inputs, whole.Outputs, whole.term
	for _, cell := range cells {
		var step *Step
		at := place{cell.over, cell.index}
		if cell.isJudgment {
			premise := c.judgment(cell.term, at, cell.at)
			step, premise.Index = premise.Step, len(rule.Shown.Premises)
			rule.Shown.Premises = append(rule.Shown.Premises, derive.Premise{Judgment: premise.term, For: cell.over.forVerifier(), Needs: cell.needs})
		} else {
			step = c.condition(cell, at)
		}
		step.Over, step.At = cell.over, cell.at
		rule.Steps = append(rule.Steps, step)
	}
	for _, index := range c.chosen {
		rule.Steps = append(rule.Steps, c.choice(index))
	}
	if !rule.Written.Otherwise.IsZero() {
		rule.Steps = slices.Insert(rule.Steps, 0, c.otherwise())
	}
	for _, step := range rule.Steps {
		if step.Shown != nil {
			rule.Shown.Conditions = append(rule.Shown.Conditions, step.Shown)
		}
	}
}

func (r *Range) forVerifier() *derive.Range {
	if r == nil {
		return nil
	}
	return r.shown
}

type compiledJudgment struct {
	*Step
	term *derive.Term
}

func (c *compiler) judgment(t *derive.Term, at place, text source.Span) compiledJudgment {
	step := &Step{Relation: c.RelationOf(t)}
	if step.Relation.Repeats != nil {
		c.Error(text, derive.Say("steps in a row can be a goal, but no part of a rule", "los pasos seguidos pueden ser un objetivo, pero no parte de una regla")).Hint =
			derive.Say("to use it in rules, declare it as a judgment, with rules of its own", "para usarlo en reglas, decláralo como juicio, con sus propias reglas")
	}
	args := make([]*derive.Term, len(t.Args()))
	for i, arg := range t.Args() {
		pattern := c.pattern(arg, step.Relation.Holes[i], at)
		if args[i] = pattern.Term; slices.Contains(step.Relation.Inputs, i) {
			step.Inputs = append(step.Inputs, pattern)
		} else {
			step.Outputs = append(step.Outputs, pattern)
		}
	}
	return compiledJudgment{step, t.Form().New(args...)}
}
