// Package blame builds the failures that every checker has.
package blame

import (
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
)

// Unmet returns the failure of a side condition, reported at a phrase.
func Unmet(condition *derive.Condition, at *derive.Term, message derive.Message) *derive.Failure {
	return &derive.Failure{
		Demands: []derive.Demand{{Condition: condition}},
		Message: message,
		Found:   derive.Mark{Span: at.Span()},
	}
}

// Needs returns the demand that the premise at an index have another type.
func Needs(index int, premise *derive.Node, typ *derive.Term) derive.Demand {
	return derive.Demand{Premise: index, Judgment: premise.Conclusion.WithResult(typ)}
}

// Unless returns the type that a rule concludes, which is unknown if the rule fails.
func Unless(fails bool, typ *derive.Term) *derive.Term {
	if fails {
		return derive.Unknown
	}
	return typ
}

// Types returns the type that each node concludes.
func Types(nodes []*derive.Node) []*derive.Term {
	types := make([]*derive.Term, len(nodes))
	for i, node := range nodes {
		types[i] = node.Type()
	}
	return types
}

// Because makes the first of the causes that is not nil the cause of a failure that has none.
func Because(failure *derive.Failure, causes ...*derive.Failure) *derive.Failure {
	for _, cause := range causes {
		for cause != nil && cause.Cause != nil {
			cause = cause.Cause
		}
		if failure.Cause == nil && cause != failure {
			failure.Cause = cause
		}
	}
	return failure
}

// Undeclared returns the failure of a name that is none of those visible.
func Undeclared(condition *derive.Condition, name *derive.Term, visible []string) *derive.Failure {
	failure := Unmet(condition, name, derive.Say("`{0}` is not declared", "`{0}` no está declarado", name))
	failure.Hint = suggest.DidYouMean(suggest.Nearest(name.Text(), visible))
	return failure
}

// MostCandidates is how many names a suggestion looks at, so that many errors in a long program stay cheap.
const MostCandidates = 500

// Visible returns the nearest names that a context has in some name spaces, for a suggestion.
func Visible(context *derive.Context, spaces ...derive.NameSpace) []string {
	var names []string
	for link, seen := context, 0; link.Parent() != nil && seen < MostCandidates; link, seen = link.Parent(), seen+1 {
		for _, key := range link.Keys(link.Newest()) {
			if slices.Contains(spaces, key.Space) {
				names = append(names, key.Name)
			}
		}
	}
	return names
}

// Redeclared returns the failure of a name that an earlier one already is.
func Redeclared(condition *derive.Condition, name, earlier *derive.Term) *derive.Failure {
	failure := Unmet(condition, name, derive.Say("`{0}` is already declared, on line {1}", "`{0}` ya se declaró en la línea {1}", name, Line(earlier)))
	if file := earlier.Span().File(); file != nil && file != name.Span().File() {
		failure.Message = derive.Say("`{0}` is already declared, in {1}", "`{0}` ya se declaró en {1}", name, derive.Verbatim(file.Name()))
	}
	failure.Found.Term, failure.Found.Note = name, derive.Say("declared again here", "se vuelve a declarar aquí")
	failure.Needed = derive.Mark{Span: earlier.Span(), Note: derive.Say("first declared here", "se declara por primera vez aquí")}
	return failure
}

// Repeated returns a failure for each name that an earlier one of the list already is.
func Repeated(condition *derive.Condition, names []*derive.Term) []*derive.Failure {
	if len(names) < 2 {
		return nil
	}
	var failures []*derive.Failure
	first := map[string]*derive.Term{}
	for _, name := range names {
		if earlier := first[name.Text()]; earlier != nil {
			failures = append(failures, Redeclared(condition, name, earlier))
		} else {
			first[name.Text()] = name
		}
	}
	return failures
}

// DeclaredHere marks a declaration.
func DeclaredHere(declaration *derive.Term) derive.Mark {
	return derive.Mark{Span: declaration.Span(), Note: derive.Say("declared here", "se declara aquí")}
}

// WrongCount words a list of arguments or indices that has the wrong length.
func WrongCount(taker *derive.Term, needed derive.Message, given int) derive.Message {
	return derive.Say("`{0}` takes {1}, but is given {2}", "`{0}` lleva {1}, pero recibe {2}", taker, needed, derive.Number(given))
}

// Arguments returns "1 argument" or "3 arguments".
func Arguments(count int) derive.Message {
	return derive.Count(count, derive.Say("argument", "argumento"), derive.Say("arguments", "argumentos"))
}

// Line returns the line on which a term is written, for a message.
func Line(t *derive.Term) derive.Number { return derive.Number(t.Span().Line()) }
