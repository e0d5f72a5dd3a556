package submission

// This file lists the files of a folder or a submission. Nothing is unpacked onto the disk, and a
// file is read only when it is asked for, up to a limit.

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"derivo/derive/source"
)

// The limits. docs/grading.md states them.
const (
	MaxFileSize      = 1 << 20
	maxInnerArchive  = 32 << 20
	maxInnerArchives = 4
)

// The reasons for which a file is not read.
var (
	ErrLink     = errors.New("a link or a device")
	ErrTooLarge = errors.New("too large")
	ErrOutside  = errors.New("a name that leads out of its archive")
)

// A File is one that was handed in.
type File struct {
	Path string // with slashes, within its submission
	// IsTyped is set for what was typed into a form. Its content is the text, without the page around it.
	IsTyped bool
	// Upload is Canvas's number for the file, which is higher for a later one. It is 0 elsewhere.
	Upload    int
	firstName string
	isFolder  bool
	fault     error
	open      func() (io.ReadCloser, error)
}

// Name returns the last part of the path.
func (f File) Name() string { return path.Base(f.Path) }

// FirstName returns the name without the `-1` that Canvas adds to one that the student has used before.
func (f File) FirstName() string { return cmp.Or(f.firstName, f.Name()) }

// Ending returns that of the name in lower case, with its dot.
func (f File) Ending() string { return strings.ToLower(path.Ext(f.Path)) }

// Read returns the content, unless it has more than [MaxFileSize] bytes.
func (f File) Read() ([]byte, error) { return f.readUpTo(MaxFileSize) }

// readUpTo counts what comes out, since a zip may lie about sizes.
func (f File) readUpTo(limit int64) ([]byte, error) {
	if f.fault != nil {
		return nil, f.fault
	}
	content, err := f.open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(content, limit+1))
	if int64(len(data)) > limit {
		return nil, ErrTooLarge
	}
	return data, err
}

// contentOf returns the function that opens a file which is held in memory.
func contentOf(data []byte) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), nil }
}

// text returns the decoded content.
func (f File) text(limit int64) (string, error) {
	data, err := f.readUpTo(limit)
	if err != nil {
		return "", err
	}
	file, err := source.Decode(f.Path, data)
	if err != nil {
		return "", err
	}
	return file.Text(), nil
}

// readable returns a name in UTF-8. An old zip has its names in the code page of DOS.
func readable(name string, otherwise *charmap.Charmap) string {
	if !utf8.ValidString(name) {
		name, _ = otherwise.NewDecoder().String(name) // every byte has a character
	}
	return norm.NFC.String(name)
}

// folderFiles goes through the root, so that not even a link that is made meanwhile leads outside.
func folderFiles(root *os.Root, folder string) ([]File, error) {
	opened, err := root.Open(filepath.FromSlash(folder))
	if err != nil {
		return nil, err
	}
	entries, err := opened.ReadDir(-1)
	if err = errors.Join(err, opened.Close()); err != nil {
		return nil, err
	}
	var files []File
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		file := File{Path: readable(name, charmap.Windows1252), open: func() (io.ReadCloser, error) { return root.Open(filepath.FromSlash(name)) }}
		switch {
		case isLitter(entry.Name()):
			continue
		case entry.IsDir():
			var inside []File
			inside, file.fault = folderFiles(root, name)
			files, file.isFolder = append(files, inside...), file.fault == nil
		case !entry.Type().IsRegular():
			file.fault = ErrLink
		}
		files = append(files, file)
	}
	return files, nil
}

// Files returns the files of a submission, sorted by path. An archive that the student handed in
// is replaced by its members, but an archive inside that one is not opened.
func (s Submission) Files() []File {
	var files []File
	opened := 0
	for _, file := range s.files {
		if isLitter(file.Name()) { // a flat download hides such a name behind the student's
			continue
		}
		if !isArchive(file.FirstName()) || opened == maxInnerArchives {
			files = append(files, file)
			continue
		}
		opened++
		var members []File
		data, err := file.readUpTo(maxInnerArchive)
		if err == nil {
			members, err = archiveFiles(bytes.NewReader(data), int64(len(data)), studentBounds)
		}
		if file.fault = err; err != nil {
			files = append(files, file)
		}
		for _, member := range members {
			if member.Path, member.Upload = file.Path+"/"+member.Path, file.Upload; !member.isFolder {
				files = append(files, member)
			}
		}
	}
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	return files
}
