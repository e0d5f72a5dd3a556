// Package tex spells text for LaTeX, and says how wide it will be.
//
// Everything is set in text mode, with each symbol a formula of its own. So TeX adds no
// spacing, and a line is exactly as wide as its tokens together.
package tex

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"derivo/derive"
)

// Macros defines what the output uses. A document that defines one first keeps its own.
const Macros = `\providecommand{\derivoTurnstile}[1]{$\vdash_{\mathrm{#1}}$}
\providecommand{\derivoRule}[1]{{\csname check@mathfonts\endcsname\fontsize{\csname sf@size\endcsname}{0}\textsf{#1}}}
\providecommand{\derivoKeyword}[1]{\textsf{#1}}
\providecommand{\derivoCode}[1]{\texttt{#1}}
\providecommand{\derivoFailMark}{{\boldmath$\times$}}
\providecommand{\derivoAlert}[1]{{\ifdefined\textcolor\textcolor[rgb]{0.7,0,0}{#1}\else#1\fi}}
\providecommand{\derivoUnmet}[1]{\derivoAlert{\setlength{\fboxsep}{1.5pt}\fbox{#1}}}
\providecommand{\derivoLines}[2][l]{\begin{tabular}[b]{@{}#1@{}}#2\end{tabular}}
\providecommand{\derivoRow}[1]{\begin{tabular}[t]{@{}l@{}}#1\end{tabular}}
\providecommand{\derivoFrom}[2]{\makebox[#1][r]{#2}}
\providecommand{\derivoLine}[1]{\noindent\mbox{#1}\par}
\providecommand{\derivoNote}[1]{\noindent#1\par}
\providecommand{\derivoFigure}[3][\centering]{\par\addvspace{\bigskipamount}\noindent
  \begin{minipage}{\linewidth}\frenchspacing\raggedright#2\par#1#3\par\end{minipage}\par\nobreak\addvspace{\medskipamount}}
`

// A font is one of the ways in which characters are set.
type font uint8

const (
	roman font = iota
	sans
	typewriter
)

// Token returns a token as LaTeX, and its width.
func Token(token derive.Token) (string, Length) {
	subscript, subscriptWidth := token.Subscript, 0
	if subscript != "" {
		subscriptWidth = widthAsSubscript(subscript)
		subscript = strings.ReplaceAll(subscript, "ρ", derive.SpellingOf('ρ').TeX)
	}
	switch {
	case token.Kind == derive.Symbol && token.Text == "⊢":
		return `\derivoTurnstile{` + subscript + `}`, derive.SpellingOf('⊢').TeXWidth + widthAsSubscript(token.Subscript)
	case token.Kind == derive.Symbol && token.Text == "✗":
		const withItsFrame = 130
		return `\derivoFailMark{}`, withItsFrame
	}
	text, width := bare(token)
	if subscript == "" {
		return text, width
	}
	if formula, isMath := strings.CutSuffix(text, "$"); isMath {
		return formula + "_{" + subscript + "}$", width + subscriptWidth
	}
	return text + "$_{" + subscript + "}$", width + subscriptWidth
}

// IsTypewritten reports whether all of a token is set in typewriter type.
func IsTypewritten(token derive.Token) bool {
	isCode := token.Kind == derive.Name || token.Kind == derive.Literal
	return isCode && !strings.ContainsFunc(token.Text, func(r rune) bool { return r > '~' })
}

// widthAsSubscript holds for upright and italic letters, and for the smallest trees, whose subscripts
// are the largest for their size.
func widthAsSubscript(text string) Length {
	const scriptSpace, digitWidth, letterPercent = 6, 44, 94
	width := scriptSpace
	for _, r := range text {
		switch i := letterIndex(r); {
		case i >= 0:
			width += max(sansLetters[i], mathLetters[i]) * letterPercent / 100
		case unicode.IsDigit(r):
			width += digitWidth
		default:
			width += otherWidth
		}
	}
	return width
}

// ligatures are the operators that print has one sign for.
var ligatures = strings.NewReplacer("->", "→", "<=", "≤", ">=", "≥", "!=", "≠")

func bare(token derive.Token) (string, Length) {
	switch token.Kind {
	case derive.Space:
		return " ", TreeSpace
	case derive.Name, derive.Literal:
		text, width := spell(token.Text, typewriter)
		return `\derivoCode{` + text + `}`, width
	case derive.Keyword:
		text, width := spell(token.Text, sans)
		return `\derivoKeyword{` + text + `}`, width + Point/2 // for an italic correction
	case derive.Prose:
		text, width := spell(token.Text, sans)
		const subscriptPercent = 78       // a rule's name has the size of a subscript
		if !strings.Contains(text, "$") { // symbols shrink less than letters do
			width = width * subscriptPercent / 100
		}
		return `\derivoRule{` + text + `}`, width + Point/2
	case derive.Metavariable:
		return metavariable(token.Text)
	default:
		return spell(ligatures.Replace(token.Text), roman)
	}
}

func metavariable(name string) (string, Length) {
	if letter, isList := strings.CutSuffix(name, "\u0304"); isList && len(letter) == 1 {
		formula, width := metavariable(letter)
		return `$\bar{` + strings.Trim(formula, "$") + "}$", width
	}
	var math strings.Builder
	width := 0
	for _, r := range name {
		switch s := derive.SpellingOf(r); {
		case r == '*':
			math.WriteString("^*")
			width += s.TeXWidth
		case r == '′' || r == '″': // with a space between them, two primes would be two superscripts
			math.WriteString(strings.TrimPrefix(s.TeX, "{}"))
			width += s.TeXWidth
		case s.TeX != "":
			math.WriteString(s.TeX + " ")
			width += s.TeXWidth
		case letterIndex(r) >= 0:
			math.WriteRune(r)
			width += mathLetters[letterIndex(r)] + Point/2
		default:
			return spell(name, roman)
		}
	}
	return "$" + strings.TrimSpace(math.String()) + "$", width
}

