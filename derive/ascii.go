package derive

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

var asciiSpellings = map[rune]string{
	'⊢': "|-", '⊦': "|-", '⊣': "-|", '↦': "|->", '→': "->", '⇒': "=>", '∼': "~", '∷': "::", '≔': ":=", '□': "[]",
	'∈': "in", '∉': "notin", '⊆': "<=", '⊂': "<", '∩': "&", '∪': "U", '∅': "{}", '∃': "exists ", '∀': "forall ", '∞': "inf",
	'≤': "<=", '≥': ">=", '≠': "!=", '∧': "&&", '∨': "||", '¬': "!", '⊕': "op", '÷': "/", '−': "-", '∗': "*", '⋆': "*",
	'⟨': "<", '⟩': ">", '′': "'", '″': "''", '⋯': "...", '⋮': ":", '·': "*", '✓': "+", '✗': "X",
	'─': "-", '━': "^", '╌': ".", '═': "=", '│': "|", '├': "|", '└': "`", '▌': ">",
	'▸': ">", '▾': "v", '▶': "*", '›': ">", '↳': "->", '↑': "^", '↓': "v", '←': "<-", '○': "o",
	'–': "-", '—': "--", '‘': "'", '’': "'", '“': `"`, '”': `"`, '¿': "", '¡': "", 'ñ': "ny", 'Ñ': "Ny", utf8.RuneError: "?",
	'α': "alpha", 'β': "beta", 'δ': "delta", 'ε': "eps", 'θ': "theta", 'λ': "lambda", 'π': "pi", 'ρ': "rho", 'σ': "sigma",
	'γ': "gamma", 'ζ': "zeta", 'η': "eta", 'κ': "kappa", 'μ': "mu", 'ν': "nu", 'ξ': "xi",
	'τ': "tau", 'φ': "phi", 'χ': "chi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "D", 'Σ': "Sigma",
	'•': "*", '▷': "|>", '≐': "=?", '×': "*", '⊒': ">=",
	'\u0304': "s", // a bar makes a list of a metavariable
}

// InASCII spells a symbol out, and drops the accent or the style of a letter.
func InASCII(r rune) string {
	if spelling, known := asciiSpellings[r]; known {
		return spelling
	}
	var plain strings.Builder
	for _, part := range norm.NFKD.String(string(r)) {
		switch spelling, known := asciiSpellings[part]; {
		case unicode.IsMark(part):
		case known:
			plain.WriteString(spelling)
		case part < utf8.RuneSelf:
			plain.WriteRune(part)
		default:
			return fmt.Sprintf(`\u{%x}`, r)
		}
	}
	return plain.String()
}
