package syntax

// This file reads a large file in pieces, side by side. That also keeps few tokens in memory
// at once. If any piece has a slip, the cut may be its cause, and the file is read whole.

import (
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/scan"
)

const pieceSize = 32 << 10

// pieces cuts a file where a function seems to end and another to start.
func pieces(file *source.File) []source.Span {
	var spans []source.Span
	text, start := file.Text(), 0
	for from := pieceSize; from < len(text); {
		found := strings.Index(text[from:], "}\n")
		if found < 0 {
			break
		}
		from += found + len("}\n")
		if next := strings.TrimLeft(text[from:], "\n"); next != "" && 'a' <= next[0] && next[0] <= 'z' {
			spans, start, from = append(spans, file.Span(start, from)), from, from+pieceSize
		}
	}
	return append(spans, file.Span(start, len(text)))
}

// parseInPieces returns the functions of each piece, or nil if the file must be read whole.
func (g Grammar) parseInPieces(file *source.File) [][]*derive.Term {
	spans := pieces(file)
	if len(spans) == 1 || g.HasPrototypes {
		return nil
	}
	functions := make([][]*derive.Term, len(spans))
	var next, tokenCount atomic.Int64
	var hasSlip atomic.Bool
	var readers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(spans)) {
		readers.Go(func() {
			// A limit or a fault will come up again, where the caller can catch it.
			defer func() { hasSlip.CompareAndSwap(false, recover() != nil) }()
			var tokens []scan.Token
			for i := next.Add(1) - 1; i < int64(len(spans)) && !hasSlip.Load(); i = next.Add(1) - 1 {
				tokens = lexicon.AppendBlock(tokens[:0], source.Block{Span: spans[i]})
				p := newParser(g.adjusted(tokens), g)
				for !p.At(scan.End) && !p.hasSlip() {
					functions[i] = append(functions[i], p.definition())
				}
				hasSlip.CompareAndSwap(false, p.hasSlip() || tokenCount.Add(int64(len(tokens))) > limit.Tokens)
			}
		})
	}
	if readers.Wait(); hasSlip.Load() {
		return nil
	}
	return functions
}

func (p *parser) hasSlip() bool { return len(p.Slips)+len(p.file.Gaps)+len(p.file.Faults) > 0 }
