package cpp

// This file generates well-typed programs by reading the rules backwards.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"derivo/rules/internal/ruletest"
)

type generator struct {
	*ruletest.Generator
	isCMM  bool
	types  []string
	scopes []map[string]string // the type of each name, innermost last
	result string
}

func generate(isCMM bool) func(*ruletest.Generator) string {
	return func(choices *ruletest.Generator) string {
		g := &generator{Generator: choices, isCMM: isCMM, types: []string{"int", "double", "bool"}}
		if !isCMM {
			g.types = append(g.types, "string")
		}
		// Each function takes an int and its own type, and any of them may call any other.
		var functions []string
		for _, g.result = range g.types {
			g.scopes = []map[string]string{{"a": "int", "b": g.result}}
			functions = append(functions, fmt.Sprintf("%s to_%[1]s(int a, %[1]s b) {\n%s}\n", g.result, g.statements(2)))
		}
		return strings.Join(slices.Insert(functions, g.Below(len(functions)), "int main() {}\n"), "")
	}
}

func (g *generator) statements(depth int) string {
	var text strings.Builder
	for range g.Below(4) {
		text.WriteString(g.statement(depth) + "\n")
	}
	return text.String()
}

// within generates in an inner scope, or else in a copy of the current one.
func (g *generator) within(opensScope bool, generate func() string) string {
	defer func(outer []map[string]string) { g.scopes = outer }(g.scopes)
	if g.scopes = slices.Clone(g.scopes); opensScope {
		g.scopes = append(g.scopes, map[string]string{})
	} else {
		g.scopes[len(g.scopes)-1] = maps.Clone(g.scopes[len(g.scopes)-1])
	}
	return generate()
}

func (g *generator) statement(depth int) string {
	simple := []func() string{
		func() string { return g.value(g.OneOf(g.types...), 2) + ";" },
		func() string { return "return " + g.needed(g.result, 2, "S-Return") + ";" },
		g.declaration,
	}
	if depth == 0 {
		return g.Choose(simple...)
	}
	branch := func() string { return g.within(g.isCMM, func() string { return g.statement(depth - 1) }) }
	return g.Choose(append(simple,
		func() string { return g.within(true, func() string { return "{\n" + g.statements(depth-1) + "}" }) },
		func() string { return "while (" + g.needed("bool", 1, "S-While") + ") " + branch() },
		func() string { return "if (" + g.needed("bool", 1, "S-If") + ") " + branch() + " else " + branch() })...)
}

func (g *generator) declaration() string {
	top, name, typ := g.scopes[len(g.scopes)-1], g.OneOf("a", "b", "c", "d"), g.OneOf(g.types...)
	if top[name] != "" {
		return "{}"
	}
	if g.Below(2) == 0 {
		top[name] = typ
		return typ + " " + name + ";"
	}
	if g.isCMM {
		top[name] = typ
	}
	value := g.needed(typ, 2, "S-Init")
	top[name] = typ
	return typ + " " + name + " = " + value + ";"
}

// variable returns a name whose innermost declaration has the type, or "".
func (g *generator) variable(typ string) string {
	visible := map[string]string{}
	for _, scope := range g.scopes {
		maps.Copy(visible, scope)
	}
	maps.DeleteFunc(visible, func(_, declared string) bool { return declared != typ })
	return g.OneOf(append(slices.Sorted(maps.Keys(visible)), "")...)
}

var literals = map[string]string{"int": "7", "double": "0.5", "bool": "true", "string": `"s"`}

// needed is a place where a rule asks for a type, and is blamed for a misfit.
func (g *generator) needed(typ string, depth int, rule string) string {
	misfit := literals["bool"]
	if typ == "bool" {
		misfit = literals["int"]
	}
	if g.isCMM && typ == "double" {
		typ = g.OneOf("double", "int")
	}
	return g.Choose(func() string { return g.value(typ, depth) }, func() string { return g.Site(literals[typ], misfit, rule) })
}

var operatorRules = map[string]string{
	"+": "E-Add", "-": "E-Sub", "*": "E-Mul", "/": "E-Div", "<": "E-Lt", "<=": "E-Le", ">": "E-Gt", ">=": "E-Ge",
	"==": "E-Eq", "!=": "E-Ne", "&&": "E-And", "||": "E-Or",
}

func (g *generator) value(typ string, depth int) string {
	x := g.variable(typ)
	options := []func() string{func() string { return literals[typ] }}
	if x != "" {
		options = append(options, func() string { return g.Site(x, "missing", "E-Var") })
	}
	if depth == 0 {
		return g.Choose(options...)
	}
	operation := func(operand string, signs ...string) func() string {
		return func() string {
			sign := g.OneOf(signs...)
			return "(" + g.value(operand, depth-1) + " " + sign + " " + g.needed(operand, depth-1, operatorRules[sign]) + ")"
		}
	}
	options = append(options, func() string {
		return "to_" + typ + "(" + g.needed("int", depth-1, "E-Call") + ", " + g.needed(typ, depth-1, "E-Call") + ")"
	})
	if x != "" {
		options = append(options, func() string { return "(" + x + " = " + g.needed(typ, depth-1, "E-Assign") + ")" })
	}
	switch typ {
	case "bool":
		options = append(options, operation("bool", "&&", "||", "==", "!="), operation(g.OneOf("int", "double"), "<", "<=", ">", ">=", "==", "!="))
	case "string":
		options = append(options, operation(typ, "+"))
	default:
		if options = append(options, operation(typ, "+", "-", "*", "/")); x != "" {
			options = append(options, func() string { return g.OneOf(x+"++", x+"--", "++"+x, "--"+x) })
		}
	}
	return g.Choose(options...)
}
