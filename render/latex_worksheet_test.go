package render_test

import (
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/layout"
)

var blanks = []homework.Blank{homework.BlankRules, homework.BlankTypes, homework.BlankSteps}

// worksheet returns what follows the macros of a fragment.
func worksheet(t *testing.T, blank homework.Blank, d *derive.Derivation, selection derive.Selection) string {
	t.Helper()
	_, body, _ := strings.Cut(export(t, render.LaTeX{Blank: blank, Fragment: true}.Derivation, d, selection), "\n\\derivoStudent")
	return body
}

var answerLine = regexp.MustCompile(`.*\\derivoAnswerLine.*`)

// asText drops the markup from a worksheet, and leaves □ for a box.
func asText(latex string) string {
	latex = answerLine.ReplaceAllString(latex, "")
	latex = regexp.MustCompile(`(\\derivoBlankNumber\{\d+\})?\\derivoTypeBlank|\\derivoBlankNumber\{\d+\}`).ReplaceAllString(latex, "□")
	return regexp.MustCompile(`\\derivo\w+|\\/|[{}$]`).ReplaceAllString(strings.ReplaceAll(latex, `\ `, "~"), "")
}

func TestWorksheetsCompileAndFit(t *testing.T) {
	for i, set := range registry(t) {
		for j, blank := range blanks {
			proofs := proofPackages[(i+j)%len(proofPackages)]
			t.Run(set.Name+"/"+proofs.String(), func(t *testing.T) {
				t.Parallel()
				sheet := render.LaTeX{Blank: blank, Package: proofs, Locale: derive.Locale(i % 2)}
				fragment, fragments := sheet, ""
				fragment.Fragment = true
				for _, example := range set.Examples[1:] {
					fragments += export(t, fragment.Derivation, check(t, example.Name, example.Text), derive.Selection{})
				}
				document := export(t, sheet.Derivation, check(t, set.Examples[0].Name, set.Examples[0].Text), derive.Selection{})
				text := readBack(t, compile(t, strings.TrimSuffix(document, "\\end{document}\n")+fragments+`\end{document}`))
				if count := strings.Count(text, []string{"Name:", "Nombre:"}[i%2]); count != len(set.Examples) {
					t.Errorf("%d worksheets ask for a name %d times", len(set.Examples), count)
				}
			})
		}
	}
}

func TestHardWorksheetsKeepAGivenWidth(t *testing.T) {
	all := programs(t)
	for i, name := range []string{"premises.dd", "branches.eopl", "a&b_$#%.dd", "long-name.dd", "pairs.eslai", "half-typed.dd"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sheet := render.LaTeX{Blank: blanks[i%2], Package: proofPackages[i%3], PageWidth: render.MinPageWidth}
			compile(t, export(t, sheet.Derivation, all[name], derive.Selection{}))
		})
	}
}

func TestWorksheetsHaveABlankForEachAnswerAndNoMarks(t *testing.T) {
	for name, d := range programs(t) {
		steps := slices.DeleteFunc(slices.Collect(d.Root.All()), func(n *derive.Node) bool { return n.Conclusion.IsEquation() })
		typed := slices.DeleteFunc(slices.Clone(steps[1:]), func(n *derive.Node) bool { return !layout.ShowsType(n) })
		standIns := len(slices.DeleteFunc(slices.Clone(steps), func(n *derive.Node) bool { return !n.Rule.IsStandIn() || n.Rule == derive.Unread }))
		for _, blank := range blanks {
			sheet := worksheet(t, blank, d, derive.Selection{})
			lines, boxes, named := strings.Count(sheet, `\derivoRuleBlank`), strings.Count(sheet, `\derivoTypeBlank`)+strings.Count(sheet, `\derivoAnswerLine`), countLabels(sheet, d.RuleSet)
			isRight := map[homework.Blank]bool{
				homework.BlankRules: lines == len(steps) && named == 0 && (boxes == 0 || d.Root.Status != derive.Holds),
				homework.BlankTypes: lines == standIns && boxes >= len(typed),
				homework.BlankSteps: lines == 1 && named == 0 && strings.Contains(sheet, `\derivoRoom`),
			}
			if !isRight[blank] {
				t.Errorf("%s with blank %d has %d lines, %d boxes and %d names, for %d steps with %d types", name, blank, lines, boxes, named, len(steps), len(typed))
			}
			if leak := regexp.MustCompile(`FailMark|derivoAlert|derivoUnmet|dashed|\\doteq|(?m)(^|[^\\])%.`).FindString(sheet); leak != "" {
				t.Errorf("%s with blank %d has %s", name, blank, leak)
			}
			if strings.Contains(sheet, "where the proof breaks") != (d.Root.Status != derive.Holds) {
				t.Errorf("%s with blank %d has the wrong task", name, blank)
			}
		}
	}
}

