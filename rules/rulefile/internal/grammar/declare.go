package grammar

// This file makes a grammar of the declarations of a file.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// The limits on a grammar. docs/rules-files.md states them.
const (
	mostSorts       = 64 // a set of them is one word
	mostProductions = 1000
)

type builder struct {
	*Grammar
	*mistake.List
	file          *outline.File
	declared      map[*Sort]*outline.Sort
	lines         map[*Sort][]*line
	sequences     map[*Sort][]derive.Piece // their separators, as they are shown
	scopes        map[*Production][]derive.Scope
	meanings      []meaning
	argumentLevel level // the least that any argument needs, to do without brackets
	numerals      *Sort
	count         int // of the productions that the file declares
}

// New returns nil after reporting the mistakes in a file's grammar.
func New(file *outline.File, mistakes *mistake.List) *Grammar {
	b := &builder{
		Grammar: &Grammar{
			byRoot: map[string]*Sort{}, forms: map[*derive.Form]*Production{}, shared: map[string]*derive.Form{}, anonymous: map[string]*Sort{},
			comments: file.Comments, terminator: file.Terminator, vocabulary: vocabulary{byText: map[string]*terminal{}, spellings: map[string]*spelling{}},
		},
		List: mistakes, file: file, declared: map[*Sort]*outline.Sort{}, lines: map[*Sort][]*line{},
		sequences: map[*Sort][]derive.Piece{}, scopes: map[*Production][]derive.Scope{},
	}
	// Each stage needs the ones before it to be sound.
	for _, stage := range []func(){b.declareSorts, b.declareProductions, b.refuseHiddenRecursion, b.complete, b.refuseRivalNames, b.readPatterns} {
		if stage(); mistakes.Errors() > 0 {
			return nil
		}
	}
	return b.Grammar
}

func (b *builder) newSort(name string, kind Kind) *Sort {
	sort := &Sort{Name: name, Kind: kind}
	b.all = append(b.all, sort)
	return sort
}

func (b *builder) declareSorts() {
	if len(b.file.Sorts) > mostSorts {
		b.Error(b.file.Sorts[mostSorts].Metavariables[0], derive.Say("this passes the limit on sorts, which is {0}", "esto supera el límite de categorías, que es de {0}", derive.Number(mostSorts)))
		return
	}
	for i, d := range b.file.Sorts {
		sort := b.newSort(d.Metavariables[0].Text(), Plain)
		sort.At, sort.title, sort.bit = d.Metavariables[0], d.Title, 1<<i
		b.Sorts, b.declared[sort] = append(b.Sorts, sort), d
		for _, root := range d.Metavariables {
			switch text := root.Text(); {
			case !isWord(text) || strings.ContainsAny(text, "_'′0123456789"):
				b.Error(root, derive.Say("a metavariable is declared by its letters alone, and `{0}` has more", "una metavariable se declara solo con sus letras, y `{0}` tiene algo más", mistake.Text(root)))
			case b.byRoot[text] != nil:
				failure := b.Error(root, derive.Say("`{0}` already stands for a sort", "`{0}` ya representa una categoría", mistake.Text(root)))
				failure.Related = []derive.Mark{{Span: b.byRoot[text].At, Note: derive.Say("it is declared here", "se declara aquí")}}
			default:
				b.byRoot[text] = sort
			}
		}
	}
	for _, sort := range b.Sorts {
		b.declareKind(sort)
	}
	b.findRoots()
}

var disciplines = map[string]derive.Discipline{"map": derive.Map, "list": derive.List, "set": derive.Set, "multiset": derive.Multiset}

