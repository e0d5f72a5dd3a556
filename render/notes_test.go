package render_test

import (
	"regexp"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// notes has blocks that start on lines 3 and 10, and each declares f.
const notes = `<p>Opening prose.</p>
<pre>
fun f(x: int) ret r: int
  r := x + 1
end fun
</pre>
<p>Prose between.
More prose.</p>
<pre>
fun g() ret r: int r := 1 end fun
fun f(x: real) ret r: int
  r := x
end fun
</pre>
<p>Closing prose.</p>
`

func TestNotesHaveASectionForEachDeclarationAndBlock(t *testing.T) {
	d, text := check(t, "notes.html", notes), strings.Builder{}
	if err := (render.Text{Width: 80}).Tree(&text, d, derive.Selection{}.Of(d.Root)); err != nil {
		t.Fatal(err)
	}
	got := ""
	for _, heading := range regexp.MustCompile(`(?m)^══ . (.*) ═`).FindAllStringSubmatch(text.String(), -1) {
		got += heading[1] + "; "
	}
	if got != "f, line 3; g, line 10; f, line 11; the block at line 10; all the blocks; " {
		t.Errorf("the sections are %s", got)
	}
}

func TestSelectingInNotes(t *testing.T) {
	d := check(t, "notes.html", notes)
	for _, test := range []struct {
		in       string
		at, want int // want is the line of what is selected, or 0
	}{{"f", 0, 11}, {"g", 0, 10}, {"f", 4, 4}, {"", 12, 12}, {"", 9, 10}, {"", 7, 0}, {"g", 4, 0}} {
		got := 0
		if view, err := d.Select(derive.Selection{In: test.in, At: source.Position{Line: test.at}}); err == nil {
			got = view.Node.Span.Line()
		}
		if got != test.want {
			t.Errorf("%v: got line %d", test, got)
		}
	}
}

func TestExportsOfNotesListNoProse(t *testing.T) {
	d := check(t, "notes.html", notes)
	var latex, html strings.Builder
	view := derive.Selection{}.Of(d.Root)
	if (render.LaTeX{}).Derivation(&latex, d, view) != nil || (render.HTML{}).Derivation(&html, d, view) != nil {
		t.Fatal("an export failed")
	}
	for text, number := range map[string]string{latex.String(): `\\derivoRule\{(\d+)\}\}\\quad`, html.String(): `<div(?: class="after-gap")?><\w+ class="number"[^>]*>(\d+)`} {
		got := ""
		for _, match := range regexp.MustCompile(number).FindAllStringSubmatch(text, -1) {
			got += match[1] + " "
		}
		if got != "3 4 5 10 11 12 13 " {
			t.Errorf("%s lists the lines %s", text[:15], got)
		}
	}
}
