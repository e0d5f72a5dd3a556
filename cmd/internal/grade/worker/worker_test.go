package worker

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"os"
	"os/exec"
	"runtime/debug"
	"testing"
	"time"
)

const serveVariable = "DERIVO_TEST_WORKER"

type task uint8

const (
	answer task = iota
	spin
	hoard
	overflow
	panicking
	poison // answers, and makes the next job die
)

func recurse(depth int) int { return recurse(depth+1) + 1 } //nolint:staticcheck // it is meant to overflow

func TestMain(m *testing.M) {
	if os.Getenv(serveVariable) == "" {
		os.Exit(m.Run())
	}
	isPoisoned := false
	err := Serve(os.Stdin, os.Stdout, func(setup string) (Handler[task, string], error) {
		return func(job task, send func(string) error) error {
			var kept [][]byte
			for job == spin || job == hoard {
				if time.Sleep(time.Millisecond); job == hoard {
					kept = append(kept, make([]byte, 1<<20))
				}
			}
			if job == overflow {
				debug.SetMaxStack(1 << 20)
				os.Exit(recurse(len(kept)))
			}
			if job == panicking || isPoisoned {
				panic("a fault")
			}
			isPoisoned = job == poison
			return send(setup)
		}, nil
	})
	if err != nil {
		os.Exit(1)
	}
}

func command(ctx context.Context) *exec.Cmd {
	cmd := exec.CommandContext(ctx, os.Args[0])
	cmd.Env = append(os.Environ(), serveVariable+"=1")
	return cmd
}

func TestAJobThatDiesLeavesTheNextAlone(t *testing.T) {
	w := &Worker[string, task, string]{Command: command, Setup: "done", Limits: Limits{Memory: 32 << 20}}
	defer w.Stop()
	for _, c := range []struct {
		job  task
		want error
	}{{spin, ErrTime}, {hoard, ErrMemory}, {overflow, ErrCrash}, {panicking, ErrCrash}, {poison, nil}} {
		if w.Limits.Time = time.Minute; c.job == spin {
			w.Limits.Time = 50 * time.Millisecond
		}
		if err := w.Do(t.Context(), c.job, func(string) bool { return false }); !errors.Is(err, c.want) {
			t.Errorf("job %d ends with %v, and should with %v", c.job, err, c.want)
		}
		got := ""
		w.Limits.Time = time.Minute
		if err := w.Do(t.Context(), answer, func(reply string) bool { got = reply; return false }); err != nil || got != "done" {
			t.Errorf("after job %d, the next gets %q, %v", c.job, got, err)
		}
	}
}

func TestAWorkerDoesNotOutliveItsParent(t *testing.T) {
	var input bytes.Buffer
	jobs := gob.NewEncoder(&input)
	if err := errors.Join(jobs.Encode(greeting[string]{Limits: Limits{Memory: 32 << 20}}), jobs.Encode(spin)); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // only to keep a broken test from hanging
	defer cancel()
	process := command(ctx)
	process.Stdin = &input
	if err := process.Run(); err != nil {
		t.Error(err)
	}
}
