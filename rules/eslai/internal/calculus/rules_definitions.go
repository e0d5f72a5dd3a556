package calculus

// This file has the rules for a program and its definitions.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/side"
)

var (
	alias  = derive.Var("t")
	defun  = syntax.Defun.New(overN.At(function), overN.At(parameters), overN.At(expr))
	lambda = syntax.Lambda.New(overN.At(parameters), overN.At(expr))
)

// The side conditions that a definition can fail.
var (
	NewAlias = &derive.Condition{
		Statement: derive.Formula("{0} ∉ {1}", alias, gamma),
		Needs:     derive.Say("an alias that is not declared yet", "una abreviatura que todavía no esté declarada"),
		Holds:     func(b *derive.Bindings) bool { return Lookup(b.Get(gamma).Context(), b.Get(alias)) == nil },
		Routine:   true,
	}
	AliasesDeclared = &derive.Condition{
		Statement: derive.Formula("aliases({0}) ⊆ {1}", annotation, gamma),
		Needs:     derive.Say("a definition that uses only earlier aliases", "una definición que solo use abreviaturas anteriores"),
		Holds: func(b *derive.Bindings) bool {
			_, missing := Expand(b.Get(gamma).Context(), b.Get(annotation), false)
			return missing == nil
		},
		Routine: true,
	}
	NewFunctions = &derive.Condition{
		Statement: derive.Formula("{0} ∉ {1}", overN.Each(side.Commas, overN.At(function)), gamma),
		Needs:     derive.Say("functions that are not defined yet", "funciones que todavía no estén definidas"),
		Holds: func(b *derive.Bindings) bool {
			names := b.All(overN, overN.At(function))
			return side.AreDistinct(names) && !slices.ContainsFunc(names, func(f *derive.Term) bool { return Lookup(b.Get(gamma).Context(), f) != nil })
		},
		Routine: true,
	}
)

// WithAlias returns the context after the declaration of an alias. A second one of a name binds nothing.
func WithAlias(context *derive.Context, name, definition *derive.Term) *derive.Context {
	if Lookup(context, name) != nil {
		return context
	}
	expanded, _ := Expand(context, definition, false)
	return context.Extend(Means.NewAt(name.Span(), name, expanded))
}

// The rules.
var (
	DProgram = &derive.Rule{
		Name:       "D-Program",
		Title:      derive.Say("Programs", "Programa"),
		Premises:   []derive.Premise{{Judgment: DeclarationOK.New(overN.Before(gamma), overN.At(declaration), overN.At(gamma)), For: overN}},
		Conclusion: ProgramOK.New(overN.Start(gamma), overN.Each(syntax.Spaced, overN.At(declaration))),
		Explanation: derive.Say(
			"The aliases come first. The functions follow in groups that call each other, each group after those that it calls, whatever their order in the text.",
			"Primero van las abreviaturas. Siguen las funciones, en grupos que se llaman entre sí, y cada grupo va después de aquellos a los que llama, cualquiera sea su orden en el texto."),
	}
	DAlias = &derive.Rule{
		Name:  "D-Alias",
		Title: derive.Say("Aliases", "Abreviaturas de tipos"),
		Conditions: side.Conditions(NewAlias, AliasesDeclared, side.Yields(
			derive.Formula("{0} = {1}, {2} ↦ {1}({3})", gammaAfter, gamma, alias, annotation), gamma, gammaAfter,
			derive.Say("the context with the alias added", "el contexto con la abreviatura agregada"),
			func(context *derive.Context, b *derive.Bindings) *derive.Context {
				return WithAlias(context, b.Get(alias), b.Get(annotation))
			})),
		Conclusion:  DeclarationOK.New(gamma, syntax.Alias.New(alias, annotation), gammaAfter),
		Explanation: derive.Say("An alias is another way to write its type. It may use the aliases before it.", "Una abreviatura es otra forma de escribir su tipo. Puede usar las abreviaturas anteriores."),
	}
	DGroup = &derive.Rule{
		Name:  "D-Group",
		Title: derive.Say("A group of functions", "Un grupo de funciones"),
		Premises: []derive.Premise{
			{Judgment: Defines.New(extended(Bound.New(overN.At(function), overN.At(tau), lambda)), defun, overN.At(tau)), For: overN},
			{Judgment: Generalizes.New(gamma, overN.At(function), overN.At(tau), overN.At(sigma)), For: overN},
		},
		Conditions: side.Conditions(NewFunctions),
		Conclusion: DeclarationOK.New(gamma, overN.Each(Group, defun), extended(Defined.New(overN.At(function), overN.At(sigma), lambda))),
		Explanation: derive.Say(
			"Functions that call each other are typed together, and each has a single type within the group. Only then are the types generalised, for the groups that follow.",
			"Las funciones que se llaman entre sí se tipan juntas, y cada una tiene un único tipo dentro del grupo. Recién entonces se generalizan los tipos, para los grupos siguientes."),
	}
	DDefun = &derive.Rule{
		Name:       "D-Defun",
		Title:      derive.Say("Definitions", "Definición de una función"),
		Premises:   []derive.Premise{{Judgment: body, Needs: derive.Say("a body of the type that the calls in its group take it to have", "un cuerpo del tipo que le suponen las llamadas de su grupo")}},
		Conditions: side.Conditions(DistinctNames, ParametersAnnotated),
		Conclusion: Defines.New(gamma, syntax.Defun.New(function, parameterList, expr), functionType),
		Equates:    []*derive.Term{tau},
		Explanation: derive.Say(
			"A `defun` is typed as a `lambda` is. Its result starts as a variable, which recursive calls share, and is then unified with the type of the body.",
			"Un `defun` se tipa como un `lambda`. Su resultado empieza como una variable, que comparten las llamadas recursivas, y después se unifica con el tipo del cuerpo."),
	}
	DVars = &derive.Rule{
		Name:     "D-Vars",
		Title:    derive.Say("Variables in annotations", "Variables en las anotaciones"),
		Premises: side.Premises(Defines.New(gammaAfter, declaration, tau)),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} = {1}, vars({2}) ↦ {3}", gammaAfter, gamma, declaration, overN.Each(side.Commas, overN.At(tau))),
			Needs:     derive.Say("one type for each variable of the annotations", "un solo tipo por cada variable de las anotaciones"),
			Holds: func(b *derive.Bindings) bool {
				entries := annotationEntries(b)
				return entries != nil && derive.Fits(b.Get(gamma).Context().Extend(entries...).Term(), b.Get(gammaAfter))
			},
			Evidence: func(b *derive.Bindings) *derive.Term {
				return side.Commas.New(annotationEntries(b)...).Map(func(entry *derive.Term) *derive.Term { return Means.New(entry.Arg(0), equation.Found(entry.Arg(1))) })
			},
		}),
		Conclusion: Defines.New(gamma, declaration, tau),
		Explanation: derive.Say(
			"A `$a` in an annotation means one type throughout its `defun`. Inference finds which, and until then it is not generic.",
			"Un `$a` de una anotación representa un solo tipo en todo su `defun`. La inferencia averigua cuál, y hasta entonces no es genérico."),
	}
)

// annotationEntries returns what Γ′ says of the variables in d, or nil unless all are new in it.
func annotationEntries(b *derive.Bindings) []*derive.Term {
	before, after := b.Get(gamma).Context(), b.Get(gammaAfter).Context()
	var entries []*derive.Term
	for _, variable := range AnnotationVariables(before, b.Get(declaration)) {
		entry := Lookup(after, variable)
		if before == nil || entry == nil || Lookup(before, variable) != nil {
			return nil
		}
		entries = append(entries, entry)
	}
	return entries
}