func (b *builder) declareKind(sort *Sort) {
	d := b.declared[sort]
	if d.Kind.IsZero() {
		return
	}
	words := outline.Fields(d.Kind)
	_, isContext := disciplines[words[0].Text()]
	switch kind := d.Kind.Text(); {
	case kind == "name" || kind == "Name" || kind == "'name":
		sort.Kind, sort.Form = Name, derive.NewAtomForm(derive.Name)
		sort.spelling = map[string]class{"name": lowerName, "Name": upperName, "'name": quotedName}[kind]
	case kind == "integer" || kind == "natural":
		sort.Kind, sort.isSigned = Integer, kind == "integer"
	case kind == "boolean":
		sort.Kind = Boolean
	case isContext && len(words) > 2 && words[1].Text() == "of":
		sort.Kind = Context
	default:
		b.Error(d.Kind, derive.Say("after `:` comes name, Name, 'name, integer, natural or boolean, or else map, list, set or multiset with `of` and an entry",
			"tras `:` va name, Name, 'name, integer, natural o boolean, o bien map, list, set o multiset con `of` y una entrada")).Hint =
			derive.Say("a sort with alternatives has `::=`", "una categoría con alternativas lleva `::=`")
	}
}

// findRoots gives each subsort the sort that it is within, in the end.
func (b *builder) findRoots() {
	for _, sort := range b.Sorts {
		for _, line := range b.declared[sort].Lines {
			option, isWithin := line.Find("within")
			if !isWithin {
				continue
			}
			if sort.Kind, sort.within = Subsort, b.byRoot[option.Rest.Text()]; sort.within == nil {
				b.noSuchSort(option)
			}
		}
	}
	for _, sort := range b.Sorts {
		for steps := 0; sort.within != nil && sort.within.within != nil; steps++ {
			if sort.within = sort.within.within; steps == mostSorts {
				b.Error(sort.At, derive.Say("`{0}` is within itself", "`{0}` está dentro de sí misma", derive.Verbatim(sort.Name)))
				return
			}
		}
		if sort.within != nil && sort.within.Kind != Plain {
			b.Error(sort.At, derive.Say("a subsort is within a sort that has `::=`, and `{0}` has not", "una subcategoría va dentro de una categoría con `::=`, y `{0}` no lo tiene", derive.Verbatim(sort.within.Name)))
		}
	}
}

func (b *builder) noSuchSort(option outline.Option) {
	var roots []string
	for _, sort := range b.Sorts {
		roots = append(roots, sort.Name)
	}
	b.Error(option.Whole(), derive.Say("`within` is followed by a sort, which is one of {0}", "tras `within` va una categoría, que es una de {0}",
		derive.Names(roots))).Hint = suggest.DidYouMean(suggest.Nearest(option.Rest.Text(), roots))
}

func (b *builder) declareProductions() {
	b.declareSymbols(b.file.Symbols)
	for _, sort := range b.Sorts {
		switch sort.Kind {
		case Plain:
			b.declareAlternatives(sort)
		case Context:
			b.declareContext(sort)
		default:
			b.declareAtoms(sort)
		}
	}
	b.declareNumerals()
	b.declareJudgments()
	for _, t := range slices.Clone(b.terminals) {
		b.spellAsUsual(t)
	}
	for _, t := range b.terminals {
		b.spellInASCII(t)
	}
	b.declareRepetitions()
}

func (b *builder) add(sort *Sort, items []item, at source.Span) *Production {
	p := &Production{Sort: sort, At: at, items: items, level: closed, owners: sort.bit}
	for _, it := range items {
		if it.sort != nil {
			p.Holes = append(p.Holes, it.sort)
		}
	}
	sort.Productions = append(sort.Productions, p)
	return p
}

// declare adds a production that the file spells out. It returns nil after reporting a mistake.
func (b *builder) declare(sort *Sort, items []item, at source.Span) *Production {
	if b.count++; b.count == mostProductions+1 {
		b.Error(at, derive.Say("this passes the limit on alternatives, which is {0}", "esto supera el límite de alternativas, que es de {0}", derive.Number(mostProductions)))
	}
	if items == nil || b.count > mostProductions {
		return nil
	}
	for _, earlier := range sort.Productions {
		if slices.EqualFunc(earlier.items, items, func(a, b item) bool { return a.terminal == b.terminal && a.sort == b.sort }) {
			failure := b.Error(at, derive.Say("`{0}` is declared twice", "`{0}` se declara dos veces", mistake.Text(at)))
			failure.Related = []derive.Mark{{Span: earlier.At, Note: derive.Say("this is the first", "esta es la primera")}}
			return nil
		}
	}
	return b.add(sort, items, at)
}

