package practice

// This file is what a session still hides. A view is given a copy of the derivation that lacks all of
// that, so it cannot give it away.

import (
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

// Hidden returns what is hidden now of each node, and of the entries of contexts.
func (s *Session) Hidden() (func(*derive.Node) layout.Veil, *layout.EntryMask) {
	veils := s.veils()
	return func(n *derive.Node) layout.Veil { return veils[s.ids[n]] }, s.entryMask(veils)
}

// anyOpen returns a test for whether a range of nodes has an open question of some kinds.
func (s *Session) anyOpen(kinds ...Kind) func(from, to int) bool {
	before := make([]int, len(s.steps)+1)
	for id, n := range s.steps {
		if before[id+1] = before[id]; slices.ContainsFunc(kinds, func(kind Kind) bool { return n.questions[kind].IsOpen() }) {
			before[id+1]++
		}
	}
	return func(from, to int) bool { return before[to] > before[from] }
}

// veils says what is hidden of each node. Its outcome and its evidence tell of its premises too,
// so they wait for every blank above it.
func (s *Session) veils() []layout.Veil {
	hasBlank, hasBlankType := s.anyOpen(Rule, Type), s.anyOpen(Type)
	veils := make([]layout.Veil, len(s.steps))
	for id, n := range s.steps {
		questions, veil := n.questions, &veils[id]
		*veil = layout.Veil{Rule: questions[Rule].IsOpen(), Type: questions[Type].IsOpen(), Outcome: hasBlank(id, n.end)}
		if id == rootID {
			continue
		}
		// An input is the type of an earlier premise. A type that is not asked may be any of those around it.
		if veil.Inputs = hasBlankType(n.parent+1, id); questions[Type] == nil {
			veil.Type = veils[n.parent].Type && layout.ShowsType(s.steps[n.parent].Node) || hasBlankType(n.parent, s.steps[n.parent].end)
			veil.Inputs = veil.Type
		}
		if questions[Rule] == nil || relatesTypes(n.Node) && veil.Type {
			veil.Outcome = veil.Outcome || veils[n.parent].Outcome
		}
	}
	return veils
}

// entryMask discloses an inferred entry once the student has derived it: by the premises before
// the first that has it in its context, or by finding the type of a use of its name.
func (s *Session) entryMask(veils []layout.Veil) *layout.EntryMask {
	mask, hasBlankType := layout.NewEntryMask(s.derivation), s.anyOpen(Type)
	seen := map[*derive.Context]bool{}
	meet := func(context *derive.Context, isDerived bool) {
		for ; context != nil && context.Parent() != nil && !seen[context]; context = context.Parent() {
			if seen[context] = true; isDerived {
				mask.Disclose(context.Newest())
			}
		}
	}
	for id, n := range s.steps {
		isDerived := id == rootID || !veils[n.parent].Outcome || id > n.parent+1 && !hasBlankType(n.parent+1, id)
		for _, context := range n.Conclusion.Contexts() {
			if meet(context, isDerived); n.questions[Type] != nil && !veils[id].Type {
				discloseUse(mask, context, n.Node)
			}
		}
	}
	for i, veil := range veils {
		meet(s.steps[i].Conclusion.Part(derive.Output).Context(), !veil.Outcome)
	}
	return mask
}

// discloseUse discloses the entry that gives a node its type, if the node is about a name alone.
func discloseUse(mask *layout.EntryMask, context *derive.Context, n *derive.Node) {
	name := n.Subject()
	for len(name.Args()) == 1 {
		name = name.Arg(0)
	}
	if name.Text() == "" || len(n.Premises) > 0 {
		return
	}
	for link := context; link.Parent() != nil; link = link.Parent() {
		if entry := link.Newest(); slices.ContainsFunc(context.Keys(entry), func(key derive.Key) bool { return key.Name == name.Text() }) {
			if slices.ContainsFunc(entry.Args(), func(t *derive.Term) bool { return derive.Fits(t, n.Type()) }) {
				mask.Disclose(entry)
			}
			return
		}
	}
}
