package ddlang

// This file generates well-typed programs by reading the rules backwards. It picks δ and
// widens wherever the rules allow, so the checker has to find what it chose.

import (
	"fmt"
	"slices"
	"strings"

	"derivo/rules/internal/ruletest"

	"pgregory.net/rapid"
)

// The generated method has a parameter of each of these types, named v0, v1 and so on.
// The spellings in one row are equivalent.
var spellings = [][]string{
	{"int", "count", "same of int"},
	{"real", "mass"},
	{"bool", "same of bool"},
	{"char"},
	{"colour"},
	{"pointer int", "ref of count"},
	{"pointer real", "ref of real", "pointer mass"},
	{"pointer pointer real", "ref of ref of mass"},
	{"pair of (real, char)", "pair of (mass, char)"},
	{"array[1..3] of real", "row"},
}

// A genType is an index into spellings.
type genType int

const (
	intType genType = iota
	realType
	boolType
	charType
	colourType
	intPointer
	realPointer
	realPointerPointer
	pairType
	arrayType
)

var pointerTo = map[genType]genType{intType: intPointer, realType: realPointer, realPointer: realPointerPointer}

const prelude = `enum colour = red, blue
syn count = int
syn mass = real
syn same of T = T
syn ref of T = pointer T
syn row = array[1..3] of mass
tuple pair of A, B = fst: A, snd: B
fun id(x: T) ret r: T  r := x  end fun
fun pick(c: bool, x, y: T) ret r: T  if c then r := x else r := y fi  end fun
fun box(x: T) ret p: ref of T  alloc p  #p := x  end fun
fun open(p: pointer T) ret r: T  r := #p  end fun
fun both(a: A, b: B) ret p: pair of (A, B)  p.fst := a  p.snd := b  end fun
fun last(a: array[n..m] of T) ret r: T  for i := n to m do r := a[i] od  end fun
proc store(in x: T, out y: T)  y := x  end proc
`

type generator struct {
	*ruletest.Generator
	loops int
}

func (g *generator) anyType() genType { return genType(g.Below(len(spellings))) }

// orMistake is a site for a simple value of a type, where a misfit blames the rule.
func (g *generator) orMistake(typ genType, depth int, rule string) string {
	misfit := "blue"
	if typ == colourType {
		misfit = "'x'"
	}
	return g.Choose(
		func() string { return g.value(typ, depth) },
		func() string { return g.Site(fmt.Sprint("v", typ), misfit, rule) })
}

// place returns a variable of exactly the type.
func (g *generator) place(typ genType, depth int) string {
	options := []func() string{func() string { return g.Site(fmt.Sprint("v", typ), "nowhere", "TC-Var") }}
	if pointer, exists := pointerTo[typ]; exists && depth > 0 {
		options = append(options, func() string { return "#(" + g.place(pointer, depth-1) + ")" })
	}
	if typ == realType && depth > 0 {
		options = append(options,
			func() string { return g.place(pairType, 0) + "." + g.Site("fst", "third", "TC-Field") },
			func() string { return g.place(arrayType, 0) + "[" + g.orMistake(intType, depth-1, "TC-Index") + "]" })
	}
	return g.Choose(options...)
}

// value returns an expression that can be given the type.
func (g *generator) value(typ genType, depth int) string {
	options := []func() string{func() string { return g.place(typ, depth) }}
	if literal, exists := map[genType]string{intType: "7", realType: "0.5", boolType: "true", charType: "'c'", colourType: "red",
		intPointer: "null", realPointer: "null", realPointerPointer: "null"}[typ]; exists {
		options = append(options, func() string { return literal })
	}
	if depth > 0 {
		options = slices.Concat(options, g.calls(typ, depth-1), g.operations(typ, depth-1))
	}
	return g.Choose(options...)
}

