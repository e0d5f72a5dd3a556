package check

// This file words the failures about names: those declared twice, and those never declared.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// taken returns a failure for each name that the scope already has.
func (check *checker) taken(condition *derive.Condition, space derive.NameSpace, names ...*derive.Term) []*derive.Failure {
	var failures []*derive.Failure
	for _, name := range names {
		entry := check.lookup(space, name)
		if entry == nil {
			continue
		}
		earlier := entry.Arg(0)
		if space == calculus.Constants {
			constants := entry.Arg(1).Args()
			earlier = constants[slices.IndexFunc(constants, func(c *derive.Term) bool { return derive.Fits(c, name) })]
		}
		failures = append(failures, blame.Redeclared(condition, name, earlier))
	}
	return failures
}

func (check *checker) counterHint(counter *derive.Term) derive.Message {
	if check.lookup(calculus.Variables, counter).Is(calculus.Local) {
		return derive.Say("a `for` declares its own variable, so `{0}` needs no `var`.", "un `for` declara su propia variable, así que `{0}` no lleva `var`.", counter)
	}
	return derive.Say("a `for` declares a new variable; give it another name.", "un `for` declara una variable nueva; hay que darle otro nombre.")
}

// What other languages call their types and operations.
var (
	wordsForLength = strings.Fields("len length size sizeof largo longitud tamaño")
	longTypeNames  = map[string]string{"boolean": "bool", "booleano": "bool", "integer": "int", "entero": "int", "double": "real", "character": "char"}
	wordsForOutput = strings.Fields("print printf println write writeln imprimir mostrar")
)

// What the course takes as given, in lower case.
var (
	ayedTypes      = strings.Fields("nat string list stack queue set tree counter dict path direction")
	ayedOperations = strings.Fields(`swap min max abs empty empty_list addl addr is_empty head length index tail destroy take drop
		concat copy_list empty_stack push is_empty_stack top pop empty_queue enqueue is_empty_queue first dequeue empty_tree node
		is_empty_tree root height left right is_path subtree_at elem_at init incr decr is_init empty_set add elim member
		is_empty_set get set_copy copy_set set_destroy`)
)

func (check *checker) undeclaredVariable(name *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.VariableDeclared, name, derive.Say("`{0}` is not declared", "`{0}` no está declarado", name))
	header, loop := check.method.header, check.method.pastCounters[name.Text()]
	meant := suggest.Nearest(name.Text(), blame.Visible(check.scope, calculus.Variables, calculus.Constants))
	switch method := check.lookup(calculus.Methods, name); {
	case loop != nil:
		failure.Message = derive.Say("`{0}` exists only inside its loop", "`{0}` solo existe dentro de su ciclo", name)
		failure.Needed = derive.Mark{Span: loop.Span(), Note: derive.Say("the loop that declares it has ended", "el ciclo que lo declara ya terminó")}
		meant = ""
	case name.Text() == header.Arg(0).Text() && header.Is(syntax.FunHeader):
		meant = header.Arg(2).Arg(0).Text()
		failure.Hint = derive.Say("`{0}` is the function; its result is called `{1}`.", "`{0}` es la función; su retorno se llama `{1}`.", name, derive.Verbatim(meant))
	case meant != "":
		failure.Hint = suggest.DidYouMean(meant)
	case slices.Contains([]string{"nil", "none", "nulo", "nullptr"}, strings.ToLower(name.Text())):
		failure.Hint = suggest.DidYouMean("null")
	case method != nil:
		failure.Hint = derive.Say("`{0}` is a method; a call needs parentheses.", "`{0}` es un método; una llamada lleva paréntesis.", name)
	case name.Text() == "infinito" && check.system == calculus.Published:
		failure.Hint = syntax.TryAyed
	}
	check.undeclared(calculus.Variables, name, failure)
	check.doubtName(meant, failure)
	return failure
}

