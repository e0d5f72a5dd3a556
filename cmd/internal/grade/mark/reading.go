package mark

// This file checks a program, again with some definitions left out if need be, and finds the
// definition that each failure belongs to.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// A reading is a checked program. It is indexed, so that judging one method takes no time for the others.
type reading struct {
	*derive.Derivation
	definitions []derive.Definition
	methods     map[string][]int    // the definitions of each name that are not data
	failures    []derive.Diagnostic // by where they start, with those that follow from others
	failuresAt  map[*derive.Node][]int
	misread     map[string]derive.Diagnostic // the first syntax error at each text
	supports    *supports                    // nil until it is needed
}

func read(set *derive.RuleSet, file *source.File) (*reading, error) {
	d, err := set.Check(file)
	if err != nil {
		return nil, err
	}
	r := &reading{
		Derivation: d, definitions: set.Definitions(d.Root),
		methods: map[string][]int{}, failuresAt: map[*derive.Node][]int{}, misread: map[string]derive.Diagnostic{},
	}
	for i, definition := range r.definitions {
		if definition.Kind != derive.Data {
			r.methods[definition.Name] = append(r.methods[definition.Name], i)
		}
	}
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
	slices.SortStableFunc(r.failures, func(a, b derive.Diagnostic) int { return a.Found.Span.Start() - b.Found.Span.Start() })
	for i, failure := range slices.Backward(r.failures) {
		if r.failuresAt[failure.Node] = append(r.failuresAt[failure.Node], i); failure.Kind == derive.SyntaxError {
			r.misread[failure.Found.Span.Text()] = failure
		}
	}
	return r, nil
}

func (r *reading) outline(d derive.Definition) derive.Outline {
	if r.RuleSet.Outline == nil {
		return derive.Outline{}
	}
	return r.RuleSet.Outline(d)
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

// failuresIn returns those in a definition's tree or in its text, in the order of the text.
func (r *reading) failuresIn(d derive.Definition) (within []derive.Diagnostic) {
	if len(r.failures) == 0 {
		return nil
	}
	found := slices.Clone(r.failuresAt[d.Node])
	for premise := range d.Node.Shown() {
		for node := range premise.All() {
			found = append(found, r.failuresAt[node]...)
		}
	}
	first, _ := slices.BinarySearchFunc(r.failures, d.Span.Start(), func(f derive.Diagnostic, start int) int { return f.Found.Span.Start() - start })
	for i := first; i < len(r.failures) && r.failures[i].Found.Span.Start() < d.Span.End(); i++ {
		// What the whole program lacks, such as a `main`, is reported at whatever place is nearest.
		failure := r.failures[i]
		at, isOfProgram := failure.Found.Span, failure.Node.Conclusion.Level() == derive.Program && failure.Demands != nil
		if at.Len() > 0 && d.Span.Contains(at) && !isOfProgram {
			found = append(found, i)
		}
	}
	slices.Sort(found)
	for _, i := range slices.Compact(found) {
		within = append(within, r.failures[i])
	}
	return within
}

// mistakesOf returns the failures that are a definition's own fault, each once.
func (r *reading) mistakesOf(d derive.Definition) []derive.Diagnostic {
	within, isWithin := r.failuresIn(d), map[*derive.Failure]bool{}
	for _, failure := range within {
		isWithin[failure.Failure] = true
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
		if isWithin[cause] || reported[cause] {
			return true
		}
		reported[cause] = true
		return false
	})
}
