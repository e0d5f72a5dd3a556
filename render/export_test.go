package render_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

func dot(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return render.DOT(w, d, view, derive.English)
}

func jsonTree(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return render.JSON(w, d, view, derive.English)
}

var exporters = map[string]exporter{
	"latex": render.LaTeX{}.Derivation, "beamer": render.LaTeX{}.Slides, "html": render.HTML{}.Derivation, "dot": dot, "svg": render.Picture{}.SVG, "json": jsonTree,
}

func TestExportsAreRepeatable(t *testing.T) {
	first, second := programs(t), programs(t)
	for format, write := range exporters {
		for name := range first {
			for _, selection := range []derive.Selection{{}, {Failures: true}, cut(first[name], 4)} {
				if export(t, write, first[name], selection) != export(t, write, second[name], selection) {
					t.Errorf("%s as %s, %+v", name, format, selection)
				}
			}
		}
	}
}

// A disk has room for some bytes, and notes the largest write.
type disk struct{ room, largestWrite int }

var errFull = errors.New("the disk is full")

func (d *disk) Write(data []byte) (int, error) {
	d.largestWrite = max(d.largestWrite, len(data))
	if d.room -= len(data); d.room < 0 {
		return 0, errFull
	}
	return len(data), nil
}

func manyFunctions(tb testing.TB, count int) (*derive.Derivation, *derive.View) {
	tb.Helper()
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "fun f%d(a: array[1..n] of int) ret r: int\n for i := 1 to n do r := r + a[i] * f%[1]d(a) od\nend fun\n", i)
	}
	d := check(tb, "many.dd", text.String())
	view, err := d.Select(derive.Selection{})
	if err != nil {
		tb.Fatal(err)
	}
	return d, view
}

func TestExportsAreWrittenInPiecesAndReportAFullDisk(t *testing.T) {
	d, view := manyFunctions(t, 50)
	for format, write := range exporters {
		size := len(export(t, write, d, derive.Selection{}))
		roomy := &disk{room: size}
		if err := write(roomy, d, view); err != nil || roomy.largestWrite > size/2 {
			t.Errorf("%s writes %d of its %d bytes at once: %v", format, roomy.largestWrite, size, err)
		}
		for _, room := range []int{0, size / 2, size - 1} {
			if err := write(&disk{room: room}, d, view); !errors.Is(err, errFull) {
				t.Errorf("%s with room for %d of %d bytes: got %v", format, room, size, err)
			}
		}
	}
}

func TestExportsGrowLinearly(t *testing.T) {
	for shape, body := range map[string]func(int) string{
		"a chain": func(n int) string { return "r := 1" + strings.Repeat(" + 1", n) },
		"a scope": func(n int) (text string) {
			for i := range n {
				text = fmt.Sprintf("var v%d: int\n%sv%[1]d := 1  r := v%[1]d\n", i, text)
			}
			return text
		},
	} {
		small, large := check(t, "f", "fun f() ret r: int\n"+body(100)+"\nend fun"), check(t, "f", "fun f() ret r: int\n"+body(1000)+"\nend fun")
		for format, write := range exporters {
			if a, b := len(export(t, write, small, derive.Selection{})), len(export(t, write, large, derive.Selection{})); b > 12*a {
				t.Errorf("%s as %s grows from %d to %d bytes", shape, format, a, b)
			}
		}
	}
}

func TestGraphvizReadsEveryGraph(t *testing.T) {
	graphviz := tool(t, "dot", "graphviz")
	edge, node := regexp.MustCompile(`(?m)^edge (n\d+) (n\d+) `), regexp.MustCompile(`(?m)^node (n\d+) (\S+) (\S+)`)
	for name, d := range programs(t) {
		laidOut := output(t, "", export(t, dot, d, derive.Selection{}), graphviz, "-Tplain")
		places := map[string][2]float64{}
		for _, match := range node.FindAllStringSubmatch(laidOut, -1) {
			x, _ := strconv.ParseFloat(match[2], 64)
			y, _ := strconv.ParseFloat(match[3], 64)
			places[match[1]] = [2]float64{x, y}
		}
		if len(places) < countNodes(d) {
			t.Errorf("%s has %d of %d nodes", name, len(places), countNodes(d))
		}
		previous := map[string]string{}
		for _, match := range edge.FindAllStringSubmatch(laidOut, -1) {
			conclusion, premise := match[1], match[2]
			if left, has := previous[conclusion]; places[premise][1] <= places[conclusion][1] || has && places[premise][0] <= places[left][0] {
				t.Errorf("%s: %s is out of place", name, premise)
			}
			previous[conclusion] = premise
		}
	}
}

