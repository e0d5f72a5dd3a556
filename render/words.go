package render

// This file has the wordings that the views share.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

var (
	errorWord   = derive.Say("error", "error")
	warningWord = derive.Say("warning", "advertencia")
	helpWord    = derive.Say("help", "ayuda")
	whereWord   = derive.Say("where", "donde")

	programTitle    = derive.Say("Program", "Programa")
	derivationTitle = derive.Say("Derivation", "Derivación")
	rulesTitle      = derive.Say("Rules", "Reglas")
	findingsTitle   = derive.Say("What is wrong", "Qué está mal")
)

// Verdict returns the verdict as a phrase, such as "rejected by the dd rules, 1 error".
func Verdict(d *derive.Derivation) derive.Message { return verdictOf(d, d.Root.Diagnostics()) }

// verdictOf spares a caller that has the diagnostics another walk of the tree.
func verdictOf(d *derive.Derivation, diagnostics []derive.Diagnostic) derive.Message {
	rules, warnings := derive.Verbatim(d.RuleSet.Name), 0
	for _, diagnostic := range diagnostics {
		if diagnostic.Kind == derive.Warning {
			warnings++
		}
	}
	errors := derive.Count(len(diagnostics)-warnings, errorWord, derive.Say("errors", "errores"))
	var verdict derive.Message
	switch d.Verdict() {
	case derive.Accepted:
		verdict = derive.Say("accepted by the {0} rules", "aceptado por las reglas {0}", rules)
	case derive.Rejected:
		verdict = derive.Say("rejected by the {0} rules, {1}", "rechazado por las reglas {0}, {1}", rules, errors)
	case derive.Malformed:
		verdict = derive.Say("not valid {0} syntax, {1}", "no respeta la sintaxis de {0}, {1}", rules, errors)
	}
	if warnings > 0 {
		return derive.Say("{0}, {1}", "{0}, {1}", verdict, derive.Count(warnings, warningWord, derive.Say("warnings", "advertencias")))
	}
	return verdict
}

// typings returns a line for each type that was found, such as "map : …", or else one for the result. Above a tree it
// is as brief as there, and otherwise as the program would have to write it.
func typings(d *derive.Derivation, locale derive.Locale, notation derive.Notation, isBrief bool) []layout.Line {
	var lines []layout.Line
	for _, typing := range d.Typings() {
		lead := derive.Token{Kind: derive.Name, Text: typing.Name}
		if typing.Name == "" {
			lead = derive.Token{Kind: derive.Prose, Text: derive.Say("type", "tipo").In(locale)}
		}
		printer := derive.Printer{Brief: isBrief, Textbook: notation.For(nil)} // each type has its own variables
		tokens := printer.Print(derive.Formula("{0} : {1}", derive.Elided, typing.Type), derive.Unlimited)
		tokens[0] = lead
		lines = append(lines, layout.Line{Tokens: tokens})
	}
	if result := d.Result(); lines == nil && result != "" {
		tokens := []derive.Token{{Kind: derive.Prose, Text: derive.Say("result", "resultado").In(locale)}}
		for word := range strings.FieldsSeq(": " + result) {
			tokens = append(tokens, derive.Token{Kind: derive.Space, Text: " "}, derive.Token{Kind: derive.Name, Text: word})
		}
		lines = []layout.Line{{Tokens: tokens}}
	}
	return lines
}

func sectionTitle(node *derive.Node) derive.Message {
	if only := onlyDeclaration(node); only != nil {
		node = only
	}
	title := lineTitle(node.Span.Line())
	switch level := node.Conclusion.Level(); {
	case node.IsBlock():
		return derive.Say("the block at {0}", "el bloque de la {0}", title)
	case node.Blocks() != nil:
		return derive.Say("all the blocks", "todos los bloques")
	case level == derive.Program:
		return derive.Say("the whole program", "el programa completo")
	case level == derive.Auxiliary:
		for node.Rule == derive.Unread && node.Continuation() != nil {
			node = node.Continuation()
		}
		return node.Rule.Title
	case node.Name() != "":
		return derive.Say("{0}, {1}", "{0}, {1}", derive.Verbatim(node.Name()), title)
	}
	return title
}

