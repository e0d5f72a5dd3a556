package render

// This file wraps a fragment, so that it can go anywhere in a document and beside any other.

import (
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// A fragment is held back until it is complete, since its opening depends on what it holds.
type fragment struct {
	body strings.Builder
	// numbered has the names that it defines, such as 𝒟₁, and lastNumber the highest of each letter.
	numbered   map[derive.Token]bool
	lastNumber map[string]int
	rows       int // of figures
	lines      int // of definitions and notes
	widest     tex.Length
}

// A placing says how a fragment sits in a document.
type placing uint8

const (
	asBox        placing = iota
	boxOrDisplay         // in running text it is a display, which can break across pages
	asFrames
)

const (
	// numberingMacros let each fragment go on from the numbers of the last. One that TeX reads again, as
	// it does for each overlay of a frame, finds its numbers by its own key.
	numberingMacros = `\providecommand{\derivoNumber}[2]{\the\numexpr\csname derivoBase#1\endcsname+#2\relax}
\def\derivoReserve#1#2#3{\ifcsname derivoLast#2\endcsname\else\expandafter\gdef\csname derivoLast#2\endcsname{0}\fi
  \ifcsname derivo#1#2\endcsname\else\expandafter\xdef\csname derivo#1#2\endcsname{\csname derivoLast#2\endcsname}
  \expandafter\xdef\csname derivoLast#2\endcsname{\the\numexpr\csname derivoLast#2\endcsname+#3\relax}\fi
  \expandafter\edef\csname derivoBase#2\endcsname{\csname derivo#1#2\endcsname}}
`
	withoutShorthands = `\ifdefined\languageshorthands\languageshorthands{none}\fi\ifdefined\NoAutoSpacing\NoAutoSpacing\fi
`
	// startOfBox centres a box that is a paragraph of its own, and lets a line of text end before one.
	startOfBox = `\relax\ifvmode\smallskip\noindent\ifnum\gluestretchorder\rightskip=0 \hfil\fi\vadjust{\smallskip}\fi
\ifhmode\ifinner\else\hfil\penalty100\hfilneg\null\nobreak\hskip0pt plus\linewidth\relax\fi\fi
`
	// boxOpening makes each part as wide as what it holds. It takes the widths of paragraphs and of notes.
	// The room at the top is for a label, which ebproof does not count in a tree's height.
	boxOpening = `\hbox\bgroup\normalfont\normalsize$\vcenter\bgroup\hsize=%s\csname @parboxrestore\endcsname\raggedright\kern0.5em
  \renewcommand{\derivoFigure}[3][]{\par\ifdim\prevdepth>-1000pt\bigskip\fi\ifx\relax#2\relax\else\hbox{#2}\fi\hbox{#3}}
  \renewcommand{\derivoLine}[1]{\hbox{\strut#1}}\renewcommand{\derivoNote}[1]{\par\vbox{\hsize=%s\noindent\strut#1\strut\par}}
`
	boxClosing = `\par\unskip\kern0.2em\egroup$\egroup`
)

// define notes the names of some figures and of their definitions.
func (f *fragment) define(figures []*layout.Figure) {
	if f == nil {
		return
	}
	for _, figure := range figures {
		names := []derive.Token{figure.Name}
		for _, definition := range figure.Definitions {
			names = append(names, definition.Tokens[0])
		}
		for _, name := range names {
			if number, err := strconv.Atoi(name.Subscript); err == nil {
				f.numbered[name], f.lastNumber[seriesOf(name)] = true, max(f.lastNumber[seriesOf(name)], number)
			}
		}
	}
}

// seriesOf names the letter of a name in characters that any engine takes in the name of a macro.
func seriesOf(name derive.Token) string {
	var series strings.Builder
	for _, r := range name.Text {
		if plain := derive.InASCII(r); strings.Trim(strings.ToLower(plain), "abcdefghijklmnopqrstuvwxyz") == "" {
			series.WriteString(plain)
		} else {
			series.WriteString("U" + strconv.Itoa(int(r)))
		}
	}
	return series.String()
}

// renumbered returns a token with a subscript that the document works out, if the fragment defines it.
func (f *fragment) renumbered(token derive.Token) derive.Token {
	if f != nil && f.numbered[token] {
		token.Subscript = `\derivoNumber{` + seriesOf(token) + `}{` + token.Subscript + `}`
	}
	return token
}

// withRoomToRenumber returns a token as wide as it may become after other fragments.
func withRoomToRenumber(token derive.Token) derive.Token {
	if token.Kind == derive.Metavariable && len(token.Subscript) == 1 && '0' <= token.Subscript[0] && token.Subscript[0] <= '9' {
		token.Subscript += "0"
	}
	return token
}

func (f *fragment) addRow(width tex.Length) {
	if f != nil {
		f.rows, f.widest = f.rows+1, max(f.widest, width)
	}
}

func (f *fragment) addLines(count int) {
	if f != nil {
		f.lines += count
	}
}

// isSmall reports whether the fragment is sure to fit on a page.
func (f *fragment) isSmall() bool {
	const mostLines = 8
	return f.rows <= 1 && f.lines <= mostLines
}

// finishFragment writes the body that was held back, with all that goes around it.
func (w *latexWriter) finishFragment(how placing) {
	f, name := w.fragment, w.Package.String()
	_ = w.out.Flush() // it goes to memory
	if w.out.Reset(w.destination); how == boxOrDisplay && f.isSmall() {
		how = asBox
	}
	w.fill("% Made by derivo. The preamble needs:\n%   \\usepackage{%s}\n% To restyle it, define any of the \\derivo... macros there.\n", name)
	switch how {
	case asBox:
		w.write(withoutSpaces(startOfBox))
	case boxOrDisplay:
		w.write("\\relax\\ifhmode\\ifinner\\else\\par\\fi\\fi\n")
	case asFrames:
	}
	w.write("\\begingroup\n")
	w.fill("\\ifcsname ver@%s.sty\\endcsname\\else\n  \\PackageError{derivo}{This fragment needs the package %s.\\MessageBreak\n"+
		"    If your notes use another, export again with\\MessageBreak --package ebproof, bussproofs or mathpartir}{}%\n\\fi\n", name, name)
	w.write(withoutSpaces(withoutShorthands + w.macros + f.numbering()))
	const narrowestNote = 170 * tex.Point
	opening := withoutSpaces(fmt.Sprintf(boxOpening, tex.Ems(w.textWidth), tex.Ems(min(w.textWidth, max(narrowestNote, f.widest)))))
	switch how {
	case asBox:
		w.fill("%s%s%s\\endgroup\n", opening, f.body.String(), boxClosing)
	case boxOrDisplay:
		w.fill("\\ifvmode\\def\\derivoEnd{\\par}\\normalfont\\raggedright\\else\\def\\derivoEnd{%s}%\n%s\\fi\n%s\\derivoEnd\\endgroup\n", boxClosing, opening, f.body.String())
	case asFrames:
		w.fill("%s\\endgroup\n", f.body.String())
	}
}

func (f *fragment) numbering() string {
	if len(f.lastNumber) == 0 {
		return ""
	}
	key := fnv.New64a()
	_, _ = key.Write([]byte(f.body.String())) // it never fails
	text := numberingMacros
	for _, series := range slices.Sorted(maps.Keys(f.lastNumber)) {
		text += fmt.Sprintf("\\derivoReserve{%x}{%s}{%d}\n", key.Sum64(), series, f.lastNumber[series])
	}
	return text
}

// withoutSpaces keeps the ends of some lines from being spaces in a line of text.
func withoutSpaces(lines string) string { return strings.ReplaceAll(lines, "\n", "%\n") }
