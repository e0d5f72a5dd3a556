package calculus

// This file has the rules for calls, and the substitution δ that they ask for.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// CallRule is the rule for calling one kind of method, with the demands that a call can fail.
type CallRule struct {
	*derive.Rule
	Header                   *derive.Form
	Declared, Arity, Matches *derive.Condition
	bare                     derive.Rule // without those
}

var callArguments = commas(overN, overN.At(expr))

// The rules for calls.
var (
	FunctionCall = newCallRule(syntax.FunHeader, strictly, derive.Rule{
		Name:       "TC-Call",
		Title:      derive.Say("Function calls", "Funciones"),
		Premises:   []derive.Premise{{Judgment: hasType(overN.At(expr), overN.At(chi)), For: overN}},
		Conclusion: hasType(syntax.FunCall.New(methodName, callArguments), resultChi),
		Explanation: derive.Say(
			"A call needs one substitution δ, of types for the function's type variables and of values for its bounds, that turns each declared type χ* into the type of its argument. The same δ gives the type of the result.",
			"Una llamada necesita una única sustitución δ, de tipos para las variables de tipo de la función y de valores para sus límites, que convierta cada tipo declarado χ* en el tipo de su argumento. La misma δ da el tipo del resultado."),
	})
	ProcedureCall = newCallRule(syntax.ProcHeader, strictly, derive.Rule{
		Name:  "B-Call",
		Title: derive.Say("Procedure calls", "Procedimientos"),
		Premises: []derive.Premise{{Judgment: hasType(overN.At(expr), overN.At(chi)), For: overN, Exact: &derive.Exactness{
			When:  func(b *derive.Bindings, i int) bool { return IsWritten(calledParameters(b).Arg(i)) },
			Needs: derive.Say("each `out` and `in/out` argument at its own type, not widened", "cada argumento `out` e `in/out` con su propio tipo, sin ensanchar"),
		}}},
		Conditions: side.Conditions(WritesVariables),
		Conclusion: StmtOK.New(pi, syntax.ProcCall.New(methodName, callArguments)),
		Explanation: derive.Say(
			"A call needs one substitution δ that turns each declared type χ* into the type of its argument. An `out` or `in/out` argument gets written to, so it must be a variable, and an int cannot stand for a real there.",
			"Una llamada necesita una única sustitución δ que convierta cada tipo declarado χ* en el tipo de su argumento. En un argumento `out` o `in/out` se escribe, así que tiene que ser una variable, y ahí un int no sirve como real."),
	})

	// WritesVariables is the further demand of B-Call.
	WritesVariables = &derive.Condition{
		Statement: derive.Formula("{0} ≠ in ⇒ {1} ∈ ⟨var⟩", overN.At(mode), overN.At(expr)),
		Needs:     derive.Say("a variable for each `out` and `in/out` parameter", "una variable para cada parámetro `out` e `in/out`"),
		Holds: func(b *derive.Bindings) bool {
			if len(calledParameters(b).Args()) != len(b.Get(callArguments).Args()) {
				return b.CannotTell()
			}
			return !slices.ContainsFunc(writtenArguments(b), func(e *derive.Term) bool { return !IsVariable(contextOf(b), e) })
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("{0} ⊆ ⟨var⟩", setForm.New(writtenArguments(b)...))
		},
		Routine: true,
	}
)

func calledParameters(b *derive.Bindings) *derive.Term {
	if header := calleeOf(b, syntax.ProcHeader); header != nil {
		return header.Arg(1)
	}
	return derive.Unknown
}

func writtenArguments(b *derive.Bindings) []*derive.Term {
	var written []*derive.Term
	for i, argument := range b.Get(callArguments).Args() {
		if IsWritten(calledParameters(b).Arg(i)) {
			written = append(written, argument)
		}
	}
	return written
}

func calleeOf(b *derive.Bindings, form *derive.Form) *derive.Term {
	return Callee(contextOf(b), b.Get(methodName), form, len(b.Get(callArguments).Args()))
}

// A matching says whether δ can make a header's types, as one list, those of a call.
type matching func(delta *substitution, declared, given *derive.Term) bool

var strictly matching = (*substitution).match

// newCallRule gives a rule its conditions.
func newCallRule(form *derive.Form, matches matching, rule derive.Rule) *CallRule {
	keyword, result := "proc", []*derive.Term(nil)
	if form == syntax.FunHeader {
		keyword, result = "fun", []*derive.Term{resultChi}
	}
	header := func(b *derive.Bindings) *derive.Term {
		return chosen(contextOf(b), b.Get(methodName), form, len(b.Get(callArguments).Args()), matches, func() *derive.Term { return givenTypes(b, result) })
	}
	call := &CallRule{Rule: &rule, Header: form, bare: rule}
	call.Declared = &derive.Condition{
		Statement: derive.Formula("{0} ∈ π."+keyword, methodName),
		Needs: derive.Say("a `{0}` that is declared earlier, or the method itself", "un método `{0}` declarado antes, o el propio método",
			derive.Verbatim(keyword)),
		Holds: func(b *derive.Bindings) bool { return header(b) != nil },
		Evidence: func(b *derive.Bindings) *derive.Term {
			if declared := header(b); declared != nil {
				return derive.Formula("{0} ∈ π", declared)
			}
			return nil
		},
	}
	call.Arity = arity(methodName, callArguments, header, func(h *derive.Term) []*derive.Term { return namesOf(h.Arg(1).Args()) },
		derive.Say("one argument for each parameter", "un argumento por cada parámetro"))
	call.Matches = substitutionExists(header, matches, result)
	rule.Conditions = append(side.Conditions(call.Declared, call.Arity, call.Matches), rule.Conditions...)
	return call
}

