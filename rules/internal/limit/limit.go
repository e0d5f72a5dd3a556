// Package limit lets a checker give up on an input that no course would produce.
package limit

import (
	"derivo/derive"
	"derivo/derive/source"
)

// The limits. docs/cli.md states them.
const (
	// Nesting is how deep phrases may nest. It keeps every recursion over a tree within the stack.
	Nesting = 20_000
	// TypeSize is how many symbols a type may have when it is written out.
	TypeSize = 50_000
)

type passed struct{ message derive.Message }

// TooDeep gives up at a phrase that passes [Nesting].
func TooDeep(at source.Span) {
	panic(passed{derive.Say("line {0} passes the limit on nesting, which is {1} levels",
		"la línea {0} supera el límite de anidamiento, que es de {1} niveles", derive.Number(at.Line()), derive.Number(Nesting))})
}

// TypeTooLarge gives up at a phrase whose type passes [TypeSize].
func TypeTooLarge(at source.Span) {
	panic(passed{derive.Say("a type on line {0} passes the limit on the size of a type, which is {1} symbols",
		"un tipo de la línea {0} supera el límite de tamaño de un tipo, que es de {1} símbolos", derive.Number(at.Line()), derive.Number(TypeSize))})
}

// Guard makes a rule set's Derive of a checker, with an error for each limit that it passes.
func Guard(check func(*source.File) *derive.Node) func(*source.File) (*derive.Node, error) {
	return func(file *source.File) (root *derive.Node, err error) {
		defer func() {
			switch reason := recover().(type) {
			case nil:
			case passed:
				err = reason.message
			default:
				panic(reason)
			}
		}()
		return check(file), nil
	}
}
