package lisp

// This file translates expressions.

import (
	"cmp"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
)

// A shape says how to call what a form gives, if that is a function.
type shape struct {
	parameters int  // how many the Lisp function has
	isVisible  bool // the checker sees them too, and so allows partial application
}

// ofValue is the shape of all that is passed, returned or stored.
var ofValue = shape{parameters: 1}

type variable struct {
	shape
	name                string
	isUsed, isValueless bool
}

func (t *translator) standard(name string) form { return atom(t.symbols.standard(name)) }

// value translates an expression whose value may go anywhere.
func (t *translator) value(e *derive.Term) form { return t.asValue(t.expression(e)) }

func (t *translator) asValue(translation form, s shape) form {
	if s.parameters == ofValue.parameters {
		return translation
	}
	return call(t.use(tupled), atom(strconv.Itoa(s.parameters)), translation)
}

func (t *translator) values(expressions []*derive.Term) []form {
	forms := make([]form, len(expressions))
	for i, e := range expressions {
		forms[i] = t.value(e)
	}
	return forms
}

// expression leaves a function with the parameters that it has.
func (t *translator) expression(e *derive.Term) (form, shape) {
	switch e.Form() {
	case syntax.Numeral:
		return number(e.Text()), ofValue
	case syntax.Character:
		return t.character(e.Text()), ofValue
	case syntax.Truth:
		if e.Text() == "true" {
			return t.standard("t"), ofValue
		}
		return atom("nil"), ofValue
	case syntax.Nil:
		return atom("'()"), ofValue
	case syntax.Name:
		return t.name(e)
	case syntax.If:
		return conditional(t.values(e.Args())), ofValue
	case syntax.Lambda:
		parameters, body := t.abstraction(e.Arg(0), e.Arg(1))
		return block(1, append([]form{atom("lambda"), parameters}, body...)...), shape{len(e.Arg(0).Args()), true}
	case syntax.Let:
		return t.let(e.Arg(0).Args(), e.Arg(1)), ofValue
	case syntax.PrimApp:
		return call(t.primitive(e.Arg(0).Text()), t.values(e.Arg(1).Args())...), ofValue
	case syntax.App:
		return t.application(e.Arg(0), e.Arg(1).Args())
	}
	return t.expression(e.Arg(0)) // only an annotated expression is left
}

// conditional puts the branches on lines of their own unless they are short.
func conditional(parts []form) form {
	const short = 40
	whole := call(atom("if"), parts...)
	if whole.width > short {
		return whole.broken()
	}
	return whole
}

// global returns the function that an expression names, or nil.
func (t *translator) global(e *derive.Term) *function {
	if !e.Is(syntax.Name) || len(t.locals[e.Text()]) > 0 {
		return nil
	}
	return t.functions[e.Text()]
}

func (t *translator) name(name *derive.Term) (form, shape) {
	if f := t.global(name); f != nil {
		if !f.isWritten && !f.isAnnounced {
			f.isAnnounced, t.announced = true, append(t.announced, atom(f.symbol))
		}
		return atom("#'" + f.symbol), shape{len(f.parameters.Args()), true}
	}
	symbol, bindings := atom(t.symbols.ofName[name.Text()]), t.locals[name.Text()]
	if len(bindings) == 0 {
		t.undefined = cmp.Or(t.undefined, name)
		return symbol, ofValue
	}
	v := bindings[len(bindings)-1]
	if v.isUsed = true; v.isValueless {
		return call(t.use(anyType), symbol), ofValue
	}
	return symbol, v.shape
}

func (t *translator) application(operator *derive.Term, operands []*derive.Term) (form, shape) {
	callee, s := t.expression(operator)
	arguments := t.values(operands)
	switch f := t.global(operator); {
	case s.isVisible && len(arguments) < s.parameters:
		return call(t.use(partial), append([]form{callee}, arguments...)...), shape{parameters: s.parameters - len(arguments)}
	case f != nil:
		return call(atom(f.symbol), arguments...), ofValue
	case operator.Is(syntax.Lambda):
		return column(append([]form{callee}, arguments...)...), ofValue
	case len(arguments) == s.parameters:
		return call(t.standard("funcall"), append([]form{callee}, arguments...)...), ofValue
	}
	return call(t.standard("funcall"), t.asValue(callee, s), t.product(arguments)), ofValue
}

// product groups to the right, as the types do.
func (t *translator) product(factors []form) form {
	if len(factors) == 0 {
		return atom(":unit")
	}
	last := len(factors) - 1
	product := factors[last]
	for _, factor := range slices.Backward(factors[:last]) {
		product = call(t.primitive("par"), factor, product)
	}
	return product
}

// comparisons has the primitives that Lisp has under another name.
var comparisons = map[string]string{"less": "<", "greater": ">", "eqnum": "=", "eqchar": "char="}

func (t *translator) primitive(name string) form {
	switch {
	case name == "par" || name == "prim" || name == "seg":
		t.use(pair)
		return atom(name)
	case name == "seq":
		return t.primitive("seg")
	case name == "eqchar" && t.hasClusters:
		return t.standard("equal")
	case primitiveHelpers[name] != nil:
		return t.use(primitiveHelpers[name])
	}
	return atom(cmp.Or(comparisons[name], name))
}

// abstraction translates the parameters and the body of a `defun` or a `lambda`.
func (t *translator) abstraction(parameters, body *derive.Term) (form, []form) {
	var variables []*variable
	var symbols []form
	for _, parameter := range parameters.Args() {
		name := parameter.Arg(0).Text()
		variables, symbols = append(variables, &variable{shape: ofValue, name: name}), append(symbols, atom(t.symbols.ofName[name]))
	}
	return filled(symbols...), t.scope(variables, body)
}

func (t *translator) let(bindings []*derive.Term, body *derive.Term) form {
	var variables []*variable
	var forms []form
	for _, binding := range bindings {
		name, e := binding.Arg(0), binding.Arg(1)
		value, s := t.expression(e)
		if e.Is(syntax.Annotated) {
			e = e.Arg(0)
		}
		s.isVisible = e.Is(syntax.Lambda)
		variables = append(variables, &variable{shape: s, name: name.Text(), isValueless: t.valueless[name.Span()]})
		forms = append(forms, call(atom(t.symbols.ofName[name.Text()]), value))
	}
	list := column(forms...)
	if len(forms) > 1 {
		list = list.broken()
	}
	return block(1, append([]form{atom("let"), list}, t.scope(variables, body)...)...).broken()
}

// scope translates the body of a binder, after a declaration of the variables that it leaves unused.
func (t *translator) scope(variables []*variable, body *derive.Term) []form {
	for _, v := range variables {
		t.locals[v.name] = append(t.locals[v.name], v)
	}
	translation := t.value(body)
	var unused []form
	for _, v := range variables {
		t.locals[v.name] = t.locals[v.name][:len(t.locals[v.name])-1]
		if !v.isUsed {
			unused = append(unused, atom(t.symbols.ofName[v.name]))
		}
	}
	if len(unused) == 0 {
		return []form{translation}
	}
	ignored := filled(append([]form{t.standard("ignore")}, unused...)...)
	return []form{call(t.standard("declare"), ignored), translation}
}
