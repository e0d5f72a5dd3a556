package ddlang

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/ruletest"
)

const ayedCaseFiles = "../../testdata/cases/ayed/*.cases"

func TestAyed(t *testing.T) {
	changes := mutations()
	changes.Types = append(changes.Types, calculus.Nat)
	ruletest.Suite{
		Set: Ayed(), Cases: ayedCaseFiles, Mutations: changes, Generate: generate,
		Infallible: `
			DT-Basic DT-Pointer DT-Array DT-TypeVar M-Program M-Basic M-Pointer M-Array M-TypeVar M-Constant M-Script M-Notes
			B-Basic B-Pointer B-Array B-Seq B-Skip B-AssignArray B-PhiUsed B-PhiInOut
			TC-Const TC-Enum TC-Inf TC-Null TC-FunVar TC-ProcVar TC-Sub TC-Narrow TC-IndexEach TC-Given TC-Getenv TC-EqArray
			U-Refl U-Sym U-Trans U-Conv U-Pointer U-Array U-Named U-Syn`,
	}.Run(t)
}

func TestTheCourseSharesEachUnchangedRule(t *testing.T) {
	for _, name := range strings.Fields("B-Assign B-If B-While B-Var B-PhiResult TC-Index TC-Field TC-Eq DT-Named M-Array U-Conv") {
		if rule := Ayed().Rule(name); rule == nil || rule != DD().Rule(name) {
			t.Errorf("%s has two definitions", name)
		}
	}
}

// Every program of dd's cases gets a true tree from ayed too, and few that dd accepts are rejected.
func TestTheCourseAcceptsWhatIsPublished(t *testing.T) {
	exceptions := []string{
		"course/a-program-may-declare-nat",                       // it is a keyword
		"calls/bounds-and-index-types-are-substituted",           // a bound variable is an integer
		"headers/inference-reaches-back-through-a-chain",         // likewise
		"declarations/a-later-type-does-not-capture-a-parameter", // no type is later
		"headers/every-kind-of-local",                            // it writes through a pointer that it never sets
	}
	for _, c := range ruletest.Load(t, caseFiles) {
		errors := ruletest.Check(t, Ayed(), c.Text).Root.Errors()
		if len(errors) > 0 && !slices.Contains(exceptions, c.Name) && ruletest.Check(t, DD(), c.Text).Verdict() == derive.Accepted {
			t.Errorf("%s: %s: %s", c.Name, errors[0].Found.Span.Position(), errors[0].Message)
		}
	}
}

func TestTheStandardTypesAreAValidProgram(t *testing.T) {
	for _, entry := range calculus.Standard().EntriesSince(nil) {
		entry.Walk(func(part *derive.Term) bool {
			if part.Is(syntax.Named) || part.Is(syntax.Parameter) || part.Is(syntax.Argument) || part.Is(syntax.Result) {
				if slices.Contains(part.Args(), derive.Unknown) {
					t.Errorf("%s has a type that is not declared", entry)
				}
			}
			return true
		})
	}
}

func errorsOf(t *testing.T, set *derive.RuleSet, name, text string) (errors []string) {
	t.Helper()
	d, err := set.Check(source.New(name, text))
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range d.Root.Errors() {
		errors = append(errors, fmt.Sprint(e.Found.Span.Position(), " ", e.Blamed().Name))
	}
	return errors
}

func TestNotes(t *testing.T) {
	notes := strings.ReplaceAll(`# Notes: a type, used before and after it is declared again

~~~
fun first(p: Pair) ret n: nat  n := p.a  end fun
~~~
~~~pascal
type Pair = tuple a: nat end tuple
~~~
~~~python
def f(x): return x
~~~
~~~
for i := 1 to n do an_excerpt(i) od
~~~
~~~c
type Pair = tuple b: bool end tuple
fun first(p: Pair) ret n: bool  n := p.b  end fun
~~~
<pre>
fun g(p: Pair) ret r: bool  r := first(p) &amp;&amp; p.a &lt; 1  end fun
</pre>
~~~
implement Stack of T where
type Stack of T = List of T
~~~
~~~
fun top(s: Stack of T) ret e: T  e := head(s)  end fun
~~~
`, "~", "`")
	if got := errorsOf(t, Ayed(), "notes.md", notes); !slices.Equal(got, []string{"20:56 TC-Field"}) {
		t.Errorf("got %q", got)
	}
	if _, err := Ayed().Check(source.New("prose.md", "```sh\nls\n```\n")); err == nil || !strings.Contains(err.Error(), "no block") {
		t.Errorf("notes with no program: %v", err)
	}
}

func TestGivenDeclarations(t *testing.T) {
	given := source.New("given", "syn id = int\nfun twice(x: id) ret r: id\nfun own() ret r: bool  r := nowhere  end fun\n")
	for _, set := range []*derive.RuleSet{DD(), Ayed()} {
		with, err := set.With(given)
		if err != nil {
			t.Fatal(err)
		}
		program := "fun own() ret r: id  r := twice(1)  end fun\nfun f() ret r: id  r := twice(own()) + twice(true)  end fun"
		if got := errorsOf(t, with, "program", program); !slices.Equal(got, []string{"2:46 TC-Call"}) {
			t.Errorf("%s: got %q", set.Name, got)
		}
		if _, err := set.With(source.New("given", "\nfun f(x: lost) ret r: int")); err == nil || !strings.Contains(err.Error(), "given:2:10") {
			t.Errorf("%s: a broken given file: %v", set.Name, err)
		}
	}
}

func TestWhatCountsOnTheCourseIsNotTakenForPublished(t *testing.T) {
	for text, isPublished := range map[string]bool{
		"fun f(x: int) ret r: int  r := x  end fun":                                  true,
		"fun f(x: int) ret r: int  r := true + x  end fun":                           true,
		"fun f(unused: int) ret r: int  r := 1  end fun":                             true,
		"fun f(x: nat) ret r: nat  r := true  end fun":                               false,
		"fun f(x: int) ret r: int  r = x  end fun":                                   false,
		"fun f() ret r: int  r := g()  end fun  fun g() ret r: int  r := 1  end fun": false,
	} {
		if file := source.New("x", text); DD().Recognizes(file) != isPublished || !Ayed().Recognizes(file) {
			t.Errorf("%s: dd should be %t", text, isPublished)
		}
	}
}

func FuzzAyed(f *testing.F) { ruletest.Fuzz(f, Ayed(), ayedCaseFiles) }
