package syntax

// This file reads the forms of `if`.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// "if" expr "then" block { ( "elif" | "else" "if" ) expr "then" block } [ "else" block ] fi
// | "if" guard { guard } fi
func (p *parser) conditional(opener *scan.Token) *derive.Term {
	block := openBlock{opener: opener, closer: kwFi, fisOwed: p.fisOwed() + 1}
	var parts []*derive.Term
	if !p.lookAhead(func() bool { p.expression(); return p.At(kwThen) }) && p.atGuard() {
		p.foreign(opener.Span, derive.Say("the dd rules have no guarded `if`; write `if … then … else … fi`",
			"las reglas dd no tienen `if` con guardas; se escribe `if … then … else … fi`"))
		block.guarded = true
		parts = p.guards(block)
	} else {
		parts = p.arms(block)
	}
	p.closeBlock(opener, kwFi)
	switch {
	case !block.guarded:
		return p.Node(opener, If, parts...)
	case p.notation == Ayed:
		return p.Node(opener, Guarded, Guards.New(parts...))
	}
	return p.asTwoWay(parts).At(p.Since(opener))
}

func (p *parser) fisOwed() int {
	if p.open == nil {
		return 0
	}
	return p.open.fisOwed
}

// arms returns a condition and its two branches.
func (p *parser) arms(block openBlock) []*derive.Term {
	defer p.AscendTo(p.Descend())
	condition := p.expressionBefore(kwThen)
	then, otherwise := p.branches(block)
	return []*derive.Term{condition, then, otherwise}
}

func (p *parser) branches(block openBlock) (then, otherwise *derive.Term) {
	block.takesElse = true
	then = p.within(block)
	block.takesElse = false
	first := p.Token()
	switch {
	case first.First && p.atArmWithoutIf():
		return then, p.armWithoutIf(block, "else if")
	case p.isOutdented(&block) || !p.Accept(kwElif, kwElse):
		return then, p.missingBranch()
	case first.Kind == kwElif:
		return then, p.sequence(p.Node(first, If, p.arms(block)...))
	case !p.Token().First && p.atArmWithoutIf():
		return then, p.armWithoutIf(block, "if")
	case !p.ContinuesWith(kwIf):
		return then, p.within(block)
	}
	inner := p.Next()
	parts := p.arms(block)
	if !p.hasOwnFi(block) {
		return then, p.sequence(p.Node(inner, If, parts...))
	}
	p.closeBlock(inner, kwFi)
	nested := p.Node(inner, If, parts...)
	return then, p.sequence(slices.Concat([]*derive.Term{nested}, p.within(block).Args())...)
}

// atArmWithoutIf reports whether a condition and its `then` stand with no `if` before them, as guards would.
func (p *parser) atArmWithoutIf() bool {
	return p.notation == Ayed && !p.At(kwIf, kwElif, kwElse) && p.lineHas(kwThen) && p.lookAhead(func() bool { p.Accept(box); p.expression(); return p.At(kwThen) })
}

// armWithoutIf reads such an arm and those after it. One error covers all of them.
func (p *parser) armWithoutIf(block openBlock, missing scan.Kind) *derive.Term {
	first, at := p.Token(), p.Token().Span.Before()
	if p.Accept(box) {
		at = first.Span
	}
	if !block.lacksIf {
		p.reportMended(parse.Error(first.Span, derive.Say("each further condition with a `then` needs `else if` before it",
			"cada condición siguiente con `then` lleva `else if` adelante")), at, string(missing))
	}
	block.lacksIf = true
	return p.sequence(p.Node(first, If, p.arms(block)...))
}

func (p *parser) missingBranch() *derive.Term {
	return p.sequence(Skip.New().At(p.Peek(-1).Span.After()))
}

// hasOwnFi reports whether the `fi` at hand closes an `else if` alone, instead of its whole
// chain. That takes a `fi` to spare. If a later `else if` could use it, the layout decides.
func (p *parser) hasOwnFi(chain openBlock) bool {
	if !p.At(kwFi) {
		return false
	}
	ahead := p.fiAhead[p.Position]
	spare := ahead.unmatched - chain.fisOwed
	if spare <= 0 || spare > ahead.elseIfs {
		return spare > 0
	}
	after := p.Peek(1)
	return !after.First || after.Indent > chain.opener.Indent || after.Kind == kwFi && after.Indent == chain.opener.Indent
}

