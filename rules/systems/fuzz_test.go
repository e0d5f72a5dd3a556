package systems

import (
	"strings"
	"testing"

	"derivo/derive/source"
	"derivo/rules/internal/ruletest"
)

// The first line of a text names its system and, after a space, its goal.
func FuzzPhrases(f *testing.F) {
	var seeds []string
	for _, name := range names {
		for _, goal := range system(name).Calculus.Goals() {
			for _, program := range ruletest.Programs(f, system(name), "../../testdata/cases/"+name+"/*.cases") {
				seeds = append(seeds, name+" "+goal+"\n"+program)
			}
		}
	}
	sets := All()
	ruletest.FuzzTexts(f, seeds, func(t *testing.T, text string) {
		header, program, _ := strings.Cut(text, "\n")
		name, goal, _ := strings.Cut(header, " ")
		for _, set := range sets {
			if set.Name != name {
				continue
			}
			set, err := set.Whole().Calculus.WithGoal(goal)
			if file, unread := source.Decode("case", []byte(program)); err == nil && unread == nil {
				ruletest.Survives(t, set, file)
			}
		}
	})
}
