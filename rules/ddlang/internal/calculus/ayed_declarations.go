package calculus

// This file has the course's rules for programs and their declarations.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
)

// DeclarationOK is the judgment on any declaration. π has it already, so nothing is added.
var DeclarationOK = derive.NewJudgment(derive.Declaration, "{0} ⊢_d {1}", derive.Given, derive.Subject)

var members = overN.Each(syntax.Members, overN.At(typeDecl))

func isSameName(a, b *derive.Term) bool { return a.Span() == b.Span() }

// FirstMethod returns the name in the header that stands for a method's name.
func FirstMethod(context *derive.Context, name *derive.Term) *derive.Term {
	if headers := Headers(context, name); headers != nil {
		return headers[0].Arg(0)
	}
	return derive.Unknown
}

// The side conditions that a declaration can fail.
var (
	IsFirstType = &derive.Condition{
		Statement: derive.Formula("first({0})", typeName),
		Needs:     NewTypeName.Needs,
		Holds: func(b *derive.Bindings) bool {
			entry := Lookup(contextOf(b), Types, b.Get(typeName))
			return entry != nil && isSameName(entry.Arg(0), b.Get(typeName))
		},
		Routine: true,
	}
	OwnsConstants = &derive.Condition{
		Statement: derive.Formula("first({0})", commas(overN, overN.At(constant))),
		Needs:     NewConstants.Needs,
		Holds: func(b *derive.Bindings) bool {
			return !slices.ContainsFunc(b.All(overN, overN.At(constant)), func(name *derive.Term) bool {
				enumeration := Lookup(contextOf(b), Constants, name)
				return enumeration == nil || !isSameName(enumeration.Arg(0), b.Get(typeName))
			})
		},
		Routine: true,
	}
	IsFirstMethod = &derive.Condition{
		Statement: derive.Formula("first({0})", methodName),
		Needs:     NewMethodName.Needs,
		Holds: func(b *derive.Bindings) bool {
			return isSameName(FirstMethod(contextOf(b), b.Get(methodName)), b.Get(methodName))
		},
		Routine: true,
	}
	SynonymEnds = &derive.Condition{
		Statement: derive.Formula("{0} ∉ unfold({1})", typeName, theta),
		Needs:     derive.Say("a definition that does not lead back to the synonym, except through a tuple", "una definición que no vuelva al sinónimo, salvo a través de una tupla"),
		Holds: func(b *derive.Bindings) bool {
			entry := Lookup(contextOf(b), Types, b.Get(typeName))
			return entry != nil && !entry.Arg(2).IsUnknown() || b.CannotTell()
		},
		Routine: true,
	}
	TupleEnds = &derive.Condition{
		Statement: derive.Formula("{0} ∉ parts({1})", typeName, commas(overM, overM.At(chi))),
		Needs:     derive.Say("fields that lead back to the tuple only through a pointer", "campos que solo vuelvan a la tupla a través de un puntero"),
		Holds: func(b *derive.Bindings) bool {
			return !slices.ContainsFunc(b.All(overM, overM.At(chi)), func(field *derive.Term) bool { return Contains(contextOf(b), field, b.Get(typeName)) })
		},
		Routine: true,
	}
	DistinctFormals = map[*derive.Form]*derive.Condition{
		syntax.FunHeader:  distinctNames(syntax.Commas.New(parameterNames, syntax.Commas.New(resultName))),
		syntax.ProcHeader: distinctNames(syntax.Commas.New(parameterNames)),
	}
	MatchesSpec = &derive.Condition{
		Statement: derive.Formula("headers({0}) ⊆ spec({1})", members, typeName),
		Needs:     derive.Say("each operation to have the header that its `spec` gives it", "que cada operación tenga el prototipo que le da su `spec`"),
		Holds: func(b *derive.Bindings) bool {
			return !slices.ContainsFunc(b.Get(members).Args(), func(member *derive.Term) bool {
				return UnmatchedSpec(contextOf(b), b.Get(piAfter).Context(), b.Get(typeName), member) != nil
			})
		},
		Routine: true,
	}
)

func distinctNames(lists *derive.Term) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("distinct({0})", lists),
		Needs:     derive.Say("different names for everything that the header declares", "nombres distintos para todo lo que declara el prototipo"),
		Holds: func(b *derive.Bindings) bool {
			return side.AreDistinct(slices.Concat(b.Get(lists).Arg(0).Args(), b.Get(lists).Arg(1).Args()))
		},
		Routine: true,
	}
}

