package submission

// This file reads Blackboard's download, which is flat and has a receipt for each attempt.

import (
	"regexp"
	"strings"
	"sync"
	"time"

	"derivo/derive"
)

// receiptPath stands for a receipt among a delivery's files until it is read. No file has this path.
const receiptPath = "/receipt"

var (
	// blackboardName matches `Lab 1_asample_attempt_2026-03-02-10-11-12_lab.ayed`, and a receipt's name.
	blackboardName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?s)^(.+?)_(?:attempt|intento)_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$`)
	})
	receiptOwner = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*[^:\n]+: *(.+?) \(([^()\n]+)\) *(?:\n|$)`) })
	receiptField = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?s)(?:^|\n)Submission Field:(.*?)(?:\n(?:Comments|Files):|$)`)
	})
)

func readBlackboard(e entry) []delivery {
	match := blackboardName().FindStringSubmatch(e.name)
	if match == nil || e.isFolder && match[3] == "" {
		return nil
	}
	assignmentAndUser, stamp, name := match[1], match[2], match[3]
	if name == "" {
		name = receiptPath
	}
	// A user name may have underscores too, so this much of it is a guess, and all of it is in the key.
	user := assignmentAndUser[strings.LastIndexByte(assignmentAndUser, '_')+1:]
	d := delivery{key: assignmentAndUser, attempt: stamp, Submission: Submission{Student: user, ID: user, files: e.under(name)}}
	if at, err := time.Parse(stampLayout, stamp); err == nil {
		d.attempt, d.time = at.Format(time.DateTime), at
	}
	return []delivery{d}
}

// readReceipts takes from each receipt the student's name and any typed answer, and drops it.
func readReceipts(deliveries []delivery, _ *File) []derive.Message {
	type owner struct{ name, user string }
	owners := map[string]owner{}
	for i := range deliveries {
		d := &deliveries[i]
		if len(d.files) != 1 || d.files[0].Path != receiptPath {
			continue
		}
		receipt, err := d.files[0].text(MaxFileSize)
		if d.files = nil; err != nil {
			d.Doubts = append(d.Doubts, derive.Say("the receipt could not be read, and may have a typed answer", "no se pudo leer el comprobante, que puede tener una respuesta escrita"))
		}
		if match := receiptOwner().FindStringSubmatch(receipt); match != nil {
			owners[d.key] = owner{name: match[1], user: match[2]}
		}
		const whenEmpty = "There is no student submission text data"
		if match := receiptField().FindStringSubmatch(receipt); match != nil && strings.TrimSpace(match[1]) != "" && !strings.Contains(match[1], whenEmpty) {
			d.files = []File{d.typed("submission-field", match[1], false)}
		}
	}
	for i := range deliveries {
		if owner, isKnown := owners[deliveries[i].key]; isKnown {
			deliveries[i].Student, deliveries[i].ID = owner.name, owner.user
		}
	}
	return nil
}
