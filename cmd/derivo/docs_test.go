package main

import (
	"bytes"
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules"
)

var transcript = regexp.MustCompile("(?s)```console\n\\$ derivo ([^\n]*)\n(.*?)```")

var shownFile = regexp.MustCompile("(?s)```text file=(\\S+)\n(.*?)```")

// A console block in the docs is one command and all that it prints. It runs beside the examples,
// the sample class, and the files that the docs show.
func TestTheDocsShowWhatTheCommandsPrint(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	var text []byte
	for _, page := range append(pages, "../../README.md") {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		text = append(text, data...)
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(sampleClass)); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	t.Setenv("LC_ALL", "C")
	if err := writeExamples("."); err != nil {
		t.Fatal(err)
	}
	for _, file := range shownFile.FindAllSubmatch(text, -1) {
		if err := errors.Join(os.MkdirAll(filepath.Dir(string(file[1])), 0o700), os.WriteFile(string(file[1]), file[2], 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	transcripts := transcript.FindAllStringSubmatch(string(text), -1)
	if len(transcripts) == 0 {
		t.Fatal("the docs have no console blocks")
	}
	for _, block := range transcripts {
		var output bytes.Buffer
		a := &app{registry: rules.BuiltIn(), stdout: &output, stderr: &output, audit: derive.Verify}
		if a.run(strings.Fields(block[1])); output.String() != block[2] {
			t.Errorf("derivo %s now prints:\n%s", block[1], &output)
		}
	}
}

func TestThePageOnRuleSetsQuotesItsTest(t *testing.T) {
	page, err := os.ReadFile("../../docs/rulesets.md")
	if err != nil {
		t.Fatal(err)
	}
	test, err := os.ReadFile("../../derive/ruleset_test.go")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllSubmatch(page, -1)
	if len(blocks) == 0 {
		t.Fatal("the page has no code")
	}
	for _, block := range blocks {
		if !bytes.Contains(test, block[1]) {
			t.Errorf("the test lacks:\n%s", block[1])
		}
	}
}

var (
	codeBlock       = regexp.MustCompile("(?ms)^```.*?^```")
	markdownLink    = regexp.MustCompile(`\]\(([^)\s:]+)\)`)
	markdownHeading = regexp.MustCompile(`(?m)^#+ (.*)`)
	notInAnAnchor   = regexp.MustCompile(`[^\pL\pN_ -]`)
)

func TestTheLinksOfTheManualLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md") // the pattern is well formed
	count := 0
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range markdownLink.FindAllStringSubmatch(codeBlock.ReplaceAllString(string(text), ""), -1) {
			path, anchor, _ := strings.Cut(link[1], "#")
			if count++; !hasAnchor(filepath.Join(filepath.Dir(page), cmp.Or(path, filepath.Base(page))), anchor) {
				t.Errorf("%s links to %s", page, link[1])
			}
		}
	}
	if count == 0 {
		t.Error("no link was found")
	}
}

func hasAnchor(path, anchor string) bool {
	if _, err := os.Stat(path); anchor == "" {
		return err == nil
	}
	text, _ := os.ReadFile(path) // one that cannot be read has no anchors
	return slices.ContainsFunc(markdownHeading.FindAllStringSubmatch(string(text), -1), func(found []string) bool {
		return strings.ReplaceAll(notInAnAnchor.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-") == anchor
	})
}

func TestTheREADMEOpensWithTheTreeOfItsFirstCommand(t *testing.T) {
	readme, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("LC_ALL", "C")
	var output bytes.Buffer
	term := regexp.MustCompile(`explain --lang stlc -e '(.*)'`).FindSubmatch(readme)[1]
	(&app{registry: rules.BuiltIn(), stdout: &output, stderr: &output}).run([]string{"explain", "--lang", "stlc", "-e", string(term)})
	if _, tree, _ := strings.Cut(output.String(), "\n\n"); !bytes.Contains(readme, []byte("```text\n"+tree+"```")) {
		t.Errorf("the command now prints:\n%s", &output)
	}
}