// Contains reports whether a value of a type holds one of a named tuple, with no pointer or abstract type between.
func Contains(context *derive.Context, typ, tuple *derive.Term) bool {
	seen, unfolded := map[string]bool{}, 0
	var contains func(*derive.Term) bool
	contains = func(t *derive.Term) bool {
		if definition := Unfold(context, t); definition != nil {
			if unfolded++; unfolded > limit.TypeSize { // the checker asks first, so no view gets here
				limit.TypeTooLarge(tuple.Span())
			}
			return contains(definition)
		}
		declaration := lookupAs(context, Types, t.Arg(0), syntax.Tuple)
		if !t.Is(syntax.Named) || declaration == nil || seen[t.Arg(0).Text()] {
			return t.Is(syntax.Array) && contains(t.Arg(1))
		}
		seen[t.Arg(0).Text()] = true
		return derive.Fits(t.Arg(0), tuple) || slices.ContainsFunc(declaration.Arg(2).Args(), func(field *derive.Term) bool {
			return contains(Instantiate(asSeen(context, field.Arg(1)), declaration.Arg(1), t.Arg(1)))
		})
	}
	return contains(typ)
}

// UnmatchedSpec returns the header that the program's `spec` of a type gives to a member of
// its `implement`, if the member's own differs in more than names. Otherwise it returns nil.
func UnmatchedSpec(outer, inner *derive.Context, typeName, member *derive.Term) *derive.Term {
	spec := lookupAs(outer, Types, typeName, Abstract)
	if spec == nil || !member.Is(syntax.Method) || IsStandard(spec) {
		return nil
	}
	var unmatched *derive.Term
	own := Annotate(inner, member.Arg(0))
	instance := func(a, b *derive.Term) bool {
		return loosely(&substitution{context: inner}, declaredTypes(a), declaredTypes(b))
	}
	for _, specified := range asSeen(inner, spec.Arg(2)).Args() {
		if specified.Arg(0).Text() != own.Arg(0).Text() || specified.Is(parse.Gap) {
			continue
		}
		if HaveSameModes(own, specified) && instance(own, specified) && instance(specified, own) {
			return nil
		}
		unmatched = specified
	}
	return unmatched
}

func collects(collect func(context *derive.Context, b *derive.Bindings) *derive.Context) *derive.Condition {
	return side.Yields(derive.Formula("{0} = {1}, {2}", piAfter, pi, members), pi, piAfter,
		derive.Say("all of the declarations added to π", "todas las declaraciones agregadas a π"), collect)
}

func eachMember(context *derive.Term) []derive.Premise {
	return []derive.Premise{{Judgment: DeclarationOK.New(context, overN.At(typeDecl)), For: overN}}
}

// declaring returns a published rule for a declaration, in a π that has it already.
func declaring(published *derive.Rule, explanation derive.Message, conditions ...*derive.Condition) *derive.Rule {
	rule := revised(published, explanation, conditions...)
	rule.Conclusion = DeclarationOK.New(pi, published.Conclusion.Part(derive.Subject))
	return rule
}

func opens(header, context *derive.Term) *derive.Condition {
	return side.Yields(derive.Formula("{0} = {1}, formals({2})", context, pi, methodName), pi, context,
		derive.Say("a context with what the header declares", "un contexto con lo que declara el prototipo"),
		func(outer *derive.Context, b *derive.Bindings) *derive.Context { return Open(outer, b.Get(header)) })
}

// headerRule returns the rule for a header that stands alone.
func headerRule(name string, title derive.Message, header *derive.Term) *derive.Rule {
	rule := &derive.Rule{
		Name: name, Title: title,
		Premises:   []derive.Premise{InHeaders.each(overL, InHeaders.Type, theta, chi)},
		Conditions: side.Conditions(DistinctFormals[header.Form()], opens(header, overL.Start(pi))),
		Conclusion: DeclarationOK.New(pi, header),
		Explanation: derive.Say("The types of a header are read from left to right, collecting type variables and bounds. A result may add some too, as that of `empty` does.",
			"Los tipos de un prototipo se leen de izquierda a derecha, juntando variables de tipo y límites. El retorno también puede agregar, como el de `empty`."),
	}
	if header.Is(syntax.FunHeader) {
		rule.Premises = append(rule.Premises, derive.Premise{Judgment: InHeaders.Type.New(overL.End(pi), resultTheta, resultChi, piStar)})
	}
	return rule
}

// methodRule returns the rule for a header with a body, which is checked in the given context.
func methodRule(published, header *derive.Rule, context *derive.Term) *derive.Rule {
	rule := declaring(published, derive.Say("{0} Then the body is checked. It may call any method, wherever that is declared.",
		"{0} Después se verifica el cuerpo, que puede llamar a cualquier método, se declare donde se declare.", header.Explanation),
		append(side.Conditions(IsFirstMethod), header.Conditions...)...)
	rule.Premises = append(slices.Clone(header.Premises), derive.Premise{Judgment: BlockOK.New(context, block)})
	return rule
}

