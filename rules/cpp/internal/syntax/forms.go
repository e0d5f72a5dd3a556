package syntax

// This file is the abstract syntax. Each comment lists a form's arguments.

import "derivo/derive"

// Names and literals.
var (
	Name          = derive.NewAtomForm(derive.Name)
	IntLiteral    = derive.NewAtomForm(derive.Literal)
	DoubleLiteral = derive.NewAtomForm(derive.Literal)
	StringLiteral = derive.NewAtomForm(derive.Literal)
	True          = derive.NewForm("true")
	False         = derive.NewForm("false")
)

// Types.
var (
	Bool   = derive.NewForm("bool")
	Int    = derive.NewForm("int")
	Double = derive.NewForm("double")
	String = derive.NewForm("string")
	Void   = derive.NewForm("void")
)

// The lists that the rules take apart by recursion, and the empty one that ends both.
var (
	Definitions = derive.NewChainForm("{1} {0}") // the last function, those before it
	Statements  = derive.NewChainForm("{0} {1}") // the first statement, those after it
	Empty       = derive.NewForm("·").New()
)

// Programs.
var (
	Program   = derive.NewForm("{0}")                   // Definitions
	Function  = derive.NewForm("{0} {1}({2}) { {3!} }") // type, name, Parameters, Statements
	Parameter = derive.NewForm("{1} {0}")               // name, type
)

// Statements. A branch or the body of a loop is a list of one statement.
var (
	Evaluate   = derive.NewForm("{0};")           // expression
	Declare    = derive.NewForm("{0} {1};")       // type, names
	Initialize = derive.NewForm("{0} {1} = {2};") // type, name, value
	ReturnVoid = derive.NewForm("return;")
	Return     = derive.NewForm("return {0};")           // value
	Block      = derive.NewForm("{ {0} }")               // Statements
	While      = derive.NewForm("while ({0}) {1}")       // condition, Statements
	If         = derive.NewForm("if ({0}) {1} else {2}") // condition, Statements, Statements
)

// The precedences, which the holes of the notations below give by number.
const (
	assignLevel = iota + 1
	orLevel
	andLevel
	equalityLevel
	orderLevel
	sumLevel
	productLevel
	stepLevel
)

// Expressions. A comparison inside another is always shown in parentheses, which both grammars read alike.
var (
	Call          = derive.NewForm("{0}({1})") // name, arguments
	PostIncrement = derive.NewOperator(stepLevel, "{0:9}++")
	PostDecrement = derive.NewOperator(stepLevel, "{0:9}--")
	PreIncrement  = derive.NewOperator(stepLevel, "++{0:9}")
	PreDecrement  = derive.NewOperator(stepLevel, "--{0:9}")
	Times         = derive.NewOperator(productLevel, "{0:7} * {1:8}")
	Divide        = derive.NewOperator(productLevel, "{0:7} / {1:8}")
	Plus          = derive.NewOperator(sumLevel, "{0:6} + {1:7}")
	Minus         = derive.NewOperator(sumLevel, "{0:6} - {1:7}")
	Less          = derive.NewOperator(orderLevel, "{0:6} < {1:6}")
	LessEqual     = derive.NewOperator(orderLevel, "{0:6} <= {1:6}")
	Greater       = derive.NewOperator(orderLevel, "{0:6} > {1:6}")
	GreaterEqual  = derive.NewOperator(orderLevel, "{0:6} >= {1:6}")
	Equal         = derive.NewOperator(equalityLevel, "{0:6} == {1:6}")
	NotEqual      = derive.NewOperator(equalityLevel, "{0:6} != {1:6}")
	And           = derive.NewOperator(andLevel, "{0:3} && {1:4}")
	Or            = derive.NewOperator(orLevel, "{0:2} || {1:3}")
	Assign        = derive.NewOperator(assignLevel, "{0:2} = {1:1}")
)
