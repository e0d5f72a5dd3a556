// Package mistake gathers what is wrong with a rules file.
package mistake

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
)

// A List is the errors and warnings so far. The zero List has none.
type List struct {
	// Rule is the name of the rule that is being read, or "".
	Rule   string
	found  []derive.Diagnostic
	errors int
}

// Error adds an error, and returns it so that it can be given a hint.
func (l *List) Error(at source.Span, message derive.Message) *derive.Failure {
	return l.Add(&derive.Failure{Message: message, Found: derive.Mark{Span: at}})
}

// Warning is like [List.Error], for what looks amiss and may be meant.
func (l *List) Warning(at source.Span, message derive.Message) *derive.Failure {
	return l.Add(&derive.Failure{Kind: derive.Warning, Message: message, Found: derive.Mark{Span: at}})
}

// Add adds a failure, and returns it.
func (l *List) Add(failure *derive.Failure) *derive.Failure {
	if failure.Kind != derive.Warning {
		failure.Kind = derive.UnmetDemand // or it would not be shown with the name of its rule
		l.errors++
	}
	l.found = append(l.found, derive.Diagnostic{Failure: failure, Node: &derive.Node{Rule: &derive.Rule{Name: cmp.Or(l.Rule, "rules")}}})
	return failure
}

// Errors returns how many there are.
func (l *List) Errors() int { return l.errors }

// All returns the errors and warnings in the order of their places, and no more than anyone would read.
func (l *List) All() []derive.Diagnostic {
	const most = 20
	all := slices.Clone(l.found)
	if l.errors > 0 {
		all = slices.DeleteFunc(all, func(d derive.Diagnostic) bool { return d.Kind == derive.Warning })
	}
	slices.SortStableFunc(all, func(a, b derive.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Found.Span.File().Name(), b.Found.Span.File().Name()), a.Found.Span.Start()-b.Found.Span.Start())
	})
	return all[:min(len(all), most)]
}

// Text returns the text of a span for a message.
func Text(span source.Span) derive.Verbatim {
	const most = 60
	if letters := []rune(span.Text()); len(letters) > most {
		return derive.Verbatim(string(letters[:most]) + "…")
	}
	return derive.Verbatim(span.Text())
}
