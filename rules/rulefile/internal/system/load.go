package system

// This file puts a system together.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// New returns nil after reporting the mistakes in a file.
func New(file *outline.File, mistakes *mistake.List) *System {
	g := grammar.New(file, mistakes)
	if g == nil {
		return nil
	}
	s := &System{Grammar: g, inferred: map[*grammar.Sort]bool{}}
	for _, judgment := range g.Judgments {
		relation := &Relation{Judgment: judgment, subject: slices.Index(judgment.Inputs, judgment.Subject())}
		s.Relations = append(s.Relations, relation)
		for _, i := range judgment.Outputs {
			s.inferred[judgment.Holes[i].Root()] = s.inferred[judgment.Holes[i].Root()] || judgment.Infers
		}
	}
	for _, written := range file.Rules {
		mistakes.Rule = written.Name
		if rule := s.compile(written, mistakes); rule != nil {
			if rule.Index, s.Rules = len(s.Rules), append(s.Rules, rule); written.Use == outline.InSearch {
				rule.Relation.Rules = append(rule.Relation.Rules, rule)
			}
		}
	}
	mistakes.Rule = ""
	s.readGoals(file, mistakes)
	if mistakes.Errors() > 0 {
		return nil
	}
	for _, relation := range s.goalsFirst() {
		if s.index(relation); relation.Repeats != nil {
			s.addRepetition(relation)
		}
	}
	s.findDirected()
	s.findByHand()
	if s.check(file, mistakes); mistakes.Errors() > 0 {
		return nil
	}
	return s
}

// goalsFirst orders the judgments so that those which programs are asked get the plainest names.
func (s *System) goalsFirst() []*Relation {
	var relations []*Relation
	for _, goal := range s.Goals {
		if relation := s.RelationOf(goal.Pattern); !slices.Contains(relations, relation) {
			relations = append(relations, relation)
		}
	}
	others := slices.DeleteFunc(slices.Clone(s.Relations), func(relation *Relation) bool { return slices.Contains(relations, relation) })
	return append(relations, others...)
}

func (s *System) index(relation *Relation) {
	if relation.subject < 0 {
		return
	}
	relation.byForm = map[*derive.Form][]*Rule{}
	for _, form := range s.Forms() {
		relation.byForm[form] = slices.DeleteFunc(slices.Clone(relation.Rules), func(rule *Rule) bool {
			switch subject := rule.Inputs[relation.subject]; subject.Shape {
			case Metavariable:
				return !subject.Variable.isOperation() && !s.AdmitsForm(subject.Variable.Sort, form)
			case Constant, Compound:
				return subject.Term.Form() != form
			default:
				return false
			}
		})
	}
}

// findDirected takes a judgment to be directed until it is seen to rest on one that is not.
func (s *System) findDirected() {
	for _, relation := range s.Relations {
		relation.IsDirected = true
	}
	for hasChanged := true; hasChanged; {
		hasChanged = false
		for _, relation := range s.Relations {
			if relation.IsDirected && slices.ContainsFunc(relation.Rules, (*Rule).wanders) {
				relation.IsDirected, hasChanged = false, true
			}
		}
	}
}

// findByHand gives each judgment a rule that search leaves out, and that a derivation of it may need.
func (s *System) findByHand() {
	for hasChanged := true; hasChanged; {
		hasChanged = false
		for _, rule := range s.Rules {
			if needed := rule.needsByHand(); rule.Relation.ByHand == nil && needed != nil {
				rule.Relation.ByHand, hasChanged = needed, true
			}
		}
	}
}

func (r *Rule) needsByHand() *Rule {
	if r.Written.Use >= outline.ByHand {
		return r
	}
	for _, step := range r.Steps {
		if r.Written.Use == outline.InSearch && step.Relation != nil && step.Relation.ByHand != nil {
			return step.Relation.ByHand
		}
	}
	return nil
}

func (r *Rule) wanders() bool {
	return slices.ContainsFunc(r.Steps, func(step *Step) bool {
		return step.Relation != nil && (!step.Relation.IsDirected || step.Guesses != nil || r.makesNoProgress(step))
	})
}

// makesNoProgress reports whether a premise has the conclusion's own inputs, in some order.
func (r *Rule) makesNoProgress(premise *Step) bool {
	return premise.Relation == r.Relation && !slices.ContainsFunc(premise.Inputs, func(input *Pattern) bool {
		return !slices.ContainsFunc(r.Inputs, input.isSame)
	})
}

