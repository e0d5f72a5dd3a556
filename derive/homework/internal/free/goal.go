// Package free judges an answer by the rules alone, which suits the rule sets that are written as text.
//
// Each line is parsed whole, and the verifier says whether it follows from the lines above it (judge.go).
// It is never laid beside the tree that search found, so other middle terms, fresh names and instances are
// right too, and a goal that search cannot do can still be marked. Search is asked only two things:
// whether a judgment that is said to fail is refuted (failures.go), and how much work a part that is left
// out would have been (losses.go).
package free

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
)

// A Goal is a judgment to derive. It is safe for concurrent use.
type Goal struct {
	*task.Task
	// IsUnsolved says that search gave up. The task's node then only states the goal.
	IsUnsolved bool

	calculus derive.Calculus
	posed    *derive.Term   // with what is to be found left open
	nodes    []*derive.Node // those of the task that are needed
	hasGiven bool           // some premise of one of them needs no derivation
}

// NewGoal takes the judgment as it was posed, which the task's node is an answer to.
func NewGoal(t *task.Task, posed *derive.Term) *Goal {
	g := &Goal{Task: t, calculus: t.Derivation.RuleSet.Calculus, posed: posed}
	for n := range t.Node.All() {
		if t.Needed[n] {
			g.nodes, g.hasGiven = append(g.nodes, n), g.hasGiven || slices.ContainsFunc(n.Premises, g.isGiven)
		}
	}
	return g
}

// isGiven reports whether the selection folds a premise, or leaves it out.
func (g *Goal) isGiven(premise *derive.Node) bool {
	return (g.Stated[premise] || !g.Needed[premise]) && premise.Rule != derive.Untried
}

// counterpart returns the step that search takes on the inputs of a judgment, or nil. It must use the rule, unless that is nil.
func (g *Goal) counterpart(judgment *derive.Term, rule *derive.Rule) *derive.Node {
	inputs := withoutOutputs(judgment)
	for _, n := range g.nodes {
		if (rule == nil || n.Rule.Name == rule.Name) && !g.IsUnsolved && derive.Fits(inputs, n.Conclusion) {
			return n
		}
	}
	return nil
}

type vocabulary struct {
	derive.Reader
	rules task.RuleNames
	names []string
}

// Vocabulary returns that of a rule set, for reading one answer. A letter such as Γ stands for one of the contexts.
func Vocabulary(set *derive.RuleSet, implied []*derive.Context) steps.Vocabulary {
	return vocabulary{set.Calculus.NewReader(derive.ContextNames{Implied: implied}), task.RuleNamesOf(set), task.Spellings(set)}
}

func (v vocabulary) IsRule(name string) bool { return v.rules.Find(name) != nil }

func (v vocabulary) RuleSpellings() []string { return v.names }

func (v vocabulary) HasNumbersInContexts() bool { return true }

func (v vocabulary) IsJudgment(text string) bool {
	_, _, err := v.Read(text)
	return err == nil
}

// Vocabulary returns that of the goal, for reading one answer.
func (g *Goal) Vocabulary() steps.Vocabulary {
	return Vocabulary(g.Derivation.RuleSet, g.posed.Contexts())
}

// RootOf returns the judgment that an answer derives, and its line. If the layout makes no single tree, that is
// the line on which most others rest. It is nil if no line can be read.
func RootOf(set *derive.RuleSet, answer *steps.Answer) (root *derive.Term, line *steps.Line) {
	if len(answer.Lines) == 0 {
		return nil, nil
	}
	reader := set.Calculus.NewReader(derive.ContextNames{Defined: answer.DefinitionTexts})
	trees := slices.MinFunc(steps.Trees(answer.Lines), func(a, b []*steps.Line) int { return len(a) - len(b) })
	if len(trees) > 1 {
		open := &Goal{Task: &task.Task{Derivation: &derive.Derivation{RuleSet: set}, Rules: task.RuleNamesOf(set)}, IsUnsolved: true, calculus: set.Calculus, posed: derive.Unknown}
		trees = open.NewJudge(answer).largestTree(answer.Lines)
	}
	for _, tree := range trees {
		if judgment, _, err := reader.Read(tree.Text); err == nil && !judgment.IsUnknown() {
			return judgment, tree
		}
	}
	return nil, nil
}

// gives reports whether the task has a judgment for a premise that needs no derivation.
func (g *Goal) gives(judgment *derive.Term) bool {
	return slices.ContainsFunc(g.nodes, func(n *derive.Node) bool {
		return slices.ContainsFunc(n.Premises, func(premise *derive.Node) bool {
			return g.isGiven(premise) && derive.Fits(judgment, premise.Conclusion)
		})
	})
}
