package ddlang

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

// findings returns the line and the message of each error and warning. A ~ in a text is a backtick.
func findings(t *testing.T, set *derive.RuleSet, name, text string, given ...string) string {
	t.Helper()
	var err error
	for i := 0; i < len(given) && err == nil; i++ {
		set, err = set.With(source.New(fmt.Sprint("given", i+1), given[i]))
	}
	if err != nil {
		t.Fatal(err)
	}
	d, err := set.Check(source.New(name, strings.ReplaceAll(text, "~", "`")))
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	var lines []string
	for _, e := range d.Root.Diagnostics() {
		lines = append(lines, fmt.Sprint(e.Found.Span.Line(), ": ", strings.ReplaceAll(e.Message.Error(), "`", "")))
	}
	return strings.Join(lines, "; ")
}

func TestATypeIsItsDeclaration(t *testing.T) {
	const ticket, pair = "syn t = int\nfun issue() ret r: t", "enum side = near, far\ntuple pair = s: side\nfun make() ret r: pair"
	for _, c := range []struct {
		program string
		given   []string
		want    string
	}{
		{"syn t = bool\nfun f() ret r: bool  r := issue()  end fun", []string{ticket}, "2: r holds bool, but this value is t@1"},
		{"syn t = bool\nfun f() ret r: int  r := issue() + 1  end fun", []string{ticket}, ""},
		{"fun f() ret r: t  r := issue() > 0  end fun", []string{ticket, "syn t = bool"}, ""},
		{"syn t = char\nfun f() ret r: t  r := other()  end fun", []string{ticket, "syn t = bool fun other() ret r: t"}, "2: r holds t, but this value is t@1'"},
		// Pasting what is given declares the same types, unless one that they rest on differs.
		{"enum side = near, far\ntuple pair = s: side\nfun f() ret r: pair  r := make()  end fun", []string{pair}, ""},
		{"enum side = near\ntuple pair = s: side\nfun f() ret r: pair  r := make()  end fun", []string{pair}, "3: r holds pair, but this value is pair@2"},
	} {
		for _, set := range []*derive.RuleSet{DD(), Ayed()} {
			if got := findings(t, set, "p", c.program, c.given...); got != c.want {
				t.Errorf("%s, %s: got %q", set.Name, c.program, got)
			}
		}
	}
}

func TestARepresentationIsItsAbstractType(t *testing.T) {
	const spec = "spec Box where\nfun new() ret b: Box\nfun full(b: Box) ret r: bool"
	for program, want := range map[string]string{
		"type Box = nat\nfun full(b: Box) ret r: bool  r := b > new()  end fun":                  "",
		"type Box = bool\nfun f() ret r: bool  r := new()  end fun":                              "2: r holds bool, but this value is Box@1",
		"type List of T = pointer to T\nfun f(l: List of T) ret r: nat  r := length(l)  end fun": "",
		"type Counter = bool\nfun f() ret r: bool  r := init()  end fun":                         "2: r holds bool, but this value is Counter@standard",
	} {
		if got := findings(t, Ayed(), "p", program, spec); got != want {
			t.Errorf("%s: got %q", program, got)
		}
	}
}

func TestAScriptGoesOnFromAGivenOne(t *testing.T) {
	for program, want := range map[string]string{
		"level := level * 2": "",
		"level := true":      "1: level holds int, but this value is bool",
		"var level: bool\nlevel := true\nlevel := !level": "",
		"fun f() ret r: int  r := level  end fun":         "1: level is not declared",
	} {
		if got := findings(t, Ayed(), "p", program, "var level: int\nlevel := 4"); got != want {
			t.Errorf("%s: got %q", program, got)
		}
	}
}

func TestNotesGoOnFromAGivenScript(t *testing.T) {
	if got := findings(t, Ayed(), "p.md", "~~~\nlevel := true\n~~~", "var level: int\nlevel := 4"); got != "2: level holds int, but this value is bool" {
		t.Errorf("got %q", got)
	}
}

func TestHeadingsAndBulletsAreNoCode(t *testing.T) {
	const notes = `spec Box where
  fun new() ret b: Box
## Exercise 2
Write this one:
fun twice(k: nat) ret d: nat
implement Box where
type Box = nat
### Making one
- fun new() ret b: Box
  - b := true
- end fun`
	if got := findings(t, Ayed(), "p.md", notes); got != "10: b holds Box, but this value is bool" {
		t.Errorf("got %q", got)
	}
}

