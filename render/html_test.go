package render_test

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"derivo/derive"
	"derivo/render"
	"derivo/rules/ddlang"
)

const (
	litSource = `Array.from(document.querySelectorAll("#source .lit"), (e) => e.textContent).join("")`
	focused   = `document.activeElement.textContent`
	// overlaps lists the lines, labels and buttons that run into another of the same tree.
	overlaps = `Array.from(document.querySelectorAll(".tree, .inference")).flatMap((tree) => {
		const boxes = Array.from(tree.querySelectorAll(":not(.tucked) > * > .line, .label, button"))
			.filter((e) => e.checkVisibility()).map((e) => [e.textContent, e.getBoundingClientRect()]);
		return boxes.filter(([, a], i) => boxes.slice(0, i).some(([, b]) =>
			Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1)).map(([text]) => text || "a button");
	})`
	// outOfReach lists what no scrolling of its tree brings into view.
	outOfReach = `Array.from(document.querySelectorAll(".tree :is(.line, .label, button)")).filter((e) => {
		const all = e.closest(".canvas").getBoundingClientRect(), box = e.getBoundingClientRect();
		return e.checkVisibility() && (box.left < all.left - 1 || box.right > all.right + 1 || box.top < all.top - 1 || box.bottom > all.bottom + 1);
	}).map((e) => e.textContent)`
	brokenLinks = `Array.from(document.links).filter((a) => document.querySelectorAll("[id='" + a.hash.slice(1) + "']").length !== 1).map((a) => a.hash)`
	isTooWide   = `document.documentElement.scrollWidth > innerWidth`
	hiddenSteps = `Array.from(document.querySelectorAll(".step")).filter((e) => !e.checkVisibility() || e.matches(".tucked")).length`
	needsScroll = `Array.from(document.querySelectorAll(".tree")).some((e) => e.scrollWidth > e.clientWidth)`
	hasBars     = `Array.from(document.querySelectorAll(".tree"), (e) => e.matches(".bars"))`
)

func htmlOf(t *testing.T, d *derive.Derivation) string {
	t.Helper()
	return export(t, render.HTML{}.Derivation, d, derive.Selection{})
}

func TestEveryPageIsSound(t *testing.T) {
	b, set := newBrowser(t), ddlang.DD()
	pages := map[string]string{"rules": written(t, func(w io.Writer) error { return render.HTML{Locale: derive.Spanish}.RuleSheet(w, set, set.Rules) })}
	for name, d := range programs(t) {
		pages[name] = htmlOf(t, d)
		if ids := len(regexp.MustCompile(` id="n\d+"`).FindAllString(pages[name], -1)); ids != countNodes(d) {
			t.Errorf("%s has links for %d of %d nodes", name, ids, countNodes(d))
		}
	}
	pages["cut"] = export(t, render.HTML{}.Derivation, programs(t)["mean.dd"], derive.Selection{Depth: 5, Hide: []derive.Family{"M"}})
	for name, page := range pages {
		t.Run(name, func(t *testing.T) {
			b := browser{t, b.ctx}
			if outside := regexp.MustCompile(`\bsrc=|href="[^#]|url\(|@import|𝒟`).FindString(page); outside != "" {
				t.Errorf("it has %s", outside)
			}
			for _, width := range []int64{390, 1280} {
				b.open(page, "", width)
				b.expect(overlaps, "")
				b.expect(`document.getElementById("unfold-all")?.click()`, "undefined")
				b.expect(hiddenSteps, "0")
				b.expect(overlaps, "")
				b.expect(outOfReach, "")
				b.expect(isTooWide, "false")
			}
			b.expect(brokenLinks, "")
			b.expect(`document.getElementById("injected")`, "null")
		})
	}
}

func TestSourceTextIsOnlyText(t *testing.T) {
	b := newBrowser(t)
	b.open(htmlOf(t, programs(t)["a&b_$#%.dd"]), "", 1200)
	b.expect(`Array.from(document.querySelectorAll("#source code"), (e) => e.textContent + "\n").join("")`, specials)
}

