package derive

// This file is about notes. The root of their tree has a premise for each block, and both
// are at the level [Program].

// Blocks returns the premises that are about the blocks of notes. Only a root has any.
func (n *Node) Blocks() []*Node {
	if n.Conclusion.Level() != Program {
		return nil
	}
	var blocks []*Node
	for premise := range n.Shown() {
		if premise.Conclusion.Level() == Program {
			blocks = append(blocks, premise)
		}
	}
	return blocks
}

// IsBlock reports whether the node is about one block of notes.
func (n *Node) IsBlock() bool {
	file := n.Span.File()
	return n.Conclusion.Level() == Program && file != nil && file.IsNotes() && n.Span.Len() < len(file.Text()) && n.Blocks() == nil
}
