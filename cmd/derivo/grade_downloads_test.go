package main

// These tests grade each system's download, and the files that students leave beside their answers.

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

const (
	badProgram   = "fun one() ret r: int\n  r := true\nend fun\n"
	goodSteps    = "pi |- 2 : nat  by TC-Const\n"
	typedProgram = "<p>fun one() ret r: int<br>&nbsp; if 1 &lt; 2 then r := 1 else r := 2 fi</p>\n<p>end fun</p>"
)

func (files tree) tarred(t testing.TB) string {
	var data bytes.Buffer
	compressed := gzip.NewWriter(&data)
	archive := tar.NewWriter(compressed)
	for name, content := range files {
		must(t, archive.WriteHeader(&tar.Header{Name: "./" + name, Size: int64(len(content))}))
		_, err := archive.Write([]byte(content))
		must(t, err)
	}
	must(t, archive.Close())
	must(t, compressed.Close())
	return data.String()
}

// labFlags returns those of an assignment with a method for 1 point and, for each name, a derivation for 2.
func labFlags(t testing.TB, derivations ...string) []string {
	files := tree{"lab.toml": "version = 1\nlanguage = 'ayed'\n[[method]]\nsignature = 'fun one() ret r: int'\npoints = 1\n"}
	for _, name := range derivations {
		files[name+".ayed"] = "fun two() ret r: nat\n  r := 2\nend fun\n"
		files["lab.toml"] += "[[derivation]]\nprogram = '" + name + ".ayed'\nat = '2:8'\npoints = 2\n"
	}
	return []string{"--assignment", filepath.Join(files.folder(t), "lab.toml")}
}

func TestEachSystemsDownloadIsTakenAsItComes(t *testing.T) {
	receipt := func(who, typed string) string {
		return "Name: " + who + "\r\nAssignment: Lab 1\r\n\r\nSubmission Field:\r\n" + typed + "\r\n\r\nComments:\r\nNone.\r\n\r\nFiles:\r\n"
	}
	const nothingTyped = "There is no student submission text data for this assignment."
	for _, c := range []struct {
		layout string
		files  tree
		rows   []string
	}{
		{"Moodle's download", tree{
			"Ana_1_assignsubmission_onlinetext/textoenlinea.html": "<html><body>" + typedProgram, "Ana_1_assignsubmission_onlinetext/tree.png": "\x00",
			"Beto_2_assignsubmission_onlinetext_onlinetext.html": typedProgram, "Beto_2_assignsubmission_file_lab.ayed": badProgram,
		}, []string{"Ana 1 marked 1", "Beto 2 marked 0: another answer may be in: onlinetext.txt"}},
		{"Canvas's download", tree{
			"sampleana_41_900_lab.ayed": badProgram, "sampleana_41_905_lab-1.ayed": goodProgram, "sampleana_LATE_42_901_lab.tar-1.gz": tree{"lab.ayed": goodProgram}.tarred(t),
			"samplebeto_43_text.html": "<html><head><title>x</title></head><body>\n<h1>Lab 1: Beto</h1>\n<div>\n  " + typedProgram + "\n</div></body></html>",
			"sampleeva_44_link.html":  "<a href=x>", "LATE_anon_x7Kq_902_lab.ayed": goodProgram, "team_2_4500_9003_lab.ayed": goodProgram,
		}, []string{"anon_x7Kq marked 1: late", "sampleana 41 marked 1: may be in: lab.ayed", "sampleana 42 marked 1: late", "samplebeto 43 marked 1", "sampleeva 44 unreadable 0: web address", "team_2 4500 marked 1"}},
		{"Blackboard's download", tree{
			"Lab_1_a_s_attempt_2026-03-01-10-00-00_old.ayed": badProgram, "Lab_1_a_s_attempt_2026-03-02-09-00-00_lab.ayed": goodProgram,
			"Lab_1_a_s_attempt_2026-03-02-09-00-00.txt": receipt("Ana Sample (a_s)", nothingTyped), "Lab_1_b_s_attempt_2026-03-02-09-00-00.txt": receipt("Beto Sample (b_s)", typedProgram),
			"Lab_1_eva_attempt_2026-03-02-09-00-00.txt": receipt("Eva Sample (eva)", nothingTyped), "Lab_1_zoe_attempt_2026-03-02-09-00-00_lab.ayed": goodProgram,
		}, []string{"Ana Sample a_s marked 1: Only the latest counts, that of 2026-03-02 09:00:00", "Beto Sample b_s marked 1", "Eva Sample eva no-file 0", "zoe zoe marked 1"}},
		{"Brightspace's download", tree{
			"index.html": "<table>", "71-4 - Ana Sample - Mar 9, 2026 1140 PM - lab.ayed": badProgram, "71-4 - Ana Sample - Mar 10, 2026 915 AM - lab.ayed": badProgram,
			"71-4 - Ana Sample - Mar 10, 2026 105 PM - lab.ayed": goodProgram, "72-4 - Ana Sample - Mar 2, 2026 915 AM/src/lab.ayed": goodProgram,
			"73-4 - Eva Sample - 1.3.2026 915 - lab.ayed": goodProgram, "73-4 - Eva Sample - 2.3.2026 915 - lab.ayed": badProgram,
		}, []string{"Ana Sample 71 marked 1: There are 3 attempts", "Ana Sample 72 marked 1", "Eva Sample 73 several-files 0: cannot tell which attempt"}},
		{"Gradescope's export", tree{
			"submission_5/lab.ayed": goodProgram, "submission_6/lab.ayed": badProgram,
			"submission_metadata.yml": "submission_5:\n  :submitters:\n  - :name: Ana Sample\n  - :name: Beto Sample\n",
		}, []string{"Ana Sample, Beto Sample 5 marked 1", "submission_6 6 marked 0"}},
		{"the download of Moodle's VPL", tree{
			"Report.txt": "Users: 1", "Sample Ana 21 ana/2026-03-01-18-00-05/old.ayed": badProgram, "Sample Ana 21 ana/2026-03-02-09-30-00/lab.ayed": goodProgram,
			"Sample Ana 21 ana/2026-03-02-09-30-00.ceg/execution.txt": badProgram,
			"Sample Eva 22 eva/2026-03-01-18-00-05/lab.ayed":          goodProgram, "Sample Eva 22 eva/2026-03-01-18-01-00/hours.txt": "Three",
		}, []string{"Sample Ana 21 marked 1: Only the latest counts", "Sample Eva 22 marked 0: were not marked: lab.ayed"}},
		{"a file or a folder for each student", tree{"lab_2026_1_ana.ayed": goodProgram, "lab_2026_1_beto.ayed": badProgram}, []string{"lab_2026_1_ana marked 1", "lab_2026_1_beto marked 0"}},
	} {
		t.Run(c.layout, func(t *testing.T) {
			wrapped := tree{}
			for name, content := range c.files {
				wrapped["export/"+name] = content
			}
			for _, submissions := range []string{c.files.folder(t), wrapped.zip(t), tree{"class.tgz": wrapped.tarred(t)}.folder(t) + "/class.tgz"} {
				out := t.TempDir()
				if said, _ := runGrade(append(labFlags(t), submissions, "-o", out)...); !strings.HasPrefix(said, "Layout: "+c.layout+".") {
					t.Error(said)
				}
				readTree(t, out).expect(t, c.rows...)
			}
		})
	}
}

