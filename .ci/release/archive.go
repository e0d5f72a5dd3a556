package main

// This file packs archives whose bytes depend on nothing but the files and the commit.

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"
)

type file struct {
	name      string // within the archive's one folder
	data      []byte
	isProgram bool
}

func (f file) mode() fs.FileMode {
	if f.isProgram {
		return 0o755
	}
	return 0o644
}

type files []file

// add reads a file in under a name, unless that is taken.
func (list *files) add(name, path string) error {
	if slices.ContainsFunc(*list, func(f file) bool { return f.name == name }) {
		return nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if len(data) == 0 {
		return fmt.Errorf("%s is empty", path)
	}
	*list = append(*list, file{name: name, data: data})
	return nil
}

func pack(t target, version stamp, contents files) (name string, archive []byte, err error) {
	system, arch := t.parts()
	folder := strings.Join([]string{"derivo", version.name, system, arch}, "-")
	ending, write := ".tar.gz", writeTar
	if system == "windows" {
		ending, write = ".zip", writeZip
	}
	slices.SortFunc(contents, func(a, b file) int { return strings.Compare(a.name, b.name) })
	var out bytes.Buffer
	err = write(&out, folder+"/", contents, version.time)
	return folder + ending, out.Bytes(), err
}

func writeTar(out io.Writer, folder string, contents files, modified time.Time) error {
	compressed := gzip.NewWriter(out)
	archive := tar.NewWriter(compressed)
	for _, f := range contents {
		if err := archive.WriteHeader(&tar.Header{Name: folder + f.name, Mode: int64(f.mode()), Size: int64(len(f.data)), ModTime: modified}); err != nil {
			return err
		}
		if _, err := archive.Write(f.data); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressed.Close())
}

func writeZip(out io.Writer, folder string, contents files, modified time.Time) error {
	archive := zip.NewWriter(out)
	for _, f := range contents {
		header := &zip.FileHeader{Name: folder + f.name, Method: zip.Deflate, Modified: modified}
		header.SetMode(f.mode())
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return archive.Close()
}
