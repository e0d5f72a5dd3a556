package calculus

// This file says what Γ holds.

import (
	"derivo/derive"
	"derivo/rules/newlang/internal/syntax"
)

// The name spaces of Γ.
const (
	Names   derive.NameSpace = iota // of variables and functions alike
	current                         // has one key, which gives the result of the function being checked
)

// The entries of Γ.
var (
	Binding    = derive.NewForm("{0} ↦ {1}")           // name, type
	ResultType = derive.NewForm("funReturnType ↦ {0}") // type
)

// Clash stands in place of the type of a name that one scope declares more than once. It
// holds the first two bindings, and is not the type that either declaration needs.
var Clash = derive.NewForm("{{0.1}, {1.1}}")

// Empty is the context in which a program starts.
var Empty = derive.NewContext("Γ", func(entry *derive.Term) []derive.Key {
	if entry.Is(ResultType) {
		return []derive.Key{{Space: current}}
	}
	return []derive.Key{{Space: Names, Name: entry.Arg(0).Text()}}
})

// Lookup returns the binding of a name, or nil.
func Lookup(context *derive.Context, name *derive.Term) *derive.Term {
	if !name.Is(syntax.Name) {
		return nil
	}
	return context.Lookup(derive.Key{Space: Names, Name: name.Text()})
}

// TypeOf returns the type that a binding gives to a use of its name.
func TypeOf(binding *derive.Term) *derive.Term {
	if binding.Arg(1).Is(Clash) {
		return derive.Unknown
	}
	return WithoutOut(binding.Arg(1))
}

// FunReturnType returns the result type of the function whose body the context is for.
func FunReturnType(context *derive.Context) *derive.Term {
	if entry := context.Lookup(derive.Key{Space: current}); entry != nil {
		return entry.Arg(0)
	}
	return derive.Unknown
}

func contextOf(b *derive.Bindings) *derive.Context { return b.Get(gamma).Context() }

// Bindings returns what declarations or parameters bind. What could not be read binds nothing.
func Bindings(declarations []*derive.Term) []*derive.Term {
	var bindings []*derive.Term
	for _, declaration := range declarations {
		if declaration.Is(syntax.Start) {
			declaration = declaration.Arg(0)
		}
		var typ *derive.Term
		switch declaration.Form() {
		case syntax.Variable, syntax.Initialised, syntax.Parameter:
			typ = declaration.Arg(1)
		case syntax.Inferred:
			typ = constantType(declaration.Arg(1))
		case syntax.Function:
			typ = signatureOf(declaration)
		default:
			continue
		}
		name := declaration.Arg(0)
		bindings = append(bindings, Binding.NewAt(name.Span(), name, typ))
	}
	return bindings
}

// Enter returns the context of a scope. All of its declarations come in at once, since a name
// is visible even before its own.
func Enter(context *derive.Context, declarations []*derive.Term) *derive.Context {
	var entries []*derive.Term
	places := map[string]int{}
	for _, binding := range Bindings(declarations) {
		switch at, isTaken := places[binding.Arg(0).Text()]; {
		case !isTaken:
			places[binding.Arg(0).Text()], entries = len(entries), append(entries, binding)
		case !entries[at].Arg(1).Is(Clash):
			first := entries[at]
			entries[at] = Binding.NewAt(first.Span(), first.Arg(0), Clash.New(first, binding))
		}
	}
	return context.Extend(entries...)
}
