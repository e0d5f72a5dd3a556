package mark

// This file is one file that a student handed in: what its name says, and what it holds.

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/derive/source"
)

// mostRead is how many bytes of one submission are read to choose among its files. An archive of
// some kilobytes can hold thousands of large ones. docs/grading.md states it.
const mostRead = 32 << 20

// A handed file is read once, and only if its content matters.
type handed struct {
	submission.File
	budget  *int // the bytes that may still be read of its submission
	isRead  bool
	decoded *source.File
	err     error
}

// handedIn returns a submission's files.
func handedIn(s submission.Submission) (files []*handed) {
	budget := mostRead
	for _, file := range s.Files() {
		files = append(files, &handed{File: file, budget: &budget})
	}
	return files
}

func pathsOf(files []*handed) derive.Verbatim {
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = file.Path
	}
	return derive.Names(paths)
}

// read returns the decoded file, whatever has been read before.
func (f *handed) read() (*source.File, error) {
	if !f.isRead {
		var data []byte
		if data, f.err = f.Read(); f.err == nil {
			f.decoded, f.err = source.Decode(f.Path, data)
		}
		if f.isRead = true; data == nil && f.err != nil {
			*f.budget -= submission.MaxFileSize // so much may have been read before it failed
		}
		*f.budget -= len(data)
	}
	return f.decoded, f.err
}

// peek returns the decoded file, or nil if it is no text or too much has been read already.
func (f *handed) peek() *source.File {
	if !f.isRead && *f.budget <= 0 {
		return nil
	}
	file, _ := f.read() // the error is reported if this file is chosen
	return file
}

func (f *handed) isBlank() bool { return f.peek() != nil && strings.TrimSpace(f.peek().Text()) == "" }

// says reports whether the file has a text, but for spaces at the ends of lines and around the whole.
func (f *handed) says(text string) bool {
	if f.peek() == nil {
		return false
	}
	lines := func(text string) []string { return strings.Split(strings.TrimSpace(text), "\n") }
	return slices.EqualFunc(lines(f.peek().Text()), lines(text), func(a, b string) bool {
		return strings.TrimRightFunc(a, unicode.IsSpace) == strings.TrimRightFunc(b, unicode.IsSpace)
	})
}

func (f *handed) isCopyOf(other *handed) bool {
	return other.peek() != nil && f.says(other.peek().Text())
}

// code returns the text of the file or, if it is notes with blocks, of those.
func (f *handed) code() string {
	file := f.peek()
	if file == nil {
		return ""
	}
	blocks := file.Blocks()
	if blocks == nil {
		return file.Text()
	}
	var code strings.Builder
	for _, block := range blocks {
		code.WriteString(block.Span.Text() + "\n")
	}
	return code.String()
}

func (f *handed) holdsSteps() bool {
	return f.peek() != nil && signOfSteps().MatchString(f.peek().Text())
}

// withoutTxt returns a name in lower case, without the .txt that Notepad adds after another ending.
func withoutTxt(name string) string {
	name = strings.ToLower(name)
	if shorter := strings.TrimSuffix(name, ".txt"); path.Ext(shorter) != "" {
		return shorter
	}
	return name
}

func stemOf(name string) string {
	if strings.EqualFold(path.Ext(name), ".txt") {
		name = name[:len(name)-len(".txt")]
	}
	return strings.TrimSuffix(name, path.Ext(name))
}

// spacedWords returns the words of a name in lower case, with a space before and after each.
func spacedWords(name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return " " + strings.Join(words, " ") + " "
}

func isSameName(name, wanted string) bool {
	return strings.EqualFold(name, wanted) || strings.EqualFold(name, wanted+".txt")
}

func (f *handed) isNamed(wanted string) bool {
	return wanted != "" && (isSameName(f.Name(), wanted) || isSameName(f.FirstName(), wanted))
}

func (f *handed) ending() string { return path.Ext(withoutTxt(f.FirstName())) }

func (f *handed) isSteps() bool { return f.ending() == stepsEnding }

func (f *handed) isNotes() bool { return source.New(withoutTxt(f.FirstName()), "").IsNotes() }
