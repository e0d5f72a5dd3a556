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
	// Outputs names what a call of it gives, in the order of [Run.Values].
	Outputs []string
	// Assumed is the rule set with the signature taken as given.
	Assumed *RuleSet
	// Entries is what the signature adds to a program's first context, for [RuleSet.Assume].
	Entries []*Term
}

// An Outline says what a [Definition] rests on. Its header is the part on which its users rely: all
// of a type or a variable, and the signature of a method.
type Outline struct {
	HeaderUses, BodyUses []Use
	// BreaksHeader reports whether a failure within the definition is in its header. If it is nil, every one is.
	BreaksHeader func(Diagnostic) bool
	// IgnoresParameters is set for a method that takes some input, and whose body names none of it.
	IgnoresParameters bool
}

// A Use is a place where a definition names something that is declared outside it.
type Use struct {
	Name *Term
	// Declared is where the declaration has the name. It is zero if the checker found no declaration.
	Declared source.Span
}
