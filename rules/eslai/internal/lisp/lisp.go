// Package lisp translates an accepted ESLAI program into Common Lisp.
//
// A `defun` or a `lambda` keeps its parameters. But ESLAI types several parameters as one product,
// so code that is handed a function cannot know how many it has. Therefore a function that is
// passed, returned or stored takes exactly one argument, the product, and the helper `tupled` makes
// such a one from a function of any other number of parameters.
//
// The program gets a package of its own, which shadows the names that Common Lisp has too.
package lisp

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
)

// A function is one `defun`, of the program or of a given file.
type function struct {
	name                   string
	parameters, body, typ  *derive.Term
	symbol                 string
	isWritten, isAnnounced bool
}

type translator struct {
	symbols   *symbols
	functions map[string]*function   // those that the file being translated sees
	locals    map[string][]*variable // the innermost is last
	// valueless has the names in a `let` that have every type, which only an expression that never returns can give.
	valueless   map[source.Span]bool
	hasClusters bool              // some character is more than one code point
	helpers     map[string]string // the symbols of those in use, by their names
	announced   []form            // the functions that are used before their definitions
	undefined   *derive.Term      // the first name that has a type but no definition
}

// Translate returns the text of a program, after that of the given files whose trees are listed.
func Translate(d *derive.Derivation, given []*derive.Node) (string, error) {
	if d.Verdict() != derive.Accepted {
		return "", derive.Say("only an accepted program can be written as Lisp, and this one has errors; `derivo check` shows them",
			"solo un programa aceptado se puede escribir en Lisp, y este tiene errores; `derivo check` los muestra")
	}
	roots := append(slices.Clone(given), d.Root)
	files := make([][]*function, len(roots))
	for i, root := range roots {
		files[i] = functionsOf(root)
	}
	t := &translator{
		symbols: newSymbols(), functions: map[string]*function{}, locals: map[string][]*variable{},
		valueless: map[source.Span]bool{}, helpers: map[string]string{},
	}
	t.nameFunctions(files)
	t.survey(roots)

	var definitions []string
	for i, functions := range files {
		switch name := printable(roots[i].Span.File().BaseName()); {
		case i < len(given) && len(functions) > 0:
			definitions = append(definitions, ";;; Given in "+name)
		case i == len(given):
			definitions = append(definitions, ";;; The program")
		}
		for _, f := range functions {
			t.functions[f.name] = f
		}
		for _, f := range functions {
			definitions = append(definitions, t.defun(f).String())
		}
	}
	if t.undefined != nil {
		return "", derive.Say("`{0}` is only assumed, so it has no definition to write as Lisp",
			"`{0}` solo se supone, así que no tiene una definición que escribir en Lisp", t.undefined)
	}
	return strings.Join(slices.Concat(t.preamble(d.File), definitions), "\n\n") + "\n", nil
}

// functionsOf returns those of a file, in source order.
func functionsOf(root *derive.Node) []*function {
	var functions []*function
	for _, group := range root.Premises {
		if group.Rule != calculus.DGroup {
			continue
		}
		defuns := group.Subject().Args()
		for i, defun := range defuns {
			_, typ := calculus.Open(group.Premises[len(defuns)+i].Type())
			functions = append(functions, &function{name: defun.Arg(0).Text(), parameters: defun.Arg(1), body: defun.Arg(2), typ: typ})
		}
	}
	slices.SortFunc(functions, func(a, b *function) int { return cmp.Compare(a.body.Span().Start(), b.body.Span().Start()) })
	return functions
}

// nameFunctions lets later files choose first, since their functions hide earlier ones, which the
// earlier files still call. Among names that differ only in case, the one in lower case goes first.
func (t *translator) nameFunctions(files [][]*function) {
	for _, wantsLowerCase := range []bool{true, false} {
		for _, functions := range slices.Backward(files) {
			for _, f := range functions {
				if isLowerCase := f.name == strings.ToLower(f.name); isLowerCase == wantsLowerCase {
					f.symbol = t.symbols.claimForFunction(f.name)
				}
			}
		}
	}
}

// survey finds what has to be known of the whole program before any of it is written.
func (t *translator) survey(roots []*derive.Node) {
	for _, root := range roots {
		for node := range root.All() {
			if node.Rule != calculus.IGen {
				continue
			}
			if _, typ := calculus.Open(node.Type()); node.Type().Is(calculus.Forall) && typ.Is(syntax.TypeVar) {
				t.valueless[node.Subject().Span()] = true
			}
		}
		root.Subject().Walk(func(term *derive.Term) bool {
			switch term.Form() {
			case syntax.Name:
				t.symbols.claimForVariable(term.Text())
			case syntax.Character:
				t.hasClusters = t.hasClusters || len(codePoints(term.Text())) > 1
			}
			return true
		})
	}
}

func (t *translator) defun(f *function) form {
	f.isWritten = true // it may call itself with no announcement
	parameters, body := t.abstraction(f.parameters, f.body)
	return block(2, slices.Concat([]form{atom("defun"), atom(f.symbol), parameters, quoted(f.typ.String())}, body)...).broken()
}

var notInPackageName = regexp.MustCompile(`[^a-z0-9]+`)

// preamble returns the paragraphs that come before the definitions.
func (t *translator) preamble(file *source.File) []string {
	stem, _, _ := strings.Cut(strings.ToLower(file.BaseName()), ".")
	name := "#:" + strings.TrimSuffix(notInPackageName.ReplaceAllString("eslai-"+stem, "-"), "-")
	definition := []form{atom("defpackage"), atom(name), call(atom(":use"), atom("#:common-lisp"))}
	if len(t.symbols.shadows) > 0 {
		shadows := []form{atom(":shadow")}
		for _, symbol := range slices.Sorted(maps.Values(t.symbols.shadows)) {
			shadows = append(shadows, atom("#:"+symbol))
		}
		definition = append(definition, filled(shadows...))
	}
	declaim := t.symbols.standard("declaim")
	paragraphs := []string{
		";;;; " + printable(file.BaseName()) + ", translated from ESLAI's language by derivo.\n;;;; The docstring of each function of the program is its type.",
		block(1, definition...).broken().String() + "\n(in-package " + name + ")",
		";; A branch that is never taken is no mistake.\n#+sbcl (" + declaim + " (sb-ext:muffle-conditions sb-ext:compiler-note))",
	}
	if len(t.announced) > 0 {
		types := filled(append([]form{t.standard("ftype"), t.standard("function")}, t.announced...)...)
		paragraphs = append(paragraphs, ";; These are used before they are defined.\n"+call(atom(declaim), types).String())
	}
	return append(paragraphs, t.helperDefinitions()...)
}

// printable keeps a file's name from ending the comment that it is in.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, text)
}
