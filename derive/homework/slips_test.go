package homework_test

// These tests change the solution of every built-in example, line by line.

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/rules"
)

type task struct {
	*homework.Exercise
	derivation *derive.Derivation
}

// ruleSet takes a language, or the path of a rules file under testdata.
func ruleSet(t testing.TB, name string) *derive.RuleSet {
	t.Helper()
	if set, err := rules.Lookup(name); err == nil {
		return set
	}
	text, err := os.ReadFile("../../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	registry, _, err := rules.BuiltIn().WithFile(source.New(name, string(text)), nil)
	if err != nil {
		t.Fatal(err)
	}
	return registry[0]
}

func newTask(t testing.TB, language, program string, selection derive.Selection) task {
	t.Helper()
	d, err := ruleSet(t, language).Check(source.New("program", program))
	if err != nil {
		t.Fatal(err)
	}
	exercise, err := homework.New(d, selection)
	if err != nil {
		t.Fatal(err)
	}
	return task{exercise, d}
}

func (k task) text(t testing.TB, blank homework.Blank) string {
	t.Helper()
	var text strings.Builder
	if err := k.Write(&text, blank, derive.English); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func (k task) mark(answer string) *homework.Marking {
	return k.Mark(source.New("answer.steps", answer))
}

func account(m *homework.Marking) string {
	var text strings.Builder
	for _, step := range m.Steps {
		if step.Outcome != homework.Right {
			text.WriteString("\n" + step.Span.Text() + "\n    " + string(step.Outcome) + ": " + step.Reason.Error())
		}
	}
	for _, remark := range m.Remarks {
		text.WriteString("\n" + remark.Error())
	}
	return text.String()
}

func (k task) costs(t *testing.T, lost int, what, answer string) {
	t.Helper()
	if m := k.mark(answer); m.Earned != m.Possible-lost {
		t.Errorf("%s earns %d of %d, and should lose %d:%s", what, m.Earned, m.Possible, lost, account(m))
	}
}

func eachExample(t *testing.T, test func(*testing.T, task)) {
	for _, set := range rules.All() {
		for _, example := range set.Examples {
			t.Run(example.Name, func(t *testing.T) {
				t.Parallel()
				test(t, newTask(t, set.Name, example.Text, derive.Selection{}))
			})
		}
	}
}

var stepLine = regexp.MustCompile(`^( *)(then )?(.*)  by (\S+)( fails)?$`)

// eachSlip changes one step at a time, of at most a few dozen that are spread over the answer.
func (k task) eachSlip(t *testing.T, change func(parts []string) (line string, applies bool)) {
	t.Helper()
	lines := strings.Split(k.text(t, homework.NoBlank), "\n")
	for i := 0; i < len(lines); i += 1 + len(lines)/40 {
		if parts := stepLine.FindStringSubmatch(lines[i]); parts != nil {
			if line, applies := change(parts); applies {
				k.costs(t, 1, line, strings.Join(slices.Replace(slices.Clone(lines), i, i+1, line), "\n"))
			}
		}
	}
}

func TestAWrongRuleCostsOneStep(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		other := k.derivation.Root.Rule.Name
		for _, name := range []string{"?", "T-Nonsense", other} {
			k.eachSlip(t, func(parts []string) (string, bool) {
				return parts[1] + parts[2] + parts[3] + "  by " + name + parts[5], parts[4] != name
			})
		}
	})
}

var typeAtEnd = regexp.MustCompile(` : (int|integer|number|real|float|double|bool|boolean)$`)

func TestAWrongTypeCostsOneStep(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		other := map[string]string{"dd": "char", "ayed": "char", "cpp": "string", "cmm": "void", "eslai": "char", "eopl": "(int -> int)", "newlang": "char"}[k.derivation.RuleSet.Name]
		for _, typ := range []string{"?", "itn )", other} {
			k.eachSlip(t, func(parts []string) (string, bool) {
				isTyped := typeAtEnd.MatchString(parts[3]) && parts[1] != "" && parts[5] == "" && !strings.Contains(parts[3], "var ") && !strings.Contains(parts[3], "ret ")
				return parts[1] + parts[2] + typeAtEnd.ReplaceAllString(parts[3], " : "+typ) + "  by " + parts[4], isTyped && !isUnderAFailure(k, parts)
			})
		}
	})
}

