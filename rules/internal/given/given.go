// Package given reads the declarations that an exercise takes as given.
package given

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

// Entries are entries for a program's first context. Each has its name as argument 0.
type Entries []*derive.Term

// Except leaves out the entries for the names that some others declare.
func (e Entries) Except(names []*derive.Term) Entries {
	if len(e) == 0 {
		return nil
	}
	declared := map[string]bool{}
	for _, name := range names {
		declared[name.Text()] = true
	}
	return slices.DeleteFunc(slices.Clone(e), func(entry *derive.Term) bool { return declared[entry.Arg(0).Text()] })
}

// A Reader checks a given file after earlier ones, and returns all that is given from then on.
type Reader func(file *source.File, earlier Entries) (*derive.Node, Entries)

// With makes the With of a rule set that has some entries given already. A file with an
// error is refused, since nothing that rests on it could be trusted.
func With(earlier Entries, read Reader, build func(Entries) *derive.RuleSet) func(...*source.File) (*derive.RuleSet, error) {
	return func(files ...*source.File) (*derive.RuleSet, error) {
		entries := earlier
		check := limit.Guard(func(file *source.File) (root *derive.Node) {
			root, entries = read(file, entries)
			return root
		})
		for _, file := range files {
			root, err := check(file)
			if err != nil {
				return nil, derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(file.Name()), derive.MessageOf(err))
			}
			if first := FirstError(root); first != nil {
				return nil, derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(file.Name()+":"+first.Found.Span.Position().String()), first.Message)
			}
		}
		return build(entries), nil
	}
}

// FirstError prefers a syntax error, since what follows one may be due to it, and so may what comes before.
func FirstError(root *derive.Node) *derive.Failure {
	errors := root.Errors()
	if len(errors) == 0 {
		return nil
	}
	return errors[max(0, slices.IndexFunc(errors, func(e derive.Diagnostic) bool { return e.Kind == derive.SyntaxError }))].Failure
}
