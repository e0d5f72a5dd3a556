package check

// This file words the failures and warnings that only the course's rules have.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func circularSynonym(declaration *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.SynonymEnds, declaration.Arg(2), derive.Say("`{0}` is defined by itself", "`{0}` se define en términos de sí mismo", declaration.Arg(0)))
	failure.Hint = derive.Say("a recursive type needs a tuple, with a field that is a pointer.", "un tipo recursivo necesita una tupla, con un campo que sea un puntero.")
	return failure
}

func circularTuple(name, field *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.TupleEnds, field.Arg(1), derive.Say("`{0}` would contain itself, through its field `{1}`", "`{0}` se contendría a sí mismo, a través de su campo `{1}`", name, field.Arg(0)))
	failure.Hint = derive.Say("make the field a pointer: `pointer to {0}`.", "el campo tiene que ser un puntero: `pointer to {0}`.", field.Arg(1))
	return failure
}

func unlikeItsSpec(header, specified *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.MatchesSpec, header, derive.Say("the header of `{0}` differs from the one in the `spec`", "el prototipo de `{0}` difiere del que tiene en el `spec`", header.Arg(0)))
	failure.Needed = derive.Mark{Span: specified.Span(), Note: derive.Say("specified here", "se especifica aquí")}
	failure.Hint = derive.Say("the kind of method, the modes and the types must be the same, in the same order; the names may differ.",
		"la clase de método, los modos y los tipos tienen que ser los mismos, en el mismo orden; los nombres pueden cambiar.")
	return failure
}

func otherArityOutside(typ, declaration *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.KeepsArities, typ, derive.Say("`{0}` takes another number of type arguments outside this `implement`",
		"`{0}` lleva otra cantidad de argumentos de tipo fuera de este `implement`", typ.Arg(0)))
	failure.Needed = derive.Mark{Span: declaration.Arg(0).Span(), Note: derive.Say("outside, it is this one", "fuera, es este")}
	return failure
}

func (check *checker) unfitBound(bound *derive.Node, index *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.BoundsFit, bound.Subject(), derive.Say("a bound of this range must be {0}, but `{1}` is {2}",
		"un límite de este rango tiene que ser {0}, pero `{1}` es {2}", index, bound.Subject(), shown(bound)))
	failure.Found, failure.Related = describe(bound), []derive.Mark{check.origin(bound)}
	return failure
}

func (check *checker) narrowed(node *derive.Node) *derive.Failure {
	remark := warning(node.Subject(), derive.Say("an int is used where a nat is needed", "se usa un int donde hace falta un nat"))
	remark.Found, remark.Related = describe(node), []derive.Mark{check.origin(culprit(node))}
	remark.Hint = derive.Say("it must never be negative here.", "aquí nunca puede ser negativo.")
	return remark
}

// takenAsGiven returns the warning for the first use of a constant of the exercise, or nil for a later one.
func takenAsGiven(name, entry *derive.Term) *derive.Failure {
	if name.Span() != entry.Span() {
		return nil
	}
	return warning(name, derive.Say("`{0}` is not declared, and is taken as a constant of the exercise", "`{0}` no está declarado, y se toma como una constante del ejercicio", name))
}

// abstractHint explains a type whose representation cannot be seen.
func (check *checker) abstractHint(typ *derive.Term) derive.Message {
	if declaration := check.lookup(calculus.Types, typ.Arg(0)); !typ.Is(syntax.Named) || declaration == nil || !declaration.Is(calculus.Abstract) {
		return derive.Message{}
	}
	return derive.Say("`{0}` is an abstract type: outside its `implement`, only its operations work on it.",
		"`{0}` es un tipo abstracto: fuera de su `implement`, solo se lo puede usar con sus operaciones.", typ.Arg(0))
}

// implementedTypes returns the names of the types that some declarations implement with no
// representation, or define a standard operation of.
func implementedTypes(outer *derive.Context, declarations []*derive.Term) map[string]bool {
	names := map[string]bool{}
	for _, declaration := range declarations {
		if declaration.Is(syntax.Implement) {
			isType := func(member *derive.Term) bool { return derive.Fits(member.Arg(0), declaration.Arg(0)) }
			names[declaration.Arg(0).Text()] = !slices.ContainsFunc(declaration.Arg(2).Args(), isType)
		}
		if header := declaration.Arg(0); declaration.Is(syntax.Method) {
			for _, formal := range calculus.Formals(header) {
				name := formal.Arg(1).Arg(0)
				if abstract := calculus.Lookup(outer, calculus.Types, name); abstract != nil && calculus.Specifies(abstract, header.Arg(0)) {
					names[name.Text()] = true
				}
			}
		}
	}
	return names
}

// unrepresented rewords a failure if one of the types is abstract only because the program
// implements it without saying how it is represented. That is one mistake, however often it shows.
func (check *checker) unrepresented(failure *derive.Failure, types ...*derive.Term) *derive.Failure {
	isTakenApart := func(typ *derive.Term) bool {
		return typ.Is(syntax.Pointer) || typ.Is(syntax.Array) || typ == calculus.AnyTuple
	}
	isUsedAsAnother := func(typ *derive.Term) bool { return check.tupleOf(typ) != nil || typ.Is(syntax.TypeVar) }
	if slices.ContainsFunc(types, isUsedAsAnother) || !slices.ContainsFunc(types, isTakenApart) && !check.isInOperation(types) {
		return failure
	}
	for _, typ := range types {
		name := typ.Arg(0)
		if check.abstractHint(typ).IsZero() || !check.implemented[name.Text()] && check.lost[name.Text()] == nil {
			continue
		}
		failure.Message = derive.Say("the program does not declare how `{0}` is represented", "el programa no declara cómo se representa `{0}`", name)
		failure.Hint = derive.Say("write `type {0} = …` with its operations, or give that declaration with --with.",
			"escribe `type {0} = …` junto a sus operaciones, o indica esa declaración con --with.", syntax.Named.New(name, check.lookup(calculus.Types, name).Arg(1)))
		return check.undeclared(calculus.Types, name, failure)
	}
	return failure
}

// isInOperation reports whether the method at hand is an operation of one of the types.
func (check *checker) isInOperation(types []*derive.Term) bool {
	return slices.ContainsFunc(types, func(typ *derive.Term) bool {
		declaration := check.lookup(calculus.Types, typ.Arg(0))
		return declaration != nil && calculus.Specifies(declaration, check.method.header.Arg(0))
	})
}
