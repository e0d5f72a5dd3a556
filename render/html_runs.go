package render

// This file writes markup for the tokens and steps that make up most of a page. The template would
// take several times as long over them, so this is the one place that escapes text by hand.

import (
	"html"
	"html/template"
	"strconv"
)

type markup struct{ written []byte }

func (m *markup) html() template.HTML { return template.HTML(m.written) }

// raw is for our own tags and class names, and never for a user's text.
func (m *markup) raw(parts ...string) {
	for _, part := range parts {
		m.written = append(m.written, part...)
	}
}

func (m *markup) text(text string) { m.raw(html.EscapeString(text)) }

func (m *markup) attribute(name, value string) {
	m.raw(" ", name, `="`)
	m.text(value)
	m.raw(`"`)
}

// open starts a link or else a span, and returns what closes it. The tag itself is left open.
func (m *markup) open(class, link string) (closer string) {
	if link == "" {
		m.raw("<span")
		m.attribute("class", class)
		return "</span>"
	}
	m.raw("<a")
	m.attribute("class", class)
	m.attribute("href", "#"+link)
	return "</a>"
}

func (m *markup) token(token htmlToken) {
	closer := ""
	if token.Link != "" || token.Class != "" {
		closer = m.open(token.Class, token.Link)
		m.raw(">")
	}
	if m.text(token.Text); token.Subscript != "" {
		m.raw("<sub>")
		m.text(token.Subscript)
		m.raw("</sub>")
	}
	m.raw(closer)
}

func tokensMarkup(tokens []htmlToken) template.HTML {
	var m markup
	for _, token := range tokens {
		m.token(token)
	}
	return m.html()
}

func piecesMarkup(pieces []htmlPiece) template.HTML {
	var m markup
	for _, piece := range pieces {
		closer := m.open(piece.Class, piece.Link)
		if m.attribute("data-at", strconv.Itoa(piece.At)); piece.Link != "" {
			m.attribute("tabindex", "-1")
		}
		m.raw(">")
		m.text(piece.Text)
		m.raw(closer)
	}
	return m.html()
}