func TestAStudentsTarArchiveIsOpened(t *testing.T) {
	// The standard library cannot write bzip2. This archive has goodProgram as lab.dd.
	bzipped, err := base64.StdEncoding.DecodeString("QlpoOTFBWSZTWWzYqcoAAHpbgMqQQGFlkgAQdyWeAAgIIAB1EEmTRpoeo9RtRpoyCSkGhkAaDQGkHDZIQUCBF3bKjB1bUCGB17k+mD7oV42Zx0i7QBiQCCsEFuaR8JJj3bPNoUOaJ2UoQsU7AtauiSpc2UiWaSD8XckU4UJBs2KnKA==")
	must(t, err)
	whole := tree{"lab/a.dd": goodProgram}.tarred(t)
	graded(t, tree{
		"ana.tar.gz": whole, "beto/lab.tar.bz2": string(bzipped), "bomb.tgz": tree{"a.dd": strings.Repeat(" ", 2<<20)}.tarred(t),
		"nested.tgz": tree{"a.tgz": whole}.tarred(t), "torn.tgz": whole[:len(whole)-4], "up.tgz": tree{"../a.dd": goodProgram}.tarred(t),
	}.folder(t)).expect(t, "ana marked 1", "beto marked 1", "bomb too-large 0", "nested not-text 0", "torn unreadable 0: damaged", "up misnamed 0: leads out")
}

