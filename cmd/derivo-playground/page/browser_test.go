// These tests drive the built playground in Chromium. They take its folder from DERIVO_PLAYGROUND.
package page_test

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// patience only keeps a broken test from hanging.
const patience = 2 * time.Minute

func missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal("needs", what)
	}
	t.Skip("needs", what)
}

func builtFolder(t testing.TB) string {
	t.Helper()
	folder := os.Getenv("DERIVO_PLAYGROUND")
	if folder == "" {
		missing(t, "DERIVO_PLAYGROUND, set to a folder that .ci/build-playground has made")
	}
	return folder
}

type tab struct {
	testing.TB
	ctx       context.Context
	address   string
	downloads string
}

// helpers is run before the page's own scripts. It keeps each error and each breach of the page's policy, such as
// a request to another site would be.
const helpers = `
	window.one = (selector) => document.querySelector(selector);
	window.inTree = (selector) => one("#tree").contentDocument.querySelector(selector);
	window.texts = (selector) => Array.from(document.querySelectorAll(selector), (each) => each.innerText).join(" | ");
	top.faults ??= [];
	addEventListener("error", (event) => top.faults.push(event.message));
	addEventListener("unhandledrejection", (event) => top.faults.push(String(event.reason)));
	addEventListener("securitypolicyviolation", (event) => top.faults.push(event.blockedURI));`

// newTab serves the playground from a folder of a site, as a course's host would. It opens nothing yet.
func newTab(t testing.TB) tab {
	t.Helper()
	return newTabOn(t, http.FileServer(http.Dir(builtFolder(t))))
}

func newTabOn(t testing.TB, files http.Handler) tab {
	t.Helper()
	chromium, err := exec.LookPath("chromium")
	if err != nil {
		missing(t, "chromium, which on Debian is the package of that name")
	}
	server := httptest.NewServer(http.StripPrefix("/course", files))
	t.Cleanup(server.Close)
	b := tab{TB: t, address: server.URL + "/course/", downloads: t.TempDir()}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium), chromedp.Flag("accept-lang", "en"),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.WSURLReadTimeout(patience))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // it will not start as root otherwise
	}
	var cancel context.CancelFunc
	b.ctx, cancel = chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	b = b.another()
	b.must(chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads}))
	return b
}

// another returns a new tab of the same browser.
func (b tab) another() tab {
	b.Helper()
	var cancel context.CancelFunc
	b.ctx, cancel = chromedp.NewContext(b.ctx)
	b.Cleanup(cancel)
	// The tab lives as long as the context of the first thing done with it.
	b.must(nil, chromedp.Do(b.ctx, chromedp.EmulateViewport(1280, 800)))
	b.beforeEachPage(helpers)
	b.Cleanup(func() {
		if faults := b.value("faults.join()"); faults != "" {
			b.Errorf("the page had faults: %s", faults)
		}
	})
	return b
}

func (b tab) must(_ any, err error) {
	if b.Helper(); err != nil {
		b.Fatal(err)
	}
}

func (b tab) beforeEachPage(script string) {
	b.Helper()
	b.must(chromedp.Call(b.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script}))
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	b.must(nil, chromedp.Do(ctx, steps...))
}

// value gives an error as a value, since what is being waited for may not be there yet.
func (b tab) value(expression string) string {
	got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
	if err != nil {
		return err.Error()
	}
	return got
}

func (b tab) waitUntil(isSo func() bool) bool {
	for start := time.Now(); time.Since(start) < patience/2; time.Sleep(20 * time.Millisecond) {
		if isSo() {
			return true
		}
	}
	return false
}

// expect waits for an expression to have a value.
func (b tab) expect(expression, want string) {
	if b.Helper(); !b.waitUntil(func() bool { return b.value(expression) == want }) {
		b.Fatalf("%s\nis %q, and should be %q", expression, b.value(expression), want)
	}
}

// shows waits for a text to be visible in an element.
func (b tab) shows(selector, text string) {
	expression := fmt.Sprintf("one(%q).checkVisibility() && one(%[1]q).innerText", selector)
	if b.Helper(); !b.waitUntil(func() bool { return strings.Contains(b.value(expression), text) }) {
		b.Fatalf("%s shows %q, and should show %q", selector, b.value(expression), text)
	}
}

func (b tab) settle() {
	b.Helper()
	b.expect(`one('[aria-busy="true"]')`, "null")
}

func (b tab) open(fragment string) tab {
	b.Helper()
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(b.address+fragment))
	b.settle()
	return b
}

func (b tab) reload() {
	b.Helper()
	b.do(chromedp.Reload())
	b.settle()
}

func (b tab) click(selector string) {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
	b.settle()
}

// clickOn takes an expression for the element, which may be in the tree's frame.
func (b tab) clickOn(element string) {
	b.Helper()
	point, err := chromedp.Run(b.ctx, chromedp.Evaluate[[2]float64](`((e) => {
		e.scrollIntoView({block: "center", inline: "nearest"});
		const box = e.getBoundingClientRect(), frame = e.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? {x: 0, y: 0};
		return [frame.x + box.x + box.width / 2, frame.y + box.y + box.height / 2];
	})(`+element+`)`))
	b.must(nil, err)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
	b.settle()
}

func (b tab) clickButton(within, text string) {
	b.Helper()
	b.clickOn(fmt.Sprintf(`Array.from(document.querySelectorAll(%q)).find((each) => each.innerText.startsWith(%q))`, within+" button", text))
}

func (b tab) press(keys string, modifiers ...kb.Modifier) {
	b.Helper()
	b.do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
	b.settle()
}

func (b tab) choose(menu, value string) {
	b.Helper()
	b.expect(fmt.Sprintf(`(one(%q).value = %q, one(%[1]q).dispatchEvent(new Event("change")))`, menu, value), "true")
	b.settle()
}

// paste puts a text in the place of all that an editor has.
func (b tab) paste(editor, text string) {
	b.Helper()
	b.do(chromedp.Focus(chromedp.CSS(editor+" .cm-content")), chromedp.KeyEvent("a", chromedp.KeyModifiers(kb.ModifierCtrl)))
	quoted, _ := json.Marshal(text) // any string can be
	b.expect(`((clipboardData) => {
		clipboardData.setData("text/plain", `+string(quoted)+`);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
	})(new DataTransfer())`, "undefined")
	b.settle()
}

func (b tab) upload(name string, data []byte) {
	b.Helper()
	path := filepath.Join(b.TempDir(), name)
	b.must(nil, os.WriteFile(path, data, 0o600))
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
}

// downloaded waits for a file, and takes it away so that its name is free again.
func (b tab) downloaded(name string) string {
	b.Helper()
	var data []byte
	path := filepath.Join(b.downloads, name)
	if !b.waitUntil(func() bool { data, _ = os.ReadFile(path); return len(data) > 0 }) {
		b.Fatalf("%s was not downloaded", name)
	}
	b.must(nil, os.Remove(path))
	return string(data)
}

// A work has those fields of a link that the tests set.
type work struct {
	Language  string            `json:"language"`
	Name      string            `json:"name"`
	Program   string            `json:"program"`
	Rules     string            `json:"rules,omitempty"`
	Mode      string            `json:"mode,omitempty"`
	Selection map[string]string `json:"selection,omitempty"`
}

// link follows docs/playground.md, and shares no code with the page.
func (w work) link() string {
	text, _ := json.Marshal(w) // it has only strings
	return linkOf(text)
}

func linkOf(text []byte) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write(text) // a buffer takes every write
	_ = writer.Close()
	return "#v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}
