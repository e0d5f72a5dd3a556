package gradebook

// This file changes cells of a CSV file and keeps every other byte, which encoding/csv cannot.

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// A table is a CSV file, cut into cells. One in UTF-16 is held as UTF-8, and converted back when it
// is written. Any other encoding extends ASCII, so its bytes are held as they are.
type table struct {
	encoding  encoding.Encoding
	preamble  string
	separator byte
	rows      [][]cell
	isUTF8    bool
	isASCII   bool // then its intended encoding is unknown, and only ASCII is safe to add
}

// A cell is its bytes, quotes included, and the separator or line end after it.
type cell struct{ raw, after string }

func readTable(data []byte) (*table, error) {
	t := &table{encoding: encoding.Nop}
	switch head := data[:min(len(data), 2)]; {
	case bytes.Equal(head, []byte{0xFF, 0xFE}), bytes.IndexByte(head, 0) == 1:
		t.encoding = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.Equal(head, []byte{0xFE, 0xFF}), bytes.IndexByte(head, 0) == 0:
		t.encoding = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	decoded, err := t.encoding.NewDecoder().String(string(data))
	if err != nil {
		return nil, err
	}
	text := strings.TrimPrefix(decoded, byteOrderMark)
	if strings.HasPrefix(text, "sep=") { // Excel's own first line
		_, text, _ = strings.Cut(text, "\n")
	}
	t.preamble, t.isUTF8 = strings.TrimSuffix(decoded, text), utf8.ValidString(text)
	t.isASCII = t.encoding == encoding.Nop && utf8.RuneCount(data) == len(data) && t.isUTF8
	for _, separator := range []byte(",;\t:") {
		rows := split(text, separator)
		if len(rows) == 0 {
			continue
		}
		if hasMostColumns := t.rows == nil || len(rows[0]) > len(t.rows[0]); hasMostColumns {
			t.separator, t.rows = separator, rows
		}
	}
	return t, nil
}

func split(text string, separator byte) [][]cell {
	var rows [][]cell
	var row []cell
	start, isQuoted := 0, false
	for i := 0; i < len(text); i++ {
		if text[i] == '"' && text[start] == '"' {
			isQuoted = !isQuoted
		}
		if isQuoted || text[i] != separator && text[i] != '\n' && text[i] != '\r' {
			continue
		}
		end := i
		if strings.HasPrefix(text[i:], "\r\n") {
			i++
		}
		row, start = append(row, cell{text[start:end], text[end : i+1]}), i+1
		if text[end] != separator {
			rows, row = append(rows, row), nil
		}
	}
	if start < len(text) || row != nil {
		rows = append(rows, append(row, cell{raw: text[start:]}))
	}
	return rows
}

// text returns what a cell says, or "" if the row has none there.
func (t *table) text(row []cell, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	text := row[column].raw
	if inner, isQuoted := strings.CutPrefix(text, `"`); isQuoted {
		text = strings.ReplaceAll(strings.TrimSuffix(inner, `"`), `""`, `"`)
	}
	if !t.isUTF8 {
		text, _ = charmap.Windows1252.NewDecoder().String(text) // every byte has a character
	}
	return strings.TrimSpace(text)
}

func (t *table) texts(row []cell) []string {
	texts := make([]string, len(row))
	for i := range row {
		texts[i] = t.text(row, i)
	}
	return texts
}

// set replaces the text of a cell. It first lengthens a row whose last cells a spreadsheet has dropped.
func (t *table) set(index, column int, text string) {
	row := t.rows[index]
	for len(row) <= column {
		last := &row[len(row)-1]
		end := last.after
		last.after = string(t.separator)
		row = append(row, cell{after: end})
	}
	if strings.HasPrefix(row[column].raw, `"`) || strings.ContainsAny(text, string(t.separator)+"\"\r\n") {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	row[column].raw, t.rows[index] = text, row
}

func (t *table) bytes() ([]byte, error) {
	out := []byte(t.preamble)
	for _, c := range slices.Concat(t.rows...) {
		out = append(append(out, c.raw...), c.after...)
	}
	return t.encoding.NewEncoder().Bytes(out)
}
