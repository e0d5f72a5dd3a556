package tui

import (
	"errors"
	"os"
	"strings"
	"testing"

	"derivo/derive"
)

func TestExporting(t *testing.T) {
	t.Chdir(t.TempDir())
	var written []Export
	s := start(t, "mean.dd", example("mean.dd"), Options{Exporter: Exporter{
		Formats: []Format{{"latex", []string{".tex"}}, {"beamer", []string{".tex", ".pdf"}}, {"pdf", []string{".pdf"}}, {"svg", []string{".svg"}}},
		Check: func(path string) error {
			if path == "mean.dd" {
				return errors.New("not the source")
			}
			return nil
		},
		Write: func(e Export) error {
			written = append(written, e)
			return os.WriteFile(e.Path, nil, 0o600)
		},
	}}, derive.Selection{})
	erase := strings.Repeat("backspace ", 20)
	s.press("e").shows("Export as latex to: mean-7.tex").press("enter").shows("✓ wrote mean-7.tex")
	s.press("e enter").shows("Overwrite mean-7.tex?").press("n esc e enter enter esc")
	if len(written) != 1 || written[0].View.Node.Rule.Name != "B-Assign" {
		t.Fatalf("wrote %+v", written)
	}
	s.press("e tab").shows("as beamer").press("enter y e tab " + erase + "slides.pdf enter e " + erase + "a.svg enter")
	s.press("e " + erase + "mean.dd enter").shows("mean.dd: not the source").press("e " + erase + "no/a.pdf enter").shows("no such file")
	var got []string
	for _, e := range written {
		got = append(got, e.Format+" "+e.Path)
	}
	if want := "latex mean-7.tex, beamer mean-7.tex, beamer slides.pdf, svg a.svg, pdf no/a.pdf"; strings.Join(got, ", ") != want {
		t.Errorf("wrote %q", got)
	}
}
