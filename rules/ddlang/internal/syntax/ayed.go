package syntax

// This file has what the two notations do differently with the forms that only the course has.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A Notation is the language that a program is read as.
type Notation uint8

// The notations.
const (
	Published Notation = iota // the course's forms are read as the nearest published ones, and refused
	Ayed                      // they stand, and students' habits get a warning
)

// TryAyed is the hint for what the course allows and the published rules do not.
var TryAyed = derive.Say("the language as the course teaches it allows this: try `--lang ayed`",
	"el lenguaje tal como se enseña en la materia lo permite: prueba con `--lang ayed`")

// foreign notes a form of the course, with what the published language says against it.
func (p *parser) foreign(at source.Span, message derive.Message, names ...string) {
	if p.notation == Published {
		p.Slips = append(p.Slips, parse.Slip{Names: names, Failure: &derive.Failure{
			Kind: derive.ForeignNotation, Message: message, Found: derive.Mark{Span: at}, Hint: TryAyed,
		}})
	}
}

// habit notes a form that students write and the course does not. The warning says what it writes.
func (p *parser) habit(at source.Span, message, warning derive.Message, names ...string) {
	if p.foreign(at, message, names...); p.notation == Ayed {
		p.warn(at, warning)
	}
}

func (p *parser) warn(at source.Span, warning derive.Message) { p.Report(warningAt(at, warning)) }

func warningAt(at source.Span, message derive.Message) *derive.Failure {
	return &derive.Failure{Kind: derive.Warning, Message: message, Found: derive.Mark{Span: at}}
}

// respelt notes a token that both notations spell otherwise.
func (p *parser) respelt(token *scan.Token, usual scan.Kind) {
	p.habit(token.Span, derive.Say("the dd rules write {0} here, not {1}", "las reglas dd escriben {0} aquí, no {1}", parse.Quoted(usual), token.Describe()),
		AyedWrites(string(usual), token.Text))
}

// AyedWrites returns the warning for another spelling than the course's.
func AyedWrites(usual, written string) derive.Message {
	return derive.Say("the course writes `{0}` here, not `{1}`", "en la materia se escribe `{0}` aquí, no `{1}`", derive.Verbatim(usual), derive.Verbatim(written))
}

var (
	ayedBasicTypes = map[string]*derive.Form{"nat": Nat, "string": String}
	standardTypes  = []string{"List", "Stack", "Queue", "Tree", "Counter", "Set", "Dict"}
)

// basicType returns the form that a word names in any case, or nil.
func (p *parser) basicType(word string) *derive.Form {
	if form := ayedBasicTypes[strings.ToLower(word)]; form != nil && p.notation == Ayed {
		return form
	}
	return basicTypes[strings.ToLower(word)]
}

// typeName reads one. The course's standard types go by one spelling, whatever their case.
func (p *parser) typeName() *derive.Term {
	name := p.name()
	if i := standardType(name.Text()); i >= 0 && p.notation == Ayed {
		return Name.AtomAt(name.Span(), standardTypes[i])
	}
	return name
}

func standardType(word string) int {
	return slices.IndexFunc(standardTypes, func(name string) bool { return strings.EqualFold(name, word) })
}

// DeclaredTypes returns the names of the types that some tokens declare, since the course
// lets a type be used before that.
func DeclaredTypes(tokens []scan.Token) []string {
	var names []string
	for i, token := range tokens[1:] {
		if slices.Contains([]scan.Kind{kwType, kwEnum, kwSyn}, tokens[i].Kind) && token.Kind == scan.Name {
			names = append(names, token.Text)
		}
	}
	return names
}

func (p *parser) atSpeltInfinity() bool {
	return p.notation == Ayed && p.AtWord("infinito", "Infinito") && !p.atCall() && p.variableType(p.Token().Text) == nil
}

// variableType returns the type that the current method writes for a name, or nil.
func (p *parser) variableType(name string) *derive.Term {
	for _, declaration := range slices.Concat(p.formals, p.locals) {
		isName := func(t *derive.Term) bool { return t.Text() == name }
		if names := declaration.Arg(0); isName(names) || slices.ContainsFunc(names.Args(), isName) {
			return declaration.Arg(1)
		}
	}
	return nil
}

// atCaretBetweenTests reports whether the `^` at hand is a conjunction beside a comparison,
// as in `i < n ^ ok`, where a power would bind the wrong operands.
func (p *parser) atCaretBetweenTests() bool {
	if p.notation != Ayed || !p.At(caret) {
		return false
	}
	before, isTestBefore := p.besideCaret(-1)
	after, isTestAfter := p.besideCaret(1)
	return (before || after) && isTestBefore && isTestAfter
}

// besideCaret looks at the operand on one side: whether it has a comparison or a negation
// outside brackets, and whether it looks like a truth value at all.
func (p *parser) besideCaret(direction int) (compares, isTest bool) {
	const farthest = 60
	for i, depth := direction, 0; i*direction < farthest && depth >= 0; i += direction {
		token := p.Peek(i)
		depth += direction * (parse.Opens(token, openParen, closeParen) + parse.Opens(token, openBracket, closeBracket))
		isComparison := operators[token.Kind].Level == comparisonLevel || token.Kind == bang
		switch declared := p.variableType(token.Text); {
		case depth == 0 && isComparison:
			return true, true
		case depth >= 0 && (isComparison || token.Kind == kwTrue || token.Kind == kwFalse || strings.HasPrefix(token.Text, "is_")),
			depth == 0 && declared != nil && (declared.Is(Bool) || declared.Arg(1).Is(Bool)):
			isTest = true
		case depth == 0 && (isWord(token) && token.Kind != scan.Name && token.Kind != kwNull && token.Kind != kwInf && operators[token.Kind].Level == 0 ||
			slices.Contains([]scan.Kind{both, either, caret, comma, becomes, guardArrow, scan.End}, token.Kind)):
			return false, isTest
		}
		if token.First && direction < 0 || p.Peek(i+1).First && direction > 0 {
			break
		}
	}
	return false, isTest
}

