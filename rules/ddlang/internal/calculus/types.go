package calculus

// This file has the types χ of the type system, and the paper's functions on them.
// They use the forms of the written types θ, except that a range carries its index type.

import (
	"math/big"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// The basic types.
var (
	Nat    = syntax.Nat.New()
	String = syntax.String.New()
	Int    = syntax.Int.New()
	Real   = syntax.Real.New()
	Bool   = syntax.Bool.New()
	Char   = syntax.Char.New()
)

var (
	// TypedRange takes an index type and two bounds.
	TypedRange = derive.NewForm("{0} ↦ {1}..{2}").AlsoRead("{1}..{2}")
	// IndexVar is the fresh type of a bound variable of which nothing more is known.
	IndexVar = derive.NewTypeVariableForm(derive.Metavariable)
)

// EnumType returns the type of an enumeration's constants.
func EnumType(context *derive.Context, enumeration *derive.Term) *derive.Term {
	return asSeen(context, syntax.Named.New(identityOf(enumeration), syntax.TypeArgs.New()))
}

// IsEnumerable reports whether a loop can count through a type. It does not see through synonyms.
func IsEnumerable(context *derive.Context, typ *derive.Term) bool {
	return typ.Is(syntax.Nat) || typ.Is(syntax.Int) || typ.Is(syntax.Char) || typ.Is(IndexVar) ||
		typ.Is(syntax.Named) && lookupAs(context, Types, typ.Arg(0), syntax.Enum) != nil
}

// IsOrdered reports whether < applies to a type. It does not see through synonyms.
func IsOrdered(context *derive.Context, typ *derive.Term) bool {
	return typ.Is(syntax.Real) || IsEnumerable(context, typ)
}

// IsBoundVariable reports whether a bound is a name other than a constant.
func IsBoundVariable(context *derive.Context, bound *derive.Term) bool {
	return bound.Is(syntax.Name) && Lookup(context, Constants, bound) == nil
}

// CompareBounds orders two bounds as [cmp.Compare] does, if they are constants of one type.
func CompareBounds(context *derive.Context, a, b *derive.Term) (order int, ordered bool) {
	from, to := Ordinal(context, a), Ordinal(context, b)
	if from == nil || to == nil || a.Form() != b.Form() || Lookup(context, Constants, a) != Lookup(context, Constants, b) {
		return 0, false
	}
	return from.Cmp(to), true
}

// Ordinal returns the number of an integer, a character or a constant of an enumeration, and otherwise nil.
func Ordinal(context *derive.Context, bound *derive.Term) *big.Int {
	text := bound.Text()
	if enumeration := Lookup(context, Constants, bound); enumeration != nil {
		return big.NewInt(int64(slices.IndexFunc(enumeration.Arg(1).Args(), func(c *derive.Term) bool { return c.Text() == text })))
	}
	if !bound.Is(syntax.CharLiteral) {
		value, _ := new(big.Int).SetString(text, 10)
		return value
	}
	if text == `'\0'` {
		return new(big.Int)
	}
	if unquoted, err := strconv.Unquote(text); err == nil {
		return big.NewInt(int64([]rune(unquoted)[0]))
	}
	letters := []rune(text) // an unknown escape stands for its letter
	return big.NewInt(int64(letters[len(letters)-2]))
}

// FreeTypeVars is the paper's FT: the type variables in some types, each at its first use.
func FreeTypeVars(types ...*derive.Term) []*derive.Term {
	var found []*derive.Term
	seen := map[string]bool{}
	syntax.Commas.New(types...).Walk(func(t *derive.Term) bool {
		if t.Is(syntax.TypeVar) && !seen[t.Text()] {
			found, seen[t.Text()] = append(found, t), true
		}
		return true
	})
	return found
}

// MapVariables rebuilds a type with replace applied to each type variable and bound variable.
func MapVariables(context *derive.Context, typ *derive.Term, replace func(*derive.Term) *derive.Term) *derive.Term {
	if typ.Is(syntax.TypeVar) || typ.Is(IndexVar) {
		return replace(typ)
	}
	return typ.Map(func(part *derive.Term) *derive.Term {
		isBound := typ.Is(TypedRange) || typ.Is(syntax.Binary) || typ.Is(syntax.Negate)
		if isBound && IsBoundVariable(context, part) {
			return replace(part)
		}
		return MapVariables(context, part, replace)
	})
}

// Instantiate is χ | [a₁ : χ₁, …], for a part χ of a declaration with the parameters a.
// Any other type variable is an error that has been reported, and becomes unknown.
func Instantiate(part, parameters, arguments *derive.Term) *derive.Term {
	if !part.Is(syntax.TypeVar) {
		return part.Map(func(arg *derive.Term) *derive.Term { return Instantiate(arg, parameters, arguments) })
	}
	return arguments.Arg(slices.IndexFunc(parameters.Args(), func(a *derive.Term) bool { return a.Text() == part.Text() }))
}

// Unfold returns what a synonym stands for, or nil if the type is not one.
func Unfold(context *derive.Context, typ *derive.Term) *derive.Term {
	if !typ.Is(syntax.Named) {
		return nil
	}
	if synonym := lookupAs(context, Types, typ.Arg(0), syntax.Synonym); synonym != nil {
		return Instantiate(asSeen(context, synonym.Arg(2)), synonym.Arg(1), typ.Arg(1))
	}
	return nil
}

// FieldType returns the type of a field of a named type, or nil if it has no such field.
func FieldType(context *derive.Context, named, field *derive.Term) *derive.Term {
	tuple := lookupAs(context, Types, named.Arg(0), syntax.Tuple)
	if tuple == nil {
		return nil
	}
	for _, declared := range tuple.Arg(2).Args() {
		if declared.Arg(0).Text() == field.Text() {
			return Instantiate(asSeen(context, declared.Arg(1)), tuple.Arg(1), named.Arg(1))
		}
	}
	return nil
}

// TypeParameters returns the parameters of a declared type.
func TypeParameters(declaration *derive.Term) []*derive.Term {
	if declaration.Is(syntax.Enum) {
		return nil
	}
	return declaration.Arg(1).Args()
}

// AsWritten returns a type as a program would write it.
func AsWritten(typ *derive.Term) *derive.Term {
	if typ.Is(TypedRange) {
		return syntax.Range.New(typ.Arg(1), typ.Arg(2))
	}
	return typ.Map(AsWritten)
}
