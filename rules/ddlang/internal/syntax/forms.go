package syntax

// This file is the abstract syntax. Each comment lists a form's arguments.

import "derivo/derive"

// Names and literals.
var (
	Name          = derive.NewAtomForm(derive.Name)
	IntLiteral    = derive.NewAtomForm(derive.Literal)
	RealLiteral   = derive.NewAtomForm(derive.Literal)
	CharLiteral   = derive.NewAtomForm(derive.Literal)
	StringLiteral = derive.NewAtomForm(derive.Literal)
	BoolLiteral   = derive.NewAtomForm(derive.Keyword)
	Null          = derive.NewForm("null")
	Infinity      = derive.NewForm("inf")
)

// Lists.
var (
	Commas       = derive.NewListForm(derive.ListNotation{Separator: ", "})
	TypeArgs     = derive.NewListForm(derive.ListNotation{Open: " of (", Separator: ", ", Close: ")", Single: " of {0}"})
	Sequence     = derive.NewListForm(derive.ListNotation{Separator: "; ", Empty: "ε"})
	Declarations = derive.NewListForm(derive.ListNotation{Separator: "; ", Close: "; "})
)

// Types.
var (
	Int     = derive.NewForm("int")
	Nat     = derive.NewForm("nat")
	String  = derive.NewForm("string")
	Real    = derive.NewForm("real").AlsoRead("float")
	Bool    = derive.NewForm("bool")
	Char    = derive.NewForm("char")
	TypeVar = derive.NewAtomForm(derive.Name)
	Pointer = derive.NewForm("pointer {0}").AlsoRead("pointer to {0}").AlsoRead("pointer of {0}") // target
	Array   = derive.NewForm("array[{0}] of {1}")                                                 // ranges, element
	Range   = derive.NewForm("{0}..{1}")                                                          // bound, bound
	Named   = derive.NewForm("{0}{1}")                                                            // name, TypeArgs
)

// Declarations. Those that end in a list have a precedence, so that a context brackets them.
var (
	Program    = derive.NewForm("{0}{1}")                    // type declarations, methods
	Enum       = derive.NewOperator(1, "enum {0} = {1}")     // name, constants
	Synonym    = derive.NewForm("syn {0}{1} = {2}")          // name, TypeArgs, type
	Tuple      = derive.NewOperator(1, "tuple {0}{1} = {2}") // name, TypeArgs, FieldDecls
	FieldDecl  = derive.NewForm("{0} : {1}")                 // name, type
	Method     = derive.NewForm("{0} {1!}")                  // header, Block
	FunHeader  = derive.NewForm("fun {0}({1}) {2}")          // name, Arguments, Result
	ProcHeader = derive.NewForm("proc {0}({1})")             // name, Parameters
	Argument   = derive.NewForm("{0} : {1}")                 // name, type
	Result     = derive.NewForm("ret {0} : {1}")             // name, type
	Parameter  = derive.NewForm("{2} {0} : {1}")             // name, type, mode
	Block      = derive.NewForm("{0}{1}")                    // VarDecls, Sequence
	VarDecl    = derive.NewForm("var {0} : {1}")             // names, type
)

// What only the course has.
var (
	Members   = derive.NewListForm(derive.ListNotation{Separator: "; "})
	Spec      = derive.NewForm("spec {0}{1} where {2!}")      // name, TypeArgs, headers
	Implement = derive.NewForm("implement {0}{1} where {2!}") // name, TypeArgs, declarations
	Script    = derive.NewForm("{0}")                         // Block
	Constant  = derive.NewForm("const {0} = {1}")             // name, IntLiteral
	Getenv    = derive.NewForm("getenv({0} : {1})")           // string, basic type
	Guarded   = derive.NewForm("if {0} fi")                   // Guards
	Guards    = derive.NewListForm(derive.ListNotation{Separator: " [] "})
	Guard     = derive.NewForm("{0} → {1?}") // condition, Sequence
)

// The modes of a parameter.
var (
	In    = derive.NewForm("in")
	Out   = derive.NewForm("out")
	InOut = derive.NewForm("in/out")
)

// Statements.
var (
	Skip      = derive.NewForm("skip")
	Assign    = derive.NewForm("{0} := {1}")                           // place, value
	ProcCall  = derive.NewForm("{0}({1})")                             // name, arguments
	Alloc     = derive.NewForm("alloc {0}")                            // place
	Free      = derive.NewForm("free {0}")                             // place
	While     = derive.NewForm("while {0} do {1?} od")                 // condition, Sequence
	If        = derive.NewForm("if {0} then {1?} else {2?} fi")        // condition, Sequence, Sequence
	ForTo     = derive.NewForm("for {0} := {1} to {2} do {3?} od")     // name, first, last, Sequence
	ForDownto = derive.NewForm("for {0} := {1} downto {2} do {3?} od") // name, first, last, Sequence
	ForIn     = derive.NewForm("for {0} in {1} do {2?} od")            // name, array, Sequence
)

// The precedences, which the holes of the notations below give by number.
const (
	orLevel = iota + 1
	andLevel
	notLevel
	comparisonLevel
	sumLevel
	productLevel
	signLevel
	powerLevel
	selectorLevel
	derefLevel // above the selectors, since #p.f is (#p).f
)

// Expressions.
var (
	Binary  = derive.NewForm("{0} {1} {2}")                                           // left, operator, right
	Not     = derive.NewOperator(notLevel, "!{0:7}").AlsoRead("not {0:7}")            // operand
	Negate  = derive.NewOperator(signLevel, "-{0:8}")                                 // operand
	FunCall = derive.NewForm("{0}({1})")                                              // name, arguments
	Index   = derive.NewOperator(selectorLevel, "{0:9}[{1}]")                         // place, indices
	Field   = derive.NewOperator(selectorLevel, "{0:9}.{1}").AlsoRead("{0.0:9}->{1}") // place, name
	Deref   = derive.NewOperator(derefLevel, "#{0:10}").AlsoRead("*{0:10}")           // place
)

// The binary operators.
var (
	Plus         = derive.NewForm("+")
	Minus        = derive.NewForm("-")
	Times        = derive.NewForm("*")
	Divide       = derive.NewForm("/").AlsoRead("div")
	Modulo       = derive.NewForm("%").AlsoRead("mod")
	Power        = derive.NewForm("^")
	And          = derive.NewForm("&&").AlsoRead("and").AlsoRead("^")
	Or           = derive.NewForm("||").AlsoRead("or")
	Equal        = derive.NewForm("==").AlsoRead("=")
	NotEqual     = derive.NewForm("!=")
	Less         = derive.NewForm("<")
	Greater      = derive.NewForm(">")
	LessEqual    = derive.NewForm("<=")
	GreaterEqual = derive.NewForm(">=")
)
