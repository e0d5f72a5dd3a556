package eslai

// This file tests the translation into Lisp.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/ruletest"
)

// acceptedTrials passes over the programs that are rejected.
func acceptedTrials(t *testing.T, programs []string) []trial {
	t.Helper()
	var trials []trial
	for _, program := range programs {
		if d := ruletest.Check(t, ESLAI(), program); d.Verdict() == derive.Accepted {
			trials = append(trials, ofItsTypes(d))
		}
	}
	return trials
}

func TestTheLispOfTheExamplesAndCasesHasTheirTypes(t *testing.T) {
	var programs []string
	for _, example := range ESLAI().Examples {
		programs = append(programs, example.Text)
	}
	for _, c := range ruletest.Load(t, "../../testdata/cases/eslai/*.cases") {
		programs = append(programs, c.Text)
	}
	runTrials(t, acceptedTrials(t, programs))
}

func TestTheLispOfGeneratedProgramsHasTheirTypes(t *testing.T) {
	runTrials(t, acceptedTrials(t, ruletest.WellTyped(generate, 150)))
}

// The typed generator keeps to five types. Among random phrases, the few that are accepted mix
// functions and products in ways that it never does. None is recursive, so each returns.
func TestTheLispOfRandomPhrasesHasTheirTypes(t *testing.T) {
	const wanted, leastLength = 150, 45
	random, set := rand.New(rand.NewPCG(1988, 0)), ESLAI()
	var trials []trial
	for len(trials) < wanted {
		body := randomPhrase(random, 3)
		if len(body) < leastLength {
			continue
		}
		d, err := set.Check(source.New("case", "(defun main (t list) "+body+")\n(defun none () 0) (defun second (a b) b) (defun third (a b c) c)"))
		if err != nil {
			t.Fatal(err)
		}
		if d.Verdict() == derive.Accepted {
			trials = append(trials, ofItsTypes(d))
		}
	}
	runTrials(t, trials)
}

// randomPhrase puts a smaller phrase in place of each underscore of a shape.
func randomPhrase(random *rand.Rand, depth int) string {
	shapes := []string{"t", "list", "t", "list", "none", "second", "third", "0", "2.5", "'a'", "true", "nil", "(car nil)"}
	if depth > 0 && random.IntN(4) > 0 {
		shapes = []string{
			"(_)", "(_ _)", "(_ _)", "(_ _ _)", "(_ _ _ _)", "(third _)", "(third _ _)", "(if _ _ _)", "(if (atom t) _ _)",
			"(lambda () _)", "(lambda (t) _)", "(lambda (list t) _)", "(let ((t _)) _)", "(let ((t _) (list _)) _)",
			"(par _ _)", "(prim _)", "(seg _)", "(cons _ _)", "(car _)", "(cdr _)", "(null _)",
			"(+ _ _)", "(/ _ _)", "(less _ _)", "(eqchar _ _)", "(and _ _)", "(not _)",
		}
	}
	pieces := strings.Split(shapes[random.IntN(len(shapes))], "_")
	for i := range len(pieces) - 1 {
		pieces[i] += randomPhrase(random, depth-1)
	}
	return strings.Join(pieces, "")
}

