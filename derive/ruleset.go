package derive

import (
	"context"
	"slices"
	"strings"

	"derivo/derive/source"
)

// A RuleSet is a type system: its rules, and a checker that applies them.
type RuleSet struct {
	Name     string   // as --lang takes it
	Title    Message  // the language and its authors
	Endings  []string // of file names, each with its dot
	Families []FamilyTitle
	Rules    []*Rule // in the order of the rule sheet
	Examples []Example
	// Recognizes reports whether a text looks like this language. It may be nil.
	Recognizes func(*source.File) bool
	// Lexemes returns the tokens of a file in order, for views to highlight. It may be nil.
	Lexemes func(*source.File) []Lexeme
	// Typings reads the types to report off a tree that holds. It may be nil.
	Typings func(root *Node) []Typing
	// With returns the rule set with the declarations of some files taken as given: programs
	// see them, and their trees leave them out. A file with a mistake in its declarations is an
	// error. It is nil if the language has no declarations.
	With func(given ...*source.File) (*RuleSet, error)
	// InContext returns the rule set that reads a bare expression or statement in place of a program,
	// and judges it in the context that a text lists. A mistake in that text is an error. It may be nil.
	InContext func(entries *source.File) (*RuleSet, error)
	// Definitions lists what a program declares at its top level, in source order, whether or
	// not its tree holds. Only grading needs it, and it may be nil.
	Definitions func(root *Node) []Definition
	// Require reads a signature in the language's own syntax. It is nil if Definitions is.
	Require func(signature *source.File) (*Requirement, error)
	// Assume returns the rule set with many of its requirements taken as given at once. It may be
	// nil: each signature is then read by the last one's Assumed, in time that grows with their square.
	Assume func(required []*Requirement) *RuleSet
	// Outline says what one of the Definitions rests on. If it is nil, a method rests on nothing.
	Outline func(Definition) Outline
	// Run runs a program. An error means that the call is wrong. It is nil if the language has no interpreter.
	Run func(*Derivation, Call) (*Run, error)
	// Lisp returns an accepted program as Common Lisp. It is nil if the language has no such translation.
	Lisp func(*Derivation) (string, error)

	// Derive returns the tree of a file, whether the program is right or wrong. An error
	// means that it could not do so, as when a limit is passed.
	Derive func(*source.File) (*Node, error)
	// DeriveContext, if set, is Derive for a search that may be long, and ends it when the context is done.
	DeriveContext func(context.Context, *source.File) (*Node, error)
	// Calculus is set if the rule set is written as text.
	Calculus Calculus
	// Load is set in a rule set that has only its name and its endings so far, and returns the whole of it.
	Load func() *RuleSet
}

// A Lexeme is a token in a file. What lies between two is space or comment.
type Lexeme struct {
	Kind TokenKind
	Span source.Span
}

// A FamilyTitle says what the rules of a family are about.
type FamilyTitle struct {
	Family Family
	Title  Message
}

// An Example is a program to learn from.
type Example struct {
	Name    string // a file name, with its ending
	Summary Message
	Text    string
}

// Check derives a file.
func (s *RuleSet) Check(file *source.File) (*Derivation, error) {
	root, err := s.Derive(file)
	if err != nil {
		return nil, err
	}
	return &Derivation{RuleSet: s, File: file, Root: root}, nil
}

// CheckContext is like [RuleSet.Check], but gives the context's error if that is done before the check is.
func (s *RuleSet) CheckContext(ctx context.Context, file *source.File) (*Derivation, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if s.DeriveContext == nil {
		return s.Check(file)
	}
	root, err := s.DeriveContext(ctx, file)
	if err != nil {
		return nil, err
	}
	return &Derivation{RuleSet: s, File: file, Root: root}, nil
}

// Whole returns the rule set with its rules, which for most is the rule set itself. See [RuleSet.Load].
func (s *RuleSet) Whole() *RuleSet {
	if s.Load != nil {
		return s.Load()
	}
	return s
}

// Rule returns the rule with that name or alias, in any case, or nil.
func (s *RuleSet) Rule(name string) *Rule {
	isName := func(known string) bool { return strings.EqualFold(known, name) }
	i := slices.IndexFunc(s.Rules, func(rule *Rule) bool { return isName(rule.Name) || slices.ContainsFunc(rule.Aliases, isName) })
	if i < 0 {
		return nil
	}
	return s.Rules[i]
}

// Family returns the family of that name, in any case. The error lists those that there are.
func (s *RuleSet) Family(name string) (Family, error) {
	var names []string
	for _, known := range s.Families {
		if strings.EqualFold(string(known.Family), name) {
			return known.Family, nil
		}
		names = append(names, string(known.Family))
	}
	return "", Say("the {0} rules have no family `{1}`; the families are {2}",
		"las reglas de {0} no tienen la familia `{1}`; las familias son {2}",
		Verbatim(s.Name), Verbatim(name), Names(names))
}
