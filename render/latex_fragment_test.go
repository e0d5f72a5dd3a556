package render_test

import (
	"fmt"
	"maps"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// host returns a document that has some fragments in the files 0, 1 and so on.
func host(preamble, body string, fragments ...string) string {
	var text strings.Builder
	for i, fragment := range fragments {
		fmt.Fprintf(&text, "\\begin{filecontents*}{%d.tex}\n%s\\end{filecontents*}\n", i, fragment)
	}
	// Without Latin Modern, a new machine would have to make some fonts.
	return text.String() + preamble + "\\usepackage{lmodern}\n\\begin{document}\n" + body + "\n\\end{document}\n"
}

func TestAFragmentIsABox(t *testing.T) {
	all := programs(t)
	const places = `Some text that comes before \input{@}, and some more that comes after it. \par \input{@} \input{@} \par
\[ \input{@} \] \begin{equation}\input{@}\end{equation} \noindent\fbox{\input{@}}\par
\noindent\begin{tabular}{c}\input{@}\\ \end{tabular}\par \begin{center}\input{@}\end{center} \begin{itemize}\item\input{@}\end{itemize}`
	for _, proofs := range proofPackages {
		t.Run(proofs.String(), func(t *testing.T) {
			t.Parallel()
			latex := render.LaTeX{Package: proofs, Fragment: true, PageWidth: 260}
			fragments := []string{
				export(t, latex.Derivation, check(t, "p.eopl", "zero?(1)"), derive.Selection{}),
				export(t, latex.Derivation, all["mean.dd"], derive.Selection{At: source.Position{Line: 7}, Depth: 2}),
				export(t, latex.Derivation, all["twice.eopl"], derive.Selection{}),
			}
			body := `\sbox0{\input{0}}\typeout{width \the\wd0}`
			for i := range fragments {
				body += strings.ReplaceAll(places, "@", strconv.Itoa(i))
			}
			dir := compile(t, host(`\documentclass{article}\usepackage{amsmath,`+proofs.String()+`}`, body, fragments...))
			if count := strings.Count(readBack(t, dir), "T-PrimApp"); count != 2*strings.Count(places, "@") {
				t.Errorf("the rule is shown %d times", count)
			}
			if width, _ := strconv.Atoi(regexp.MustCompile(`width (\d+)`).FindStringSubmatch(readLog(t, dir))[1]); width < 90 || width > 125 {
				t.Errorf("a small tree is %d pt wide", width)
			}
		})
	}
}

func TestAFragmentFitsANarrowColumn(t *testing.T) {
	all, width := programs(t), float64(render.MinFragmentWidth)
	var fragments []string
	var body string
	for i, name := range []string{"half.dd", "twice.eopl", "argument.stlc", "square.cc", "commute.logic", "exchange.while", "polymorphic.miniml"} {
		fragments = append(fragments, export(t, render.LaTeX{Fragment: true, PageWidth: width}.Derivation, all[name], derive.Selection{}))
		body += fmt.Sprintf("\\input{%d}\n\n", i)
	}
	compile(t, host(fmt.Sprintf(`\documentclass{article}\usepackage{ebproof}\setlength\textwidth{%vpt}`, width), body, fragments...))
}

func TestNamesGoOnFromOneFragmentToTheNext(t *testing.T) {
	all, latex := programs(t), render.LaTeX{Fragment: true, PageWidth: 260}
	first, second := export(t, latex.Derivation, all["twice.eopl"], derive.Selection{}), export(t, latex.Derivation, all["polymorphic.miniml"], derive.Selection{})
	const frames = `\begin{frame}\input{0}\pause again\end{frame} \begin{frame}\input{1}\end{frame}`
	slides := slideTexts(t, compile(t, host(`\documentclass{beamer}\usepackage{ebproof}`, frames, first, second)))
	defined := func(slide string) []string { return regexp.MustCompile(`[DΓτ] ?\d+ =`).FindAllString(slide, -1) }
	if len(slides) != 3 || len(defined(slides[0])) < 2 || len(defined(slides[2])) == 0 || !slices.Equal(defined(slides[0]), defined(slides[1])) {
		t.Fatalf("the slides are:\n%s", strings.Join(slides, "\n"))
	}
	for _, name := range defined(slides[2]) {
		if slices.Contains(defined(slides[0]), name) {
			t.Errorf("both fragments define %s", name)
		}
	}
}

func TestEveryTreeCompilesInEachEngineAndLanguage(t *testing.T) {
	all := programs(t)
	var fragments []string
	var body string
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if isOnlyLarge := strings.HasPrefix(name, "long-") || name == "leaves.dd" || name == "deep-ifs.dd"; !isOnlyLarge {
			body += fmt.Sprintf("\\input{%d}\n\n", len(fragments))
			fragments = append(fragments, export(t, render.LaTeX{Fragment: true}.Derivation, all[name], derive.Selection{}))
		}
	}
	for _, test := range []struct{ engine, language, debian string }{
		{"pdflatex", "spanish", "texlive-lang-spanish"}, {"pdflatex", "italian", "texlive-lang-italian"},
		{"lualatex", "spanish", "texlive-luatex"}, {"xelatex", "italian", "texlive-xetex"},
	} {
		t.Run(test.engine+"/"+test.language, func(t *testing.T) {
			t.Parallel()
			engine := otherEngine(t, test.engine, test.language+".ldf", test.debian)
			dir := compileWith(t, engine, host(`\documentclass{article}\usepackage[`+test.language+`]{babel}\usepackage{ebproof}`, body, fragments...))
			for _, want := range []string{`"#$%&~_^\{}"`, `'<'`} {
				if !strings.Contains(strings.ReplaceAll(readBack(t, dir), "’", "'"), want) && test.engine != "pdflatex" {
					t.Errorf("%s does not read back", want)
				}
			}
		})
	}
}

// otherEngine needs a file besides those for pdflatex.
func otherEngine(t *testing.T, name, file, debian string) string {
	t.Helper()
	pdflatex(t)
	for _, needed := range []string{file, map[string]string{"pdflatex": file, "lualatex": "luaotfload.sty", "xelatex": "xelatex.ini"}[name]} {
		if exec.CommandContext(t.Context(), "kpsewhich", needed).Run() != nil {
			missing(t, needed, debian)
		}
	}
	return tool(t, name, debian)
}

func TestCodeHasNoLigatures(t *testing.T) {
	const code = "--,,<<>>!`?`''``fi->"
	d := check(t, "p.cc", `string f(int n) { n--; return "`+code+`"; }`)
	fragment := export(t, render.LaTeX{Fragment: true}.Derivation, d, derive.Selection{})
	for engine, debian := range map[string]string{"pdflatex": texPackages, "lualatex": "texlive-luatex", "xelatex": "texlive-xetex"} {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			// The roman font has all of TeX's ligatures.
			documents := []string{export(t, render.LaTeX{}.Derivation, d, derive.Selection{}), host(`\documentclass{article}\usepackage[T1]{fontenc}\usepackage{ebproof}\newcommand\derivoCode{\textrm}`, `\input{0}`, fragment)}
			for _, document := range documents {
				text := readBack(t, compileWith(t, otherEngine(t, engine, "lmodern.sty", debian), document))
				if ligature := regexp.MustCompile(`[–„«»¡¿”“ﬁ]`).FindString(text); ligature != "" || !strings.Contains(text, "--,,") {
					t.Errorf("the code has the ligature %q:\n%s", ligature, text)
				}
			}
		})
	}
}