func TestWhatTheLispComputes(t *testing.T) {
	const library = `
		(defun minus (a b) (- a b))
		(defun digits (a b c) (+ (* 100 a) (+ (* 10 b) c)))
		(defun on (f x) (f x))
		(defun on-two (f) (f 5 3))
		(defun force (f) (f))`
	var trials []trial
	for _, c := range []struct{ body, others, want string }{
		// Several parameters are one product.
		{body: "(on minus (par 5 3))", want: "2"},
		{body: "(on-two (lambda (p) (seg p)))", want: "3"},
		{body: "((lambda (f) (f 1 (par 2 3))) digits)", want: "123"},
		{body: "((lambda (f) (f 1 2 3)) (lambda (a rest) rest))", want: "#S(PAR :PRIM 2 :SEG 3)"},
		{body: "(let ((f minus)) (+ (f 9 1) (f (par 5 3))))", want: "10"},
		{body: "((if false minus (digits 1)) 2 3)", want: "123"},
		{body: "((car (cons minus nil)) 5 3)", want: "2"},
		// Partial application.
		{body: "(on (digits 1) (par 2 3))", want: "123"},
		{body: "((digits 1) (par 2 3))", want: "123"},
		{body: "(on (digits 1 2) 3)", want: "123"},
		{body: "(((lambda (a b) (- a b)) 5) 3)", want: "2"},
		{body: "(let ((f : ((number # number) > number) (lambda (a b) (- a b)))) ((f 5) 3))", want: "2"},
		{body: "(let ((f (minus (car nil)))) 1)", want: "car of the empty list"},
		// No parameters.
		{body: "(force seven)", others: "(defun seven () 7)", want: "7"},
		{body: "(force (lambda (unit) (on (lambda () 7) unit)))", want: "7"},
		{body: "((lambda () (let () 7)))", want: "7"},
		// Scope.
		{body: "(let ((a 1) (b 2)) (let ((a b) (b a)) (- a b)))", want: "1"},
		{body: "(let ((minus (lambda (a b) (minus b a)))) (minus 3 5))", want: "2"},
		{body: "(let ((x (car nil))) (par (+ x 1) (par (eqchar x 'a') (x))))", want: "car of the empty list"},
		{body: "(even 9)", others: "(defun even (n) (or (eqnum n 0) (odd (- n 1)))) (defun odd (n) (and (greater n 0) (even (- n 1))))", want: "NIL"},
		// Values.
		{body: "(cons (atom nil) (cons (atom false) (cons (atom minus) (cons (atom (par 1 2)) (cons (atom (cons 1 nil)) nil)))))", want: "(T T T NIL NIL)"},
		{body: "(let ((n 1)) (if (atom n) 0 (+ n 1)))", want: "0"},
		{body: "(null (cons false nil))", want: "NIL"},
		{body: "(and false (car nil))", want: "NIL"},
		{body: "(eqnum (+ 0.1 0.2) 0.30)", want: "T"},
		{body: "(cons (/ 1 3) (cons -0.05 (cons 010 (cons 2.0 (cons -0.0 nil)))))", want: "(1/3 -1/20 10 2 0)"},
		{body: "(/ 1 0)", want: "division by zero"},
		{body: "(+ 1 (car nil))", want: "car of the empty list"},
		{body: "(cdr nil)", want: "cdr of the empty list"},
		{body: `(cons ')' (cons ';' (cons '"' (cons '\\' (cons '\'' (cons '|' (cons '\n' (cons '\0' nil))))))))`, want: `(#\) #\; #\" #\\ #\' #\| #\Newline #\Nul)`},
		{body: "(or (eqchar 'a' 'A') (or (eqchar 'ª' 'a') (eqchar ' ' '\u00a0')))", want: "NIL"},
		{body: "(and (eqchar 'q\u0301' 'q\u0301') (not (eqchar 'q\u0301' 'q')))", want: "T"},
		// Names.
		{body: "(digits (Test) (TEST) (tEst))", others: "(defun Test () 1) (defun TEST () 2) (defun tEst () 3)", want: "123"},
		{body: "(let ((x 1) (X 2) (pi 3)) (digits x X pi))", want: "123"},
		{body: "(let ((t false) (T 1) (declare 1) (ignore 2) (funcall minus)) (if t false (or (eqnum (funcall T 1) 7) true)))", want: "COMMON-LISP:T"},
		{body: "(let ((_1 1) (_ 2) (e1? 3)) (digits _1 _ e1?))", want: "123"},
		{body: "(let ((año 1) (AÑO 2) (\ufdfa 3) (ı 4) (i 5)) (+ (digits año AÑO \ufdfa) (- ı i)))", want: "122"},
		{
			body:   "(on (digits (partial)) (par (apply (divide 4 (tupled))) (car (error))))",
			others: "(defun partial () 1) (defun tupled () 2) (defun divide (a b) (/ a b)) (defun apply (list) list) (defun error () (cons 3 nil))",
			want:   "123",
		},
	} {
		d := ruletest.Check(t, ESLAI(), "(defun test () "+c.body+")\n"+c.others+library)
		trials = append(trials, trial{d, fmt.Sprintf("(expect %q)", c.want)})
	}
	runTrials(t, trials)
}

