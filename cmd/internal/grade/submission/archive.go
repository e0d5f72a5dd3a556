package submission

// This file lists the members of zip and tar archives.

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/encoding/charmap"

	"derivo/derive"
)

// A tar archive has no index, so it is read through once and its members are held in memory.
// The bounds say how many bytes of it are read, and how many are held. docs/grading.md states them.
type bounds struct {
	read, held int64
	// innerArchive is the most that a member which is itself an archive may have.
	innerArchive int64
}

var (
	studentBounds = bounds{read: 128 << 20, held: maxInnerArchive, innerArchive: MaxFileSize}
	classBounds   = bounds{read: 4 << 30, held: 512 << 20, innerArchive: maxInnerArchive}
)

var (
	archiveName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\.(zip|tgz|tbz2?|tar|tar(-\d+| ?\(\d+\))?\.(gz|bz2))$`)
	})
	leadsOutside = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^/|^[A-Za-z]:/|(^|/)\.\.(/|$)`) })
)

func isArchive(name string) bool { return archiveName().MatchString(name) }

func damaged() error {
	return derive.Say("this is not a zip or a tar archive, or it is damaged", "no es un zip ni un archivo tar, o está dañado")
}

// archiveFiles goes by the content, since students rename archives and browsers decompress them.
func archiveFiles(data io.ReaderAt, size int64, limits bounds) ([]File, error) {
	const tarMark, tarMarkOffset = "ustar", 257
	head := make([]byte, tarMarkOffset+len(tarMark))
	_, _ = data.ReadAt(head, 0) // what a short file lacks stays zero, and matches no mark
	stream := io.NewSectionReader(data, 0, size)
	switch {
	case string(head[tarMarkOffset:]) == tarMark && !bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return tarFiles(stream, limits)
	case bytes.HasPrefix(head, []byte("\x1f\x8b")):
		unpacked, err := gzip.NewReader(stream)
		if err != nil {
			return nil, damaged()
		}
		return tarFiles(unpacked, limits)
	case bytes.HasPrefix(head, []byte("BZh")):
		return tarFiles(bzip2.NewReader(stream), limits)
	}
	files, err := zipFiles(data, size)
	if err != nil && size > 0 {
		return tarFiles(stream, limits) // the oldest format has no mark
	}
	return files, err
}

// member returns the file for an entry of an archive, with no content yet, unless it is litter.
func member(name string, mode fs.FileMode) (file File, isListed bool) {
	name = strings.ReplaceAll(name, `\`, "/")
	file = File{Path: path.Clean(name), isFolder: strings.HasSuffix(name, "/") || mode.IsDir()}
	switch {
	case leadsOutside().MatchString(name):
		return File{Path: name, fault: ErrOutside}, true
	case mode&fs.ModeType&^fs.ModeDir != 0:
		file.fault = ErrLink
	}
	return file, file.Path != "." && !slices.ContainsFunc(strings.Split(name, "/"), isLitter)
}

func zipFiles(data io.ReaderAt, size int64) ([]File, error) {
	archive, err := zip.NewReader(data, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged()
	}
	var files []File
	for _, entry := range archive.File {
		file, isListed := member(readable(entry.Name, charmap.CodePage850), entry.Mode())
		const encrypted = 1
		if file.open = entry.Open; file.fault == nil && entry.Flags&encrypted != 0 {
			file.fault = derive.Say("it is locked with a password", "está protegido con una contraseña")
		}
		if isListed {
			files = append(files, file)
		}
	}
	return files, nil
}

func tarFiles(stream io.Reader, limits bounds) ([]File, error) {
	const costOfAnEntry = 512 // bytes, so that empty members cannot be had without end
	limited := &io.LimitedReader{R: stream, N: limits.read}
	archive, room := tar.NewReader(limited), limits.held
	var files []File
	positions := map[string]int{}
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			// The checksum of a compressed stream comes after the last member.
			if _, err = io.Copy(io.Discard, limited); err == nil && limited.N > 0 {
				return files, nil
			}
		}
		switch {
		case limited.N == 0 || room < 0:
			return nil, tooLargeToUnpack{limits}
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			return nil, damaged()
		}
		file, isListed := member(readable(header.Name, charmap.Windows1252), header.FileInfo().Mode())
		if !isListed || header.Typeflag == tar.TypeXGlobalHeader {
			continue
		}
		room -= costOfAnEntry + int64(len(file.Path))
		switch original, isKnown := positions[path.Clean(readable(header.Linkname, charmap.Windows1252))]; {
		case file.fault != nil || file.isFolder:
		case header.Typeflag == tar.TypeLink && isKnown: // a second name for an earlier member
			file.open, file.fault, file.isFolder = files[original].open, files[original].fault, files[original].isFolder
		case header.Typeflag == tar.TypeLink:
			file.fault = ErrLink
		case header.Size > limits.largest(file):
			file.fault = ErrTooLarge
		default:
			data := make([]byte, header.Size)
			_, _ = io.ReadFull(archive, data) // the next header gives the same error
			file.open, room = contentOf(data), room-header.Size
		}
		// A member that is added again takes the place of the earlier one, as it does when tar unpacks.
		if earlier, isRepeated := positions[file.Path]; isRepeated {
			files[earlier] = file
		} else {
			files, positions[file.Path] = append(files, file), len(files)
		}
	}
}

// largest returns how many bytes of a member are worth holding.
func (b bounds) largest(file File) int64 {
	if isArchive(file.Name()) || file.Name() == gradescopeMetadata {
		return b.innerArchive
	}
	return MaxFileSize
}

// tooLargeToUnpack is an [ErrTooLarge] that says which bounds were passed.
type tooLargeToUnpack struct{ bounds }

func (e tooLargeToUnpack) message() derive.Message {
	return derive.Say("the archive is too large: unpacked, it may have {0} MiB, and {1} MiB in files that are small enough to mark",
		"el archivo es demasiado grande: descomprimido puede tener {0} MiB, y {1} MiB en archivos de un tamaño que se pueda corregir", derive.Number(e.read>>20), derive.Number(e.held>>20))
}

func (e tooLargeToUnpack) Error() string { return e.message().Error() }

func (e tooLargeToUnpack) Unwrap() []error { return []error{e.message(), ErrTooLarge} }
