package practice

// This file gives hints for a derivation that the student builds.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/homework"
)

// Help returns a hint for a step of a draft, counted from 1. The last of [MostHints] changes the draft.
func Help(draft *homework.Draft, set *derive.RuleSet, index, hint int) (derive.Message, error) {
	step, model := draft.Steps[index], draft.Model(index)
	switch {
	case step.Outcome == homework.Right:
		return derive.Say("This step is right.", "Este paso es correcto."), nil
	case model == nil:
		return derive.Say("derivo finds no way from here to the goal. Fill in this judgment, change it, or take another rule below it.",
			"derivo no encuentra un camino de aquí al objetivo. Completa este juicio, cámbialo o elige otra regla debajo."), nil
	}
	hint = min(max(hint, 1), MostHints)
	q, fails := &Question{Node: model, Kind: Type, Hints: hint}, model.Status == derive.Fails
	if step.Rule != model.Rule.Name || step.Fails != fails {
		q.Kind = Rule
	}
	switch {
	case hint == MostHints:
		return q.Hint(set), reveal(draft, index, q)
	case q.Kind == Rule && fails:
		return numbered(hint, derive.Say("The proof breaks at this step. {0}", "La prueba se rompe en este paso. {0}", q.clue(set))), nil
	case q.Kind == Type && isAmissInPremises(step, model):
		return aboutPremises(model, hint), nil
	}
	return q.Hint(set), nil
}

func isAmissInPremises(step homework.DraftStep, model *derive.Node) bool {
	return len(model.Premises) > 0 && !step.Term.IsVague() && derive.Fits(step.Term, model.Conclusion)
}

func aboutPremises(model *derive.Node, hint int) derive.Message {
	clue := derive.Say("The rule and the judgment are right, so see whether the premises are just those that the rule asks for.",
		"La regla y el juicio son correctos, así que mira si las premisas son justo las que pide la regla.")
	if hint > 1 {
		clue = derive.Say("A premise may need another type or result than you gave it, and then perhaps another rule. This rule has {0}.",
			"Puede que una premisa necesite otro tipo o resultado que el que le diste, y quizá entonces otra regla. Esta regla tiene {0}.", premiseCount(len(model.Premises)))
	}
	return numbered(hint, clue)
}

// reveal chooses the rule after a judgment too, since the step may lack a premise or have one to spare. If the
// step is still wrong after that, the slip is in what its premises say.
func reveal(draft *homework.Draft, index int, q *Question) error {
	if err := draft.SetFails(index, q.Node.Status == derive.Fails); err != nil {
		return err
	}
	if q.Kind == Rule {
		return draft.ChooseRule(index, q.Node.Rule)
	}
	err := cmp.Or(draft.RevealJudgment(index), draft.ChooseRule(index, q.Node.Rule))
	for above := index + 1; err == nil && above < len(draft.Steps) && draft.Steps[index].Outcome == homework.Wrong; above++ {
		if draft.Steps[above].Below == index && draft.Model(above) != nil {
			err = draft.RevealJudgment(above)
		}
	}
	return err
}

// Next returns the index of the step to work on after one that has just changed, or -1 if all are right. Rules
// are chosen from the goal up, and types are found from the leaves down. So it is the first step above
// that one with something left to do there, and failing that the first above the next step below.
func Next(draft *homework.Draft, index int) int {
	steps := draft.Steps
	if index < 0 || index >= len(steps) {
		index = 0
	}
	if index < len(steps) && steps[index].Outcome == homework.Wrong {
		return index
	}
	for ; index >= 0 && index < len(steps); index = steps[index].Below {
		if next := firstToDo(steps, index); next >= 0 {
			return next
		}
	}
	return slices.IndexFunc(steps, func(s homework.DraftStep) bool { return s.Outcome != homework.Right })
}

func firstToDo(steps []homework.DraftStep, index int) int {
	for above := index + 1; above < len(steps) && steps[above].Below >= index; above++ {
		if steps[above].Below != index {
			continue
		}
		if next := firstToDo(steps, above); next >= 0 {
			return next
		}
	}
	if steps[index].Outcome != homework.Right {
		return index
	}
	return -1
}
