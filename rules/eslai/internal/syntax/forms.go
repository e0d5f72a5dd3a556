package syntax

// This file is the abstract syntax. Each comment lists a form's arguments.

import "derivo/derive"

// Names and literals.
var (
	Name      = derive.NewAtomForm(derive.Name)
	Numeral   = derive.NewAtomForm(derive.Literal)
	Character = derive.NewAtomForm(derive.Literal)
	Truth     = derive.NewAtomForm(derive.Keyword)
	Primitive = derive.NewAtomForm(derive.Name)
	Nil       = derive.NewForm("nil")
)

// Lists.
var (
	Spaced   = derive.NewListForm(derive.ListNotation{Separator: " "})
	Operands = derive.NewListForm(derive.ListNotation{Open: " ", Separator: " "})
)

// The precedences of types in trees, which leave out the parentheses that these make needless. The
// holes below give them by number. An annotation keeps its parentheses, since its hole asks for 4.
const (
	functionLevel = iota + 1
	pairLevel
	listLevel
)

// Types. An annotation is a type or the Hole, which stands for one that is left out.
var (
	Number   = derive.NewForm("number")
	Boolean  = derive.NewForm("boolean")
	Char     = derive.NewForm("char")
	Unit     = derive.NewForm("()")
	TypeVar  = derive.NewAtomForm(derive.Name).Lettered()
	AliasUse = derive.NewAtomForm(derive.Name)
	Function = derive.NewForm("({0} > {1})").AlsoRead("({0} -> {1})").
			Briefly(derive.NewOperator(functionLevel, "{0:2} > {1}")).InTextbooks(derive.NewOperator(functionLevel, "{0:2} → {1}"))
	Pair = derive.NewForm("({0} # {1})").AlsoRead("({0} × {1})").
		Briefly(derive.NewOperator(pairLevel, "{0:3} # {1:2}")).InTextbooks(derive.NewOperator(pairLevel, "{0:3} × {1:2}"))
	List = derive.NewForm("(list {0})").Briefly(derive.NewOperator(listLevel, "list {0:4}"))
	Hole = derive.NewForm("_")
)

// Declarations.
var (
	Alias = derive.NewForm("type {0} = {1:4}")      // AliasUse, type
	Defun = derive.NewForm("(defun {0} ({1}) {2})") // name, Params, body

	annotatedDefun = Defun.Respell(0, "(defun {0} ({1}) {2.0}) : {2.1:4}")
)

// Expressions, and their parts. The annotation of a `defun` or a binding belongs to its expression.
var (
	If        = derive.NewForm("(if {0} {1} {2})")   // condition, branch, branch
	Let       = derive.NewForm("(let ({0}) {1})")    // Bindings, body
	Lambda    = derive.NewForm("(lambda ({0}) {1})") // Params, body
	App       = derive.NewForm("({0}{1})")           // operator, Operands
	PrimApp   = derive.NewForm("({0}{1})")           // Primitive, Operands
	Annotated = derive.NewForm("({0} : {1:4})")      // expression, type
	Binding   = derive.NewForm("({0} {1})")          // name, value
	Param     = derive.NewForm("{0} : {1:4}")        // name, annotation

	annotatedBinding = Binding.Respell(0, "({0} : {1.1:4} {1.0})")
	bareParam        = Param.Respell(0, "{0}")
)
