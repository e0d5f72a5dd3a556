// Package ddlang provides the type system of ΔΔLang, the teaching language of Algoritmos y
// Estructuras de Datos II at FaMAF, Universidad Nacional de Córdoba.
package ddlang

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/check"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

// DD returns the rule set "dd": the rules that Matias Gobbi published in 2020.
func DD() *derive.RuleSet { return published(nil) }

func published(entries given.Entries) *derive.RuleSet {
	return &derive.RuleSet{
		Name: "dd",
		Title: derive.Say("ΔΔLang, by the rules of Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)",
			"ΔΔLang, según las reglas de Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)"),
		Endings:     []string{".dd"},
		Families:    calculus.Families(),
		Rules:       calculus.Published.Rules,
		Examples:    examples(),
		Recognizes:  limit.Recognizer(func(file *source.File) bool { return syntax.Recognizes(file) && !needsCourse(file) }),
		Lexemes:     syntax.Lexemes,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Published(calculus.Empty.Extend(entries...), file) }),
		With:        given.With(entries, check.GivenToPublished, published),
		Definitions: check.Definitions(entries),
		Require:     given.Require(published, entries, check.RequiredOfPublished),
	}
}

// Ayed returns the rule set "ayed": ΔΔLang as its course teaches it.
func Ayed() *derive.RuleSet { return course(nil) }

func course(entries given.Entries) *derive.RuleSet {
	return &derive.RuleSet{
		Name: "ayed",
		Title: derive.Say("ΔΔLang as Algoritmos y Estructuras de Datos II teaches it (FaMAF, Universidad Nacional de Córdoba), after Matias Gobbi",
			"ΔΔLang tal como se enseña en Algoritmos y Estructuras de Datos II (FaMAF, Universidad Nacional de Córdoba), a partir de Matias Gobbi"),
		Endings:    []string{".ayed", ".md", ".markdown", ".tex", ".html", ".htm"},
		Families:   calculus.Families(),
		Rules:      calculus.Course().Rules,
		Examples:   courseExamples(),
		Recognizes: limit.Recognizer(syntax.Recognizes),
		Lexemes:    syntax.Lexemes,
		Derive: func(file *source.File) (*derive.Node, error) {
			return deriveCourse(calculus.Standard().Extend(entries...), file)
		},
		With:        given.With(entries, check.GivenToCourse, course),
		Definitions: check.Definitions(entries),
		Require:     given.Require(course, entries, check.RequiredOfCourse),
	}
}

func deriveCourse(context *derive.Context, file *source.File) (*derive.Node, error) {
	if !file.IsNotes() {
		return limit.Guard(func(file *source.File) *derive.Node { return check.Course(context, file) })(file)
	}
	root, err := limit.Guard(func(file *source.File) *derive.Node { return check.Notes(context, file, syntax.Programs(file)) })(file)
	if err == nil && len(root.Premises) == 0 {
		return nil, derive.Say("no block of these notes is a ΔΔLang program", "ningún bloque de estos apuntes es un programa en ΔΔLang")
	}
	return root, err
}

// needsCourse reports whether a program has a form of the course, or counts on anything else
// that the course allows, such as a method that is used before its declaration.
func needsCourse(file *source.File) bool {
	if syntax.UsesCourseForms(file) {
		return true
	}
	published, err := DD().Derive(file)
	if err != nil || published.Status == derive.Holds {
		return false
	}
	course, err := Ayed().Derive(file)
	return err == nil && typeErrors(course) < typeErrors(published)
}

// typeErrors leaves out the φ conditions, whose failure says nothing about the dialect.
func typeErrors(root *derive.Node) int {
	return len(slices.DeleteFunc(root.Errors(), func(e derive.Diagnostic) bool { return strings.HasPrefix(e.Blamed().Name, "B-Phi") }))
}
