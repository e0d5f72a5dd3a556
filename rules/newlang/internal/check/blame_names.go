package check

// This file words the failures about names: those declared twice, and those never declared.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// clash returns the failure of a declaration whose scope has another of that name, or nil.
// The first of them fails too, but only the later ones are reported.
func (check *checker) clash(condition *derive.Condition, name *derive.Term) *derive.Failure {
	clash := calculus.Lookup(check.scope, name).Arg(1)
	if !clash.Is(calculus.Clash) {
		return nil
	}
	first := clash.Arg(0).Arg(0)
	if name == first {
		check.clashes[clash] = blame.Unmet(condition, name, derive.Say("`{0}` is declared more than once", "`{0}` se declara más de una vez", name))
		return check.clashes[clash]
	}
	failure := blame.Redeclared(condition, name, first)
	blame.Because(check.clashes[clash], failure)
	switch wasFunction, isFunction := clash.Arg(0).Arg(1).Is(calculus.Signature), condition == calculus.FunctionOnce; {
	case wasFunction && isFunction:
		failure.Hint = derive.Say("there is no overloading: each function needs a name of its own.", "no hay sobrecarga: cada función necesita un nombre propio.")
	case wasFunction || isFunction:
		failure.Hint = derive.Say("a variable and a function of one scope cannot share a name.", "una variable y una función del mismo ámbito no pueden llamarse igual.")
	}
	return failure
}

// redeclaredIn returns a failure for each of the names, a block's parameters or its counter,
// that the block declares again.
func redeclaredIn(block *derive.Term, condition *derive.Condition, names ...*derive.Term) []*derive.Failure {
	taken := map[string]*derive.Term{}
	for _, name := range slices.Backward(names) {
		taken[name.Text()] = name
	}
	var failures []*derive.Failure
	for _, local := range calculus.Bindings(block.Arg(0).Args()) {
		name := local.Arg(0)
		if earlier := taken[name.Text()]; earlier != nil {
			failure := blame.Redeclared(condition, name, earlier)
			failure.Hint = derive.Say("what the head of a block declares is in the same scope as the block's own variables.",
				"lo que declara la cabecera de un bloque está en el mismo ámbito que las variables del bloque.")
			failures = append(failures, failure)
			delete(taken, name.Text()) // a third declaration clashes with the second
		}
	}
	return failures
}

// What other languages call their input and output.
var (
	foreignWrites = strings.Fields("print println printf write writeln puts cout")
	foreignReads  = strings.Fields("read readln scanf input cin")
)

func (check *checker) undeclared(name *derive.Term) *derive.Failure {
	var visible []string
	if check.missing[name.Text()] == nil {
		visible = append(blame.Visible(check.scope, calculus.Names), syntax.True.New().String(), syntax.False.New().String())
	}
	failure := blame.Undeclared(calculus.Declared, name, visible)
	switch ended := check.ended[name.Text()]; {
	case ended != nil:
		failure.Message = derive.Say("`{0}` exists only inside its block", "`{0}` solo existe dentro de su bloque", name)
		failure.Needed = derive.Mark{Span: ended.Span(), Note: derive.Say("declared here, for a block that has ended", "se declara aquí, para un bloque que ya terminó")}
		failure.Hint = derive.Message{}
	case !failure.Hint.IsZero():
	case slices.Contains(foreignWrites, name.Text()):
		failure.Hint = derive.Say("NewLang writes with `(x) -->;`, or `(x) -->!;` to end the line.", "en NewLang se escribe con `(x) -->;`, o con `(x) -->!;` para terminar la línea.")
	case slices.Contains(foreignReads, name.Text()):
		failure.Hint = derive.Say("NewLang reads with `x <--;`, or `x <-- \"prompt\";`.", "en NewLang se lee con `x <--;`, o con `x <-- \"mensaje\";`.")
	}
	return check.missing.Once(name, failure, check.slips)
}
