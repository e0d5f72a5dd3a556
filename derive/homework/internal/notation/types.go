package notation

// This file reads types.
//
// It tries each form that the grammar admits at a place: it lays the form's notation over the words, and
// reads the words in each hole in turn. Results are remembered, and the effort for one line is bounded.
// The hint, which is what the checker has in that place, says which form to try first, and supplies any
// argument that the notation does not show. It never makes a wrong type right.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// A typeReader is for one goroutine.
type typeReader struct {
	grammar   func() *Grammar
	spellings map[*derive.Term]words.List
	templates templates
	indices   map[roleInForm]int
	effort    budget
	results   map[attempt]*derive.Term
	bound     map[string]*derive.Term // the variables of the scheme that is being read
}

type attempt struct {
	text string
	at   slot
	hint *derive.Term
}

func newTypeReader(grammar func() *Grammar) *typeReader {
	return &typeReader{
		grammar:   grammar,
		spellings: map[*derive.Term]words.List{}, templates: templates{}, indices: map[roleInForm]int{},
	}
}

func (r *typeReader) startLine(text words.List) {
	r.effort, r.results = effortPerLine+effortPerWord*budget(len(text)), map[attempt]*derive.Term{}
}

func (r *typeReader) spelling(t *derive.Term) words.List {
	if _, known := r.spellings[t]; !known {
		r.spellings[t] = words.Of(words.TypedTerm(t))
	}
	return r.spellings[t]
}

type roleInForm struct {
	form *derive.Form
	role derive.Role
}

// index returns which argument of a judgment has a role, or -1.
func (r *typeReader) index(judgment *derive.Term, role derive.Role) int {
	key := roleInForm{judgment.Form(), role}
	if _, known := r.indices[key]; !known {
		r.indices[key] = IndexOf(judgment, role)
	}
	return r.indices[key]
}

// ReadType reads words as the type of a node, with the node's own names for any type variables. It
// returns nil if they spell no type.
func (r *Reader) ReadType(text words.List, n *derive.Node) (asWritten, renamed *derive.Term) {
	r.StartLine(text)
	asWritten = r.types.read(text, slot{form: n.Conclusion.Form(), arg: IndexOf(n.Conclusion, derive.Result)}, n.Type())
	if asWritten == nil {
		return nil, nil
	}
	return asWritten, renaming{}.apply(asWritten, n.Type())
}

// UnreadableType says that words spell no type.
func UnreadableType(text words.List) derive.Message {
	return derive.Say("`{0}` cannot be read as a type of this program", "`{0}` no se puede leer como un tipo de este programa", text.Shown())
}

// read returns the term that the words spell, or nil. A hole gives [derive.Unknown], and type
// variables keep their written names. The hint may be nil.
func (r *typeReader) read(text words.List, at slot, hint *derive.Term) *derive.Term {
	switch {
	case hint != nil && r.bound == nil && text.Are(r.spelling(hint)...):
		return hint
	case text.Are(words.Hole):
		return derive.Unknown
	case !r.effort.spend(1+len(text)) || !text.AreBalanced():
		return nil
	}
	key := attempt{strings.Join(text, " "), at, hint}
	result, isTried := r.results[key]
	if !isTried {
		r.results[key] = nil // a notation may start with a hole of its own sort
		result = r.readAfresh(text, at, hint)
		r.results[key] = result
	}
	return result
}

func (r *typeReader) readAfresh(text words.List, at slot, hint *derive.Term) *derive.Term {
	g := r.grammar()
	takesList := slices.ContainsFunc(g.productions(at), func(p production) bool { return p.kind == list })
	if variable := r.bound[text.Name()]; variable != nil && !takesList {
		return variable
	}
	if example := g.binders[at]; example != nil {
		if scheme := r.readScheme(text, example, hint); scheme != nil {
			return scheme
		}
	}
	productions := g.productions(at)
	if hint != nil && !hint.IsUnknown() && slices.Contains(productions, productionOf(hint)) {
		productions = append([]production{productionOf(hint)}, productions...)
	}
	for _, p := range productions {
		if term := r.readAs(p, text, at, hint); term != nil {
			return term
		}
	}
	if inner := text.Unwrapped(); inner != nil {
		return r.read(inner, at, hint)
	}
	if plain := plainlySpelt(text); !plain.Are(text...) {
		return r.read(plain, at, hint)
	}
	return nil
}

// plainlySpelt returns a name in lower case, and any other words with `[a][b]` written as `[a, b]`.
func plainlySpelt(text words.List) words.List {
	if len(text) == 1 {
		return words.List{strings.ToLower(text[0])}
	}
	return strings.Fields(strings.ReplaceAll(strings.Join(text, " "), "] [", ","))
}

