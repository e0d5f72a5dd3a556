package infer

// This file puts the final types into a tree.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/limit"
)

type settler struct {
	*Inference
	at       source.Span
	names    map[*derive.Term]*derive.Term
	types    map[*derive.Term]sized
	sides    map[*derive.Term]*derive.Term
	contexts map[*derive.Context]*derive.Context
}

// A sized type knows how many symbols it has, since sharing can make that vast.
type sized struct {
	term *derive.Term
	size int
}

// Settle replaces each variable in a finished tree by its value, and returns the tree. The
// entries of its contexts must have their type as argument 1.
func (in *Inference) Settle(root *derive.Node) *derive.Node {
	if len(in.variables) == 0 {
		return root
	}
	s := &settler{
		Inference: in, names: map[*derive.Term]*derive.Term{}, types: map[*derive.Term]sized{},
		sides: map[*derive.Term]*derive.Term{}, contexts: map[*derive.Context]*derive.Context{},
	}
	for node := range root.All() {
		s.at = node.Span
		node.Conclusion = s.judgment(node.Conclusion)
		for _, failure := range node.Failures {
			for i, demand := range failure.Demands {
				if demand.Judgment != nil {
					failure.Demands[i].Judgment = s.judgment(demand.Judgment)
				}
			}
			if !node.Conclusion.IsEquation() {
				s.wording(failure)
			}
		}
	}
	return root
}

// wording gives a failure's words the types that its rule is shown with. They were chosen before all was solved.
func (s *settler) wording(failure *derive.Failure) {
	var settled func(*derive.Term) *derive.Term
	settled = func(t *derive.Term) *derive.Term {
		switch {
		case t == nil:
			return nil
		case s.variables[t] != nil:
			return s.final(t).term
		}
		return t.Map(settled)
	}
	mark := func(m derive.Mark) derive.Mark {
		return derive.Mark{Term: settled(m.Term), Span: m.Span, Note: m.Note.MapTerms(settled)}
	}
	failure.Message, failure.Hint = failure.Message.MapTerms(settled), failure.Hint.MapTerms(settled)
	failure.Found, failure.Needed = mark(failure.Found), mark(failure.Needed)
	for i, related := range failure.Related {
		failure.Related[i] = mark(related)
	}
}

func (s *settler) judgment(judgment *derive.Term) *derive.Term {
	if judgment.IsEquation() {
		return judgment.Map(s.side)
	}
	return judgment.Map(func(arg *derive.Term) *derive.Term {
		switch {
		case arg == judgment.Part(derive.Subject):
			return arg
		case arg.Context() != nil:
			return s.context(arg.Context()).Term()
		}
		return s.final(arg).term
	})
}

func (s *settler) name(variable *derive.Term) *derive.Term {
	if s.names[variable] == nil {
		s.names[variable] = equation.Variable.Atom(variable.Text())
	}
	return s.names[variable]
}

func (s *settler) final(t *derive.Term) sized {
	v := s.variables[t]
	if v == nil && len(t.Args()) == 0 {
		return sized{t, 1}
	}
	result, known := s.types[t]
	switch {
	case known:
		return result
	case v == nil:
		result.term = t.Map(func(part *derive.Term) *derive.Term {
			settled := s.final(part)
			result.size += settled.size
			return settled.term
		})
		if result.size++; result.size > limit.TypeSize {
			limit.TypeTooLarge(s.at)
		}
	case v.value == nil:
		result = sized{s.name(t), 1}
	default:
		result = s.final(v.value)
		result.term = result.term.SolvedFor(s.name(t))
	}
	s.types[t] = result
	return result
}

// side keeps the variables of an equation in view.
func (s *settler) side(t *derive.Term) *derive.Term {
	if s.sides[t] == nil {
		if s.variables[t] != nil {
			s.sides[t] = s.final(t).term.ShownAs(s.name(t))
		} else {
			s.sides[t] = t.Map(s.side)
		}
	}
	return s.sides[t]
}

func (s *settler) context(context *derive.Context) *derive.Context {
	var pending []*derive.Context
	for ; s.contexts[context] == nil && context.Parent() != nil; context = context.Parent() {
		pending = append(pending, context)
	}
	if settled := s.contexts[context]; settled != nil {
		context = settled
	}
	for _, link := range slices.Backward(pending) {
		entry := link.Newest().Replace(link.Newest().Arg(1), s.final(link.Newest().Arg(1)).term)
		if context == link.Parent() && entry == link.Newest() {
			context = link
		} else {
			context = context.Extend(entry)
		}
		s.contexts[link] = context
	}
	return context
}