// A fiCount describes the tokens from some point to the end of its loop or method.
type fiCount struct {
	unmatched int // the `fi`s, less the `if`s that must have one
	elseIfs   int // the `if`s that may do without
}

func countFis(tokens []scan.Token) []fiCount {
	counts := make([]fiCount, len(tokens))
	var count fiCount
	var outside []fiCount
	for i, token := range slices.Backward(tokens) {
		switch kind := token.Kind; {
		case kind == kwFi:
			count.unmatched++
		case kind == kwIf && !token.First && tokens[i-1].Kind == kwElse:
			count.elseIfs++
		case kind == kwIf:
			count.unmatched--
		case kind == kwOd:
			outside, count = append(outside, count), fiCount{}
		case kind == kwDo && len(outside) > 0:
			count, outside = outside[len(outside)-1], outside[:len(outside)-1]
		case kind == endFun || kind == endProc || kind == kwFun || kind == kwProc:
			count, outside = fiCount{}, nil
		}
		counts[i] = count
	}
	return counts
}

// guard = [ "[]" ] ( expr | "otherwise" ) arrow block
func (p *parser) guards(block openBlock) []*derive.Term {
	defer p.AscendTo(p.Depth())
	var guards []*derive.Term
	for ; p.atGuard(); p.Descend() {
		first, condition := p.Token(), p.guardHead()
		p.Next()
		guards = append(guards, p.Node(first, Guard, condition, p.within(block)))
	}
	return guards
}

// asTwoWay returns guards as nested conditionals.
func (p *parser) asTwoWay(guards []*derive.Term) *derive.Term {
	otherwise := p.sequence(Skip.NewAt(guards[0].Span().After()))
	if len(guards) > 1 {
		otherwise = p.sequence(p.asTwoWay(guards[1:]))
	}
	return If.NewAt(guards[0].Span().To(otherwise.Span()), guards[0].Arg(0), guards[0].Arg(1), otherwise)
}

func (p *parser) atGuard() bool {
	return p.lookAhead(func() bool { p.guardHead(); return p.At(arrow, guardArrow) })
}

func (p *parser) guardHead() *derive.Term {
	if first := p.Token(); p.Accept(box) && p.At(arrow, guardArrow) {
		p.habit(first.Span, derive.Say("this guard has no condition", "a esta guarda le falta la condición"),
			derive.Say("this guard has no condition, and is taken as `otherwise`", "esta guarda no tiene condición y se toma como `otherwise`"))
		return BoolLiteral.AtomAt(first.Span, string(kwTrue))
	}
	if p.AtWord("otherwise") {
		return BoolLiteral.Atom(string(kwTrue)).At(p.Next().Span)
	}
	return p.guardExpression()
}

func (p *parser) guardExpression() *derive.Term {
	p.inGuard = true
	condition := p.expression()
	p.inGuard = false
	return condition
}

// atArrowBeforeStatement reports whether a call or an assignment follows the arrow at hand. The
// answer holds for the later arrows of a chain such as p -> a -> b, so the chain is read once.
func (p *parser) atArrowBeforeStatement() bool {
	if answer, isKnown := p.arrowAnswers[p.Position]; isKnown {
		return answer
	}
	end := p.Position
	answer := p.lookAhead(func() bool {
		defer func() { end = p.Position }()
		p.Next()
		if p.inGuard = false; p.atCall() {
			return true
		}
		// `=` may also compare a field, which no variable is likely to be named like.
		isVariable := p.notation == Ayed && p.variableType(p.Token().Text) != nil
		p.place()
		return p.At(becomes) || isVariable && p.At(equals) && !p.lineHas(arrow, guardArrow, kwThen, both, either)
	})
	for at, depth := p.Position, 0; at+2 < end; at++ { // a call may follow the last
		switch kind := p.Tokens[at].Kind; {
		case kind == openBracket:
			depth++
		case kind == closeBracket:
			depth--
		case kind == arrow && depth == 0:
			p.arrowAnswers[at] = answer
		}
	}
	return answer
}
