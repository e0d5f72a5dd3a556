package source

// This file recognises the documents that people hand in for a program.

import (
	"bytes"

	"derivo/derive/internal/lazy"
)

// A Document is a format that holds text and is not text. It is the error by which [Decode] refuses one.
type Document string

// The formats that are recognised.
const (
	Word         Document = "Word"
	RTF          Document = "RTF"
	OpenDocument Document = "OpenDocument"
	PDF          Document = "PDF"
)

func (d Document) Error() string { return "the input is a document in the format " + string(d) }

var (
	pdfHeader = lazy.Regexp(`^\s*%PDF-\d`)
	// The main stream of a .doc, whose name is in UTF-16.
	wordStream = []byte("W\x00o\x00r\x00d\x00D\x00o\x00c\x00u\x00m\x00e\x00n\x00t\x00")
)

// documentIn returns the format of data, or "". An archive has the names of its members uncompressed.
func documentIn(data []byte) Document {
	const headLength = 4096
	head := bytes.TrimPrefix(data[:min(len(data), headLength)], []byte("\uFEFF"))
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	headHas := func(text string) bool { return bytes.Contains(head, []byte(text)) }
	switch isZip, isXML := starts("PK\x03\x04"), starts("<?xml"); {
	case headHas("%PDF-") && pdfHeader().Match(head):
		return PDF
	case starts(`{\rtf`):
		return RTF
	case isZip && headHas("application/vnd.oasis.opendocument"), isXML && headHas("<office:document"):
		return OpenDocument
	case isZip && bytes.Contains(data, []byte("word/document")), isXML && headHas(`progid="Word.Document"`),
		starts("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1") && bytes.Contains(data, wordStream):
		return Word
	}
	return ""
}