// Two programs that differ only in a literal, and so in their types and in what fails, must get one worksheet.
func TestWorksheetsDoNotDependOnTheAnswers(t *testing.T) {
	for _, test := range []struct{ name, text, one, other string }{
		{"p.eopl", "let y = @ in let f = proc (? x) y in let z = (f y) in 0", "77", "true"},
		{"p.eslai", "(defun f (n) (let ((y (par @ n))) (lambda (x) y)))", "77", "true"},
		{"p.eopl", "let y = @ in +(zero?(y), 1)", "77", "true"},
		{"p.dd", "fun f() ret r: int\nfor i := @ to @ do r := i od r := false end fun", "77", "'c'"},
		{"p.cc", "int f() { @ < @; return 1; }", "777", "7.5"},
		{"p.nl", "start: def f() : boolean { return @ < @; }", "777", "7.5"},
	} {
		var sheets []string
		for _, literal := range []string{test.one, test.other} {
			d := check(t, test.name, strings.ReplaceAll(test.text, "@", literal))
			// The page is so wide that no tree is cut, since a cut also depends on the width of the literal.
			wide := render.LaTeX{Blank: homework.BlankTypes, Fragment: true, PageWidth: render.MaxPageWidth}
			_, body, _ := strings.Cut(export(t, wide.Derivation, d, derive.Selection{}), "\n\\derivoStudent")
			sheet := asText(latexRule.ReplaceAllString(body, ""))
			if types := regexp.MustCompile(`(?m)(:|\\mapsto) \(*(number|bool|char|double|float|integer)\b`).FindString(sheet); types != "" {
				t.Errorf("%s shows %s:\n%s", d.File.Text(), types, sheet)
			}
			sheets = append(sheets, strings.Join(regexp.MustCompile(`□|\bint\b|\?|\\Gamma|\\pi`).FindAllString(sheet, -1), " "))
		}
		if sheets[0] != sheets[1] {
			t.Errorf("%s gets\n%s\nand\n%s", test.text, sheets[0], sheets[1])
		}
	}
}

func TestWhatAWorksheetShows(t *testing.T) {
	all := programs(t)
	for _, test := range []struct {
		name         string
		blank        homework.Blank
		at           source.Position
		shows, lacks string // separated by semicolons
	}{
		{"twice.eopl", homework.BlankTypes, source.Position{}, `twice : □;x : int;n : int`, "* int;) : int"},
		{"twice.eopl", homework.BlankTypes, source.Position{Line: 2, Column: 4}, `(int \rightarrow int) * int \rightarrow int`, "T-Let"},
		{"pairs.eslai", homework.BlankTypes, source.Position{}, "gen(double : □) = □;double : □;n : □", `: number;> number;boolean;\forall`},
		{"mean.dd", homework.BlankTypes, source.Position{}, "var sum : real;i : □;fun mean(a : □) ret r : int", `\mapsto;AV;enumerable;holds`},
		{"mean.dd", homework.BlankRules, source.Position{Line: 7}, "sum / n : real;r : int", "sum / n : int;□"},
		{"branches.eopl", homework.BlankRules, source.Position{}, "a type in each box;in (sign;else false : □", "false : ?;false : int"},
		{"area.nl", homework.BlankRules, source.Position{}, "base : integer", "Op;compatibility;(24)"},
		{"pairs.eslai", homework.BlankSteps, source.Position{}, "(defun~pairs~(n)", "generalises"},
		{"square.cc", homework.BlankRules, source.Position{}, "int square(int", "signature"},
		{"list.dd", homework.BlankTypes, source.Position{}, `□ \sim □;syn list of T = pointer cell of T;var head : list of T`, "fields"},
		{"list.dd", homework.BlankSteps, source.Position{Line: 12}, "alloc(head);proc~prepend;var head : list of T;syn list of T", "head : pointer;U-Conv;linked"},
	} {
		sheet := asText(worksheet(t, test.blank, all[test.name], derive.Selection{At: test.at})) + "\n"
		for text := range strings.SplitSeq(test.shows, ";") {
			if !strings.Contains(sheet, text) {
				t.Errorf("%s with blank %d lacks %q:\n%s", test.name, test.blank, text, sheet)
			}
		}
		for text := range strings.SplitSeq(test.lacks, ";") {
			if strings.Contains(sheet, text) {
				t.Errorf("%s with blank %d has %q", test.name, test.blank, text)
			}
		}
	}
}

func TestAGoalInALargeContextKeepsTheDeclarationsThatItNeeds(t *testing.T) {
	d := check(t, "f.dd", "type point = tuple x: int end tuple\ntype place = point\ntype other = int\n"+
		"fun f(p: place, a, b, c, d, e, g: int) ret r: int\nr := p.x\nend fun")
	sheet := asText(worksheet(t, homework.BlankSteps, d, derive.Selection{At: source.Position{Line: 5}}))
	if !strings.Contains(sheet, "tuple point") || strings.Contains(sheet, "syn other") {
		t.Errorf("got\n%s", sheet)
	}
}

func sheetAndKey(t *testing.T, latex render.LaTeX, tasks ...render.Task) (sheet, key string) {
	t.Helper()
	write := func(isKey bool) string {
		return written(t, func(w io.Writer) error {
			return latex.Worksheet(w, render.Worksheet{Title: "Sheet", Tasks: tasks, IsKey: isKey})
		})
	}
	return write(false), write(true)
}

