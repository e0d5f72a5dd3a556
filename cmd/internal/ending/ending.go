// Package ending is how both commands end when they cannot go on: at a fault of their own, at a
// pipe that nobody reads any more, or at a picture that is too large.
package ending

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"

	"derivo/derive"
)

// ExitTooLarge is the status by which derivo-graphviz tells derivo that a picture would have too many pixels.
const ExitTooLarge = 3

// After derivo-graphviz has crashed, derivo sets CacheVariable to one of these for another try. Package
// owncache spells them out again, since it must import nothing of ours.
const (
	CacheVariable = "DERIVO_GRAPHVIZ_CACHE"
	RenewCache    = "renew"
	NoCache       = "none"
)

// traceVariable, if set, asks for the stack of a fault.
const traceVariable = "DERIVO_TRACE"

// Fault returns the request for a report, given what a deferred function has recovered. It
// quotes only the first line, since a panic that is passed on from another goroutine has that
// one's stack after it. The rest goes to trace, if it was asked for.
func Fault(recovered any, trace io.Writer) derive.Message {
	text := fmt.Sprint(recovered)
	if os.Getenv(traceVariable) != "" {
		_, _ = fmt.Fprintf(trace, "%s\n\n%s\n", text, debug.Stack()) // there is nowhere left to report to
	}
	cause, _, _ := strings.Cut(text, "\n")
	return derive.Say("internal error: {0}. Please report it, with the program that caused it and the output of `derivo version`. {1}=1 shows where it happened.",
		"error interno: {0}. Por favor, infórmalo junto con el programa que lo causó y la salida de `derivo version`. {1}=1 muestra dónde ocurrió.",
		derive.Verbatim(cause), derive.Verbatim(traceVariable))
}

// IsClosedPipe reports whether a write failed because its reader had seen enough. On Unix,
// SIGPIPE ends the process first if the write was to standard output itself.
func IsClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // as Windows numbers them
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}
