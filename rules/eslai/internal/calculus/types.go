package calculus

// This file has types and schemes.

import (
	"slices"
	"strconv"
	"sync"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
)

// The basic types.
var (
	Number  = syntax.Number.New()
	Boolean = syntax.Boolean.New()
	Char    = syntax.Char.New()
)

// Forall is a scheme: generic variables and a type. A type with none is its own scheme.
var Forall = derive.NewBinder("∀{0}. {1}")

// Scheme returns the scheme of a type in which the variables are generic.
func Scheme(variables []*derive.Term, typ *derive.Term) *derive.Term {
	if len(variables) == 0 {
		return typ
	}
	return Forall.New(syntax.Spaced.New(variables...), typ)
}

// Open returns the generic variables of a scheme, and its type.
func Open(scheme *derive.Term) (variables []*derive.Term, typ *derive.Term) {
	if !scheme.Is(Forall) {
		return nil, scheme
	}
	return scheme.Arg(0).Args(), scheme.Arg(1)
}

// Generic returns the variable at an index of the series $a … $z, $a1 … $z1, $a2 ….
func Generic(index int) *derive.Term {
	const letters = 'z' - 'a' + 1
	name := "$" + string(rune('a'+index%letters))
	if index >= letters {
		name += strconv.Itoa(index / letters)
	}
	return syntax.TypeVar.Atom(name)
}

// Product returns the type that a function with these parameters takes.
func Product(types []*derive.Term) *derive.Term {
	if len(types) == 0 {
		return syntax.Unit.New()
	}
	return derive.Nest(syntax.Pair, types)
}

// A Signature describes a primitive.
type Signature struct {
	Generic, Operands []*derive.Term
	Result            *derive.Term
}

// Scheme returns the primitive's type as that of a function.
func (s Signature) Scheme() *derive.Term {
	return Scheme(s.Generic, syntax.Function.New(Product(s.Operands), s.Result))
}

// SignatureOf returns that of a primitive. For any other term, the result is Unknown.
func SignatureOf(primitive *derive.Term) Signature {
	if signature, found := signatures()[primitive.Text()]; found {
		return signature
	}
	return Signature{Result: derive.Unknown}
}

var signatures = sync.OnceValue(func() map[string]Signature {
	a, b := Generic(0), Generic(1)
	list, pair := syntax.List.New(a), syntax.Pair.New(a, b)
	each := func(types ...*derive.Term) []*derive.Term { return types }
	arithmetic, comparison := Signature{nil, each(Number, Number), Number}, Signature{nil, each(Number, Number), Boolean}
	connective, second := Signature{nil, each(Boolean, Boolean), Boolean}, Signature{each(a, b), each(pair), b}
	return map[string]Signature{
		"+": arithmetic, "-": arithmetic, "*": arithmetic, "/": arithmetic,
		"less": comparison, "greater": comparison, "eqnum": comparison,
		"and": connective, "or": connective,
		"seg": second, "seq": second,

		"eqchar": {nil, each(Char, Char), Boolean},
		"not":    {nil, each(Boolean), Boolean},
		"cons":   {each(a), each(a, list), list},
		"car":    {each(a), each(list), a},
		"cdr":    {each(a), each(list), list},
		"null":   {each(a), each(list), Boolean},
		"atom":   {each(a), each(a), Boolean},
		"par":    {each(a, b), each(a, b), pair},
		"prim":   {each(a, b), each(pair), a},
	}
})

// instance returns the value of each generic variable that makes a scheme into a type, and
// whether there are such. One that only unknown parts stand for is unknown.
func instance(scheme, typ *derive.Term) (values []*derive.Term, isInstance bool) {
	variables, body := Open(scheme)
	index := map[string]int{}
	for i, variable := range variables {
		index[variable.Text()], values = i, append(values, derive.Unknown)
	}
	var match func(general, special *derive.Term) bool
	match = func(general, special *derive.Term) bool {
		if i, isGeneric := index[general.Text()]; isGeneric && general.Is(syntax.TypeVar) {
			if values[i].IsUnknown() {
				values[i] = special
			}
			return derive.Fits(values[i], special)
		}
		return general.IsUnknown() || special.IsUnknown() ||
			general.Is(special.Form()) && general.Text() == special.Text() && slices.EqualFunc(general.Args(), special.Args(), match)
	}
	return values, match(body, typ)
}
