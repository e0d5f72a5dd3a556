package tui

// This file hands bubbletea whole events only. Bubbletea parses each read by itself, so it would
// take the two halves of a mouse report for Esc, letters and digits.
//
// Bubbletea calls Read only when the terminal has input, and stops calling it while the editor
// or the shell has the terminal. So Read reads once, which cannot block or take their input, and
// keeps back nothing but the unfinished event at the end, whose rest will bring another call.
//
// An escape at the end may be the Esc key instead, after which nothing comes. Read waits a moment
// to see, without reading. If the rest of a sequence does come after that, it is still known by
// its shape, so the worst that a stalled connection can cause is one Esc.

import (
	"io"
	"os"
	"strings"
	"sync"
	"time"
)

const (
	// escapeWait is how long the Esc key takes to act.
	escapeWait = 100 * time.Millisecond
	// burstWait applies to an escape that arrives together with other sequences, which is seldom
	// the key. It is less than the half second that bubbletea gives a read to end.
	burstWait = 400 * time.Millisecond

	// readSize leaves room in bubbletea's 256 bytes for an unfinished event, and for every byte to
	// be an Esc key. Bubbletea holds back the last keys of a read that fills them all.
	readSize = 96
)

// A keyboard is the terminal's input. Bubbletea finds the file's descriptor through it, to set
// the terminal's modes and to wait for input.
type keyboard struct {
	*os.File
	// awaitInput reports whether there is something to read within a time.
	awaitInput func(time.Duration) bool

	mutex      sync.Mutex // bubbletea starts another goroutine to read after each hand-over
	unfinished string     // the start of an event whose rest is expected
	overdue    string     // the start of one whose rest did not come in time
	wasFull    bool       // the last read left input behind, as far as its size tells
}

func (k *keyboard) Read(events []byte) (int, error) {
	var buffer [readSize]byte
	count, err := k.File.Read(buffer[:])
	if err != nil {
		return 0, err
	}
	return copy(events, k.wholeEvents(string(buffer[:count]))), nil
}

// wholeEvents takes the text of one read, and returns the events that it completes.
func (k *keyboard) wholeEvents(arrived string) string {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	wait := escapeWait
	if isBurst := k.wasFull || strings.Count(k.unfinished+arrived, escape) > 1; isBurst {
		wait = burstWait
	}
	whole, rest := k.split(arrived)
	k.unfinished, k.overdue, k.wasFull = rest, "", len(arrived) == readSize
	// The last two are what Alt+[ and Alt+O send. They do nothing, but must not swallow the next key.
	mayBeAKey := rest == escape || rest == escape+"[" || rest == escape+"O"
	if mayBeAKey && !k.awaitInput(wait) {
		k.unfinished, k.overdue = "", rest
	}
	if k.overdue == escape {
		whole += escapeKey
	}
	return whole
}

// split divides the text of a read into events, together with what the last read left over.
func (k *keyboard) split(arrived string) (whole, unfinished string) {
	opensSequence := strings.IndexAny(arrived, "[O") == 0
	switch {
	case k.overdue != "" && untypedSequence.MatchString(k.overdue+arrived):
		return splitEvents(k.overdue + arrived)
	case k.unfinished == escape && !opensSequence:
		// Alt and a key arrive together, so this was Esc and then another key.
		whole, unfinished = splitEvents(arrived)
		return escapeKey + whole, unfinished
	}
	return splitEvents(k.unfinished + arrived)
}

// handOver returns the terminal itself from bubbletea's input, for another program to read.
// The rest of an unfinished event goes to that program, so its start is forgotten.
func handOver(input io.Reader) io.Reader {
	k, isKeyboard := input.(*keyboard)
	if !isKeyboard {
		return input
	}
	k.mutex.Lock()
	defer k.mutex.Unlock()
	k.unfinished, k.overdue = "", ""
	return k.File
}