// In a rejected program, a step that rests on the failure may have any type.
func isUnderAFailure(k task, parts []string) bool {
	for n := range k.derivation.Root.All() {
		if n.Status == derive.Blocked && n.Rule.Name == parts[4] {
			return true
		}
	}
	return false
}

func TestAMiscopiedPhraseCostsOneStep(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		k.eachSlip(t, func(parts []string) (string, bool) {
			return strings.Replace(parts[0], "|- ", "|- oops ", 1), parts[1] != "" && strings.Contains(parts[0], "|- ")
		})
	})
}

func TestAStepLeftOutCostsOneStep(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		k.eachSlip(t, func(parts []string) (string, bool) {
			rule := k.derivation.RuleSet.Rule(parts[4])
			return "", parts[1] != "" && len(rule.Premises) == 0 && parts[2] == ""
		})
	})
}

func TestSpellingDoesNotMatter(t *testing.T) {
	variable := regexp.MustCompile(`(?:\$|tvar)(\d+)`)
	eachExample(t, func(t *testing.T, k task) {
		solution := k.text(t, homework.NoBlank)
		for what, answer := range map[string]string{
			"Unicode":        strings.NewReplacer("|- ", "⊢ ", "|-_", "⊢_", "-|", "⊣", "->", "→", "Gamma", "Γ", "Sigma", "Σ", "...", "…", "forall ", "∀", " ~ ", " ∼ ").Replace(solution),
			"tight":          strings.NewReplacer(" : ", ":", " |- ", "|-", ", ", ",", " := ", ":=").Replace(solution),
			"loose":          strings.NewReplacer("(", " ( ", ")", " ) ", ",", " ,", " : ", "\t:\u00a0 ").Replace(solution),
			"tabs and CRLF":  strings.NewReplacer("  ", "\t", "\n", "\r\n").Replace(solution),
			"comments":       regexp.MustCompile(`(?m)(  by .*)$`).ReplaceAllString(solution, "$1 # by chance\n// |- no step"),
			"other variable": variable.ReplaceAllString(solution, "'t$1"),
		} {
			k.costs(t, 0, what, answer)
		}
	})
}

func TestAHandOutEarnsNothingAsItIs(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		for _, blank := range []homework.Blank{homework.BlankRules, homework.BlankTypes, homework.BlankSteps} {
			text := k.text(t, blank)
			m := k.mark(text)
			if m.Earned != 0 || slices.ContainsFunc(m.Steps, func(s homework.Step) bool {
				return s.Outcome == homework.Wrong && k.derivation.Root.Status == derive.Holds
			}) {
				t.Errorf("blank %d earns %d:%s", blank, m.Earned, account(m))
			}
			if regexp.MustCompile(`(?m)^[^#\n]* (fails|error  by .*)$`).MatchString(text) {
				t.Errorf("blank %d shows where the proof breaks:\n%s", blank, text)
			}
		}
	})
}

func TestAFailureMustBeShown(t *testing.T) {
	eachExample(t, func(t *testing.T, k task) {
		if k.derivation.Root.Status == derive.Holds {
			k.eachSlip(t, func(parts []string) (string, bool) { return parts[0] + " fails", true })
			return
		}
		if m := k.mark(strings.ReplaceAll(k.text(t, homework.NoBlank), " fails", "")); m.Earned == m.Possible {
			t.Error("the rejected program passes as proved")
		}
		k.eachSlip(t, func(parts []string) (string, bool) { return parts[0] + " fails", parts[5] == "" })
	})
}
