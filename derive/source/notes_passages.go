package source

// This file gives the text of notes outside their blocks, since people also write code there with no fence.

import (
	"html"

	"derivo/derive/internal/lazy"
)

// Passages returns the stretches of Markdown before, between and after its [File.Blocks], to be read
// as they print. Other notes are one passage if they have no block, and a file that is not notes has none.
func (f *File) Passages() []Block {
	blocks, isMarkdown := f.Blocks(), f.ending() == ".md" || f.ending() == ".markdown"
	if !isMarkdown {
		if blocks != nil || !f.IsNotes() {
			return nil
		}
		return []Block{{Span: f.Span(0, len(f.text))}}
	}
	var passages []Block
	start := 0
	for _, block := range append(blocks, Block{Span: f.Span(len(f.text), len(f.text))}) {
		if start < block.Span.Start() {
			passages = append(passages, markdownPassage(f.Span(start, block.Span.Start())))
		}
		start = block.Span.End()
	}
	return passages
}

var (
	// Code has stars and underscores of its own, so they are emphasis only around whole words: two of them around
	// any words, and one around one word. A line may also be all in backticks.
	emphasis = lazy.Regexp(`(?m)(?:^|[^\pL\pN*_)\]])(\*\*\*?|__)[^\s*_](?:[^\n*]*?[^\s*])??(\*\*\*?|__)|` +
		`(?:^|[ \t(])([*_])[\pL/]+(?: fun| proc| tuple)?([*_])\B|(?:^|[ \t(])(_)[\pL/]+(?: fun| proc| tuple)?(_)\b|^[ \t]*(` + "`)[^`\\n]+(`" + `)[ \t]*$`)
	proseMarkup = lazy.Regexp(`(?m)<!--(?s:.*?)(?:-->|\z)|(?i:</?(?:b|i|u|em|strong|code|sub|br) ?/?>)|&#?\w+;|\\[*_\[\]<>#]|\\$|^[ \t]*(?:> ?)+`)
)

func markdownPassage(span Span) Block {
	passage, text := Block{Span: span}, span.Text()
	for _, match := range proseMarkup().FindAllStringIndex(text, -1) {
		markup, meant := text[match[0]:match[1]], ""
		switch markup[0] {
		case '&':
			meant = html.UnescapeString(markup)
		case '\\':
			meant = markup[1:]
		}
		passage.replace(span.Start()+match[0], span.Start()+match[1], meant)
	}
	for _, match := range emphasis().FindAllStringSubmatchIndex(text, -1) {
		for group := 2; group < len(match); group += 2 {
			if match[group] >= 0 {
				passage.replace(span.Start()+match[group], span.Start()+match[group+1], "")
			}
		}
	}
	passage.undoFormulas()
	passage.orderMarkup()
	return passage
}