func letterIndex(r rune) int {
	return strings.IndexRune("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", r)
}

func spell(text string, f font) (string, Length) {
	var spelt strings.Builder
	width, previous := 0, ' '
	for _, r := range text {
		letter, more := character(r, f)
		spelt.WriteString(between(previous, r, f) + letter)
		width, previous = width+more, r
	}
	return spelt.String(), width
}

// between keeps two characters out of a ligature. A font for code may have one for any two signs. An
// empty group would not do, since LuaTeX looks through it.
func between(first, second rune, f font) string {
	isSign := func(r rune) bool { return r <= '~' && (unicode.IsPunct(r) || unicode.IsSymbol(r)) }
	isInCode := f == typewriter && (isSign(first) && isSign(second) || first == 'f' && strings.ContainsRune("fil", second))
	if isInCode || first == second && strings.ContainsRune("-,'", first) {
		return `\/`
	}
	return ""
}

var (
	accents = map[rune]string{
		'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\.`,
		'\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`, '\u0327': `\c`,
	}
	// These exist in every encoding of the roman font, and none is wider than a point over 1 em.
	foreignLetters = map[rune]string{
		'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'ø': `\o`, 'Ø': `\O`, 'œ': `\oe`, 'Œ': `\OE`, 'ł': `\l`, 'Ł': `\L`,
		'¿': `\textquestiondown`, '¡': `\textexclamdown`, '–': `\textendash`, '—': `\textemdash`, '‘': "`", '’': "'", '“': "``", '”': "''",
	}
)

// character spells one character so that TeX can only ever print it.
func character(r rune, f font) (string, Length) {
	s := derive.SpellingOf(r)
	switch {
	case unicode.IsSpace(r) && f == typewriter:
		return `\ `, typewriterWidth
	case unicode.IsSpace(r):
		return " ", spaceWidth
	case unicode.Is(unicode.Cf, r):
		return "", 0
	case '!' <= r && r <= '~' && f == typewriter:
		return typewritten(r), typewriterWidth
	case letterIndex(r) >= 0 && f == roman:
		return string(r), sansLetters[letterIndex(r)] * 4 / 3
	case letterIndex(r) >= 0:
		return string(r), sansLetters[letterIndex(r)]
	case r == '-' && f == sans:
		return "-", spaceWidth
	case s.TeX != "":
		return "$" + s.TeX + "$", max(s.TeXWidth, map[font]Length{typewriter: typewriterWidth}[f])
	case r == '"' || r == '`' || r == '$' || r == '_':
		return `\texttt{` + typewritten(r) + `}`, typewriterWidth
	case r == '%': // Spanish babel puts a space before its own
		return `{\char37}`, otherWidth
	case r == '#' || r == '&':
		return `\` + string(r), otherWidth
	case '!' <= r && r <= '~':
		if width, known := punctuation[r]; known {
			return string(r), width
		}
		return string(r), otherWidth
	}
	switch parts := []rune(norm.NFD.String(string(r))); {
	case len(parts) == 2 && letterIndex(parts[0]) >= 0 && accents[parts[1]] != "":
		_, width := character(parts[0], f)
		if r <= unicode.MaxLatin1 {
			return string(r), width + Point/2
		}
		return `\textrm{` + accents[parts[1]] + "{" + string(parts[0]) + "}}", 11 * Point
	case foreignLetters[r] != "":
		return `\textrm{` + foreignLetters[r] + `}`, 11 * Point
	}
	return styled(r)
}

// typewritten gives special characters by number, which also keeps them out of reach of babel's shorthands.
func typewritten(r rune) string {
	switch {
	case r == '\'':
		return `\textquotesingle{}`
	case strings.ContainsRune("\\{}$&#^_%~\"<>`|", r):
		return fmt.Sprintf(`{\char%d}`, r)
	}
	return string(r)
}

// styled spells a subscript as one, and by its number any character that pdflatex has no font for.
func styled(r rune) (string, Length) {
	plain := norm.NFKC.String(string(r))
	if isLowered := '₀' <= r && r <= 'ₜ' || strings.ContainsRune("ᵢᵣᵤᵥⱼ", r); isLowered && plain != string(r) {
		text, width := spell(plain, roman)
		return `\textsubscript{` + text + `}`, width + 2*Point
	}
	code := fmt.Sprintf("[U+%04X]", r)
	return `\texttt{` + code + `}`, len(code) * typewriterWidth
}

// Code returns text in typewriter type with its spaces kept, and its width.
func Code(text string) (string, Length) { return spell(text, typewriter) }

// Prose returns running text, in which backticks enclose code.
func Prose(text string) string {
	var spelt strings.Builder
	for i, stretch := range strings.Split(text, "`") {
		if i%2 == 0 {
			spelt.WriteString(breakable(stretch, roman))
		} else {
			spelt.WriteString(`\derivoCode{` + breakable(stretch, typewriter) + "}")
		}
	}
	return spelt.String()
}

// breakable lets a line end at a space, and anywhere in the rest of a long word.
func breakable(text string, f font) string {
	const longWord = 140 * Point
	var spelt strings.Builder
	word, previous := 0, ' '
	for _, r := range text {
		letter, width := character(r, f)
		switch word += width; r {
		case ' ':
			letter, word = " ", 0
		case '-':
			letter = "-"
		}
		if word > longWord {
			spelt.WriteString(`\allowbreak{}`)
		}
		spelt.WriteString(between(previous, r, f) + letter)
		previous = r
	}
	return spelt.String()
}
