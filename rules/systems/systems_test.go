package systems

import (
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/ruletest"
	"derivo/rules/rulefile"
)

func TestMain(m *testing.M) { ruletest.Main(m) }

func system(name string) *derive.RuleSet { return All()[slices.Index(names, name)].Whole() }

func judgment(t testing.TB, set *derive.RuleSet, text string) *derive.Term {
	t.Helper()
	posed, err := set.Calculus.Pose(source.New("judgment", text))
	if err != nil {
		t.Fatal(err)
	}
	return posed
}

// mutations takes the results and the entries to try from some judgments.
func mutations(t *testing.T, set *derive.RuleSet, texts ...string) (m ruletest.Mutations) {
	for _, text := range texts {
		posed := judgment(t, set, text)
		m.Types = append(m.Types, posed.Results()...)
		m.Entries = append(m.Entries, posed.Contexts()[0].Newest())
	}
	return m
}

const stlcCases = "../../testdata/cases/stlc/*.cases"

const lambdaInfallible = "T-Abs T-True T-False T-Zero T-Unit T-Let T-Rcd E-App1 E-App2 E-AppAbs E-IfTrue E-IfFalse E-If E-Succ E-PredZero E-PredSucc E-Pred " +
	"E-IsZeroZero E-IsZeroSucc E-IsZero E-LetV E-Let E-Proj E-Rcd E-Ascribe E-Ascribe1 E-FixBeta E-Fix E-Steps"

func TestEachFileIsWhatItsNameSays(t *testing.T) {
	for _, lazy := range All() {
		file, _ := Source(lazy.Name)
		set, warnings, err := rulefile.Loader{System: Source}.Load(file)
		if err != nil || len(warnings) > 0 {
			t.Fatalf("%s: %v, %v", lazy.Name, err, warnings)
		}
		if set.Name != lazy.Name || !slices.Equal(set.Endings, lazy.Endings) || set.Title.In(derive.English) == set.Title.In(derive.Spanish) {
			t.Errorf("%s is %s, for %v: %s", lazy.Name, set.Name, set.Endings, set.Title)
		}
		for _, rule := range set.Rules {
			if rule.Explanation.In(derive.English) == rule.Explanation.In(derive.Spanish) {
				t.Errorf("%s: %s is not explained in both languages", set.Name, rule.Name)
			}
		}
		isRejected := func(example derive.Example) bool { return strings.HasPrefix(example.Summary.Error(), "Rejected") }
		if !slices.ContainsFunc(set.Examples, isRejected) || isRejected(set.Examples[0]) {
			t.Errorf("%s lacks an accepted or a rejected example", set.Name)
		}
	}
}

func TestSTLC(t *testing.T) {
	set := system("stlc")
	ruletest.Suite{
		Set: set, Cases: stlcCases, Infallible: lambdaInfallible,
		Generate:  lambdaTerms("T", func(number string) string { return "(" + number + ") as Nat" }),
		Mutations: mutations(t, set, "z:Nat |- z : Bool", "z:Unit |- z : Nat", "z:Bool |- z : Unit -> Unit"),
	}.Run(t)
}

func TestSub(t *testing.T) {
	set := system("sub")
	changes := mutations(t, set, "z:Nat |- z : Bool", "z:Unit |- z : Nat", "z:Bool |- z : Unit -> Unit")
	// Fields have no order, so neither have the premises about them, and S-RcdWidth is S-Rcd with no premise.
	changes.StillValid = func(_, original, changed *derive.Node) bool {
		return original.Rule.Name == "S-Rcd" && strings.HasPrefix(changed.Rule.Name, "S-Rcd") && len(original.Premises) == len(changed.Premises) && original.Conclusion == changed.Conclusion
	}
	ruletest.Suite{
		Set: set, Cases: "../../testdata/cases/sub/*.cases", Inherited: stlcCases, ForMarking: "T-Sub T-App T-If T-Ascribe T-Fix S-Trans S-RcdWidth S-RcdDepth S-RcdPerm",
		Infallible: lambdaInfallible + " S-Refl S-Top S-Arrow J-Right J-Left J-Arrow J-RcdKeep J-RcdDrop J-Top M-Left M-Right M-Arrow M-RcdBoth M-RcdOne",
		Generate:   lambdaTerms("TA", func(number string) string { return "(if b then {x=" + number + ", y=b} else {x=0}).x" }),
		Mutations:  changes,
	}.Run(t)
}

func TestSystemF(t *testing.T) {
	set := system("systemf")
	ruletest.Suite{
		Set: set, Cases: "../../testdata/cases/systemf/*.cases", Inherited: stlcCases, Infallible: lambdaInfallible + " T-TAbs E-TApp E-TAppTAbs",
		Generate:  lambdaTerms("T", func(number string) string { return "(lambda X. lambda x:X. x) [Nat] (" + number + ")" }),
		Mutations: mutations(t, set, "z:Nat |- z : Bool", "z:Unit |- z : Nat", "z:Bool |- z : All Z. Unit"),
	}.Run(t)
}

func TestMiniML(t *testing.T) {
	set := system("miniml")
	ruletest.Suite{
		Set: set, Cases: "../../testdata/cases/miniml/*.cases", Generate: miniML,
		Infallible: "T-Int T-Bool T-Fun T-Let T-Nil T-Pair T-Fst T-Snd E-Int E-Bool E-IfFalse E-Fun E-AppRec E-Let E-LetRec E-Nil E-Cons E-MatchCons E-Pair E-Fst E-Snd",
		Mutations:  mutations(t, set, "z : int |- z : bool", "z : bool |- z : int", "z : int |- z : bool list list", "z : int |- z : bool * bool"),
	}.Run(t)
}

func TestWhile(t *testing.T) {
	set := system("while")
	ruletest.Suite{
		Set: set, Cases: "../../testdata/cases/while/*.cases", Generate: commands,
		Infallible: "A-Num A-Plus A-Minus A-Times B-Const B-Equal B-Less B-AtMost B-Not B-And B-Or C-Skip C-Assign C-Seq C-IfTrue C-IfFalse C-WhileTrue C-WhileFalse " +
			"S-Assign S-Seq S-SeqSkip S-IfTrue S-IfFalse S-While S-Steps",
		Mutations: mutations(t, set, "<0, z |-> 9> ==> 77", "<true, z |-> 8> ==> false", "<skip, z |-> 7> ==> z |-> 7"),
	}.Run(t)
}

func TestLogic(t *testing.T) {
	set := system("logic")
	ruletest.Suite{
		Set: set, Cases: "../../testdata/cases/logic/*.cases", Generate: sequents,
		Infallible: "Ax ⊤I ∧I ∧E1 ∧E2 ∨I1 ∨I2 ∨E →I →E ¬I ¬E ⊥E RAA", Mutations: mutations(t, set, "z |- z"),
	}.Run(t)
}