func (g *generator) calls(typ genType, depth int) []func() string {
	options := []func() string{
		func() string { return g.Site("id", "undefined", "TC-Call") + "(" + g.value(typ, depth) + ")" },
		func() string {
			return "pick(" + g.orMistake(boolType, depth, "TC-Call") + ", " + g.value(typ, depth) + ", " + g.value(typ, depth) + ")"
		},
	}
	for _, target := range []genType{intType, realType, realPointer} {
		if typ == target {
			options = append(options, func() string { return "open(" + g.value(pointerTo[target], depth) + ")" })
		}
		if typ == pointerTo[target] {
			options = append(options, func() string { return "box(" + g.value(target, depth) + ")" })
		}
	}
	if typ == pairType {
		options = append(options, func() string { return "both(" + g.value(realType, depth) + ", " + g.value(charType, depth) + ")" })
	}
	if typ == realType {
		options = append(options, func() string { return "last(" + g.orMistake(arrayType, depth, "TC-Call") + ")" })
	}
	return options
}

func (g *generator) operations(typ genType, depth int) []func() string {
	binary := func(operands genType, rule string, operators ...string) string {
		return "(" + g.orMistake(operands, depth, rule) + " " + g.OneOf(operators...) + " " + g.orMistake(operands, depth, rule) + ")"
	}
	comparison := func(operands genType, operators ...string) string {
		return "(" + g.value(operands, depth) + " " + g.OneOf(operators...) + " " + g.value(operands, depth) + ")"
	}
	numeric := []func() string{
		func() string { return binary(typ, "TC-Arith", "+", "-", "*", "/", "%") },
		func() string { return "(-" + g.orMistake(typ, depth, "TC-Neg") + ")" },
	}
	return map[genType][]func() string{
		intType:  numeric,
		realType: append(slices.Clone(numeric), func() string { return g.value(intType, depth+1) }),
		boolType: {
			func() string { return binary(boolType, "TC-Logic", "&&", "||") },
			func() string { return "(!" + g.orMistake(boolType, depth, "TC-Not") + ")" },
			func() string { return comparison(g.anyType(), "==", "!=") },
			func() string {
				return comparison(rapid.SampledFrom([]genType{intType, realType, charType, colourType}).Draw(g.T, "ordered"), "<", ">=")
			},
		},
	}[typ]
}

func (g *generator) statements(depth int) string {
	var text strings.Builder
	for range rapid.IntRange(1, 3).Draw(g.T, "statements") {
		text.WriteString(g.statement(depth) + ";\n")
	}
	return text.String()
}

func (g *generator) statement(depth int) string {
	const nesting = 3
	typ := g.anyType()
	options := []func() string{
		func() string { return g.place(typ, 1) + " := " + g.orMistake(typ, nesting, "B-Assign") },
		func() string { return "store(" + g.value(typ, nesting) + ", " + g.place(typ, 1) + ")" },
		func() string { return "alloc " + g.Site("v5", "v0", "B-Alloc") },
	}
	if depth > 0 {
		options = append(options,
			func() string {
				return "while " + g.orMistake(boolType, nesting, "B-While") + " do\n" + g.statements(depth-1) + "od"
			},
			func() string {
				return "if " + g.orMistake(boolType, nesting, "B-If") + " then\n" + g.statements(depth-1) + "else\n" + g.statements(depth-1) + "fi"
			},
			func() string {
				g.loops++
				return fmt.Sprintf("for i%d := 1 to ", g.loops) + g.orMistake(intType, nesting, "B-ForTo") + " do\n" + g.statements(depth-1) + "od"
			})
	}
	return g.Choose(options...)
}

// generate returns a program whose first statements satisfy φ.
func generate(choices *ruletest.Generator) string {
	g := &generator{Generator: choices}
	var parameters, uses []string
	for i, row := range spellings {
		parameters = append(parameters, fmt.Sprintf("in/out v%d: %s", i, g.OneOf(row...)))
		uses = append(uses, fmt.Sprintf("v%d := v%d", i, i))
	}
	return prelude + "proc main(" + strings.Join(parameters, ", ") + ")\n" + strings.Join(uses, "; ") + ";\n" + g.statements(2) + "end proc\n"
}
