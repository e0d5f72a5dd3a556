package submission

// This file reads the names in Brightspace's download.

import (
	"regexp"
	"strings"
	"sync"
	"time"
)

var (
	// brightspaceName matches `7001-44 - Ana Sample - Mar 2, 2026 915 AM - lab.ayed`, and a folder's
	// name, which ends at the time. The first number is the user's.
	brightspaceName = sync.OnceValue(func() *regexp.Regexp {
		const noDash = `(?:\S| [^-])*?` // anything up to the next " - "
		return regexp.MustCompile(`(?s)^(\d+)(?:-\d+)* - (.+?) - (` + noDash + ` ?(?:19|20)\d\d` + noDash + `)(?: - (.+))?$`)
	})
	// A file's name cannot have a colon, so 9:15 is usually written 915.
	clockTime = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^(.*?\d{4}.*?),? (\d{1,2})[:_.h]?(\d\d)(?:[:_.](\d\d))? ?(?:([ap])\.? ?m\.?)?$`)
	})
	// Dates with the day and the month both in figures are left out, since they can be read in two ways.
	dateLayouts = []string{"Jan 2 2006", "January 2 2006", "2 Jan 2006", "2 January 2006", "2006-01-02"}
)

func readBrightspace(e entry) []delivery {
	match := brightspaceName().FindStringSubmatch(e.name)
	if match == nil || match[4] == "" && !e.isFolder {
		return nil
	}
	user, student, attempt, name := match[1], match[2], match[3], match[4]
	return []delivery{{key: user + "/" + student, attempt: attempt, time: brightspaceTime(attempt), Submission: Submission{Student: student, ID: user, files: e.under(name)}}}
}

// brightspaceTime returns the zero time for a text that it cannot read.
func brightspaceTime(text string) time.Time {
	match := clockTime().FindStringSubmatch(strings.Join(strings.Fields(text), " "))
	if match == nil {
		return time.Time{}
	}
	date := strings.NewReplacer(",", "", ".", "", "Sept ", "Sep ").Replace(match[1])
	clock, clockLayout := match[2]+":"+match[3]+":"+(match[4] + "00")[:2], "15:04:05"
	if half := match[5]; half != "" {
		clock, clockLayout = clock+strings.ToUpper(half)+"M", "3:04:05PM"
	}
	for _, dateLayout := range dateLayouts {
		if at, err := time.Parse(dateLayout+" "+clockLayout, date+" "+clock); err == nil {
			return at
		}
	}
	return time.Time{}
}
