package calculus

// This file has the course's ranges, whose bounds are expressions.

import (
	"cmp"
	"math/big"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// The side conditions that a range can fail.
var (
	BoundsFit = &derive.Condition{
		Statement: derive.Formula("{0}, {1} ⊆ {2} = index({3}..{4})", chi1, chi2, chi, lower, upper),
		Needs:     derive.Say("two integers, two characters or two constants of one enumeration", "dos enteros, dos caracteres o dos constantes de un mismo enumerado"),
		Holds: func(b *derive.Bindings) bool {
			index := IndexType(contextOf(b), b.Get(lower), b.Get(upper))
			return derive.Fits(index, b.Get(chi)) && Indexes(b.Get(chi1), index) && Indexes(b.Get(chi2), index)
		},
		Routine: true,
	}
	NotSurelyEmpty = &derive.Condition{
		Statement: derive.Formula("¬({0} > {1})", lower, upper),
		Needs:     NotEmpty.Needs,
		Holds:     func(b *derive.Bindings) bool { return !IsEmptyRange(contextOf(b), b.Get(lower), b.Get(upper)) },
		Routine:   true,
	}
)

// ayedTypes returns the rules of a setting with the course's basic types and ranges.
func ayedTypes(published *TypeRules) *TypeRules {
	r := *published
	r.Basic = revised(r.Basic, derive.Say("The basic types need no declaration, and each stands for itself. `float` is real.",
		"Los tipos básicos no necesitan declaración, y cada uno se representa a sí mismo. `float` es real."),
		side.OneOf(theta, "{nat, int, real, bool, char, string}", r.Basic.Conditions[0].Needs, syntax.Nat, syntax.Int, syntax.Real, syntax.Bool, syntax.Char, syntax.String))
	written, inner := syntax.Range.New(lower, upper), r.threaded(piAfter)
	r.RangeFixed = &derive.Rule{
		Name:       r.name("Range"),
		Title:      derive.Say("Ranges", "Rangos"),
		Premises:   side.Premises(HasType.New(inner, lower, chi1), HasType.New(inner, upper, chi2)),
		Conditions: side.Conditions(BoundsFit, NotSurelyEmpty),
		Conclusion: r.Judge(r.Range, pi, written, TypedRange.New(chi, lower, upper), piAfter),
		Explanation: derive.Say("A bound may be any integer expression. A character or a constant of an enumeration makes the range one of that type. Two constants may not be in the wrong order.",
			"Un límite puede ser cualquier expresión entera. Un carácter o una constante de un enumerado hacen que el rango sea de ese tipo. Dos constantes no pueden ir en orden inverso."),
	}
	if r.extends {
		declares := side.Yields(derive.Formula("{0} = {1}, bounds({2})", piAfter, pi, written), pi, piAfter,
			derive.Say("each new name added to π as a bound variable", "cada nombre nuevo agregado a π como límite variable"),
			func(context *derive.Context, b *derive.Bindings) *derive.Context {
				return WithBounds(context, b.Get(written))
			})
		r.RangeFixed = revised(r.RangeFixed, derive.Say("{0} In a header, a new name declares a bound variable, whose value each call supplies.",
			"{0} En un prototipo, un nombre nuevo declara un límite variable, cuyo valor aporta cada llamada.", r.RangeFixed.Explanation), BoundsFit, NotSurelyEmpty, declares)
	}
	return &r
}

// IndexType returns the type of the indices of a range.
func IndexType(context *derive.Context, lower, upper *derive.Term) *derive.Term {
	for _, bound := range []*derive.Term{lower, upper} {
		if enumeration := Lookup(context, Constants, bound); enumeration != nil && Lookup(context, Variables, bound) == nil {
			return EnumType(context, enumeration)
		}
		if bound.Is(syntax.CharLiteral) {
			return Char
		}
	}
	return Int
}

// Indexes reports whether a bound of one type suits a range with an index type.
func Indexes(typ, index *derive.Term) bool {
	return derive.Fits(typ, index) || typ.Is(syntax.Nat) && index.Is(syntax.Int)
}

// WithBounds returns a context with the new names of a range as bound variables.
func WithBounds(context *derive.Context, written *derive.Term) *derive.Context {
	typ := IndexType(context, written.Arg(0), written.Arg(1))
	if typ.Is(syntax.Int) {
		typ = Nat
	}
	VisitNames(written, func(name *derive.Term) {
		if IsBoundVariable(context, name) {
			context = Declare(context, BoundVar.NewAt(name.Span(), name, typ))
		}
	})
	return context
}

// value returns that of a constant bound, or nil.
func value(context *derive.Context, bound *derive.Term) *big.Int {
	switch bound.Form() {
	case syntax.IntLiteral, syntax.CharLiteral, syntax.Name:
		if !IsBoundVariable(context, bound) {
			return Ordinal(context, bound)
		}
	case syntax.Negate:
		if operand := value(context, bound.Arg(0)); operand != nil {
			return operand.Neg(operand)
		}
	case syntax.Binary:
		operation := arithmetic[bound.Arg(1).Form()]
		if left, right := value(context, bound.Arg(0)), value(context, bound.Arg(2)); left != nil && right != nil && operation != nil {
			return operation(left, left, right)
		}
	}
	return nil
}

var arithmetic = map[*derive.Form]func(z, x, y *big.Int) *big.Int{syntax.Plus: (*big.Int).Add, syntax.Minus: (*big.Int).Sub, syntax.Times: (*big.Int).Mul}

// IsEmptyRange reports whether two bounds are constants in the wrong order.
func IsEmptyRange(context *derive.Context, lower, upper *derive.Term) bool {
	from, to := value(context, lower), value(context, upper)
	return from != nil && to != nil && from.Cmp(to) > 0
}

// Conflict reports whether two bounds are different constants.
func Conflict(context *derive.Context, a, b *derive.Term) bool {
	return IsEmptyRange(context, a, b) || IsEmptyRange(context, b, a)
}

// Solve returns the variable of a bound such as n or n-1, with the value that makes the bound
// equal to another. It returns nil for any other bound.
func Solve(context *derive.Context, bound, other *derive.Term, isVariable func(*derive.Term) bool) (variable, solution *derive.Term) {
	if isVariable(bound) {
		if constant := value(context, other); constant != nil && other.Is(syntax.Binary) {
			other = syntax.IntLiteral.Atom(constant.String())
		}
		return bound, other
	}
	left, sign, right := bound.Arg(0), bound.Arg(1), bound.Arg(2)
	if sign.Is(syntax.Plus) && value(context, left) != nil {
		left, right = right, left
	}
	inverse := map[*derive.Form]*derive.Form{syntax.Plus: syntax.Minus, syntax.Minus: syntax.Plus}[sign.Form()]
	switch {
	case !bound.Is(syntax.Binary) || inverse == nil || value(context, right) == nil:
		return nil, nil
	case other.Is(syntax.Binary) && other.Arg(1).Is(sign.Form()) && derive.Fits(other.Arg(2), right):
		return Solve(context, left, other.Arg(0), isVariable)
	}
	return Solve(context, left, syntax.Binary.New(other, inverse.New(), right), isVariable)
}

// agree reports whether two types are equivalent but for bounds that do not conflict.
func agree(context *derive.Context, a, b *derive.Term) bool {
	return (&substitution{context: context}).matchLoosely(a, b, func(*derive.Term) bool { return false })
}

// loosely is the course's matching of a call.
func loosely(delta *substitution, declared, given *derive.Term) bool {
	variables := map[string]bool{}
	MapVariables(delta.context, declared, func(variable *derive.Term) *derive.Term {
		variables[variable.Text()] = true
		return variable
	})
	return delta.matchLoosely(declared, given, func(t *derive.Term) bool { return variables[t.Text()] && (t.Is(syntax.TypeVar) || t.Is(syntax.Name)) })
}

func (s *substitution) valueOf(variable *derive.Term) *derive.Term {
	if i := slices.IndexFunc(s.pairs, func(pair *derive.Term) bool { return derive.Fits(pair.Arg(0), variable) }); i >= 0 {
		return s.pairs[i].Arg(1)
	}
	return nil
}

// matchLoosely also sees through synonyms, since the U rules cannot relate types that only agree.
func (s *substitution) matchLoosely(declared, given *derive.Term, isVariable func(*derive.Term) bool) bool {
	parts := func(a, b *derive.Term) bool { return s.matchLoosely(a, b, isVariable) }
	switch {
	case declared.IsUnknown() || given.IsUnknown():
		return true
	case declared.Is(syntax.TypeVar) && isVariable(declared):
		return s.bind(declared, given) || agree(s.context, s.valueOf(declared), given)
	case declared.Is(TypedRange) && given.Is(TypedRange):
		return parts(declared.Arg(0), given.Arg(0)) &&
			s.matchBound(declared.Arg(1), given.Arg(1), isVariable) && s.matchBound(declared.Arg(2), given.Arg(2), isVariable)
	case declared.Is(syntax.Named) && given.Is(syntax.Named) && derive.Fits(declared.Arg(0), given.Arg(0)):
		before := len(s.pairs)
		if slices.EqualFunc(declared.Arg(1).Args(), given.Arg(1).Args(), parts) {
			return true
		}
		s.pairs = s.pairs[:before] // a synonym may ignore the argument that differs
	}
	if definition := Unfold(s.context, declared); definition != nil {
		return parts(definition, given)
	}
	if definition := Unfold(s.context, given); definition != nil {
		return parts(declared, definition)
	}
	return !declared.Is(syntax.Named) && given.Is(declared.Form()) && given.Text() == declared.Text() && slices.EqualFunc(declared.Args(), given.Args(), parts)
}

func (s *substitution) matchBound(declared, given *derive.Term, isVariable func(*derive.Term) bool) bool {
	if variable, solution := Solve(s.context, declared, given, func(t *derive.Term) bool { return isVariable(t) && s.valueOf(t) == nil }); variable != nil {
		return s.bind(variable, solution)
	}
	var filled func(*derive.Term) *derive.Term
	filled = func(t *derive.Term) *derive.Term {
		if isVariable(t) {
			return cmp.Or(s.valueOf(t), t)
		}
		return t.Map(filled)
	}
	return !Conflict(s.context, filled(declared), given)
}

// OutsideOf returns the bound of a range that a constant index lies beyond, or nil.
func OutsideOf(context *derive.Context, index, indexRange *derive.Term) *derive.Term {
	isConstant := true
	VisitNames(index, func(name *derive.Term) { isConstant = isConstant && Lookup(context, Variables, name) == nil })
	switch lower, upper := indexRange.Arg(1), indexRange.Arg(2); {
	case isConstant && IsEmptyRange(context, lower, index):
		return lower
	case isConstant && IsEmptyRange(context, index, upper):
		return upper
	}
	return nil
}
