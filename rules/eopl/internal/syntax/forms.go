package syntax

// This file is the abstract syntax. Each comment lists a form's arguments.

import "derivo/derive"

// Names and literals.
var (
	Name      = derive.NewAtomForm(derive.Name)
	Number    = derive.NewAtomForm(derive.Literal)
	Boolean   = derive.NewAtomForm(derive.Keyword)
	Primitive = derive.NewAtomForm(derive.Name)
)

// Lists.
var (
	Commas   = derive.NewListForm(derive.ListNotation{Separator: ", "})
	Spaced   = derive.NewListForm(derive.ListNotation{Open: " ", Separator: " "})
	Bindings = derive.NewListForm(derive.ListNotation{Separator: " ", Close: " "})
	Domain   = derive.NewListForm(derive.ListNotation{Separator: " * ", Close: " ", Precedence: aboveArrows}).
			InTextbooks(derive.NewListForm(derive.ListNotation{Separator: " × ", Close: " ", Empty: "() ", Precedence: aboveArrows}))
)

// The precedences of types in trees, which leave out the parentheses around an arrow where they
// can. An annotation keeps them, as the holes of RecProc and Param say by number.
const (
	arrowLevel = iota + 1
	aboveArrows
)

// Types. An annotation is a type or the Hole.
var (
	Int      = derive.NewForm("int")
	Bool     = derive.NewForm("bool")
	ProcType = derive.NewForm("({0}-> {1})"). // Domain, result
			Briefly(derive.NewOperator(arrowLevel, "{0}-> {1}")).InTextbooks(derive.NewOperator(arrowLevel, "{0}→ {1}"))
	Hole = derive.NewForm("?")
)

// Expressions, and their parts.
var (
	If      = derive.NewForm("if {0} then {1} else {2}")          // condition, branch, branch
	Proc    = derive.NewForm("proc ({0}) {1}")                    // Params, body
	App     = derive.NewForm("({0}{1})")                          // operator, operands
	PrimApp = derive.NewForm("{0}({1})")                          // Primitive, operands
	Let     = derive.NewForm("let {0}in {1}")                     // Bindings, body
	Letrec  = derive.NewForm("letrec {0}in {1}")                  // RecProcs, body
	Binding = derive.NewForm("{0} = {1}")                         // name, value
	RecProc = derive.NewForm("{2:2} {0}({1}) = {3}")              // name, Params, annotation, body
	Param   = derive.NewForm("{1:2} {0}").AlsoRead("{0} : {1:2}") // name, annotation

	thirdEditionParam = Param.Respell(0, "{0} : {1:2}")
)
