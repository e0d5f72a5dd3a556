package check

// This file words the failures of programs, declarations and written types.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
)

func noMethod(file *source.File, root *derive.Node) *derive.Failure {
	failure := blame.Unmet(calculus.HasMethod, root.Subject(), derive.Say("the program has no function or procedure", "el programa no tiene ninguna función ni procedimiento"))
	failure.Found.Span = root.Span.Before()
	if strings.TrimSpace(file.Text()) == "" {
		failure.Message = derive.Say("the file is empty", "el archivo está vacío")
	}
	if count := len(root.Premises); count > 0 {
		failure.Found.Span, failure.Hint = root.Premises[count-1].Span.After(), syntax.TryAyed
	}
	// Text that could not be read may well have held the method.
	for _, diagnostic := range root.Errors() {
		if diagnostic.Node == root || diagnostic.Kind == derive.SyntaxError {
			blame.Because(failure, diagnostic.Failure)
		}
	}
	return failure
}

func lateTypes(declarations []syntax.Declaration, firstMethod *derive.Term) []*derive.Failure {
	var failures []*derive.Failure
	for _, declaration := range declarations {
		term := declaration.Term
		if declaration.IsMethod || term.Is(parse.Gap) || term.Span().Start() < firstMethod.Span().Start() {
			continue
		}
		failures = append(failures, &derive.Failure{
			Kind:    derive.ForeignNotation,
			Message: derive.Say("the type `{0}` is declared after a method", "el tipo `{0}` se declara después de un método", term.Arg(0)),
			Found:   derive.Mark{Span: term.Arg(0).Span()},
			Needed:  derive.Mark{Span: firstMethod.Span().Before(), Note: derive.Say("the methods start here", "los métodos empiezan aquí")},
			Hint:    derive.Say("all types come first: move it up, or try `--lang ayed`.", "todos los tipos van primero: súbelo, o prueba con `--lang ayed`."),
		})
	}
	return failures
}

// withoutEffect returns the failure or the warning for a procedure that can change nothing.
func withoutEffect(header *derive.Term) *derive.Failure {
	name, parameters := header.Arg(0), header.Arg(1).Args()
	modeIsSure := func(parameter *derive.Term) bool { return !parameter.Arg(2).Span().IsZero() }
	switch {
	case !header.Is(syntax.ProcHeader) || slices.ContainsFunc(parameters, calculus.IsWritten):
		return nil
	case len(parameters) == 0:
		failure := blame.Unmet(calculus.HasParameter, name, derive.Say("the procedure `{0}` has no parameters", "el procedimiento `{0}` no tiene parámetros", name))
		failure.Hint = syntax.TryAyed
		return failure
	case !slices.ContainsFunc(parameters, modeIsSure):
		return nil
	}
	return &derive.Failure{
		Kind: derive.Warning,
		Message: derive.Say("`{0}` has no `out` or `in/out` parameter, so calling it has no effect",
			"`{0}` no tiene ningún parámetro `out` ni `in/out`, así que llamarlo no tiene efecto", name),
		Found: derive.Mark{Span: name.Span()},
	}
}

func emptyBody(header *derive.Term) *derive.Failure {
	name := header.Arg(0)
	return blame.Unmet(calculus.HasStatement, name, derive.Say("the body of `{0}` has no statement", "el cuerpo de `{0}` no tiene ninguna sentencia", name))
}

func strayTypeVariable(condition *derive.Condition, declaration, variable *derive.Term) *derive.Failure {
	name := declaration.Arg(0)
	failure := blame.Unmet(condition, variable, derive.Say("the type variable `{0}` is not a parameter of `{1}`", "la variable de tipo `{0}` no es un parámetro de `{1}`", variable, name))
	if len(declaration.Arg(1).Args()) == 0 {
		failure.Hint = derive.Say("declare it after the name: `{0} of {1}`.", "se declara después del nombre: `{0} of {1}`.", name, variable)
	} else {
		failure.Needed = derive.Mark{Span: declaration.Arg(1).Span(), Note: derive.Say("these are its parameters", "estos son sus parámetros")}
	}
	return failure
}

