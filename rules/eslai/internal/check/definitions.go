package check

// This file tells a grader what a program defines.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/given"
	"derivo/rules/internal/parse"
)

var signatureForm = derive.NewForm("{0} : {1}") // name, type

// Definitions returns the Definitions of the rule set that has some entries given. An alias
// redefines nothing, since types are compared with their aliases expanded.
func Definitions(entries given.Entries) func(*derive.Node) []derive.Definition {
	return func(root *derive.Node) []derive.Definition {
		var list []derive.Definition
		isGiven := entries.Names()
		add := func(kind derive.DefinitionKind, node *derive.Node, signature *derive.Term) {
			name := node.Subject().Arg(0).Text()
			list = append(list, derive.Definition{
				Kind: kind, Name: name, Span: node.Subject().Span(), Node: node, Signature: signature,
				Redefines: !strings.HasPrefix(name, "@") && isGiven[name],
			})
		}
		for _, node := range root.Premises {
			switch declaration := node.Subject(); declaration.Form() {
			case parse.Gap:
				add(derive.Unreadable, node, nil)
			case syntax.Alias:
				add(derive.Data, node, nil)
			default:
				for i, defun := range declaration.Args() {
					var signature *derive.Term
					if _, typ := calculus.Open(node.Premises[len(declaration.Args())+i].Type()); !typ.IsUnknown() {
						signature = signatureForm.New(defun.Arg(0), typ)
					}
					add(derive.Method, node.Premises[i], signature)
				}
			}
		}
		slices.SortStableFunc(list, func(a, b derive.Definition) int { return cmp.Compare(a.Span.Start(), b.Span.Start()) })
		return list
	}
}

// Required reads a signature. A function has it if its most general type can be made that one.
func Required(file *source.File, earlier given.Entries) (*derive.Node, *given.Signature) {
	name, written, failure := syntax.ParseSignature(file)
	if failure != nil {
		return given.Failing(failure), nil
	}
	context := calculus.Empty.Extend(earlier...)
	typ, missing := calculus.Expand(context, written, false)
	switch {
	case missing != nil:
		return given.Failing(parse.Error(missing.Span(), derive.Say("no given file declares `{0}`", "ningún archivo dado declara `{0}`", missing))), nil
	case !typ.Is(syntax.Function):
		return given.Failing(), nil
	}
	entry := calculus.Defined.New(name, calculus.Scheme(calculus.AnnotationVariables(context, typ), typ), name)
	return given.Failing(), &given.Signature{
		Name: name.Text(), Entries: slices.Concat(earlier.Except([]*derive.Term{name}), given.Entries{entry}),
		MetBy: func(d derive.Definition) bool { return given.Generalizes(d.Signature.Arg(1), typ, syntax.TypeVar) },
	}
}

// Outline outlines one of a program's definitions. A function's type is inferred, so its callers
// rest on all that its body uses.
func Outline(d derive.Definition) derive.Outline {
	term, context := d.Node.Subject(), given.ContextOf(d)
	locals := given.BoundIn(term, syntax.Name, syntax.Param, syntax.Binding)
	var outline derive.Outline
	term.Walk(func(t *derive.Term) bool {
		isGlobal := t.Is(syntax.AliasUse) || t.Is(syntax.Name) && !locals[t.Text()]
		if isGlobal && t != term.Arg(0) {
			outline.HeaderUses = append(outline.HeaderUses, given.UseOf(t, calculus.Lookup(context, t)))
		}
		return true
	})
	if d.Signature != nil {
		parameters, body := term.Arg(1), term.Arg(2)
		isComplete := given.IsComplete(d.Signature)
		outline.BreaksHeader = func(failure derive.Diagnostic) bool {
			return !isComplete || parameters.Span().Contains(failure.Found.Span)
		}
		outline.IgnoresParameters = given.NamesIn(syntax.Name, parameters).AreAllAbsentFrom(given.NamesIn(syntax.Name, body))
	}
	return outline
}
