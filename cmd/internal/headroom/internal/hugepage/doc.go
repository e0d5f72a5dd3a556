// Package hugepage asks Linux for the heap in pages of 2 MB, each of which costs one fault in
// place of 512. Many systems give them only on request, and Go makes none.
//
// Go initialises ready packages in order of import path. As long as this one imports next to
// nothing, it comes before the rule sets and the libraries, whose tables then get huge pages too.
package hugepage
