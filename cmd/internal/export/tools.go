package export

// This file runs another program.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"derivo/derive"
)

// toolTime is how long another program may take.
const toolTime = 2 * time.Minute

// interruptible returns a context that a signal ends, in place of the process. Whoever has a program
// running or a file half made can then clear up.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}

var errInterrupted = derive.Say("the export was interrupted", "se interrumpió la exportación")

// An ended is a program that ran to its own end.
type ended struct {
	name    derive.Verbatim
	stdout  []byte
	stderr  string
	status  int
	failure error // nil if the status is 0
}

// run returns an error only if the program was stopped.
func run(ctx context.Context, program string, prepare func(*exec.Cmd), args ...string) (ended, error) {
	ctx, cancel := context.WithTimeout(ctx, toolTime)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &stdout, &stderr, time.Second
	prepare(cmd)
	name, failure := derive.Verbatim(filepath.Base(program)), cmd.Run()
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return ended{}, tooLarge(derive.Say("{0} ran out of time", "{0} se quedó sin tiempo", name))
	case ctx.Err() != nil:
		return ended{}, errInterrupted
	}
	return ended{name, stdout.Bytes(), stderr.String(), cmd.ProcessState.ExitCode(), failure}, nil
}

// complaint takes the reason for the failure, if the caller could find one.
func (e ended) complaint(reason string) error {
	if reason == "" {
		reason, _, _ = strings.Cut(strings.TrimSpace(fmt.Sprint(e.stderr, "\n", e.failure)), "\n")
	}
	return derive.Say("{0} failed: {1}", "falló {0}: {1}", e.name, derive.Verbatim(reason))
}

func tooLarge(cause derive.Message) error {
	return derive.Say("{0}; select a part with --in, --at, --depth, --failures or --hide",
		"{0}; selecciona una parte con --in, --at, --depth, --failures o --hide", cause)
}
