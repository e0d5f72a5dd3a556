package lisp

// This file has the definitions that a translation may need beside the program's own.

import "regexp"

// A helper is a definition in Lisp. None of its variables has the name of a standard symbol.
type helper struct {
	name  string
	needs *helper
	text  string
}

var (
	// Its names are those of ESLAI's primitives, so no program has them.
	pair = &helper{name: "par", text: `(defstruct (par (:constructor par (prim seg))
                (:conc-name nil) (:copier nil) (:predicate nil))
  "A pair, which is not a list."
  prim
  seg)`}
	factors = &helper{name: "factors", needs: pair, text: `(defun factors (n product)
  "List the N values in PRODUCT, whose pairs nest to the right."
  (case n
    (0 '())
    (1 (list product))
    (t (cons (prim product) (factors (- n 1) (seg product))))))`}
	tupled = &helper{name: "tupled", needs: factors, text: `(defun tupled (n fn)
  "Make FN, of N parameters, take their product, as a function value does."
  (lambda (product) (apply fn (factors n product))))`}
	partial = &helper{name: "partial", text: `(defun partial (fn &rest given)
  "Give FN its first arguments, and return a function of the others."
  (lambda (&rest others) (apply fn (append given others))))`}
	checkedCar = &helper{name: "checked-car", text: `(defun checked-car (items)
  (if items (car items) (error "car of the empty list")))`}
	checkedCdr = &helper{name: "checked-cdr", text: `(defun checked-cdr (items)
  (if items (cdr items) (error "cdr of the empty list")))`}
	// With Lisp's own `/`, a compiler warns of a divisor that it can tell is zero.
	divide = &helper{name: "divide", text: `(defun divide (a b)
  (if (zerop b) (error "division by zero") (/ a b)))`}
	isAtom = &helper{name: "atom?", needs: pair, text: `(defun atom? (value)
  "Tell whether VALUE is neither a pair nor a list with elements."
  (not (typep value '(or par cons))))`}
	anyType = &helper{name: "any-type", text: `(defun any-type (value)
  "Hide from the compiler that one variable is used at several types.
That is safe, since the expression that it is bound to never returns."
  value)`}
)

// allHelpers has each after those that it needs.
var allHelpers = []*helper{pair, factors, tupled, partial, checkedCar, checkedCdr, divide, isAtom, anyType}

var primitiveHelpers = map[string]*helper{"car": checkedCar, "cdr": checkedCdr, "/": divide, "atom": isAtom}

// use puts a helper in the output, and returns its symbol. That has a number if the program has the name too.
func (t *translator) use(h *helper) form {
	if h.needs != nil {
		t.use(h.needs)
	}
	if t.helpers[h.name] == "" {
		t.helpers[h.name] = h.name
		if h != pair {
			t.helpers[h.name] = t.symbols.claim(h.name)
		}
	}
	return atom(t.helpers[h.name])
}

var stringOrToken = regexp.MustCompile(`"[^"]*"|[^\s()']+`)

// helperDefinitions returns those that were used, spelt for the program's package.
func (t *translator) helperDefinitions() []string {
	if len(t.helpers) == 0 {
		return nil
	}
	respell := func(token string) string {
		if symbol := t.helpers[token]; symbol != "" {
			return symbol
		}
		return t.symbols.standard(token)
	}
	paragraphs := []string{";;; Helpers"}
	for _, h := range allHelpers {
		if t.helpers[h.name] != "" {
			paragraphs = append(paragraphs, stringOrToken.ReplaceAllStringFunc(h.text, respell))
		}
	}
	return paragraphs
}
