package rules_test

import (
	"path"
	"strings"
	"testing"

	"derivo/derive/source"
	"derivo/rules"
)

func TestEachExampleIsDetected(t *testing.T) {
	names := map[string]bool{}
	for _, set := range rules.All() {
		for _, example := range set.Examples {
			bare := strings.TrimSuffix(example.Name, path.Ext(example.Name))
			if names[bare] {
				t.Errorf("two examples are named %s", bare)
			}
			names[bare] = true
			for _, name := range []string{example.Name, bare} {
				if detected, err := rules.Detect(source.New(name, example.Text)); err != nil || detected.Name != set.Name {
					t.Errorf("%s is not taken for %s: %v", name, set.Name, err)
				}
			}
		}
	}
}

func TestProseIsNoLanguage(t *testing.T) {
	if set, err := rules.Detect(source.New("letter", "let me know if (and when) you can come, then we will see.")); err == nil {
		t.Errorf("it is taken for %s", set.Name)
	}
}
