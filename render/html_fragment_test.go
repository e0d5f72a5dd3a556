package render_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"derivo/derive"
	"derivo/render"
)

func hostPage(styles string, fragments ...string) string {
	return `<!DOCTYPE html><meta charset="utf-8"><style>` + styles + `</style><main id="notes" style="width:700px">` +
		`<div id="own"><b>A</b> <code class="failed">course</code></div>` + strings.Join(fragments, "") + "</main>"
}

func (b browser) text(expression string) string {
	b.Helper()
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	if err != nil {
		b.Fatal(err)
	}
	return text
}

func TestHTMLFragmentsAndTheirHostLeaveEachOtherAlone(t *testing.T) {
	d := programs(t)["mean.dd"]
	write := render.HTML{Fragment: true}.Derivation
	fragments := []string{export(t, write, d, derive.Selection{}), export(t, write, d, derive.Selection{Depth: 2})}
	if found := regexp.MustCompile(`<(?:html|head|body|script|!)| id=`).FindString(fragments[0]); found != "" {
		t.Errorf("a fragment has %s", found)
	}
	const (
		meddling = `body { font: italic 30px/3 serif; color: white; text-align: right; letter-spacing: 2px } * { box-sizing: border-box }
			#notes div, #notes code, #notes span, #notes i { margin: 9px; padding: 5px; border: 2px solid; color: green; font-size: 20px }
			#notes code::before { content: "tick" }`
		ownLook = `[...document.querySelectorAll("body, #own, #own *")].map(e => {
			const style = getComputedStyle(e);
			return [style.font, style.color, style.display, style.margin, style.background];
		})`
		treeLook = `[...document.querySelectorAll(".derivo-tree *")].map(e => {
			const box = e.getBoundingClientRect(), tree = e.closest(".derivo-tree").getBoundingClientRect();
			return [box.x - tree.x, box.y - tree.y, box.width, box.height].map(n => n.toFixed(1)) + getComputedStyle(e).color;
		})`
	)
	b := newBrowser(t)
	b.open(hostPage(meddling), "", 900)
	own := b.text(ownLook)
	b.open(hostPage("", fragments...), "", 900)
	trees := b.text(treeLook)
	b.expect(`getComputedStyle(document.querySelector(".derivo-bar")).borderTop`, "1px solid rgb(28, 28, 28)")
	b.open(hostPage(meddling, fragments...), "", 900)
	b.expect(ownLook, own)
	if b.text(treeLook) != trees {
		t.Error("the host's styles change the trees")
	}
}

func TestHTMLFragmentsFitWithNothingOverlapping(t *testing.T) {
	fragments := sheets(t, render.HTML{Fragment: true}, render.HTML{Fragment: true, Compact: true})
	for name, d := range toPublish(t) {
		fragments[name] = export(t, render.HTML{Fragment: true}.Derivation, d, derive.Selection{})
	}
	b := newBrowser(t)
	b.open(hostPage("", slices.Collect(maps.Values(fragments))...), "", 900)
	b.expect(`document.querySelectorAll("#injected, script, main > :not(div)").length`, "0")
	b.expect(`[...document.querySelectorAll(".derivo-formulas")].filter(e => e.scrollWidth > e.clientWidth).map(e => e.textContent).slice(0, 3)`, "")
	b.expect(`[...document.querySelectorAll(".derivo-tree")].flatMap(tree => {
		const texts = [...tree.querySelectorAll("code")].map(e => [e.textContent, e.getBoundingClientRect()]);
		const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
		const top = tree.parentNode.getBoundingClientRect().top;
		return texts.filter(([, a], i) => a.top < top || texts.slice(0, i).some(([, b]) => meet(a, b))).map(([text]) => text);
	}).slice(0, 3)`, "")
	expectAwkwardTexts(t, b.text(`document.body.innerText`))
}
