package submission

// This file recovers the text that a student typed into a form, from the HTML that its editor made.

import (
	"bytes"
	"html"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
)

var (
	// Only real elements are markup, so the `<` of `a<b && c>d` survives even if it was not escaped.
	markup = sync.OnceValue(func() *regexp.Regexp {
		const names = `p|div|br|pre|code|span|b|i|u|s|em|strong|strike|sub|sup|tt|kbd|samp|var|font|mark|small|big|a|img|hr|h[1-6]|ul|ol|li|dl|dt|dd|blockquote|` +
			`table|thead|tbody|tfoot|caption|colgroup|col|tr|td|th|html|body|meta|link|section|article|center|del|ins|o:p`
		const attributes = `(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*`
		return regexp.MustCompile(`(?is)<!--.*?-->|<!doctype[^>]*>|<\?xml[^>]*>|<head\b.*?</head>|<title\b.*?</title>|<style\b.*?</style>|<script\b.*?</script>|` +
			`<(/?)(` + names + `)` + attributes + `\s*/?>`)
	})
	firstHeading = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?is)^(.*?<body[^>]*>\s*)<h1\b.*?</h1>`) })
	sourceBreak  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*\n[ \t]*|\s*\n\s*$`) })
	blockNames   = strings.Fields("p div pre hr h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote table tr section article center body")
	oddSpaces    = strings.NewReplacer("\u00a0", " ", "\u2002", " ", "\u2003", " ", "\u2009", " ", "\u202f", " ", "\u200b", "", "\ufeff", "")
)

// typedPage replaces a page with the text that was typed into it.
func (d *delivery) typedPage(page File, hasHeading bool) File {
	content, err := page.text(MaxFileSize)
	if err != nil {
		page.fault = err
		return page
	}
	return d.typed(strings.TrimSuffix(page.Path, path.Ext(page.Path)), content, hasHeading)
}

// typed returns a file with the text of some HTML. If the student set code apart, that is all it
// has. hasHeading says that the system put a heading of its own before the text.
func (d *delivery) typed(stem, content string, hasHeading bool) File {
	if hasHeading {
		content = firstHeading().ReplaceAllString(content, "$1")
	}
	text, code := textOf(content)
	if strings.TrimSpace(code) == "" {
		code = fencedIn(text)
	}
	if strings.TrimSpace(code) != "" {
		if !slices.Equal(strings.Fields(code), strings.Fields(text)) {
			d.Notes = append(d.Notes, derive.Say("Of the typed text, only the blocks of code were read.", "Del texto escrito en línea solo se leyeron los bloques de código."))
		}
		text = code
	}
	return File{Path: stem + ".txt", IsTyped: true, open: contentOf([]byte(strings.Trim(text, "\n") + "\n"))}
}

// fencedIn returns what lies between Markdown's fences.
func fencedIn(text string) string {
	var code strings.Builder
	if strings.Contains(text, "```") {
		for _, block := range source.New("typed.md", text).Blocks() {
			code.WriteString(block.Span.Text() + "\n")
		}
	}
	return code.String()
}

// textOf returns all the text of some HTML, and that of its <pre> elements alone. Spaces and line
// ends within a text are kept, since a student who pastes a program means them.
func textOf(content string) (text, preformatted string) {
	var all, code bytes.Buffer
	depth := 0 // of <pre> elements
	write := func(text string) {
		if all.WriteString(text); depth > 0 {
			code.WriteString(text)
		}
	}
	writeBetweenTags := func(text string) {
		if depth == 0 {
			text = sourceBreak().ReplaceAllStringFunc(text, func(space string) string {
				if isAtLineStart(all.Bytes()) && strings.HasPrefix(text, space) {
					return ""
				}
				return "\n"
			})
		}
		write(oddSpaces.Replace(html.UnescapeString(text)))
	}
	end := 0
	for _, tag := range markup().FindAllStringSubmatchIndex(content, -1) {
		writeBetweenTags(content[end:tag[0]])
		if end = tag[1]; tag[4] < 0 {
			continue
		}
		isClosing, name := tag[3] > tag[2], strings.ToLower(content[tag[4]:tag[5]])
		switch {
		case name == "br", slices.Contains(blockNames, name) && !isAtLineStart(all.Bytes()):
			write("\n")
		case isClosing && (name == "td" || name == "th"):
			write(" ")
		}
		if name == "pre" && isClosing {
			depth = max(0, depth-1)
		} else if name == "pre" {
			depth++
		}
	}
	writeBetweenTags(content[end:])
	return all.String(), code.String()
}

func isAtLineStart(text []byte) bool { return len(text) == 0 || text[len(text)-1] == '\n' }
