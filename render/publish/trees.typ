// These set the trees, and need no package. Edit the first few to restyle them.
#let alert(body) = text(fill: rgb("b3141c"), body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.85em, ligatures: false, body)
#let word(body) = text(fill: rgb("143c78"), body)
#let meta(body) = text(style: "italic", body)
#let small(body) = text(size: 0.75em, body)
#let low(body) = sub(typographic: false, size: 0.7em, baseline: 0.2em, body)
#let unmet(body) = {
  set text(fill: rgb("b3141c"))
  box(stroke: 0.5pt + rgb("b3141c"), inset: (x: 0.15em), outset: (y: -0.03em), body)
}
#let row(..parts) = parts.pos().map(part => [#part]).join()
#let rows(to: left, ..lines) = grid(align: to, ..lines)
#let sourced(column, source, body) = grid(columns: (column, auto), column-gutter: 0.27em, align: (top + right, top + left), source, body)

// Formulas keep the type that they were fitted for, whatever the document around them sets.
#let formula(body) = {
  set text(
    font: ("New Computer Modern", "New Computer Modern Math", "DejaVu Sans Mono"), size: 0.9em, weight: "regular", style: "normal",
    spacing: 80%, tracking: 0pt, hyphenate: false, top-edge: 0.88em, bottom-edge: -0.44em,
  )
  set par(justify: false, leading: 0pt, first-line-indent: 0pt, hanging-indent: 0pt)
  set grid(inset: 0pt, gutter: 0pt, stroke: none, fill: none)
  set align(left)
  body
}

// What is wider than its column, as it may be in another document, shrinks to fit.
#let fitted(to, body) = layout(room => {
  let width = measure(body).width
  let exact = box(width: width + 0.01pt, body)
  if width > room.width { exact = scale(room.width / width * 100%, reflow: true, exact) }
  if room.width.pt() == calc.inf { exact } else { block(width: room.width, align(to, exact)) }
})

#let formulas(lead, ..lines) = formula(for (i, body) in lines.pos().enumerate() {
  block(above: if i == 0 { 0.8em } else { 0pt }, below: if i + 1 == lines.pos().len() { 1.2em } else { 0pt },
    fitted(left, grid(columns: (3.6em, auto), if i == 0 { lead }, body)))
})

// The steps of a tree come in a flat list, each after its premises, since Typst nests layout only a few levels deep.
#let leaf(body) = (body: body)
#let infer(count, rule, body, notes: none, name: none, dash: "solid") = (count: count, rule: rule, body: body, notes: notes, name: name, dash: dash)

// A shape has a size, the stretch that a bar beneath it spans, and pieces placed from its lower left corner.
#let shape(body) = {
  let (width, height) = measure(body)
  (width: width, height: height, from: 0pt, to: width, pieces: ((0pt, 0pt, box(width: width + 0.01pt, body)),))
}
#let moved(pieces, dx, dy) = pieces.map(((x, y, piece)) => (x + dx, y + dy, piece))
#let beside(a, b, gap: 0.8em) = {
  let x = a.width + gap.to-absolute()
  (width: x + b.width, height: calc.max(a.height, b.height), from: a.from, to: x + b.to, pieces: a.pieces + moved(b.pieces, x, 0pt))
}
// This centres a text beneath a shape, and also returns where the text starts.
#let over(above, below) = {
  let x = (above.from + above.to - below.width) / 2
  let shift = calc.max(0pt, -x)
  x += shift
  (
    width: calc.max(above.width + shift, x + below.width), height: above.height + below.height, x: x,
    from: calc.min(above.from + shift, x), to: calc.max(above.to + shift, x + below.width),
    pieces: moved(above.pieces, shift, below.height) + moved(below.pieces, x, 0pt),
  )
}
#let inference(premises, step) = {
  let above = if premises == () { (width: 0pt, height: 0pt, from: 0pt, to: 0pt, pieces: ()) } else { premises.reduce(beside) }
  if step.notes != none { above = over(above, shape(step.notes)) }
  let (conclusion, rule, gap) = (shape(step.body), shape(step.rule), 0.27em.to-absolute())
  let both = over((..above, height: above.height + gap / 2), conclusion)
  let y = conclusion.height + gap / 4
  let bar = line(length: both.to - both.from, stroke: (thickness: 0.4pt, paint: text.fill, dash: step.dash))
  let pieces = both.pieces + ((both.from, y, bar),) + moved(rule.pieces, both.to + gap, y - rule.height * 0.45)
  let shift = 0pt
  if step.name != none {
    let name = shape(step.name)
    let x = both.from - gap - name.width
    shift = calc.max(0pt, -x)
    pieces = moved(moved(name.pieces, x, y - name.height / 2) + pieces, shift, 0pt)
  }
  (
    width: shift + calc.max(both.width, both.to + gap + rule.width), height: calc.max(both.height, y + rule.height / 2),
    from: shift + both.x, to: shift + both.x + conclusion.width, pieces: pieces,
  )
}
#let tree(name: none, to: center, gap: 1.3em, ..steps) = formula(block(breakable: false, above: gap, below: gap, {
  if name != none { block(below: 0.2em, name) }
  context {
    let shapes = ()
    for step in steps.pos() {
      let first = shapes.len() - step.at("count", default: 0)
      let made = if "count" in step { inference(shapes.slice(first), step) } else { shape(step.body) }
      shapes = shapes.slice(0, first) + (made,)
    }
    // Several trees may be left, as in a row of rules.
    let (width, height, pieces) = shapes.reduce(beside.with(gap: 2.5em))
    fitted(to, box(width: width, height: height, for (x, y, piece) in pieces { place(bottom + left, dx: x, dy: -y, piece) }))
  }
}))
