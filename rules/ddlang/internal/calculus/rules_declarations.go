package calculus

// This file has the rules for declarations of types.

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

var (
	typeParams     = overL.Each(syntax.TypeArgs, overL.At(typeParam))
	enumPattern    = syntax.Enum.New(typeName, commas(overN, overN.At(constant)))
	writtenFields  = commas(overM, syntax.FieldDecl.New(overM.At(fieldName), overM.At(theta)))
	tuplePattern   = syntax.Tuple.New(typeName, typeParams, writtenFields)
	overK, checked = derive.NewRange("h", "k"), derive.Var("θ′")
)

// The side conditions that a type declaration can fail.
var (
	NewTypeName = absent(typeName, Types, "π.type",
		derive.Say("a name that no other type has", "un nombre que no tenga ningún otro tipo"))
	DistinctConstants = side.Distinct(overN, constant, derive.Say("constants that differ from each other", "constantes distintas entre sí"))
	NewConstants      = allAbsent(overN, constant, Constants, "{{0}} ∩ π.enum = ∅",
		derive.Say("constants that no other enumeration has", "constantes que no estén en ningún otro enumerado"))
	DistinctTypeParams = side.Distinct(overL, typeParam, derive.Say("type parameters that differ from each other", "parámetros de tipo distintos entre sí"))
	DistinctFields     = side.Distinct(overM, fieldName, derive.Say("fields with different names", "campos con nombres distintos"))
	SynonymUsesParams  = usesParams(theta)
	TupleUsesParams    = usesParams(commas(overM, overM.At(theta)))
)

func usesParams(definition *derive.Term) *derive.Condition {
	sets := func(b *derive.Bindings) (declared, used []*derive.Term) {
		return b.Get(typeParams).Args(), FreeTypeVars(b.Get(definition))
	}
	return &derive.Condition{
		Statement: derive.Formula("{{0}} = FT({1})", commas(overL, overL.At(typeParam)), definition),
		Needs: derive.Say("a definition whose type variables are exactly its parameters",
			"una definición cuyas variables de tipo sean exactamente sus parámetros"),
		Holds: func(b *derive.Bindings) bool {
			declared, used := sets(b)
			return maps.Equal(side.Spellings(declared), side.Spellings(used))
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			declared, used := sets(b)
			if len(declared)+len(used) == 0 {
				return nil
			}
			return derive.Formula("{0} = FT [FT = {1}]", setForm.New(declared...), setForm.New(used...))
		},
	}
}

// declaresType returns the condition that π′ is π with a declaration added.
func declaresType(shown *derive.Term, entry func(*derive.Bindings) *derive.Term) *derive.Condition {
	return side.Yields(derive.Formula("{0} = {1}, {2}", piAfter, pi, shown), pi, piAfter,
		derive.Say("the declaration added to π", "la declaración agregada a π"),
		func(context *derive.Context, b *derive.Bindings) *derive.Context {
			return DeclareType(context, entry(b))
		})
}

func declaresPattern(entry *derive.Term) *derive.Condition {
	return declaresType(entry, func(b *derive.Bindings) *derive.Term { return b.Get(entry) })
}

// DeclareType is like [Declare], and also leaves out the constants that are taken.
func DeclareType(context *derive.Context, entry *derive.Term) *derive.Context {
	if entry.Is(syntax.Enum) {
		constants := slices.DeleteFunc(slices.Clone(entry.Arg(1).Args()), func(name *derive.Term) bool {
			return Lookup(context, Constants, name) != nil
		})
		entry = syntax.Enum.New(entry.Arg(0), syntax.Commas.New(constants...)).At(entry.Span())
	}
	return Declare(context, entry)
}

// IsRecursiveField reports whether a field of a tuple is exactly a pointer to that tuple.
func IsRecursiveField(tuple, field *derive.Term) bool {
	return derive.Fits(field.Arg(1), syntax.Pointer.New(syntax.Named.New(tuple.Arg(0), tuple.Arg(1))))
}

// TupleEntry returns a tuple's declaration with the given types for the fields that are not recursive.
func TupleEntry(tuple *derive.Term, types []*derive.Term) *derive.Term {
	fields := tuple.Arg(2).Map(func(field *derive.Term) *derive.Term {
		if IsRecursiveField(tuple, field) || len(types) == 0 {
			return field
		}
		typ := types[0]
		types = types[1:]
		return syntax.FieldDecl.New(field.Arg(0), typ).At(field.Span())
	})
	return syntax.Tuple.New(tuple.Arg(0), tuple.Arg(1), fields).At(tuple.Span())
}

