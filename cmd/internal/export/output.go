package export

// This file holds an output in memory.

import (
	"bytes"
	"io"
)

// An Output is held until it is complete. It stays in the pieces in which it was written, since
// one buffer would be copied each time it grew.
type Output [][]byte

func inOnePiece(data []byte, err error) (Output, error) { return Output{data}, err }

// Write adds a piece.
func (o *Output) Write(piece []byte) (int, error) {
	*o = append(*o, bytes.Clone(piece))
	return len(piece), nil
}

// WriteTo writes all the pieces.
func (o *Output) WriteTo(to io.Writer) (total int64, err error) {
	for _, piece := range *o {
		written, err := to.Write(piece)
		if total += int64(written); err != nil {
			return total, err
		}
	}
	return total, nil
}
