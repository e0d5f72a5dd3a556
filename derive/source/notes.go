package source

// This file and notes_*.go find the programs inside notes, whatever their language.

import (
	"path"
	"slices"
	"strings"
)

// A Block is a program inside notes.
type Block struct {
	Span   Span     // without the fences, tags or commands around it
	Label  string   // the language that the notes give, in lower case, or ""
	Markup []Markup // in order, and without overlaps
}

// A Markup is a stretch of a block that a reader of the notes sees as another text, or not at all.
type Markup struct {
	Span Span
	Text string
}

var blockFinders = map[string]func(*File) []Block{
	".md": markdownBlocks, ".markdown": markdownBlocks, ".html": htmlBlocks, ".htm": htmlBlocks, ".tex": latexBlocks,
}

func (f *File) ending() string { return strings.ToLower(path.Ext(f.BaseName())) }

// IsNotes reports whether the file is Markdown, HTML or LaTeX, by the ending of its name.
func (f *File) IsNotes() bool { return blockFinders[f.ending()] != nil }

// IsPlainText reports whether the file's name ends in .txt. Such a file may be notes or a program, in any language.
func (f *File) IsPlainText() bool { return f.ending() == ".txt" }

// Blocks returns the blocks of code in notes, in order. Any other file has none.
func (f *File) Blocks() []Block {
	if !f.IsNotes() {
		return nil
	}
	return blockFinders[f.ending()](f)
}

// newBlock returns the block between two offsets, less the ends of the lines that open and close it.
func (f *File) newBlock(start, end int, label string) Block {
	if first, _, found := strings.Cut(f.text[start:end], "\n"); found && strings.TrimSpace(first) == "" {
		start += len(first) + 1
	}
	if last := strings.LastIndexByte(f.text[start:end], '\n'); last >= 0 && strings.Trim(f.text[start+last+1:end], " \t>") == "" {
		end = start + last
	}
	return Block{Span: f.Span(start, end), Label: strings.ToLower(label)}
}

func (b *Block) replace(start, end int, text string) {
	if start < end {
		b.Markup = append(b.Markup, Markup{b.Span.file.Span(start, end), text})
	}
}

// dropMargins adds the margin of each line to the markup, except where a tag spans lines.
func (b *Block) dropMargins(m margin) {
	file := b.Span.file
	for number := b.Span.Line(); number <= file.lineOf(b.Span.End()); number++ {
		if line := file.Line(number); b.Span.Contains(line.Before()) {
			length, _ := m.lengthIn(line.Text())
			b.replace(line.Start(), min(line.Start()+length, b.Span.End()), "")
		}
	}
	b.orderMarkup()
}

// orderMarkup sorts the markup, and drops what overlaps an earlier one.
func (b *Block) orderMarkup() {
	slices.SortStableFunc(b.Markup, func(x, y Markup) int { return x.Span.Start() - y.Span.Start() })
	end := 0
	b.Markup = slices.DeleteFunc(b.Markup, func(markup Markup) bool {
		overlaps := markup.Span.Start() < end
		end = max(end, markup.Span.End())
		return overlaps
	})
}

// after returns the offset after the next marker, or the end of the text if there is none.
func (f *File) after(offset int, marker string) int {
	if i := strings.Index(f.text[offset:], marker); i >= 0 {
		return offset + i + len(marker)
	}
	return len(f.text)
}
