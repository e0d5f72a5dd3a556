// Package derive is the model of typing derivations. It knows no language.
//
// A [RuleSet] checks a source file and gives a [Derivation]: a tree of [Node] values, each
// the use of one [Rule] on a [Term]. A rejected program has a tree too, in which a
// [Failure] marks each unmet demand. [Derivation.Select] picks the part to show, and
// [Verify] confirms from the rules alone that a tree is what it claims to be.
package derive
