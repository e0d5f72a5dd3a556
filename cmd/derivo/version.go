package main

// This file is the command `version`.

import (
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"derivo/derive"
)

// The release builder has the linker set these. Otherwise Go's own stamp is read.
var releaseVersion, releaseCommit string

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   a.say(derive.Say("Show the version and the commit", "Muestra la versión y el commit")),
		Example: examples("derivo version"),
		Args:    atMost(0),
		RunE: func(*cobra.Command, []string) error {
			version, commit := releaseVersion, releaseCommit
			if info, isKnown := debug.ReadBuildInfo(); isKnown && commit == "" {
				version, commit = stampOf(info)
			}
			named := derive.Say("unknown commit", "commit desconocido")
			if commit != "" {
				named = derive.Say("commit {0}", "del commit {0}", derive.Verbatim(commit))
			}
			return a.print(strings.Join([]string{"derivo " + version, a.say(named), runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH}, ", ") + "\n")
		},
	}
}

// stampOf finds no commit after `go run`, or a build outside a clone. The version ends in
// +dirty if the clone had changes.
func stampOf(info *debug.BuildInfo) (version, commit string) {
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			commit = setting.Value
		}
	}
	return info.Main.Version, commit
}