// chosen returns the header that a call with count arguments means. Of overloads, that is the first that fits its types.
func chosen(context *derive.Context, name *derive.Term, form *derive.Form, count int, matches matching, types func() *derive.Term) *derive.Term {
	if headers := Headers(context, name); len(headers) > 1 {
		for _, header := range headers {
			if header.Is(form) && matches(&substitution{context: context}, declaredTypes(header), types()) {
				return header
			}
		}
	}
	return Callee(context, name, form, count)
}

// Chosen returns the header that a call means, or nil. The types are those of its arguments, and then of any result.
func Chosen(context *derive.Context, name *derive.Term, form *derive.Form, count int, types []*derive.Term) *derive.Term {
	return chosen(context, name, form, count, loosely, func() *derive.Term { return syntax.Commas.New(types...) }) // only the course has overloads
}

func declaredTypes(header *derive.Term) *derive.Term {
	return syntax.Commas.New(side.Column(Formals(header), 1)...)
}

func givenTypes(b *derive.Bindings, result []*derive.Term) *derive.Term {
	return syntax.Commas.New(slices.Concat(b.All(overN, overN.At(chi)), b.Get(syntax.Commas.New(result...)).Args())...)
}

func substitutionExists(header func(*derive.Bindings) *derive.Term, matches matching, result []*derive.Term) *derive.Condition {
	// sides returns the declared types and those of the call, or nil if they do not pair up.
	sides := func(b *derive.Bindings) (declared, given *derive.Term) {
		if h, types := header(b), givenTypes(b, result); h != nil && len(Formals(h)) == len(types.Args()) {
			return declaredTypes(h), types
		}
		return nil, nil
	}
	const notation = "∃δ. ({0}) | δ = ({1})"
	declaredPattern := append([]*derive.Term{commas(overN, overN.At(derive.Var("χ*")))}, []*derive.Term{derive.Var("χ*_r")}[:len(result)]...)
	givenPattern := append([]*derive.Term{commas(overN, overN.At(chi))}, result...)
	return &derive.Condition{
		Statement: derive.Formula(notation, syntax.Commas.New(declaredPattern...), syntax.Commas.New(givenPattern...)),
		Needs: derive.Say("one substitution δ that makes each declared type that of its argument",
			"una única sustitución δ que haga de cada tipo declarado el de su argumento"),
		Holds: func(b *derive.Bindings) bool {
			declared, given := sides(b)
			if declared == nil {
				return b.CannotTell()
			}
			return matches(&substitution{context: contextOf(b)}, declared, given)
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			declared, given := sides(b)
			delta := &substitution{context: contextOf(b)}
			switch {
			case declared == nil:
				return nil
			case !matches(delta, declared, given):
				count := len(given.Args()) - len(result) // a failed call has no result
				return derive.Formula(notation, syntax.Commas.New(declared.Args()[:count]...), syntax.Commas.New(given.Args()[:count]...))
			case len(delta.pairs) == 0:
				return derive.Formula("δ = []")
			}
			return derive.Formula("δ = [{0}]", syntax.Commas.New(delta.pairs...))
		},
	}
}

// A substitution is found by plain matching. It need not search, since the premises have
// already done any widening and unfolding.
type substitution struct {
	context *derive.Context
	pairs   []*derive.Term
}

var mapsTo = derive.NewForm("{0} ↦ {1}")

func (s *substitution) match(declared, given *derive.Term) bool {
	switch {
	case declared.IsUnknown() || given.IsUnknown():
		return true
	case declared.Is(syntax.TypeVar) || declared.Is(IndexVar):
		return s.bind(declared, given)
	case !given.Is(declared.Form()) || given.Text() != declared.Text():
		return false
	}
	return slices.EqualFunc(declared.Args(), given.Args(), func(part, givenPart *derive.Term) bool {
		if declared.Is(TypedRange) && IsBoundVariable(s.context, part) {
			return s.bind(part, givenPart)
		}
		return s.match(part, givenPart)
	})
}

func (s *substitution) bind(variable, value *derive.Term) bool {
	for _, pair := range s.pairs {
		if derive.Fits(pair.Arg(0), variable) {
			return derive.Fits(pair.Arg(1), value)
		}
	}
	s.pairs = append(s.pairs, mapsTo.New(variable, value))
	return true
}