// The rules for declarations of types.
var (
	DTEnum = &derive.Rule{
		Name:       "DT-Enum",
		Title:      derive.Say("Enumerations", "Enumerados"),
		Conditions: side.Conditions(NewTypeName, DistinctConstants, NewConstants, declaresPattern(enumPattern)),
		Conclusion: TypeDeclOK.New(pi, enumPattern, piAfter),
		Explanation: derive.Say(
			"An enumeration lists its values by name. Each name may appear in one enumeration only, and only once, so that a constant has a single type.",
			"Un enumerado lista sus valores por nombre. Cada nombre puede aparecer en un solo enumerado y una sola vez, para que cada constante tenga un único tipo."),
	}
	DTSyn = &derive.Rule{
		Name:     "DT-Syn",
		Title:    derive.Say("Synonyms", "Sinónimos"),
		Premises: side.Premises(InDeclarations.Type.New(pi, theta, chi)),
		Conditions: side.Conditions(NewTypeName, DistinctTypeParams, SynonymUsesParams,
			declaresPattern(syntax.Synonym.New(typeName, typeParams, chi))),
		Conclusion: TypeDeclOK.New(pi, syntax.Synonym.New(typeName, typeParams, theta), piAfter),
		Explanation: derive.Say(
			"A synonym is another name for a valid type. Its definition must use all of its parameters and no other type variable, and cannot mention the synonym itself.",
			"Un sinónimo es otro nombre para un tipo válido. Su definición tiene que usar todos sus parámetros y ninguna otra variable de tipo, y no puede nombrar al propio sinónimo."),
	}
	DTTuple = &derive.Rule{
		Name:     "DT-Tuple",
		Title:    derive.Say("Tuples", "Tuplas"),
		Premises: []derive.Premise{InDeclarations.each(overM, InDeclarations.Type, theta, chi)},
		Conditions: side.Conditions(NewTypeName, DistinctTypeParams, DistinctFields, TupleUsesParams, declaresPattern(
			syntax.Tuple.New(typeName, typeParams, commas(overM, syntax.FieldDecl.New(overM.At(fieldName), overM.At(chi)))))),
		Conclusion: TypeDeclOK.New(pi, tuplePattern, piAfter),
		Explanation: derive.Say(
			"A tuple groups fields with different names and valid types. Between them they must use all of its parameters and no other type variable. It is a new type, different from any other tuple.",
			"Una tupla agrupa campos con nombres distintos y tipos válidos. Entre todos tienen que usar todos sus parámetros y ninguna otra variable de tipo. Es un tipo nuevo, distinto de cualquier otra tupla."),
	}
	DTRec = &derive.Rule{
		Name:     "DT-Rec",
		Title:    derive.Say("Recursion", "Recursión"),
		Premises: []derive.Premise{InDeclarations.each(overK, InDeclarations.Type, checked, chi)},
		Conditions: side.Conditions(NewTypeName, DistinctTypeParams, DistinctFields, TupleUsesParams, othersChecked,
			declaresType(derive.Formula("tuple {0}{1} = …", typeName, typeParams), func(b *derive.Bindings) *derive.Term {
				return TupleEntry(b.Get(tuplePattern), b.All(overK, overK.At(chi)))
			})),
		Conclusion: TypeDeclOK.New(pi, tuplePattern, piAfter),
		Explanation: derive.Say(
			"A tuple may mention itself in one way only: a field that is a pointer to it, with the same parameters. That is how lists and trees are built. The other fields are checked as in DT-Tuple.",
			"Una tupla puede nombrarse a sí misma de una sola forma: con un campo que sea un puntero a ella, con los mismos parámetros. Así se arman listas y árboles. Los demás campos se verifican como en DT-Tuple."),
	}

	othersChecked = &derive.Condition{
		Statement: derive.Formula("({0}) = ({1} | {1} ≠ pointer {2}{3})", commas(overK, overK.At(checked)), overM.At(theta), typeName, typeParams),
		Needs: derive.Say("a premise for each field that is not a pointer to the tuple",
			"una premisa por cada campo que no sea un puntero a la tupla"),
		Holds: func(b *derive.Bindings) bool {
			_, others := splitFields(b.Get(tuplePattern))
			return slices.EqualFunc(side.Column(others, 1), b.All(overK, overK.At(checked)), derive.Fits)
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			recursive, _ := splitFields(b.Get(tuplePattern))
			return syntax.Commas.New(recursive...)
		},
	}
)

func splitFields(tuple *derive.Term) (recursive, others []*derive.Term) {
	for _, field := range tuple.Arg(2).Args() {
		if IsRecursiveField(tuple, field) {
			recursive = append(recursive, field)
		} else {
			others = append(others, field)
		}
	}
	return recursive, others
}
