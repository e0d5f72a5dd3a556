package search

// This file builds terms from the patterns of a rule.

import (
	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/system"
)

func (s *searcher) buildAll(f *frame, patterns []*system.Pattern) ([]term, bool) {
	terms := make([]term, len(patterns))
	for i, pattern := range patterns {
		var isBuilt bool
		if terms[i], isBuilt = s.build(f, pattern); !isBuilt {
			return nil, false
		}
	}
	return terms, true
}

// build makes a variable of a metavariable that has no value. It fails where an operation has none.
func (s *searcher) build(f *frame, p *system.Pattern) (term, bool) {
	switch p.Shape {
	case system.Constant:
		return term{known: p.Term}, true
	case system.Metavariable:
		place := s.place(f, p.Variable)
		if place.isZero() {
			s.set(place, s.undetermined(p.Variable.Sort))
		}
		return place.current(), true
	case system.Sequence:
		elements, isBuilt := s.buildSegments(f, p.Parts)
		if !isBuilt && s.isExplaining {
			return term{known: derive.Unknown}, true
		}
		return s.constructIf(isBuilt, p.Form, elements)
	case system.Extension:
		context, isBuilt := s.build(f, p.Parts[0])
		entries, areBuilt := s.buildSegments(f, p.Parts[1:])
		for _, entry := range entries {
			context, isBuilt = s.constructIf(isBuilt, extension, []term{context, entry})
		}
		return context, isBuilt && areBuilt
	}
	parts, isBuilt := s.buildAll(f, p.Parts)
	if isBuilt && p.Shape != system.Compound {
		return s.compute(f, p, parts)
	}
	return s.constructIf(isBuilt, p.Form, parts)
}

func (s *searcher) constructIf(isBuilt bool, form *derive.Form, args []term) (term, bool) {
	if !isBuilt {
		return term{}, false
	}
	return s.construct(form, args), true
}

// undetermined returns what stands for a phrase that nothing has given a value.
func (s *searcher) undetermined(sort *grammar.Sort) term {
	if s.isExplaining && !s.IsInferred(sort) {
		return term{known: derive.Unknown}
	}
	return variable(sort)
}

func (s *searcher) buildSegments(f *frame, segments []*system.Pattern) (elements []term, isBuilt bool) {
	for _, segment := range segments {
		add := func(int) bool {
			element, isBuilt := s.build(f, segment)
			elements = append(elements, element)
			return isBuilt
		}
		if segment.Over != nil && f.length(segment.Over) < 0 {
			s.doubt(derive.Say("{0} has a sequence whose length nothing determines", "{0} tiene una secuencia cuya longitud nada determina", derive.Verbatim(f.rule.Shown.Name)))
			return nil, false
		}
		if segment.Over == nil && !add(0) || segment.Over != nil && !f.each(segment.Over, add) {
			return nil, false
		}
	}
	return elements, true
}

func (s *searcher) compute(f *frame, p *system.Pattern, operands []term) (term, bool) {
	values := make([]*derive.Term, len(operands))
	for i, operand := range operands {
		if values[i] = s.known(operand); values[i] == nil {
			s.doubt(derive.Say("{0} needs `{1}`, and its parts are not all known", "{0} necesita `{1}`, y no se conocen todas sus partes", derive.Verbatim(f.rule.Shown.Name), p.Shown))
			return term{}, false
		}
		if s.isExplaining && values[i].Context() == nil && s.measure(values[i]).isVague {
			return term{known: derive.Unknown}, true
		}
	}
	if p.Shape == system.Junction {
		s.spendOnContext(values[1].Context())
		return term{known: values[0].Context().Extend(values[1].Context().EntriesSince(nil)...).Term()}, true
	}
	value := s.calculator.Compute(p.Operation, values)
	if value == nil {
		return term{}, false
	}
	return term{known: s.sized(value)}, true
}
