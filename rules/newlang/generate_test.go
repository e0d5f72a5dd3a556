package newlang

// This file generates well-typed programs by reading the rules backwards. For each type there
// is a variable, a function that takes and returns it, and one with an `out` parameter of it.

import (
	"fmt"
	"slices"
	"strings"

	"derivo/rules/internal/ruletest"
)

var literals = map[string]string{"integer": "7", "float": "0.5", "string": `"s"`, "boolean": "true", "char": "'c'"}

type generator struct {
	*ruletest.Generator
	result string // of the function being written
}

func (g *generator) anyType() string { return g.OneOf(valueTypes...) }

func (g *generator) compatible(typ string) string {
	if isNumber(typ) {
		return g.OneOf("integer", "float")
	}
	return typ
}

func (g *generator) variable(typ string) string { return g.Site("a_"+typ, "nowhere", "E-Id") }

// orMistake is a value compatible with a type, or a site where a misfit blames the rule.
func (g *generator) orMistake(typ string, depth int, rule string) string {
	misfit := literals["char"]
	if typ == "char" {
		misfit = literals["string"]
	}
	return g.Choose(
		func() string { return g.value(g.compatible(typ), depth) },
		func() string { return g.Site(literals[typ], misfit, rule) })
}

// value returns an expression of exactly the type.
func (g *generator) value(typ string, depth int) string {
	options := []func() string{func() string { return g.variable(typ) }, func() string { return literals[typ] }}
	if depth == 0 {
		return g.Choose(options...)
	}
	options = append(options, func() string { return "same_" + typ + "(" + g.orMistake(typ, depth-1, "E-Call") + ")" })
	if sign := map[string]string{"integer": "-", "float": "-", "boolean": "not "}[typ]; sign != "" {
		options = append(options, func() string { return "(" + sign + g.Site("a_"+typ, "'c'", "E-Unary") + ")" })
	}
	if typ != "char" {
		options = append(options, func() string { return g.operation(typ, depth-1) })
	}
	return g.Choose(options...)
}

func (g *generator) operation(typ string, depth int) string {
	var options []func() string
	for _, left := range valueTypes {
		for _, op := range binaryOperators {
			for _, right := range valueTypes {
				if resultOf(left, op, right) == typ {
					options = append(options, func() string {
						second := g.Choose(func() string { return g.value(right, depth) }, func() string { return g.Site(literals[right], "rest()", "E-Binary") })
						return "(" + g.value(left, depth) + " " + op + " " + second + ")"
					})
				}
			}
		}
	}
	return g.Choose(options...)
}

const expressionDepth = 3

// block hides a global with a local of the same type, or declares nothing.
func (g *generator) block(depth int, last string) string {
	typ := g.anyType()
	lines := []string{g.Choose(
		func() string { return "" },
		func() string { return typ + " a_" + typ + " << " + g.orMistake(typ, expressionDepth, "D-Init") + ";" },
		func() string {
			return "var a_" + typ + " << " + literals[typ] + ", " + g.Site("spare", "a_"+typ, "D-Infer") + " << 1;"
		})}
	for range g.Below(4) {
		lines = append(lines, g.statement(depth))
	}
	return "{\n" + strings.Join(append(lines, last), "\n") + "\n}"
}

func (g *generator) statement(depth int) string {
	first, second := g.anyType(), g.anyType()
	value := func(typ, rule string) string { return g.orMistake(typ, expressionDepth, rule) }
	options := []func() string{
		func() string {
			return g.variable(first) + ", " + g.variable(second) + " << " + value(first, "S-Assign") + ", " + value(second, "S-Assign") + ";"
		},
		func() string {
			return "set_" + first + "(" + g.Site("a_"+g.compatible(first), literals[first], "E-Call") + ");"
		},
		func() string { return g.Site("a_"+first, "rest", "S-Read") + g.OneOf(" <--;", ` <-- "?";`) },
		func() string {
			return "(" + g.value(first, expressionDepth) + ", " + g.Site("1", "rest()", "S-Write") + g.OneOf(") -->;", ") -->!;")
		},
		func() string { return "return " + value(g.result, "S-Return") + ";" },
	}
	if depth > 0 {
		block := func() string { return g.block(depth-1, "") }
		options = append(options,
			func() string { return "if " + value("boolean", "S-If") + " then " + block() },
			func() string { return "if " + value("boolean", "S-IfElse") + " then " + block() + " else " + block() },
			func() string { return "while " + value("boolean", "S-While") + " loop " + block() },
			func() string { return "for i << 1 to 3 loop " + block() })
	}
	return g.Choose(options...)
}

// generate returns a program whose start function stands anywhere among what it uses.
func generate(choices *ruletest.Generator) string {
	g := &generator{Generator: choices}
	g.result = g.anyType()
	declarations := []string{"def rest() : void { }"}
	for _, typ := range valueTypes {
		declarations = append(declarations,
			fmt.Sprintf("%[1]s a_%[1]s;", typ),
			fmt.Sprintf("def same_%[1]s(%[1]s x) : %[1]s { return x; }", typ),
			fmt.Sprintf("def set_%[1]s(out %[1]s x) : void { x <--; }", typ))
	}
	start := "start: def main() : " + g.result + " " + g.block(2, g.Site("return a_"+g.result, "return", "S-ReturnVoid")+";")
	return strings.Join(slices.Insert(declarations, g.Below(len(declarations)+1), start), "\n")
}
