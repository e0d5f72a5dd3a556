// Package bare lets a rule set judge an expression or some statements with no program around them,
// in a context that is written out as a list of entries.
package bare

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

// A Checker derives the phrase that a file has.
type Checker func(phrase *source.File) *derive.Node

// A Reader reads a context. It returns a tree with any errors of that text and, if there are none, a checker.
type Reader func(entries *source.File) (*derive.Node, Checker)

// Offer gives a rule set its InContext, and returns it. The example goes with each mistake in a context.
func Offer(set *derive.RuleSet, example derive.Verbatim, read Reader) *derive.RuleSet {
	set.InContext = func(entries *source.File) (*derive.RuleSet, error) {
		var root *derive.Node
		var check Checker
		if err := limit.Catch(func() { root, check = read(entries) }); err != nil {
			return nil, derive.Say("in the context: {0}", "en el contexto: {0}", derive.MessageOf(err))
		}
		if first := given.FirstError(root); first != nil {
			return nil, derive.Say("{0}; in {1}, a context looks like `{2}`", "{0}; en {1}, un contexto es como `{2}`", Mistake(first), derive.Verbatim(set.Name), example)
		}
		// A phrase declares nothing, so what serves given files and grading does not apply to it.
		return &derive.RuleSet{
			Name: set.Name, Title: set.Title, Endings: set.Endings, Families: set.Families, Rules: set.Rules, Examples: set.Examples,
			Lexemes: set.Lexemes, Typings: typings(set), Derive: limit.Guard(check),
		}, nil
	}
	return set
}

// Mistake words a failure in the text of a context.
func Mistake(failure *derive.Failure) derive.Message {
	at := failure.Found.Span.Position()
	if at.Line > 1 {
		return derive.Say("in the context, at {0}: {1}", "en el contexto, en {0}: {1}", derive.Verbatim(at.String()), failure.Message)
	}
	return derive.Say("in the context, at column {0}: {1}", "en el contexto, en la columna {0}: {1}", derive.Number(at.Column), failure.Message)
}

// typings reports the type of an expression. A rule set that infers types has its own way to name their variables.
func typings(set *derive.RuleSet) func(*derive.Node) []derive.Typing {
	return func(root *derive.Node) []derive.Typing {
		switch {
		case set.Typings != nil:
			return set.Typings(root)
		case root.Conclusion.Level() == derive.Expression:
			return []derive.Typing{{Type: root.Type()}}
		}
		return nil
	}
}

// ResultOf returns the type that some statements return, where no function says so: that of the value
// at the first use of a rule. It is nil if there is no such use.
func ResultOf(root *derive.Node, returnsValue *derive.Rule) *derive.Term {
	for node := range root.All() {
		if node.Rule == returnsValue {
			return node.Premises[0].Type()
		}
	}
	return nil
}