func (check *checker) unusedTypeParameter(condition *derive.Condition, name, parameter *derive.Term) *derive.Failure {
	failure := blame.Unmet(condition, parameter, derive.Say("the definition of `{0}` never uses its parameter `{1}`", "la definición de `{0}` nunca usa su parámetro `{1}`", name, parameter))
	if namesake := check.lookup(calculus.Types, syntax.Name.Atom(parameter.Text())); namesake != nil {
		failure.Needed = derive.Mark{Span: namesake.Arg(0).Span(), Note: derive.Say("`{0}` means this type there", "ahí `{0}` significa este tipo", parameter)}
	}
	return failure
}

func newTypeVariable(variable *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.TypeVarIntroduced, variable, derive.Say("no parameter introduces the type variable `{0}`", "ningún parámetro introduce la variable de tipo `{0}`", variable))
	failure.Hint = derive.Say("a result or a local variable can use only the type variables of the parameters.",
		"un retorno o una variable local solo pueden usar las variables de tipo de los parámetros.")
	return failure
}

func wrongTypeArity(condition *derive.Condition, written, declaration *derive.Term) *derive.Failure {
	needed := derive.Count(len(calculus.TypeParameters(declaration)),
		derive.Say("type argument", "argumento de tipo"), derive.Say("type arguments", "argumentos de tipo"))
	failure := blame.Unmet(condition, written, blame.WrongCount(written.Arg(0), needed, len(written.Arg(1).Args())))
	failure.Needed = blame.DeclaredHere(declaration.Arg(0))
	return failure
}

func (r typeReader) mixedBounds(lower, upper *derive.Node) *derive.Failure {
	failure := &derive.Failure{
		Demands: []derive.Demand{blame.Needs(1, upper, lower.Type())},
		Message: derive.Say("the bounds of this range have different types, {0} and {1}", "los límites de este rango son de tipos distintos, {0} y {1}", shown(lower), shown(upper)),
		Found:   describe(upper),
		Needed:  describe(lower),
		Hint:    rigidHint(lower.Type(), upper.Type()),
	}
	for _, bound := range []*derive.Node{lower, upper} {
		if calculus.IsBoundVariable(r.scope, bound.Subject()) {
			failure.Related = append(failure.Related, r.origin(bound))
		}
	}
	return failure
}

func emptyRange(condition *derive.Condition, written *derive.Term) *derive.Failure {
	failure := blame.Unmet(condition, written, derive.Say("the range `{0}` is empty", "el rango `{0}` es vacío", written))
	failure.Found.Note = derive.Say("`{0}` comes after `{1}`", "`{0}` viene después de `{1}`", written.Arg(0), written.Arg(1))
	failure.Hint = derive.Say("the smaller bound goes first: `{0}`.", "el límite menor va primero: `{0}`.", syntax.Range.New(written.Arg(1), written.Arg(0)))
	return failure
}

func notABound(bound *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.IsIntegerBound, bound, derive.Say("`{0}` cannot be a bound", "`{0}` no puede ser un límite", bound))
	if len(bound.Args()) > 0 {
		failure.Message = derive.Say("the dd rules do no arithmetic in a bound", "las reglas dd no admiten operaciones en un límite")
		failure.Hint = syntax.TryAyed
	}
	return failure
}

func (check *checker) variableBoundInDeclaration(bound *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.IsConstant, bound, derive.Say("`{0}` is not a constant, and a type declaration can have no variable bound",
		"`{0}` no es una constante, y una declaración de tipo no puede tener límites variables", bound))
	if failure.Hint = suggest.DidYouMean(suggest.Nearest(bound.Text(), blame.Visible(check.scope, calculus.Constants))); failure.Hint.IsZero() {
		failure.Hint = syntax.TryAyed
	}
	return failure
}

func (check *checker) notABoundVariable(bound *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.IsKnownBound, bound, derive.Say("no array parameter has the bound `{0}`", "ningún arreglo de los parámetros tiene el límite `{0}`", bound))
	failure.Hint = derive.Say("a result or a local array can use only constants and the bounds of the parameters.",
		"un retorno o un arreglo local solo pueden usar constantes y los límites de los parámetros.")
	for _, parameter := range check.method.header.Arg(1).Args() {
		if derive.Fits(parameter.Arg(0), bound) {
			failure.Needed = derive.Mark{Span: parameter.Arg(0).Span(), Note: derive.Say("this is a parameter, not a bound", "esto es un parámetro, no un límite")}
			if typ := parameter.Arg(1); typ.Is(syntax.Int) || typ.Is(syntax.Named) { // such as nat
				failure.Hint = syntax.TryAyed
			}
		}
	}
	return failure
}
