package system

// This file orders the steps of a rule for search.
//
// The inputs of the conclusion are known at the start. A side condition is taken as soon as what it needs
// is known, and otherwise the first premise whose inputs are. If there is none, search will have to guess.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

type scheduler struct {
	*compiler
	isKnown []bool // by slot
	pending []*Step
}

func (c *compiler) schedule() {
	s := &scheduler{compiler: c, pending: c.rule.Steps}
	if c.rule.Written.Use == outline.InSearch {
		s.liftCalls()
	}
	s.isKnown, c.rule.Steps = make([]bool, c.rule.Slots), nil
	s.learn(nil, c.rule.Inputs...)
	if c.rule.Written.Use != outline.InSearch { // an answer spells out every judgment
		s.learn(nil, c.rule.Outputs...)
		for _, step := range s.pending {
			s.learn(step, slices.Concat(step.Inputs, step.Outputs)...)
		}
	}
	for len(s.pending) > 0 {
		next := s.next()
		if next < 0 {
			s.cannotDecide(s.pending[0])
			return
		}
		s.take(s.pending[next])
		s.pending = slices.Delete(s.pending, next, next+1)
	}
	for _, variable := range s.unknownIn(c.rule.Outputs...) {
		if !c.rule.Relation.Infers || !c.IsInferred(variable.Sort) || variable.Over != nil && !s.isKnown[variable.Over.Slot] {
			c.Error(variable.uses[0], derive.Say("nothing determines `{0}`: it is in no input of the conclusion, and no premise gives it", "nada determina `{0}`: no está en las entradas de la conclusión, y ninguna premisa lo da",
				mistake.Text(variable.uses[0]))).Hint = s.howToDetermine(variable)
		}
	}
}

// howToDetermine takes a metavariable that a premise gives and nothing uses for the one that was meant.
func (s *scheduler) howToDetermine(open *Variable) derive.Message {
	for _, other := range s.rule.variables {
		if other.Sort == open.Sort && other.Source != nil && len(other.uses) == 1 && !other.isIgnored {
			return suggest.DidYouMean(other.uses[0].Text())
		}
	}
	return derive.Say("if unification is to find it, declare the judgment with `infers` in place of `finds`", "si debe hallarlo la unificación, declara el juicio con `infers` en lugar de `finds`")
}

// liftCalls takes each operation out of the inputs of the conclusion, and makes an equation of it.
func (s *scheduler) liftCalls() {
	for _, input := range s.rule.Inputs {
		input.walk(func(p *Pattern) bool {
			if p.Shape == Extension && p.Parts[1].Over != nil {
				s.Error(s.rule.Written.Conclusion, derive.Say("search cannot take a series of entries off a context", "la búsqueda no puede quitarle una serie de entradas a un contexto")).Hint =
					derive.Say("to say something of every entry, declare a judgment about a context, with a rule for `∅` and one for `Γ, A`",
						"para decir algo de todas las entradas, declara un juicio sobre un contexto, con una regla para `∅` y otra para `Γ, A`")
			}
			return true
		})
		s.liftFrom(input, nil)
	}
}

func (s *scheduler) liftFrom(p *Pattern, over *Range) {
	if p.Over != nil {
		over = p.Over
	}
	if p.Shape != Call {
		for _, part := range p.Parts {
			s.liftFrom(part, over)
		}
		return
	}
	call, value := *p, s.newVariable(s.Judgment, derive.Token{})
	value.Over, value.isIgnored, call.Over = over, true, nil
	p.Shape, p.Variable, p.Parts = Metavariable, value, nil
	s.pending = append(s.pending, &Step{Operation: grammar.Equal, Operands: []*Pattern{standingFor(value, value.Sort), &call}, Over: over, At: s.rule.Written.Conclusion})
}

// learn notes what matching some patterns makes known.
func (s *scheduler) learn(source *Step, patterns ...*Pattern) {
	for _, pattern := range patterns {
		pattern.walk(func(p *Pattern) bool {
			if p.Over != nil {
				s.isKnown[p.Over.Slot] = true
			}
			if p.Variable != nil && !s.isKnown[p.Variable.Slot] {
				s.isKnown[p.Variable.Slot], p.Variable.Source = true, source
			}
			return p.Shape != Call
		})
	}
}

func (s *scheduler) unknownIn(patterns ...*Pattern) (unknown []*Variable) {
	for _, pattern := range patterns {
		pattern.walk(func(p *Pattern) bool {
			if p.Variable != nil && !s.isKnown[p.Variable.Slot] && !slices.Contains(unknown, p.Variable) {
				unknown = append(unknown, p.Variable)
			}
			return true
		})
	}
	return unknown
}

func (s *scheduler) canBuild(patterns ...*Pattern) bool { return s.unknownIn(patterns...) == nil }

// canStart is like canBuild, but lets unification find what is of an inferred sort.
func (s *scheduler) canStart(patterns ...*Pattern) bool {
	return s.canMatch(patterns...) && !slices.ContainsFunc(s.unknownIn(patterns...), func(v *Variable) bool {
		return !s.IsInferred(v.Sort) || v.Over != nil && !s.isKnown[v.Over.Slot]
	})
}