func TestATreeOpensFoldedToWhatFits(t *testing.T) {
	b, all := newBrowser(t), programs(t)
	b.open(htmlOf(t, all["twice.eopl"]), "", 1280)
	b.expect(hiddenSteps+"+','+"+hasBars+"+','+"+needsScroll, "0,true,false")
	b.expect(`document.querySelector(".tree").clientWidth > 1200`, "true")

	b.open(htmlOf(t, all["mean.dd"]), "", 1280)
	b.expect(hiddenSteps+" > 0 && !"+needsScroll, "true")
	b.expect(`document.querySelector(".tree .line.failed").checkVisibility()`, "true")
	b.click("#unfold-all")
	b.expect(needsScroll, "true")
	b.click("#zoom-to-fit")
	b.expect(needsScroll, "false")
	b.click("#zoom-in")
	b.expect(needsScroll, "true")

	b.open(htmlOf(t, all["mean.dd"]), "", 390)
	b.expect(hasBars+"+','+"+needsScroll, "false,false")
	b.expect(`document.querySelector(".tree .line.failed").checkVisibility()`, "true")
	b.expect(`Array.from(document.querySelectorAll(".step:not(.out) button")).every((e) => Math.min(e.offsetWidth, e.offsetHeight) >= 44)`, "true")
}

func TestATreeDeeperThanABrowserNestsShows(t *testing.T) {
	const depth = 3000
	b := newBrowser(t)
	b.open(htmlOf(t, check(t, "p.eopl", strings.Repeat("add1(", depth)+"true"+strings.Repeat(")", depth))), "", 1280)
	b.click("#findings .place a")
	b.expect(focused, "∅ ⊢ add1(true) : int")
	b.expect(`Array.from(document.querySelectorAll(".step"), (e) => e.getBoundingClientRect().top).every((top, i, tops) => i === 0 || top < tops[i - 1])`, "true")
	b.expect(hiddenSteps, "0")
}

func TestAFoldButtonStaysUnderThePointer(t *testing.T) {
	b := newBrowser(t)
	page := htmlOf(t, programs(t)["sort.dd"])
	for _, width := range []int64{390, 1280} {
		b.open(page, "", width)
		for _, index := range []int{0, 2, 1, 3, 2, 5, 4, 6, 6} {
			b.expect(fmt.Sprintf(`void (window.pressed = document.querySelectorAll(".step:not(.out) button")[%d])`, index), "undefined")
			b.expect(`void pressed.scrollIntoView({block: "center"})`, "undefined")
			x, y := b.pointAt("pressed")
			for range 2 + min(index, 1) { // so that the root stays unfolded
				b.expect(`void (window.was = pressed.ariaExpanded)`, "undefined")
				b.do(chromedp.MouseClickXY(x, y))
				b.expect(fmt.Sprintf(`[pressed.ariaExpanded !== was, document.elementFromPoint(%f, %f) === pressed]`, x, y), "true,true")
			}
		}
	}
}

func TestClickingThroughThePage(t *testing.T) {
	b := newBrowser(t)
	b.open(htmlOf(t, programs(t)["mean.dd"]), "", 1300)
	const target = `document.querySelector(":target").textContent`
	b.expect(`document.querySelector("main h3").textContent`, "r holds int, but this value is real")

	b.click("#findings .place a")
	b.expect(target, "π3 ⊢s r := sum / n")
	b.expect(litSource, "r := sum / n")

	// One key leads to the source, and back.
	b.press("s")
	b.expect(`document.activeElement.closest("#source > div").textContent`, "7  r := sum / n")
	b.press("s", kb.ArrowUp, kb.ArrowRight)
	b.expect(focused+"+'|'+"+litSource, "π3 ⊢e sum / n : real|sum / n")

	// The fold button is next for the keyboard, after the rule's name.
	const premise = `document.querySelector(":target").parentElement.nextElementSibling.checkVisibility()`
	b.press(kb.ArrowDown, kb.Tab, kb.Enter)
	b.expect(`document.querySelector("dialog[open] h4").textContent`, "B-Assign: Assignment")
	b.click("dialog button")
	b.press(kb.Tab, kb.Enter)
	b.expect(premise, "false")
	b.press(kb.Enter)
	b.expect(premise, "true")

	// A click in the source unfolds whatever hides its node.
	b.click("#fold-all")
	b.expect(`document.querySelectorAll(".step:not(.out)").length`, "1")
	b.click("#source > div:nth-child(5) code a:nth-last-of-type(2)")
	b.expect(target, "π3, i : int ⊢e i : int")
	b.expect(`document.querySelector(":target").checkVisibility()`, "true")
	b.expect(litSource, "i")
}

