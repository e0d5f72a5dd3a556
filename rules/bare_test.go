package rules_test

import (
	"io"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules"
	"derivo/rules/internal/ruletest"
)

// A barePhrase has the rule at its root, and then its type, or "✗" and the place and rule of each error.
type barePhrase struct{ context, text, want string }

var barePhrases = map[string][]barePhrase{
	"dd": {
		{"x : int", "x / 2.0", "TC-Arith real"},
		{"", "1 < 2", "TC-Ord bool"},
		{"x, y : int", "x := y", "B-Assign"},
		{"x : int, unused : bool", "x := x + 1\nx := 2", "B-Seq"},
		{"x : int", "var y : int\ny := x\nx := y", "B-Block"},
		{"fun f(n : int) ret r : int, x : int", "var y : int; x := f(y)", "B-Block ✗ 1:5 B-PhiLocals"},
		{"", "var y : int", "B-Var"},
		{"a : array[1..n, 1..2] of real, n : int", "a[n, 1]", "TC-Index real"},
		{"a : array[int ↦ 1..n] of T", "a[n]", "TC-Index T"},
		{"proc p(in/out x : int, in y : real), var z : int", "p(z, z)\np(z, 1.0)", "B-Seq"},
		{"fun half(x : int) ret r : real, x : int, ret r : real", "r := half(x)", "B-Assign"},
		{"(tuple cell of T = item : T, next : pointer cell of T), syn list of T = pointer cell of T, T, in/out l : list of T", "l->item", "TC-Field T"},
		{"enum day = mon, tue, d : day", "d == tue", "TC-Eq bool"},
		{"type day = enumerate mon tue end enumerate, d : day", "d", "TC-Var day"},
		{"x : int", "x := 1\nx := 2.5", "B-Seq ✗ 2:6 B-Assign"},
		{"x : int", "x +", "syntax ✗ 1:4 syntax"},
		{"", "fun f() ret r : int r := 1 end fun", "syntax ✗ 1:1 syntax"},
	},
	"ayed": {
		{"n : nat", "n + 1", "TC-Arith nat"},
		{"l : list of int", "head(l)", "TC-Call int"},
		{"a : array[1..n] of T, i : int", "swap(a, i, n)", "B-Call"},
		{"fun length(x : int) ret r : bool", "length(1)", "TC-Call bool"},
		{"x : int, y : int", "var t : int\nt := x\nx := y\ny := t", "B-Block"},
		{"x : nat", "x := y", "B-Assign ✗ 1:6 TC-Var"},
	},
	"cpp": {
		{"", "1 + 2", "E-Add int"},
		{"x : int, double f(int, bool);", "f(x, true)", "E-Call double"},
		{"f ↦ ([int], bool), g |-> ([], int); int x", "f(g() + x)", "E-Call bool"},
		{"x : int, •, x : bool", "x", "E-Var bool"},
		{"x : int", "x++;", "S-Exp"},
		{"x : int", "int y = x;\nwhile (y > 0) y--;\nreturn y;", "S-Init"},
		{"x : int", "x = 1;\nx = 2;\nx = true;", "S-Exp ✗ 3:5 E-Assign"},
		{"return : bool", "return 1;", "S-Return ✗ 1:8 S-Return"},
		{"", "return 1; return;", "S-Return ✗ 1:11 S-ReturnVoid"},
		{"", "int f() { return 1; }", "syntax ✗ 1:1 syntax"},
	},
	"cmm": {
		{"x : double", "x + readInt()", "E-Add double"},
		{"return : double", "printInt(1); return 1;", "S-Exp"},
	},
	"newlang": {
		{"x : integer", "x + 2.0", "E-Binary float"},
		{"x : integer", "x << 1", "S-Assign"},
		{"def f(integer a, b | out float c) : boolean, y : float", "f(1, 2, y)", "E-Call boolean"},
		{"f ↦ integer × out float → void, g : () -> char, float y", "f(1, y); (g()) -->;", "S-Body"},
		{"f : (integer * integer -> string)", "f(1, 2)", "E-Call string"},
		{"x : integer", "integer y << x;\nreturn y;", "S-Body"},
		{"funReturnType ↦ boolean", "return 1;", "S-Return ✗ 1:8 S-Return"},
		{"x : integer", "x << 1;\nif x then { x << 2; }", "S-Body ✗ 2:4 S-If"},
	},
	"eslai": {
		{"f : (number > boolean), x : number", "(f x)", "T-App boolean"},
		{"", "(lambda (x) x)", "T-Lambda ($a > $a)"},
		{"id : ($a > $a)", "(par (id 1) (id true))", "T-Prim (number # boolean)"},
		{"pick : ∀$a $b. $a # list $b > $b, e : forall $a. list $a", "(not (pick 1 e))", "T-Prim boolean"},
		{"f : $a > $b, x : $a", "(let ((g (lambda (y) (f x)))) (par (g 1) nil))", "T-Let ($b # (list $c))"},
		{"@text = (list char), s : @text", "(car s)", "T-Prim char"},
		{"x : $1", "(lambda (y : $q) x)", "T-Lambda ($2 > $1)"},
		{"x : number", "(not x)", "T-Prim ✗ 1:6 T-Prim"},
		{"", "(+ 1", "syntax ✗ 1:1 syntax"},
	},
	"eopl": {
		{"f : (int -> int), x : int", "(f (f x))", "T-App int"},
		{"f : int * (int -> int) -> bool, (int -> int) g", "(f 1 g)", "T-App bool"},
		{"x : tvar1", "proc (? y) x", "T-Proc (tvar2 -> tvar1)"},
		{"x : ?", "add1(x)", "T-PrimApp int"},
		{"x : bool", "add1(x)", "T-PrimApp ✗ 1:6 T-PrimApp"},
	},
	"stlc": {
		{"x : Nat, f : Nat -> Bool", "f x", "T-App Bool"},
		{"", "0", "T-Zero Nat"},
		{"r : {a:Nat, b:Bool}", "|- r.b : Bool", "T-Proj Bool"},
		{"x:Bool", "succ x", "T-Succ ✗ 1:6 T-Succ"},
	},
	"sub":     {{"f : Top -> Nat", "f true", "TA-App Nat"}},
	"systemf": {{"X, x : X", "lambda y:X. x", "T-Abs X → X"}},
	"miniml":  {{"id : forall 'a. 'a -> 'a", "id 1", "T-App int"}},
	"while":   {{"x |-> 3", "x + 1", "A-Plus 4"}, {"x |-> 3", "x := x + 1", "C-Assign x |-> 4"}},
	"logic":   {{`p /\ q`, "q", "∧E2"}},
}

