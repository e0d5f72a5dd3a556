package main

// This file runs git, go and the builder of the playground.

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"
)

func output(env []string, program string, args ...string) (string, error) {
	var stderr bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, bytes.TrimSpace(stderr.Bytes()))
	}
	return string(out), nil
}

// A stamp says which source a release is of.
type stamp struct {
	name   string // the tag, or else the short commit; with +dirty if there are changes
	commit string
	time   time.Time // the commit's, which every file gets
}

// readStamp asks git, since Go stamps nothing in a worktree.
func readStamp() (stamp, error) {
	head, err := output(nil, "git", "show", "--no-patch", "--no-show-signature", "--format=%H %ct", "HEAD")
	if err != nil {
		return stamp{}, err
	}
	name, err := output(nil, "git", "describe", "--tags", "--match=v[0-9]*", "--always", "--abbrev=12")
	if err != nil {
		return stamp{}, err
	}
	changes, err := output(nil, "git", "status", "--porcelain")
	if err != nil {
		return stamp{}, err
	}
	if name = strings.TrimSpace(name); changes != "" {
		name += "+dirty"
	}
	commit, date, _ := strings.Cut(strings.TrimSpace(head), " ")
	seconds, err := strconv.ParseInt(date, 10, 64)
	return stamp{name, commit, time.Unix(seconds, 0).UTC()}, err
}

func host() target { return target(runtime.GOOS + "/" + runtime.GOARCH) }

// env overrides the settings of the builder's own that would change a binary.
func (t target) env() []string {
	system, arch := t.parts()
	return []string{"GOOS=" + system, "GOARCH=" + arch, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-mod=readonly", "GOWORK=off"}
}

// build returns the two binaries, derivo first, and leaves them in a folder.
func build(t target, version stamp, folder string) (files, error) {
	linker := fmt.Sprintf("-ldflags=-s -w -X main.releaseVersion=%s -X main.releaseCommit=%s", version.name, version.commit)
	if _, err := output(t.env(), "go", "build", "-trimpath", "-buildvcs=false", linker, "-o", folder+string(filepath.Separator), "./cmd/..."); err != nil {
		return nil, err
	}
	var binaries files
	for _, name := range []string{"derivo", "derivo-graphviz"} {
		if system, _ := t.parts(); system == "windows" {
			name += ".exe"
		}
		data, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			return nil, err
		}
		binaries = append(binaries, file{name, data, true})
	}
	return binaries, nil
}

const playgroundFolder = "playground"

// buildPlayground returns its files, and leaves them in a folder. Their licences are among them.
func buildPlayground(folder string) (built files, err error) {
	if _, err := output(host().env(), ".ci/build-playground", folder); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		err = cmp.Or(err, built.add(playgroundFolder+"/"+entry.Name(), filepath.Join(folder, entry.Name())))
	}
	return built, err
}
