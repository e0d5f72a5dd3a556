// Package owncache gives go-graphviz a temporary folder that is the user's own.
//
// Its init caches compiled code under the shared temporary folder, and panics if another
// user made that cache first. Go initialises ready packages in order of import path, so
// this one runs before it as long as it imports only packages that go-graphviz does too.
package owncache

import (
	"os"
	"path/filepath"
)

func init() {
	// In a folder that cannot exist, go-graphviz does without a cache.
	folder := filepath.Join(os.DevNull, "none")
	if cache, err := os.UserCacheDir(); err == nil && isUsable(filepath.Join(cache, "derivo")) {
		folder = filepath.Join(cache, "derivo")
	}
	for _, name := range []string{"TMPDIR", "TMP"} {
		_ = os.Setenv(name, folder) // it fails only for a malformed name
	}
}

func isUsable(folder string) bool {
	switch os.Getenv("DERIVO_GRAPHVIZ_CACHE") {
	case "none":
		return false
	case "renew":
		if os.RemoveAll(filepath.Join(folder, "go-graphviz")) != nil {
			return false
		}
	}
	return os.MkdirAll(folder, 0o700) == nil && isWritable(folder)
}

// isWritable is false for a cache that is someone else's, as after sudo.
func isWritable(folder string) bool {
	probe, err := os.MkdirTemp(folder, "probe")
	return err == nil && os.Remove(probe) == nil
}
