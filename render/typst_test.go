package render_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/render"
)

// typeset has Typst make one PDF of a host that includes some files, and returns its folder. Any warning fails.
func typeset(t *testing.T, host string, files map[string]string) string {
	t.Helper()
	typst, dir := typesetter(t, "typst/bin/typst"), t.TempDir()
	save := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for i, name := range slices.Sorted(maps.Keys(files)) {
		save(fmt.Sprint(i, ".typ"), files[name])
		host += fmt.Sprintf("\n#include \"%d.typ\" // %s", i, name)
	}
	save("host.typ", host)
	output(t, dir, "", typst, "compile", "--ignore-system-fonts", "--no-pdf-tags", "host.typ")
	return dir
}

// unshrunk makes a document fail where it would shrink a formula to fit.
func unshrunk(t *testing.T, document string) string {
	t.Helper()
	const shrink = "exact = scale("
	if !strings.Contains(document, shrink) {
		t.Fatal("the document no longer shrinks in the way that this test knows")
	}
	return strings.Replace(document, shrink, `panic("too wide", width, room.width); `+shrink, 1)
}

// expectWithin checks that every word of the PDF ends before a margin, and returns their text.
func expectWithin(t *testing.T, dir string, margin float64) string {
	t.Helper()
	pdftotext := tool(t, "pdftotext", "poppler-utils")
	width := 0.0
	for _, found := range regexp.MustCompile(`<page width="([\d.]+)"|xMax="([\d.]+)".*`).FindAllStringSubmatch(output(t, dir, "", pdftotext, "-q", "-bbox", "host.pdf", "-"), -1) {
		if number, _ := strconv.ParseFloat(found[1]+found[2], 64); found[1] != "" {
			width = number
		} else if number > width-margin {
			t.Errorf("a word is in the margin: %s", found[0])
		}
	}
	return output(t, dir, "", pdftotext, "-q", "-raw", "host.pdf", "-")
}

// typstMargin is a little under 2 cm, since punctuation may hang.
const typstMargin = 53

func TestTypstDocumentsFitTheirPages(t *testing.T) {
	t.Parallel()
	all, documents := toPublish(t), sheets(t, render.Typst{Locale: derive.Spanish}, render.Typst{Compact: true})
	for name, d := range all {
		documents[name] = export(t, render.Typst{}.Derivation, d, derive.Selection{})
	}
	for _, name := range []string{"mean.dd", "long-name.dd", "twice.eopl"} {
		documents["narrow "+name] = export(t, render.Typst{PageWidth: 240, Locale: derive.Spanish}.Derivation, all[name], derive.Selection{})
	}
	for name, document := range documents {
		documents[name] = unshrunk(t, document)
	}
	expectAwkwardTexts(t, expectWithin(t, typeset(t, "", documents), typstMargin), markupName, markupString)
}

func TestTypstSetsADeepTreeWhole(t *testing.T) {
	t.Parallel()
	all, documents := programs(t), map[string]string{}
	for _, name := range []string{"deep.dd", "premises.dd", "mean.dd"} {
		documents[name] = unshrunk(t, export(t, render.Typst{Whole: true}.Derivation, all[name], derive.Selection{}))
	}
	if text := expectWithin(t, typeset(t, "", documents), 0); strings.Count(text, "\f") != len(documents) || strings.Contains(text, "𝒟") {
		t.Errorf("each tree should be uncut, on one page:\n%.500s", text)
	}
}

func TestTypstFragmentsShareADocument(t *testing.T) {
	t.Parallel()
	all, fragments := programs(t), map[string]string{}
	for _, name := range []string{"mean.dd", "sort.dd", "twice.eopl"} {
		fragments[name] = export(t, render.Typst{Fragment: true}.Derivation, all[name], derive.Selection{})
		if strings.Contains(fragments[name], "set page") {
			t.Errorf("%s sets the page", name)
		}
	}
	// This page is too narrow for them, and one is pasted between a definition and its use.
	host := "#set page(width: 12cm, margin: 2cm)\n#set par(justify: true)\n#let tree = [An oak.]\n" + fragments["mean.dd"] + "#tree\n"
	if text := expectWithin(t, typeset(t, host, fragments), typstMargin); !strings.Contains(text, "An oak.") || !strings.Contains(text, "T-Let") {
		t.Errorf("got:\n%.500s", text)
	}
}
