package submission

// This file knows by their names the files that are no student's answer.

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
)

var (
	litter = []string{
		"__macosx", ".appledouble", ".ds_store", "thumbs.db", "desktop.ini", ".directory", ".git", ".gitignore", ".gitkeep", ".gitattributes",
		".svn", ".hg", ".vscode", ".idea", ".history", ".ipynb_checkpoints",
	}
	// These are AppleDouble files, the locks of Emacs, Word and LibreOffice, and the swap and undo files of Vim and Kate.
	litterName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^(\._|\.#|~\$|\.~lock\.)|\.(sw[l-p]|kate-swp|un~)$|:Zone\.Identifier$`)
	})
	backupName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^(?:#(.+)#|(.+?)(?:\.~\d+~|~|\.(?:bak|backup|old|orig|save|autosave)(?:\.?\d+)?))$`)
	})
	readmeName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^(read[ _-]?me|l[eé]e?a?me)(\.[a-z]{2})?(\.(md|markdown|txt|html?|tex|rst|pdf))*$`)
	})
)

// isLitter reports whether a system or an editor made a file for its own use. Such a file is never listed.
func isLitter(name string) bool {
	return slices.Contains(litter, strings.ToLower(name)) || litterName().MatchString(name)
}

// originalOf returns the name of the file that a backup was made of. Any other name stays as it is.
func originalOf(name string) string {
	if match := backupName().FindStringSubmatch(name); match != nil {
		return match[1] + match[2]
	}
	if ending := path.Ext(name); strings.HasSuffix(name, "-checkpoint"+ending) {
		return strings.TrimSuffix(name, "-checkpoint"+ending) + ending
	}
	return name
}

// IsBackup reports whether the file is an editor's copy of another.
func (f File) IsBackup() bool { return originalOf(f.FirstName()) != f.FirstName() }

// IsReadme reports whether the file is a README, in English or Spanish.
func (f File) IsReadme() bool { return readmeName().MatchString(f.FirstName()) }
