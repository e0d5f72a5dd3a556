package source

import (
	"slices"
	"strings"
	"testing"
)

// seen returns the block's label, and its text as a reader of the notes sees it.
func seen(block Block) string {
	text, offset := block.Label+"|", block.Span.Start()
	for _, markup := range block.Markup {
		text += block.Span.File().Span(offset, markup.Span.Start()).Text() + markup.Text
		offset = markup.Span.End()
	}
	return text + block.Span.File().Span(offset, block.Span.End()).Text()
}

var notes = map[string]struct {
	text string
	want []string
}{
	"fences.md":    {"a\n```Pascal title=x\nb\n  c\n```\nd\n~~~ {.c}\n```\n~~~~\n```\n```\n", []string{"pascal|b\n  c", "c|```", "|"}},
	"longer.MD":    {"````\n```\na\n```\n````", []string{"|```\na\n```"}},
	"list.md":      {"1. a\n   ```\n   b\n     c\n   ```\n- ```x\n  d\n  ```", []string{"|b\n  c", "x|d"}},
	"quote.md":     {"> > ```\n> > a\n> >\n> >   b > c\n> > ```\n> ```\n> d\ne", []string{"|a\n\n  b > c", "|d"}},
	"unclosed.md":  {"```\na\nb\n", []string{"|a\nb"}},
	"inline.md":    {"```a``` and `<pre>`\n<!--\n```\nb\n```\n-->", nil},
	"pre.markdown": {"> <pre>\n> <b>a</b>\n>  b\n> </pre>\n```\n<pre>&lt;\n```", []string{"|a\n b", "|<pre>&lt;"}},
	"tags.html": {`<!-- <pre>a</pre> --><PRE><code class="x language-C++"><span class="k">if</span> i<n &amp;&amp; j>0<br/>2<sup>n</sup> &le; &#8734; &x;</code></PRE>`,
		[]string{"c++|if i<n && j>0\n2^(n) ≤ ∞ &x;"}},
	"unclosed.htm": {"<preface><pre lang=dd>\na", []string{"dd|a"}},
	"kinds.tex": {"\\begin{verbatim}\n[a] $b$\n\\end{verbatim}\\begin{Verbatim}[frame=single]\nc\n  \\end{Verbatim}\n" +
		"\\begin{minted}[linenos]{Python}\nd\n\\end{minted}\\begin{alltt}\n\\textbf{e} \\(\\leq\\) \\{f\\}\n\\end{alltt}",
		[]string{"|[a] $b$", "|c", "python|d", "|e ≤ {f}"}},
	"comments.tex": {"% \\begin{verbatim}\n\\verb|\\begin{alltt}| 5\\% \\begin{lstlisting}\na % b\n\\end{lstlisting}" +
		"\\begin{comment}\\begin{verbatim}c\\end{verbatim}\\end{comment}", []string{"|a % b"}},
	"options.tex": {"\\begin{lstlisting}[caption={a[1]},\n % language=C,\n language={[ISO]Pascal}]\n[] a\n\\end{lstlisting}", []string{"pascal|[] a"}},
	"math.tex": {"\\begin{lstlisting}\n$\\neg$a\\_b $\\leq \\infty$ $\\frac{n}{2^{k}}$ $\\what$ $\n\\end{lstlisting}\\begin{lstlisting}[mathescape=false]\n$a$",
		[]string{"|¬a_b ≤ ∞ ((n)/(2^(k))) \\what $", "|$a$"}},
	"escapes.tex": {"\\lstset{escapeinside={(*@}{@*)}}\\begin{lstlisting}\na (*@$\\neq$ \\textcolor{red}{b}\\label{l}@*)\n\\end{lstlisting}" +
		"\\begin{minted}[escapeinside=||]{text}\nc || d |$\\wedge$| e\n\\end{minted}", []string{"|a ≠ b", "text|c || d ∧ e"}},
	"own.tex": {"\\lstnewenvironment{hs}[1][]\n{\\lstset{language=Haskell,#1}}{}\\begin{hs}\na\n\\end{hs}\\begin{center}b\\end{center}" +
		"\\begin{codeframe}\\begin{pascallike}\nc\n\\end{pascallike}\\end{codeframe}\\begin{codebox}d\\end{codebox}", []string{"haskell|a", "|c"}},
	"program.dd": {"```\na\n```", nil},
}

func TestBlocks(t *testing.T) {
	for name, test := range notes {
		var got []string
		for _, block := range New(name, test.text).Blocks() {
			got = append(got, seen(block))
		}
		if !slices.Equal(got, test.want) || New(name, "").IsNotes() == strings.HasSuffix(name, ".dd") {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestBlocksOfNotesCutAnywhereAreInOrder(t *testing.T) {
	for name, test := range notes {
		for cut := range len(test.text) {
			for _, text := range []string{test.text[:cut], test.text[cut:], test.text[:cut] + test.text[cut+1:]} {
				offsets := []int{0}
				for _, block := range New(name, text).Blocks() {
					offsets = append(offsets, block.Span.Start())
					for _, markup := range block.Markup {
						offsets = append(offsets, markup.Span.Start(), markup.Span.End())
					}
					offsets = append(offsets, block.Span.End())
				}
				if !slices.IsSorted(append(offsets, len(text))) {
					t.Errorf("%s, as %q: the offsets are %v", name, text, offsets)
				}
			}
		}
	}
}
