package run

// This file makes the cells that a type asks for, and tells whether a value is of a type.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// shapeOf returns a type with no synonym at its top.
func shapeOf(scope *derive.Context, typ *derive.Term) *derive.Term {
	for definition := calculus.Unfold(scope, typ); definition != nil; definition = calculus.Unfold(scope, typ) {
		typ = definition
	}
	return typ
}

// declarationOf returns the entry of a declared type if it has a form, and otherwise nil.
func declarationOf(scope *derive.Context, shape *derive.Term, form *derive.Form) *derive.Term {
	if entry := calculus.Lookup(scope, calculus.Types, shape.Arg(0)); shape.Is(syntax.Named) && entry != nil && entry.Is(form) {
		return entry
	}
	return nil
}

func fieldsOf(tuple *derive.Term) []*derive.Term { return side.Column(tuple.Arg(2).Args(), 0) }

// blank compiles a new array or tuple with nothing assigned. For any other type it returns nil.
func (c *compiler) blank(typ *derive.Term, node *derive.Node) expression {
	if shape := shapeOf(c.scope, typ); !shape.Is(syntax.Array) && declarationOf(c.scope, shape, syntax.Tuple) == nil {
		return nil
	}
	var pattern value // kept if it is the same at every call
	return func(m *machine, f *frame) value {
		if pattern.kind != unset {
			return m.copy(pattern, node)
		}
		e := &evaluator{machine: m, scope: c.scope, frame: f, node: node}
		v := e.blank(typ)
		const largest = 1000
		if !e.hasReadVariable && v.size() < largest {
			pattern = m.copy(v, node)
		}
		return v
	}
}

func (e *evaluator) blank(typ *derive.Term) value {
	const stepsToRead = 8 // a type, which takes longer than to copy it
	e.step(stepsToRead, e.node)
	shape := shapeOf(e.scope, typ)
	if declaration := declarationOf(e.scope, shape, syntax.Tuple); declaration != nil {
		fields := fieldsOf(declaration)
		e.grow(objectSize+len(fields), e.node)
		e.hold(objectSize + len(fields))
		cells := make([]value, len(fields))
		for i, name := range fields {
			cells[i] = e.blank(calculus.FieldType(e.scope, shape, name))
		}
		return value{kind: tuple, ref: &object{cells: cells, names: textsOf(fields)}}
	}
	if !shape.Is(syntax.Array) {
		return value{}
	}
	made, count := &object{}, 1.0
	for _, written := range shape.Arg(0).Args() {
		r := indexRange{e.bound(written.Arg(1)), e.bound(written.Arg(2))}
		made.ranges, count = append(made.ranges, r), min(count*max(0, float64(r.upper.n)-float64(r.lower.n)+1), maxMemory+1)
	}
	element := e.blank(shape.Arg(1))
	e.hold(objectSize + int(count)*(1+element.size()))
	e.grow(objectSize+int(count), e.node)
	made.cells = make([]value, int(count))
	for i := 0; i < len(made.cells) && element.kind != unset; i++ {
		made.cells[i] = e.copy(element, e.node)
	}
	return value{kind: array, ref: made}
}

// hold counts the cells of the value being made, which no variable has yet.
func (e *evaluator) hold(cells int) {
	if e.held += cells; e.held > maxMemory {
		e.passLimit(tooLarge, e.node)
	}
}

var basicKinds = map[*derive.Form]kind{syntax.Nat: integer, syntax.Int: integer, syntax.Real: fractional, syntax.Bool: truth, syntax.Char: character, syntax.String: text}

// fits reports whether a value could be of a type. It looks only as deep as the first element of each array.
func (m *machine) fits(scope *derive.Context, v value, typ *derive.Term) bool {
	shape := shapeOf(scope, typ)
	switch basic := basicKinds[shape.Form()]; {
	case v.kind == unset:
	case basic != unset:
		return v.kind == basic || v.kind == integer && basic == fractional
	case shape.Is(syntax.Pointer):
		return v.kind == pointer && (v.ref == nil || m.fits(scope, v.ref.cells[0], shape.Arg(0)))
	case shape.Is(syntax.Array):
		return v.kind == array && len(v.ref.ranges) == len(shape.Arg(0).Args()) && (len(v.ref.cells) == 0 || m.fits(scope, v.ref.cells[0], shape.Arg(1)))
	case declarationOf(scope, shape, syntax.Tuple) != nil:
		return v.kind == tuple && slices.Equal(v.ref.names, textsOf(fieldsOf(declarationOf(scope, shape, syntax.Tuple))))
	case declarationOf(scope, shape, syntax.Enum) != nil:
		return v.kind == constant && slices.Equal(v.ref.names, textsOf(declarationOf(scope, shape, syntax.Enum).Arg(1).Args()))
	case m.standardKind(shape) != unset:
		return v.kind == m.standardKind(shape)
	}
	return true
}

// standardKind returns that of the values of an abstract type, if it is a standard one that the program does not represent.
func (m *machine) standardKind(shape *derive.Term) kind {
	name, _ := calculus.WrittenName(shape.Arg(0))
	if !shape.Is(syntax.Named) || m.represented[shape.Arg(0).Text()] != nil {
		return unset
	}
	return standardKinds[name.Text()]
}

func boundsOf(v value) derive.Verbatim {
	ranges := make([]string, len(v.ref.ranges))
	for i, r := range v.ref.ranges {
		ranges[i] = string(shown(r.lower) + ".." + shown(r.upper))
	}
	return derive.Verbatim(strings.Join(ranges, ", "))
}