func (r *typeReader) readAs(p production, text words.List, at slot, hint *derive.Term) *derive.Term {
	if hint != nil && !hint.Is(p.form) {
		hint = nil
	}
	switch name := text.Name(); p.kind {
	case atom:
		// Where types have variables, a name such as $a that is not bound is a free variable, and no atom.
		admitsVariables := slices.ContainsFunc(r.grammar().productions(at), func(p production) bool { return p.kind == typeVariable })
		if isFreeVariable := admitsVariables && strings.HasPrefix(name, "$"); !isFreeVariable {
			return r.grammar().atoms[atomKey{p.form, strings.Join(text, " ")}]
		}
	case typeVariable:
		if name != "" && !r.grammar().reserved[name] {
			return p.form.Atom(name)
		}
	case list:
		at.isElement = true
		for count := 0; count <= len(text) && r.effort > 0; count++ {
			if term := r.readParts(p.form, count, text, hint, func(int) slot { return at }); term != nil {
				return term
			}
		}
	case compound:
		return r.readCompound(p.form, p.count, text, hint)
	}
	return nil
}

func (r *typeReader) readCompound(form *derive.Form, count int, text words.List, hint *derive.Term) *derive.Term {
	return r.readParts(form, count, text, hint, func(arg int) slot { return slot{form: form, arg: arg} })
}

func (r *typeReader) readParts(form *derive.Form, count int, text words.List, hint *derive.Term, slotOf func(arg int) slot) *derive.Term {
	hintFor := func(arg int) *derive.Term {
		if hint == nil || arg >= len(hint.Args()) {
			return nil
		}
		return hint.Arg(arg)
	}
	readPart := func(arg int, text words.List) *derive.Term { return r.read(text, slotOf(arg), hintFor(arg)) }
	for _, reading := range form.Readings() {
		whole := r.templates.of(reading, count)
		for _, notation := range []template{whole, whole.withoutParentheses()} {
			if notation == nil && whole != nil {
				continue
			}
			parts := notation.divide(text, count, &r.effort, func(arg int, text words.List) bool { return readPart(arg, text) != nil })
			args := make([]*derive.Term, count)
			for arg, part := range parts {
				if args[arg] = hintFor(arg); part != nil {
					args[arg] = readPart(arg, part)
				}
			}
			if parts != nil && !slices.Contains(args, nil) {
				return form.New(args...)
			}
		}
	}
	return nil
}

// readScheme gives the bound variables the names that a checker would, so that schemes which
// differ only in those are the same term.
func (r *typeReader) readScheme(text words.List, example, hint *derive.Term) *derive.Term {
	parts := r.templates.of(example.Form(), 2).divide(text, 2, &r.effort, func(_ int, text words.List) bool { return len(text) > 0 })
	if parts == nil || r.bound != nil {
		return nil
	}
	declared := map[string]bool{}
	for _, name := range namesIn(parts[0]) {
		declared[name] = true
	}
	series, outer := r.grammar().series, r.results
	var variables []*derive.Term
	r.bound, r.results = map[string]*derive.Term{}, map[attempt]*derive.Term{}
	defer func() { r.bound, r.results = nil, outer }()
	for _, name := range namesIn(parts[1]) {
		if !declared[name] || r.bound[name] != nil {
			continue
		}
		variable := series[0].Form().Atom(series[0].Text() + "_" + strconv.Itoa(len(variables)))
		if len(variables) < len(series) {
			variable = series[len(variables)]
		}
		r.bound[name], variables = variable, append(variables, variable)
	}
	var bodyHint *derive.Term
	if hint != nil && hint.Is(example.Form()) {
		bodyHint = hint.Arg(1)
	}
	body := r.read(parts[1], slot{form: example.Form(), arg: 1}, bodyHint)
	if body == nil || len(variables) == 0 {
		return body
	}
	return example.Form().New(example.Arg(0).Form().New(variables...), body)
}

// namesIn returns what could be names of variables, each with a quote before it or primes after it.
func namesIn(text words.List) []string {
	var names []string
	for at := range text {
		start, end := at, at+1
		for text.HasAt(end, "'") && (end+1 == len(text) || text[end+1:end+2].Name() == "") {
			end++
		}
		if at > 0 && text[at-1] == "'" {
			start--
		}
		if name := text[start:end].Name(); name != "" && text[at] != "'" {
			names = append(names, name)
		}
	}
	return names
}
