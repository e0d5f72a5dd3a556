package source

import (
	"bytes"
	"errors"
	"testing"
)

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":             "a ñ\nb",
		"UTF-8 with a mark": "\xef\xbb\xbfa ñ\nb",
		"CRLF":              "a ñ\r\nb",
		"decomposed":        "a n\u0303\nb",
		"CR":                "a ñ\rb",
		"Latin-1":           "a \xf1\nb",
		"UTF-16LE":          "\xff\xfea\x00 \x00\xf1\x00\n\x00b\x00",
		"UTF-16BE":          "\xfe\xff\x00a\x00 \x00\xf1\x00\n\x00b",
		"UTF-16, no mark":   "a\x00 \x00\xf1\x00\n\x00b\x00",
	} {
		if file, err := Decode(name, []byte(data)); err != nil || file.Text() != "a ñ\nb" {
			t.Errorf("%s: got %v, %v", name, file, err)
		}
	}
}

func TestAStrayByteSpoilsOnlyItself(t *testing.T) {
	if file, err := Decode("f", []byte("año \xff")); err != nil || file.Text() != "año \uFFFD" {
		t.Errorf("got %v, %v", file, err)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for name, test := range map[string]struct {
		data []byte
		want error
	}{
		"a zip":    {[]byte("PK\x03\x04\x14\x00\x00\x00\x08"), ErrBinary},
		"a PDF":    {[]byte("%PDF-1.7\n"), PDF},
		"RTF":      {[]byte(`{\rtf1\ansi a}`), RTF},
		"a .docx":  {[]byte("PK\x03\x04\x14\x00[Content_Types].xml\x00word/document.xml"), Word},
		"a .xlsx":  {[]byte("PK\x03\x04\x14\x00[Content_Types].xml\x00xl/workbook.xml"), ErrBinary},
		"a .doc":   {append([]byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\x00\x00"), wordStream...), Word},
		"an .odt":  {[]byte("PK\x03\x04\x14\x00mimetypeapplication/vnd.oasis.opendocument.text"), OpenDocument},
		"a .fodt":  {[]byte(`<?xml version="1.0"?><office:document>`), OpenDocument},
		"controls": {[]byte("\x01\x02\x03\x04\x05\x06"), ErrBinary},
		"too much": {bytes.Repeat([]byte("a"), MaxSize+1), ErrTooLarge},
	} {
		if _, err := Decode(name, test.data); !errors.Is(err, test.want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestPositionsCountCharacters(t *testing.T) {
	file := New("f", "ab\nñ𝒟c\n")
	at := Position{Line: 2, Column: 3}
	span, exists := file.Character(at)
	if !exists || span.Text() != "c" || span.Position() != at || span.EndPosition() != (Position{2, 4}) {
		t.Errorf("got %q at %s", span.Text(), span.Position())
	}
	if _, exists := file.Character(Position{2, 4}); exists || file.LineCount() != 2 || !file.Line(4).IsZero() {
		t.Error("the file goes on past its end")
	}
	if !file.Line(2).Contains(span) || file.Line(1).Contains(span) || New("g", file.Text()).Line(2).Contains(span) {
		t.Error("the span lies elsewhere than on line 2 of its file")
	}
}