func (p *Pattern) isSame(other *Pattern) bool {
	return p.Shape == other.Shape && p.Variable == other.Variable && p.Form == other.Form && p.Operation == other.Operation &&
		(p.Shape != Constant || derive.Fits(p.Term, other.Term)) && slices.EqualFunc(p.Parts, other.Parts, (*Pattern).isSame)
}

// addRepetition makes the rule for -->*, which is named after the family of the rules for one step.
func (s *System) addRepetition(relation *Relation) {
	relation.Step = s.Relations[slices.Index(s.Judgments, relation.Repeats)]
	over, count, first := derive.NewRange("i", "n"), len(relation.Outputs), len(relation.Inputs)
	step, whole := make([]*derive.Term, first+count), make([]*derive.Term, first+count)
	for i, sort := range relation.Holes[:first] {
		state := derive.Var(sort.Name)
		if step[i], whole[i] = state, state; i >= first-count {
			step[i], step[i+count], whole[i], whole[i+count] = over.Before(state), over.At(state), over.Start(state), over.End(state)
		}
	}
	name := "Steps"
	if rules := relation.Step.Rules; len(rules) > 0 && strings.Index(rules[0].Shown.Name, "-") > 0 {
		name = string(rules[0].Shown.Family()) + "-" + name
	}
	relation.Steps = &derive.Rule{
		Name: name, Title: derive.Say("Steps in a row", "Pasos seguidos"), Conclusion: relation.Form.New(whole...),
		Premises: []derive.Premise{{Judgment: relation.Step.Form.New(step...), For: over}},
		Explanation: derive.Say("Any number of steps, none included. Each starts where the one before it ends.",
			"Cualquier cantidad de pasos, incluso ninguno. Cada uno empieza donde termina el anterior."),
	}
	isTaken := func(other *derive.Rule) bool {
		return other != relation.Steps && strings.EqualFold(other.Name, relation.Steps.Name)
	}
	for number := 2; slices.ContainsFunc(s.Sheet(), isTaken); number++ {
		relation.Steps.Name = name + strconv.Itoa(number)
	}
}

// Sheet returns the rules of the file, and then those for steps in a row.
func (s *System) Sheet() []*derive.Rule {
	var rules []*derive.Rule
	for _, rule := range s.Rules {
		rules = append(rules, rule.Shown)
	}
	for _, relation := range s.Relations {
		if relation.Steps != nil {
			rules = append(rules, relation.Steps)
		}
	}
	return rules
}

func (s *System) readGoals(file *outline.File, mistakes *mistake.List) {
	for _, written := range file.Goals {
		if slices.ContainsFunc(s.Goals, func(goal Goal) bool { return strings.EqualFold(goal.Name, written.Name.Text()) }) {
			mistakes.Error(written.Name, derive.Say("there are two goals `{0}`", "hay dos objetivos `{0}`", mistake.Text(written.Name)))
		}
		goal := Goal{Name: written.Name.Text(), Pattern: s.Pattern(written.Judgment, grammar.InGoal, s.Judgment, mistakes)}
		if goal.Pattern == nil {
			continue
		}
		for i, arg := range goal.Pattern.Args() {
			isInput := slices.Contains(s.JudgmentOf(goal.Pattern).Inputs, i)
			arg.Walk(func(t *derive.Term) bool {
				switch _, isMetavariable := s.MetavariableOf(t); {
				case t == grammar.Dots:
					mistakes.Error(written.Judgment, derive.Say("a goal cannot have a sequence with `...`", "un objetivo no puede tener una secuencia con `...`"))
				case !isMetavariable || !isInput:
				case goal.Phrase != nil && goal.Phrase.Text() != t.Text():
					mistakes.Error(t.Span(), derive.Say("a goal has one metavariable for the program, and this one has `{0}` and `{1}`", "un objetivo tiene una sola metavariable para el programa, y este tiene `{0}` y `{1}`",
						derive.Verbatim(goal.Phrase.Text()), derive.Verbatim(t.Text()))).Hint = derive.Say("write `∅`, or nothing, for a context that starts empty", "escribe `∅`, o nada, para un contexto que empieza vacío")
				default:
					goal.Phrase = t
				}
				return true
			})
		}
		s.Goals = append(s.Goals, goal)
	}
}

// Posed returns the judgment that a goal asks of a phrase.
func (s *System) Posed(goal Goal, phrase *derive.Term) *derive.Term {
	return s.Fill(goal.Pattern, source.Span{}, func(metavariable *derive.Term) *derive.Term {
		if goal.Phrase != nil && metavariable.Text() == goal.Phrase.Text() {
			return phrase
		}
		m, _ := s.MetavariableOf(metavariable)
		return s.OfSort(m.Sort, m.Token())
	})
}
