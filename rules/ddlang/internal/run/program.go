package run

// This file finds the methods of a program, and which of them a call means.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

type program struct {
	root             *derive.Node
	methods, scripts []*routine // in order, the given ones first
	byName           map[string][]*routine
	byPlace          map[source.Span]*routine // by that of its name
	constants        map[string]*derive.Term
	// represented has, for each abstract type that the program represents, a context that shows how.
	represented map[string]*derive.Context
	last        *derive.Context // that of the last declaration
}

func newProgram(given []*derive.Node, root *derive.Node) *program {
	p := &program{
		root: root, byName: map[string][]*routine{}, byPlace: map[source.Span]*routine{},
		constants: map[string]*derive.Term{}, represented: map[string]*derive.Context{},
	}
	for _, tree := range append(slices.Clip(given), root) {
		p.last = scopeOf(tree)
		p.collect(tree, "")
	}
	return p
}

func scopeOf(node *derive.Node) *derive.Context {
	if contexts := node.Conclusion.Contexts(); len(contexts) > 0 {
		return contexts[0]
	}
	return calculus.Empty
}

// collect notes the declarations above a node, which may be the `implement` of a type.
func (p *program) collect(parent *derive.Node, module string) {
	for _, node := range parent.Premises {
		term := node.Subject()
		switch p.last = scopeOf(node); term.Form() {
		case syntax.Method:
			r, name := newRoutine(p, node, module), term.Arg(0).Arg(0)
			p.methods, p.byName[name.Text()], p.byPlace[name.Span()] = append(p.methods, r), append(p.byName[name.Text()], r), r
		case syntax.Script:
			p.scripts = append(p.scripts, newRoutine(p, node, ""))
		case syntax.Constant:
			p.constants[term.Arg(0).Text()] = term.Arg(1)
		case syntax.Synonym, syntax.Tuple, syntax.Enum:
			if calculus.SpecOf(calculus.Lookup(p.last, calculus.Types, term.Arg(0))) != nil {
				p.represented[term.Arg(0).Text()] = p.last
			}
		case syntax.Implement:
			p.collect(node, term.Arg(0).Text())
		case syntax.Members: // a block of notes
			p.collect(node, "")
		}
	}
}

// A callee is what runs for a header: a routine or a standard operation. With neither, it is only specified.
type callee struct {
	header    *derive.Term // with its types as scope has them
	scope     *derive.Context
	routine   *routine
	operation *operation
}

func (c callee) formals() []*derive.Term { return calculus.Formals(c.header) }

func (r *routine) callee() callee {
	header := r.header.Replace(r.header.Arg(1), r.header.Arg(1).Map(r.typed))
	if header.Is(syntax.FunHeader) {
		header = header.Replace(header.Arg(2), r.typed(header.Arg(2)))
	}
	return callee{header: header, scope: r.scope, routine: r}
}

// resolve returns what runs for a header. One with no body of its own gets that of the last method like it.
func (p *program) resolve(scope *derive.Context, header *derive.Term) callee {
	name := header.Arg(0)
	target := callee{header: header, scope: scope, routine: p.byPlace[name.Span()]}
	if target.routine != nil {
		return target
	}
	op := standardOperation(header)
	switch {
	case op != nil && p.represented[op.owner] != nil:
		target.routine = p.implementation(op, header)
	case !calculus.IsStandard(header):
		target.routine = p.lastLike(header, name.Text())
	}
	if target.routine == nil && op != nil && p.represented[op.owner] == nil {
		target.operation = op
	}
	return target
}

// implementation returns the program's own version of a standard operation, under any of its names.
func (p *program) implementation(op *operation, header *derive.Term) *routine {
	for _, name := range append([]string{header.Arg(0).Text()}, op.names...) {
		if r := p.lastLike(header, name); r != nil {
			return r
		}
	}
	return nil
}

// lastLike returns the last method of a name that has the modes of a header, and is about the same type.
func (p *program) lastLike(header *derive.Term, name string) *routine {
	about := namedTypeIn(header)
	for _, r := range slices.Backward(p.byName[name]) {
		if calculus.HaveSameModes(r.header, header) && (about == nil || r.module == about.Text() || calculus.Mentions(r.header, about)) {
			return r
		}
	}
	return nil
}

// namedTypeIn returns the name of the first declared type that a header has a formal of, or nil.
func namedTypeIn(header *derive.Term) *derive.Term {
	for _, formal := range calculus.Formals(header) {
		if typ := formal.Arg(1); typ.Is(syntax.Named) {
			name, _ := calculus.WrittenName(typ.Arg(0))
			return name
		}
	}
	return nil
}

// reachableFrom returns some routines, with all that they may call.
func (p *program) reachableFrom(entries []*routine) (reached []*routine) {
	isReached := map[*routine]bool{}
	for pending := slices.Clone(entries); len(pending) > 0; pending = pending[1:] {
		if r := pending[0]; !isReached[r] {
			r.compile()
			isReached[r], reached, pending = true, append(reached, r), append(pending, r.callees...)
		}
	}
	return reached
}
