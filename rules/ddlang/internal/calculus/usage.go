package calculus

// This file computes the paper's FV, AV and RV.

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// Uses maps the name of each variable in a set to its first occurrence.
type Uses map[string]*derive.Term

// A Usage says what some statements do with the variables of their context.
type Usage struct {
	Free     Uses // FV: mentioned at all
	Assigned Uses // AV
	Read     Uses // RV
	// The course tells apart the two ways into AV.
	Direct  Uses // assigned, whole or in part
	Through Uses // followed to a place that is assigned, or freed

	context *derive.Context
	hidden  map[string]int // by the loops being walked
}

// UsageOf returns what a sequence of statements does with the variables of a context.
func UsageOf(context *derive.Context, statements *derive.Term) *Usage {
	u := &Usage{Free: Uses{}, Assigned: Uses{}, Read: Uses{}, Direct: Uses{}, Through: Uses{}, context: context, hidden: map[string]int{}}
	u.statement(statements)
	return u
}

func (u *Usage) statement(s *derive.Term) {
	switch args := s.Args(); s.Form() {
	case syntax.Sequence, syntax.Guarded, syntax.Guards:
		for _, each := range args {
			u.statement(each)
		}
	case syntax.Assign:
		u.write(args[0])
		u.read(args[1])
	case syntax.Alloc:
		u.write(args[0])
	case syntax.Free:
		u.write(syntax.Deref.New(args[0]))
	case syntax.ProcCall:
		u.call(args[0], args[1].Args())
	case syntax.If, syntax.While, syntax.Guard:
		u.read(args[0])
		u.statement(syntax.Sequence.New(args[1:]...))
	case syntax.ForTo, syntax.ForDownto, syntax.ForIn:
		body := len(args) - 1
		u.read(syntax.Commas.New(args[1:body]...))
		u.hidden[args[0].Text()]++
		u.statement(args[body])
		u.hidden[args[0].Text()]--
	}
}

// call takes an argument as read if it has no parameter to say otherwise.
func (u *Usage) call(name *derive.Term, arguments []*derive.Term) {
	parameters := derive.Unknown
	if header := Callee(u.context, name, syntax.ProcHeader, len(arguments)); header != nil {
		parameters = header.Arg(1)
	}
	for i, argument := range arguments {
		if IsWritten(parameters.Arg(i)) {
			u.write(argument)
		}
		if !parameters.Arg(i).Arg(2).Is(syntax.Out) {
			u.read(argument)
		}
	}
}

// IsOutput reports whether a call gives a value through a formal.
func IsOutput(formal *derive.Term) bool { return formal.Is(syntax.Result) || IsWritten(formal) }

// IsWritten reports whether a parameter is `out` or `in/out`.
func IsWritten(parameter *derive.Term) bool {
	return parameter.Arg(2).Is(syntax.Out) || parameter.Arg(2).Is(syntax.InOut)
}

// write assigns the root of a place, even through a pointer, and reads only its indices.
func (u *Usage) write(place *derive.Term) { u.writeAs(u.Direct, place) }

func (u *Usage) writeAs(way Uses, place *derive.Term) {
	switch place.Form() {
	case syntax.Name:
		u.note(u.Assigned, place)
		u.note(way, place)
	case syntax.Index:
		u.writeAs(way, place.Arg(0))
		u.read(place.Arg(1))
	case syntax.Field:
		u.writeAs(way, place.Arg(0))
	case syntax.Deref:
		u.writeAs(u.Through, place.Arg(0))
	default:
		u.read(place)
	}
}

func (u *Usage) read(expression *derive.Term) {
	VisitNames(expression, func(name *derive.Term) { u.note(u.Read, name) })
}

// VisitNames calls visit for each name in an expression, except those of fields and functions.
func VisitNames(expression *derive.Term, visit func(name *derive.Term)) {
	switch expression.Form() {
	case syntax.Name:
		visit(expression)
	case syntax.Field:
		VisitNames(expression.Arg(0), visit)
	case syntax.FunCall:
		VisitNames(expression.Arg(1), visit)
	default:
		for _, part := range expression.Args() {
			VisitNames(part, visit)
		}
	}
}

func (u *Usage) note(set Uses, name *derive.Term) {
	text := name.Text()
	if set[text] != nil || u.hidden[text] > 0 || Lookup(u.context, Variables, name) == nil {
		return
	}
	set[text] = name
	if u.Free[text] == nil {
		u.Free[text] = name
	}
}

func (uses Uses) term() *derive.Term {
	names := make([]*derive.Term, 0, len(uses))
	for _, name := range slices.Sorted(maps.Keys(uses)) {
		names = append(names, uses[name])
	}
	return setForm.New(names...)
}