func TestNotesAsTheyAreKept(t *testing.T) {
	const twice = "fun twice(k: nat) ret d: nat\n  d := k + k\nend fun\n"
	for _, c := range []struct{ what, text, want string }{
		{"prose and headings", "# Sheet 4\n\n![[shot.png]]\n1) Add it up, it's easy {really.\n\n" + twice + "2) The cost is O(1), for any k.\nT(n) = 1\n", ""},
		{"a word of the prose is no declaration", "Go up to the limit.\nfun f() ret r: nat\n  r := limit\nend fun", "3: limit is not declared"},
		{"a later version", twice + "Or else:\n" + twice + "fun f() ret r: bool  r := twice(1)  end fun", "8: r holds bool, but this value is nat"},
		{"a later version in an implement", "implement Box where\ntype Box = nat\nfun new() ret b: Box  b := 0  end fun\nfun new() ret b: Box  b := 1  end fun", ""},
		{"a signature", "fun twice(k: nat) ret d: nat\nIt gives d := 2k to whoever asks.\n\nfun f() ret r: bool  r := twice(1)  end fun", "4: r holds bool, but this value is nat"},
		{"a template", "proc fill(out n: nat)\n  ...\nend proc", "1: fill has no body, and is taken as a signature"},
		{"a body with no end is no signature", "fun f() ret r: nat\n  r := true\n\nAnd that is all there is.", "1: fun on line 1 has no end fun; 2: r holds nat, but this value is bool"},
		{"nor is a broken one", "fun f() ret r: nat  r :=", "1: fun on line 1 has no end fun; 1: expected an expression after :="},
		{"a signature in an implement", "type C = nat\nimplement Box where\ntype C of T = pointer to T\nfun peek(c: C of T) ret r: T", "4: C takes another number of type arguments outside this implement"},
		{"a misspelt header is no prose", twice + "fnu f(k: nat) ret r: nat\n  r := k > 0\nend fun", "4: expected fun, but found fnu; 5: r holds nat, but this value is bool"},
		{"a body with no header", twice + "The other one:\n  r := 1\nend fun", "6: no header opens this end fun, so the text before it is not checked"},
		{"prose in a spec", "spec Box where\nThese are its operations:\n  fun new() ret b: Box\n  makes one with nothing inside\n  fun size(b: Box) ret n: nat\n", ""},
		{"formulas", "fun f(n: nat) ret r: bool  r := n $\\leq$ 3  end fun", ""},
		{"a sketch", "fun twice(k: nat) ret d: nat\n  d := ...\nend fun\n" + twice, "1: this version of twice leaves code out and a later one follows, so its body is not checked"},
		{"a sketch that is the last word", twice + "fun twice(k: nat) ret d: nat\n  d := ...\nend fun", "5: these dots stand for code that is left out"},
		{"a sign in the prose opens no comment", "They are in tp/*.ayed\nfun f() ret r: nat\n  r := true\nend fun\n/* the end */", "3: r holds nat, but this value is bool"},
		{"a return is a body", "fun f() ret r: nat\n  return true", "1: fun on line 1 has no end fun; 2: the language has no return"},
		{"a signature in a sentence", "- ~fun least(a: nat) ret m: int~: as we saw before\n\nfun f() ret r: int  r := least(1)  end fun", ""},
		{"a type in words", twice + "type Graph = matrix with weights", ""},
		{"numbered lines", "1  proc p(out n: nat)\n2    n := true\n3  end proc", "2: n holds nat, but this value is bool"},
		{"a trace", twice + "For k = 4:\n  d = 2*4 = 8\n  d := 8\n", ""},
		{"namesakes", "type C = tuple a: nat end tuple\nfun mk() ret c: C  c.a := 0  end fun\ntype C = tuple b: bool end tuple\nfun f() ret c: C  c := mk()  end fun", "4: c holds C, but this value is C@1"},
	} {
		for name, text := range map[string]string{"p.md": c.text, "p.txt": c.text, "fenced.md": "~~~\n" + c.text + "\n~~~\n"} {
			want := c.want
			if name == "fenced.md" {
				want = oneLineLater(want)
			}
			if got := findings(t, Ayed(), name, text); got != want {
				t.Errorf("%s in %s: got %q, want %q", c.what, name, got, want)
			}
		}
	}
}

var lineNumber = regexp.MustCompile(`\d+`)

func oneLineLater(findings string) string {
	return lineNumber.ReplaceAllStringFunc(findings, func(digits string) string {
		number, _ := strconv.Atoi(digits)
		return strconv.Itoa(number + 1)
	})
}

func TestMarkdownIsReadAsItPrints(t *testing.T) {
	const notes = `- **fun** f(n: nat, p: pointer to nat) __ret__ r: nat
    *if* n &gt; 2 **then** r := n \* 2 * *p **else** r := n > 0 **fi**
  **end fun**

The function ~fun g(x: nat) ret r: bool~ comes later.
<!--
fun h() ret r: nat  r := true  end fun
-->
> proc p(out a: nat)
>   a := g(1)
> end proc

~~~
fun g(x: nat) ret r: char
~~~`
	if got := findings(t, Ayed(), "p.md", notes); got != "2: r holds nat, but this value is bool; 10: a holds nat, but this value is char" {
		t.Errorf("got %q", got)
	}
}

func TestALaterBlockMeansItsOwnTypes(t *testing.T) {
	const notes = `~~~
type C = tuple a: nat end tuple
fun early(c: C) ret n: nat  n := second(c) + fourth(c)  end fun
~~~
~~~
fun second(c: C) ret n: nat  n := c.a  end fun
~~~
~~~
type C = tuple b: nat end tuple
~~~
~~~
fun fourth(c: C) ret n: nat  n := c.b  end fun
~~~`
	if got := findings(t, Ayed(), "p.md", notes); got != "3: fourth needs C@9 for c, but this argument is C" {
		t.Errorf("got %q", got)
	}
}
