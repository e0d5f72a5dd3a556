package page_test

// Writing a program or its rules, and seeing the tree.

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"derivo/rules"
)

func TestWritingAndSeeing(t *testing.T) {
	b := newTab(t).open("")
	b.shows("#summary", "Line 7: r holds int, but this value is real")
	b.expect(`texts(".cm-lintRange-error")`, "sum / n")
	b.expect(`one("#program .keyword").innerText`, "fun")
	b.expect(`inTree("#findings .inference").getBoundingClientRect().bottom < one("#tree").clientHeight`, "true")

	b.clickOn(`inTree("#findings .place a")`)
	b.expect(`texts("#program .lit")`, "r :=  | sum / n")
	b.clickOn(`inTree("#findings a.rule")`)
	b.expect(`inTree("dialog[open] h4").innerText`, "B-Assign: Assignment")
	b.press(kb.Escape)

	b.click("#program .cm-line")
	b.press(kb.End + strings.Repeat(kb.Backspace, len("int")) + "real")
	b.shows("#summary", "accepted")
	b.expect(`texts(".cm-lintRange-error")`, "")
	b.press(kb.ArrowDown + kb.ArrowDown + kb.End)
	b.expect(`inTree(".lit").innerText.includes("0 : int")`, "true")
	b.press(kb.Enter, kb.ModifierCtrl)
	b.press(kb.ArrowDown)
	b.expect(`inTree(".lit").innerText.includes("0 : real")`, "true")
	b.press(kb.Escape)
	b.expect(`document.activeElement.ariaLabel`, "Program")

	b.click("#running summary")
	b.click("#call")
	b.press("mean([1.0, 2.0])" + kb.Enter)
	b.shows("#run-report", "r = 1.5")
	b.click("#program .cm-line")
	b.press(kb.End + " ")
	b.expect(`one("#run-report").hidden`, "true")

	b.choose("#locale", "es")
	b.shows("#summary", "aceptado")
	b.shows("#modes", "Derivar a mano")
	b.expect(`inTree("#derivation h2").innerText`, "Derivación")
}

func TestAnUnderlineIsInPlaceAfterWideCharacters(t *testing.T) {
	b := newTab(t).open(work{Language: "dd", Name: "a.dd", Program: "// δ 𝒟 ñ\r\nfun f(x: real) ret r: int\r\n  r := x * x\r\nend fun"}.link())
	b.expect(`texts(".cm-lintRange-error")`, "x * x")
}

func TestEveryExampleIsDrawn(t *testing.T) {
	b := newTab(t).open("")
	for _, set := range rules.BuiltIn() {
		for _, example := range set.Whole().Examples {
			b.choose("#example", example.Name)
			b.shows("#summary", "by the "+set.Name+" rules")
			b.expect(`inTree(".bars .judgment").checkVisibility() && one("#problem").hidden`, "true")
		}
	}
}

// methods returns a program of some methods, each of ten lines.
func methods(count int) string {
	var program strings.Builder
	for i := range count {
		fmt.Fprintf(&program, `fun smallest%d(a: array[1..n] of int, start: int) ret best: int
  var j: int
  best := start
  j := start + 1
  while j <= n do
    if a[j] < a[best] then best := j fi
    j := j + 1
  od
end fun

`, i)
	}
	return program.String()
}

func TestALargeTreeIsDrawnAroundTheCursorUntilAllIsAskedFor(t *testing.T) {
	b := newTab(t).open(work{Language: "dd", Name: "a.dd", Program: methods(10)}.link())
	sections := `one("#tree").contentDocument.querySelectorAll("summary").length + inTree("summary").innerText`
	b.expect(sections, "1✓ smallest0, line 1")
	b.click("#program .cm-line")
	b.press(strings.Repeat(kb.ArrowDown, 12))
	b.expect(sections, "1✓ smallest1, line 11")
	b.clickOn(`inTree(".step:not(.out) .more") ?? inTree("#unfold-all")`)
	b.expect(sections, "11✓ smallest0, line 1")
	b.expect(`one("#excerpt").hidden`, "true")
}

func TestEditingTheRules(t *testing.T) {
	b := newTab(t).open("")
	b.click("#mode-rules")
	b.clickButton("#systems", "stlc")
	b.choose("#example", "argument.stlc")
	b.shows("#summary", "found Bool, but Nat is needed")
	b.shows("#rules", "system  stlc")

	stlc, err := rules.Lookup("stlc")
	b.must(nil, err)
	source := stlc.Calculus.Source().Text()
	b.paste("#rules", strings.Replace(source, "Γ |- true : Bool", "Γ |- true : Nat", 1))
	b.shows("#summary", "accepted")
	b.expect(`inTree("#derivation").innerText.includes("true : Nat")`, "true")
	b.shows("#language", "stlc (edited)")

	b.paste("#rules", "system mine\nextends stlc\nrules\n  ---- T-Odd\n  Γ |- true true true : Natural\n")
	b.shows("#problem", "edited.rules:5:")
	b.expect(`one("#rules .cm-lintRange-error").closest(".cm-line").innerText.trim()`, "Γ |- true true true : Natural")
	b.click("#to-mistake")
	b.press("z", kb.ModifierCtrl)
	b.shows("#summary", "accepted")

	b.upload("half.dd", []byte(half.Program))
	b.shows("#summary", "accepted by the dd rules")
}

