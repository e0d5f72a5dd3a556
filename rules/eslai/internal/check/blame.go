package check

// This file words the failures that are particular to this language.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/infer"
)

// inOtherLisps gives what this language has for a name that another Lisp or ML would know.
var inOtherLisps = map[string]string{
	"t": "true", "eq": "eqnum", "equal": "eqnum", "null?": "null", "atom?": "atom", "first": "car", "rest": "cdr",
	"hd": "car", "tl": "cdr", "fst": "prim", "snd": "seg",
}

var (
	useIf     = derive.Say("nest `if`s: `(if a x (if b y z))`.", "hay que anidar varios `if`: `(if a x (if b y z))`.")
	useLet    = derive.Say("nothing is assigned, and a body is one expression; `let` gives a value a name.", "nada se asigna, y un cuerpo es una sola expresión; `let` le da nombre a un valor.")
	useDefun  = derive.Say("write a `defun` that calls itself.", "hay que escribir un `defun` que se llame a sí mismo.")
	useCons   = derive.Say("a list is built with `cons` and `nil`.", "una lista se arma con `cons` y `nil`.")
	lispForms = map[string]derive.Message{
		"cond": useIf, "case": useIf, "when": useIf, "unless": useIf, "progn": useLet, "begin": useLet, "setq": useLet, "setf": useLet, "define": useLet,
		"loop": useDefun, "do": useDefun, "dolist": useDefun, "dotimes": useDefun, "letrec": useDefun, "labels": useDefun, "quote": useCons, "list": useCons,
	}
)

// explainLispForm rewords the failure of an operator that is a form of Lisp, and no name of the program. The
// parts of such a form are seldom expressions, so whatever fails in them follows from it.
func explainLispForm(operator *derive.Node, operands []*derive.Node) {
	name := operator.Subject()
	instead, isForm := lispForms[strings.ToLower(name.Text())]
	if !isForm || len(operator.Failures) == 0 {
		return
	}
	failure := operator.Failures[0]
	failure.Message, failure.Hint = derive.Say("the language has no `{0}`", "el lenguaje no tiene `{0}`", name), instead
	for _, operand := range operands {
		for node := range operand.All() {
			for _, other := range node.Failures {
				if other.Kind != derive.SyntaxError {
					blame.Because(other, failure)
				}
			}
		}
	}
}

func (check *checker) unbound(context *derive.Context, name *derive.Term) *derive.Failure {
	// A misspelt function is not called, so it may not be in the context yet.
	failure := blame.Undeclared(calculus.Declared, name, append(blame.Visible(context, 0), check.functions[:min(len(check.functions), blame.MostCandidates)]...))
	if binding := check.pending.Binding(name); binding != nil {
		failure.Needed, failure.Hint = blame.DeclaredHere(binding.Arg(0)), infer.BoundTogether
		if binding.Span().Contains(name.Span()) {
			failure.Hint = derive.Say("a `let` is not recursive; only a `defun` can call itself.", "un `let` no es recursivo; solo un `defun` puede llamarse a sí mismo.")
		}
	} else if failure.Hint.IsZero() {
		failure.Hint = suggest.DidYouMean(inOtherLisps[strings.ToLower(name.Text())])
	}
	return check.missing.Once(name, failure, check.slips)
}

// unknownAlias returns nil for a nil name.
func (check *checker) unknownAlias(context *derive.Context, condition *derive.Condition, name *derive.Term) *derive.Failure {
	if name == nil {
		return nil
	}
	failure := blame.Undeclared(condition, name, blame.Visible(context, 0))
	if i := slices.IndexFunc(check.file.Aliases, func(alias *derive.Term) bool { return alias.Is(syntax.Alias) && derive.Fits(alias.Arg(0), name) }); i >= 0 {
		failure.Needed = blame.DeclaredHere(check.file.Aliases[i].Arg(0))
		failure.Hint = derive.Say("an alias can use only those before it, so none is recursive.", "una abreviatura solo puede usar las anteriores, así que ninguna es recursiva.")
	}
	return check.missing.Once(name, failure, check.slips)
}

func notAsWritten(found, needed *derive.Term) derive.Message {
	return derive.Say("this is declared to be {1}, but it is {0}", "se declara que esto es {1}, pero es {0}", found, needed)
}

func wrongArgumentCount(context *derive.Context, call *derive.Term, arity int) *derive.Failure {
	operator, given := call.Arg(0), len(call.Arg(1).Args())
	failure := blame.Unmet(calculus.AllArguments, call, blame.WrongCount(operator, blame.Arguments(arity), given))
	if operator.Is(syntax.Name) {
		failure.Needed = blame.DeclaredHere(calculus.Lookup(context, operator))
	}
	if given == 0 {
		failure.Hint = derive.Say("to pass the function itself, write it without parentheses.", "para pasar la función misma hay que escribirla sin paréntesis.")
	}
	return failure
}

func wrongOperandCount(use *derive.Term, signature calculus.Signature) *derive.Failure {
	failure := blame.Unmet(calculus.AllOperands, use, blame.WrongCount(use.Arg(0), blame.Arguments(len(signature.Operands)), len(use.Arg(1).Args())))
	_, typ := calculus.Open(signature.Scheme())
	failure.Found.Note = derive.Say("`{0}` is {1}", "`{0}` es {1}", use.Arg(0), typ)
	return failure
}

func explainNotAFunction(failure *derive.Failure, call *derive.Term) {
	if failure != nil && failure.Hint.IsZero() && len(call.Arg(1).Args()) == 0 {
		failure.Hint = infer.NeverGroups(call.Arg(0))
	}
}

// explainOneType adds a hint if an earlier call fixed the type of a function that is not polymorphic here.
func (check *checker) explainOneType(failure *derive.Failure, context *derive.Context, operator *derive.Term) {
	entry := calculus.Lookup(context, operator)
	if failure != nil && failure.Hint.IsZero() && entry != nil && entry.Is(calculus.Parameter) && entry.Arg(1) != check.Shape(entry.Arg(1)) {
		failure.Hint = derive.Say("`{0}` is a parameter, so it has one type at all of its uses. Only `let` and `defun` generalise.",
			"`{0}` es un parámetro, así que tiene un solo tipo en todos sus usos. Solo `let` y `defun` generalizan.", operator)
	}
}
