package render_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/internal/tex"
)

const texPackages = "texlive-latex-recommended, texlive-pictures, texlive-science and lmodern"

var (
	proofPackages = []render.ProofPackage{render.Ebproof, render.Bussproofs, render.Mathpartir}
	texFault      = regexp.MustCompile(`(?m)^(Overfull|Missing character|\(\\end occurred).*\n.*`)
)

func pdflatex(t *testing.T) string {
	t.Helper()
	path := tool(t, "pdflatex", texPackages)
	for _, file := range []string{"ebproof.sty", "bussproofs.sty", "mathpartir.sty", "beamer.cls"} {
		if exec.CommandContext(t.Context(), "kpsewhich", file).Run() != nil {
			missing(t, file, texPackages)
		}
	}
	return path
}

// compile returns the folder that holds doc.pdf and doc.log.
func compile(t *testing.T, document string) string {
	t.Helper()
	return compileWith(t, pdflatex(t), document)
}

func compileWith(t *testing.T, engine, document string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "doc.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	output(t, dir, "", engine, "-interaction=nonstopmode", "-halt-on-error", "doc.tex")
	if faults := texFault.FindAllString(readLog(t, dir), 3); faults != nil {
		t.Errorf("TeX says:\n%s", strings.Join(faults, "\n"))
	}
	return dir
}

// countUses leaves out the text that no rule was tried on.
func countUses(d *derive.Derivation) int {
	return len(slices.DeleteFunc(slices.Collect(d.Root.All()), func(n *derive.Node) bool { return n.Rule == derive.Unread }))
}

func readLog(t *testing.T, dir string) string {
	t.Helper()
	log, err := os.ReadFile(filepath.Join(dir, "doc.log"))
	if err != nil {
		t.Fatal(err)
	}
	return string(log)
}

func readBack(t *testing.T, dir string, options ...string) string {
	t.Helper()
	return norm.NFC.String(output(t, dir, "", tool(t, "pdftotext", "poppler-utils"), append(options, "doc.pdf", "-")...))
}

// countLabels counts the names of a rule set's rules, and of those that stand in place of one in a search.
func countLabels(latex string, set *derive.RuleSet) (count int) {
	for _, rule := range append([]*derive.Rule{derive.NoRule, derive.Untried, derive.Unconfirmed}, set.Rules...) {
		label, _ := tex.Token(derive.Token{Kind: derive.Prose, Text: rule.Name})
		count += strings.Count(latex, label)
	}
	return count
}

func TestEveryTreeCompilesAndFits(t *testing.T) {
	for name, d := range programs(t) {
		for i, proofs := range proofPackages {
			if d.RuleSet.Name != "dd" && i != len(name)%len(proofPackages) {
				continue // the packages differ in how trees are set, not in what is in them
			}
			t.Run(name+"/"+proofs.String(), func(t *testing.T) {
				t.Parallel()
				document := export(t, render.LaTeX{Package: proofs, Locale: derive.Locale(i % 2)}.Derivation, d, derive.Selection{})
				trees := document[strings.LastIndex(document, `\subsection*`)+1:]
				if shown := countLabels(trees, d.RuleSet); shown != countUses(d) {
					t.Errorf("it shows %d of %d rule uses", shown, countUses(d))
				}
				for _, name := range regexp.MustCompile(`\$(\\mathcal\{[DP]\}|\\pi|\\Gamma|\\Sigma|\\tau)_\{\d+\}\$`).FindAllString(trees, -1) {
					inJoins := strings.Count(trees, `$\vee$ `+name+" =")
					if strings.Count(trees, name+" =")+strings.Count(trees, name+" $=$")-inJoins != 1 {
						t.Fatalf("%s is not defined exactly once", name)
					}
				}
				compile(t, document)
			})
		}
	}
}

func TestAGivenWidthIsKept(t *testing.T) {
	all := programs(t)
	for i, name := range []string{"generic.dd", "dot.dd", "premises.dd", "long-name.dd", "a&b_$#%.dd", "leaves.dd"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			width := []float64{render.MinPageWidth, 240, render.MinPageWidth, 240, 200, 900}[i]
			compile(t, export(t, render.LaTeX{Package: proofPackages[i%3], PageWidth: width}.Derivation, all[name], derive.Selection{}))
		})
	}
}

func TestAPhraseThatNoPremiseShowsEndsAsNames(t *testing.T) {
	text := "letrec int f0(int x) = x\n"
	for i := range 400 { // for long subscripts
		text += fmt.Sprintf("? f%d(? x) = (f%d add1(x))\n", i+1, i)
	}
	latex := export(t, render.LaTeX{PageWidth: render.MinPageWidth, Fragment: true}.Derivation, check(t, "many.eopl", text+"in (f0 1)"), derive.Selection{Depth: 1})
	if !regexp.MustCompile(`letrec\W+mathcal\{P\}`).MatchString(latex) || !strings.Contains(latex, `\derivoCode{f400}`) || strings.Contains(latex, `\ldots`) {
		t.Errorf("the procedures are not named and defined:\n%.2000s", latex)
	}
}

func TestAFoldedTreeCompiles(t *testing.T) {
	d := programs(t)["long-body.dd"]
	for _, write := range []exporter{render.LaTeX{}.Derivation, render.LaTeX{Package: render.Bussproofs}.Slides} {
		compile(t, export(t, write, d, derive.Selection{Depth: 5, Hide: []derive.Family{"M"}}))
	}
}

