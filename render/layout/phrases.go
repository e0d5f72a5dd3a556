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
	printer     *derive.Printer
	limit       int
	shortened   map[*derive.Term]*derive.Term // with its long parts named
	names       map[string]*derive.Term       // by definition, so that phrases which read alike share one
	definitions []*derive.Term                // not yet taken
}

var (
	phraseName   = derive.NewAtomForm(derive.Metavariable)
	spacedName   = derive.NewForm("{0} ")
	declaredName = derive.NewAtomForm(derive.Name)
	declared     = derive.NewForm("⟨{0}⟩")
)

func newPhraseNames(printer *derive.Printer, limit int) *phraseNames {
	return &phraseNames{
		printer: printer, limit: limit,
		shortened: map[*derive.Term]*derive.Term{}, names: map[string]*derive.Term{},
	}
}

// inJudgment shortens the subject of a judgment about a node.
func (p *phraseNames) inJudgment(judgment *derive.Term, node *derive.Node) *derive.Term {
	subject := judgment.Part(derive.Subject)
	var short *derive.Term
	switch level := judgment.Level(); {
	case subject.Rest() != nil && (subject.Rest() == derive.Elided || subject.Rest().Rest() == nil):
		short = subject.Replace(subject.Arg(0), p.element(subject.Arg(0), node))
	case level == derive.Declaration && node.Name() != "":
		short = p.declaration(subject, node.Name())
	case level == derive.Auxiliary && len(node.Premises) == 0 && p.printer.Width(subject) > p.limit/3:
		short = p.name(subject) // several such judgments in a row would repeat it
	default:
		short = p.fitting(subject)
	}
	return judgment.Replace(subject, short)
}

// element shortens the element of a list that a node is about.
func (p *phraseNames) element(element *derive.Term, node *derive.Node) *derive.Term {
	switch {
	case node.Name() != "":
		return p.declaration(element, node.Name())
	case node.Type().Context() != nil: // a pass that gathers declarations reads no body
		return element.Replace(element.Arg(len(element.Args())-1), derive.Elided).Map(p.fitting)
	}
	return p.fitting(element)
}

// declaration keeps the head of a declaration, which says the most, and names its body. In
// the program as a whole, it then goes by its own name.
func (p *phraseNames) declaration(subject *derive.Term, name string) *derive.Term {
	if len(subject.Args()) == 1 && p.shortened[subject.Arg(0)] != nil && p.shortened[subject.Arg(0)].Is(declared) {
		p.shortened[subject] = p.shortened[subject.Arg(0)] // it only wraps a declaration that has been shown
		return p.shortened[subject]
	}
	short, limit := subject, p.limit*3/2
	if body := subject.Arg(len(subject.Args()) - 1); p.printer.Width(short) > limit && p.printer.Width(body) > p.limit/4 {
		short = subject.Replace(body, p.name(body))
	}
	if p.printer.Width(short) > 2*limit {
		short = short.Map(p.fitting)
	}
	p.shortened[subject] = declared.New(declaredName.Atom(name))
	return short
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
	if short.Is(phraseName) || short.Is(spacedName) {
		return short
	}
	text := short.String()
	if p.names[text] == nil {
		p.names[text] = phraseName.Atom("𝒫_" + strconv.Itoa(len(p.names)+1))
		p.definitions = append(p.definitions, definition.New(p.names[text], short))
	}
	// Some lists end in the space that keeps them apart from what follows.
	if strings.HasSuffix(text, " ") {
		return spacedName.New(p.names[text])
	}
	return p.names[text]
}

func (p *phraseNames) takeDefinitions() []*derive.Term {
	definitions := p.definitions
	p.definitions = nil
	return definitions
}
