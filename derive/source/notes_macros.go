package source

// This file reads the LaTeX inside a listing as the characters that it prints.

import (
	"strings"

	"derivo/derive/internal/lazy"
)

var macroCharacters = map[string]string{
	"leq": "≤", "le": "≤", "leqslant": "≤", "geq": "≥", "ge": "≥", "geqslant": "≥", "neq": "≠", "ne": "≠", "not=": "≠",
	"lt": "<", "gt": ">", "textless": "<", "textgreater": ">", "equiv": "≡", "in": "∈", "notin": "∉", "infty": "∞",
	"wedge": "∧", "land": "∧", "vee": "∨", "lor": "∨", "neg": "¬", "lnot": "¬", "forall": "∀", "exists": "∃",
	"rightarrow": "→", "to": "→", "longrightarrow": "→", "Rightarrow": "⇒", "leftarrow": "←", "gets": "←", "coloneqq": "≔",
	"times": "*", "cdot": "*", "ast": "*", "star": "*", "div": "÷", "bmod": " mod ", "mod": " mod ", "min": "min", "max": "max",
	"Box": "□", "square": "□", "ldots": "...", "dots": "...", "cdots": "...", "emptyset": "∅", "cup": "∪", "cap": "∩",
	"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "langle": "⟨", "rangle": "⟩", "uparrow": "↑", "pi": "π",
	"_": "_", "{": "{", "}": "}", "%": "%", "#": "#", "&": "&", "$": "$", "textbackslash": `\`,
	" ": " ", ",": " ", ";": " ", ":": " ", "quad": " ", "qquad": " ", "!": "", "left": "", "right": "", "(": "", ")": "",
}

var (
	macro = lazy.Regexp(`^\\(not=|[a-zA-Z]+|.)`)
	// Commands that print nothing, with the argument that they do not print.
	silentMacro = lazy.Regexp(`^\\(?:(?:label|color|textcolor|colorbox|hspace|vspace|tikzmark)\*?\{[^{}]*\}|` +
		`(?:text(?:bf|it|tt|rm|sf|sc|sl)?|math(?:bf|it|tt|rm|sf)|emph|underline|mbox|operatorname|ensuremath|bfseries|itshape|bf|it)\b)`)
)

// undoEscapes undoes what stands between two delimiters, and the formulas.
func (b *Block) undoEscapes(opener, closer string, hasFormulas bool) {
	text := b.Span.file.text[:b.Span.End()]
	for i := b.Span.Start(); i < len(text); {
		open, shut := opener, closer
		if hasFormulas && text[i] == '$' {
			open, shut = "$", "$"
		}
		if hasFormulas && strings.HasPrefix(text[i:], `\_`) {
			b.replace(i, i+1, "")
		}
		rest, opens := strings.CutPrefix(text[i:], open)
		if !opens || open == "" {
			i++
			continue
		}
		inside, _, closes := strings.Cut(rest, shut)
		if !closes && open == opener {
			opener = "" // no later one is closed either
		}
		if !closes || inside == "" || open == shut && strings.Contains(inside, "\n") {
			i += len(open) + len(rest) - len(strings.TrimPrefix(rest, shut))
			continue
		}
		start, end := i+len(open), i+len(open)+len(inside)
		b.replace(i, start, "")
		b.undoLaTeX(start, end, true)
		i = end + len(shut)
		b.replace(end, i, "")
	}
}

// undoLaTeX undoes the commands and groups between two offsets. A command that it does not know stays.
func (b *Block) undoLaTeX(start, end int, dollarsAreMarkup bool) {
	text := b.Span.file.text[:end]
	var closers []string // what the end of each open group prints
	for i := start; i < end; {
		rest, length, meant := text[i:], 1, ""
		switch {
		case strings.HasPrefix(rest, `\frac{`):
			length, meant, closers = len(`\frac{`), "((", append(closers, "))", ")/(")
		case strings.HasPrefix(rest, "^{"):
			length, meant, closers = 2, "^(", append(closers, ")")
		case rest[0] == '{':
			closers = append(closers, "")
		case rest[0] == '}' && len(closers) > 0:
			if meant, closers = closers[len(closers)-1], closers[:len(closers)-1]; meant == ")/(" && strings.HasPrefix(rest, "}{") {
				length = 2
			}
		case rest[0] == '$' && dollarsAreMarkup:
		case rest[0] == '\\':
			length, meant = readMacro(rest)
		default:
			meant = rest[:1]
		}
		if meant != rest[:length] {
			b.replace(i, i+length, meant)
		}
		i += length
	}
}

func readMacro(text string) (length int, meant string) {
	if silent := silentMacro().FindString(text); silent != "" {
		return len(silent), ""
	}
	command := macro().FindString(text)
	if command == "" {
		return 1, text[:1]
	}
	if character, isKnown := macroCharacters[command[1:]]; isKnown {
		return len(command), character
	}
	return len(command), command
}

var startsFormula = lazy.Regexp(`\$(\\|\w+\^)`)

// WithFormulas returns the whole file as a block in which formulas such as $\leq$ are undone,
// as in a listing that was copied out of its notes.
func (f *File) WithFormulas() Block {
	block := Block{Span: f.Span(0, len(f.text))}
	block.undoFormulas()
	return block
}

// undoFormulas leaves alone a text whose dollars look like no formula's.
func (b *Block) undoFormulas() {
	if startsFormula().MatchString(b.Span.Text()) {
		b.undoEscapes("", "", true)
	}
}