// The rules.
var (
	AyedEnum = declaring(DTEnum, DTEnum.Explanation, IsFirstType, DistinctConstants, OwnsConstants)
	AyedSyn  = declaring(DTSyn, derive.Say(
		"A synonym is another name for a valid type, whose type variables are its parameters. It may mention any type, but can lead back to itself only through a tuple.",
		"Un sinónimo es otro nombre para un tipo válido, cuyas variables de tipo son sus parámetros. Puede nombrar cualquier tipo, pero solo puede volver a sí mismo a través de una tupla."),
		IsFirstType, DistinctTypeParams, SynonymUsesParams, SynonymEnds)
	AyedTuple = declaring(DTTuple, derive.Say("{0} A field can lead back to the tuple only through a pointer or an abstract type.",
		"{0} Un campo solo puede volver a la tupla a través de un puntero o de un tipo abstracto.", DTTuple.Explanation),
		IsFirstType, DistinctTypeParams, DistinctFields, TupleUsesParams, TupleEnds)

	MFunHeader  = headerRule("M-FunHeader", derive.Say("Functions of a spec", "Funciones de un spec"), funHeader(theta, resultTheta))
	MProcHeader = headerRule("M-ProcHeader", derive.Say("Procedures of a spec", "Procedimientos de un spec"), procHeader(theta))
	AyedFun     = methodRule(MFun, MFunHeader, piStar)
	AyedProc    = methodRule(MProc, MProcHeader, overL.End(pi))

	AyedProgram = &derive.Rule{
		Name: MProgram.Name, Title: MProgram.Title,
		Premises: eachMember(piAfter),
		Conditions: side.Conditions(collects(func(context *derive.Context, b *derive.Bindings) *derive.Context {
			return Collect(context, b.Get(members).Args())
		})),
		Conclusion: ProgramOK.New(pi, members),
		Explanation: derive.Say(
			"All the declarations join the standard types in π, and then each is checked. So their order does not matter, and methods may call each other. A program's own names come before the standard ones.",
			"Todas las declaraciones se suman a los tipos estándar en π, y después se verifica cada una. Por eso su orden no importa, y los métodos pueden llamarse entre sí. Los nombres del programa van antes que los estándar."),
	}
	MSpec = &derive.Rule{
		Name: "M-Spec", Title: derive.Say("Specifications", "Especificaciones"),
		Premises:   eachMember(pi),
		Conditions: side.Conditions(DistinctTypeParams),
		Conclusion: DeclarationOK.New(pi, syntax.Spec.New(typeName, typeParams, members)),
		Explanation: derive.Say("A `spec` declares an abstract type and the headers of its operations. Those are the only way to work on its values.",
			"Un `spec` declara un tipo abstracto y los prototipos de sus operaciones, que son la única forma de trabajar con sus valores."),
	}
	MImplement = &derive.Rule{
		Name: "M-Implement", Title: derive.Say("Implementations", "Implementaciones"),
		Premises: eachMember(piAfter),
		Conditions: side.Conditions(DistinctTypeParams, MatchesSpec, KeepsArities, collects(func(context *derive.Context, b *derive.Bindings) *derive.Context {
			return CollectInside(context, b.Get(typeName), b.Get(members).Args())
		})),
		Conclusion: DeclarationOK.New(pi, syntax.Implement.New(typeName, typeParams, members)),
		Explanation: derive.Say(
			"Inside an `implement`, the type is the representation that is declared there. Each operation must have the modes and the types that the program's own `spec` gives it.",
			"Dentro de un `implement`, el tipo es la representación que se declara ahí. Cada operación tiene que tener los modos y los tipos que le da el `spec` del propio programa."),
	}
	MConstant = &derive.Rule{
		Name: "M-Constant", Title: derive.Say("Named numbers", "Números con nombre"),
		Conclusion: DeclarationOK.New(pi, syntax.Constant.New(constant, expr)),
		Explanation: derive.Say("A number that is given a name outside every method is taken as a constant of the exercise, with a warning. TC-Given makes it a nat.",
			"Un número al que se le da nombre fuera de todo método se toma como una constante del ejercicio, con una advertencia. TC-Given lo hace nat."),
	}
	MScript = &derive.Rule{
		Name: "M-Script", Title: derive.Say("Statements outside a method", "Sentencias fuera de un método"),
		Premises: side.Premises(BlockOK.New(piAfter, block)),
		Conditions: side.Conditions(side.Yields(derive.Formula("{0} = {1}, in script", piAfter, pi), pi, piAfter,
			derive.Say("a context with no variables but those that other scripts leave", "un contexto sin más variables que las que dejan otras sentencias sueltas"),
			func(outer *derive.Context, b *derive.Bindings) *derive.Context {
				return Open(outer, syntax.Script.New(b.Get(block)))
			})),
		Conclusion: DeclarationOK.New(pi, syntax.Script.New(block)),
		Explanation: derive.Say("Statements outside every method are checked as the body of one. No method sees their variables.",
			"Las sentencias que están fuera de todo método se verifican como el cuerpo de uno. Ningún método ve sus variables."),
	}
)
