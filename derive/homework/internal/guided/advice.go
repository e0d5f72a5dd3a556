package guided

// This file says what the checker's tree has for a step that a student is still working on.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/task"
)

// Model returns the checker's step that is most like this one, or nil if no rule needs this one.
func (g *Goal) Model(s *Step) (model *derive.Node) {
	if s.IsExtra {
		return nil
	}
	candidates := s.Phrase.Nodes
	if s.parent != nil && s.parent.Phrase == s.Phrase {
		// The steps below have taken the outer conversions.
		if taken := slices.Index(candidates, g.Model(s.parent)); taken+1 < len(candidates) {
			candidates = candidates[taken+1:]
		}
	}
	best := -1
	for _, n := range candidates {
		merit := 0
		for _, isAlike := range []bool{s.judgment.IsUnknown() || s.judgment.Is(n.Conclusion.Form()), derive.Fits(s.judgment, n.Conclusion), n.Rule == s.Named} {
			if merit *= 2; isAlike {
				merit++
			}
		}
		if merit > best {
			model, best = n, merit
		}
	}
	return model
}

// A Premise is one that a rule asks for.
type Premise struct {
	Asked *derive.Term // with a metavariable for what the rule leaves open
	Model *derive.Node // which has its phrase and its contexts; nil if it is about types that the checker does not compare
}

// Premises returns those that a rule asks for at a step, or else why the rule cannot conclude a judgment about
// that phrase. Unless it is told to go by the step's type, it takes that to be open.
func (g *Goal) Premises(s *Step, rule *derive.Rule, goesByType bool) ([]Premise, derive.Message) {
	if s.read == nil || s.IsExtra {
		return nil, s.Reason
	}
	models, isOwn := g.modelsOfPremises(s, rule)
	use, flaw := task.OpenUse(rule, s.judgment, len(models), goesByType)
	asked := use.Asked()
	if !isOwn {
		return alongside(asked, models), flaw
	}
	premises := open(models)
	if len(asked) == len(premises) {
		for i := range premises {
			premises[i].Asked = asked[i]
		}
	}
	return premises, derive.Message{}
}

// PremisesOf returns those of one of the checker's steps, with all their types left open.
func PremisesOf(n *derive.Node) []Premise { return open(task.PremisesOf(n)) }

func open(models []*derive.Node) []Premise {
	premises := make([]Premise, len(models))
	for i, model := range models {
		premises[i] = Premise{derive.Unknown, model}
	}
	return premises
}

// modelsOfPremises returns the premises of the checker's own use of a rule on a step's phrase, if it has one.
// For any other rule, it returns the steps about the phrases that the premises could be about.
func (g *Goal) modelsOfPremises(s *Step, rule *derive.Rule) (models []*derive.Node, isOwn bool) {
	if model := g.Model(s); model.Rule == rule {
		return task.PremisesOf(model), true
	}
	switch core := s.Phrase.Core; {
	case !HasSubject(s.judgment):
		return nil, false
	case rule == core.Rule:
		return task.PremisesOf(core), true
	case rule.Conversion != derive.NoConversion:
		return []*derive.Node{core}, false
	}
	for _, part := range s.Phrase.Parts {
		models = append(models, part.top())
	}
	return models, false
}

// alongside gives each premise that is about a phrase the next model.
func alongside(asked []*derive.Term, models []*derive.Node) (premises []Premise) {
	for _, judgment := range asked {
		switch isAboutPhrase := notation.IndexOf(judgment, derive.Subject) >= 0; {
		case !isAboutPhrase:
			premises = append(premises, Premise{Asked: judgment})
		case len(models) > 0:
			premises, models = append(premises, Premise{judgment, models[0]}), models[1:]
		}
	}
	return premises
}
