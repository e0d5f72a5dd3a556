package run

// This file gives the values that a program takes from outside itself.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// assumedConstant is the value of a constant of the exercise that nothing gives one.
const assumedConstant = 100

// outsideValue returns that of a phrase which is no variable, operation or literal that fits in a value.
func (m *machine) outsideValue(scope *derive.Context, node *derive.Node, e *derive.Term) value {
	switch {
	case e.Is(syntax.Getenv):
		name, _ := literalValue(scope, e.Arg(0))
		return m.environment(node, name.ref.names[0], e.Arg(1))
	case e.Is(syntax.IntLiteral), e.Is(syntax.RealLiteral):
		m.fail(overflow, node, &derive.Failure{Message: derive.Say("this number is too large", "este número es demasiado grande")})
	case calculus.Lookup(scope, calculus.Givens, e) == nil:
		m.meaningless(node)
	}
	if v, isKnown := m.constant(node, e); isKnown {
		return v
	}
	if m.isAssumed == nil {
		m.isAssumed = map[string]bool{}
	}
	if !m.isAssumed[e.Text()] && node != nil {
		m.warn(node, derive.Say("`{0}` is taken to be {1}; --set {0}=… gives it another value", "`{0}` se toma como {1}; --set {0}=… le da otro valor", e, derive.Number(assumedConstant)))
		m.warnings[len(m.warnings)-1].Found.Span, m.isAssumed[e.Text()] = e.Span(), true
	}
	return whole(assumedConstant)
}

// constant returns the number that the settings or the program give to a name, if either does.
func (m *machine) constant(node *derive.Node, name *derive.Term) (v value, isKnown bool) {
	if _, isSet := m.settings[name.Text()]; isSet {
		return m.environment(node, name.Text(), calculus.Nat), true
	}
	if declared := m.constants[name.Text()]; declared != nil {
		return literalValue(calculus.Empty, declared)
	}
	return value{}, false
}

// environment reads a setting. The variables of the real environment are never read, so that a run repeats.
func (m *machine) environment(node *derive.Node, name string, typ *derive.Term) (v value) {
	setting, isSet := m.settings[name]
	if isSet && typ.Is(syntax.String) {
		return textOf(setting)
	}
	written, err := parseLiteral(setting)
	if err == nil && written.form == atom {
		if err = (&builder{machine: m, scope: calculus.Empty}).build(&v, typ, written); err == nil {
			return v
		}
	}
	m.fail(precondition, node, &derive.Failure{Message: derive.Say("`{0}` needs {1}; give it with --set {0}=…", "`{0}` necesita {1}; indícalo con --set {0}=…", derive.Verbatim(name), valueOfType(typ))})
	return v
}
