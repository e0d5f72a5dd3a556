package source

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

// MaxSize is the size in bytes of the largest input that [Decode] takes.
const MaxSize = 32 << 20

// The reasons for which [Decode] refuses its input, besides its being a [Document].
var (
	ErrBinary   = errors.New("the input is not text")
	ErrTooLarge = errors.New("the input is too large")
)

// Decode returns the file that data spells in UTF-8 or UTF-16, with or without a
// byte-order mark. Any other text is read as Windows-1252, which covers Latin-1.
// Accents are composed, so that a letter is one column however it was typed.
func Decode(name string, data []byte) (*File, error) {
	if document := documentIn(data); document != "" {
		return nil, document
	}
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	text, err := data, error(nil)
	if encoding := encodingOf(data); encoding != unicode.UTF8 || !utf8.Valid(data) {
		text, err = encoding.NewDecoder().Bytes(data)
	}
	if err != nil || isBinary(text) {
		return nil, ErrBinary
	}
	return New(name, string(norm.NFC.Bytes(text))), nil
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), isASCIIInUTF16(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), isASCIIInUTF16(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case isMostlyUTF8(data), bytes.HasPrefix(data, []byte("\uFEFF")):
		return unicode.UTF8
	}
	return charmap.Windows1252
}

// isMostlyUTF8 keeps one stray byte from garbling every accent of a file.
func isMostlyUTF8(data []byte) bool {
	if utf8.Valid(data) {
		return true
	}
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

// isASCIIInUTF16 reports whether most pairs of bytes have a zero at the given side only.
func isASCIIInUTF16(data []byte, side int) bool {
	pairs := 0
	for i := 0; i+1 < len(data); i += 2 {
		if data[i+side] == 0 && data[i+1-side] != 0 {
			pairs++
		}
	}
	return len(data)%2 == 0 && 4*pairs > len(data)
}

// isBinary lets a few stray control characters pass, so that the scanner can point at them.
func isBinary(text []byte) bool {
	controls := 0
	for _, b := range text {
		if b < ' ' && (b < '\t' || b > '\r') {
			controls++
		}
	}
	return bytes.IndexByte(text, 0) >= 0 || controls > 4 && 20*controls > len(text)
}
