package grade

// This file shares the submissions out among worker processes, and has the code that those run.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"sync"

	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/gradebook"
	"derivo/cmd/internal/grade/mark"
	"derivo/cmd/internal/grade/submission"
	"derivo/cmd/internal/grade/worker"
	"derivo/derive"
	"derivo/render"
	"derivo/rules"
)

// WorkerCommand is the hidden command that calls [Serve].
const WorkerCommand = "grade-worker"

type setup struct {
	Assignment *assignment.Assignment
	Locale     derive.Locale
}

// A reply has either the marks or the student's page. A worker sends the marks first, so that they
// stand even if drawing the page passes a limit.
type reply struct {
	Result *mark.Result
	Page   []byte
}

type markingWorker = worker.Worker[setup, mark.Work, reply]

// Serve marks the submissions that a [Run] sends. A rule set has functions in it and cannot be
// sent to another process, so the caller must supply the same registry as the run has.
func Serve(registry rules.Registry, in io.Reader, out io.Writer) error {
	return worker.Serve(in, out, func(s setup) (worker.Handler[mark.Work, reply], error) {
		marker, err := mark.New(registry, s.Assignment, s.Locale)
		return func(work mark.Work, send func(reply) error) error {
			result, writePage := marker.Mark(work)
			if err := send(reply{Result: &result}); err != nil {
				return err
			}
			var page bytes.Buffer
			if err := writePage(&page); err != nil {
				return err
			}
			return send(reply{Page: page.Bytes()})
		}, err
	})
}

func (r Run) markAll(ctx context.Context, marker *mark.Marker, submissions []submission.Submission, overrides []gradebook.Overrides, out *output) ([]mark.Result, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	command := func(ctx context.Context) *exec.Cmd {
		cmd := exec.CommandContext(ctx, self, WorkerCommand)
		cmd.Args[0] = "derivo" // the tests' binary acts as the command only under this name
		return cmd
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	results, reports := make([]mark.Result, len(submissions)), reportNames(submissions)
	pending, done := make(chan int, len(submissions)), make(chan struct{}, len(submissions))
	for i := range submissions {
		pending <- i
	}
	close(pending)
	var workers sync.WaitGroup
	faults := make(chan string, len(submissions))
	defer func() {
		if workers.Wait(); len(faults) > 0 {
			panic(<-faults) // where the caller can catch it
		}
	}()
	for range min(r.Jobs, len(submissions)) {
		workers.Go(func() {
			defer func() {
				if fault := recover(); fault != nil {
					faults <- fmt.Sprintf("%v\n\n%s", fault, debug.Stack())
					stop(nil)
				}
			}()
			w := &markingWorker{Command: command, Setup: setup{r.Assignment, r.Locale}, Limits: r.Limits}
			defer w.Stop()
			for i := range pending {
				work := marker.Gather(submissions[i])
				overrides[i].Apply(&work.Result.Grade)
				result, page, err := r.markOne(ctx, w, marker, work)
				if result.Report = reports[i]; err == nil {
					err = out.write(result.Report, page)
				}
				if err != nil {
					stop(err)
					return
				}
				results[i] = result
				done <- struct{}{}
			}
		})
	}
	for count := 0; ; count++ {
		if r.Progress != nil {
			r.Progress(count, len(submissions))
		}
		if count == len(submissions) {
			return results, nil
		}
		select {
		case <-done:
		case <-ctx.Done():
			return nil, context.Cause(ctx)
		}
	}
}

func (r Run) markOne(ctx context.Context, w *markingWorker, marker *mark.Marker, work mark.Work) (result mark.Result, page []byte, err error) {
	result = work.Result
	isMarked := false
	err = w.Do(ctx, work, func(answer reply) bool {
		if page = answer.Page; answer.Result != nil {
			result, isMarked = *answer.Result, true
			for i := range result.Parts {
				// Only the student's page shows the answer, and keeping a whole class's would take much memory.
				result.Parts[i].Answer, result.Parts[i].Exercise = nil, nil
			}
		}
		return answer.Result != nil
	})
	status, reason := mark.Crashed, derive.Say("derivo crashed on this submission; please report it", "derivo falló con esta entrega; por favor, infórmalo")
	switch {
	case err == nil:
		return result, page, nil
	case errors.Is(err, worker.ErrTime):
		status, reason = mark.TooSlow, derive.Say("checking it took longer than {0}", "verificarla llevó más de {0}", derive.Verbatim(r.Limits.Time.String()))
	case errors.Is(err, worker.ErrMemory):
		status, reason = mark.OutOfMemory, derive.Say("checking it took more than {0} MiB of memory", "verificarla ocupó más de {0} MiB de memoria", derive.Number(r.Limits.Memory>>20))
	case !errors.Is(err, worker.ErrCrash):
		return result, nil, derive.Say("cannot start a process to mark in: {0}", "no se puede iniciar un proceso para corregir: {0}", derive.MessageOf(err))
	}
	shown := result.Grade
	if isMarked {
		shown.Notes = append(slices.Clone(shown.Notes), derive.Say("The derivation could not be drawn. The marks do not depend on it.",
			"No se pudo dibujar la derivación. La nota no depende de ello.").In(r.Locale))
	} else {
		marker.Refuse(&result, status, reason)
		shown = result.Grade
	}
	var summary bytes.Buffer
	err = render.HTML{Locale: r.Locale}.Feedback(&summary, r.Assignment.Title, shown, nil, nil)
	return result, summary.Bytes(), err
}