func isWord(token *scan.Token) bool {
	first, _ := utf8.DecodeRuneInString(token.Text)
	return unicode.IsLetter(first)
}

// freeNamesEnd makes a name of `end` where it can close nothing, as in a range from start to end.
func (p *parser) freeNamesEnd() {
	for i := 1; i+1 < len(p.Tokens); i++ {
		token := &p.Tokens[i]
		isSelected := !token.Spaced && !token.First && (p.Tokens[i-1].Kind == dot || p.Tokens[i-1].Kind == arrow)
		if token.Kind != kwEnd {
			continue
		}
		before, after := &p.Tokens[i-1], &p.Tokens[i+1]
		isOperand := !token.First && (operators[before.Kind].Level > 0 || slices.Contains([]scan.Kind{becomes, openParen, openBracket, comma, kwTo, kwDownto, dots}, before.Kind))
		if isSelected || isOperand || !after.First && (after.Kind == colon || after.Kind == becomes || after.Kind == comma || operators[after.Kind].Level > 0) {
			token.Kind = scan.Name
		}
	}
}

// getenv = "getenv" "(" string ":" type ")"
func (p *parser) getenv() *derive.Term {
	first, opener, name := p.Next(), p.Next(), p.Atom(StringLiteral)
	p.Next()
	basic := p.basicType(p.Token().Text)
	if basic == nil {
		p.Abandon(p.Expected(derive.Say("a basic type", "un tipo básico")))
	}
	typ := p.Node(p.Next(), basic)
	p.CloseBracket(opener, closeParen)
	return p.Node(first, Getenv, name, typ)
}

func (p *parser) atGetenv() bool {
	return p.notation == Ayed && p.AtWord("getenv") && p.atCall() && p.Peek(2).Kind == scan.String && p.Peek(3).Kind == colon
}

// infixName returns the name of a function that is written between its operands, as in a `max` b, or nil.
func (p *parser) infixName() *scan.Token {
	token, next := p.Token(), p.Peek(1)
	switch {
	case p.notation != Ayed || token.First:
	case token.Text == "`" && next.Kind == scan.Name && p.Peek(2).Text == "`":
		return next
	case p.AtWord("min", "max") && startsOperand(next) && next.Spaced && !next.First && p.variableType(token.Text) == nil:
		return token
	}
	return nil
}

// infixCalls reads the calls that are written in that way after their first operand.
func (p *parser) infixCalls(first *scan.Token, left *derive.Term) *derive.Term {
	defer p.AscendTo(p.Depth())
	for name := p.infixName(); name != nil; name = p.infixName() {
		if p.Descend(); p.Next() != name {
			p.Position += 2
		}
		right := p.operation(sumLevel)
		left = p.Node(first, FunCall, Name.AtomAt(name.Span, name.Text), Commas.New(left, right))
		p.warn(name.Span, derive.Say("the course writes a function before its arguments: `{0}`", "en la materia una función se escribe antes de sus argumentos: `{0}`", left))
	}
	return left
}

// atConstant reports whether a line names a number for the methods to use, as `const N = 10` or `MAX := 10` does.
func (p *parser) atConstant() bool {
	line := p.line()
	isMarked := p.AtWord("const") && len(line) == 4
	if isMarked {
		line = line[1:]
	}
	if p.notation != Ayed || len(line) != 3 || line[0].Kind != scan.Name || line[1].Kind != becomes && line[1].Kind != equals || line[2].Kind != scan.Integer {
		return false
	}
	name := line[0].Text
	return isMarked || p.hasDeclarations && !p.hasScript && name == strings.ToUpper(name) && (len(name) > 1 || line[1].Kind == becomes)
}

// constant = [ "const" ] name assign integer
func (p *parser) constant() *derive.Term {
	first := p.Token()
	if p.AtWord("const") {
		p.Next()
	}
	name := p.name()
	p.Next()
	value := p.Atom(IntLiteral)
	p.warn(name.Span(), derive.Say("the language has no constants; `{0}` is taken as one that the exercise gives", "el lenguaje no tiene constantes; `{0}` se toma como una que da el ejercicio", name))
	return p.Node(first, Constant, name, value)
}

// otherInOut returns how many tokens spell `in/out` in another way here, if any do.
func (p *parser) otherInOut() int {
	second, third := p.Peek(1).Kind, p.Peek(2).Kind
	switch {
	case p.notation != Ayed || p.isInContext:
	case (p.At(kwVar) || p.AtWord("in_out", "ref")) && second == scan.Name:
		return 1
	case p.At(kwIn) && second == kwOut:
		return 2
	case p.At(kwIn) && second == minus && third == kwOut, p.At(kwOut) && second == slash && third == kwIn:
		return 3
	}
	return 0
}