// onlyDeclaration returns the one that a program or a block has, if it has just one. They share a section.
func onlyDeclaration(program *derive.Node) (only *derive.Node) {
	if program.Conclusion.Level() != derive.Program {
		return nil
	}
	for premise := range program.Shown() {
		if premise.Conclusion.Level() < derive.Declaration {
			continue
		}
		if only != nil || premise.Name() == "" {
			return nil
		}
		only = premise
	}
	return only
}

func lineTitle(line int) derive.Message {
	return derive.Say("line {0}", "línea {0}", derive.Number(line))
}

func severity(d derive.Diagnostic) derive.Message {
	if d.Kind == derive.Warning {
		return warningWord
	}
	return errorWord
}

// footnote says under a figure why one of its nodes fails.
func footnote(d derive.Diagnostic) derive.Message {
	return derive.Say("{0}, {1}: {2}", "{0}, {1}: {2}", derive.Verbatim(d.Blamed().Name), lineTitle(d.Found.Span.Line()), d.Explained())
}

// A demand is a side condition, or a premise that may not be widened, as a rule sheet lists it.
// One that needs nothing is a row of the table of the one before.
type demand struct {
	pattern *derive.Term
	needs   derive.Message
}

func (d demand) statement(book *derive.Textbook) []derive.Token {
	return (&derive.Printer{Textbook: book}).Print(d.pattern, derive.Unlimited)
}

func demandsOf(rule *derive.Rule) []demand {
	var demands []demand
	for _, premise := range rule.Premises {
		if premise.Exact != nil {
			demands = append(demands, demand{premise.Judgment, premise.Exact.Needs})
		}
	}
	for _, condition := range rule.Conditions {
		if rule.Conclusion.IsRelation() && condition.Needs.IsZero() {
			continue // it stands above the bar, and there is no more to say of it
		}
		demands = append(demands, demand{condition.Statement, condition.Needs})
		for _, row := range condition.Table {
			demands = append(demands, demand{pattern: row})
		}
	}
	return demands
}

// tablesOf returns the rows of the tables that the side conditions of some rules look in, each once.
func tablesOf(rules []*derive.Rule, book *derive.Textbook) (rows []layout.Line) {
	isListed := map[string]bool{}
	for _, rule := range rules {
		for _, condition := range rule.Conditions {
			for _, row := range condition.Table {
				if line := (layout.Line{Tokens: demand{pattern: row}.statement(book)}); !isListed[line.String()] {
					rows, isListed[line.String()] = append(rows, line), true
				}
			}
		}
	}
	return rows
}

// A chapter is the rules of one family.
type chapter struct {
	derive.FamilyTitle
	rules []*derive.Rule
}

// chapters groups rules by family, in the order of the rule set. Those of no family come last.
func chapters(set *derive.RuleSet, rules []*derive.Rule) []chapter {
	var list []chapter
	for _, family := range set.Families {
		members := slices.DeleteFunc(slices.Clone(rules), func(rule *derive.Rule) bool { return rule.Family() != family.Family })
		if len(members) > 0 {
			list = append(list, chapter{family, members})
		}
	}
	others := slices.DeleteFunc(slices.Clone(rules), func(rule *derive.Rule) bool {
		return slices.ContainsFunc(list, func(c chapter) bool { return c.Family == rule.Family() })
	})
	switch {
	case len(others) > 0 && list == nil:
		return []chapter{{derive.FamilyTitle{Title: rulesTitle}, others}}
	case len(others) > 0:
		return append(list, chapter{derive.FamilyTitle{Title: derive.Say("Other rules", "Otras reglas")}, others})
	}
	return list
}

// titled returns a name and its title for a heading. Either may be missing.
func titled(name string, title derive.Message) derive.Message {
	switch {
	case name == "":
		return title
	case title.IsZero():
		return derive.Say("{0}", "{0}", derive.Verbatim(name))
	}
	return derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(name), title)
}
