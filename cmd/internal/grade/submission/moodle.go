package submission

// This file reads the names in the downloads of Moodle's assignments, and of its VPL activities.

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"
)

// moodleName matches a name such as `Ana_101_assignsubmission_file`. Its groups are the student, the
// number if there is one, the plug-in and, in a download without folders, the file's own name.
var moodleName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)^(.*?)_(?:(\d+)_)?assignsubmission_([a-z]+)(?:_(.*))?$`)
})

func readMoodle(e entry) []delivery {
	match := moodleName().FindStringSubmatch(e.name)
	if match == nil {
		return nil
	}
	student, id, plugin, name := match[1], match[2], match[3], match[4]
	d := delivery{key: student + "/" + id, Submission: Submission{Student: student, ID: id, files: e.under(name)}}
	if id != "" {
		// Moodle cuts this name at underscores to find the number, and before 4.1 it needs the last one too.
		d.Folder = strings.NewReplacer("_", " ", `\`, "-").Replace(student) + "_" + id + "_assignsubmission_" + plugin + "_"
	}
	for i, file := range d.files {
		// The page's name is translated. What else is in its folder was embedded in it.
		if plugin == "onlinetext" && slices.Contains([]string{".html", ".htm", ""}, file.Ending()) {
			d.files[i] = d.typedPage(file, false)
		}
	}
	return []delivery{d}
}

// stampLayout is how VPL and Blackboard write the time of an attempt.
const stampLayout = "2006-01-02-15-04-05"

// vplName matches `Sample Ana 21 ana`: the name, the user's number and, in later versions, the user name.
var vplName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(.+?) (\d+)(?: (\S+))?$`) })

func readVPL(e entry) (deliveries []delivery) {
	if !e.isFolder {
		return nil
	}
	owner := Submission{Student: e.name}
	if match := vplName().FindStringSubmatch(e.name); match != nil {
		owner = Submission{Student: match[1], ID: match[2], Aliases: []string{e.name, match[3]}}
	}
	for _, attempt := range entriesOf(e.files) {
		// VPL keeps what came of running an attempt in a folder beside it.
		stamp, isOutput := strings.CutSuffix(attempt.name, ".ceg")
		at, err := time.Parse(stampLayout, stamp)
		if err != nil || !attempt.isFolder {
			return nil
		}
		if !isOutput {
			owner.files = attempt.under("")
			deliveries = append(deliveries, delivery{Submission: owner, key: e.name, attempt: at.Format(time.DateTime), time: at})
		}
	}
	return deliveries
}
