//go:build !wasm

package limit

// Nesting is how deep phrases may nest. It keeps every recursion over a tree within the stack.
const Nesting = 20_000
