package calculus

// This file answers questions about abstract types and their operations.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// AbstractOf returns the entry of a type whose representation cannot be seen, or nil for any other.
func AbstractOf(context *derive.Context, typ *derive.Term) *derive.Term {
	if !typ.Is(syntax.Named) {
		return nil
	}
	return lookupAs(context, Types, typ.Arg(0), Abstract)
}

// CreatorOf returns the header of the first operation that makes a value of an abstract type out of
// none, or nil.
func CreatorOf(abstract *derive.Term) *derive.Term {
	name, _ := WrittenName(abstract.Arg(0))
	for _, header := range abstract.Arg(2).Args() {
		gives, takes := false, false
		for _, formal := range Formals(header) {
			isOutput := formal.Is(syntax.Result) || formal.Arg(2).Is(syntax.Out)
			if Mentions(formal.Arg(1), name) {
				gives, takes = gives || isOutput, takes || !isOutput
			}
		}
		if gives && !takes {
			return header
		}
	}
	return nil
}

// isRepresentedAmong reports whether declarations that have a type of the name of an abstract one
// mean it as the representation. Students often leave out the `implement`, so it is enough that they
// define an operation, or hold nothing but types. A standard type may also be given new operations.
func isRepresentedAmong(declarations []*derive.Term, abstract *derive.Term) bool {
	name, hasCode := abstract.Arg(0), false
	for _, declaration := range declarations {
		switch header := declaration.Arg(0); declaration.Form() {
		case syntax.Implement:
			if derive.Fits(declaration.Arg(0), name) {
				return true
			}
		case syntax.Method:
			if hasCode = true; Mentions(header, name) && (IsStandard(abstract) || Specifies(abstract, header.Arg(0))) {
				return true
			}
		case syntax.Script:
			hasCode = true
		}
	}
	return !hasCode
}

// Specifies reports whether an abstract type has an operation of a name.
func Specifies(abstract, operation *derive.Term) bool {
	return abstract.Is(Abstract) && slices.ContainsFunc(abstract.Arg(2).Args(), func(header *derive.Term) bool { return header.Arg(0).Text() == operation.Text() })
}

// SpecOf returns the abstract type that the entry of a type is or represents, or nil.
func SpecOf(entry *derive.Term) *derive.Term {
	switch {
	case entry == nil:
		return nil
	case entry.Is(Abstract):
		return entry
	case originOf(entry).Is(Abstract):
		return originOf(entry)
	}
	return nil
}
