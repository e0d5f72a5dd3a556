package syntax

// This file is the abstract syntax. Each comment lists a form's arguments.

import "derivo/derive"

// Names and literals.
var (
	Name          = derive.NewAtomForm(derive.Name)
	IntLiteral    = derive.NewAtomForm(derive.Literal)
	FloatLiteral  = derive.NewAtomForm(derive.Literal)
	StringLiteral = derive.NewAtomForm(derive.Literal)
	CharLiteral   = derive.NewAtomForm(derive.Literal)
	True          = derive.NewForm("true")
	False         = derive.NewForm("false")
)

// Lists.
var (
	Commas     = derive.NewListForm(derive.ListNotation{Separator: ", "})
	Parameters = derive.NewListForm(derive.ListNotation{Separator: " | "})
	Locals     = derive.NewListForm(derive.ListNotation{Separator: "; ", Close: "; "})
	Statements = derive.NewListForm(derive.ListNotation{Separator: "; "})
	Program    = derive.NewListForm(derive.ListNotation{Open: "{", Separator: "; ", Close: "}", Empty: "{}"})
)

// Types.
var (
	Integer = derive.NewForm("integer")
	Float   = derive.NewForm("float")
	String  = derive.NewForm("string")
	Boolean = derive.NewForm("boolean")
	Char    = derive.NewForm("char")
	Void    = derive.NewForm("void")
	Out     = derive.NewForm("out {0}") // the type of a parameter
)

// Declarations. Each name of a list gets one of its own.
var (
	Variable    = derive.NewForm("{1} {0}")                 // name, type
	Initialised = derive.NewForm("{1} {0} << {2}")          // name, type, value
	Inferred    = derive.NewForm("var {0} << {1}")          // name, constant
	Function    = derive.NewForm("def {0}({1}) : {2} {3!}") // name, Parameters, type, Body
	Parameter   = derive.NewForm("{1} {0}")                 // name, type or Out
	Start       = derive.NewForm("start: {0}")              // function
)

// Statements. A [Call] is one too.
var (
	Body       = derive.NewForm("{{0}{1}}")                         // Locals, Statements
	Assign     = derive.NewForm("{0} << {1}")                       // names, values
	Read       = derive.NewForm("{0} <-- {1}")                      // names, a list of one prompt or none
	Write      = derive.NewForm("({0}) -->").AlsoRead("({0}) -->!") // values
	If         = derive.NewForm("if {0} then {1?}")                 // condition, Body
	IfElse     = derive.NewForm("if {0} then {1?} else {2?}")       // condition, Body, Body
	While      = derive.NewForm("while {0} loop {1?}")              // condition, Body
	For        = derive.NewForm("for {0} << {1} to {2} loop {3?}")  // name, first, last, Body
	Return     = derive.NewForm("return {0}")                       // value
	ReturnVoid = derive.NewForm("return")
	writeLine  = Write.Respell(0, "({0}) -->!")
)

// Headless is a function or a `for` of which only the body could be read.
var Headless = derive.NewForm("{0} {1!}") // gap, Body

// The precedences.
const (
	orLevel = iota + 1
	andLevel
	equalityLevel
	orderLevel
	sumLevel // also of the prefix minus
	productLevel
	powerLevel
	notLevel
)

// Expressions.
var (
	Call     = derive.NewForm("{0}({1})")    // name, arguments
	Unary    = derive.NewForm("{0} {1}")     // operator, operand
	Binary   = derive.NewForm("{0} {1} {2}") // left, operator, right
	negative = Unary.Respell(sumLevel, "{0}{1:6}")
	negation = Unary.Respell(notLevel, "{0} {1:8}")
)

// The operators.
var (
	Plus         = derive.NewForm("+")
	Minus        = derive.NewForm("-")
	Times        = derive.NewForm("*")
	Divide       = derive.NewForm("/")
	Power        = derive.NewForm("^")
	Concat       = derive.NewForm("&")
	And          = derive.NewForm("and")
	Or           = derive.NewForm("or")
	Not          = derive.NewForm("not")
	Equal        = derive.NewForm("=")
	NotEqual     = derive.NewForm("<>").AlsoRead("!=")
	Less         = derive.NewForm("<")
	LessEqual    = derive.NewForm("<=")
	Greater      = derive.NewForm(">")
	GreaterEqual = derive.NewForm(">=")
)