func TestAPhoneInTheDark(t *testing.T) {
	b := newTab(t)
	b.do(chromedp.EmulateViewport(390, 800))
	b.must(chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}}))
	b.open("").expect(`one("#summary").getBoundingClientRect().bottom < innerHeight`, "true")
	b.expect(`[one("body"), inTree("body")].map((each) => getComputedStyle(each).backgroundColor)`, "rgb(23, 24, 27),rgb(23, 24, 27)")
	b.choose("#locale", "es")
	b.choose("#example", "argument.stlc")
	for _, mode := range []string{"check", "rules", "build"} {
		b.click("#mode-" + mode)
		b.expect(`document.documentElement.scrollWidth`, "390")
	}
}

func TestNestingPastTheLimitIsRefused(t *testing.T) {
	b := newTab(t).open("")
	nested := func(levels int) string {
		return "fun f(x: int) ret r: int\n  r := " + strings.Repeat("f(", levels) + "x" + strings.Repeat(")", levels) + "\nend fun"
	}
	b.paste("#program", nested(390))
	b.click("#draw-all")
	b.shows("#summary", "accepted")
	b.paste("#program", nested(5000))
	b.shows("#problem", "passes the limit on nesting, which is 400 levels")
	b.choose("#language", "while")
	b.paste("#program", "x := 2000; while 0 < x do x := x - 1")
	b.shows("#problem", "passes the browser's limit on nesting")
}

func TestARunGoesAsDeepAsTheCommandsDoes(t *testing.T) {
	program := "fun down(n: int) ret r: int\n  if n == 0 then r := 0 else r := 1 + down(n - 1) fi\nend fun"
	b := newTab(t).open(work{Language: "dd", Name: "a.dd", Program: program}.link())
	b.click("#running summary")
	b.click("#call")
	for depth, report := range map[int]string{9_999: "r = 9999", 10_000: "limit[depth]"} {
		b.press("a", kb.ModifierCtrl)
		b.press("down(" + strconv.Itoa(depth) + ")" + kb.Enter)
		b.shows("#run-report", report)
	}
}

func TestAWorkerThatHangsOrDiesIsReplaced(t *testing.T) {
	b := newTab(t)
	// This keeps hold of the worker, and of what the page would do once it had waited long enough.
	b.beforeEachPage(`
		window.Worker = class extends Worker { constructor(address) { super(address); window.worker = this; } };
		const later = setTimeout;
		window.setTimeout = (action, delay) => later(delay === 30000 ? (window.giveUp = action) : action, delay);`)
	typed := "fun f() ret r: int r := 1.5 end fun //"
	b.open("").paste("#program", typed)
	for message, end := range map[string]string{
		"no answer in 30 seconds": "giveUp()",
		"The checker stopped":     `worker.dispatchEvent(new Event("error"))`,
		"Stopped.":                `one("#stop").click()`,
	} {
		b.value("worker.terminate()")
		b.do(chromedp.KeyEvent("a"))
		b.shows("#working", "Still working")
		b.value(end)
		b.shows("#problem", message)
		b.press("b")
		b.shows("#summary", "r holds int")
		typed += "ab"
		b.expect(`one("#program .cm-line").innerText`, typed)
	}

	// A key that comes while a check hangs need not wait for the limit on time.
	b.value(`(worker.terminate(), (window.old = worker), (window.setTimeout = ((later) => (action, delay) => (delay === 30000 ? 0 : later(action, delay)))(setTimeout)))`)
	b.press("cd")
	b.expect(`worker !== old && one("#problem").hidden`, "true")
}

// Within the limits, Chromium's stack holds. So this host gives the worker a check that overflows it, as a smaller stack would.
func TestAnOverflowOfTheStackIsRefused(t *testing.T) {
	const overflow = `;
		let answer;
		const recur = () => recur() + 1;
		Object.defineProperty(self, "derivoAnswer", {set: (own) => (answer = own), get: () => (request) => (request.includes("deep!") ? recur() : answer(request))});`
	files := http.FileServer(http.Dir(builtFolder(t)))
	worker, err := os.ReadFile(filepath.Join(builtFolder(t), "worker.js"))
	if err != nil {
		t.Fatal(err)
	}
	b := newTabOn(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/worker.js" {
			files.ServeHTTP(w, r)
			return
		}
		http.ServeContent(w, r, "worker.js", time.Time{}, strings.NewReader(string(worker)+overflow))
	})).open("")
	b.paste("#program", half.Program+"// deep!")
	b.shows("#problem", "more deeply than the browser's stack holds")
	b.press(kb.Backspace)
	b.shows("#summary", "accepted")
}
