package main

// This file tests what the explorer is offered to export.

import (
	"slices"
	"testing"
)

func TestTheExplorerOffersViewsAndNoTranslation(t *testing.T) {
	var names []string
	for _, format := range new(app).exporter(input{}).Formats {
		names = append(names, format.Name)
	}
	if !slices.Contains(names, "steps") || slices.Contains(names, "lisp") {
		t.Errorf("it offers %q", names)
	}
}
