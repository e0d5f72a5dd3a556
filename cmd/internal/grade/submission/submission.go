// Package submission finds who handed in what, in a folder or an archive. It never writes.
//
// What lies at the top of a download is its entries. A layout, of which layouts.go has the table,
// turns each entry into deliveries: some files, with whose they are and of which attempt. The
// deliveries of one student's latest attempt make a submission.
package submission

import (
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"derivo/derive"
)

// A Submission is what one student or team handed in.
type Submission struct {
	Student string
	ID      string // the system's number or user name for the student or the team, if it has one
	System  System
	Aliases []string // other names and numbers that stand for it, such as those of a team's members
	Folder  string   // where Moodle takes feedback for it
	// Attempts counts those in the download. Only the files of the latest are here.
	Attempts int
	// Notes are for the student's report, and Doubts need a look by hand.
	Notes, Doubts []derive.Message
	files         []File
}

// A Class is the submissions of a download, in the order of their names.
type Class struct {
	Submissions []Submission
	Layout      derive.Message // says which was recognised
	Notices     []derive.Message
}

// A Batch is an open folder or archive.
type Batch struct {
	io.Closer
	path      string
	files     []File
	isArchive bool
}

// Open lists a folder or an archive.
func Open(name string) (*Batch, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	batch := &Batch{path: name, isArchive: !info.IsDir()}
	switch {
	case info.IsDir():
		var root *os.Root
		if root, err = os.OpenRoot(name); err != nil {
			return nil, err
		}
		batch.Closer = root
		batch.files, err = folderFiles(root, ".")
	case info.Mode().IsRegular():
		var file *os.File
		if file, err = os.Open(name); err != nil {
			return nil, err
		}
		batch.Closer = file
		batch.files, err = archiveFiles(file, info.Size(), classBounds)
	default:
		return nil, derive.Say("this is neither a folder nor an archive", "no es una carpeta ni un archivo comprimido")
	}
	if err != nil {
		_ = batch.Close() // it was only read
		return nil, err
	}
	return batch, nil
}

// Whole takes the batch as one student's, as it is in Gradescope's container.
func (b *Batch) Whole() (Submission, error) {
	aliases, err := autograderUsers(filepath.Join(b.path, "..", autograderMetadata))
	return Submission{Student: filepath.Base(b.path), Aliases: aliases, files: withoutFolders(b.files)}, err
}

func withoutFolders(files []File) []File {
	return slices.DeleteFunc(slices.Clone(files), func(f File) bool { return f.isFolder })
}

// An entry is a file or a folder at the top of a download. The paths of a folder's files start inside it.
type entry struct {
	name     string
	isFolder bool
	files    []File
}

// entriesOf returns the entries in the order of their names.
func entriesOf(files []File) (entries []entry) {
	folders := map[string]int{}
	for _, file := range files {
		top, rest, isInside := strings.Cut(file.Path, "/")
		if !isInside && !file.isFolder {
			entries = append(entries, entry{name: top, files: []File{file}})
			continue
		}
		if _, isKnown := folders[top]; !isKnown {
			entries, folders[top] = append(entries, entry{name: top, isFolder: true}), len(entries)
		}
		if folder := &entries[folders[top]]; isInside {
			file.Path = rest
			folder.files = append(folder.files, file)
		}
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	return entries
}

// unwrapped passes over the folders that only wrap the submissions. Those are the lone folders around
// a system's download or, in an archive, one lone folder with several entries.
func (b *Batch) unwrapped(entries []entry) ([]entry, *layout) {
	const deepest = 4
	inner := entries
	for range deepest {
		if known := recognise(inner); known != nil {
			return inner, known
		}
		if len(inner) != 1 || !inner[0].isFolder {
			break
		}
		inner = entriesOf(inner[0].files)
	}
	if b.isArchive && len(entries) == 1 && entries[0].isFolder {
		if inner := entriesOf(entries[0].files); len(inner) > 1 {
			return inner, nil
		}
	}
	return entries, nil
}

// Class divides the batch among its students. Every file belongs to one, unless it is the system's
// own or a notice names it. A loose file is named after its student, and isProgramEnding helps to
// tell where that name ends.
func (b *Batch) Class(isProgramEnding func(ending string) bool) Class {
	var inside []File
	var deliveries []delivery
	for _, file := range b.files {
		if errors.Is(file.fault, ErrOutside) {
			deliveries = append(deliveries, delivery{key: "outside/" + file.Path, Submission: Submission{Student: file.Path, files: []File{file}}})
		} else {
			inside = append(inside, file)
		}
	}
	entries, known := b.unwrapped(entriesOf(inside))
	class := Class{Layout: derive.Say("a file or a folder for each student", "un archivo o una carpeta por estudiante")}
	if known != nil {
		var claimed []delivery
		class.Layout = known.title
		claimed, entries, class.Notices = known.divide(entries)
		deliveries = append(deliveries, claimed...)
	}
	var readmes, strays []string
	for _, e := range entries {
		if !e.isFolder && e.files[0].IsReadme() {
			readmes = append(readmes, e.name)
			continue
		}
		deliveries, strays = append(deliveries, plainDelivery(e, isProgramEnding)), append(strays, e.name)
	}
	if readmes != nil {
		class.Notices = append(class.Notices, derive.Say("these files are no student's, and were passed over: {0}", "estos archivos no son de ningún estudiante, y se omitieron: {0}", derive.Names(readmes)))
	}
	if known != nil && strays != nil {
		class.Notices = append(class.Notices, derive.Say("these do not fit that layout, and were each taken for a student's: {0}",
			"estos no siguen ese formato, y cada uno se tomó como de un estudiante: {0}", derive.Names(strays)))
	}
	byKey := map[string][]delivery{}
	for _, d := range deliveries {
		byKey[d.key] = append(byKey[d.key], d)
	}
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		class.Submissions = append(class.Submissions, latest(byKey[key]))
	}
	alphabet := collate.New(language.Und, collate.Numeric)
	slices.SortStableFunc(class.Submissions, func(a, b Submission) int { return alphabet.CompareString(a.Student, b.Student) })
	return class
}