func (check *checker) unknownType(condition *derive.Condition, written *derive.Term) *derive.Failure {
	name := written.Arg(0)
	failure := blame.Unmet(condition, name, derive.Say("there is no type `{0}`", "no existe el tipo `{0}`", name))
	switch declaration := check.written[derive.Key{Space: calculus.Types, Name: name.Text()}]; {
	case declaration != nil && declaration == check.declaration:
		failure.Message = derive.Say("`{0}` is used in its own definition", "`{0}` se usa en su propia definición", name)
		failure.Hint = derive.Say("only a tuple can mention itself, and only through a pointer.", "solo una tupla puede nombrarse a sí misma, y solo a través de un puntero.")
		if declaration.Is(syntax.Tuple) {
			failure.Hint = derive.Say("a tuple can mention itself only in a field whose type is exactly `{0}`.",
				"una tupla solo puede nombrarse a sí misma en un campo cuyo tipo sea exactamente `{0}`.",
				syntax.Pointer.New(syntax.Named.New(name, declaration.Arg(1))))
		}
	case declaration != nil:
		usedTooEarly(failure, name, declaration)
	case syntax.TakesNoArguments(name.Text()):
		failure.Message = derive.Say("`{0}` takes no type arguments", "`{0}` no lleva argumentos de tipo", name)
	case slices.Contains(ayedTypes, strings.ToLower(name.Text())):
		failure.Message = derive.Say("the dd rules have no type `{0}`", "las reglas dd no tienen el tipo `{0}`", name)
		failure.Hint = syntax.TryAyed
	case longTypeNames[strings.ToLower(name.Text())] != "":
		failure.Hint = suggest.DidYouMean(longTypeNames[strings.ToLower(name.Text())])
	default:
		failure.Hint = suggest.DidYouMean(suggest.Nearest(name.Text(), append(blame.Visible(check.scope, calculus.Types), "int", "real", "bool", "char")))
	}
	return failure
}

func usedTooEarly(failure *derive.Failure, name, declaration *derive.Term) {
	failure.Message = derive.Say("`{0}` is used before its declaration, on line {1}", "`{0}` se usa antes de su declaración, en la línea {1}", name, blame.Line(declaration))
	failure.Needed = blame.DeclaredHere(declaration.Arg(0))
	failure.Hint = derive.Say("a declaration sees only those before it: move `{0}` up, or try `--lang ayed`.",
		"una declaración solo ve las anteriores: sube `{0}`, o prueba con `--lang ayed`.", name)
}

func (check *checker) unknownMethod(rule *calculus.CallRule, call *derive.Term, operands []operand) *derive.Failure {
	name := call.Arg(0)
	failure := blame.Unmet(rule.Declared, name, derive.Say("there is no function `{0}`", "no existe la función `{0}`", name))
	if rule.Header == syntax.ProcHeader {
		failure.Message = derive.Say("there is no procedure `{0}`", "no existe el procedimiento `{0}`", name)
	}
	variable, meant := check.lookup(calculus.Variables, name), suggest.Nearest(name.Text(), blame.Visible(check.scope, calculus.Methods))
	switch declaration := check.written[derive.Key{Space: calculus.Methods, Name: name.Text()}]; {
	case declaration != nil:
		usedTooEarly(failure, name, declaration)
	case variable != nil:
		check.doubt(name, failure)
		if check.shape(variable.Arg(1)).Is(syntax.Array) {
			failure.Hint = derive.Say("`{0}` is an array; indices go in square brackets: `{1}`.", "`{0}` es un arreglo; los índices van entre corchetes: `{1}`.",
				name, syntax.Index.New(name, call.Arg(1)))
		}
	case meant == "" && check.system == calculus.Published && slices.Contains(ayedOperations, name.Text()):
		failure.Hint = derive.Say("the course takes `{0}` as given, and the dd rules do not: declare it, or try `--lang ayed`.",
			"la materia da `{0}` por definido y las reglas dd no: decláralo, o prueba con `--lang ayed`.", name)
	case meant != "" && check.wouldTake(rule, meant, operands):
		failure.Hint = suggest.DidYouMean(meant)
	case len(operands) == 1 && check.shape(operands[0].typ).Is(syntax.Array) && (meant == "length" || slices.Contains(wordsForLength, name.Text())):
		failure.Hint = lengthHint(call.Arg(1).Arg(0), check.shape(operands[0].typ))
	case slices.Contains(wordsForOutput, name.Text()):
		failure.Hint = derive.Say("the language has no input or output: a method gives its answer in its result, or in an `out` parameter.",
			"el lenguaje no tiene entrada ni salida: un método da su respuesta en su retorno o en un parámetro `out`.")
	}
	return failure
}
