package check

// This file has what the wordings of all failures share.

import (
	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// mismatch returns the failure of an expression whose type does not meet a side condition.
func mismatch(condition *derive.Condition, found *derive.Node, needed derive.Mark, message derive.Message) *derive.Failure {
	failure := blame.Unmet(condition, found.Subject(), message)
	failure.Found, failure.Needed, failure.Related = describe(found), needed, []derive.Mark{origin(found)}
	failure.Hint = mismatchHint(found, needed.Term)
	return failure
}

// shown words the type of an expression, to follow "is".
func shown(node *derive.Node) derive.Arg {
	if node.Type().Is(calculus.Signature) {
		return derive.Say("a function", "una función")
	}
	return node.Type()
}

// describe marks an expression with its type.
func describe(node *derive.Node) derive.Mark {
	return derive.Mark{Term: node.Type(), Span: node.Span, Note: derive.Say("this is {0}", "esto es {0}", shown(node))}
}

// declarationOf returns a name as its declaration has it, given a use of E-Id.
func declarationOf(use *derive.Node) *derive.Term {
	if binding := calculus.Lookup(use.Conclusion.Part(derive.Given).Context(), use.Subject()); binding != nil {
		return binding.Arg(0)
	}
	return derive.Unknown
}

// origin marks the declaration that an expression has its type from. The mark has no place
// if there is none.
func origin(node *derive.Node) derive.Mark {
	switch {
	case node.Type().IsUnknown():
	case node.Rule == calculus.ECall:
		return derive.Mark{Term: node.Type(), Span: node.Type().Span(),
			Note: derive.Say("the result of `{0}` is declared {1} here", "el resultado de `{0}` se declara {1} aquí", node.Subject().Arg(0), node.Type())}
	case node.Rule == calculus.EId && node.Type().Is(calculus.Signature):
		return blame.DeclaredHere(declarationOf(node))
	case node.Rule == calculus.EId:
		return declaredAs(declarationOf(node), node.Type())
	}
	return derive.Mark{}
}

func declaredAs(name, typ *derive.Term) derive.Mark {
	return derive.Mark{Term: typ, Span: name.Span(), Note: derive.Say("`{0}` is declared {1} here", "`{0}` se declara {1} aquí", name, typ)}
}

func isNumber(typ *derive.Term) bool { return typ.Is(syntax.Integer) || typ.Is(syntax.Float) }

// mismatchHint says why one type does not do for another, where that may surprise. If
// needed is nil, any value would do.
func mismatchHint(node *derive.Node, needed *derive.Term) derive.Message {
	switch e, found := node.Subject(), node.Type(); {
	case found.Is(calculus.Signature):
		return derive.Say("a function can only be called, as in `{0}(…)`.", "a una función solo se la puede llamar, como en `{0}(…)`.", e)
	case found.Is(syntax.Void):
		return derive.Say("`{0}` gives no value, so its call can only be a statement.", "`{0}` no da ningún valor, así que su llamada solo puede ser una sentencia.", e.Arg(0))
	case needed == nil || found.IsUnknown():
	case isNumber(found) && needed.Is(syntax.Boolean):
		return derive.Say("a number is not a truth value; a comparison is, such as `{0} <> 0`.",
			"un número no es un valor de verdad; una comparación sí, como `{0} <> 0`.", e)
	case e.Is(syntax.StringLiteral) && needed.Is(syntax.Char):
		return derive.Say("a char goes between single quotes.", "un char va entre comillas simples.")
	case e.Is(syntax.CharLiteral) && needed.Is(syntax.String):
		return derive.Say("a string goes between double quotes.", "un string va entre comillas dobles.")
	case needed.Is(syntax.String):
		return derive.Say("`&` makes a string of any value, as in `\"\" & …`.", "`&` convierte cualquier valor en string, como en `\"\" & …`.")
	}
	return derive.Message{}
}
