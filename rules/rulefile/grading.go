package rulefile

// This file tells a grader what a program defines, which is only itself.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
)

func definitions(root *derive.Node) []derive.Definition {
	program := derive.Definition{Kind: derive.Method, Span: root.Span, Node: root}
	if results := root.Conclusion.Results(); root.Status == derive.Holds {
		if program.Signature = root.Conclusion; len(results) == 1 {
			program.Signature = results[0]
		}
	}
	return []derive.Definition{program}
}

// require reads the outputs that a program must have under the goal. A program that is a whole judgment
// must state the goal's own inputs, or it could assume whatever it is asked for.
func (c *calculus) require(text *source.File) (*derive.Requirement, error) {
	goal := c.currentGoal()
	if goal.Phrase == nil || goal.Pattern.Results() == nil {
		return nil, derive.Say("the goal has no outputs for a program to be held to", "el objetivo no tiene resultados que exigirle a un programa")
	}
	wanted, err := c.Parse(grammar.Text{Span: whole(text)}, c.JudgmentOf(goal.Pattern).Results)
	if err != nil {
		return nil, err
	}
	return &derive.Requirement{Assumed: c.ruleSet(), MetBy: func(d derive.Definition) bool {
		judgment := d.Node.Conclusion
		if !derive.Fits(c.goalFor(derive.Unknown), judgment) {
			return false
		}
		args := slices.Clone(judgment.Args())
		for i, index := range c.JudgmentOf(judgment).Outputs {
			args[index] = wanted.Term.Arg(i)
		}
		root, err := c.Search(judgment.Form().New(args...))
		return err == nil && root.Status == derive.Holds
	}}, nil
}
