package render_test

import (
	"context"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"derivo/derive"
	"derivo/render"
	"derivo/rules/ddlang"
)

type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(tool(t, "chromium", "chromium")),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.WSURLReadTimeout(2*time.Minute))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // it will not start as root otherwise
	}
	ctx, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	// The browser lives as long as the context of the first thing done with it.
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	return browser{t, ctx}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, time.Minute) // only to keep a broken test from hanging
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func (b browser) open(page, fragment string, width int64) {
	b.Helper()
	path := filepath.Join(b.TempDir(), "page.html")
	if err := os.WriteFile(path, []byte(page), 0o600); err != nil {
		b.Fatal(err)
	}
	b.do(chromedp.EmulateViewport(width, 800), chromedp.Navigate((&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()+fragment))
}

func (b browser) expect(expression, want string) {
	b.Helper()
	if got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")")); err != nil || got != want {
		b.Errorf("%s\nis %q (%v), and should be %q", expression, got, err, want)
	}
}

func (b browser) click(selector string) {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

const (
	litSource = `Array.from(document.querySelectorAll("#source .lit"), (e) => e.textContent).join("")`
	// overlaps lists the lines and labels that run into another of the same tree.
	overlaps = `Array.from(document.querySelectorAll(".tree")).flatMap((tree) => {
		const boxes = Array.from(tree.querySelectorAll(".line, .label"), (e) => [e.textContent, e.getBoundingClientRect()]);
		return boxes.filter(([, a], i) => boxes.slice(0, i).some(([, b]) =>
			Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1)).map(([text]) => text);
	})`
	// outOfReach lists the lines that no scrolling of their tree brings into view.
	outOfReach = `Array.from(document.querySelectorAll(".tree .line")).filter((e) => {
		const tree = e.closest(".tree"), left = tree.getBoundingClientRect().left, box = e.getBoundingClientRect();
		return box.left < left - 1 || box.right > left + tree.scrollWidth + 1;
	}).map((e) => e.textContent)`
	brokenLinks = `Array.from(document.links).filter((a) => document.querySelectorAll("[id='" + a.hash.slice(1) + "']").length !== 1).map((a) => a.hash)`
	isTooWide   = `document.documentElement.scrollWidth > innerWidth`
)

func TestEveryPageIsSound(t *testing.T) {
	b, set := newBrowser(t), ddlang.DD()
	pages := map[string]string{"rules": written(t, func(w io.Writer) error { return render.HTML{Locale: derive.Spanish}.RuleSheet(w, set, set.Rules) })}
	for name, d := range programs(t) {
		pages[name] = export(t, render.HTML{}.Derivation, d, derive.Selection{})
		if ids := len(regexp.MustCompile(` id="n\d+"`).FindAllString(pages[name], -1)); ids != countNodes(d) {
			t.Errorf("%s has links for %d of %d nodes", name, ids, countNodes(d))
		}
	}
	pages["cut"] = export(t, render.HTML{}.Derivation, programs(t)["mean.dd"], derive.Selection{Depth: 5, Hide: []derive.Family{"M"}})
	for name, page := range pages {
		t.Run(name, func(t *testing.T) {
			b := browser{t, b.ctx}
			if outside := regexp.MustCompile(`\bsrc=|href="[^#]|url\(|@import`).FindString(page); outside != "" {
				t.Errorf("it has %s", outside)
			}
			b.open(page, "", 400)
			b.expect(`document.querySelectorAll("details").forEach((e) => { e.open = true; })`, "undefined")
			b.expect(overlaps, "")
			b.expect(outOfReach, "")
			b.expect(brokenLinks, "")
			b.expect(isTooWide, "false")
			b.expect(`document.getElementById("injected")`, "null")
		})
	}
}

func TestSourceTextIsOnlyText(t *testing.T) {
	b := newBrowser(t)
	b.open(export(t, render.HTML{}.Derivation, programs(t)["a&b_$#%.dd"], derive.Selection{}), "", 1200)
	b.expect(`Array.from(document.querySelectorAll("#source code"), (e) => e.textContent + "\n").join("")`, specials)
}

func TestClickingThroughThePage(t *testing.T) {
	b := newBrowser(t)
	b.open(export(t, render.HTML{}.Derivation, programs(t)["mean.dd"], derive.Selection{}), "", 1300)
	const target = `document.querySelector(":target").textContent`
	b.expect(`document.querySelector("main h3").textContent`, "r holds int, but this value is real")

	b.click("#findings .place a")
	b.expect(target, "π4 ⊢s r := sum / n")
	b.expect(litSource, "r := sum / n")

	// The fold button is next for the keyboard, after the rule's name.
	const premise = `document.querySelector(":target").parentElement.querySelector(".above").checkVisibility()`
	b.do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Enter))
	b.expect(`document.querySelector("dialog[open] h4").textContent`, "B-Assign: Assignment")
	b.click("dialog button")
	b.do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Enter))
	b.expect(premise, "false")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect(premise, "true")

	// A click in the source unfolds whatever hides its node.
	b.click("#fold-all")
	b.expect(`Array.from(document.querySelectorAll("figure")).filter((e) => !e.hidden).length`, "2")
	b.click("#source > div:nth-child(5) code a:nth-last-of-type(2)")
	b.expect(target, "π5 ⊢e i : int")
	b.expect(`document.querySelector(":target").checkVisibility()`, "true")
	b.expect(litSource, "i")
}

func TestALinkOpensItsNode(t *testing.T) {
	b := newBrowser(t)
	page := export(t, render.HTML{}.Derivation, programs(t)["dot.dd"], derive.Selection{})
	b.open(page, "", 1300)
	b.expect(`Array.from(document.querySelectorAll("details"), (e) => e.open)`, "false,true,true")
	b.open(page, "#n2", 1300)
	b.expect(`document.querySelector("details").open`, "true")
	b.expect(litSource, "array[1..n] of real")
}

func TestDarkModePrintAndNoScripts(t *testing.T) {
	b := newBrowser(t)
	page := export(t, render.HTML{}.Derivation, programs(t)["dot.dd"], derive.Selection{})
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
	emulate("print")
	b.expect(paper, "rgb(255, 255, 255)")
	b.expect(`Array.from(document.querySelectorAll("figure")).every((e) => e.checkVisibility())`, "true")
	b.expect(isTooWide, "false")
	emulate("screen")

	withoutScript, _, _ := strings.Cut(page, "<script>")
	b.open(withoutScript, "", 700)
	b.expect(`document.getElementById("tools").checkVisibility()`, "false")
	b.click("#findings a.rule")
	b.expect(`document.querySelector(":target h4").textContent`, "TC-Call: Function calls")
	b.click("#source > div:nth-child(5) a.number")
	b.expect(`document.querySelector(":target").checkVisibility()`, "true")
}