// canMatch reports whether the operations in some patterns can be worked out.
func (s *scheduler) canMatch(patterns ...*Pattern) bool {
	can := true
	for _, pattern := range patterns {
		pattern.walk(func(p *Pattern) bool {
			can = can && (p.Shape != Call && (p.Shape != Extension || p.Parts[1].Over == nil || s.isKnown[p.Parts[1].Over.Slot]) || s.canBuild(p))
			return can
		})
	}
	return can
}

func (s *scheduler) next() int {
	isOpen := func(step *Step) bool { return step.Over == nil || s.isKnown[step.Over.Slot] }
	isPremise := func(step *Step) bool {
		return step.Relation != nil && isOpen(step) && s.canMatch(step.Inputs...) && s.canMatch(step.Outputs...)
	}
	isBare := func(p *Pattern) bool { return p.Shape == Metavariable }
	for _, isReady := range []func(*Step) bool{
		func(step *Step) bool { return step.Relation == nil && isOpen(step) && s.canDecide(step) },
		func(step *Step) bool { return isPremise(step) && s.canStart(step.Inputs...) },
		func(step *Step) bool { return step.Relation == nil && isOpen(step) && s.canInvent(step) },
		// To guess A → B among the parts of a goal leaves fewer options than to guess A.
		func(step *Step) bool {
			return isPremise(step) && !slices.ContainsFunc(s.guessesIn(step.Inputs), isBare)
		},
		isPremise,
	} {
		if i := slices.IndexFunc(s.pending, isReady); i >= 0 {
			return i
		}
	}
	return -1
}

func (s *scheduler) canDecide(step *Step) bool {
	operands := step.Operands
	switch step.Operation {
	case grammar.Equal:
		return s.canBuild(operands[1]) && s.canMatch(operands[0]) || s.canBuild(operands[0]) && s.canMatch(operands[1])
	case grammar.In, grammar.Generalise:
		return s.canBuild(operands[1:]...) && s.canMatch(operands[0])
	case grammar.Instance:
		return s.canBuild(operands[0]) && s.canMatch(operands[1])
	default:
		return s.canBuild(operands...)
	}
}

// canInvent reports whether a side condition only asks for a name that is new.
func (s *scheduler) canInvent(step *Step) bool {
	return step.Operation == grammar.NotIn && step.Operands[0].Key() == step.Operands[0] && s.canBuild(step.Operands[1])
}

func (s *scheduler) guessesIn(inputs []*Pattern) (guesses []*Pattern) {
	for _, input := range inputs {
		switch {
		case s.canStart(input):
		case input.Shape == Extension || input.Shape == Junction:
			guesses = append(guesses, s.guessesIn(input.Parts)...)
		default:
			guesses = append(guesses, input)
		}
	}
	return guesses
}

func (s *scheduler) take(step *Step) {
	switch {
	case step.Relation != nil:
		step.Guesses = s.guessesIn(step.Inputs)
	case step.Operation == grammar.Equal:
		if !s.canBuild(step.Operands[1]) || step.Operands[0].Shape == Call && s.canBuild(step.Operands[0]) {
			slices.Reverse(step.Operands)
		}
		if value := step.Operands[1].Term; step.Shown != nil {
			step.Shown.Binds, step.Shown.Among = step.Operands[0].Term, func(b *derive.Bindings) []*derive.Term { return []*derive.Term{b.Get(value)} }
		}
	case step.Operation == grammar.NotIn && !slices.ContainsFunc(s.rule.Steps, func(earlier *Step) bool {
		return earlier.Operation != grammar.NotIn && earlier.Operands != nil || earlier.Relation != nil
	}):
		step.Renames = s.binderOf(step.Operands[0].Variable)
	}
	s.learn(step, slices.Concat(step.Inputs, step.Outputs, step.Operands)...)
	s.rule.Steps = append(s.rule.Steps, step)
}

// binderOf returns the part of the conclusion's inputs that binds a name, if its scopes are all metavariables.
func (s *scheduler) binderOf(name *Variable) (binder *Pattern) {
	for _, input := range s.rule.Inputs {
		input.walk(func(p *Pattern) bool {
			if p.Shape != Compound || name == nil {
				return true
			}
			bindsName := func(scope derive.Scope) bool { return p.Parts[scope.Binder].Variable == name }
			isComplex := func(scope derive.Scope) bool { return bindsName(scope) && p.Parts[scope.Body].Shape != Metavariable }
			if slices.ContainsFunc(p.Form.Scopes(), bindsName) && !slices.ContainsFunc(p.Form.Scopes(), isComplex) {
				binder = p
			}
			return true
		})
	}
	return binder
}

func (s *scheduler) cannotDecide(step *Step) {
	unknown := s.unknownIn(slices.Concat(step.Operands, step.Inputs, step.Outputs)...)
	unknown = slices.DeleteFunc(unknown, (*Variable).isOperation)
	if len(unknown) == 0 {
		s.Error(step.At, derive.Say("nothing determines how often this is repeated", "nada determina cuántas veces se repite esto"))
		return
	}
	last := unknown[len(unknown)-1]
	at := last.uses[max(0, slices.IndexFunc(last.uses, step.At.Contains))]
	s.Error(at, derive.Say("`{0}` cannot be worked out, since nothing determines `{1}`", "no se puede calcular `{0}`, porque nada determina `{1}`", mistake.Text(step.At), mistake.Text(at)))
}
