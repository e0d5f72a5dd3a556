package main

import (
	"archive/zip"
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"
)

func TestArchivesDoNotDependOnTheOrderOfTheirFiles(t *testing.T) {
	version := stamp{name: "v1.0.0", time: time.Unix(1e9, 0).UTC()}
	program, licence := file{"derivo", []byte("program"), true}, file{"LICENSE", []byte("terms"), false}
	for system, want := range map[target]string{"linux/arm64": "derivo-v1.0.0-linux-arm64.tar.gz", "windows/amd64": "derivo-v1.0.0-windows-amd64.zip"} {
		name, first, err := pack(system, version, files{program, licence})
		_, second, _ := pack(system, version, files{licence, program})
		if err != nil || name != want || !bytes.Equal(first, second) {
			t.Errorf("%s differs, or is misnamed: %v", name, err)
		}
		if strings.HasSuffix(name, ".zip") {
			archive, err := zip.NewReader(bytes.NewReader(first), int64(len(first)))
			if err != nil || archive.File[1].Name != "derivo-v1.0.0-windows-amd64/derivo" || !archive.File[1].Modified.Equal(version.time) {
				t.Errorf("%s is not as it was packed: %v", name, err)
			}
		}
	}
}

func namesOf(list files) (names []string) {
	for _, f := range list {
		names = append(names, strings.TrimPrefix(f.name, licencesFolder+"/"))
	}
	return names
}

func folderOf(t *testing.T, names ...string) string {
	t.Helper()
	dir, tree := t.TempDir(), fstest.MapFS{}
	for _, name := range names {
		tree[name] = &fstest.MapFile{Data: []byte("sample")}
	}
	if err := os.CopyFS(dir, tree); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestAPackageNeedsALicence(t *testing.T) {
	gather := func(embedded []string, names ...string) ([]string, error) {
		var found files
		err := found.addPackage(goPackage{"sample/a/b", embedded, &goModule{Path: "sample", Dir: folderOf(t, names...)}})
		return namesOf(found), err
	}
	if got, err := gather(nil, "LICENSE.md", "a/b/NOTICE", "unused/LICENSE"); err != nil || !slices.Equal(got, []string{"sample/a/b/NOTICE", "sample/LICENSE.md"}) {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := gather(nil, "a/b/license.go"); err == nil || !strings.Contains(err.Error(), "no licence") {
		t.Errorf("with no licence: %v", err)
	}
	if _, err := gather([]string{"font.ttf"}, "LICENSE", "a/b/font.ttf"); err == nil || !strings.Contains(err.Error(), "font.ttf") {
		t.Errorf("with something new embedded: %v", err)
	}
}

func TestEveryTargetHasItsLicences(t *testing.T) {
	t.Chdir("../..")
	debian := []string{"doc/wasi-libc/copyright", "doc/graphviz/copyright", "doc/libexpat1/copyright", "common-licenses/Apache-2.0", "common-licenses/BSD", "common-licenses/CC0-1.0"}
	for _, system := range targets {
		found, err := gatherLicences(system, folderOf(t, debian...)+"/doc")
		if err != nil {
			t.Fatal(err)
		}
		for _, want := range []string{"go/LICENSE", "github.com/spf13/cobra/LICENSE.txt", "github.com/go-fonts/dejavu/LICENSE-DejaVu", "github.com/tetratelabs/wazero/NOTICE", "graphviz.wasm/graphviz.txt"} {
			if !slices.Contains(namesOf(found), want) {
				t.Errorf("%s lacks %s", system, want)
			}
		}
	}
	if _, err := gatherLicences(host(), folderOf(t, debian[1:]...)+"/doc"); err == nil || !strings.Contains(err.Error(), "package wasi-libc") {
		t.Errorf("with one missing: %v", err)
	}
	if err := new(files).addWasm(goModule{Version: "v0.2.1"}, folderOf(t, debian...)+"/doc"); err == nil {
		t.Error("another go-graphviz was taken unseen")
	}
}

func TestTheManualFollowsTheHelp(t *testing.T) {
	helps := map[string]string{
		"--help":     "About.\n\nUsage:\n  derivo\n\nCommands:\n  try   Try it\n\nA last word.\n",
		"try --help": "'Tis like `check`\n\nUsage:\n  derivo try\n\nFlags:\n  -o, --out FILE   .tex to \\input\n",
	}
	derivo := func(args ...string) (string, error) { return helps[strings.Join(args, " ")], nil }
	page, err := manual(derivo, stamp{})
	want := `.SS "\&derivo try"
\&\(aqTis like \fBcheck\fR.
.TP
\fB\&\-o, \-\-out FILE\fR
\&.tex to \einput
`
	if err != nil || !strings.Contains(page, want) {
		t.Errorf("%v\n%s", err, page)
	}
	helps["try --help"] += "\nAliases:\n  t\n"
	if _, err := manual(derivo, stamp{}); err == nil {
		t.Error("a part of the help was dropped")
	}
}
