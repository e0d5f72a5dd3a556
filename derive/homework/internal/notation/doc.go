// Package notation reads words as judgments, contexts and types, and spells judgments, without a parser
// of any language. It works from the notations of forms, and always beside a term of the checker's, which
// is called the hint.
package notation
