package main

// These tests grade classes that they make, with real worker processes.

import (
	"archive/zip"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestEachBadSubmissionGetsItsRowAndChangesNoOther(t *testing.T) {
	class := tree{
		"a.dd": goodProgram, "binary.dd": "\x7fELF\x00\x01", "deep.dd": "fun f() ret r: int r := " + strings.Repeat("(", 30_000),
		"empty.dd": " \n", "folder/": "", "huge.dd": strings.Repeat(goodProgram, 30_000), "notes.md": "```\n" + goodProgram + "```\n",
		"only-steps/a.steps": "?", "pdf/lab.pdf": "%PDF-1.7", "several/a.dd": goodProgram, "several/b.dd": badProgram,
		"torn/lab.zip": "PK", "txt/lab.txt": goodProgram, "z.dd": goodProgram,
	}
	for _, submissions := range []string{class.folder(t), class.zip(t)} {
		out := graded(t, submissions, "--lang", "dd")
		out.expect(t, "a marked 1", "binary not-text 0: a binary file", "deep unreadable 0: limit on nesting", "empty empty 0: the file is empty",
			"folder no-file 0: no file was handed in", "huge too-large 0: 1 MiB", "notes misnamed 0: do not read notes", "only-steps misnamed 0: no program among the files",
			"pdf not-text 0: a PDF", "several several-files 0: a.dd, b.dd", "torn unreadable 0: damaged", "txt marked 1: wrongly named: it should be `lab.dd`", "z marked 1")
		if alone := graded(t, tree{"z.dd": goodProgram}.folder(t), "--lang", "dd"); alone["reports/z.html"] != out["reports/z.html"] {
			t.Error("a report depends on the other submissions")
		}
	}
}

func TestASubmissionThatPassesALimitGetsItsRow(t *testing.T) {
	heavy := "fun f() ret r: int\n" + strings.Repeat("r:=1+1+1+1+1+1+1+1\n", 50_000) + "end fun"
	graded(t, tree{"a.dd": goodProgram, "heavy.dd": heavy, "z.dd": goodProgram}.folder(t), "--memory-limit", "16", "--time-limit", "600", "--jobs", "1").
		expect(t, "a marked 1", "heavy out-of-memory 0: more than 16 MiB", "z marked 1")
	graded(t, tree{"heavy.dd": heavy}.folder(t), "--time-limit", "0.001").expect(t, "heavy too-slow 0: longer than 1ms")
}

func TestNoStudentIsDropped(t *testing.T) {
	moodle := tree{
		"Ana Díaz_7_assignsubmission_file/src/a.dd": goodProgram, "Ana Díaz_7_assignsubmission_onlinetext/onlinetext.html": "<p>Hello</p>",
		"Ana Díaz_8_assignsubmission_file_/a.dd": "fun", "Beto_9_assignsubmission_file_my_lab.dd": goodProgram, "Beto_9_assignsubmission_file_README.md": "# Lab",
		"Default team_assignsubmission_file/a.dd": goodProgram, "Participant_10_assignsubmission_file/a.zip": tree{"lab/a.dd": goodProgram, "__MACOSX/lab/._a.dd": "\x00"}.zipped(t),
		"user_Zoe_11_assignsubmission_file/": "", ".DS_Store": "\x00",
	}
	wrapped := tree{}
	for name, content := range moodle {
		wrapped["Lab 1/"+name] = content
	}
	for _, submissions := range []string{moodle.folder(t), moodle.zip(t), wrapped.folder(t), wrapped.zip(t)} {
		out := graded(t, submissions, "--feedback-zip")
		out.expect(t, "Ana Díaz 7 marked 1", "Ana Díaz 8 marked 0", "Beto 9 marked 1", "Default team marked 1", "Participant 10 marked 1", "user_Zoe 11 no-file 0")
		archive, err := zip.NewReader(strings.NewReader(out["feedback.zip"]), int64(len(out["feedback.zip"])))
		must(t, err)
		folders, err := fs.Glob(archive, "*/feedback.html")
		must(t, err)
		if got := strings.ReplaceAll(strings.Join(folders, "|"), "/feedback.html", ""); got != "Ana Díaz_7_assignsubmission_file_|Ana Díaz_8_assignsubmission_file_|"+
			"Beto_9_assignsubmission_file_|Participant_10_assignsubmission_file_|user Zoe_11_assignsubmission_file_" {
			t.Errorf("the feedback is in %s", got)
		}
		if page, err := fs.ReadFile(archive, folders[1]); err != nil || string(page) != out["reports/Ana-Díaz-8.html"] {
			t.Errorf("a student gets another's feedback (%v)", err)
		}
	}
	out := graded(t, tree{"all/ANA.dd": goodProgram, "all/ana/x.dd": "fun", "all/ana.diaz": goodProgram, "all/ana.ruiz": goodProgram, "all/con.dd": goodProgram, "all/Mu\xa4oz.dd": goodProgram}.zip(t))
	out.expect(t, "ana marked 0", "ANA marked 1", "ana.diaz marked 1", "ana.ruiz marked 1", "con marked 1", "Muñoz marked 1")
	if out["reports/ANA-2.html"] == "" || out["reports/con_.html"] == "" {
		t.Errorf("not every system could hold %v", slices.Sorted(maps.Keys(out)))
	}
}

func TestAZipStaysInsideAndWithinBounds(t *testing.T) {
	dir := tree{"secret.dd": goodProgram}.folder(t)
	bomb := strings.Repeat(" ", 64<<20)
	archive := tree{
		"../up.dd": goodProgram, `..\back.dd`: goodProgram, "/root.dd": goodProgram, "ana/a.dd": goodProgram, "bomb.dd": bomb, "inner.zip": tree{"a.dd": bomb}.zipped(t),
		"link.dd": "→" + filepath.Join(dir, "secret.dd"), "nested.zip": tree{"a.zip": tree{"a.dd": goodProgram}.zipped(t)}.zipped(t), "x/../ana/b.dd": goodProgram,
	}.zip(t)
	if said, status := runGrade(archive, "-o", filepath.Join(dir, "out")); status != accepted {
		t.Fatal(said)
	}
	readTree(t, filepath.Join(dir, "out")).expect(t, "../back.dd misnamed 0", "../up.dd misnamed 0: leads out of the archive", "/root.dd misnamed 0", "ana marked 1",
		"bomb too-large 0", "inner too-large 0", "link link 0", "nested not-text 0", "x/../ana/b.dd misnamed 0")
	for name, content := range readTree(t, dir) {
		if folder := filepath.ToSlash(filepath.Dir(name)); name != "secret.dd" && folder != "out" && folder != "out/reports" || len(content) > 1<<20 {
			t.Errorf("%s was written, with %d bytes", name, len(content))
		}
	}
}

func TestNamesAndSourceStayText(t *testing.T) {
	const markup = "<img src=x onerror=alert(1)>"
	out := graded(t, tree{
		"=cmd|' /C calc'!A0.dd": goodProgram, "+1.dd": goodProgram, "\t-1.dd": goodProgram, "@a/=b.dd": goodProgram, "a;=1.dd": goodProgram, "esc\x1b[2J.dd": "",
		markup + "/" + markup + ".dd": "// " + markup + "\nfun f() ret r: int  r := true {- " + markup + " -} end fun",
	}.zip(t))
	for _, row := range out.rows(t) {
		for _, cell := range row {
			for piece := range strings.SplitSeq(cell, ";") {
				if strings.IndexAny(strings.TrimSpace(piece), "=+-@") == 0 {
					t.Errorf("a spreadsheet would run %q", cell)
				}
			}
		}
	}
	for name, content := range out {
		if strings.HasSuffix(name, ".html") && strings.Contains(content, "<img") || strings.Contains(name+content, "\x1b") {
			t.Errorf("%s has a student's markup", name)
		}
	}
	if !strings.Contains(out["index.html"], "{- &lt;img src=x") || !strings.Contains(out["grades.csv"], "'=cmd|") {
		t.Error("the text is lost")
	}
}

func TestTheSameInputGivesTheSameOutputAndIsNotChanged(t *testing.T) {
	before := readTree(t, sampleClass)
	run := func(jobs string) tree {
		return graded(t, sampleClass+"/submissions", "--assignment", sampleClass+"/lab.toml", "--worksheet", sampleClass+"/moodle.csv", "--feedback-zip", "--jobs", jobs)
	}
	if !maps.Equal(run("1"), run("4")) {
		t.Error("two runs differ")
	}
	if !maps.Equal(before, readTree(t, sampleClass)) {
		t.Error("the input has changed")
	}
}

func TestASecondRunRemovesOnlyItsOwnStaleReports(t *testing.T) {
	out := tree{"reports/mine.html": "<p>The instructor's</p>"}.folder(t)
	for _, student := range []string{"ana.dd", "beto.dd"} {
		if said, status := runGrade(tree{student: goodProgram}.folder(t), "-o", out); status != accepted {
			t.Fatal(said)
		}
	}
	if got := strings.Join(slices.Sorted(maps.Keys(readTree(t, out))), " "); got != "grades.csv index.html reports/beto.html reports/mine.html" {
		t.Error(got)
	}
}
