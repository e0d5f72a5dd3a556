// Package export does the part of an export that the engine cannot: it runs pdflatex and Graphviz,
// and writes files safely.
package export

import (
	"context"
	"slices"

	"derivo/cmd/internal/engine"
	"derivo/derive"
)

// Make returns the finished output of a job, having run the tool that it needs.
func Make(ctx context.Context, job engine.Job, d *derive.Derivation, view *derive.View) (Output, error) {
	if job.Tool() == engine.Graphviz {
		return inOnePiece(picture(ctx, job, d, view))
	}
	var text Output
	switch err := job.Write(&text, d, view); {
	case err != nil || job.Tool() == engine.NoTool:
		return text, err
	case job.LaTeX.Fragment:
		return nil, derive.Say("a fragment cannot be made into a PDF on its own; drop --fragment, or write a .tex file",
			"un fragmento no se puede convertir en PDF por sí solo; quita --fragment o escribe un archivo .tex")
	}
	return inOnePiece(typeset(ctx, slices.Concat(text...)))
}
