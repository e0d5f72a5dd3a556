package source

import (
	"strings"

	"derivo/derive/internal/lazy"
)

var (
	// What lists and quotes put before a line's own text.
	containers   = lazy.Regexp(`^(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t])*`)
	openingFence = lazy.Regexp("^(?:(`{3,})([^`]*)|(~{3,})(.*))$")
	infoWord     = lazy.Regexp(`^[\s{.]*([\pL\pN_+#-]*)`)
	// A code span is matched so that a tag in it is passed over.
	inlineMarkup = lazy.Regexp("```.*?```|``.*?``|`[^`]*`|<!--|(?i:<pre(?:[\\s>]|$))")
)

// A margin is what the lists and quotes around a block put before each of its lines.
type margin struct {
	quotes int
	indent int // after the last quote mark
}

func marginOf(prefix string) margin {
	return margin{strings.Count(prefix, ">"), len(prefix) - strings.LastIndexByte(prefix, '>') - 1}
}

// lengthIn returns how much of a line is margin, and whether the line is inside the quotes.
func (m margin) lengthIn(line string) (length int, isInside bool) {
	rest := line
	for range m.quotes {
		if rest, isInside = strings.CutPrefix(strings.TrimLeft(rest, " \t"), ">"); !isInside {
			return 0, false
		}
	}
	return len(line) - len(rest) + min(m.indent, len(rest)-len(strings.TrimLeft(rest, " \t"))), true
}

func markdownBlocks(f *File) []Block {
	var blocks []Block
	var line Span
	var m margin
	for offset := 0; offset < len(f.text); {
		if line.IsZero() || offset > line.End() { // once for a line, however many spans it has
			line = f.Line(f.lineOf(offset))
			prefix := containers().FindString(line.Text())
			m = marginOf(prefix)
			if fence := openingFence().FindStringSubmatch(line.Text()[len(prefix):]); fence != nil && offset == line.Start() {
				var block Block
				block, offset = f.fenced(line, m, fence[1]+fence[3], fence[2]+fence[4])
				blocks = append(blocks, block)
				continue
			}
		}
		switch match := inlineMarkup().FindStringIndex(f.text[offset:line.End()]); {
		case match == nil:
			offset = line.End() + 1
		case f.text[offset+match[0]] == '`':
			offset += match[1]
		case f.text[offset+match[0]+1] == '!':
			offset = f.after(offset+match[1], "-->")
		default:
			var block Block
			block, offset = f.preformatted(offset + match[0])
			block.dropMargins(m)
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// fenced returns the block that a line opens, and the offset after it. With no closing fence,
// it ends where its quote or the file does.
func (f *File) fenced(opening Span, m margin, fence, info string) (block Block, next int) {
	start := min(opening.End()+1, len(f.text))
	end, next := start, len(f.text)
	for number := opening.Line() + 1; number <= f.LineCount(); number++ {
		line := f.Line(number)
		length, isInside := m.lengthIn(line.Text())
		if !isInside {
			next = line.Start()
			break
		}
		if own := strings.TrimSpace(line.Text()[length:]); strings.HasPrefix(own, fence) && strings.Trim(own, fence[:1]) == "" {
			next = line.End() + 1
			break
		}
		end = line.End()
	}
	block = Block{Span: f.Span(start, end), Label: strings.ToLower(infoWord().FindStringSubmatch(info)[1])}
	block.undoFormulas()
	block.dropMargins(m)
	return block, next
}
