package scan

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

func TestScanBlock(t *testing.T) {
	lexicon := Lexicon{Keyword: Keywords(nil), Symbols: Spellings(nil, "<=", "≤", "-")}
	for name, test := range map[string]struct {
		text string
		want []string
	}{
		"a.md":   {"x\n> ```\n> a\n>   b – c\n> ```\n", []string{"a 3:3 a 0 true", "b 4:5 b 2 true", "- 4:7 – 2 false", "c 4:9 c 2 false", " 4:10  2 false"}},
		"b.md":   {"```\n a\n```\nb", []string{"a 2:2 a 1 true", " 2:3  1 false"}},
		"a.html": {"<pre><b>a</b>&lt;=<br>&nbsp;b</pre>", []string{"a 1:9 a 0 true", "<= 1:14 &lt;= 0 false", "b 1:29 b 1 true", " 1:30  1 false"}},
		"a.tex":  {"\\begin{lstlisting}\na$\\leq$\n\\end{lstlisting}", []string{"a 2:1 a 0 true", `≤ 2:3 \leq 0 false`, " 2:8  0 false"}},
	} {
		tokens := lexicon.ScanBlock(source.New(name, test.text).Blocks()[0])
		var got []string
		for _, token := range tokens {
			got = append(got, fmt.Sprintf("%s %s %s %d %t", token.Text, token.Span.Position(), token.Span.Text(), token.Indent, token.First))
		}
		if !slices.Equal(got, test.want) || tokens[len(tokens)-1].Describe().In(derive.English) != "the end of the block" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestALongDashIsOneHyphenOrTwo(t *testing.T) {
	for symbols, cases := range map[string]map[string]string{
		"- -- ( ) ; = > <": {
			"i–; –i; i —;": "i -- ; -- i ; i -- ;", "a – b–c –1": "a - b - c - 1", "if (b) –i": "if ( b ) -- i", "(a) – b": "( a ) - b",
			"a = –1": "a = - 1", "i– – –j": "i -- - -- j", "i–>0": "i -- > 0", "i––;": "i -- ;", "a<–b": "a < -- b",
		},
		"- < > <-- --> -->! ( ) ;": {"a <–; (a)–>; (a) –>!": "a <-- ; ( a ) --> ; ( a ) -->!", `a<–"b"`: `a <-- "b"`, "a<–1": "a < - 1", "a <–– b": "a <-- b"},
		"- -> -->":                 {"p–>next": "p -> next", "b –> skip": "b --> skip", "b -–> –c": "b --> - c"},
	} {
		lexicon := Lexicon{Keyword: Keywords(nil), Symbols: map[string]Kind{}}
		for symbol := range strings.FieldsSeq(symbols) {
			lexicon.Symbols[symbol] = Kind(symbol)
		}
		for text, want := range cases {
			got := ""
			for _, token := range lexicon.Scan(source.New("", text)) {
				got += token.Text + " "
			}
			if strings.TrimSpace(got) != want {
				t.Errorf("%s is read as %s", text, got)
			}
		}
	}
}
