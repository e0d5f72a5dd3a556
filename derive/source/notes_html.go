package source

import (
	"html"
	"regexp"
	"strings"

	"derivo/derive/internal/lazy"
)

var (
	preOrComment = lazy.Regexp(`(?i)<!--|<pre[\s>]`)
	openingTags  = lazy.Regexp(`(?i)^<pre[^>]*>?(?:\s*<code\b[^>]*>)?`)
	closingTags  = lazy.Regexp(`(?i)(?:</code>\s*)?</pre\s*>`)
	htmlLanguage = lazy.Regexp(`(?i)(?:\blang(?:uage)?(?:-|=["']?)|\bsourceCode )([\pL\pN_+#-]+)`)
	// People write < and > unescaped, so `i<n and j>0` must not pass for a tag.
	htmlMarkup = lazy.Regexp(`(?i)</?(a|b|i|u|s|em|strong|code|span|sub|sup|br|font|var|kbd|samp|tt|mark|small|ins|del|div)` +
		`(?:\s+[a-z][\w-]+=(?:"[^"]*"|'[^']*'|[^\s<>]+))*\s*/?>|<!--(?s:.*?)(?:-->|$)|&#?\w+;|&[lg]t\b`)
)

func htmlBlocks(f *File) []Block {
	var blocks []Block
	for offset := 0; ; {
		switch match := preOrComment().FindStringIndex(f.text[offset:]); {
		case match == nil:
			return blocks
		case f.text[offset+match[0]+1] == '!':
			offset = f.after(offset+match[1], "-->")
		default:
			var block Block
			block, offset = f.preformatted(offset + match[0])
			blocks = append(blocks, block)
		}
	}
}

// preformatted returns the block whose <pre> is at an offset, and the offset after it.
func (f *File) preformatted(offset int) (block Block, next int) {
	tags := openingTags().FindString(f.text[offset:])
	start, end, next := offset+len(tags), len(f.text), len(f.text)
	if match := closingTags().FindStringIndex(f.text[start:]); match != nil {
		end, next = start+match[0], start+match[1]
	}
	block = f.newBlock(start, end, lastGroup(htmlLanguage(), tags))
	text := block.Span.Text()
	for _, match := range htmlMarkup().FindAllStringSubmatchIndex(text, -1) {
		markup, name, meant := text[match[0]:match[1]], "", ""
		if match[2] >= 0 {
			name = strings.ToLower(text[match[2]:match[3]])
		}
		switch closes := markup[1] == '/'; {
		case markup[0] == '&':
			meant = html.UnescapeString(markup)
		case markup[1] == '!' && !strings.HasSuffix(markup, "-->"):
			meant = markup // it is matched to the end only so that no later one is searched for
		case name == "br", name == "div" && closes:
			meant = "\n"
		case name == "sup" && closes:
			meant = ")"
		case name == "sup":
			meant = "^("
		}
		if meant != markup {
			block.replace(block.Span.Start()+match[0], block.Span.Start()+match[1], meant)
		}
	}
	return block, next
}

// lastGroup returns what a pattern's one group holds at its last match, or "".
func lastGroup(pattern *regexp.Regexp, text string) string {
	matches := pattern.FindAllStringSubmatch(text, -1)
	if matches == nil {
		return ""
	}
	return matches[len(matches)-1][1]
}
