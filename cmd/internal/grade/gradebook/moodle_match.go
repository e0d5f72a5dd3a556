package gradebook

// This file finds the submission for each row of Moodle's worksheet.
//
// A folder's number is a participant's or a group's, and nothing in its name says which. So a number
// counts only together with the participant's name. What is left may be a team's, and goes by the
// name of its group alone.

import (
	"slices"
	"strings"
	"unicode"

	"derivo/cmd/internal/grade/mark"
	"derivo/cmd/internal/grade/submission"
)

// cleaned returns a name as Moodle puts it in a folder's, with its spaces evened out.
func cleaned(name string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case r == '_':
			return ' '
		case unicode.IsControl(r) || strings.ContainsRune("&<>\"`|':\\/", r):
			return -1
		}
		return r
	}, name)), " ")
}

// groupSpellings returns what a group's name may become. Later versions escape it for HTML before they clean it.
func groupSpellings(group string) []string {
	if group == "" {
		return nil
	}
	escaped := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(group)
	withQuotes := strings.NewReplacer(`"`, "&quot;", "'", "&#039;").Replace(escaped)
	return slices.Compact([]string{cleaned(group), cleaned(escaped), cleaned(withQuotes)})
}

// sortedWords makes `Sample, Ana` and `ANA SAMPLE` the same.
func sortedWords(name string) []string {
	words := strings.Fields(strings.ToLower(strings.ReplaceAll(name, ",", " ")))
	slices.Sort(words)
	return words
}

// isNameOf reports whether the name of a folder is that of a participant.
func (w *moodleSheet) isNameOf(p participant, folder string) bool {
	// Some sites put the user name in front, with an underscore after it.
	withoutUser := cleaned(folder[strings.LastIndexByte(folder, '_')+1:])
	folder = cleaned(folder)
	// Under blind marking, the word of the identifier stands for every name.
	for _, name := range []string{cleaned(w.text(p.row, w.name)), cleaned(p.word), cleaned(p.label)} {
		if name == "" {
			continue
		}
		// Before Moodle 4.1, each member of a team has a folder `Group-Full name`.
		isInTeam := strings.HasSuffix(folder, "-"+name)
		if isInTeam || withoutUser == name || slices.Equal(sortedWords(folder), sortedWords(name)) {
			return true
		}
	}
	return false
}

// A match is what may belong in a row.
type match struct {
	results []int
	// isCertain is false if there are several results, if the one has another name, or if it fits two groups.
	isCertain bool
	isTeam    bool
	// isByNumberAlone is set if the worksheet has no names to compare.
	isByNumberAlone bool
}

// matches returns the match of each participant.
func (w *moodleSheet) matches(results []mark.Result) []match {
	byNumber, matches, isPersonal := map[string][]int{}, make([]match, len(w.participants)), make([]bool, len(results))
	for i, result := range results {
		if result.System == submission.Moodle {
			byNumber[result.ID] = append(byNumber[result.ID], i)
		}
	}
	for row, p := range w.participants {
		for _, i := range byNumber[p.number] {
			// A worksheet of teams always has their column, so without either the numbers are participants'.
			isNamed, hasOnlyNumbers := w.isNameOf(p, results[i].Student), w.name < 0 && w.group < 0
			if isNamed || hasOnlyNumbers {
				matches[row].results, matches[row].isByNumberAlone, isPersonal[i] = append(matches[row].results, i), !isNamed, true
			}
		}
		matches[row].isCertain = len(matches[row].results) == 1
	}
	isTeam := w.matchTeams(matches, results, isPersonal)
	for row, p := range w.participants {
		if matches[row].results == nil {
			matches[row].results = slices.DeleteFunc(slices.Clone(byNumber[p.number]), func(i int) bool { return isPersonal[i] || isTeam[i] })
		}
	}
	return matches
}

// matchTeams adds the results that are named after a row's group, and returns which those are.
func (w *moodleSheet) matchTeams(matches []match, results []mark.Result, isPersonal []bool) (isTeam []bool) {
	byName, groupsOf := map[string][]int{}, make([][]string, len(results))
	for i, result := range results {
		if name := cleaned(result.Student); !isPersonal[i] {
			byName[name] = append(byName[name], i)
		}
	}
	for row, p := range w.participants {
		group := w.text(p.row, w.group)
		for _, spelling := range groupSpellings(group) {
			for _, i := range byName[spelling] {
				if matches[row].results, matches[row].isTeam = append(matches[row].results, i), true; !slices.Contains(groupsOf[i], group) {
					groupsOf[i] = append(groupsOf[i], group)
				}
			}
		}
	}
	isTeam = make([]bool, len(results))
	for row := range matches {
		if m := &matches[row]; m.isTeam {
			m.isCertain = len(m.results) == 1 && len(groupsOf[m.results[0]]) == 1
		}
	}
	for i := range results {
		isTeam[i] = groupsOf[i] != nil
	}
	return isTeam
}
