package check

// This file tells a grader what a program defines.

import (
	"cmp"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/given"
	"derivo/rules/internal/parse"
)

type lister struct {
	given *derive.Context
	// mentioned has the types that the given declarations rest on, the standard ones included.
	mentioned map[string]bool
	list      []derive.Definition
}

// Definitions returns the Definitions of a rule set that has some entries given.
func Definitions(entries given.Entries) func(*derive.Node) []derive.Definition {
	return func(root *derive.Node) []derive.Definition {
		l := &lister{given: calculus.Empty.Extend(entries...), mentioned: map[string]bool{}}
		for _, entry := range entries {
			if l.given.Keys(entry)[0].Space == calculus.Methods {
				entry = calculus.Headers(l.given, entry.Arg(0))[0] // the others may be standard namesakes
			}
			entry.Walk(func(t *derive.Term) bool {
				switch t.Form() {
				case syntax.Named:
					l.mentioned[t.Arg(0).Text()] = true
				case syntax.Int, syntax.Nat, syntax.Real, syntax.Bool, syntax.Char, syntax.String:
					l.mentioned[t.String()] = true
				}
				return true
			})
		}
		l.members(root, derive.Unknown)
		slices.SortStableFunc(l.list, func(a, b derive.Definition) int { return cmp.Compare(a.Span.Start(), b.Span.Start()) })
		return l.list
	}
}

// members lists the premises of a program, or of a module for the type of a name.
func (l *lister) members(parent *derive.Node, module *derive.Term) {
	var isOperation given.Names
	if spec := calculus.Lookup(l.given, calculus.Types, module); spec != nil {
		isOperation = given.Entries(spec.Arg(2).Args()).Names()
	}
	for _, node := range parent.Premises {
		term := node.Subject()
		if node.Conclusion.Level() == derive.Program {
			l.members(node, module)
			continue
		}
		d := derive.Definition{Name: term.Arg(0).Text(), Span: term.Span(), Node: node}
		switch term.Form() {
		case parse.Gap:
			d.Kind = derive.Unreadable
		case syntax.Script:
			d.Kind = derive.Method
		case syntax.FunHeader, syntax.ProcHeader:
			d.Kind, d.Signature = derive.Prototype, term
		case syntax.Method:
			d.Kind, d.Name, d.Signature = derive.Prototype, term.Arg(0).Arg(0).Text(), term.Arg(0)
			if slices.ContainsFunc(term.Arg(1).Arg(1).Args(), func(s *derive.Term) bool { return !s.Is(syntax.Skip) }) {
				d.Kind = derive.Method
			}
		case syntax.Implement:
			if members := term.Arg(2).Args(); len(members) > 0 {
				d.Span = d.Span.To(members[0].Span().Before()) // the members can stand without it
			}
		}
		name := syntax.Name.Atom(d.Name)
		isGivenType := l.mentioned[d.Name] || calculus.Lookup(l.given, calculus.Types, name) != nil
		d.Redefines = d.Signature == nil && isGivenType || d.Kind != derive.Data && calculus.Headers(l.given, name) != nil
		if isOperation[d.Name] {
			d.Owner = module.Text()
		}
		if l.list = append(l.list, d); term.Is(syntax.Spec) || term.Is(syntax.Implement) {
			l.members(node, term.Arg(0))
		}
	}
}

// RequiredOfPublished reads a header by the published rules.
func RequiredOfPublished(file *source.File, earlier given.Entries) (*derive.Node, *given.Signature) {
	root, entries := GivenToPublished(file, earlier)
	return root, required(calculus.Empty.Extend(earlier...), file, syntax.Published, entries)
}

// RequiredOfAyed reads a header by the course's rules.
func RequiredOfAyed(file *source.File, earlier given.Entries) (*derive.Node, *given.Signature) {
	root, entries := GivenToAyed(file, earlier)
	return root, required(calculus.Standard().Extend(earlier...), file, syntax.Ayed, entries)
}

func required(context *derive.Context, file *source.File, notation syntax.Notation, entries given.Entries) *given.Signature {
	headers := syntax.Terms(readGiven(context, file, notation).Declarations)
	if len(headers) != 1 || !headers[0].Is(syntax.FunHeader) && !headers[0].Is(syntax.ProcHeader) {
		return nil
	}
	var outputs []string
	for _, formal := range calculus.Formals(headers[0]) {
		if calculus.IsOutput(formal) {
			outputs = append(outputs, formal.Arg(0).Text())
		}
	}
	return &given.Signature{Name: headers[0].Arg(0).Text(), Outputs: outputs, Entries: entries, MetBy: func(d derive.Definition) bool {
		// Both headers are unfolded alike, since inside an `implement` its type is a synonym.
		own := d.Node.Conclusion.Contexts()[0]
		return given.Same(renamed(own, unfolded(own, d.Signature, nil)), renamed(context, unfolded(own, headers[0], nil)))
	}}
}

// unfolded puts for each synonym the type that it names, as a program would write it.
func unfolded(context *derive.Context, t *derive.Term, within []string) *derive.Term {
	if t.Is(calculus.TypedRange) {
		return syntax.Range.New(t.Arg(1), t.Arg(2))
	}
	t = t.Map(func(part *derive.Term) *derive.Term { return unfolded(context, part, within) })
	definition := calculus.Unfold(context, t)
	// A definition with an unknown part is not even the same as itself, and then the name is kept.
	if definition != nil && given.Same(definition, definition) && !slices.Contains(within, t.Arg(0).Text()) {
		return unfolded(context, definition, append(within, t.Arg(0).Text()))
	}
	return t
}

// renamed numbers a header's formals, and then its bound variables and type variables as they appear.
func renamed(context *derive.Context, header *derive.Term) *derive.Term {
	numbers := map[derive.Key]int{}
	number := func(space derive.NameSpace, name *derive.Term) *derive.Term {
		key := derive.Key{Space: space, Name: name.Text()}
		if numbers[key] == 0 {
			numbers[key] = len(numbers) + 1
		}
		return name.Form().Atom(strconv.Itoa(numbers[key]))
	}
	for _, formal := range calculus.Formals(header) {
		number(calculus.Variables, formal.Arg(0))
	}
	var rename func(t *derive.Term, inRange bool) *derive.Term
	rename = func(t *derive.Term, inRange bool) *derive.Term {
		switch {
		case t.Is(syntax.TypeVar):
			return number(calculus.TypeVars, t)
		case inRange && calculus.IsBoundVariable(context, t):
			return number(calculus.Variables, t)
		case t.Is(syntax.Argument), t.Is(syntax.Parameter), t.Is(syntax.Result):
			t = replacing(t, 0, number(calculus.Variables, t.Arg(0)))
		}
		return t.Map(func(part *derive.Term) *derive.Term { return rename(part, inRange || t.Is(syntax.Range)) })
	}
	return rename(header, false)
}
