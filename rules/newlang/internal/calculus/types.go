package calculus

// This file has the types.

import (
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/newlang/internal/syntax"
)

// The types of values.
var (
	Integer    = syntax.Integer.New()
	Float      = syntax.Float.New()
	String     = syntax.String.New()
	Char       = syntax.Char.New()
	Boolean    = syntax.Boolean.New()
	valueTypes = []*derive.Form{syntax.Integer, syntax.Float, syntax.String, syntax.Boolean, syntax.Char}
)

// Signature is the type of a function: a product of parameters, and a result.
var Signature = derive.NewForm("{0} → {1}")

var product = derive.NewListForm(derive.ListNotation{Separator: " × ", Empty: "()"})

// IsValue reports whether a type is that of a value, which void and a signature are not.
func IsValue(typ *derive.Term) bool { return slices.ContainsFunc(valueTypes, typ.Is) }

// WithoutOut returns the type of the values that a parameter holds.
func WithoutOut(parameter *derive.Term) *derive.Term {
	if parameter.Is(syntax.Out) {
		return parameter.Arg(0)
	}
	return parameter
}

// AnySignature stands for the type of any function with that many parameters.
func AnySignature(count int) *derive.Term {
	parameters := make([]*derive.Term, count)
	for i := range parameters {
		parameters[i] = derive.Var("p_" + strconv.Itoa(i+1))
	}
	return Signature.New(product.New(parameters...), tau)
}

// signatureOf returns the type of a function. Each parameter's type is placed at that parameter.
func signatureOf(function *derive.Term) *derive.Term {
	var parameters []*derive.Term
	for _, parameter := range function.Arg(1).Args() {
		parameters = append(parameters, parameter.Arg(1).At(parameter.Span()))
	}
	return Signature.New(product.NewAt(function.Arg(1).Span(), parameters...), function.Arg(2))
}

// constantType returns the type that `var` takes from a literal, which may have a sign.
func constantType(literal *derive.Term) *derive.Term {
	if literal.Is(syntax.Unary) {
		literal = literal.Arg(1)
	}
	if rule := Constants[literal.Form()]; rule != nil {
		return rule.Conclusion.Part(derive.Result)
	}
	return derive.Unknown
}
