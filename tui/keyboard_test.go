package tui

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

const wheelReport = "\x1b[<64;72;12M"

// A stall, among the texts of reads, is a silence that outlasts any wait.
const stall = ""

// deliver returns what bubbletea is given for each of some reads, where that is anything.
func deliver(reads ...string) []string {
	var given []string
	k := &keyboard{}
	for i, text := range reads {
		if text == stall {
			continue
		}
		k.awaitInput = func(time.Duration) bool { return i+1 < len(reads) && reads[i+1] != stall }
		if events := k.wholeEvents(text); events != "" {
			given = append(given, events)
		}
	}
	return given
}

func TestEventsStayWholeWhereverTheyAreCut(t *testing.T) {
	events := []string{wheelReport, "\x1b[<0;1;200m", "\x1b[M`h,", "\x1b[M \xc3\xff", "\x1b[A", "\x1bOB", "\x1b[6~", "\x1b[1;5C", "\x1b[[A", "j", "[", "4", "ñ", "数", "\r"}
	rapid.Check(t, func(r *rapid.T) {
		var sent, want string
		var boundaries []int
		for _, event := range rapid.SliceOfN(rapid.SampledFrom(events), 1, 60).Draw(r, "events") {
			if strings.HasPrefix(event, escape) && rapid.Bool().Draw(r, "after Esc") {
				sent, want = sent+escape, want+escapeKey
				boundaries = append(boundaries, len(want))
			}
			sent, want = sent+event, want+event
			boundaries = append(boundaries, len(want))
		}
		var reads []string
		for sent != "" {
			size := rapid.IntRange(1, min(len(sent), readSize)).Draw(r, "size")
			reads, sent = append(reads, sent[:size]), sent[size:]
		}
		var got string
		for _, given := range deliver(reads...) {
			if got += given; !slices.Contains(boundaries, len(got)) {
				r.Fatalf("%q ends within an event", given)
			}
		}
		if got != want {
			r.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestAReportSurvivesAStall(t *testing.T) {
	for _, event := range []string{wheelReport, "\x1b[M`h,", "\x1b[B", "\x1b[6~"} {
		for cut := 1; cut < len(event); cut++ {
			want := []string{event}
			if cut == len(escape) {
				want = []string{escapeKey, event}
			}
			if got := deliver(event[:cut], stall, event[cut:]); !slices.Equal(got, want) {
				t.Errorf("%q cut at %d gives %q", event, cut, got)
			}
		}
	}
}

func TestKeysAreToldFromSequences(t *testing.T) {
	for name, test := range map[string]struct{ reads, want []string }{
		"Esc":                      {[]string{escape}, []string{escapeKey}},
		"Esc twice":                {[]string{escape + escape}, []string{escapeKey + escapeKey}},
		"Esc and at once a letter": {[]string{escape, "q"}, []string{escapeKey + "q"}},
		"Esc and later a bracket":  {[]string{escape, stall, "[", "4"}, []string{escapeKey, "[", "4"}},
		"Esc after a report":       {[]string{wheelReport + escape}, []string{wheelReport + escapeKey}},
		"Alt and a letter":         {[]string{escape + "q"}, []string{escape + "q"}},
		"Alt and a bracket":        {[]string{escape + "[", stall, "q"}, []string{"q"}},
		"a report with no end":     {[]string{"\x1b[<64;7", stall, "q"}, []string{"q"}},
		"an interrupted report":    {[]string{"\x1b[M`" + wheelReport}, []string{wheelReport}},
		"a drag out of the window": {[]string{"\x1b[<32;-4;5Mj"}, []string{"j"}},
		"a paste":                  {[]string{"\x1b[200~a\x1b[2", "01~"}, []string{"\x1b[200~a", "\x1b[201~"}},
	} {
		if got := deliver(test.reads...); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestOnlyAnEscapeInABurstWaitsLong(t *testing.T) {
	for text, want := range map[string]time.Duration{escape: escapeWait, wheelReport + escape: burstWait, wheelReport: 0, "j": 0} {
		var got time.Duration
		k := &keyboard{awaitInput: func(wait time.Duration) bool { got = wait; return false }}
		if k.wholeEvents(text); got != want {
			t.Errorf("%q waits %v, and should wait %v", text, got, want)
		}
	}
}

func TestNoReadFillsBubbleteasBuffer(t *testing.T) {
	const bufferSize = 256
	longest := "\x1b[" + strings.Repeat("1", longestSequence-3)
	for _, given := range deliver(longest, "~"+strings.Repeat(escape, readSize-1), strings.Repeat(escape, readSize)) {
		if len(given) >= bufferSize {
			t.Errorf("it is given %d bytes", len(given))
		}
	}
}

func TestAHandOverForgetsAnUnfinishedEvent(t *testing.T) {
	k := &keyboard{File: os.Stdin}
	k.wholeEvents("\x1b[<64;")
	if handOver(k) != os.Stdin {
		t.Error("the terminal itself should be handed over")
	}
	if got := k.wholeEvents("4"); got != "4" {
		t.Errorf("the next key gives %q", got)
	}
}
