// Package submission finds who handed in what, in a folder or a zip. It never writes.
package submission

import (
	"cmp"
	"errors"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"derivo/derive"
)

// A Submission is what one student or team handed in.
type Submission struct {
	Student string
	// ID is Moodle's number for the participant or the group, and Folder is where Moodle takes feedback for it.
	ID, Folder string
	files      []File
}

// A Batch is an open folder or zip.
type Batch struct {
	io.Closer
	name  string
	files []File
	isZip bool
}

// Open lists a folder or a zip.
func Open(name string) (*Batch, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	batch := &Batch{name: filepath.Base(name), isZip: !info.IsDir()}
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
		batch.files, err = zipFiles(file, info.Size())
	default:
		return nil, derive.Say("this is neither a folder nor a zip", "no es una carpeta ni un zip")
	}
	if err != nil {
		_ = batch.Close() // it was only read
		return nil, err
	}
	return batch, nil
}

// Whole takes the batch as one student's.
func (b *Batch) Whole() Submission {
	return Submission{Student: b.name, files: slices.DeleteFunc(slices.Clone(b.files), func(f File) bool { return f.isFolder })}
}

// Submissions returns them in the order of their names. Every file and folder belongs to one.
// A loose file is named after its student, and isProgramEnding helps to tell where that name ends.
func (b *Batch) Submissions(isProgramEnding func(ending string) bool) []Submission {
	wrapper, byKey := b.wrapper(), map[string]*Submission{}
	for _, file := range b.files {
		if file.isFolder && strings.HasPrefix(wrapper, file.Path+"/") {
			continue
		}
		if !errors.Is(file.fault, ErrOutside) {
			file.Path = strings.TrimPrefix(file.Path, wrapper)
		}
		key, owner, inner := ownerOf(file, isProgramEnding)
		if byKey[key] == nil {
			byKey[key] = &owner
		}
		if byKey[key].Folder = min(byKey[key].Folder, owner.Folder); !file.isFolder {
			file.Path = inner
			byKey[key].files = append(byKey[key].files, file)
		}
	}
	var list []Submission
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		list = append(list, *byKey[key])
	}
	alphabet := collate.New(language.Und, collate.Numeric)
	slices.SortStableFunc(list, func(a, b Submission) int { return alphabet.CompareString(a.Student, b.Student) })
	return list
}

// wrapper returns the folder that only wraps the submissions, with a final slash, or "" if there is
// none. That is a lone folder with Moodle's folders in it or, in a zip, any lone folder with several entries.
func (b *Batch) wrapper() string {
	tops, children := map[string]bool{}, map[string]bool{}
	for _, file := range b.files {
		if errors.Is(file.fault, ErrOutside) {
			continue
		}
		parts := strings.Split(file.Path, "/")
		if tops[parts[0]] = true; len(parts) > 1 {
			children[parts[0]+"/"+parts[1]] = true
		}
	}
	names := slices.Sorted(maps.Keys(children))
	for _, child := range names {
		top, name, _ := strings.Cut(child, "/")
		wrapsMoodleFolder := !moodleName().MatchString(top) && moodleName().MatchString(name)
		if wrapsMoodleFolder && len(tops) == 1 {
			return top + "/"
		}
	}
	wrapsSeveral := len(tops) == 1 && len(names) > 1
	if b.isZip && wrapsSeveral && !moodleName().MatchString(path.Dir(names[0])) {
		return path.Dir(names[0]) + "/"
	}
	return ""
}

// moodleName matches a name such as `Ana_101_assignsubmission_file`. Its groups are the student, the
// number if there is one, the plug-in and, in a download without folders, the file's own name.
var moodleName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)^(.*?)_(?:(\d+)_)?assignsubmission_([a-z]+)(?:_(.*))?$`)
})

// ownerOf returns a key for the submission that a file belongs to, that submission, and the file's path in it.
func ownerOf(file File, isProgramEnding func(string) bool) (key string, owner Submission, inner string) {
	top, rest, isInside := strings.Cut(file.Path, "/")
	switch moodle := moodleName().FindStringSubmatch(top); {
	case errors.Is(file.fault, ErrOutside):
		return "outside/" + file.Path, Submission{Student: file.Path}, file.Path
	case moodle != nil:
		owner = Submission{Student: moodle[1], ID: moodle[2], Folder: strings.TrimSuffix(top, "_"+moodle[4])}
		if moodle[4] == "" {
			owner.Folder = top
		}
		return "moodle/" + owner.Student + "/" + owner.ID, owner, cmp.Or(path.Join(moodle[4], rest), top)
	case isInside || file.isFolder:
		return "folder/" + top, Submission{Student: top}, rest
	}
	// Only a known ending is dropped, or `ana.diaz` and `ana.ruiz` would be taken for one student.
	if slices.Contains(otherEndings, file.Ending()) || isProgramEnding(file.Ending()) {
		top = cmp.Or(strings.TrimSuffix(top, path.Ext(top)), top)
	}
	return "file/" + top, Submission{Student: top}, file.Path
}

// otherEndings are those that students hand in, besides the endings of programs.
var otherEndings = []string{".steps", ".txt", ".zip", ".pdf", ".doc", ".docx", ".odt", ".rtf"}
