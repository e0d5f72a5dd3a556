package mark

// This file finds the broken declarations that a method rests on.
//
// The checker gives what is broken a type that fits everything, so that one mistake is reported
// once. A method that uses it may then have no error, and yet nothing was proved of it. A
// definition is broken if it has a failure in its header, and whatever has a broken definition in
// its own header is no better. A mistake in a body breaks nothing, since callers never look there.

import (
	"slices"
	"sort"

	"derivo/derive"
	"derivo/derive/source"
)

// A flaw is a failure in the header of a definition.
type flaw struct {
	name       string
	kind       derive.DefinitionKind
	isTypeless bool // for a method whose type is inferred, and is lost to a mistake in its body
	failure    derive.Diagnostic
}

// A badUse is a use of a definition that has a flaw, or rests on one that has.
type badUse struct {
	name *derive.Term
	*flaw
}

// supports has the flaw that each definition of a reading has or rests on, or nil.
type supports struct {
	*reading
	flaws      []*flaw
	unreadable map[string]int // the definitions of which only the name is left
}

func newSupports(r *reading) *supports {
	s := &supports{reading: r, flaws: make([]*flaw, len(r.definitions)), unreadable: map[string]int{}}
	for i, d := range r.definitions {
		if d.Kind == derive.Unreadable && d.Name != "" {
			s.unreadable[d.Name] = i
		}
	}
	var broken []int
	users := make([][]int, len(r.definitions))
	for i, d := range r.definitions {
		outline := r.outline(d)
		for _, use := range outline.HeaderUses {
			if used, isOwn := s.definitionOf(use); isOwn {
				users[used] = append(users[used], i)
			}
		}
		for _, failure := range r.failuresIn(d) {
			if outline.BreaksHeader == nil || outline.BreaksHeader(failure) {
				s.flaws[i], broken = &flaw{d.Name, d.Kind, d.Kind == derive.Method && d.Signature == nil, failure}, append(broken, i)
				break
			}
		}
	}
	for next := 0; next < len(broken); next++ {
		for _, user := range users[broken[next]] {
			if s.flaws[user] == nil {
				s.flaws[user], broken = s.flaws[broken[next]], append(broken, user)
			}
		}
	}
	return s
}

// definitionOf finds the definition that a use stands for, unless that is given or missing.
func (s *supports) definitionOf(use derive.Use) (index int, isOwn bool) {
	if use.Declared.IsZero() {
		index, isOwn = s.unreadable[use.Name.Text()]
		return index, isOwn
	}
	if use.Declared.File() != s.File {
		return 0, false
	}
	index = sort.Search(len(s.definitions), func(i int) bool { return s.definitions[i].Span.Start() > use.Declared.Start() }) - 1
	return index, index >= 0 && s.definitions[index].Span.Contains(use.Declared)
}

// badUsesOf returns the first use of each flaw that a method rests on, other than its own.
func (r *reading) badUsesOf(d derive.Definition) (uses []badUse) {
	if len(r.failures) == 0 {
		return nil
	}
	if r.supports == nil {
		r.supports = newSupports(r)
	}
	outline, isListed := r.outline(d), map[*flaw]bool{}
	for _, use := range slices.Concat(outline.HeaderUses, outline.BodyUses) {
		used, isOwn := r.supports.definitionOf(use)
		if !isOwn {
			continue
		}
		if flaw := r.supports.flaws[used]; flaw != nil && !isListed[flaw] && !d.Span.Contains(flaw.place()) {
			uses, isListed[flaw] = append(uses, badUse{use.Name, flaw}), true
		}
	}
	return uses
}

func (f *flaw) place() source.Span { return f.failure.Found.Span }

func (u badUse) message() derive.Message {
	used, line := derive.Verbatim(u.name.Text()), derive.Number(u.place().Line())
	if u.flaw.name == u.name.Text() {
		return derive.Say("this is not proved, since the declaration of `{0}` has an error on line {1}: {2}",
			"esto no queda demostrado, porque la declaración de `{0}` tiene un error en la línea {1}: {2}", used, line, u.failure.Message)
	}
	return derive.Say("this is not proved, since `{0}` rests on `{1}`, whose declaration has an error on line {2}: {3}",
		"esto no queda demostrado, porque `{0}` depende de `{1}`, cuya declaración tiene un error en la línea {2}: {3}", used, derive.Verbatim(u.flaw.name), line, u.failure.Message)
}
