package flow

// This file says what reading, assigning and freeing do to places.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// keyOf returns the key of a place that is followed, such as "q.size", or else "".
func (w *walker) keyOf(e *derive.Term) string {
	switch {
	case e.Is(syntax.Name) && w.counters[e.Text()] == 0 && calculus.Lookup(w.scope, calculus.Variables, e) != nil:
		return e.Text()
	case e.Is(syntax.Field):
		if !e.Arg(0).Is(syntax.Name) {
			return "" // a field of a field is left out, so that a long chain costs no more than its length
		}
		if tuple := w.keyOf(e.Arg(0)); tuple != "" {
			return tuple + "." + e.Arg(1).Text()
		}
	}
	return ""
}

// typeOf returns the type of a place that is followed, with no synonym at its top.
func (w *walker) typeOf(place *derive.Term) *derive.Term {
	if w.keyOf(place) == "" {
		return derive.Unknown
	}
	var typ *derive.Term
	if place.Is(syntax.Name) {
		typ = calculus.Lookup(w.scope, calculus.Variables, place).Arg(1)
	} else if typ = calculus.FieldType(w.scope, w.typeOf(place.Arg(0)), place.Arg(1)); typ == nil {
		return derive.Unknown
	}
	for definition := calculus.Unfold(w.scope, typ); definition != nil; definition = calculus.Unfold(w.scope, typ) {
		w.spend(1)
		typ = definition
	}
	return typ
}

func (w *walker) read(s *state, e *derive.Term) { w.use(s, e, Read) }

func (w *walker) use(s *state, e *derive.Term, use Use) {
	switch w.spend(s.level); {
	case w.stepsLeft < 0:
	case w.keyOf(e) != "":
		if fault := s.get(w.keyOf(e)).fault; fault == Unset || fault == Freed && (use == Follow || use == Release) || fault == Null && use == Follow {
			w.report(s, e, use)
		}
	case e.Is(syntax.Deref):
		w.use(s, e.Arg(0), Follow)
	case e.Is(syntax.Field):
		w.read(s, e.Arg(0))
	case e.Is(syntax.FunCall):
		w.read(s, e.Arg(1))
	case e.Is(syntax.Binary) && (e.Arg(1).Is(syntax.And) || e.Arg(1).Is(syntax.Or)):
		w.read(s, e.Arg(0))
		// The right operand may be there only for when the left one allows it.
		guarded := w.under(s, e.Arg(0))
		w.depth++
		w.read(guarded, e.Arg(2))
		w.depth--
	default:
		for _, part := range e.Args() {
			w.read(s, part)
		}
	}
}

// report notes a use of a place that has a fault, unless the use may never be reached with it.
func (w *walker) report(s *state, place *derive.Term, use Use) {
	// A use that does not suit the type is an error, which says more.
	if typ := w.typeOf(place); typ.IsUnknown() || (use == Follow || use == Release) && !typ.Is(syntax.Pointer) {
		return
	}
	variable, found := syntax.PlaceRoot(place).Text(), s.get(w.keyOf(place))
	isUnderLaterCondition := found.path != nil && w.depth > found.depth
	// The first turn of a loop may pass this use by, and assign the variable for the later ones.
	mayBePassedBy := w.depth > w.loops.depth || w.loops.innermost[variable] == nil
	mayBeLaterTurn := w.loops.started[variable] && mayBePassedBy && found.turnDepth < w.depth
	if _, isReported := w.findings[variable]; !isReported && !isUnderLaterCondition && !mayBeLaterTurn {
		w.findings[variable] = Finding{Use: use, At: place, Type: w.typeOf(place), Fault: found.fault, Since: found.since, Path: found.path}
	}
}

// valueOf returns the status that a place gets by an assignment.
func (w *walker) valueOf(s *state, e, assignment *derive.Term) status {
	if e.Is(syntax.Null) {
		return status{fault: Null, since: assignment, turnDepth: w.depth}
	}
	key := w.keyOf(e)
	if key == "" || !w.typeOf(e).Is(syntax.Pointer) {
		return status{}
	}
	copied := s.get(key)
	if copied.fault == Unset {
		return status{} // reading it has been reported
	}
	if copied.cell == nil {
		copied.cell = assignment
		s.set(key, copied)
	}
	return copied
}

func (w *walker) assign(s *state, place *derive.Term, value status) {
	switch key := w.keyOf(place); {
	case key != "":
		w.spend(len(s.fields[key]))
		s.assign(key, value)
	case place.Is(syntax.Index):
		w.read(s, place.Arg(1))
		w.assign(s, place.Arg(0), status{})
	case place.Is(syntax.Field):
		w.assign(s, place.Arg(0), status{})
	default:
		w.read(s, place)
	}
}

func (w *walker) free(s *state, statement *derive.Term) {
	pointer := statement.Arg(0)
	w.use(s, pointer, Release)
	key := w.keyOf(pointer)
	if key == "" || !w.typeOf(pointer).Is(syntax.Pointer) {
		return
	}
	freed, cell := status{fault: Freed, since: statement, turnDepth: w.depth}, s.get(key).cell
	s.set(key, freed)
	if cell == nil || w.stepsLeft < 0 {
		return
	}
	for _, alias := range s.keys() {
		if w.spend(s.level); s.get(alias).cell == cell {
			s.set(alias, freed)
		}
	}
}

// variableOf returns the variable of a key, and whether the key is that of a field.
func variableOf(key string) (variable string, isField bool) {
	variable, _, isField = strings.Cut(key, ".")
	return variable, isField
}
