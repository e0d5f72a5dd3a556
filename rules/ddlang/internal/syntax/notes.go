package syntax

// This file finds and reads the programs in notes.

import (
	"regexp"
	"slices"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// A surround is what a text stands in, which says how much of it is expected to be code.
type surround uint8

const (
	inProgram surround = iota
	inBlock            // of notes, set apart as code
	inPassage          // of notes, among the prose
)

// An Excerpt is a part of some notes that has ΔΔLang in it.
type Excerpt struct {
	source.Block
	isPassage  bool
	isVariable func(name string) bool
}

// IsNotes reports whether the course's rules read a file as notes. They take a .txt file for notes if it has
// a declaration, and otherwise for a script.
func IsNotes(file *source.File) bool {
	return file.IsNotes() || file.IsPlainText() && newParser(Tokenize(file)).finds(func(p *parser) bool { return p.atLikelyDeclaration() || p.atSureSign() })
}

var (
	ownLabels     = []string{"ayed", "dd", "ddlang", "tomos"}
	neutralLabels = []string{"", "text", "txt", "plain", "plaintext", "none", "pseudo", "pseudocode", "pseudocodigo", "pseudocódigo", "pascal"}
	// mayDeclare spares the scanner most prose.
	mayDeclare = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)fun|proc|type|spec|implement`) })
)

// Excerpts returns those parts of some notes that are ΔΔLang, in order. The variables are those of a given script.
func Excerpts(notes *source.File, isVariable func(name string) bool) []Excerpt {
	if notes.IsPlainText() {
		return []Excerpt{{notes.WithFormulas(), true, isVariable}}
	}
	var excerpts []Excerpt
	for _, block := range notes.Blocks() {
		excerpts = append(excerpts, Excerpt{block, false, isVariable})
	}
	for _, passage := range notes.Passages() {
		if mayDeclare().MatchString(passage.Span.Text()) {
			excerpts = append(excerpts, Excerpt{passage, true, isVariable})
		}
	}
	slices.SortStableFunc(excerpts, func(a, b Excerpt) int { return a.Span.Start() - b.Span.Start() })
	return slices.DeleteFunc(excerpts, func(e Excerpt) bool { return !e.isProgram() })
}

// isProgram goes by the content more than by the label, since notes label ΔΔLang as whatever language colours it best.
func (e Excerpt) isProgram() bool {
	tokens := TokenizeBlock(e.Block)
	if e.isLabelled() {
		return len(tokens) > 1
	}
	p := newParser(tokens)
	mayBeOne := p.finds((*parser).atLikelyDeclaration) || (tokens[0].Kind == kwVar || e.isVariable(tokens[0].Text)) && p.finds(func(p *parser) bool { return p.At(becomes) })
	if p.respell(); p.finds((*parser).atSureSign) {
		return true
	}
	return mayBeOne && slices.Contains(neutralLabels, e.Label) && !e.parser(tokens).parse(Ayed, nil).has(derive.SyntaxError)
}

func (e Excerpt) isLabelled() bool { return slices.Contains(ownLabels, e.Label) }

func (e Excerpt) parser(tokens []scan.Token) *parser {
	p := newParser(tokens)
	switch p.takesSignatures, p.isOuterVariable = true, e.isVariable; {
	case e.isPassage:
		p.surround = inPassage
	case !e.isLabelled():
		p.surround = inBlock
	}
	return p
}

// A Part is some declarations of notes, among which no name is declared twice.
type Part struct {
	*File
	Span source.Span
}

// Parse returns the programs of an excerpt, given its tokens. A later version of a declaration starts a new one.
func (e Excerpt) Parse(tokens []scan.Token, isType func(name string) bool) []Part {
	file := e.parser(tokens).parse(Ayed, isType)
	if len(file.Declarations) == 0 {
		return nil
	}
	var parts []Part
	for _, declarations := range versions(file.Declarations) {
		parts = append(parts, Part{&File{Declarations: declarations, HasProse: file.HasProse}, declarations[0].Term.Span().To(declarations[len(declarations)-1].Term.Span())})
	}
	parts[0].Slips = file.Slips
	if first, last := &parts[0], &parts[len(parts)-1]; !e.isPassage || !file.HasProse && e.Span.File().IsPlainText() {
		first.Span = e.Span.To(first.Span)
		last.Span = last.Span.To(e.Span)
	}
	return parts
}

// ParseHeaders is like the function of that name, for an excerpt.
func (e Excerpt) ParseHeaders(notation Notation, isType func(name string) bool) *File {
	p := e.parser(TokenizeBlock(e.Block))
	p.headersOnly = true
	return p.parse(notation, isType)
}
