package calculus

// This file says what π holds. An entry is a declaration with χ in place of θ, and its
// first argument is the name that it declares.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// The name spaces of π.
const (
	Types derive.NameSpace = iota
	Constants
	Methods
	TypeVars
	Variables
	Givens      // the constants of an exercise
	current     // has one key, which gives the header of the method being checked
	hiddenTypes // by the place of their declarations
	scriptVariables
)

// The entries that are not forms of the syntax. Each takes a name and a type.
var (
	Local    = derive.NewForm("var {0} : {1}")
	BoundVar = derive.NewForm("bound {0} : {1}")
	LoopVar  = derive.NewForm("{0} : {1}")
	Assumed  = Local.Respell(0, "{0} : {1}") // as the context of a bare phrase has it
)

// Empty is the context in which a program starts.
var Empty = derive.NewContext("π", keysOf)

func keysOf(entry *derive.Term) []derive.Key {
	name := entry.Arg(0).Text()
	if _, isHidden := WrittenName(entry.Arg(0)); isHidden {
		return []derive.Key{{Space: Types, Name: name}, hiddenKey(entry.Arg(0)), anyHidden}
	}
	switch entry.Form() {
	case leftByScript:
		return []derive.Key{{Space: scriptVariables, Name: name}}
	case syntax.Enum:
		keys := []derive.Key{{Space: Types, Name: name}}
		for _, constant := range entry.Arg(1).Args() {
			keys = append(keys, derive.Key{Space: Constants, Name: constant.Text()})
		}
		return keys
	case syntax.Synonym, syntax.Tuple, Abstract:
		return []derive.Key{{Space: Types, Name: name}}
	case overloads:
		return []derive.Key{{Space: Methods, Name: name}}
	case Given:
		return []derive.Key{{Space: Givens, Name: name}}
	case within:
		return []derive.Key{{Space: current}}
	case syntax.FunHeader, syntax.ProcHeader:
		return []derive.Key{{Space: Methods, Name: name}, {Space: current}}
	case syntax.TypeVar:
		return []derive.Key{{Space: TypeVars, Name: entry.Text()}}
	}
	return []derive.Key{{Space: Variables, Name: name}}
}

// Lookup returns the entry for a name, or nil.
func Lookup(context *derive.Context, space derive.NameSpace, name *derive.Term) *derive.Term {
	if space != TypeVars && !name.Is(syntax.Name) {
		return nil
	}
	return context.Lookup(derive.Key{Space: space, Name: name.Text()})
}

// lookupAs returns the entry for a name if it has one of the given forms, and otherwise nil.
func lookupAs(context *derive.Context, space derive.NameSpace, name *derive.Term, forms ...*derive.Form) *derive.Term {
	if entry := Lookup(context, space, name); entry != nil && slices.ContainsFunc(forms, entry.Is) {
		return entry
	}
	return nil
}

func contextOf(b *derive.Bindings) *derive.Context { return b.Get(pi).Context() }

// CurrentHeader returns the header of the method whose body the context is for.
func CurrentHeader(context *derive.Context) *derive.Term {
	switch header := context.Lookup(derive.Key{Space: current}); {
	case header == nil:
		return derive.Unknown
	case header.Is(within):
		return header.Arg(0)
	default:
		return header
	}
}

// Headers returns those that a name may call, in the order in which they are tried.
func Headers(context *derive.Context, name *derive.Term) []*derive.Term {
	switch entry := Lookup(context, Methods, name); {
	case entry == nil:
		return nil
	case entry.Is(overloads):
		return side.Column(asSeen(context, entry.Arg(1)).Args(), 0)
	default:
		return []*derive.Term{entry}
	}
}

// Callee returns the first of a name's headers that is of a form and takes count arguments,
// or else the first of that form, or else nil. Overloads with one count have the same modes.
func Callee(context *derive.Context, name *derive.Term, form *derive.Form, count int) *derive.Term {
	var first *derive.Term
	for _, header := range Headers(context, name) {
		if header.Is(form) && len(header.Arg(1).Args()) == count {
			return header
		}
		if header.Is(form) && first == nil {
			first = header
		}
	}
	return first
}

// Declare extends a context. A name that is taken binds nothing: the earlier one stands.
func Declare(context *derive.Context, entries ...*derive.Term) *derive.Context {
	for _, entry := range entries {
		if context.Lookup(keysOf(entry)[0]) == nil {
			context = context.Extend(entry)
		}
	}
	return context
}

// NameSpace returns the variables of the current method, oldest first. While its header is
// being read, those are just the bound variables.
func NameSpace(context *derive.Context) []*derive.Term {
	// Looking no further back than the method keeps a program of many methods linear.
	start := context
	for passedHeader := false; start != nil && start.Parent() != nil; start = start.Parent() {
		space := keysOf(start.Newest())[0].Space
		if space == Types || space == current || space == Methods && passedHeader {
			break
		}
		passedHeader = passedHeader || space == Methods
	}
	if start == nil {
		return nil
	}
	return slices.DeleteFunc(context.EntriesSince(start), func(entry *derive.Term) bool {
		return keysOf(entry)[0].Space != Variables
	})
}

func namesOf(entries []*derive.Term) []*derive.Term { return side.Column(entries, 0) }
