// Package memo lets a side condition remember what it has worked out about a term or a
// context. It has no state of its own to keep that in, and may run on any goroutine.
package memo

import (
	"runtime"
	"sync"
	"weak"
)

// A Table keeps a value for as long as its key lives, so no value may refer to its own key.
// The zero Table is empty.
type Table[K, V any] struct {
	mutex  sync.Mutex
	values map[weak.Pointer[K]]V
}

// Get returns the value that is kept for a key, if one is.
func (t *Table[K, V]) Get(key *K) (value V, isKept bool) {
	pointer := weak.Make(key)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	value, isKept = t.values[pointer]
	return value, isKept
}

// Keep sets the value for a key.
func (t *Table[K, V]) Keep(key *K, value V) {
	pointer := weak.Make(key)
	runtime.AddCleanup(key, t.forget, pointer)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.values == nil {
		t.values = map[weak.Pointer[K]]V{}
	}
	t.values[pointer] = value
}

func (t *Table[K, V]) forget(pointer weak.Pointer[K]) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	delete(t.values, pointer)
}
