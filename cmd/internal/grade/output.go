package grade

// This file writes the output folder. Everything is made in a draft inside it, and moved into
// place only when all is done.

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"derivo/cmd/internal/export"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
)

const (
	reportsFolder  = "reports"
	classPageFile  = "index.html"
	gradesFile     = "grades.csv"
	gradescopeFile = "results.json"
	worksheetFile  = "worksheet.csv"
	feedbackFile   = "feedback.zip"
)

// classFiles are the outputs that cover the whole class, in the order in which they are put in place.
var classFiles = []string{classPageFile, feedbackFile, worksheetFile, gradescopeFile, gradesFile}

const folderMode, fileMode = 0o777, 0o666 // less the umask

type output struct {
	root  *os.Root // the output folder, which no name and no link can lead out of
	draft string
}

func (r Run) newOutput() (*output, error) {
	if err := r.checkOverlap(); err != nil {
		return nil, err
	}
	if info, err := os.Stat(r.Out); err == nil && !info.IsDir() {
		return nil, derive.Say("this is a file, not a folder", "es un archivo, no una carpeta")
	}
	if err := os.MkdirAll(r.Out, folderMode); err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(r.Out)
	if err != nil {
		return nil, err
	}
	out := &output{root: root, draft: export.DraftName()}
	if err := root.MkdirAll(path.Join(out.draft, reportsFolder), folderMode); err != nil {
		out.discard()
		return nil, err
	}
	return out, nil
}

func (r Run) checkOverlap() error {
	if isWithin(r.Out, r.Submissions) {
		return derive.Say("the output cannot go among the submissions, which are never changed", "la salida no puede ir entre las entregas, que nunca se modifican")
	}
	for _, input := range []string{r.Submissions, r.Worksheet, r.AssignmentPath, r.Overrides} {
		for _, name := range append([]string{reportsFolder}, classFiles...) {
			if input != "" && isWithin(input, filepath.Join(r.Out, name)) {
				return derive.Say("the output would overwrite {0}; choose another folder", "la salida sobrescribiría {0}; elige otra carpeta", derive.Verbatim(input))
			}
		}
	}
	return nil
}

// isWithin reports whether a path, which need not exist, is another or lies in it, under any name.
func isWithin(inner, outer string) bool {
	outerInfo, outerErr := os.Stat(outer)
	inner, err := filepath.Abs(inner)
	for outerErr == nil && err == nil {
		if resolved, err := filepath.EvalSymlinks(inner); err == nil {
			inner = resolved
		}
		if info, err := os.Stat(inner); err == nil && os.SameFile(info, outerInfo) {
			return true
		}
		if filepath.Dir(inner) == inner {
			break
		}
		inner = filepath.Dir(inner)
	}
	return false
}

func (o *output) write(name string, data []byte) error {
	return o.root.WriteFile(path.Join(o.draft, name), data, fileMode)
}

func (o *output) read(name string) ([]byte, error) { return o.root.ReadFile(path.Join(o.draft, name)) }

func (o *output) move(name string) error { return o.root.Rename(path.Join(o.draft, name), name) }

func (o *output) discard() {
	_ = o.root.RemoveAll(o.draft) // a draft that is left over does no harm
	_ = o.root.Close()
}

// publish moves the draft into place, removes the reports left from an earlier run, and returns
// the names of what it moved.
func (o *output) publish() ([]string, error) {
	if info, err := o.root.Lstat(reportsFolder); err == nil && !info.IsDir() {
		return nil, derive.Say("`{0}` is in the way, and is not a folder", "`{0}` estorba, y no es una carpeta", derive.Verbatim(reportsFolder))
	}
	if err := o.root.MkdirAll(reportsFolder, folderMode); err != nil {
		return nil, err
	}
	earlier, earlierErr := fs.ReadDir(o.root.FS(), reportsFolder)
	reports, err := fs.ReadDir(o.root.FS(), path.Join(o.draft, reportsFolder))
	if err = errors.Join(earlierErr, err); err != nil {
		return nil, err
	}
	for _, entry := range earlier {
		name := path.Join(reportsFolder, entry.Name())
		_, err := o.root.Lstat(path.Join(o.draft, name))
		isReplaced := err == nil
		if !isReplaced && entry.Type().IsRegular() && o.isReport(name) {
			if err := o.root.Remove(name); err != nil {
				return nil, err
			}
		}
	}
	for _, entry := range reports {
		if err := o.move(path.Join(reportsFolder, entry.Name())); err != nil {
			return nil, err
		}
	}
	written := []string{reportsFolder + "/"}
	for _, name := range classFiles {
		if _, err := o.root.Lstat(path.Join(o.draft, name)); err != nil {
			continue
		}
		if err := o.move(name); err != nil {
			return nil, err
		}
		written = append(written, name)
	}
	slices.Sort(written)
	return written, nil
}

// isReport tells a page of an earlier run from a file that somebody else put there.
func (o *output) isReport(name string) bool {
	const headLength = 1024
	file, err := o.root.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	head, err := io.ReadAll(io.LimitReader(file, headLength))
	return err == nil && bytes.Contains(head, []byte(`<meta name="generator" content="derivo grade">`))
}

var (
	unsafeInName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[^\pL\pN_]+`) })
	deviceName   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)^(con|prn|aux|nul|(com|lpt)\pN)?$`) }) // as Windows has them
)

// reportNames returns a file name for each report. Every file system takes these names, and they
// differ even on one that ignores case.
func reportNames(submissions []submission.Submission) []string {
	const longest = 50 // characters
	names, isTaken := make([]string, len(submissions)), map[string]bool{}
	for i, s := range submissions {
		letters := []rune(unsafeInName().ReplaceAllString(s.Student+" "+s.ID, "-"))
		stem := strings.Trim(string(letters[:min(len(letters), longest)]), "-")
		if deviceName().MatchString(stem) {
			stem += "_"
		}
		name := stem
		for count := 2; isTaken[strings.ToUpper(name)]; count++ {
			name = stem + "-" + strconv.Itoa(count)
		}
		names[i], isTaken[strings.ToUpper(name)] = path.Join(reportsFolder, name+".html"), true
	}
	return names
}
