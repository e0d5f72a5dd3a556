package check

// This file says which is which, where a failure is about two types of one name.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// explainNamesakes gives a failure a hint if one of the types has lost its name to a later one.
func (check *checker) explainNamesakes(failure *derive.Failure, types ...*derive.Term) *derive.Failure {
	hidden := check.hiddenTypeIn(types)
	if hidden == nil {
		return failure
	}
	written, _ := calculus.WrittenName(hidden)
	here := failure.Found.Span.File()
	failure.Hint = derive.Say("`{0}` is the `{1}` that is declared {2}.", "`{0}` es el `{1}` que se declara {2}.", hidden, written, declaredWhere(hidden, here))
	if visible := check.lookup(calculus.Types, written); visible != nil {
		failure.Hint = derive.Say("{0} Here `{1}` is another type, which is declared {2}. To use both, rename one.",
			"{0} Aquí `{1}` es otro tipo, que se declara {2}. Para usar los dos hay que renombrar uno.", failure.Hint, written, declaredWhere(visible.Arg(0), here))
	}
	return failure
}

func (check *checker) hiddenTypeIn(types []*derive.Term) (hidden *derive.Term) {
	for _, typ := range types {
		syntax.Commas.New(typ, check.shape(typ)).Walk(func(t *derive.Term) bool {
			if _, isHidden := calculus.WrittenName(t.Arg(0)); isHidden && t.Is(syntax.Named) && hidden == nil {
				hidden = t.Arg(0)
			}
			return hidden == nil
		})
	}
	return hidden
}

func declaredWhere(name *derive.Term, here *source.File) derive.Message {
	switch file := name.Span().File(); {
	case calculus.IsStandard(name):
		return derive.Say("by the course", "en la materia")
	case file != here && file != nil:
		return derive.Say("in {0}, on line {1}", "en {0}, línea {1}", derive.Verbatim(file.Name()), blame.Line(name))
	}
	return derive.Say("on line {0}", "en la línea {0}", blame.Line(name))
}
