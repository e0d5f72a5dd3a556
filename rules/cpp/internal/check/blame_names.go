package check

// This file words the failures about names: those declared wrongly, twice or never.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
)

func voidVariable(condition *derive.Condition, name, typ *derive.Term) *derive.Failure {
	failure := blame.Unmet(condition, typ, derive.Say("`{0}` cannot be void", "`{0}` no puede ser void", name))
	failure.Hint = derive.Say("void has no values, so only the result of a function can have it.", "void no tiene valores, así que solo puede ser el tipo de retorno de una función.")
	return failure
}

func notAVariable(target *derive.Term) *derive.Failure {
	return blame.Unmet(calculus.IsVariable, target, derive.Say("only a variable can be changed, and `{0}` is not one", "solo se puede modificar una variable, y `{0}` no lo es", target))
}

func (check *checker) redeclared(condition *derive.Condition, name, earlier *derive.Term) *derive.Failure {
	failure := blame.Redeclared(condition, name, earlier.Arg(0))
	if check.function.Arg(2).Span().Contains(earlier.Span()) {
		failure.Hint = derive.Say("the parameters are in the same scope as the body of their function.", "los parámetros están en el mismo ámbito que el cuerpo de su función.")
	}
	return failure
}

func redefined(name, typ, earlier *derive.Term) *derive.Failure {
	if earlier.Span().IsZero() {
		failure := blame.Unmet(calculus.NewFunction, name, derive.Say("`{0}` is built in, and cannot be defined again", "`{0}` está predefinida y no se puede volver a definir", name))
		failure.Hint = derive.Say("remove this definition, or try `--lang cpp`, which has no built-in functions.", "quita esta definición, o prueba con `--lang cpp`, que no tiene funciones predefinidas.")
		return failure
	}
	failure := blame.Redeclared(calculus.NewFunction, name, earlier.Arg(0))
	if !derive.Fits(typ.Arg(0), earlier.Arg(1).Arg(0)) {
		failure.Hint = derive.Say("there is no overloading: other parameters do not make it another function.", "no hay sobrecarga: tener otros parámetros no la hace otra función.")
	}
	return failure
}

// wrongMain returns the failure of a program that needs `int main()` and lacks it, or nil.
func (check *checker) wrongMain(program *derive.Term) *derive.Failure {
	entry := calculus.Lookup(check.signature, calculus.Main)
	switch {
	case check.Valid.HasMain == nil, entry != nil && derive.Fits(entry.Arg(1), calculus.MainType):
		return nil
	case entry != nil && !derive.Fits(entry.Arg(1).Arg(1), calculus.Int):
		result := entry.Arg(1).Arg(1)
		return blame.Unmet(check.Valid.HasMain, result, derive.Say("`main` must return int, not {0}", "`main` tiene que devolver int, no {0}", result))
	case entry != nil:
		return blame.Unmet(check.Valid.HasMain, entry, derive.Say("`main` must have no parameters", "`main` no puede tener parámetros"))
	}
	failure := blame.Unmet(check.Valid.HasMain, program, derive.Say("the program has no function `main`", "el programa no tiene una función `main`"))
	failure.Found.Span = program.Span().Before()
	if meant := suggest.Nearest(calculus.Main.Text(), blame.Visible(check.signature, calculus.Names)); meant != "" {
		failure.Found.Span = calculus.Lookup(check.signature, syntax.Name.Atom(meant)).Arg(0).Span()
		failure.Hint = suggest.DidYouMean(calculus.Main.Text())
	}
	if list := program.Arg(0); list.Arg(0).Is(parse.Gap) && list.Rest() == syntax.Empty {
		return blame.Because(failure, check.slips.Of(list.Arg(0))) // nothing could be read
	}
	return blame.Because(failure, check.slips.Lost(calculus.Main.Text()))
}

// inProgram reports at the start of the program a failure that is due to a given function.
func inProgram(failure *derive.Failure, program *derive.Term) *derive.Failure {
	if failure != nil && !program.Span().Contains(failure.Found.Span) {
		failure.Needed = derive.Mark{Span: failure.Found.Span, Note: derive.Say("given here", "se da aquí")}
		failure.Found.Span = program.Span().Before()
	}
	return failure
}

func wrongArity(call, entry *derive.Term) *derive.Failure {
	needed := blame.Arguments(len(entry.Arg(1).Arg(0).Args()))
	failure := blame.Unmet(calculus.Arity, call, blame.WrongCount(call.Arg(0), needed, len(call.Arg(1).Args())))
	failure.Needed = blame.DeclaredHere(entry)
	return failure
}

