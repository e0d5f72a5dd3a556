// Package load reads files and streams, and stops at the size beyond which no text is decoded.
package load

import (
	"bytes"
	"io"
	"os"

	"derivo/derive"
	"derivo/derive/source"
)

// File is [Limited] for the file of that name.
func File(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, derive.Say("this is a folder, not a file", "es una carpeta, no un archivo")
	} else if err == nil {
		data = *bytes.NewBuffer(make([]byte, 0, min(info.Size(), source.MaxSize)+bytes.MinRead))
	}
	_, err = data.ReadFrom(io.LimitReader(file, source.MaxSize+1))
	return data.Bytes(), err
}

// Limited reads at most one byte more than [source.MaxSize], which is enough for [source.Decode] to refuse the text.
func Limited(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, source.MaxSize+1)) }
