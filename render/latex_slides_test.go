package render_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

type placedWord struct {
	text string
	x, y float64
}

func pagesOfWords(t *testing.T, dir string) (pages [][]placedWord) {
	t.Helper()
	word := regexp.MustCompile(`<word xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>([^<]*)`)
	for _, page := range strings.Split(readBack(t, dir, "-bbox"), "<page")[1:] {
		var words []placedWord
		for _, found := range word.FindAllStringSubmatch(page, -1) {
			x, _ := strconv.ParseFloat(found[1], 64)
			y, _ := strconv.ParseFloat(found[2], 64)
			words = append(words, placedWord{found[3], x, y})
		}
		pages = append(pages, words)
	}
	return pages
}

// isAmong allows for the rounding of a position in a PDF.
func (w placedWord) isAmong(words []placedWord) bool {
	return slices.ContainsFunc(words, func(other placedWord) bool {
		return other.text == w.text && math.Abs(other.x-w.x) < 0.05 && math.Abs(other.y-w.y) < 0.05
	})
}

// slideTexts returns the words of each slide, with single spaces between them.
func slideTexts(t *testing.T, dir string) (texts []string) {
	t.Helper()
	for page := range strings.SplitSeq(strings.TrimSuffix(readBack(t, dir, "-raw"), "\f"), "\f") {
		texts = append(texts, strings.Join(strings.Fields(page), " "))
	}
	return texts
}

func TestSlidesBuildTheTreeInOrderAndNothingMoves(t *testing.T) {
	d := check(t, "f.dd", "fun f(x: real) ret r: int\n r := -x\nend fun")
	for _, proofs := range proofPackages {
		t.Run(proofs.String(), func(t *testing.T) {
			t.Parallel()
			dir := compile(t, export(t, render.LaTeX{Package: proofs}.Slides, d, derive.Selection{At: source.Position{Line: 2}}))
			texts := slideTexts(t, dir)
			titles := []string{"Apply B-Assign to r :=", "By TC-FunVar, π ⊢e r : int", "Apply TC-", "By TC-FunVar, π ⊢e x : real", "By TC-", "B-Assign fails on"}
			if len(texts) != len(titles) {
				t.Fatalf("there are %d slides:\n%s", len(texts), strings.Join(texts, "\n"))
			}
			for i, text := range texts {
				showsFailure, isLast := strings.Contains(text, "×") || strings.Contains(text, "no rule"), i == len(texts)-1
				if !strings.HasPrefix(text, titles[i]) || !strings.Contains(text, "end fun") || !strings.Contains(text, "where π =") || showsFailure != isLast {
					t.Errorf("slide %d is: %s", i+1, text)
				}
			}
			const topOfTree = 95 // points from the top of the slide
			pages := pagesOfWords(t, dir)
			for i, page := range pages[:len(pages)-1] {
				for _, word := range page {
					if word.y > topOfTree && strings.Contains(word.text, "TC-") && !word.isAmong(pages[i+1]) {
						t.Errorf("%q moves on slide %d", word.text, i+2)
					}
				}
			}
		})
	}
}

func TestASlideMarksItsPhraseAndShowsItsRule(t *testing.T) {
	slides := export(t, render.LaTeX{}.Slides, check(t, "p.stlc", "if true\nthen succ 0 else 0"), derive.Selection{})
	frame := strings.Split(slides, `\begin{frame}`)[3]
	for _, want := range []string{`Apply T-Succ`, `\derivoCode{then\ }\derivoNew{\derivoCode{succ\ 0}}`, `\derivoKeyword{succ} $t$ :`, `\derivoNew{\derivoRule{T-Succ}}`} {
		if !strings.Contains(frame, want) {
			t.Errorf("the frame lacks %s:\n%s", want, frame)
		}
	}
}

func TestSlidesShowEachTypeAsItStands(t *testing.T) {
	for name, program := range map[string]string{"p.eopl": "proc (? x) zero?(x)", "p.miniml": "fun x -> x + 1", "p.eslai": "(defun f (x) (+ x 1))"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			texts := slideTexts(t, compile(t, export(t, render.LaTeX{Notation: derive.TextbookNotation}.Slides, check(t, name, program), derive.Selection{})))
			lookUp, solved := regexp.MustCompile(`^By T-Var, Γ ⊢ x : `), regexp.MustCompile(`x ?: ?(int|number)`)
			first := slices.IndexFunc(texts, lookUp.MatchString)
			if first < 0 || solved.MatchString(texts[first]) || !slices.ContainsFunc(texts[first:], solved.MatchString) {
				t.Errorf("x is looked up on slide %d of:\n%s", first+1, strings.Join(texts, "\n"))
			}
		})
	}
}

func TestHardSlidesFit(t *testing.T) {
	all := programs(t)
	for i, name := range []string{"mean.dd", "a&b_$#%.dd", "long-name.dd", "hostile.awkward", "countdown.while", "pairs.eslai", "narrower.sub", "half-typed.dd", "square.cc"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			compile(t, export(t, render.LaTeX{Package: proofPackages[i%len(proofPackages)], Locale: derive.Locale(i % 2)}.Slides, all[name], derive.Selection{}))
		})
	}
}

func TestAFragmentOfSlidesFitsTheUsualFrame(t *testing.T) {
	fragment := export(t, render.LaTeX{Fragment: true}.Slides, programs(t)["twice.eopl"], derive.Selection{})
	compile(t, fmt.Sprintf("\\documentclass{beamer}\\usepackage{lmodern,ebproof}\\begin{document}\n%s\\end{document}", fragment))
}
