package syntax

// This file deals with notes that have several versions of one declaration.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
)

// versions cuts declarations before each that repeats a name. An `implement` may be cut too, since it goes on in what follows it.
func versions(declarations []Declaration) (parts [][]Declaration) {
	var part []Declaration
	seen := map[declaredName]bool{}
	for len(declarations) > 0 {
		declaration := declarations[0]
		if declarations = declarations[1:]; seen[nameOf(declaration)] {
			parts, part, seen = append(parts, part), nil, map[declaredName]bool{}
		}
		seen[nameOf(declaration)] = nameOf(declaration).text != ""
		cut := firstRepeated(declaration.Members)
		if !declaration.Term.Is(Implement) || cut < 0 {
			part = append(part, declaration)
			continue
		}
		term, kept := declaration.Term, Terms(declaration.Members[:cut])
		declarations = slices.Concat(declaration.Members[cut:], declarations)
		declaration.Term, declaration.Members = term.Replace(term.Arg(2), Members.New(kept...)).At(term.Span().To(kept[cut-1].Span())), declaration.Members[:cut]
		parts, part, seen = append(parts, append(part, declaration)), nil, map[declaredName]bool{}
	}
	return append(parts, part)
}

func firstRepeated(declarations []Declaration) int {
	seen := map[declaredName]bool{}
	for i, declaration := range declarations {
		if seen[nameOf(declaration)] {
			return i
		}
		seen[nameOf(declaration)] = nameOf(declaration).text != ""
	}
	return -1
}

// A declaredName has a form that stands for its name space. A script has no text.
type declaredName struct {
	space *derive.Form
	text  string
}

func nameOf(declaration Declaration) declaredName {
	switch term := declaration.Term; {
	case term.Is(Spec), term.Is(Implement):
		return declaredName{term.Form(), term.Arg(0).Text()}
	case term.Is(Method):
		return declaredName{Method, term.Arg(0).Arg(0).Text()}
	case declaration.IsMethod:
		return declaredName{Method, term.Arg(0).Text()}
	default:
		return declaredName{Named, term.Arg(0).Text()}
	}
}

// SetSketchesAside makes a signature of each method that has dots for some of its code, if a later
// version follows it. Notes often work a method out in steps, and only the last is meant to be whole.
func SetSketchesAside(parts []Part) {
	isLater := map[declaredName]bool{}
	for _, part := range slices.Backward(parts) {
		for i, declaration := range slices.Backward(part.Declarations) {
			if !declaration.Term.Is(Method) {
				continue
			}
			name, header := nameOf(declaration), declaration.Term.Arg(0)
			if isLater[name] && slices.ContainsFunc(declaration.Slips, isLeftOut) {
				slips := slices.DeleteFunc(declaration.Slips, func(slip parse.Slip) bool { return !header.Span().Contains(slip.Failure.Found.Span) })
				warning := warningAt(header.Arg(0).Span(), derive.Say("this version of `{0}` leaves code out and a later one follows, so its body is not checked",
					"a esta versión de `{0}` le falta código y hay otra después, así que su cuerpo no se verifica", header.Arg(0)))
				part.Declarations[i] = Declaration{Term: header, IsMethod: true, Slips: append(slips, parse.Slip{Failure: warning})}
			}
			isLater[name] = true
		}
	}
}

func isLeftOut(slip parse.Slip) bool {
	at := slip.Failure.Found.Span.Text()
	return slip.Gap != nil && (strings.HasPrefix(at, "..") || strings.HasPrefix(at, "…"))
}
