package syntax

// This file reads abstract data types: `spec` and `implement`.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/side"
)

func (p *parser) atAnyCase(words ...string) bool {
	return p.At(scan.Name) && slices.Contains(words, strings.ToLower(p.Token().Text))
}

func (p *parser) atModule() bool {
	return p.atAnyCase("spec", "implement") && p.Peek(1).Kind == scan.Name &&
		(p.Peek(2).Kind == kwOf || p.Peek(2).Text == "where" || p.Token().First && p.Peek(2).First)
}

func (p *parser) atSection() bool {
	return p.atAnyCase("constructors", "constructor", "destroy", "operations") && p.Peek(1).Kind != openParen && p.Peek(1).Kind != becomes ||
		p.atHeading()
}

// atHeading reports whether a word stands on a line of its own before a method, as that of a section does.
func (p *parser) atHeading() bool {
	return p.At(scan.Name) && p.Token().First && p.Peek(1).First && (p.Peek(1).Kind == kwFun || p.Peek(1).Kind == kwProc) && p.hasModule
}

func (p *parser) section() {
	if !p.atAnyCase("constructors", "constructor", "destroy", "operations") {
		failure := p.Unexpected(derive.Say("`constructors`, `destroy` or `operations`", "`constructors`, `destroy` u `operations`"))
		if p.notation == Ayed {
			failure = warningAt(p.Token().Span, derive.Say("the course's sections are `constructors`, `destroy` and `operations`", "las secciones de la materia son `constructors`, `destroy` y `operations`"))
		}
		p.loose = append(p.loose, parse.Slip{Failure: failure})
	}
	p.Next()
	p.Accept(colon)
}

// spec      = "spec" name [ typeparams ] "where" { section | header } [ "end" "spec" ]
// implement = "implement" name [ typeparams ] "where" { section | typedecl | method } [ "end" "implement" ]
//
// With no terminator, an `implement` runs to the next module.
func (p *parser) module() Declaration {
	start, opener := p.Position, p.Next()
	name, parameters := p.typeName(), TypeArgs.New()
	if failure := p.attempt(func() { parameters = p.typeParameters() }); failure != nil {
		p.Report(failure)
		p.skipDeclaration(start)
	} else if p.atAnyCase("where") {
		p.Next()
	} else {
		if p.Token().First {
			p.reportMissing("where")
		} else {
			p.Report(p.Expected(parse.Quoted("where")))
			p.skipDeclaration(start)
		}
	}
	module, end := Declaration{Slips: p.takeSlips()}, p.Peek(-1).Span
	p.moduleParams, p.hasModule = parameters.Args(), true
	form, atMember := Implement, func() bool { return !p.atModule() }
	if strings.EqualFold(opener.Text, "spec") {
		form, atMember = Spec, func() bool { return p.atSection() || p.atPrototype() || p.atTextInSpec() }
	}
	for !p.At(scan.End, endModule) && atMember() {
		switch {
		case p.atSection():
			p.section()
		case form == Spec && !p.atPrototype():
			p.passOver()
		case form == Spec:
			module.Members = append(module.Members, p.prototype())
		default:
			module.Members = append(module.Members, p.declaration()...)
		}
	}
	p.moduleParams = nil
	if p.Accept(endModule) {
		end = p.Peek(-1).Span
	} else if count := len(module.Members); count > 0 { // which leaves out any prose after it
		end = module.Members[count-1].Term.Span()
	}
	module.Term = form.NewAt(opener.Span.To(end), name, parameters, Members.New(Terms(module.Members)...))
	return module
}

// prototype reads a header that stands alone.
func (p *parser) prototype() Declaration {
	start := p.Position
	var header *derive.Term
	if failure := p.mending(func() { header = p.header() }); failure != nil {
		header = p.brokenDeclaration(start, failure)
	}
	if !header.Is(parse.Gap) && p.headersOnly && !p.atSection() {
		p.skipDeclaration(start)
	}
	p.Accept(endFun, endProc)
	return Declaration{Term: header, IsMethod: true, Slips: p.takeSlips()}
}

func (p *parser) atPrototype() bool {
	opener := p.Token()
	return p.At(kwFun, kwProc) && p.atMethod() && !p.lookAhead(func() bool { p.header(); return p.hasBody(opener) })
}

// atTextInSpec reports whether text that is no declaration stands before another header of a `spec`.
func (p *parser) atTextInSpec() bool {
	if p.notation != Ayed || p.atModule() || p.atMethod() || p.atType() || p.atScript() {
		return false
	}
	defer func(position int) { p.Position = position }(p.Position)
	from := p.Peek(-1).Span.After()
	p.Position = p.boundary()
	// A heading of Markdown starts another exercise.
	return p.atPrototype() && !strings.Contains(from.To(p.Token().Span).Text(), "\n#")
}

// refused turns a module into what the published language makes of it: an error, and the
// members of an `implement` as if they stood alone.
func (p *parser) refused(opener *scan.Token, module Declaration) []Declaration {
	declared := []string{module.Term.Arg(0).Text()}
	if module.Term.Is(Spec) {
		declared, module.Members = append(declared, texts(side.Column(Terms(module.Members), 0))...), nil
	}
	if p.Slips = module.Slips; p.Slips == nil {
		p.foreign(opener.Span, derive.Say("the dd rules have no abstract data types, and so no {0}",
			"las reglas dd no tienen tipos abstractos de datos, y por eso tampoco {0}", opener.Describe()), declared...)
	}
	return module.Members
}
