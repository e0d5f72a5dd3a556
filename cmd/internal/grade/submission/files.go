package submission

// This file lists the files of a folder or a zip. Nothing is unpacked onto the disk, and a
// file is read only when it is asked for, up to a limit.

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"derivo/derive"
)

// The limits. docs/grading.md states them.
const (
	MaxFileSize  = 1 << 20
	maxInnerZip  = 32 << 20
	maxInnerZips = 4
)

// The reasons for which a file is not read.
var (
	ErrLink     = errors.New("a link or a device")
	ErrTooLarge = errors.New("too large")
	ErrOutside  = errors.New("a name that leads out of its zip")
)

// A File is one that was handed in.
type File struct {
	Path     string // with slashes, within its submission
	isFolder bool
	fault    error
	open     func() (io.ReadCloser, error)
}

// Name returns the last part of the path.
func (f File) Name() string { return path.Base(f.Path) }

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

var litter = []string{"__macosx", ".ds_store", "thumbs.db", "desktop.ini", ".git", ".gitignore", ".gitkeep", ".vscode", ".idea"}

// isLitter reports whether a system or an editor made a file, and not a student.
func isLitter(name string) bool {
	return slices.Contains(litter, strings.ToLower(name)) || strings.HasPrefix(name, "._")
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

var leadsOutside = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^/|^[A-Za-z]:/|(^|/)\.\.(/|$)`) })

func zipFiles(data io.ReaderAt, size int64) ([]File, error) {
	archive, err := zip.NewReader(data, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, derive.Say("this is not a zip, or it is damaged", "no es un zip, o está dañado")
	}
	var files []File
	for _, member := range archive.File {
		name := strings.ReplaceAll(readable(member.Name, charmap.CodePage850), `\`, "/")
		file := File{Path: path.Clean(name), isFolder: strings.HasSuffix(name, "/") || member.Mode().IsDir(), open: member.Open}
		const encrypted = 1
		switch {
		case leadsOutside().MatchString(name):
			file = File{Path: name, fault: ErrOutside}
		case file.Path == "." || slices.ContainsFunc(strings.Split(name, "/"), isLitter):
			continue
		case member.Mode()&fs.ModeType&^fs.ModeDir != 0:
			file.fault = ErrLink
		case member.Flags&encrypted != 0:
			file.fault = derive.Say("it is locked with a password", "está protegido con una contraseña")
		}
		files = append(files, file)
	}
	return files, nil
}

// Files returns the files of a submission, sorted by path. A zip that the student handed in is
// replaced by its members, but a zip inside that one is not opened.
func (s Submission) Files() []File {
	var files []File
	opened := 0
	for _, file := range s.files {
		if file.Ending() != ".zip" || opened == maxInnerZips {
			files = append(files, file)
			continue
		}
		opened++
		var members []File
		data, err := file.readUpTo(maxInnerZip)
		if err == nil {
			members, err = zipFiles(bytes.NewReader(data), int64(len(data)))
		}
		if file.fault = err; err != nil {
			files = append(files, file)
		}
		for _, member := range members {
			if member.Path = file.Path + "/" + member.Path; !member.isFolder {
				files = append(files, member)
			}
		}
	}
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	return files
}
