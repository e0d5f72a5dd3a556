package mark

// This file checks a program, again with some definitions left out if need be, and finds the
// definition that each failure belongs to.

import (
	"slices"
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/source"
)

// A reading is a checked program.
type reading struct {
	*derive.Derivation
	definitions []derive.Definition
	failures    []derive.Diagnostic // with those that follow from others
}

func read(set *derive.RuleSet, file *source.File) (*reading, error) {
	d, err := set.Check(file)
	if err != nil {
		return nil, err
	}
	r := &reading{Derivation: d, definitions: set.Definitions(d.Root)}
	if d.Root.Status == derive.Holds {
		return r, nil
	}
	for node := range d.Root.All() {
		for _, failure := range node.Failures {
			if failure.Kind != derive.Warning {
				r.failures = append(r.failures, derive.Diagnostic{Failure: failure, Node: node})
			}
		}
	}
	return r, nil
}

func (r *reading) where(test func(derive.Definition) bool) []derive.Definition {
	return slices.DeleteFunc(slices.Clone(r.definitions), func(d derive.Definition) bool { return !test(d) })
}

// without checks the program again with some definitions replaced by spaces. Every line and column
// stays where it is, and uses of those names now refer to the given declarations.
func (r *reading) without(definitions []derive.Definition) (*reading, error) {
	text, isNotes := []byte(r.File.Text()), r.File.IsNotes()
	for _, d := range definitions {
		// Line ends are kept. So is the margin of a Markdown quote, since its block would end without it.
		inMargin := false
		for i := d.Span.Start(); i < d.Span.End(); i++ {
			continuesMargin := inMargin && isNotes && strings.IndexByte(" \t>", text[i]) >= 0
			inMargin = text[i] == '\n' || continuesMargin
			if !inMargin {
				text[i] = ' '
			}
		}
	}
	return read(r.RuleSet, source.New(r.File.Name(), string(text)))
}

// mistakesOf returns the failures that are a definition's own fault, each once.
func (r *reading) mistakesOf(d derive.Definition) []derive.Diagnostic {
	if len(r.failures) == 0 {
		return nil
	}
	nodes := map[*derive.Node]bool{d.Node: true}
	for premise := range d.Node.Shown() {
		for node := range premise.All() {
			nodes[node] = true
		}
	}
	var within []derive.Diagnostic
	isWithin := map[*derive.Failure]bool{}
	for _, failure := range r.failures {
		// What the whole program lacks, such as a `main`, is reported at whatever place is nearest.
		at, isOfProgram := failure.Found.Span, failure.Node.Conclusion.Level() == derive.Program && failure.Demands != nil
		isInItsTree, isInItsText := nodes[failure.Node], at.Len() > 0 && d.Span.Contains(at)
		if isInItsTree || isInItsText && !isOfProgram {
			within, isWithin[failure.Failure] = append(within, failure), true
		}
	}
	// A failure that only follows from another is dropped if that cause is in this definition too.
	// If the cause is elsewhere, the first failure that follows from it is kept, and stands for the rest.
	reported := map[*derive.Failure]bool{}
	return slices.DeleteFunc(within, func(failure derive.Diagnostic) bool {
		cause := failure.Failure
		for cause.Cause != nil {
			cause = cause.Cause
		}
		if cause == failure.Failure {
			return false
		}
		if isWithin[cause] || reported[cause] || r.usesUnreadable(failure.Failure) {
			return true
		}
		reported[cause] = true
		return false
	})
}

// usesUnreadable reports whether a failure is at a use of a name whose definition has a syntax error.
func (r *reading) usesUnreadable(failure *derive.Failure) bool {
	return slices.ContainsFunc(r.definitions, func(d derive.Definition) bool {
		return d.Kind == derive.Unreadable && d.Name != "" && mentionAt(failure.Found.Span.Text(), d.Name) == 0
	})
}

// mentionAt returns the offset at which a text first has a name as a whole word, or -1.
func mentionAt(text, name string) int {
	isLetter := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for from := 0; ; from++ {
		i := strings.Index(text[from:], name)
		if from += i; i < 0 {
			return -1
		}
		before, after := text[:from], text[from+len(name):]
		if strings.TrimRightFunc(before, isLetter) == before && strings.TrimLeftFunc(after, isLetter) == after {
			return from
		}
	}
}
