package gradebook

// This file changes cells of a CSV file and keeps every other byte, which encoding/csv cannot.

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"derivo/derive"
	"derivo/derive/source"
)

// A table is a CSV file, cut into cells. One in UTF-16 is held as UTF-8, and converted back when it
// is written. Any other encoding extends ASCII, so its bytes are held as they are.
type table struct {
	encoding      encoding.Encoding
	byteOrderMark string
	separator     byte
	// rows starts with the headings. What stood above them, such as Excel's `sep=` line, is dropped.
	rows       [][]cell
	linesAbove int
	isUTF8     bool
	isASCII    bool // then its intended encoding is unknown, and only ASCII is safe to add
}

// A cell is its bytes, quotes included, and the separator or line end after it.
type cell struct{ raw, after string }

// readTable takes the row with most of the known headings for that of the headings, and the first row if none has any.
func readTable(data []byte, known []string) (*table, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) {
		return nil, derive.Say("this is a spreadsheet's own format; save it as CSV", "está en el formato propio de una planilla; guárdalo como CSV")
	}
	if len(data) > source.MaxSize {
		return nil, source.ErrTooLarge
	}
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
	t.byteOrderMark, t.isUTF8 = strings.TrimSuffix(decoded, text), utf8.ValidString(text)
	t.isASCII = t.encoding == encoding.Nop && utf8.RuneCount(data) == len(data) && t.isUTF8
	const mostRowsAbove = 10
	mostKnown, mostCells := 0, 0
	for _, separator := range []byte(",;\t:|") {
		rows, line := split(text, separator), 0
		isFirst := true
		for i, row := range rows[:min(len(rows), mostRowsAbove+1)] {
			headings := t.texts(row)
			count := len(slices.DeleteFunc(slices.Clone(headings), func(heading string) bool { return !isAmong(heading, known) }))
			isAbove := t.isBlank(row) || strings.HasPrefix(strings.ToLower(headings[0]), "sep=")
			if count > mostKnown || isFirst && !isAbove && count == mostKnown && len(row) > mostCells {
				t.separator, t.rows, t.linesAbove, mostKnown, mostCells = separator, rows[i:], line, count, len(row)
			}
			isFirst, line = isFirst && isAbove, line+linesOf(row)
		}
	}
	return t, nil
}

// folded makes two texts the same if they differ only in case and spaces, or in the `'` that
// grades.csv puts before what looks like a formula.
func folded(text string) string {
	return strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(text)), " ")), "'")
}

func isSameText(a, b string) bool { return folded(a) == folded(b) }

func isAmong(text string, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return isSameText(name, text) })
}

func linesOf(row []cell) int {
	lines := 1
	for _, c := range row {
		lines += strings.Count(c.raw, "\n")
	}
	return lines
}

func (t *table) isBlank(row []cell) bool { return strings.Join(t.texts(row), "") == "" }

// hasOpenQuote reports whether the last cell starts a quotation that never ends, and so has swallowed any rows after it.
func (t *table) hasOpenQuote() bool {
	row := t.rows[len(t.rows)-1]
	raw := strings.TrimLeft(row[len(row)-1].raw, " ")
	return strings.HasPrefix(raw, `"`) && strings.Count(raw, `"`)%2 == 1
}

func openQuote() derive.Message {
	return derive.Say("a cell opens a quotation mark that is never closed", "una celda abre unas comillas que nunca se cierran")
}

// isOverlong reports whether a row has text beyond the last heading. Its cells may then be out of place.
func (t *table) isOverlong(row []cell) bool { return !t.isBlank(row[min(len(row), len(t.rows[0])):]) }

// heading returns the first column that has one of the headings, or -1.
func (t *table) heading(names ...string) int {
	return slices.IndexFunc(t.texts(t.rows[0]), func(heading string) bool { return isAmong(heading, names) })
}

// column finds the column that the user named, by its heading or its number from 1. If the name is "",
// it looks for the usual headings, and may return -1.
func (t *table) column(name string, usual ...string) (int, error) {
	if name == "" {
		return t.heading(usual...), nil
	}
	if column := t.heading(name); column >= 0 {
		return column, nil
	}
	if number, err := strconv.Atoi(name); err == nil && 1 <= number && number <= len(t.rows[0]) {
		return number - 1, nil
	}
	return 0, derive.Say("there is no column `{0}`; the columns are {1}", "no existe la columna `{0}`; las columnas son {1}", derive.Verbatim(name), derive.Names(t.texts(t.rows[0])))
}

func split(text string, separator byte) [][]cell {
	var rows [][]cell
	var row []cell
	start, isQuoted, opensWithQuote := 0, false, false
	isMargin := true // whether the cell has only spaces so far
	for i := 0; i < len(text); i++ {
		if isMargin && text[i] != ' ' {
			isMargin, opensWithQuote = false, text[i] == '"'
		}
		if text[i] == '"' && opensWithQuote {
			isQuoted = !isQuoted
		}
		if isQuoted || text[i] != separator && text[i] != '\n' && text[i] != '\r' {
			continue
		}
		end := i
		if strings.HasPrefix(text[i:], "\r\n") {
			i++
		}
		row, start, isMargin = append(row, cell{text[start:end], text[end : i+1]}), i+1, true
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
	text := strings.Trim(row[column].raw, " ")
	if inner, isQuoted := strings.CutPrefix(text, `"`); isQuoted {
		text = strings.ReplaceAll(strings.TrimSuffix(inner, `"`), `""`, `"`)
	}
	if !t.isUTF8 {
		text, _ = charmap.Windows1252.NewDecoder().String(text) // every byte has a character
	}
	return norm.NFC.String(strings.TrimSpace(text))
}

func (t *table) texts(row []cell) []string {
	texts := make([]string, len(row))
	for i := range row {
		texts[i] = t.text(row, i)
	}
	return texts
}

// square gives every row as many cells as there are headings, unless that would drop some text, and
// removes the rows that have only spaces and separators. It returns whether anything changed.
func (t *table) square() (isChanged bool) {
	width := len(t.rows[0])
	var rows [][]cell
	for _, row := range t.rows {
		end := row[len(row)-1].after
		switch isEmptyLine := len(row) == 1 && row[0].raw == ""; {
		case isEmptyLine, len(row) == width, t.isOverlong(row):
		case t.isBlank(row):
			isChanged = true
			continue
		default:
			row[len(row)-1].after, isChanged = string(t.separator), true
			for len(row) < width {
				row = append(row, cell{after: string(t.separator)})
			}
			row = row[:width]
			row[width-1].after = end
		}
		rows = append(rows, row)
	}
	t.rows = rows
	return isChanged
}

// set replaces the text of a cell.
func (t *table) set(row []cell, column int, text string) {
	if strings.HasPrefix(row[column].raw, `"`) || strings.ContainsAny(text, string(t.separator)+"\"\r\n") {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	row[column].raw = text
}

func (t *table) bytes() ([]byte, error) {
	out := []byte(t.byteOrderMark)
	for _, c := range slices.Concat(t.rows...) {
		out = append(append(out, c.raw...), c.after...)
	}
	return t.encoding.NewEncoder().Bytes(out)
}
