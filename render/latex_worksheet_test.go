package render_test

import (
	"regexp"
	"slices"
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

// asText drops the markup from a worksheet, and leaves □ for a box.
func asText(latex string) string {
	markup := regexp.MustCompile(`\\derivo\w+|[{}$]`)
	return markup.ReplaceAllString(strings.ReplaceAll(latex, `\derivoTypeBlank`, "□"), "")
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
			lines, boxes, named := strings.Count(sheet, `\derivoRuleBlank`), strings.Count(sheet, `\derivoTypeBlank`), countLabels(sheet, d.RuleSet)
			isRight := map[homework.Blank]bool{
				homework.BlankRules: lines == len(steps) && named == 0 && (boxes == 0 || d.Root.Status != derive.Holds),
				homework.BlankTypes: lines == standIns && boxes >= len(typed),
				homework.BlankSteps: lines == 1 && boxes == 0 && named == 0 && strings.Contains(sheet, `\derivoRoom`),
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
		{"p.cc", "int f() { @ < @; return 1; }", "77", "7.5"},
		{"p.nl", "start: def f() : boolean { return @ < @; }", "77", "7.5"},
	} {
		var sheets []string
		for _, literal := range []string{test.one, test.other} {
			d := check(t, test.name, strings.ReplaceAll(test.text, "@", literal))
			sheet := asText(latexRule.ReplaceAllString(worksheet(t, homework.BlankTypes, d, derive.Selection{}), ""))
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
		{"twice.eopl", homework.BlankTypes, source.Position{}, `twice : □;x : int;n : int;: int` + "\n", "* int"},
		{"twice.eopl", homework.BlankTypes, source.Position{Line: 2, Column: 4}, `(int \rightarrow int) * int \rightarrow int`, "T-Let"},
		{"pairs.eslai", homework.BlankTypes, source.Position{}, "gen(double : □) = □;double : □;n : □", `number;boolean;\forall`},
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

var latexRule = regexp.MustCompile(`\\derivoRule\{([A-Z]\w*-\w+)\}`)
