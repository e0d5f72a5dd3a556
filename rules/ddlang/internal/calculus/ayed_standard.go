package calculus

import (
	_ "embed"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/syntax"
)

//go:embed standard.ayed
var standardText string

var standardFile = source.New("<standard>", standardText)

// StandardSpecs returns the declarations of the standard data types, as they are written.
var StandardSpecs = sync.OnceValue(func() []*derive.Term {
	return syntax.Terms(syntax.Parse(syntax.Tokenize(standardFile), syntax.Ayed, nil).Declarations)
})

// Standard returns the context of the course's standard data types.
var Standard = sync.OnceValue(func() *derive.Context {
	declarations := StandardSpecs()
	// The first `spec` only holds the general operations, and declares no type.
	types := CollectTypes(Empty, declarations[1:])
	return collectMethods(types, types, declarations)
})

// IsStandard reports whether a declaration is one of the course's standard ones.
func IsStandard(declaration *derive.Term) bool { return declaration.Span().File() == standardFile }
