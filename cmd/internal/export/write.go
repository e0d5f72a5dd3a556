package export

// This file checks where an output may go, and writes it there.

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"

	"derivo/derive"
)

// CheckTarget refuses a path that is a folder, or is the source under any name. The source may be nil.
func CheckTarget(path string, source fs.FileInfo) error {
	switch target, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		if _, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) {
			return derive.Say("its folder does not exist", "su carpeta no existe")
		}
		return nil
	case err != nil:
		return err
	case target.IsDir():
		return derive.Say("this is a folder, not a file", "es una carpeta, no un archivo")
	case source != nil && target.Mode().IsRegular() && os.SameFile(source, target):
		return derive.Say("this is the program itself, and will not be overwritten", "es el propio programa, y no se va a sobrescribir")
	}
	return nil
}

// IsSameTarget reports whether two paths name one file, which need not exist yet.
func IsSameTarget(a, b string) bool {
	isOne := func(a, b string) bool {
		first, firstErr := os.Stat(a)
		second, secondErr := os.Stat(b)
		return firstErr == nil && secondErr == nil && os.SameFile(first, second)
	}
	hasSameNameAndFolder := filepath.Base(a) == filepath.Base(b) && isOne(filepath.Dir(a), filepath.Dir(b))
	return isOne(a, b) || hasSameNameAndFolder
}

// DraftName returns a name for something unfinished. Package crypto/rand would slow down every start.
func DraftName() string { return ".derivo-" + strconv.FormatUint(rand.Uint64(), 36) }

// Write replaces a file whole or not at all, by renaming a finished copy onto it.
func Write(path string, output Output) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() {
		return writeFile(path, output) // a device or a pipe must not be replaced
	}
	ctx, stop := interruptible(context.Background())
	defer stop()
	draft := filepath.Join(filepath.Dir(path), DraftName())
	err := writeFile(draft, output)
	if ctx.Err() != nil {
		err = errInterrupted
	}
	if err == nil && statErr == nil {
		err = os.Chmod(draft, old.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft) // it may never have been made
	}
	return err
}

func writeFile(path string, output Output) error {
	const usualMode = 0o666 // less the umask
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, usualMode)
	if err != nil {
		return err
	}
	_, err = output.WriteTo(file)
	return cmp.Or(err, file.Close())
}
