package submission

// This file reads the names in Canvas's download, which is flat.

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"derivo/derive"
)

var (
	// canvasName matches `sampleana_LATE_4711_90001_lab.ayed`, `LATE_anon_x7Kq2_90001_lab.ayed` and `sampleana_4711_text.html`.
	canvasName = sync.OnceValue(func() *regexp.Regexp {
		const anonymous, named = `(LATE_)?anon_([A-Za-z0-9]+)`, `([\p{Ll}\p{Lo}\p{Lm}\pM\pN_-]*?)(_LATE|_late)?_(\d+)`
		return regexp.MustCompile(`(?s)^(?:` + anonymous + `|` + named + `)_(?:(\d+)_(.+)|(text|link)\.html)$`)
	})
	// A group's name may end in a number, as `team_2` does, and then three numbers come in a row.
	thirdNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?s)^(\d{4,})_(.+)$`) })
	// Canvas puts its count before the last dot of a name, or before the first.
	repeatCount = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^([^.]*)(?:-\d+)+(\..*)?$|^(.*?)(?:-\d+)+(\.[^.]*)$`)
	})
)

func readCanvas(e entry) []delivery {
	match := canvasName().FindStringSubmatch(e.name)
	if match == nil || e.isFolder && match[8] != "" {
		return nil
	}
	isLate, anonymousID, page := match[1]+match[4] != "", match[2], match[8]
	student, user, upload, name := match[3], match[5], match[6], match[7]
	const longestInAName = 2 // digits; a longer number is the user's, and the third is part of the file's name
	if third := thirdNumber().FindStringSubmatch(name); third != nil && !isLate && user != "" && len(user) <= longestInAName && len(upload) > longestInAName {
		student, user, upload, name = student+"_"+user, upload, third[1], third[2]
	}
	if anonymousID != "" {
		student = "anon_" + anonymousID
	}
	d := delivery{key: student + "/" + user, Submission: Submission{Student: cmp.Or(student, user), ID: user, files: e.under(cmp.Or(name, page+".html"))}}
	for i := range d.files {
		d.files[i].Upload, _ = strconv.Atoi(upload) // typed text has none
	}
	if parts := repeatCount().FindStringSubmatch(name); parts != nil && !e.isFolder {
		d.files[0].firstName = strings.Join(parts[1:], "")
	}
	switch page {
	case "text":
		d.files[0] = d.typedPage(d.files[0], true)
	case "link":
		d.files[0].fault = derive.Say("a web address was handed in, and those are not followed", "se entregó una dirección web, y esas no se visitan")
	}
	if isLate {
		d.Notes = append(d.Notes, derive.Say("Canvas has this as late. No points were taken off for that here.", "Canvas la registra como tardía. Aquí no se restaron puntos por eso."))
	}
	return []delivery{d}
}

// hasDistinctUploads tells Canvas's names from such as `lab_2026_1_ana.ayed`, whose numbers repeat.
func hasDistinctUploads(deliveries []delivery) bool {
	type upload struct {
		key    string
		number int
	}
	isTaken, repeated := map[upload]bool{}, 0
	for _, d := range deliveries {
		if len(d.files) == 0 {
			continue
		}
		this := upload{d.key, d.files[0].Upload}
		if isTaken[this] {
			repeated++
		}
		isTaken[this] = true
	}
	return 2*repeated < len(deliveries)
}
