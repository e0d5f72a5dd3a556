package homework

// This file reads a written judgment as one about the subject of a given node.

import (
	"slices"

	"derivo/derive"
)

// A reading is a judgment whose type variables and contexts are still as they were written.
type reading struct {
	hint     *derive.Term
	args     []*derive.Term // nil for a context, and for what is left to the hint
	contexts []*writtenContext
	fault    derive.Message // a type that cannot be read
	hasHole  bool
	hasError bool // as its whole type
}

type judgmentReader struct {
	types    *typeReader
	subjects subjectReader
	contexts *contextReader
	names    renaming
	mayFail  bool
}

func newJudgmentReader(e *Exercise, s *sheet) *judgmentReader {
	types := newTypeReader(e.grammar)
	return &judgmentReader{
		types:    types,
		subjects: subjectReader{map[*derive.Node]words{}, map[*derive.Node][]words{}},
		contexts: newContextReader(types, s.definitions, e.goal.Conclusion),
		names:    renaming{},
		mayFail:  e.isRejected(),
	}
}

// read returns nil if the words are not a judgment of the node's form and subject.
func (r *judgmentReader) read(text words, n *derive.Node) *reading {
	hint := n.Conclusion
	count, subject := len(hint.Args()), r.types.index(hint, derive.Subject)
	readType := func(arg int, text words) *derive.Term {
		if text.are(unknownType) && r.mayFail && hint.Arg(arg) == n.Type() {
			return derive.Unknown
		}
		// The checker's types go first: no grammar has one that is partly unknown, or tells namesakes apart.
		for above := n; above != nil && hint.Arg(arg) == n.Type(); above = converted(above) {
			if text.are(r.types.spelling(above.Type())...) {
				return above.Type()
			}
		}
		return r.types.read(text, slot{form: hint.Form(), arg: arg}, hint.Arg(arg))
	}
	for _, needsTypes := range []bool{true, false} {
		admits := func(arg int, text words) bool {
			switch {
			case arg == subject:
				return r.subjects.spells(text, n, &r.types.effort)
			case hint.Arg(arg).Context() != nil:
				return text.areBalanced()
			}
			return len(text) > 0 && (!needsTypes || readType(arg, text) != nil)
		}
		for _, notation := range r.notations(hint) {
			if parts := notation.divide(text, count, &r.types.effort, admits); parts != nil {
				return r.readParts(parts, hint, subject, readType)
			}
		}
	}
	return nil
}

// notations returns that of a judgment, and the same without its output or the first of two contexts.
func (r *judgmentReader) notations(judgment *derive.Term) []template {
	whole := r.types.templates.of(judgment.Form(), len(judgment.Args()))
	switch {
	case r.types.index(judgment, derive.Output) >= 0:
		return []template{whole, whole[:len(whole)-len(wordsOf("⊣"))-1]}
	case len(judgment.Contexts()) == 2 && whole[0].word == "" && whole[2].word == "":
		return []template{whole, whole[2:]}
	}
	return []template{whole}
}

func (r *judgmentReader) readParts(parts division, hint *derive.Term, subject int, readType func(int, words) *derive.Term) *reading {
	read := &reading{hint: hint, args: make([]*derive.Term, len(parts)), contexts: make([]*writtenContext, len(parts))}
	for arg, text := range parts {
		switch model := hint.Arg(arg).Context(); {
		case text == nil || arg == subject:
		case model != nil:
			read.contexts[arg] = r.contexts.read(text, model)
		default:
			if read.args[arg] = readType(arg, text); read.args[arg] == nil {
				read.args[arg], read.fault = derive.Unknown, unreadableType(text)
			}
			read.hasHole, read.hasError = read.hasHole || slices.Contains(text, hole), read.hasError || text.are(unknownType)
		}
	}
	return read
}

// isAsHinted reports whether all that is given to the judgment is as the checker has it. That
// tells apart premises with one subject.
func (read *reading) isAsHinted() bool {
	for arg, typ := range read.args {
		context := read.contexts[arg]
		if typ != nil && read.hint.Arg(arg) != read.hint.Part(derive.Result) && !derive.Fits(typ, read.hint.Arg(arg)) || context != nil && !context.fault.IsZero() {
			return false
		}
	}
	return read.fault.IsZero()
}

// isSpeltAsHinted reports whether each type was taken for the checker's own, which may have a namesake.
func (read *reading) isSpeltAsHinted() bool {
	for arg, typ := range read.args {
		if typ != nil && typ != read.hint.Arg(arg) {
			return false
		}
	}
	return read.fault.IsZero()
}

// hasHintedTypes reports whether each type, the result too, has the form of the checker's.
func (read *reading) hasHintedTypes() bool {
	for arg, typ := range read.args {
		if typ != nil && !typ.IsUnknown() && !read.hint.Arg(arg).IsUnknown() && !typ.Is(read.hint.Arg(arg).Form()) {
			return false
		}
	}
	return true
}

// judgment returns what was read. It fixes the meaning of the type variables in it.
func (r *judgmentReader) judgment(read *reading) *derive.Term {
	arg := -1
	return read.hint.Map(func(hinted *derive.Term) *derive.Term {
		switch arg++; {
		case read.contexts[arg] != nil:
			return read.contexts[arg].build(r.names).Term()
		case read.args[arg] != nil:
			return r.names.apply(read.args[arg], hinted)
		}
		return hinted
	})
}