func TestTheRuleDialogClosesOnlyFromOutside(t *testing.T) {
	b := newBrowser(t)
	b.open(htmlOf(t, programs(t)["half.dd"]), "", 1280)
	b.click(".step a.rule")
	const isOpen = `document.querySelector("dialog").open`
	x, y := b.pointAt(`document.querySelector("dialog")`)
	drag := func(fromX, toX float64) {
		b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, fromX, y, chromedp.ButtonLeft, chromedp.ClickCount(1)),
			chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, toX, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	}
	const margin, outside = 245, 10 // the dialog is 800 wide
	for _, stroke := range [][2]float64{{margin, margin}, {x, outside}, {outside, x}} {
		drag(stroke[0], stroke[1])
		b.expect(isOpen, "true")
	}
	drag(outside, outside)
	b.expect(isOpen, "false")
}

func TestErrorsComeFirstAndEachHasItsOwnNode(t *testing.T) {
	b := newBrowser(t)
	b.open(htmlOf(t, check(t, "p.ayed", "fun g(a, b, unused: nat) ret r: nat\n r := a + b\nend fun\nfun f() ret r: nat\n r := g(true, 'c', 1)\nend fun")), "", 1280)
	b.expect(`Array.from(document.querySelectorAll("#findings article"), (e) => e.className)`, "error,error,warning")
	for i, want := range []string{"true", "'c'"} {
		b.click(fmt.Sprintf("#e%d .place a", i+1))
		b.expect(litSource, want)
	}
}

func TestALinkOpensItsNode(t *testing.T) {
	b := newBrowser(t)
	page := htmlOf(t, programs(t)["dot.dd"])
	b.open(page, "", 1300)
	b.expect(`Array.from(document.querySelectorAll("details"), (e) => e.open)`, "false,true,true")
	b.open(page, "#n2", 1300)
	b.expect(`document.querySelector("details").open`, "true")
	b.expect(litSource, "array[1..n] of real")
}

func TestDarkModePrintAndNoScripts(t *testing.T) {
	b := newBrowser(t)
	page := htmlOf(t, programs(t)["dot.dd"])
	b.open(page, "", 700)
	const paper = `getComputedStyle(document.body).backgroundColor`
	emulate := func(media string) {
		dark := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}
		if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media, Features: dark}); err != nil {
			t.Fatal(err)
		}
	}
	emulate("screen")
	b.expect(paper, "rgb(23, 24, 27)")
	b.expect(`dispatchEvent(new Event("beforeprint"))`, "true")
	emulate("print")
	b.expect(paper, "rgb(255, 255, 255)")
	b.expect(hiddenSteps+"+','+"+hasBars+"+','+"+needsScroll, "0,false,false,true,false")
	b.expect(outOfReach, "")
	b.expect(isTooWide, "false")
	emulate("screen")
	b.expect(`dispatchEvent(new Event("afterprint"))`, "true")
	b.expect(`Array.from(document.querySelectorAll("details"), (e) => e.open)`, "false,true,true")

	withoutScript, _, _ := strings.Cut(page, "<script>")
	b.open(withoutScript, "", 700)
	b.expect(`document.getElementById("tools").checkVisibility()`, "false")
	b.click("#findings a.rule")
	b.expect(`document.querySelector(":target h4").textContent`, "TC-Call: Function calls")
	b.click("#source > div:nth-child(5) a.number")
	b.expect(`document.querySelector(":target").checkVisibility()`, "true")
}