func inContext(t *testing.T, language, context string) (*derive.RuleSet, error) {
	t.Helper()
	set, err := rules.BuiltIn().Lookup(language)
	if err != nil {
		t.Fatal(err)
	}
	return set.InContext(source.New("context", context))
}

func TestBarePhrases(t *testing.T) {
	for _, language := range rules.BuiltIn() {
		t.Run(language.Name, func(t *testing.T) {
			if barePhrases[language.Name] == nil {
				t.Error("it has no cases")
			}
			for _, c := range barePhrases[language.Name] {
				set, err := inContext(t, language.Name, c.context)
				if err != nil {
					t.Errorf("%s: %v", c.context, err)
					continue
				}
				d := ruletest.Check(t, set, c.text)
				if got := outcomeOf(d); got != c.want {
					t.Errorf("%s ⊢ %s gives %q, want %q", c.context, c.text, got, c.want)
				}
				if d.Verdict() != derive.Malformed {
					solutionEarnsAll(t, d)
				}
			}
		})
	}
}

func outcomeOf(d *derive.Derivation) string {
	words := []string{d.Root.Rule.Name}
	if typings := d.Typings(); typings != nil {
		words = append(words, typings[0].Type.String())
	} else if d.Result() != "" {
		words = append(words, d.Result())
	}
	for _, e := range d.Root.Errors() {
		words = append(words, "✗", e.Found.Span.Position().String(), e.Blamed().Name)
	}
	return strings.Join(words, " ")
}

func solutionEarnsAll(t *testing.T, d *derive.Derivation) {
	t.Helper()
	exercise, err := homework.New(d, derive.Selection{})
	if err != nil {
		t.Fatal(err)
	}
	var solution strings.Builder
	if err := exercise.Write(&solution, homework.NoBlank, derive.English); err != nil {
		t.Fatal(err)
	}
	if marking := exercise.Mark(source.New("answer.steps", solution.String())); marking.Earned != marking.Possible || marking.Possible == 0 {
		t.Errorf("the solution earns %d of %d:\n%s", marking.Earned, marking.Possible, solution.String())
	}
}

// A context or a phrase that is cut short anywhere is refused, or has a true tree that can be shown.
func TestUnfinishedBarePhrases(t *testing.T) {
	for language, cases := range barePhrases {
		for _, c := range cases {
			for end := range c.context {
				if set, err := inContext(t, language, c.context[:end]); err == nil {
					show(t, ruletest.Check(t, set, c.text))
				}
			}
			set, err := inContext(t, language, c.context)
			if err != nil {
				t.Fatal(err)
			}
			for cut := range c.text {
				show(t, ruletest.Check(t, set, c.text[:cut]))
				show(t, ruletest.Check(t, set, c.text[cut:]))
			}
		}
	}
}

func show(t *testing.T, d *derive.Derivation) {
	t.Helper()
	if err := (render.Text{}).Tree(io.Discard, d, derive.Selection{}.Of(d.Root)); err != nil {
		t.Fatal(err)
	}
}

func TestMistakesInContexts(t *testing.T) {
	for _, c := range []struct{ language, context, want string }{
		{"dd", "x : int, y : list", "column 14: the dd rules have no type `list`"},
		{"dd", "x : int, x : bool", "column 10: `x` has two entries"},
		{"dd", "a : array[5..1] of int", "column 11"},
		{"dd", "fun f(x : itn) ret r : int", "there is no type `itn`"},
		{"ayed", "x : int y : int", "expected `,` or the end of the context, but found `y`"},
		{"cpp", "x : void", "void"},
		{"cpp", "x : float", "`float`"},
		{"cpp", "int f(void x)", "a parameter cannot be void"},
		{"cpp", "x : int,\nint x", "at 2:5: `x` has two entries"},
		{"cmm", "s : string", "string"},
		{"newlang", "x : int", "NewLang writes `integer` here"},
		{"newlang", "f : integer * float", "expected `->`"},
		{"eslai", "s : @text", "declares `@text`"},
		{"eopl", "x", "expected `:` and a type after `x`"},
		{"eopl", "x : int,", "expected an entry after `,`"},
		{"stlc", "x : Nat ->", "column 11: expected a type"},
		{"stlc", "x : ?", "`?`"},
	} {
		if _, err := inContext(t, c.language, c.context); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %q gives %v, want %q", c.language, c.context, err, c.want)
		}
	}
}
