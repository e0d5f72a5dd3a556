package page_test

// Links, the work that is kept, files, and the download of the playground itself.

import (
	"compress/gzip"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

const editedRules = "system mine\nextends stlc\nrules\n  ---- T-Odd\n  Γ |- true : Nat\n"

func TestALinkCarriesTheWork(t *testing.T) {
	b := newTab(t).open("")
	b.choose("#example", "argument.stlc")
	b.upload("mine.rules", []byte(editedRules))
	b.shows("#summary", "accepted by the mine rules")
	b.click("#selection-title")
	b.click("#phrase")
	b.press("succ n")
	b.click("#mode-build")
	b.click("#share")
	b.shows("#sharing", "This link holds")

	student := newTab(t).open(b.value(`new URL(one("#link").value).hash`))
	student.shows("#summary", "accepted by the mine rules")
	student.shows("#steps", "n:Nat |- succ n : Nat")
	student.shows(".rule-list", "T-Odd")
}

// A link that was handed out must open in every later release.
func TestALinkOfFormatOneOpens(t *testing.T) {
	link, err := os.ReadFile("../../../testdata/playground/format-1.link")
	if err != nil {
		t.Fatal(err)
	}
	b := newTab(t).open(strings.TrimSpace(string(link)))
	b.shows("#file-name", "odd.stlc")
	b.shows("#summary", "accepted by the mine rules")
	b.expect(`texts("#steps .step code")`, "n:Nat |- succ n : Nat | n:Nat |- n : ?")
}

func TestWorkIsKeptAndNothingOverwritesIt(t *testing.T) {
	b := newTab(t).open("")
	b.paste("#program", "// mine")
	b.reload()
	b.shows("#program", "// mine")

	b.open(half.link()).shows("#program", "fun half")
	b.paste("#program", "// from the link")
	b.reload()
	b.shows("#program", "// from the link")
	b.value(`location.hash = "` + half.link() + `"`)
	b.shows("#program", "fun half")
	b.choose("#example", "sort.dd")

	other := b.another().open("")
	other.shows("#program", "// from the link")
	other.click("#your-work")
	other.clickButton("#entries", "mean.dd")
	other.shows("#program", "// mine")
	third := b.another().open("")
	third.click("#your-work")
	third.clickButton("#entries", "mean.dd")
	third.paste("#program", "// in one tab")
	other.paste("#program", "// in another")
	b.expect(`Object.keys(localStorage).map((key) => JSON.parse(localStorage[key]).work.program).sort()`, "// from the link,// in another,// in one tab")
}

func TestWorkThatCannotBeKeptIsSaidToBe(t *testing.T) {
	b := newTab(t)
	b.beforeEachPage(`for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, {get() { throw new Error("refused"); }});`)
	b.open("").paste("#program", "// mine")
	b.shows("#notice", "will not keep this work")
}

func TestABadLinkGetsAClearMessage(t *testing.T) {
	b := newTab(t).open("")
	b.paste("#program", "// mine")
	good := half.link()
	for link, message := range map[string]string{
		good[:len(good)-3]:                              "damaged",
		good[:20] + "AAAA" + good[24:]:                  "damaged",
		"#v1.%%%":                                       "damaged",
		"#elsewhere":                                    "damaged",
		linkOf([]byte(`{"program": 1}`)):                "damaged",
		linkOf([]byte(`{"mode": "other"}`)):             "damaged",
		linkOf([]byte(`{"selection": null}`)):           "damaged",
		"#v2" + good[len("#v1"):]:                       "of format 2",
		"#v1." + strings.Repeat("A", 200_000):           "too much",
		linkOf([]byte(strings.Repeat(" ", 20_000_000))): "too much",
	} {
		b.value(`location.hash = "` + link + `"`)
		b.shows("#notice", message)
		b.click("#dismiss")
	}
	b.open(good[:30]).shows("#notice", "damaged")
	b.shows("#program", "// mine")
	b.open(work{Language: "cobol", Program: "x"}.link()).shows("#problem", "there is no language `cobol`")
}

func TestTextStaysText(t *testing.T) {
	const markup = `<img src=x onerror=faults.push(1)></script><b>`
	text := "system mine \"" + markup + "\"\nextends stlc\nrules \"" + markup + "\"\n  ---- T-Odd\n  Γ |- true : Nat\n    title \"" + markup + "\"\n    \"" + markup + "\"\n"
	b := newTab(t).open(work{Language: "stlc", Name: markup, Rules: text, Program: "succ true /* " + markup + " */"}.link())
	hasMarkup := `String(one("img, b") ?? inTree("img, script:not([src])"))`
	b.shows("#file-name", markup)
	b.clickOn(`inTree('a.rule[href="#T-Odd"]')`)
	b.expect(`inTree("dialog[open]").innerText.includes("onerror")`, "true")
	b.expect(hasMarkup, "null")
	b.press(kb.Escape)
	b.paste("#program", markup)
	b.expect(`inTree("#findings").innerText.includes("onerror")`, "true")
	b.expect(hasMarkup, "null")
	b.paste("#program", "true")
	b.click("#mode-build")
	b.upload("a.steps", []byte(markup+" by T-Odd\n"))
	b.shows("#steps", markup)
	b.click("#your-work")
	b.shows("#entries", markup)
	b.expect(hasMarkup, "null")
}

func TestFilesAreOpenedAsTheCommandReadsThem(t *testing.T) {
	b := newTab(t).open("")
	b.upload("año.eopl", []byte("% a\xf1o\r\n-(1, 2)\r\n"))
	b.shows("#summary", "accepted by the eopl rules")
	b.shows("#program", "% año")
	b.upload("notes.pdf", []byte("%PDF-1.7\n"))
	b.shows("#notice", "notes.pdf: this is a PDF")
	b.upload("large.dd", make([]byte, 1_000_001))
	b.shows("#notice", "large.dd is larger than")
	b.shows("#program", "% año")
}

func TestDownloadsAreThoseOfTheCommand(t *testing.T) {
	const name, program = "twice.eslai", "(defun twice (f x) (f (f x)))\n"
	b := newTab(t).open(work{Language: "eslai", Name: name, Program: program}.link())
	d, err := engine.Options{Registry: rules.BuiltIn()}.CheckFile(source.New(name, program))
	b.must(nil, err)
	for _, format := range engine.Formats {
		if format == engine.PDF {
			continue
		}
		var want strings.Builder
		b.must(nil, engine.Job{Format: format, HasBars: true}.Write(&want, d, derive.Selection{}.Of(d.Root)))
		b.reload() // Chromium lets a page start only so many downloads in a row
		b.click("#download")
		b.clickButton("#formats", string(format))
		got := b.downloaded("twice" + map[engine.Format]string{engine.Beamer: "-slides", engine.Steps: "-solution"}[format] + format.Endings()[0])
		// Another processor may round the shades at the edges of letters in another way.
		if got != want.String() && (format != engine.PNG || !strings.HasPrefix(got, "\x89PNG")) {
			t.Errorf("%s differs:\n%s", format, got)
		}
	}
	if b.clickButton("#own-files", name); b.downloaded(name) != program {
		t.Error("the program differs")
	}
}

func TestAnyHostServes(t *testing.T) {
	files := http.FileServer(http.Dir(builtFolder(t)))
	hostThat := func(serveProgram http.HandlerFunc) tab {
		return newTabOn(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if strings.HasSuffix(r.URL.Path, ".gz") {
				serveProgram(w, r)
			} else {
				files.ServeHTTP(w, r)
			}
		}))
	}
	packed, err := os.ReadFile(filepath.Join(builtFolder(t), "derivo.wasm.gz"))
	if err != nil {
		t.Fatal(err)
	}

	hostThat(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		_, _ = w.Write(packed) // the page will say if it does not arrive
	}).open("").shows("#summary", "rejected")

	breakOff := make(chan struct{})
	slow := hostThat(func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write(packed[:2_000_000])
		_ = http.NewResponseController(w).Flush()
		select {
		case <-breakOff:
		case <-r.Context().Done():
		}
	})
	slow.value(`location = "` + slow.address + `"`)
	slow.shows("#loading", "Loading derivo: 2.0 of")
	close(breakOff)
	slow.shows("#loading", "could not be loaded")
}

type counter int

func (c *counter) Write(data []byte) (int, error) {
	*c += counter(len(data))
	return len(data), nil
}

func TestTheDownloadIsAtMostFiveMegabytes(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(builtFolder(t), "*"))
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no files", err)
	}
	var size counter
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if filepath.Ext(path) == ".gz" {
			size += counter(len(data))
			continue
		}
		packer := gzip.NewWriter(&size)
		_, _ = packer.Write(data) // a counter takes every write
		_ = packer.Close()
	}
	if t.Logf("%d bytes", size); size > 5_000_000 {
		t.Error("that is too many")
	}
}
