package derive

// This file is what a rule set tells a grader about a program.

import "derivo/derive/source"

// A Definition is one thing that a program declares.
type Definition struct {
	Kind DefinitionKind
	Name string // "" for the program itself, or for statements outside every method
	// Owner is the given abstract type of which this is an operation, if there is one.
	Owner string
	// Span is the text to remove for the program to be without it.
	Span source.Span
	Node *Node
	// Signature is a method's header or inferred type. It is nil if a mistake leaves it unknown.
	Signature *Term
	// Redefines is set if it takes the place of something given.
	Redefines bool
}

// A DefinitionKind says what a [Definition] is.
type DefinitionKind uint8

// The kinds of definition.
const (
	Data       DefinitionKind = iota // a type or a variable
	Prototype                        // a header alone, or with a body that has no statements
	Method                           // anything with a body
	Unreadable                       // a syntax error left only its name
)

// A Requirement is a signature that a program is asked to define.
type Requirement struct {
	Name string // "" if it is the type of the program itself
	// MetBy reports whether a definition whose signature is known has this one.
	MetBy func(Definition) bool
	// Assumed is the rule set with the signature taken as given.
	Assumed *RuleSet
}