func TestTheFileIsChosenAsAPersonWould(t *testing.T) {
	out := graded(t, tree{
		"README.md": "# The class", "backups/lab.ayed": goodProgram, "backups/lab.ayed~": badProgram, "backups/#lab.ayed#": badProgram, "backups/lab.ayed.bak": badProgram,
		"backups/.#lab.ayed": badProgram, "backups/.lab.ayed.swp": badProgram, "backups/._lab.ayed": badProgram, "backups/lab-checkpoint.ayed": badProgram,
		"copies/lab.ayed": goodProgram, "copies/lab (1).ayed": strings.ReplaceAll(goodProgram, "\n", " \r\n"), "copies/new.ayed": "",
		"flat.ayed.txt": goodProgram, "flat.ayed~": badProgram, "#flat.ayed#": badProgram,
		"notes/lab.txt": goodProgram, "notes/thoughts.md": "I liked one of them.", "notes/README.md": "```\n" + badProgram + "```\n",
		"readme/README.md": "```\n" + goodProgram + "```\n", "readme/hours.txt": "Three",
		"x-backup/lab.ayed~": goodProgram, "x-document/lab.pdf": "%PDF-1.7", "x-document/hello.txt": "See the PDF", "x-second/lab.ayed": badProgram, "x-second/fixed.txt": goodProgram,
	}.folder(t), labFlags(t)...)
	out.expect(t, "backups marked 1", "copies marked 1", "flat marked 1", "notes marked 1", "readme marked 1",
		"x-backup marked 1: an editor's backup", "x-document marked 0: may be in: lab.pdf", "x-second marked 0: may be in: fixed.txt")
	for _, row := range out.rows(t) {
		if (row["by_hand"] == "look") != strings.HasPrefix(row["student"], "x-") {
			t.Errorf("%v", row)
		}
	}
	for _, page := range []string{"index.html", "reports/x-second.html"} {
		if !strings.Contains(out[page], "another answer may be in: fixed.txt") {
			t.Errorf("%s passes over the second answer", page)
		}
	}
}

func TestDerivationsAreFoundByTheirNames(t *testing.T) {
	class := tree{
		"again/ex-1.steps": goodSteps, "again/ex-2.steps": goodSteps, "again/ex-2 (1).steps": "pi |- 2 : bool by TC-Const",
		"renamed/ex-1.txt": goodSteps, "renamed/Ana EX_2.steps.txt": goodSteps, "renamed/ex-1.ayed": "fun two() ret r: nat\n  r := 2\nend fun\n",
		"unplaced/ex-1.steps": goodSteps, "unplaced/ex-2.steps": goodSteps, "unplaced/ex-12.steps": goodSteps,
	}
	for _, student := range []string{"again", "renamed", "unplaced"} {
		class[student+"/lab.ayed"] = goodProgram
	}
	flags := labFlags(t, "ex-1", "ex-2")
	graded(t, class.folder(t), flags...).expect(t, "again marked 5: may be in: ex-2 (1).steps", "renamed marked 5", "unplaced marked 5: were not marked: ex-12.steps")
	graded(t, tree{"ana_1_7_lab-2.ayed": goodProgram, "ana_1_8_ex-1-1.steps": goodSteps, "ana_1_9_ex-2.steps": goodSteps}.folder(t), flags...).expect(t, "ana 1 marked 5")
}

func TestOverridesReachEveryOutput(t *testing.T) {
	files := tree{
		"in/Ana_1_assignsubmission_file/lab.ayed": badProgram, "in/Ana_2_assignsubmission_file/lab.pdf": "%PDF-1.7",
		"mine.csv":            "student,id,part,score,comment\nAna,1,one,0.5,<i>Nearly\nAna,2,,0.75,On paper\n",
		"sheet.csv":           "Identifier,Full name,Grade,Maximum Grade\nParticipant 1,Ana,,100\nParticipant 2,Ana,,100\n",
		"submission/lab.ayed": badProgram, "submission_metadata.json": `{"users": [{"name": "Ana", "sid": 1, "email": "ana@example.org"}]}`,
	}.folder(t)
	flags := append(labFlags(t), "--overrides", files+"/mine.csv")
	out := graded(t, files+"/in", append(flags, "--worksheet", files+"/sheet.csv", "--feedback-zip")...)
	out["results.json"] = graded(t, files+"/submission", append(flags, "--gradescope")...)["results.json"]
	archive, err := zip.NewReader(strings.NewReader(out["feedback.zip"]), int64(len(out["feedback.zip"])))
	must(t, err)
	feedback, err := fs.ReadFile(archive, "Ana_2_assignsubmission_file_/feedback.html")
	must(t, err)
	out["feedback.html"] = string(feedback)
	for name, wanted := range map[string][]string{
		"grades.csv":         {"points: one,reason,report,by_hand,derivo_score,comment\n", ",marked,0.5,1,0.5,", ",overridden,0,one: <i>Nearly\n", ",not-text,0.75,1,0,", ",overridden,0,On paper\n"},
		"worksheet.csv":      {"1,Ana,50.00,", "2,Ana,75.00,"},
		"reports/Ana-1.html": {"0.5 of 1", "The grader set this mark to 0.5; derivo gave 0.", "&lt;i&gt;Nearly"},
		"feedback.html":      {"0.75 of 1", "On paper"},
		"index.html":         {"0.75 of 1", "set by the grader; derivo gave 0"},
		"results.json":       {"\n  \"score\": 0.5,", "The grader set this mark to 0.5"},
	} {
		for _, want := range wanted {
			if !strings.Contains(out[name], want) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
	}
}
