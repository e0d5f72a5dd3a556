package render_test

import (
	"io"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules/ddlang"
)

func TestFeedbackOnEndlessErrorsStaysShort(t *testing.T) {
	file := source.New("a.dd", "fun one() ret r: int\n"+strings.Repeat("r := true\n", 1000)+"end fun")
	d, err := ddlang.DD().Check(file)
	if err != nil {
		t.Fatal(err)
	}
	page := written(t, func(w io.Writer) error { return render.HTML{}.Feedback(w, "", render.Grade{}, d, file) })
	if !strings.Contains(page, "the first 50 of 1000") || len(page) > 1<<20 {
		t.Errorf("the page has %d bytes", len(page))
	}
}

func TestTheFeedbackAndTheClassPage(t *testing.T) {
	const name = "<b>Ana</b>"
	file := source.New("a.dd", "fun one() ret r: int\n  r := 1.5\nend fun")
	d, err := ddlang.DD().Check(file)
	if err != nil {
		t.Fatal(err)
	}
	assign := render.Loss{Rule: "B-Assign", Line: 2, Message: "`r` holds int", Text: "r := 1.5"}
	branch := render.Loss{Rule: "B-If", Line: 3, Message: "not a bool", Text: "if 1 then"}
	grade := func(student string, earned float64, losses ...render.Loss) render.Grade {
		return render.Grade{Student: student, Language: "dd", Report: "reports/a #1.html", Parts: []render.Part{{Name: "one", Earned: earned, Possible: 2, Losses: losses}}}
	}
	grades := []render.Grade{grade(name, 0, assign, assign, assign), grade("Beto", 0, branch), grade("Carla", 0.5, branch), grade("Dario", 2)}
	var feedback, class strings.Builder
	if err := (render.HTML{}).Feedback(&feedback, "Lab", grades[0], d, file); err != nil {
		t.Fatal(err)
	}
	if err := (render.HTML{Locale: derive.Spanish}).Class(&class, "Lab", grades, []*derive.RuleSet{ddlang.DD()}); err != nil {
		t.Fatal(err)
	}
	b := newBrowser(t)
	for _, width := range []int64{360, 1280} {
		b.open(feedback.String(), "", width)
		b.expect(`document.querySelector("h1").textContent + " " + document.querySelector(".score").textContent`, name+" 0 of 2")
		b.expect(brokenLinks, "")
		b.expect(isTooWide, "false")
		b.click(".parts a:not(.rule)")
		b.expect(`document.querySelector("article:target h3").textContent`, "r holds int, but this value is real")
		b.click(`#findings a[href="#line2"]`)
		b.expect(`document.querySelector("#source > :target code").textContent.trim()`, "r := 1.5")
		b.click(".parts a.rule")
		b.expect(`document.querySelector("dialog[open] h4").textContent`, "B-Assign: Assignment")

		b.open(class.String(), "", width)
		b.expect(`document.querySelector(".verdict").textContent`, "4 entregas · promedio 0,63 de 2 · mediana 0,25")
		b.expect(`Array.from(document.querySelectorAll("#troubles summary"), (e) => e.textContent.trim().split(":")[0])`, "2 de 4 B-If,1 de 4 B-Assign")
		b.expect(`document.querySelector("#marks a").getAttribute("href")`, "reports/a%20%231.html")
		b.expect(isTooWide, "false")
	}
}
