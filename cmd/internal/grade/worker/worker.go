// Package worker runs jobs in other processes, since within one neither a loop nor a stack
// overflow can be stopped. The two sides speak gob over standard input and output.
package worker

import (
	"context"
	"encoding/gob"
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"time"
)

// Limits are what one job may take.
type Limits struct {
	Time   time.Duration
	Memory int64 // in bytes
}

// The ways in which a job does not end.
var (
	ErrTime   = errors.New("the job passed its time limit")
	ErrMemory = errors.New("the job passed its memory limit")
	ErrCrash  = errors.New("the worker crashed")
)

const outOfMemoryStatus = 3 // Go's own fatal errors exit with 2

type greeting[Setup any] struct {
	Setup  Setup
	Limits Limits
}

// A Worker does one job at a time, in a process that it starts anew whenever that has died.
type Worker[Setup, Job, Reply any] struct {
	// Command returns a process that calls [Serve].
	Command func(context.Context) *exec.Cmd
	Setup   Setup
	Limits  Limits

	process *exec.Cmd
	jobs    *gob.Encoder
	replies *gob.Decoder
}

// Do gives a job's replies to receive, which returns whether it expects another. Any error
// besides this package's means that no process could be started.
func (w *Worker[Setup, Job, Reply]) Do(ctx context.Context, job Job, receive func(Reply) bool) error {
	isUsed := w.process != nil
	err := w.try(ctx, job, receive)
	// Only a fresh process shows that a death is this job's fault, and not that of an earlier one.
	if isUsed && (errors.Is(err, ErrMemory) || errors.Is(err, ErrCrash)) {
		err = w.try(ctx, job, receive)
	}
	return err
}

func (w *Worker[Setup, Job, Reply]) try(ctx context.Context, job Job, receive func(Reply) bool) error {
	if w.process == nil {
		if err := w.start(ctx); err != nil {
			return err
		}
	}
	process := w.process
	alarm := time.AfterFunc(w.Limits.Time, func() { _ = process.Process.Kill() }) // it may have died already
	err := w.jobs.Encode(job)
	for more := true; more && err == nil; {
		var reply Reply
		if err = w.replies.Decode(&reply); err == nil {
			more = receive(reply)
		}
	}
	inTime := alarm.Stop()
	if err != nil || !inTime {
		w.Stop()
	}
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case !inTime:
		return ErrTime
	case process.ProcessState.ExitCode() == outOfMemoryStatus:
		return ErrMemory
	}
	return ErrCrash
}

// start waits for the process to be ready, so that its start counts against no job.
func (w *Worker[Setup, Job, Reply]) start(ctx context.Context) error {
	process := w.Command(ctx)
	// A job leaves little behind, so collections can be rare. The second thread is for the watch on memory.
	process.Env = append(process.Environ(), "GOGC=800", "GOMAXPROCS=2")
	in, inErr := process.StdinPipe()
	out, outErr := process.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return err
	}
	if err := process.Start(); err != nil {
		return err
	}
	w.process, w.jobs, w.replies = process, gob.NewEncoder(in), gob.NewDecoder(out)
	err := w.jobs.Encode(greeting[Setup]{w.Setup, w.Limits})
	if err == nil {
		err = w.replies.Decode(new(bool))
	}
	if err != nil {
		w.Stop()
	}
	return err
}

// Stop ends the process, if there is one.
func (w *Worker[Setup, Job, Reply]) Stop() {
	if w.process != nil {
		_ = w.process.Process.Kill() // it may have died already
		_ = w.process.Wait()         // which only reports that it was killed
		w.process = nil
	}
}

// A Handler does one job, and sends its replies.
type Handler[Job, Reply any] func(job Job, send func(Reply) error) error

// Serve is the other side of a [Worker]. It returns as soon as its input ends, even in the
// middle of a job, so that it does not outlive a parent that is killed.
func Serve[Setup, Job, Reply any](in io.Reader, out io.Writer, prepare func(Setup) (Handler[Job, Reply], error)) error {
	jobs, replies := gob.NewDecoder(in), gob.NewEncoder(out)
	var hello greeting[Setup]
	if err := jobs.Decode(&hello); err != nil {
		return err
	}
	handle, err := prepare(hello.Setup)
	if err != nil {
		return err
	}
	if err := replies.Encode(true); err != nil {
		return err
	}
	go watchMemory(hello.Limits.Memory)
	pending, ended := make(chan Job, 1), make(chan error, 2)
	go func() {
		for {
			var job Job
			if jobs.Decode(&job) != nil {
				ended <- nil
				return
			}
			pending <- job
		}
	}()
	go func() {
		for job := range pending {
			if err := handle(job, func(reply Reply) error { return replies.Encode(reply) }); err != nil {
				ended <- err
				return
			}
		}
	}()
	return <-ended
}

// watchMemory stands in for a limit of the system's, which not every system has. It counts
// only what is in use after a collection, so the collector's timing decides nothing.
func watchMemory(limit int64) {
	const interval = 20 * time.Millisecond
	debug.SetMemoryLimit(limit)
	isOver := func() bool {
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		return memory.HeapAlloc+memory.StackInuse > uint64(limit)
	}
	for range time.Tick(interval) {
		if isOver() {
			if runtime.GC(); isOver() {
				os.Exit(outOfMemoryStatus)
			}
		}
	}
}