func TestManyFragmentsShareADocument(t *testing.T) {
	all := programs(t)
	for i, proofs := range proofPackages {
		t.Run(proofs.String(), func(t *testing.T) {
			t.Parallel()
			fragment := render.LaTeX{Package: proofs, Fragment: true}
			small := export(t, fragment.Derivation, all["mean.dd"], derive.Selection{At: source.Position{Line: 7}, Depth: 2})
			preamble := regexp.MustCompile(`(?m)^% +(\\usepackage.*)`).FindStringSubmatch(small)[1]
			dir := compile(t, fmt.Sprintf("\\documentclass[%dpt]{article}\n%s\n\\newcommand{\\derivoKeyword}[1]{QQ}\n\\begin{document}\n", 10+i, preamble)+
				strings.Repeat(small, 300)+"\\let\\derivoKeyword\\undefined\n"+export(t, fragment.Derivation, all["generic.dd"], derive.Selection{})+
				"\\ifdefined\\derivoRule\\errmessage{a macro has leaked}\\fi\\end{document}\n")
			if !strings.Contains(readBack(t, dir), "QQ") {
				t.Error("the document's own macro was not used")
			}
		})
	}
}

func TestAFragmentSaysWhichPackageItNeeds(t *testing.T) {
	fragment := export(t, render.LaTeX{Fragment: true}.Derivation, programs(t)["half.dd"], derive.Selection{})
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "doc.tex"), []byte(`\documentclass{article}\usepackage{bussproofs}\begin{document}`+"\n"+fragment+`\end{document}`), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), pdflatex(t), "-interaction=nonstopmode", "-halt-on-error", "doc.tex")
	cmd.Dir = dir
	if out, err := cmd.Output(); err == nil || !strings.Contains(string(out), "--package ebproof, bussproofs or mathpartir") {
		t.Errorf("got %v:\n%s", err, out)
	}
}

func TestTextStaysTextInLaTeX(t *testing.T) {
	text := readBack(t, compile(t, export(t, render.LaTeX{}.Derivation, programs(t)["a&b_$#%.dd"], derive.Selection{})))
	for _, want := range []string{"año_1", "x'", `'%'`, `'\\'`, `"#$%&~_^\{}"`, `\end{document}`, "λα", "→", "∀", "--", "[U+6570]"} {
		if !strings.Contains(text, want) {
			t.Errorf("%s does not read back", want)
		}
	}
}

func TestTheRuleSheetCompiles(t *testing.T) {
	for i, set := range registry(t) {
		proofs := proofPackages[i%len(proofPackages)]
		t.Run(set.Name, func(t *testing.T) {
			t.Parallel()
			for _, isCompact := range []bool{false, true} {
				sheet := written(t, func(w io.Writer) error {
					return render.LaTeX{Package: proofs, Locale: derive.Locale(i % 2), Compact: isCompact}.RuleSheet(w, set, set.Rules)
				})
				if shown := countLabels(sheet, set); shown != len(set.Rules) || strings.Contains(sheet, "[U+") {
					t.Errorf("it shows %d rules, or has a symbol with no spelling", shown)
				}
				compile(t, sheet)
			}
		})
	}
}

func TestNoTokenIsWiderThanMeasured(t *testing.T) {
	var tokens []derive.Token
	for _, r := range "⊢⊣↦→←⇒∼∷≔∈∉⊆⊂∩∪∅∃∀∞≤≥≠∧∨¬⊕÷×−∗⋆⟨⟩′″…⋯⋮·•𝒟𝒫αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ✗⇓⇑⟶⟹⟵⟼↔⇔⇐↪⇀↠⊨≡≈≃≅⊑≺≻⪯⪰◁∥⊥⊤⊃⊇⊔⊓⊎∖⊗⊸⋄∘⟦⟧⌊⌋⌈⌉ℓϕϵ↑↓ñÉßÆč¿—₁ₘ数" + printableASCII() {
		for _, kind := range []derive.TokenKind{derive.Symbol, derive.Keyword, derive.Name, derive.Metavariable, derive.Prose} {
			tokens = append(tokens, derive.Token{Kind: kind, Text: string(r)})
		}
	}
	for _, subscript := range strings.Split("100 i-1 a b c d e f g h i j k l m n o p q r s t u v w x y z", " ") {
		tokens = append(tokens, derive.Token{Text: "⊢", Subscript: subscript}, derive.Token{Kind: derive.Metavariable, Text: "χ*", Subscript: subscript})
	}
	for _, fonts := range []string{"", `\IfFileExists{lmodern.sty}{\usepackage{lmodern}\usepackage[T1]{fontenc}}{}`} {
		document := `\documentclass{article}` + fonts + tex.Macros + "\\begin{document}x\n"
		// Smaller type is not simply scaled, so single letters may pass their share by a hair.
		for _, size := range []struct {
			name         string
			scale, slack float64
		}{{"normalsize", 1, 0.01}, {"small", 0.94, 0.15}, {"footnotesize", 0.85, 0.3}} {
			document += `\` + size.name + "\n"
			for _, token := range tokens {
				spelt, width := tex.Token(token)
				document += fmt.Sprintf("\\sbox0{%s}\\ifdim\\wd0>%.2fpt\\typeout{too wide: %U%s of kind %d in %s, \\the\\wd0 for %.2[2]f}\\fi\n",
					spelt, float64(width)/10*size.scale+size.slack, []rune(token.Text)[0], token.Subscript, token.Kind, size.name)
			}
		}
		if wide := regexp.MustCompile(`(?m)^too wide.*`).FindAllString(readLog(t, compile(t, document+`\end{document}`)), -1); wide != nil {
			t.Errorf("with %q:\n%s", fonts, strings.Join(wide, "\n"))
		}
	}
}

func printableASCII() (text string) {
	for r := '!'; r <= '~'; r++ {
		text += string(r)
	}
	return text
}