func taskOn(d *derive.Derivation, blank homework.Blank) render.Task {
	return render.Task{Derivation: d, View: derive.Selection{}.Of(d.Root), Blank: blank}
}

func TestAKeyIsItsSheetFilledIn(t *testing.T) {
	all := programs(t)
	for _, proofs := range proofPackages {
		t.Run(proofs.String(), func(t *testing.T) {
			t.Parallel()
			sheet, key := sheetAndKey(t, render.LaTeX{Package: proofs}, taskOn(all["half.dd"], homework.BlankRules), taskOn(all["argument.stlc"], homework.BlankTypes),
				taskOn(all["twice.eopl"], homework.BlankTypes), taskOn(all["exchange.while"], homework.BlankTypes))
			sheetDir, keyDir := compile(t, sheet), compile(t, key)
			empty, filled := pagesOfWords(t, sheetDir), pagesOfWords(t, keyDir)
			if len(empty) != len(filled) {
				t.Fatalf("the sheet has %d pages, and its key %d", len(empty), len(filled))
			}
			for i := range empty {
				for _, word := range empty[i] {
					if isText := regexp.MustCompile(`^(Exercise|where|T-\w+|C-\w+)$`).MatchString(word.text); isText && !word.isAmong(filled[i]) {
						t.Errorf("%q has moved on page %d", word.text, i+1)
					}
				}
			}
			for _, answer := range []string{"TC-Arith", "Nat → Nat", "found Bool, but Nat", "(int → int) ∗ int → int"} {
				if has := func(dir string) bool { return strings.Contains(readBack(t, dir), answer) }; has(sheetDir) || !has(keyDir) {
					t.Errorf("%s is on the sheet: %t, and in the key: %t", answer, has(sheetDir), has(keyDir))
				}
			}
		})
	}
}

func TestEveryKeyCompilesAndFits(t *testing.T) {
	for i, set := range registry(t) {
		t.Run(set.Name, func(t *testing.T) {
			t.Parallel()
			var tasks []render.Task
			for j, example := range set.Examples {
				tasks = append(tasks, taskOn(check(t, example.Name, example.Text), blanks[j%len(blanks)]))
			}
			_, key := sheetAndKey(t, render.LaTeX{Package: proofPackages[i%len(proofPackages)]}, tasks...)
			compile(t, key)
		})
	}
}

func TestABlankHasRoomForTheLongestAnswer(t *testing.T) {
	width := func(program string) float64 {
		sheet, _ := sheetAndKey(t, render.LaTeX{}, taskOn(check(t, "p.stlc", program), homework.BlankTypes))
		ems, _ := strconv.ParseFloat(regexp.MustCompile(`def\\derivoTypeWidth\{([\d.]+)em`).FindStringSubmatch(sheet)[1], 64)
		return ems
	}
	nat, unit, long := width("succ 0"), width("(lambda x:Unit. x) unit as Unit"), width("lambda f:Nat -> Nat -> Bool. f")
	if nat != width("iszero 0") || unit < 0.8*float64(len("Unit > Unit")) || long < 0.8*float64(len("(Nat > Nat > Bool) > Nat > Nat > Bool")) {
		t.Errorf("the blanks are %v, %v and %v em wide", nat, unit, long)
	}
}

func TestWhatIsWorkedOutIsAskedOnceAndNeverPrinted(t *testing.T) {
	for _, test := range []struct {
		name, program, lacks string
		blank                homework.Blank
		asked                int
	}{
		{"p.stlc", "iszero 0", "Bool", homework.BlankSteps, 1},
		{"p.stlc", "|- iszero 0 : Bool", "□", homework.BlankSteps, 0},
		{"p.stlc", "let n = 0 in if iszero n then n else n", "Nat", homework.BlankTypes, 8}, // and the entry of n, in five contexts
		{"p.stlc", "iszero (pred (pred 0)) -->* ?", "true", homework.BlankTypes, 7},
		{"p.sub", "(lambda x:Top. x) 0", "Nat", homework.BlankTypes, 6},
		{"p.while", "x := 3 + 4; y := x", "7", homework.BlankTypes, 7},
		{"p.miniml", "let i = fun x -> x in i 1", "forall", homework.BlankTypes, 8},
	} {
		sheet := worksheet(t, test.blank, check(t, test.name, test.program), derive.Selection{})
		asked := strings.Count(sheet, `\derivoTypeBlank`) + strings.Count(sheet, `\derivoAnswerLine`)
		_, trees, _ := strings.Cut(sheet, `\derivoFigure`)
		if trees = regexp.MustCompile(`[\d.]+em`).ReplaceAllString(trees, ""); asked != test.asked || strings.Contains(asText(trees), test.lacks) {
			t.Errorf("%s asks for %d answers, and should ask for %d and lack %s:\n%s", test.program, asked, test.asked, test.lacks, asText(sheet))
		}
	}
}

var latexRule = regexp.MustCompile(`\\derivoRule\{([A-Z]\w*-\w+)\}`)
