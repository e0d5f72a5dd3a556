// Release builds derivo's archives. Run it from the top of a clone. See docs/install.md.
//
//	go run ./.ci/release [-o FOLDER] [-docs FOLDER] [OS/ARCH...]
package main

import (
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A target is a system to build for, such as linux/amd64.
type target string

var targets = []target{"darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64", "windows/amd64", "windows/arm64"}

func (t target) parts() (system, arch string) {
	system, arch, _ = strings.Cut(string(t), "/")
	return system, arch
}

func main() {
	out := flag.String("o", "dist", "the `folder` to write in")
	docs := flag.String("docs", "/usr/share/doc", "the `folder` of Debian's copyright files")
	flag.Parse()
	if err := release(*out, *docs, flag.Args()); err != nil {
		_, _ = fmt.Fprintln(os.Stderr, "release:", err) // there is nowhere left to report to
		os.Exit(1)
	}
}

func release(out, docs string, names []string) error {
	for _, name := range names {
		if !slices.Contains(targets, target(name)) {
			return fmt.Errorf("there is no target %s; the targets are %v", name, targets)
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(targets), func(t target) bool { return len(names) > 0 && !slices.Contains(names, string(t)) })
	version, err := readStamp()
	if err != nil {
		return err
	}
	// A missing licence should stop the run before the slow part.
	licences := map[target]files{}
	for _, t := range chosen {
		if licences[t], err = gatherLicences(t, docs); err != nil {
			return err
		}
	}
	scratch, err := os.MkdirTemp("", "derivo-release-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the archives do not depend on it
	shared, err := sharedFiles(version, filepath.Join(scratch, "host"))
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	for _, t := range chosen {
		binaries, err := build(t, version, filepath.Join(scratch, string(t)))
		if err != nil {
			return err
		}
		name, archive, err := pack(t, version, slices.Concat(binaries, shared, licences[t]))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

// sharedFiles are the same for every target. Some are printed by a derivo that can run here.
func sharedFiles(version stamp, scratch string) (files, error) {
	binaries, err := build(host(), version, scratch)
	if err != nil {
		return nil, err
	}
	derivo := func(args ...string) (string, error) {
		return output([]string{"LC_ALL=C"}, filepath.Join(scratch, binaries[0].name), args...)
	}
	page, err := manual(derivo, version)
	if err != nil {
		return nil, err
	}
	shared := files{{name: "man/derivo.1", data: []byte(page)}}
	for shell, name := range map[string]string{"bash": "derivo.bash", "zsh": "_derivo", "fish": "derivo.fish", "powershell": "derivo.ps1"} {
		script, err := derivo("completion", shell)
		if err != nil {
			return nil, err
		}
		shared = append(shared, file{name: "completions/" + name, data: []byte(script)})
	}
	playground, err := buildPlayground(filepath.Join(scratch, playgroundFolder))
	if err != nil {
		return nil, err
	}
	shared = append(shared, playground...)
	// Only what is committed goes in, and not whatever else lies in those folders.
	tracked, err := output(nil, "git", "ls-files", "-z", "LICENSE", "README.md", "docs")
	for name := range strings.SplitSeq(strings.TrimSuffix(tracked, "\x00"), "\x00") {
		err = cmp.Or(err, shared.add(name, name))
	}
	return shared, err
}