func (check *checker) undefinedFunction(name *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.FunctionDeclared, name, derive.Say("there is no function `{0}`", "no existe la función `{0}`", name))
	switch variable := calculus.Lookup(check.scope, name); {
	case check.missingFunctions.Once(name, failure, check.slips).Cause != nil:
	case variable != nil:
		failure.Needed = blame.DeclaredHere(variable)
		failure.Hint = derive.Say("`{0}` is a variable, and cannot be called.", "`{0}` es una variable y no se puede llamar.", name)
	case calculus.Lookup(calculus.CMM.SigEmpty.Builtins, name) != nil:
		failure.Hint = derive.Say("cpp has no built-in functions, so a program defines `{0}` itself.", "cpp no tiene funciones predefinidas, así que el programa tiene que definir `{0}`.", name)
	default:
		failure.Hint = check.didYouMean(name, check.signature)
	}
	return failure
}

func (check *checker) undeclaredVariable(name *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.VariableDeclared, name, derive.Say("`{0}` is not declared", "`{0}` no está declarado", name))
	if check.missingVariables.Once(name, failure, check.slips).Cause != nil {
		return failure
	}
	switch declared := check.localsNamed(name); {
	case declared != nil:
		outOfScope(failure, name, declared)
	case calculus.Lookup(check.signature, name) != nil:
		failure.Hint = derive.Say("`{0}` is a function; a call needs parentheses.", "`{0}` es una función; una llamada lleva paréntesis.", name)
	case name.Text() == "break" || name.Text() == "continue":
		failure.Hint = derive.Say("the language has no `{0}`; only its condition or a `return` ends a loop.", "el lenguaje no tiene `{0}`; un ciclo solo termina por su condición o con un `return`.", name)
	default:
		failure.Hint = check.didYouMean(name, check.scope, "true", "false")
	}
	return failure
}

// didYouMean suggests a name of a context, or one of some words. A search is dear, so it gives
// up after more of them than anyone would read.
func (check *checker) didYouMean(name *derive.Term, context *derive.Context, words ...string) derive.Message {
	const mostSearches = 200
	if check.searches++; check.searches > mostSearches {
		return derive.Message{}
	}
	return suggest.DidYouMean(suggest.Nearest(name.Text(), append(blame.Visible(context, calculus.Names), words...)))
}

// outOfScope points at the last declaration before a use or, failing that, the first after it.
func outOfScope(failure *derive.Failure, name *derive.Term, declarations []*derive.Term) {
	after, _ := slices.BinarySearchFunc(declarations, name, func(a, b *derive.Term) int { return a.Span().Start() - b.Span().Start() })
	declaration := declarations[max(after-1, 0)]
	failure.Needed.Span = declaration.Arg(0).Span()
	switch {
	case after == 0:
		failure.Message = derive.Say("`{0}` is used before its declaration", "`{0}` se usa antes de su declaración", name)
		failure.Needed.Note = derive.Say("it is declared only here", "recién se declara aquí")
	case declaration.Span().Contains(name.Span()):
		failure.Message = derive.Say("`{0}` is used in its own initial value", "`{0}` se usa en su propio valor inicial", name)
		failure.Needed.Note = derive.Say("it exists only after this statement", "solo existe después de esta instrucción")
	default:
		failure.Message = derive.Say("`{0}` is no longer in scope", "`{0}` ya está fuera de su ámbito", name)
		failure.Needed.Note = derive.Say("this one ends with its block, branch or loop", "esta termina con su bloque, rama o ciclo")
	}
}

// local is a variable's name, with the span of the statement that declares it.
var local = derive.NewForm("{0}")

// localsNamed returns the declarations of a name anywhere in the current function, in source order.
func (check *checker) localsNamed(name *derive.Term) []*derive.Term {
	if check.locals == nil {
		check.locals = map[string][]*derive.Term{}
		check.function.Walk(func(t *derive.Term) bool {
			var names []*derive.Term
			switch t.Form() {
			case syntax.Declare:
				names = t.Arg(1).Args()
			case syntax.Initialize:
				names = t.Args()[1:2]
			}
			for _, declared := range names {
				check.locals[declared.Text()] = append(check.locals[declared.Text()], local.NewAt(t.Span(), declared))
			}
			return names == nil
		})
	}
	return check.locals[name.Text()]
}
