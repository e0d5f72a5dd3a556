package main

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func convert(t *testing.T, format, graph string) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := run(t.Context(), []string{"-T" + format}, strings.NewReader(graph), &out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestSVGIsWellFormedAndKeepsItsText(t *testing.T) {
	var picture struct {
		Text []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal(convert(t, "svg", `digraph { a [label="π ⊢ \"<\\n>\" &amp;"] }`), &picture); err != nil || len(picture.Text) != 1 || picture.Text[0] != `π ⊢ "<\n>" &` {
		t.Errorf("got %q, %v", picture.Text, err)
	}
}

// darkRuns counts the dark stretches along a line of pixels.
func darkRuns(picture image.Image, from, step image.Point) int {
	runs, wasDark := 0, false
	for at := from; at.In(picture.Bounds()); at = at.Add(step) {
		red, _, _, _ := picture.At(at.X, at.Y).RGBA()
		isDark := red < 0x8000
		if isDark && !wasDark {
			runs++
		}
		wasDark = isDark
	}
	return runs
}

func TestAPNGHasItsLines(t *testing.T) {
	picture, err := png.Decode(bytes.NewReader(convert(t, "png", `digraph { node [shape=box, label=" ", style=filled, fillcolor=white]; a -> b [dir=none] }`)))
	if err != nil {
		t.Fatal(err)
	}
	size, across := picture.Bounds().Size(), image.Pt(1, 0)
	for what, test := range map[string]struct {
		from, step image.Point
		want       int
	}{
		"the edge":             {image.Pt(0, size.Y/2), across, 1},
		"the sides of a box":   {image.Pt(0, size.Y/4), across, 2},
		"the tops and bottoms": {image.Pt(size.X/3, 0), image.Pt(0, 1), 4},
	} {
		if got := darkRuns(picture, test.from, test.step); got != test.want {
			t.Errorf("%s: %d lines, and should be %d", what, got, test.want)
		}
	}
}

func TestAPNGHasItsSymbols(t *testing.T) {
	const noGlyph = '\uFDD0'
	seen := map[string]rune{}
	for _, r := range string(noGlyph) + "⊢⊣∀↦∉∼⊆∅✗⋮⋯⟨ₑₛₜᵣₘπ" {
		picture := string(convert(t, "png", `digraph { a [shape=box, fixedsize=true, label="`+string(r)+`"] }`))
		if other, isSame := seen[picture]; isSame {
			t.Errorf("%c looks like %U", r, other)
		}
		seen[picture] = r
	}
}

func TestBadInputIsRefused(t *testing.T) {
	huge := `digraph { a [width=400, height=2] }`
	if err := run(t.Context(), []string{"-Tpng"}, strings.NewReader(huge), new(bytes.Buffer)); !errors.Is(err, errTooLarge) {
		t.Errorf("a huge picture: %v", err)
	}
	for input, flag := range map[string]string{"digraph {": "-Tsvg", "": "-Tpng", "digraph {}": "-Tgif"} {
		if run(t.Context(), []string{flag}, strings.NewReader(input), new(bytes.Buffer)) == nil {
			t.Errorf("%s takes %q", flag, input)
		}
	}
}

// What one user leaves in the shared folder is what would stop the next.
func TestNothingIsKeptInTheSharedTemporaryFolder(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for _, home := range []string{t.TempDir(), filepath.Join(os.DevNull, "homeless")} {
		shared := t.TempDir()
		cmd := exec.CommandContext(t.Context(), self, "-test.run=^TestSVG")
		cmd.Env = []string{"TMPDIR=" + shared, "HOME=" + home}
		out, err := cmd.CombinedOutput()
		if left, _ := os.ReadDir(shared); err != nil || len(left) > 0 {
			t.Errorf("with the home %s, it left %v: %v\n%s", home, left, err, out)
		}
	}
}
