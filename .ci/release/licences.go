package main

// This file gathers the licences of all that is linked or embedded. It fails at anything
// whose licence it cannot find, so a new dependency cannot go out without one.

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const (
	licencesFolder = "licences"
	graphvizModule = "github.com/goccy/go-graphviz"
)

// otherLicences are the files of a module that count, although their names or places do not say so.
var otherLicences = map[string][]string{
	"github.com/golang/freetype":       {"AUTHORS", "licenses/ftl.txt"},
	"github.com/mattn/go-localereader": {"README.md"}, // which is all that states it
	"golang.org/x/image":               {"font/gofont/ttfs/README"},
}

// knownEmbeds are the files that other modules embed, and whose licences are seen to here.
var knownEmbeds = []string{
	"github.com/go-fonts/dejavu/dejavusans/DejaVuSans.ttf",
	"github.com/go-fonts/dejavu/dejavusansmono/DejaVuSansMono.ttf",
	graphvizModule + "/internal/wasm/graphviz.wasm",
}

// credits is the start of the index. It says what graphviz.wasm is made of.
//
//go:embed credits.txt
var credits string

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|copyright|notice|patents)([-.].*)?$`)

// These two are as `go list` describes them.
type (
	goPackage struct {
		ImportPath string
		EmbedFiles []string
		Module     *goModule // nil in the standard library
	}
	goModule struct {
		Path, Version, Dir string
		Main               bool
	}
)

func gatherLicences(t target, docs string) (files, error) {
	listing, err := output(t.env(), "go", "list", "-deps", "-json=ImportPath,EmbedFiles,Module", "./cmd/...")
	if err != nil {
		return nil, err
	}
	var found files
	modules := map[string]goModule{}
	for decoder := json.NewDecoder(strings.NewReader(listing)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		if p.Module != nil && !p.Module.Main {
			modules[p.Module.Path] = *p.Module
			if err := found.addPackage(p); err != nil {
				return nil, err
			}
		}
	}
	toolchain, err := output(nil, "go", "env", "GOVERSION", "GOROOT")
	if err != nil {
		return nil, err
	}
	goVersion, root, _ := strings.Cut(strings.TrimSpace(toolchain), "\n")
	index := credits + "\nThe Go runtime and the modules, each with a folder of its name:\n\n  go " + goVersion + "\n"
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		index += "  " + name + " " + modules[name].Version + "\n"
	}
	err = errors.Join(
		found.add(licencesFolder+"/go/LICENSE", filepath.Join(root, "LICENSE")),
		found.add(licencesFolder+"/go/PATENTS", filepath.Join(root, "PATENTS")),
		found.addWasm(modules[graphvizModule], docs))
	return append(found, file{name: licencesFolder + "/README.txt", data: []byte(index)}), err
}

// addPackage takes the licences in a package's folder, and in those above it in its module.
func (list *files) addPackage(p goPackage) error {
	for _, embedded := range p.EmbedFiles {
		if !slices.Contains(knownEmbeds, p.ImportPath+"/"+embedded) {
			return fmt.Errorf("%s embeds %s; see that its licence is gathered, and add it to knownEmbeds", p.ImportPath, embedded)
		}
	}
	names := slices.Clone(otherLicences[p.Module.Path])
	for folder, isTop := path.Clean("."+strings.TrimPrefix(p.ImportPath, p.Module.Path)), false; !isTop; folder, isTop = path.Dir(folder), folder == "." {
		entries, err := os.ReadDir(filepath.Join(p.Module.Dir, folder))
		if err != nil {
			return err
		}
		for _, entry := range entries {
			if !entry.IsDir() && licenceName.MatchString(entry.Name()) && path.Ext(entry.Name()) != ".go" {
				names = append(names, path.Join(folder, entry.Name()))
			}
		}
	}
	if len(names) == 0 {
		return fmt.Errorf("%s has no licence file in %s", p.ImportPath, p.Module.Dir)
	}
	for _, name := range names {
		if err := list.add(path.Join(licencesFolder, p.Module.Path, name), filepath.Join(p.Module.Dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// addWasm takes the licences of the C code in graphviz.wasm from Debian's packages of the same
// projects, since the module has none of them.
func (list *files) addWasm(graphviz goModule, docs string) error {
	if !strings.Contains(credits, "go-graphviz "+graphviz.Version+" ") {
		return fmt.Errorf("credits.txt is not about go-graphviz %s; see what its internal/wasm/build compiles, and under which licences", graphviz.Version)
	}
	var missing []error
	for name, debian := range map[string]string{"graphviz": "graphviz", "expat": "libexpat1", "wasi-libc": "wasi-libc"} {
		if err := list.add(licencesFolder+"/graphviz.wasm/"+name+".txt", filepath.Join(docs, debian, "copyright")); err != nil {
			missing = append(missing, fmt.Errorf("the licence of %s comes from Debian's package %s: %w", name, debian, err))
		}
	}
	// Debian's files refer to these instead of quoting them.
	for _, name := range []string{"Apache-2.0", "BSD", "CC0-1.0"} {
		missing = append(missing, list.add(licencesFolder+"/graphviz.wasm/"+name+".txt", filepath.Join(docs, "..", "common-licenses", name)))
	}
	return errors.Join(missing...)
}
