// Package limit lets a checker give up on an input that no course would produce.
package limit

import (
	"derivo/derive"
	"derivo/derive/source"
)

// The limits. docs/cli.md states them.
const (
	// TypeSize is how many symbols a type may have when it is written out.
	TypeSize = 50_000
	// Tokens bounds the steps that are about phrases, of which a token gives only a few.
	Tokens = 5_000_000
	// The steps that are about types are bounded by these two.
	typeSteps, typeStepsPerByte = 2_000_000, 8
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

// TooManyTokens gives up at the token that passes [Tokens].
func TooManyTokens(at source.Span) {
	panic(passed{derive.Say("line {0} passes the limit on the size of a derivation, which is that of {1} words and signs",
		"la línea {0} supera el límite de tamaño de una derivación, que es el de {1} palabras y signos", derive.Number(at.Line()), derive.Number(Tokens))})
}

// Work counts what is done with the types of one file. Types can be far larger than the text
// that they come from, so this is what keeps a check linear.
type Work struct {
	At          source.Span // the phrase that is being checked
	spent, most int
	ofOneType   int
}

// NewWork returns the allowance for a file.
func NewWork(file *source.File) *Work {
	return &Work{At: file.Span(0, 0), most: typeSteps + typeStepsPerByte*len(file.Text())}
}

// StartType begins the walk of a type, or of two side by side.
func (w *Work) StartType() { w.ofOneType = 0 }

// Symbol counts one symbol of that type, or one synonym that is unfolded in it.
func (w *Work) Symbol() {
	if w.ofOneType++; w.ofOneType > TypeSize {
		TypeTooLarge(w.At)
	}
	w.Steps(1)
}

// Steps counts work that belongs to no one type.
func (w *Work) Steps(count int) {
	if w.spent += count; w.spent > w.most {
		panic(passed{derive.Say("the types up to line {0} pass the limit on the size of a derivation, which for this file is {1} steps on types",
			"los tipos hasta la línea {0} superan el límite de tamaño de una derivación, que para este archivo es de {1} pasos sobre tipos",
			derive.Number(w.At.Line()), derive.Number(w.most))})
	}
}

// Catch runs a function, and returns the limit that it passes, if any.
func Catch(run func()) (err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case passed:
			err = reason.message
		default:
			panic(reason)
		}
	}()
	run()
	return nil
}

// Guard makes a rule set's Derive of a checker, with an error for each limit that it passes.
func Guard(check func(*source.File) *derive.Node) func(*source.File) (*derive.Node, error) {
	return func(file *source.File) (root *derive.Node, err error) {
		err = Catch(func() { root = check(file) })
		return root, err
	}
}

// Recognizer makes a rule set's Recognizes. It claims a file that passes a limit, so that
// checking it names the limit.
func Recognizer(recognizes func(*source.File) bool) func(*source.File) bool {
	return func(file *source.File) bool {
		isOwn := true
		_ = Catch(func() { isOwn = recognizes(file) }) // Derive will report it
		return isOwn
	}
}
