// Package ddlang provides the type system of ΔΔLang, the teaching language of Algoritmos y
// Estructuras de Datos II at FaMAF, Universidad Nacional de Córdoba.
//
// It has two rule sets: dd is the published one, and ayed the one that the course teaches. They share
// a parser, most rules and a checker. In each internal package, what only ayed has is in the files
// named ayed*, and internal/calculus/ayed.go lists every difference between the two.
package ddlang

import (
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/check"
	"derivo/rules/ddlang/internal/run"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

const exampleContext = "x : int, fun f(n : int) ret r : real"

// DD returns the rule set "dd": the rules that Matias Gobbi published in 2020.
func DD() *derive.RuleSet { return published(nil, nil) }

func published(entries given.Entries, files []*source.File) *derive.RuleSet {
	again := func(entries given.Entries) *derive.RuleSet { return published(entries, files) }
	set := &derive.RuleSet{
		Name: "dd",
		Title: derive.Say("ΔΔLang, by the rules of Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)",
			"ΔΔLang, según las reglas de Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)"),
		Endings:     []string{".dd"},
		Families:    calculus.Families(),
		Rules:       calculus.Published.Rules,
		Examples:    examples(),
		Recognizes:  limit.Recognizer(func(file *source.File) bool { return syntax.Recognizes(file) && !needsAyed(file) }),
		Lexemes:     syntax.Lexemes,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Published(calculus.Empty.Extend(entries...), file) }),
		With:        with(entries, files, check.GivenToPublished, published),
		Run:         runner(files, check.BodiesGivenToPublished),
		Definitions: check.Definitions(entries),
		Require:     given.Require(again, entries, check.RequiredOfPublished),
		Assume:      given.Assume(again, entries),
		Outline:     check.Outline,
	}
	return bare.Offer(set, exampleContext, check.InPublishedContext(entries))
}

// Ayed returns the rule set "ayed": ΔΔLang as its course teaches it.
func Ayed() *derive.RuleSet { return ayed(nil, nil) }

func ayed(entries given.Entries, files []*source.File) *derive.RuleSet {
	again := func(entries given.Entries) *derive.RuleSet { return ayed(entries, files) }
	set := &derive.RuleSet{
		Name: "ayed",
		Title: derive.Say("ΔΔLang as Algoritmos y Estructuras de Datos II teaches it (FaMAF, Universidad Nacional de Córdoba), after Matias Gobbi",
			"ΔΔLang tal como se enseña en Algoritmos y Estructuras de Datos II (FaMAF, Universidad Nacional de Córdoba), a partir de Matias Gobbi"),
		Endings:    []string{".ayed", ".md", ".markdown", ".tex", ".html", ".htm"},
		Families:   calculus.Families(),
		Rules:      calculus.Ayed().Rules,
		Examples:   ayedExamples(),
		Recognizes: limit.Recognizer(syntax.Recognizes),
		Lexemes:    syntax.Lexemes,
		Derive: func(file *source.File) (*derive.Node, error) {
			return deriveAyed(calculus.Standard().Extend(entries...), file)
		},
		With:        with(entries, files, check.GivenToAyed, ayed),
		Run:         runner(files, check.BodiesGivenToAyed),
		Definitions: check.Definitions(entries),
		Require:     given.Require(again, entries, check.RequiredOfAyed),
		Assume:      given.Assume(again, entries),
		Outline:     check.Outline,
	}
	return bare.Offer(set, exampleContext, check.InAyedContext(entries))
}

// with makes the With of a rule set that keeps its given files, since a run needs the bodies in them.
func with(entries given.Entries, earlier []*source.File, read given.Reader, build func(given.Entries, []*source.File) *derive.RuleSet) func(...*source.File) (*derive.RuleSet, error) {
	return func(files ...*source.File) (*derive.RuleSet, error) {
		return given.With(entries, read, func(all given.Entries) *derive.RuleSet { return build(all, slices.Concat(earlier, files)) })(files...)
	}
}

func runner(files []*source.File, bodies func([]*source.File) []*derive.Node) func(*derive.Derivation, derive.Call) (*derive.Run, error) {
	trees := sync.OnceValues(func() (roots []*derive.Node, err error) {
		err = limit.Catch(func() { roots = bodies(files) })
		return roots, err
	})
	return func(d *derive.Derivation, call derive.Call) (*derive.Run, error) {
		roots, err := trees()
		if err != nil {
			return nil, err
		}
		return run.Program(roots, d.Root, call)
	}
}

func deriveAyed(context *derive.Context, file *source.File) (*derive.Node, error) {
	root, err := limit.Guard(func(file *source.File) *derive.Node {
		if syntax.IsNotes(file) {
			if root := check.Notes(context, file); root != nil || file.IsNotes() {
				return root
			}
		}
		return check.Ayed(context, file)
	})(file)
	if err == nil && root == nil {
		return nil, derive.Say("no block of these notes is a ΔΔLang program", "ningún bloque de estos apuntes es un programa en ΔΔLang")
	}
	return root, err
}

// needsAyed reports whether a program has a form of the course, or counts on anything else
// that the course allows, such as a method that is used before its declaration.
func needsAyed(file *source.File) bool {
	if syntax.UsesAyedForms(file) {
		return true
	}
	published, err := DD().Derive(file)
	if err != nil || published.Status == derive.Holds {
		return false
	}
	asTaught, err := Ayed().Derive(file)
	return err == nil && (typeErrors(asTaught) < typeErrors(published) || isMalformed(published) && !isMalformed(asTaught))
}

func isMalformed(root *derive.Node) bool {
	return slices.ContainsFunc(root.Errors(), func(e derive.Diagnostic) bool { return e.Kind == derive.SyntaxError })
}

// typeErrors leaves out the φ conditions, whose failure says nothing about the dialect.
func typeErrors(root *derive.Node) int {
	return len(slices.DeleteFunc(root.Errors(), func(e derive.Diagnostic) bool { return strings.HasPrefix(e.Blamed().Name, "B-Phi") }))
}
