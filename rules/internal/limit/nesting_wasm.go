package limit

// Nesting is how deep phrases may nest. In a browser, Go's calls are made on the stack of a worker, which
// is small and cannot grow.
const Nesting = 400
