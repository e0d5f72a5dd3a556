package layout

// This file names long phrases 𝒫₁, 𝒫₂ …. Each is defined by shorter ones, so the
// definitions together are no longer than the program.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
)

type phraseNames struct {
	printer   *derive.Printer
	glossary  *glossary
	limit     int
	shortened map[*derive.Term]*derive.Term // with its long parts named
	names     map[string]*derive.Term       // by definition, so that phrases which read alike share one
}

var spacedName = derive.NewForm("{0} ")

func newPhraseNames(printer *derive.Printer, glossary *glossary) *phraseNames {
	return &phraseNames{
		printer: printer, glossary: glossary, limit: printer.SubjectWidth,
		shortened: map[*derive.Term]*derive.Term{}, names: map[string]*derive.Term{},
	}
}

// fitting returns a phrase within the limit, as its name if nothing else will do.
func (p *phraseNames) fitting(phrase *derive.Term) *derive.Term {
	if short := p.shorten(phrase); p.printer.Width(short) <= p.limit {
		return short
	}
	return p.name(phrase)
}

// shorten names the widest parts of a phrase until it fits. A long list stays long, since a
// name for each element would tell the reader nothing.
func (p *phraseNames) shorten(phrase *derive.Term) *derive.Term {
	const fewParts = 4
	if short, known := p.shortened[phrase]; known || p.printer.Width(phrase) <= p.limit {
		return cmp.Or(short, phrase)
	}
	if phrase.Rest() != nil {
		p.shortened[phrase] = p.elements(phrase)
		return p.shortened[phrase]
	}
	short := phrase.Map(p.fitting)
	// On a narrow page even the names may not fit, so there is one try for each part.
	for range phrase.Args() {
		if len(phrase.Args()) > fewParts || p.printer.Width(short) <= p.limit {
			break
		}
		widest := slices.MaxFunc(short.Args(), func(a, b *derive.Term) int { return cmp.Compare(p.printer.Width(a), p.printer.Width(b)) })
		if p.printer.Width(widest) < p.limit/4 {
			break
		}
		short = short.Replace(widest, p.name(phrase.Arg(slices.Index(short.Args(), widest))))
	}
	p.shortened[phrase] = short
	return short
}

// elements shortens each element of a chain. To name its tails would make a staircase of definitions.
func (p *phraseNames) elements(chain *derive.Term) *derive.Term {
	if chain.Rest() == nil {
		return chain
	}
	return chain.Form().New(p.fitting(chain.Arg(0)), p.elements(chain.Rest()))
}

func (p *phraseNames) name(phrase *derive.Term) *derive.Term {
	short := p.shorten(phrase)
	if short.Is(nameForm) || short.Is(spacedName) {
		return short
	}
	text := short.String()
	if p.names[text] == nil {
		p.names[text] = p.glossary.add(derive.Token{Kind: derive.Metavariable, Text: "𝒫", Subscript: strconv.Itoa(len(p.names) + 1)}, short)
	}
	// Some lists end in the space that keeps them apart from what follows.
	if strings.HasSuffix(text, " ") {
		return spacedName.New(p.names[text])
	}
	return p.names[text]
}