func TestTextStaysTextInAGraph(t *testing.T) {
	svg := output(t, "", export(t, dot, programs(t)["a&b_$#%.dd"], derive.Selection{}), tool(t, "dot", "graphviz"), "-Tsvg")
	var picture struct {
		Text []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal([]byte(svg), &picture); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`"\n. n \l. l &amp; \\"`, `'"'`, `'\\'`, "año_1", "TC: Expressions", "✗ a demand is unmet"} {
		if !strings.Contains(strings.Join(picture.Text, "\n"), want) {
			t.Errorf("%s is not in the picture", want)
		}
	}
}

// exportedTree reads the JSON as docs/export.md describes it.
type exportedTree struct {
	Format, Verdict, Source string
	Version                 int
	Nodes                   []struct {
		Rule, Status string
		Span         [4]int
		Judgment     int
		Needed, Rest *int
		Premises     []int
		Conditions   []struct{ Evidence int }
	}
	Terms    [][]json.RawMessage
	Contexts []struct{ Parent, Entry *int }
}

func (e *exportedTree) spell(term int) (text string) {
	for _, part := range e.Terms[term] {
		var literal string
		var index int
		switch {
		case json.Unmarshal(part, &literal) == nil:
			text += literal
		case json.Unmarshal(part, &index) == nil:
			text += e.spell(index)
		default:
			text += "π"
		}
	}
	return text
}

func TestJSONHoldsTheWholeTree(t *testing.T) {
	printer := derive.Printer{NameContext: func(*derive.Context) derive.Token { return derive.Token{Text: "π"} }}
	spell := func(term *derive.Term) (text string) {
		for _, token := range printer.Print(term, derive.Unlimited) {
			text += token.String()
		}
		return text
	}
	for name, d := range programs(t) {
		var tree exportedTree
		if err := json.Unmarshal([]byte(export(t, jsonTree, d, derive.Selection{})), &tree); err != nil {
			t.Fatal(err)
		}
		if tree.Format != "derivo-derivation" || tree.Version != 1 || tree.Source != d.File.Text() || len(tree.Nodes) != countNodes(d) {
			t.Fatalf("%s: got %s %d, with %d nodes", name, tree.Format, tree.Version, len(tree.Nodes))
		}
		i := 0
		for view := range (derive.Selection{}).Of(d.Root).All() {
			node, got := view.Node, tree.Nodes[i]
			if rest := node.Continuation(); (rest != nil) != (got.Rest != nil) || rest != nil && tree.spell(tree.Nodes[*got.Rest].Judgment) != spell(rest.Conclusion) {
				t.Fatalf("%s: %+v has the wrong rest", name, got)
			}
			if i++; got.Rule != node.Rule.Name || tree.spell(got.Judgment) != spell(node.Conclusion) || len(got.Premises) != len(view.Premises) ||
				(source.Position{Line: got.Span[0], Column: got.Span[1]}) != node.Span.Position() || len(got.Conditions) != len(node.Rule.Conditions) {
				t.Fatalf("%s: got %+v, %s, for %s", name, got, tree.spell(got.Judgment), spell(node.Conclusion))
			}
		}
	}
}

func TestJSONHasContextsAndWhatIsNeeded(t *testing.T) {
	var tree exportedTree
	if err := json.Unmarshal([]byte(export(t, jsonTree, programs(t)["mean.dd"], derive.Selection{At: source.Position{Line: 7}})), &tree); err != nil {
		t.Fatal(err)
	}
	value, newest := tree.Nodes[tree.Nodes[0].Premises[1]], tree.Contexts[len(tree.Contexts)-1]
	if tree.Nodes[0].Status != "fails" || tree.spell(*value.Needed) != "π ⊢ₑ sum / n : int" || tree.spell(*newest.Entry) != "var sum : real" {
		t.Errorf("got %+v", tree)
	}
}
