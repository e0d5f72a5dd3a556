//go:build unix

package main

// These tests of grading need links, signals, a terminal or a shell.

import (
	"encoding/json"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

func TestLinksAreNotFollowed(t *testing.T) {
	outside := tree{"secret/a.dd": goodProgram}.folder(t)
	class, out := tree{"ana/a.dd": goodProgram}.folder(t), t.TempDir()
	must(t, os.Symlink(outside+"/secret/a.dd", class+"/file.dd"))
	must(t, os.Symlink(outside+"/secret", class+"/folder"))
	must(t, os.Symlink("ana/a.dd", class+"/copy.dd"))
	must(t, syscall.Mkfifo(class+"/pipe.dd", 0o600))
	must(t, os.Symlink(outside+"/secret/a.dd", out+"/grades.csv"))
	if said, status := runGrade(class, "-o", out); status != accepted {
		t.Fatal(said)
	}
	readTree(t, out).expect(t, "ana marked 1", "copy link 0", "file link 0: only plain files are read", "folder link 0", "pipe link 0")
	if readTree(t, outside)["secret/a.dd"] != goodProgram {
		t.Error("a link in the output folder was written through")
	}
	must(t, os.Symlink(class+"/ana", outside+"/alias"))
	if said, status := runGrade(class, "-o", outside+"/alias/marks"); status != failed || !strings.Contains(said, "never changed") {
		t.Errorf("the output went among the submissions: %s", said)
	}
}

func TestAnInterruptedRunLeavesTheEarlierMarks(t *testing.T) {
	class := tree{"a.dd": goodProgram}
	for i := range 50 {
		class["long"+strconv.Itoa(i)+".dd"] = "fun f() ret r: int\n" + strings.Repeat("r := r + 1\n", 20_000) + "end fun"
	}
	earlier := tree{"grades.csv": "earlier", "reports/a.html": "earlier"}
	out := earlier.folder(t)
	term := runInTerminal(t, "trap : INT; derivo grade "+shellQuoted(class.folder(t))+" -o "+shellQuoted(out))
	term.await("░  1/51").send("\x03").await("interrupted; no marks were written").await("status 2")
	if got := readTree(t, out); !maps.Equal(got, earlier) {
		t.Errorf("the folder now has %d files, and grades.csv is %q", len(got), got["grades.csv"])
	}
}

func TestTheRecipeForGradescope(t *testing.T) {
	guide, err := os.ReadFile("../../docs/grading.md")
	must(t, err)
	container, class := tree{}, readTree(t, sampleClass)
	for name, content := range class {
		if own, isBetos := strings.CutPrefix(name, "submissions/Beto Sample_102_assignsubmission_file/"); isBetos {
			container["submission/"+own] = content
		} else if !strings.HasPrefix(name, "submissions/") {
			container["source/"+name] = content
		}
	}
	for _, quoted := range []string{"lab.toml", "autograder/setup.sh", "autograder/run_autograder"} {
		if !strings.Contains(string(guide), class[quoted]) {
			t.Errorf("the guide does not quote %s", quoted)
		}
	}
	cmd := exec.CommandContext(t.Context(), "sh", "source/autograder/run_autograder")
	cmd.Dir, cmd.Env = container.folder(t), []string{"PATH=" + os.Getenv("PATH")}
	if said, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	data, err := os.ReadFile(filepath.Join(cmd.Dir, "results", "results.json"))
	must(t, err)
	var results struct {
		Score  float64
		Format string `json:"output_format"`
		Tests  []struct {
			Name, Status, Output string
			Score                *float64
			Most                 float64 `json:"max_score"`
		}
	}
	must(t, json.Unmarshal(data, &results))
	if results.Score != 4.5 || results.Format != "text" || len(results.Tests) != 4 {
		t.Fatalf("%s", data)
	}
	if lost := results.Tests[0]; lost.Name != "total" || lost.Score == nil || *lost.Score != 0 || lost.Most != 3 || lost.Status != "failed" || !strings.HasPrefix(lost.Output, "TC-Arith, line 4: ") {
		t.Errorf("%s", data)
	}
}
