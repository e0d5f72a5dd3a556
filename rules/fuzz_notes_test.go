package rules_test

import (
	"html"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"derivo/derive/source"
	"derivo/rules"
	"derivo/rules/ddlang"
	"derivo/rules/internal/ruletest"
)

// frames are notes with a place for a program. Each starts with a line that names its file.
var frames = []string{
	"a.md\n# Title\n`<pre>` <!-- a -->\n```pascal\nPROGRAM\n```\nMore.\n~~~ {.ayed}\nPROGRAM\n~~~\n",
	"a.md\n1. Item\n   > ```\n   > QUOTED\n   > ```\n- <pre>\n  ESCAPED\n  </pre>\n",
	"a.html\n<!-- a --><pre><code class=\"language-dd\">ESCAPED</code></pre>\n<pre lang=dd><b>var</b> x: int<br/>x := 2<sup>3</sup> &#215; 1<div></div></pre>",
	"a.tex\n\\lstset{escapeinside={(*@}{@*)}} % a\n\\begin{lstlisting}[language=Pascal,mathescape]\nPROGRAM\n" +
		"fun g(a\\_b: int) ret r: bool r := $\\neg$ (a\\_b (*@$\\leq \\frac{1}{2^{3}}$\\label{l}@*)) end fun\n\\end{lstlisting}\n",
	"a.tex\n\\lstdefinestyle{s}{escapechar=@}\\lstnewenvironment{code}[1][]{\\lstset{style=s}}{}\\verb|a|\n\\begin{code}\nPROGRAM\n\\end{code}\n" +
		"\\begin{alltt}\n\\textbf{var} x: int \\{ \\(\\infty\\) \\}\n\\end{alltt}\\begin{minted}[escapeinside=||]{text}\nskip\n\\end{minted}\\begin{comment}\\end{comment}",
}

func inUTF16(text string) string {
	data := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func noteSeeds(f *testing.F) []string {
	var seeds []string
	for i, program := range ruletest.Programs(f, ddlang.Ayed(), "../testdata/cases/ayed/*.cases") {
		fill := strings.NewReplacer("PROGRAM", program, "ESCAPED", html.EscapeString(program), "QUOTED", strings.ReplaceAll(program, "\n", "\n   > "))
		seeds = append(seeds, fill.Replace(frames[i%len(frames)]))
	}
	for _, set := range rules.All() { // with no ending, so that the content decides
		text := set.Examples[0].Text
		seeds = append(seeds, "a\n"+text, "a\n"+inUTF16(text), "a\n"+strings.ReplaceAll(text, "a", "\xe1"))
	}
	return seeds
}

// FuzzNotes goes from bytes to a tree as the command does. The first line is the file's name.
func FuzzNotes(f *testing.F) {
	ruletest.FuzzTexts(f, noteSeeds(f), func(t *testing.T, text string) {
		name, data, _ := strings.Cut(text, "\n")
		file, err := source.Decode(name, []byte(data))
		if err != nil {
			return
		}
		if !utf8.ValidString(file.Text()) || strings.ContainsAny(file.Text(), "\r\x00") {
			t.Fatalf("decoded as %q", file.Text())
		}
		checkBlocks(t, file, file.Blocks())
		checkBlocks(t, file, []source.Block{file.WithFormulas()})
		if set, err := rules.Detect(file); err == nil {
			ruletest.Survives(t, set, file)
		}
	})
}

func checkBlocks(t *testing.T, file *source.File, blocks []source.Block) {
	t.Helper()
	offsets := []int{0}
	for _, block := range blocks {
		offsets = append(offsets, block.Span.Start())
		for _, markup := range block.Markup {
			offsets = append(offsets, markup.Span.Start(), markup.Span.End())
		}
		offsets = append(offsets, block.Span.End())
	}
	splitsCharacter := func(offset int) bool { return offset < len(file.Text()) && !utf8.RuneStart(file.Text()[offset]) }
	if !slices.IsSorted(append(offsets, len(file.Text()))) || slices.ContainsFunc(offsets, splitsCharacter) {
		t.Fatalf("the blocks and their markup are at %v", offsets)
	}
}
