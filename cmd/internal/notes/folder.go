package notes

// This file keeps the trees of all the documents of a folder, with an index of which uses which.

import (
	"bytes"
	"cmp"
	"crypto/md5" // the one hash that TeX can work out
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"derivo/cmd/internal/export"
)

// FolderName is that of the folder beside the notes. It does not go by their name, which Overleaf changes.
const FolderName = "derivo-trees"

// A Folder is being renewed for one document.
type Folder struct {
	path, document string
	earlier, now   []entry // of the index
}

type entry struct {
	key      string
	width    int
	document string
}

func (e entry) file() string { return fmt.Sprintf("%s-%d.tex", e.key, e.width) }

// Open reads the index beside a document, if there is one.
func Open(document string) (*Folder, error) {
	f := &Folder{path: filepath.Join(filepath.Dir(document), FolderName), document: strconv.QuoteToASCII(filepath.Base(document))}
	text, err := os.ReadFile(f.index())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, found := range regexp.MustCompile(`(?m)^\\derivoTree\{([0-9A-F]+)\}\{(\d{1,9})\}% (".*")`).FindAllSubmatch(text, -1) {
		width, _ := strconv.Atoi(string(found[2])) // it has few digits
		f.earlier = append(f.earlier, entry{string(found[1]), width, string(found[3])})
	}
	f.now = slices.DeleteFunc(slices.Clone(f.earlier), func(e entry) bool { return e.document == f.document })
	return f, nil
}

func (f *Folder) index() string { return filepath.Join(f.path, "index.tex") }

// Put takes a tree, and the files that it was made from by their paths from the document's folder. It
// reports whether the tree is new or has changed.
func (f *Folder) Put(request Request, fragment []byte, sources []string) (hasChanged bool, err error) {
	var text bytes.Buffer
	for _, name := range sources {
		path := name
		if !filepath.IsAbs(name) {
			path = filepath.Join(filepath.Dir(f.path), name)
		}
		content, err := os.ReadFile(path)
		if err != nil {
			return false, err
		}
		// In hexadecimal, no character of a name can mean anything to TeX.
		fmt.Fprintf(&text, "\\derivoSource{%X}{%X}%% %+q\n", filepath.ToSlash(name), md5.Sum(content), name)
	}
	own := entry{request.Key, request.Width, f.document}
	f.now = append(f.now, own)
	return f.write(filepath.Join(f.path, own.file()), append(text.Bytes(), fragment...))
}

// Keep holds on to what there was for a request whose tree could not be made.
func (f *Folder) Keep(request Request) {
	for _, e := range f.earlier {
		if e.key == request.Key && e.document == f.document {
			f.now = append(f.now, e)
		}
	}
}

// write leaves a file alone if it has the text already, so that latexmk sees no change.
func (f *Folder) write(path string, text []byte) (hasChanged bool, err error) {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, text) {
		return false, nil
	}
	const usualMode = 0o777 // less the umask
	if err := os.MkdirAll(f.path, usualMode); err != nil {
		return false, err
	}
	return true, export.Write(path, export.Output{text})
}

// Close writes the index, and removes the trees that no document uses any more.
func (f *Folder) Close() error {
	if len(f.now) == 0 && len(f.earlier) == 0 {
		return nil
	}
	slices.SortFunc(f.now, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.key, b.key), a.width-b.width, cmp.Compare(a.document, b.document))
	})
	f.now = slices.Compact(f.now)
	text := []byte("% Made by `derivo typeset`: each tree, the width that it fits, and the notes that use it.\n")
	for _, e := range f.now {
		text = fmt.Appendf(text, "\\derivoTree{%s}{%d}%% %s\n", e.key, e.width, e.document)
	}
	if _, err := f.write(f.index(), text); err != nil {
		return err
	}
	for _, old := range f.earlier {
		if slices.ContainsFunc(f.now, func(e entry) bool { return e.file() == old.file() }) {
			continue
		}
		if err := os.Remove(filepath.Join(f.path, old.file())); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
