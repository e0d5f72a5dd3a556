package derive_test

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang"
)

const program = `syn age = int
fun f(a: age) ret r: real
  while a > 0 do r := a
    if true then r := 'x' fi
  od
end fun
`

// sketch writes a view as nested rule names: "…" is folded, "⋯" omitted and "✗" unmet.
func sketch(view *derive.View) string {
	var parts []string
	for _, premise := range view.Premises {
		parts = append(parts, sketch(premise))
	}
	if view.Omitted > 0 {
		parts = append(parts, "⋯")
	}
	text := view.Node.Rule.Name
	if view.Needed != nil {
		text = "✗" + text
	}
	if view.Folded {
		text += "…"
	}
	if parts != nil {
		text += "(" + strings.Join(parts, " ") + ")"
	}
	return text
}

func TestSelect(t *testing.T) {
	d, err := ddlang.DD().Check(source.New("f.dd", program))
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatal(err)
	}
	at := func(line, column int) source.Position { return source.Position{Line: line, Column: column} }
	for _, test := range []struct {
		selection derive.Selection
		want      string
	}{
		{derive.Selection{Depth: 1}, "M-Program…"},
		{derive.Selection{In: "age"}, "DT-Syn(DT-Basic)"},
		{derive.Selection{In: "f", Depth: 2}, "M-Fun(M-Named B-Basic B-Block…)"},
		{derive.Selection{At: at(2, 0), Depth: 1}, "M-Fun…"},
		{derive.Selection{At: at(3, 0), Depth: 1}, "B-While…"},
		{derive.Selection{At: at(5, 0), Depth: 1}, "B-While…"},
		{derive.Selection{At: at(2, 11)}, "M-Named"},
		{derive.Selection{At: at(3, 11), Depth: 2}, "TC-Ord(U-Conv… TC-Const)"},
		{derive.Selection{At: at(3, 20), Depth: 1}, "B-Assign…"},
		{derive.Selection{At: at(3, 23)}, "TC-Sub(U-Conv(TC-FunVar U-Syn))"},
		{derive.Selection{At: at(3, 23), Hide: []derive.Family{"u"}}, "TC-Sub(TC-FunVar)"},
		{derive.Selection{At: at(4, 0), Hide: []derive.Family{"TC", "B"}}, "B-If(B-Assign(✗TC-Const ⋯) ⋯)"},
		{derive.Selection{At: at(3, 0), Failures: true}, "B-While(B-Seq(B-If(B-Seq(B-Assign(TC-FunVar ✗TC-Const)) ⋯) ⋯) ⋯)"},
		{derive.Selection{In: "age", Failures: true}, "DT-Syn…"},
	} {
		view, err := d.Select(test.selection)
		if err != nil {
			t.Errorf("%+v: %v", test.selection, err)
		} else if got := sketch(view); got != test.want {
			t.Errorf("%+v:\n got %s\nwant %s", test.selection, got, test.want)
		}
	}
	if _, err := d.Select(derive.Selection{In: "age", At: at(3, 0)}); err == nil {
		t.Error("a line outside the declaration was selected")
	}
}
