package calculus

// This file computes AV for the bodies of loops. Each loop asks for that of its own, so nested
// ones would walk the innermost statements once for each level, unless the answers were kept.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/memo"
)

// A write is a variable that a statement assigns or, if a procedure is named, passes to it.
// Nothing in it depends on a context, so that it can be kept.
type write struct {
	variable, procedure string
	position, count     int // of the arguments
}

// writes are the first occurrence of each write, in the order of the text.
type writes struct {
	order  []write
	first  map[write]*derive.Term
	effort int // the statements that were walked to find them
}

var keptWrites memo.Table[derive.Term, *writes]

// AssignedBy returns AV of a loop's body, as [UsageOf] does.
func AssignedBy(context *derive.Context, body *derive.Term) Uses {
	found, assigned := writesOf(body), Uses{}
	for _, w := range found.order {
		if w.procedure != "" {
			header := Callee(context, syntax.Name.Atom(w.procedure), syntax.ProcHeader, w.count)
			if header == nil || !IsWritten(header.Arg(1).Arg(w.position)) {
				continue
			}
		}
		if name := found.first[w]; assigned[w.variable] == nil && Lookup(context, Variables, name) != nil {
			assigned[w.variable] = name
		}
	}
	return assigned
}

func writesOf(body *derive.Term) *writes {
	if kept, isKept := keptWrites.Get(body); isKept {
		return kept
	}
	found := &writes{first: map[write]*derive.Term{}}
	found.walk(body)
	const worthKeeping = 32
	if found.effort >= worthKeeping {
		found.effort = 0
		keptWrites.Keep(body, found)
	}
	return found
}

func (found *writes) walk(s *derive.Term) {
	found.effort++
	switch args := s.Args(); s.Form() {
	case syntax.Sequence, syntax.Guarded, syntax.Guards, syntax.If, syntax.While, syntax.Guard:
		for _, each := range args {
			found.walk(each)
		}
	case syntax.Assign, syntax.Alloc, syntax.Free:
		found.note(write{}, args[0])
	case syntax.ProcCall:
		for i, argument := range args[1].Args() {
			found.note(write{procedure: args[0].Text(), position: i, count: len(args[1].Args())}, argument)
		}
	case syntax.ForTo, syntax.ForDownto, syntax.ForIn:
		inner := writesOf(args[len(args)-1])
		found.effort += inner.effort
		for _, w := range inner.order {
			if w.variable != args[0].Text() {
				found.note(w, inner.first[w])
			}
		}
	}
}

func (found *writes) note(w write, place *derive.Term) {
	root := syntax.PlaceRoot(place)
	if root == nil {
		return
	}
	if w.variable = root.Text(); found.first[w] == nil {
		found.order, found.first[w] = append(found.order, w), root
	}
}