func TestEveryNameOfCommonLispCanBeAFunctionAndAParameter(t *testing.T) {
	const script = `(do-external-symbols (symbol :common-lisp) (write-line (string-downcase symbol)))`
	names := slices.DeleteFunc(strings.Fields(sbcl(t, t.TempDir(), script)), func(name string) bool {
		isName := regexp.MustCompile(`^[a-z][a-z0-9-]*$`).MatchString(name)
		return !isName || ruletest.Check(t, ESLAI(), "(defun "+name+" () 1)").Verdict() != derive.Accepted
	})
	// This one needs every helper, and every symbol that a translation writes.
	program := `(defun test () (let ((unused (lambda (f) (let ((x (car nil))) (par (f (cdr x) '\0') (eqchar x 'q` + "\u0301" + `'))))))
		(if (and true (atom 1)) ((lambda (f) (f 4 2)) ((lambda (a b c) (/ (identity b) c)) 0)) 0)))`
	for _, name := range names {
		program += fmt.Sprintf("\n(defun %s (%[1]s) %[1]s)", name)
	}
	runTrials(t, []trial{{ruletest.Check(t, ESLAI(), program), `(expect "2")`}})
}

func TestAGivenFunctionKeepsCallingTheOneThatALaterFileHides(t *testing.T) {
	set := ESLAI()
	for _, text := range []string{"(defun base () 1)", "type @n = number", "(defun next () (+ (base) 1)) : @n", "(defun base () true)"} {
		var err error
		if set, err = set.With(source.New("given", text)); err != nil {
			t.Fatal(err)
		}
	}
	d := ruletest.Check(t, set, "(defun test () (par (base) (next)))")
	runTrials(t, []trial{{d, `(expect "#S(PAR :PRIM T :SEG 2)")`}})
}

func TestAFunctionThatIsOnlyAssumedHasNoLisp(t *testing.T) {
	required, err := ESLAI().Require(source.New("signature", "next : (number > number)"))
	if err != nil {
		t.Fatal(err)
	}
	d := ruletest.Check(t, required.Assumed, "(defun test () (next 1))")
	if _, err := d.RuleSet.Lisp(d); err == nil || !strings.Contains(err.Error(), "`next` is only assumed") {
		t.Errorf("got %v", err)
	}
}

func TestAFileNameStaysInItsComment(t *testing.T) {
	d, err := ESLAI().Check(source.New("a\n(print 1)\r|#\".eslai", "(defun test () 7)"))
	if err != nil {
		t.Fatal(err)
	}
	text, err := d.RuleSet.Lisp(d)
	if err != nil {
		t.Fatal(err)
	}
	if got := sbcl(t, t.TempDir(), text+"(cl:princ (test))"); got != "7" {
		t.Errorf("it prints %q", got)
	}
}

func TestTheLispOfADeepProgramIsLinearInIt(t *testing.T) {
	const depth = 3000
	program := "(defun f (a) " + strings.Repeat("(let ((a a)) ", depth) + "a" + strings.Repeat(")", depth+1)
	d, err := ESLAI().Check(source.New("case", program))
	if err != nil {
		t.Fatal(err)
	}
	if text, err := d.RuleSet.Lisp(d); err != nil || len(text) > 20*len(program) {
		t.Errorf("%d bytes give %d (%v)", len(program), len(text), err)
	}
}
