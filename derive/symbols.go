package derive

// This file is the one table of symbols. A new symbol needs a row here, and nothing else.

// A Spelling says how to write a symbol where Unicode will not do.
type Spelling struct {
	ASCII string // empty if it has none of its own
	TeX   string // in a formula; empty if it has none
	// TeXWidth is in tenths of a point, at 10 pt: the larger of what Computer Modern and Latin Modern give.
	TeXWidth int
}

// SpellingOf returns the zero Spelling for a character that is no symbol.
func SpellingOf(symbol rune) Spelling { return symbols[symbol] }

// SymbolFor returns the symbol that a TeX command such as \Downarrow sets, and whether the table has one.
func SymbolFor(command string) (rune, bool) {
	var found rune
	for symbol, spelling := range symbols {
		if spelling.TeX == command && command != "" && (found == 0 || symbol < found) {
			found = symbol
		}
	}
	return found, found != 0
}

var symbols = map[rune]Spelling{
	// Judgments and relations.
	'⊢': {"|-", `\vdash`, 62}, '⊦': {ASCII: "|-"}, '⊣': {"-|", `\dashv`, 62}, '↦': {"|->", `\mapsto`, 100},
	'→': {"->", `\rightarrow`, 100}, '←': {"<-", `\leftarrow`, 100}, '⇒': {"=>", `\Rightarrow`, 100}, '∼': {"~", `\sim`, 78},
	'≐': {"=?", `\doteq`, 78}, '≔': {":=", `{:}{=}`, 106}, '∷': {"::", `{:}{:}`, 56}, '▷': {"|>", `\triangleright`, 50},
	'⊒': {">=", `\sqsupseteq`, 78}, '≤': {"<=", `\leq`, 78}, '≥': {">=", `\geq`, 78}, '≠': {"!=", `\neq`, 78},
	'⇓': {"==>", `\Downarrow`, 62}, '⇑': {"^^", `\Uparrow`, 62}, '⟶': {"-->", `\longrightarrow`, 162}, '⟹': {"==>", `\Longrightarrow`, 162},
	'⟵': {"<--", `\longleftarrow`, 162}, '⟼': {"|-->", `\longmapsto`, 162}, '↔': {"<->", `\leftrightarrow`, 100}, '⇔': {"<=>", `\Leftrightarrow`, 100},
	'⇐': {"<=", `\Leftarrow`, 100}, '↪': {"`->", `\hookrightarrow`, 112}, '⇀': {"->", `\rightharpoonup`, 100}, '↠': {"->>", `\rightarrow\mkern-15mu\rightarrow`, 120},
	'⊨': {"|=", `\models`, 89}, '≡': {"==", `\equiv`, 78}, '≈': {"~=", `\approx`, 78}, '≃': {"~-", `\simeq`, 78},
	'≅': {"~==", `\cong`, 78}, '⊑': {"<=", `\sqsubseteq`, 78}, '≺': {"<", `\prec`, 78}, '≻': {">", `\succ`, 78},
	'⪯': {"<=", `\preceq`, 78}, '⪰': {">=", `\succeq`, 78}, '◁': {"<|", `\triangleleft`, 50}, '∥': {"||", `\|`, 50},
	// Sets and logic.
	'⊥': {"_|_", `\bot`, 78}, '⊤': {"T", `\top`, 78}, '⊃': {">", `\supset`, 78}, '⊇': {">=", `\supseteq`, 78},
	'⊔': {"\\/", `\sqcup`, 67}, '⊓': {"/\\", `\sqcap`, 67}, '⊎': {"U+", `\uplus`, 67}, '∖': {"\\", `\setminus`, 50},
	'⊗': {"(x)", `\otimes`, 78}, '⊸': {"-o", `-\mkern-6mu\circ`, 96}, '⋄': {"<>", `\diamond`, 50}, '∘': {"o", `\circ`, 50},
	'⟦': {"[[", `[\![`, 42}, '⟧': {"]]", `]\!]`, 42}, '⌊': {"|_", `\lfloor`, 45}, '⌋': {"_|", `\rfloor`, 45},
	'⌈': {"|^", `\lceil`, 45}, '⌉': {"^|", `\rceil`, 45}, 'ℓ': {"l", `\ell`, 42}, 'ϕ': {"phi", `\phi`, 60}, 'ϵ': {"eps", `\epsilon`, 41},
	'∈': {"in", `\in`, 67}, '∉': {"notin", `\notin`, 67}, '⊆': {"<=", `\subseteq`, 78}, '⊂': {"<", `\subset`, 78},
	'∩': {"&", `\cap`, 67}, '∪': {"U", `\cup`, 67}, '∅': {"{}", `\emptyset`, 50}, '∃': {"exists ", `\exists`, 56},
	'∀': {"forall ", `\forall`, 56}, '∧': {"&&", `\wedge`, 67}, '∨': {"||", `\vee`, 67}, '¬': {"!", `\neg`, 67},
	// Operators and marks.
	'⊕': {"op", `\oplus`, 78}, '÷': {"/", `\div`, 78}, '×': {"*", `\times`, 78}, '−': {"-", `-`, 78},
	'∗': {"*", `*`, 50}, '⋆': {"*", `\star`, 50}, '∞': {"inf", `\infty`, 100}, '⟨': {"<", `\langle`, 39},
	'⟩': {">", `\rangle`, 39}, '′': {"'", `{}'`, 29}, '″': {"''", `{}''`, 55}, '□': {ASCII: "[]"},
	'•': {"*", `\bullet`, 50}, '·': {"*", `\cdot`, 28}, '…': {"", `\ldots`, 117}, '⋯': {"...", `\cdots`, 117},
	'⋮': {":", `\smash{\vdots}`, 28}, '𝒟': {"", `\mathcal{D}`, 80}, '𝒫': {"", `\mathcal{P}`, 78},
	// Signs of ASCII that TeX has only in formulas.
	'-': {"", `-`, 78}, '*': {"", `*`, 50}, '<': {"", `<`, 78}, '>': {"", `>`, 78},
	'|': {"", `|`, 28}, '{': {"", `\{`, 50}, '}': {"", `\}`, 50}, '\\': {"", `\backslash`, 50},
	'^': {"", `{}^\wedge`, 62}, '~': {"", `\sim`, 78},
	// Greek.
	'α': {"alpha", `\alpha`, 65}, 'β': {"beta", `\beta`, 62}, 'γ': {"gamma", `\gamma`, 58}, 'δ': {"delta", `\delta`, 49},
	'ε': {"eps", `\varepsilon`, 47}, 'ζ': {"zeta", `\zeta`, 52}, 'η': {"eta", `\eta`, 54}, 'θ': {"theta", `\theta`, 50},
	'ι': {"", `\iota`, 36}, 'κ': {"kappa", `\kappa`, 58}, 'λ': {"lambda", `\lambda`, 59}, 'μ': {"mu", `\mu`, 61},
	'ν': {"nu", `\nu`, 56}, 'ξ': {"xi", `\xi`, 49}, 'π': {"pi", `\pi`, 61}, 'ρ': {"rho", `\rho`, 52},
	'σ': {"sigma", `\sigma`, 61}, 'τ': {"tau", `\tau`, 56}, 'υ': {"", `\upsilon`, 58}, 'φ': {"phi", `\varphi`, 66},
	'χ': {"chi", `\chi`, 63}, 'ψ': {"", `\psi`, 69}, 'ω': {"omega", `\omega`, 66}, 'Γ': {"Gamma", `\Gamma`, 63},
	'Δ': {"D", `\Delta`, 84}, 'Θ': {"", `\Theta`, 78}, 'Λ': {"", `\Lambda`, 70}, 'Ξ': {"", `\Xi`, 67},
	'Π': {"", `\Pi`, 75}, 'Σ': {"Sigma", `\Sigma`, 73}, 'Φ': {"", `\Phi`, 73}, 'Ψ': {"", `\Psi`, 78},
	'Ω': {"", `\Omega`, 73},
	// What only a terminal draws.
	'✓': {ASCII: "+"}, '✗': {ASCII: "X"}, '─': {ASCII: "-"}, '━': {ASCII: "^"},
	'╌': {ASCII: "."}, '═': {ASCII: "="}, '│': {ASCII: "|"}, '├': {ASCII: "|"},
	'└': {ASCII: "`"}, '▌': {ASCII: ">"}, '▸': {ASCII: ">"}, '▾': {ASCII: "v"},
	'▶': {ASCII: "*"}, '›': {ASCII: ">"}, '↳': {ASCII: "->"}, '↑': {"^", `\uparrow`, 50},
	'↓': {"v", `\downarrow`, 50}, '○': {ASCII: "o"},
}
