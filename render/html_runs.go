package render

// This file writes the runs of tokens that make up most of a page. The template would take
// several times as long over them, so this is the one place that escapes text by hand.

import (
	"html"
	"html/template"
	"strconv"
	"strings"
)

type markup struct{ strings.Builder }

func (m *markup) attribute(name, value string) {
	m.WriteString(" " + name + `="` + html.EscapeString(value) + `"`)
}

// open starts a link or else a span, and returns what closes it. The tag itself is left open.
func (m *markup) open(class, link string) (closer string) {
	if link == "" {
		m.WriteString("<span")
		m.attribute("class", class)
		return "</span>"
	}
	m.WriteString("<a")
	m.attribute("class", class)
	m.attribute("href", "#"+link)
	return "</a>"
}

func tokensMarkup(tokens []htmlToken) template.HTML {
	var m markup
	for _, token := range tokens {
		closer := ""
		if token.Link != "" || token.Class != "" {
			closer = m.open(token.Class, token.Link)
			m.WriteString(">")
		}
		if m.WriteString(html.EscapeString(token.Text)); token.Subscript != "" {
			m.WriteString("<sub>" + html.EscapeString(token.Subscript) + "</sub>")
		}
		m.WriteString(closer)
	}
	return template.HTML(m.String())
}

func piecesMarkup(pieces []htmlPiece) template.HTML {
	var m markup
	for _, piece := range pieces {
		closer := m.open(piece.Class, piece.Link)
		if m.attribute("data-at", strconv.Itoa(piece.At)); piece.Link != "" {
			m.attribute("tabindex", "-1")
		}
		m.WriteString(">" + html.EscapeString(piece.Text) + closer)
	}
	return template.HTML(m.String())
}
