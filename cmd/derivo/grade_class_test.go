package main

// This file makes classes for the tests of grading, and reads their marks.

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"derivo/rules"
)

const (
	sampleClass = "../../testdata/class"
	goodProgram = "fun one() ret r: int\n  r := 1\nend fun\n"
)

// A tree is files by their paths. One that ends in a slash is a folder.
type tree map[string]string

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (files tree) folder(t testing.TB) string {
	dir := t.TempDir()
	for name, content := range files {
		must(t, os.MkdirAll(filepath.Dir(dir+"/"+name), 0o700))
		if !strings.HasSuffix(name, "/") {
			must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
		}
	}
	return dir
}

// zipped makes a link of each file whose content starts with an arrow.
func (files tree) zipped(t testing.TB) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range files {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate}
		content, isLink := strings.CutPrefix(content, "→")
		if isLink {
			header.SetMode(fs.ModeSymlink)
		}
		member, err := archive.CreateHeader(header)
		must(t, err)
		_, err = member.Write([]byte(content))
		must(t, err)
	}
	must(t, archive.Close())
	return data.String()
}

func (files tree) zip(t testing.TB) string {
	return filepath.Join(tree{"class.zip": files.zipped(t)}.folder(t), "class.zip")
}

func readTree(t testing.TB, dir string) tree {
	files := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			var data []byte
			data, err = os.ReadFile(filepath.Join(dir, name))
			files[name] = string(data)
		}
		return err
	}))
	return files
}

func runGrade(args ...string) (string, exitStatus) {
	var output bytes.Buffer
	a := &app{registry: rules.All(), stdout: &output, stderr: &output}
	a.run(append([]string{"grade", "--locale", "en"}, args...))
	return output.String(), a.status
}

// graded returns the output folder's files.
func graded(t testing.TB, submissions string, flags ...string) tree {
	t.Helper()
	out := t.TempDir()
	if said, status := runGrade(append(flags, submissions, "-o", out)...); status != accepted {
		t.Fatal(said)
	}
	return readTree(t, out)
}

// rows returns those of grades.csv, by their headings.
func (files tree) rows(t testing.TB) []map[string]string {
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(files["grades.csv"], "\uFEFF"))).ReadAll()
	must(t, err)
	var rows []map[string]string
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, cell := range record {
			row[records[0][i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

// expect takes each row as "STUDENT ID STATUS SCORE", and after a colon a part of its reason.
func (files tree) expect(t *testing.T, wanted ...string) {
	t.Helper()
	rows := files.rows(t)
	if len(rows) != len(wanted) {
		t.Fatalf("there should be %d rows:\n%s", len(wanted), files["grades.csv"])
	}
	for i, row := range rows {
		got := strings.Join(strings.Fields(row["student"]+" "+row["id"]+" "+row["status"]+" "+row["score"]), " ")
		if want, reason, _ := strings.Cut(wanted[i], ": "); got != want || !strings.Contains(row["reason"], reason) {
			t.Errorf("got %s: %s\nwant %s", got, row["reason"], wanted[i])
		}
		if !strings.Contains(files[row["report"]], "</html>") {
			t.Errorf("%s has no report", got)
		}
	}
}
