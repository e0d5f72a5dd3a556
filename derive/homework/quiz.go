package homework

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

// A Quiz checks answers about single steps of a derivation. It is for one goroutine.
type Quiz struct {
	set    *derive.RuleSet
	reader *notation.Reader // nil if the rule set reads its own judgments
}

// NewQuiz returns a quiz on the nodes of a derivation.
func NewQuiz(d *derive.Derivation) *Quiz {
	if d.RuleSet.Calculus != nil {
		return &Quiz{set: d.RuleSet}
	}
	return &Quiz{d.RuleSet, notation.NewReader(notation.GrammarOf(d), d.Root, nil)}
}

// HasType reports whether a node's conclusion has a type that could be asked for.
func HasType(n *derive.Node) bool {
	if results := n.Conclusion.Results(); n.Conclusion.IsRelation() {
		return results != nil && !slices.ContainsFunc(results, (*derive.Term).IsVague)
	}
	return !n.Conclusion.IsEquation() && n.Type().Context() == nil && !notation.HasUnknown(n.Type())
}

// CheckType reports whether a text spells the type of a node, whatever it calls the type
// variables. If not, the message says why, and does not give the type away.
func (q *Quiz) CheckType(n *derive.Node, written string) (bool, derive.Message) {
	if q.reader == nil {
		return q.checkResults(n, written)
	}
	text := words.Of(written)
	typ, renamed := q.reader.ReadType(text, n)
	switch {
	case typ == nil:
		return false, notation.UnreadableType(text)
	case notation.HasUnknown(typ):
		return false, derive.Say("`{0}` is not a whole type", "`{0}` no es un tipo completo", text.Shown())
	case derive.Fits(renamed, n.Type()):
		return true, derive.Message{}
	case n.Rule.Conversion != derive.NoConversion && derive.Fits(typ, n.Premises[0].Type()):
		return false, derive.Say("`{0}` is its type in the premise, and this step changes it", "`{0}` es su tipo en la premisa, y este paso lo cambia", typ)
	case typ.Is(n.Type().Form()) && len(typ.Args()) > 0:
		return false, derive.Say("`{0}` has the right shape, but a part of it is wrong", "`{0}` tiene la forma correcta, pero una parte está mal", typ)
	}
	return false, derive.Say("this step does not give the type `{0}`", "este paso no da el tipo `{0}`", typ)
}

func (q *Quiz) checkResults(n *derive.Node, written string) (bool, derive.Message) {
	results, err := q.set.Calculus.NewReader(derive.ContextNames{Implied: n.Conclusion.Contexts()}).ReadResults(written, n.Conclusion)
	switch {
	case err != nil:
		return false, derive.MessageOf(err)
	case slices.ContainsFunc(results, (*derive.Term).IsVague):
		return false, derive.Say("`{0}` has a part left open", "`{0}` tiene una parte sin completar", derive.Verbatim(written))
	case !slices.EqualFunc(results, n.Conclusion.Results(), derive.Fits):
		return false, derive.Say("this step does not give `{0}`", "este paso no da `{0}`", derive.Verbatim(written))
	}
	return true, derive.Message{}
}

// CheckRule is like [Quiz.CheckType], for the name of a rule that justifies the node.
func (q *Quiz) CheckRule(n *derive.Node, written string) (bool, derive.Message) {
	name := steps.RuleName(written)
	rule := task.RuleNamesOf(q.set).Find(name)
	switch {
	case rule == n.Rule || strings.EqualFold(name, n.Rule.Name):
		return true, derive.Message{}
	case rule == nil:
		return false, task.NoSuchRule(q.set, name, nil)
	case n.Status == derive.Holds && !notation.HasUnknown(n.Conclusion) && rule.Apply(n.Conclusion, n.Premises...).Flaw(true).IsZero():
		return true, derive.Message{}
	}
	return false, derive.Say("this step is no use of {0}, which concludes `{1}`", "este paso no es un uso de {0}, que concluye `{1}`", rule.Described(), rule.Conclusion)
}