func passOn(_ *parser, _ source.Span, args []*derive.Term) *derive.Term { return args[0] }

func (b *builder) bracketed(open string, sort *Sort, closing string) []item {
	return []item{{terminal: b.terminal(open)}, {sort: sort}, {terminal: b.terminal(closing)}}
}

func (b *builder) declareAlternatives(sort *Sort) {
	brackets := b.bracketed("(", sort, ")")
	for _, written := range b.declared[sort].Lines {
		_, isUnordered := written.Find("unordered")
		var productions []*Production
		for _, alternative := range written.Alternatives {
			items := b.items(alternative, isUnordered)
			isItself := len(items) == 1 && items[0].sort != nil && items[0].sort.Root() == sort
			if isItself || slices.EqualFunc(items, brackets, isAlike) {
				continue // it says nothing new
			}
			if p := b.declare(sort, items, alternative); p != nil {
				if productions = append(productions, p); len(items) == 1 && items[0].sort != nil && items[0].sort.Kind != Sequence {
					p.build = passOn
				}
			}
		}
		if len(productions) > 0 {
			b.applyOptions(sort, written, productions)
		}
	}
	b.add(sort, brackets, source.Span{}).build = passOn
}

// applyOptions gives the last alternative of a line those options that are about one.
func (b *builder) applyOptions(sort *Sort, written outline.Line, productions []*Production) {
	own, last := &line{productions: productions}, productions[len(productions)-1]
	for _, option := range written.Options {
		switch word := option.Word.Text(); word {
		case "binds":
			b.declareScopes(last, option)
		case "means":
			b.declareMeaning(last, option)
		case "left", "right", "unordered":
			if own.side = max(own.side, sides[word]); option.Rest.Len() > 0 {
				b.Error(option.Rest, derive.Say("`{0}` ends the alternatives of its line, and is followed by nothing", "`{0}` termina las alternativas de su línea, y no lleva nada después",
					mistake.Text(option.Word))).Hint = derive.Say("write it in quotes if it is a word of the language", "escríbela entre comillas si es una palabra del lenguaje")
			}
		}
	}
	b.placeLine(sort, written, own)
}

// declareScopes reads "binds" NAMES "in" PARTS.
func (b *builder) declareScopes(p *Production, option outline.Option) {
	words := outline.Items(option.Rest)
	in := slices.IndexFunc(words, func(word source.Span) bool { return word.Text() == "in" })
	if in < 1 || in == len(words)-1 {
		option.Misshapen(b.List, "binds x in t")
		return
	}
	for _, name := range words[:in] {
		binder := b.holeNamed(p, name)
		if binder >= 0 && p.Holes[binder].Key() == nil {
			b.Error(name, derive.Say("only a name can be bound, and `{0}` is none", "solo se puede ligar un nombre, y `{0}` no lo es", mistake.Text(name)))
		}
		for _, part := range words[in+1:] {
			b.scopes[p] = append(b.scopes[p], derive.Scope{Binder: binder, Body: b.holeNamed(p, part)})
		}
	}
}

// Key returns the sort of the name that each phrase of a sort is or starts with, or nil. For a
// sequence or a context, that is the name in each element.
func (s *Sort) Key() *Sort {
	switch {
	case s.Kind == Name:
		return s
	case s.Element != nil:
		return s.Element.Key()
	case s.bit == 0 && len(s.Productions) > 0 && len(s.Productions[0].Holes) > 0 && s.Productions[0].Holes[0].Kind == Name:
		return s.Productions[0].Holes[0]
	}
	return nil
}
