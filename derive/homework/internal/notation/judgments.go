package notation

// This file reads a written judgment as one about the subject of a given node.
//
// The node's judgment has a notation, such as "{0} ⊢ {1} : {2}". The reader looks for a way to divide the
// words among its holes in which the subject's hole spells the node's phrase and each type's hole spells
// a type. If there is none, it looks again without asking that the types can be read, so that a step with
// a misspelt type is still known to be about that phrase.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// A Reading is a judgment whose type variables and contexts are still as they were written.
type Reading struct {
	Hint     *derive.Term      // the checker's judgment, which supplies whatever is not written
	Args     []*derive.Term    // nil for a context, and for what is left to the hint
	Contexts []*WrittenContext // by argument, with nil for what is no context or is not written
	Fault    derive.Message    // says which type cannot be read
	HasHole  bool
	HasError bool // its whole type is written as "error", and that is no type of the program's
	IsElided bool // its whole subject is written as "..."
}

// A Reader reads the judgments of one answer, in one goroutine.
type Reader struct {
	types    *typeReader
	subjects subjectReader
	contexts *contextReader
	names    renaming
	mayFail  bool
}

// NewReader returns a reader for an answer that sets out to derive a goal, and defines some contexts by name.
func NewReader(grammar func() *Grammar, goal *derive.Node, definitions map[string]words.List) *Reader {
	types := newTypeReader(grammar)
	return &Reader{
		types:    types,
		subjects: subjectReader{map[*derive.Node]words.List{}, map[*derive.Node][]words.List{}},
		contexts: newContextReader(types, definitions, goal.Conclusion),
		names:    renaming{},
		mayFail:  goal.OwnStatus() != derive.Holds,
	}
}

// StartLine renews the effort that may be spent on reading, which is bounded for each line.
func (r *Reader) StartLine(text words.List) { r.types.startLine(text) }

// Read returns nil if the words are not a judgment of the node's form and subject. A judgment with no
// turnstile is taken to be in the goal's context.
func (r *Reader) Read(text words.List, n *derive.Node) *Reading {
	whole := r.types.templates.of(n.Conclusion.Form(), len(n.Conclusion.Args()))
	if whole.hasTurnstile() && len(text) > 0 && !text.HasTurnstile() && !text.Are(words.Hole) {
		text = slices.Concat(words.List{words.Ellipsis, "|", "-"}, text)
	}
	hint := n.Conclusion
	count, subject := len(hint.Args()), r.types.index(hint, derive.Subject)
	readType := func(arg int, text words.List) *derive.Term {
		// The checker's own types are tried first. The grammar could not read one that is partly unknown,
		// nor tell apart two types that have the same name.
		for above := n; above != nil && hint.Arg(arg) == n.Type(); above = Converted(above) {
			if text.Are(r.types.spelling(above.Type())...) {
				return above.Type()
			}
		}
		if text.Are(words.UnknownType) && r.mayFail && hint.Arg(arg) == n.Type() {
			return derive.Unknown
		}
		return r.types.read(text, slot{form: hint.Form(), arg: arg}, hint.Arg(arg))
	}
	for _, needsTypes := range []bool{true, false} {
		admits := func(arg int, text words.List) bool {
			switch {
			case arg == subject:
				return r.subjects.spells(text, n, &r.types.effort)
			case hint.Arg(arg).Context() != nil:
				return text.AreBalanced()
			}
			return len(text) > 0 && (!needsTypes || readType(arg, text) != nil)
		}
		for _, notation := range r.notations(hint) {
			if parts := notation.divide(text, count, &r.types.effort, admits); parts != nil {
				read := r.readParts(parts, hint, subject, readType)
				read.IsElided = subject >= 0 && r.subjects.isElided(parts[subject], n) && showsSubject(hint, subject)
				return read
			}
		}
	}
	return nil
}

// notations returns that of a judgment, and the same without its output or the first of two contexts.
func (r *Reader) notations(judgment *derive.Term) []template {
	whole := r.types.templates.of(judgment.Form(), len(judgment.Args()))
	switch {
	case r.types.index(judgment, derive.Output) >= 0:
		return []template{whole, whole[:len(whole)-len("-|")-1]}
	case len(judgment.Contexts()) == 2 && whole[0].word == "" && whole[2].word == "":
		return []template{whole, whole[2:]}
	}
	return []template{whole}
}

func (r *Reader) readParts(parts division, hint *derive.Term, subject int, readType func(int, words.List) *derive.Term) *Reading {
	read := &Reading{Hint: hint, Args: make([]*derive.Term, len(parts)), Contexts: make([]*WrittenContext, len(parts))}
	for arg, text := range parts {
		switch model := hint.Arg(arg).Context(); {
		case text == nil || arg == subject:
		case model != nil:
			read.Contexts[arg] = r.contexts.read(text, model)
		default:
			if read.Args[arg] = readType(arg, text); read.Args[arg] == nil {
				read.Args[arg], read.Fault = derive.Unknown, UnreadableType(text)
			}
			read.HasHole, read.HasError = read.HasHole || text.HasHole(), read.HasError || text.Are(words.UnknownType) && read.Args[arg].IsUnknown()
		}
	}
	return read
}

// IsAsHinted reports whether all that is given to the judgment is as the checker has it. That
// tells apart premises with one subject.
func (read *Reading) IsAsHinted() bool {
	for arg, typ := range read.Args {
		context := read.Contexts[arg]
		isInput := typ != nil && read.Hint.Arg(arg) != read.Hint.Part(derive.Result)
		hasOtherInput := isInput && !derive.Fits(typ, read.Hint.Arg(arg))
		if hasOtherInput || context != nil && !context.Fault.IsZero() {
			return false
		}
	}
	return read.Fault.IsZero()
}

// IsSpeltAsHinted reports whether each type was taken for the checker's own, which may have a namesake.
func (read *Reading) IsSpeltAsHinted() bool {
	for arg, typ := range read.Args {
		if typ != nil && typ != read.Hint.Arg(arg) {
			return false
		}
	}
	return read.Fault.IsZero()
}

// HasHintedTypes reports whether each type, the result too, has the form of the checker's.
func (read *Reading) HasHintedTypes() bool {
	for arg, typ := range read.Args {
		hinted := read.Hint.Arg(arg)
		areBothKnown := typ != nil && !typ.IsUnknown() && !hinted.IsUnknown()
		if areBothKnown && !typ.Is(hinted.Form()) {
			return false
		}
	}
	return true
}

// Judgment returns what was read. It fixes the meaning of the type variables in it.
func (r *Reader) Judgment(read *Reading) *derive.Term {
	arg := -1
	return read.Hint.Map(func(hinted *derive.Term) *derive.Term {
		switch arg++; {
		case read.Contexts[arg] != nil:
			return read.Contexts[arg].build(r.names).Term()
		case read.Args[arg] != nil:
			return r.names.apply(read.Args[arg], hinted)
		}
		return hinted
	})
}
