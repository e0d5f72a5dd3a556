package run

// This file makes the value that a literal stands for, as one of a type.

import (
	"cmp"
	"maps"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

type builder struct {
	*machine
	scope         *derive.Context
	mayRunProgram bool
	// instances has the values that have been made for each type variable.
	instances map[string][]*value
}

func (b *builder) build(into *value, typ *derive.Term, l *literal) error {
	shape := shapeOf(b.scope, typ)
	if shape.Is(syntax.TypeVar) {
		b.instances[shape.Text()] = append(b.instances[shape.Text()], into)
	}
	switch {
	case l.form == blank:
		return nil
	case l.form == sequence && b.mayRunProgram && b.buildByOperations(into, typ, l):
		return nil
	case l.form == atom || l.form == calculated:
		return b.simple(into, shape, l)
	case shape.Is(syntax.TypeVar) && l.form != record:
		return b.build(into, likelyType(shape, l), l)
	case shape.Is(syntax.Array) && l.form == sequence:
		return b.array(into, shape, l)
	case shape.Is(syntax.Pointer):
		return b.pointer(into, shape, l)
	case declarationOf(b.scope, shape, syntax.Tuple) != nil && l.form == record:
		return b.tuple(into, shape, l)
	case calculus.AbstractOf(b.scope, shape) != nil:
		return b.abstract(into, shape, l)
	}
	return misfit(l, typ)
}

func misfit(l *literal, typ *derive.Term) error {
	return derive.Say("`{0}` is not {1}", "`{0}` no es {1}", l.quoted(), valueOfType(typ))
}

// likelyType returns the type of a literal that stands for a type variable: an array, or a pointer.
func likelyType(variable *derive.Term, l *literal) *derive.Term {
	inner := syntax.TypeVar.Atom(variable.Text() + "'")
	if l.form == reference {
		return syntax.Pointer.New(inner)
	}
	open := calculus.TypedRange.New(calculus.Int, derive.Unknown, derive.Unknown)
	return syntax.Array.New(syntax.Commas.New(open), inner)
}

// agree checks that each type variable has stood for one type. If that is real, it widens the whole numbers.
func (b *builder) agree() error {
	for _, name := range slices.Sorted(maps.Keys(b.instances)) {
		values := slices.DeleteFunc(slices.Clone(b.instances[name]), func(v *value) bool { return v.kind == unset })
		hasReal := slices.ContainsFunc(values, func(v *value) bool { return v.kind == fractional })
		for _, v := range values {
			if !areAlike(*values[0], *v) {
				return derive.Say("{0} and {1} would have to be of one type", "{0} y {1} tendrían que ser de un mismo tipo", shown(*values[0]), shown(*v))
			}
			if hasReal {
				*v = widened(*v)
			}
		}
	}
	return nil
}

func (b *builder) simple(into *value, shape *derive.Term, l *literal) error {
	v, isKnown := l.value, true
	if l.form == atom {
		v, isKnown = literalValue(b.scope, l.term)
	}
	switch {
	case !isKnown && l.term.Is(syntax.Name):
		return derive.Say("`{0}` is no constant of an enumeration", "`{0}` no es una constante de un enumerado", l.term)
	case !isKnown:
		return derive.Say("`{0}` is too large", "`{0}` es demasiado grande", l.quoted())
	case l.isNegative && !v.isNumber():
		return misfit(l, shape)
	case l.isNegative:
		v = b.negate(nil, v)
	case v.kind == text && shape.Is(syntax.Array):
		return b.array(into, shape, lettersOf(v.ref.names[0], l))
	}
	if b.standardKind(shape) == counter && v.kind == integer && v.n >= 0 {
		v.kind = counter
	}
	if !b.fits(b.scope, v, shape) || shape.Is(syntax.Nat) && v.n < 0 {
		return misfit(l, shape)
	}
	if *into = v; shape.Is(syntax.Real) {
		*into = widened(v)
	}
	return nil
}

// lettersOf lets a string stand for an array of its characters.
func lettersOf(s string, l *literal) *literal {
	letters := &literal{form: sequence, span: l.span}
	for _, r := range s {
		letters.items = append(letters.items, &literal{form: calculated, span: l.span, value: value{kind: character, n: int64(r)}})
	}
	return letters
}

func (b *builder) each(types func(i int) *derive.Term, items []*literal) ([]value, error) {
	b.grow(objectSize+len(items), nil)
	cells := make([]value, len(items))
	for i, item := range items {
		if err := b.build(&cells[i], types(i), item); err != nil {
			return nil, err
		}
	}
	return cells, nil
}

func (b *builder) allOf(typ *derive.Term, items []*literal) ([]value, error) {
	return b.each(func(int) *derive.Term { return typ }, items)
}

func (b *builder) array(into *value, shape *derive.Term, l *literal) (err error) {
	made, rows := &object{}, []*literal{l}
	for _, written := range shape.Arg(0).Args() {
		var items []*literal
		length := 0
		for _, row := range rows {
			if length = len(rows[0].items); row.form != sequence || len(row.items) != length {
				return derive.Say("the rows of `{0}` must be lists of one length", "las filas de `{0}` tienen que ser listas de un mismo largo", l.quoted())
			}
			items = append(items, row.items...)
		}
		r, suits := b.rangeOf(written, int64(length))
		if !suits {
			return derive.Say("`{0}` does not have the length of the range {1}", "`{0}` no tiene el largo del rango {1}", l.quoted(), calculus.AsWritten(written))
		}
		made.ranges, rows = append(made.ranges, r), items
	}
	made.cells, err = b.allOf(shape.Arg(1), rows)
	*into = value{kind: array, ref: made}
	return err
}

// rangeOf returns the range of a length that a written one stands for. Where neither bound is fixed, it starts at 1.
func (b *builder) rangeOf(written *derive.Term, length int64) (r indexRange, suits bool) {
	fixed := func(bound *derive.Term) (v value) {
		isFixed := !bound.IsUnknown()
		calculus.VisitNames(bound, func(name *derive.Term) { isFixed = isFixed && !calculus.IsBoundVariable(b.scope, name) })
		if isFixed {
			v = (&evaluator{machine: b.machine, scope: b.scope, node: b.root}).bound(bound)
		}
		return v
	}
	lower, upper := fixed(written.Arg(1)), fixed(written.Arg(2))
	if r.lower = cmp.Or(lower, upper, whole(1)); lower.kind == unset && upper.kind != unset {
		r.lower.n -= length - 1
	}
	r.upper = r.lower
	r.upper.n += length - 1
	isInEnumeration := r.lower.kind != constant || r.lower.n >= 0 && r.upper.n >= 0 && r.upper.n < int64(len(r.lower.ref.names))
	return r, isInEnumeration && (upper.kind == unset || upper.n == r.upper.n)
}

func (b *builder) tuple(into *value, shape *derive.Term, l *literal) error {
	fields := fieldsOf(declarationOf(b.scope, shape, syntax.Tuple))
	items := make([]*literal, len(fields))
	for i, item := range l.items {
		if l.fields[i] != "" {
			i = slices.Index(textsOf(fields), l.fields[i])
		}
		if i >= 0 && i < len(items) {
			items[i] = item
		}
	}
	if len(l.items) != len(fields) || slices.Contains(items, nil) {
		return derive.Say("`{0}` must have the fields {1}", "`{0}` tiene que tener los campos {1}", l.quoted(), derive.Names(textsOf(fields)))
	}
	cells, err := b.each(func(i int) *derive.Term { return calculus.FieldType(b.scope, shape, fields[i]) }, items)
	*into = value{kind: tuple, ref: &object{cells: cells, names: textsOf(fields)}}
	return err
}

// pointer also takes a list for a chain of tuples that have an element and a pointer to the next.
func (b *builder) pointer(into *value, shape *derive.Term, l *literal) error {
	if l.form == reference {
		*into = b.allocate(value{}, nil)
		return b.build(&into.ref.cells[0], shape.Arg(0), l.items[0])
	}
	node := shapeOf(b.scope, shape.Arg(0))
	declaration := declarationOf(b.scope, node, syntax.Tuple)
	if l.form != sequence || declaration == nil || len(fieldsOf(declaration)) != 2 {
		return misfit(l, shape)
	}
	fields := fieldsOf(declaration)
	next := slices.IndexFunc(fields, func(name *derive.Term) bool {
		link := shapeOf(b.scope, calculus.FieldType(b.scope, node, name))
		return link.Is(syntax.Pointer) && derive.Fits(shapeOf(b.scope, link.Arg(0)).Arg(0), node.Arg(0))
	})
	if next < 0 {
		return misfit(l, shape)
	}
	for _, item := range l.items {
		cells := make([]value, len(fields))
		if err := b.build(&cells[1-next], calculus.FieldType(b.scope, node, fields[1-next]), item); err != nil {
			return err
		}
		*into, into = b.allocate(value{kind: tuple, ref: &object{cells: cells, names: textsOf(fields)}}, nil), &cells[next]
	}
	*into = value{kind: pointer}
	return nil
}
