package page_test

// Building a derivation by hand.

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/rules"
)

var half = work{Language: "dd", Name: "half.dd", Program: "fun half(x: int) ret r: real\n  r := x / 2.0\nend fun\n", Mode: "build", Selection: map[string]string{"at": "2"}}

const outcomes = `Array.from(document.querySelectorAll("#steps > li"), (each) => each.className).join(" ")`

func (b tab) enter(texts ...string) {
	b.Helper()
	for _, text := range texts {
		b.press(text + kb.Enter)
	}
}

// savesWithItsMarks compares the marks on the page with those of the saved file, which it returns.
func (b tab) savesWithItsMarks() string {
	b.Helper()
	b.click("#save-steps")
	saved := b.downloaded("half.steps")
	exercise, _, err := engine.Options{Registry: rules.BuiltIn()}.Exercise(source.New(half.Name, half.Program), derive.Selection{At: source.Position{Line: 2}}, homework.BlankSteps)
	b.must(nil, err)
	marking := exercise.Mark(source.New("half.steps", saved))
	b.shows("#marks", fmt.Sprintf("%d of %d marks", marking.Earned, marking.Possible))
	return saved
}

func TestBuildingByKeyboard(t *testing.T) {
	b := newTab(t).open(half.link())
	b.expect(outcomes, "open")
	b.expect(`one("#tree").checkVisibility() || inTree(".step")`, "null")
	b.click(".find-rule")
	b.enter("b-assign")
	b.expect(outcomes, "right open open")

	b.enter("TC-Const")
	b.expect(outcomes, "right wrong open")
	b.shows("#steps .wrong .reason", "TC-Const needs")
	b.press("z", kb.ModifierCtrl)
	b.expect(outcomes, "right open open")

	b.enter("TC-FunVar", "real", "TC-Arith")
	b.expect(outcomes, "right right open open open")
	part := b.savesWithItsMarks()

	b.click(".toolbox .hint")
	b.shows(".said", "Hint 1 of 3: The rule is of the family TC")
	b.press(kb.Enter)
	b.press(kb.Enter)
	b.shows("#building", "The answer was: TC-Sub")
	b.enter("TC-FunVar", "real", "TC-Const", "real", "real")
	b.shows("#marks", "6 of 6 marks")
	b.savesWithItsMarks()

	b.reload()
	b.shows("#marks", "6 of 6 marks")
	b.upload("part.steps", []byte(part))
	b.expect(outcomes, "right right open open open")
	b.click("#undo")
	b.shows("#marks", "6 of 6 marks")

	b.click("#start-again")
	b.open(half.link()).expect(outcomes, "open")
	b.clickButton("#notice", "Go on")
	b.shows("#marks", "6 of 6 marks")
}

func TestWhatIsTypedIntoABlankIsNeverDropped(t *testing.T) {
	b := newTab(t).open(half.link())
	b.clickButton(".rule-list", "B-Assign")
	b.click(".toolbox .blanks input")
	b.press("real")
	b.clickButton(".rule-list", "TC-FunVar")
	b.click(".toolbox .blanks input")
	b.press("real")
	b.click("#steps .step")
	b.expect(`texts("#steps .step code")`, "pi |- r := x / 2.0 | pi |- r : real | pi |- x / 2.0 : real")
}

func TestAContextIsFilledInAtTheStepThatNeedsIt(t *testing.T) {
	b := newTab(t).open(work{Language: "eopl", Name: "a.eopl", Program: "let x = 1 in x", Mode: "build"}.link())
	b.click(".find-rule")
	b.enter("T-Let", "T-Num", "int", "T-Var")
	b.expect(`document.activeElement.closest(".toolbox .context").innerText.startsWith("Gamma1 =")`, "true")
	b.enter("int")
	b.shows("#marks", "3 of 3 marks")
}

func TestBuildingAsText(t *testing.T) {
	b := newTab(t).open(half.link())
	b.click("#as-text")
	b.paste("#steps-text", "r := x / 2.0 by B-Assign\n  r : int by TC-FunVar\n")
	b.expect(`texts("#steps-text .cm-lintRange-error")`, "r : int by TC-FunVar")
	b.savesWithItsMarks()
	b.click("#as-text")
	b.expect(outcomes, "open wrong")
}

func TestShowingWhereAProofBreaks(t *testing.T) {
	b := newTab(t).open(work{Language: "stlc", Name: "a.stlc", Program: "succ true", Mode: "build"}.link())
	b.expect(`texts("#program .cm-lintRange")`, "")
	b.clickButton(".rule-list", "T-Succ")
	b.clickButton(".toolbox", "Edit the line")
	b.press("a", kb.ModifierCtrl)
	b.enter("|- true : Bool", "T-True")
	b.click("#steps .step")
	b.click(".toolbox [type=checkbox]")
	b.shows("#marks", "2 of 2 marks")
}
