// What the four documents share. All content arrives as JSON data, never as source.
#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let compact = data.layout != "normal"

#let classes = (
  "=": "relation", "≈": "relation", "<": "relation", ">": "relation", "≤": "relation",
  "≥": "relation", "≠": "relation", "→": "relation", "+": "vary", "−": "vary", "±": "vary",
  "×": "binary", "·": "binary", ",": "punctuation", ";": "punctuation",
)

#let node(n) = {
  if n == none { return none }
  if type(n) == str { return math.class("normal", math.upright(text(n))) }
  let tag = n.first()
  if tag == "row" { n.at(1).map(node).join(default: []) }
  else if tag == "sign" { math.class(classes.at(n.at(1), default: "normal"), symbol(n.at(1))) }
  else if tag == "italic" { math.italic(symbol(n.at(1))) }
  else if tag == "raised" { math.attach(box(), t: node(n.at(1))) }
  else if tag == "lowered" { math.attach(box(), b: node(n.at(1))) }
  else if tag == "cancelled" { math.cancel(node(n.at(1)), stroke: 0.4pt) }
  else if tag == "marked" { math.underline(node(n.at(1))) }
  else if tag == "quotient" { math.frac(node(n.at(1)), node(n.at(2))) }
  else if tag == "scripts" { math.attach(node(n.at(1)), b: node(n.at(2)), t: node(n.at(3))) }
  else if tag == "fenced" { math.lr([#symbol(n.at(1))#node(n.at(2))#symbol(n.at(3))]) }
  else if tag == "root" { math.root(node(n.at(1)), node(n.at(2))) }
  else if tag == "bar" { math.overline(node(n.at(1))) }
  else if tag == "function" { math.op(n.at(1)) }
}

#let rich(pieces) = for piece in pieces {
  if type(piece) == str { piece }
  else if piece.first() == "maths" { text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(node(piece.at(1))))) }
  else if piece.first() == "whole" { box(piece.at(1)) }
  else if piece.first() == "dot" { sym.wj; text(font: "New Computer Modern Math", "⋅"); sym.wj }
  else if piece.first() == "raised" { super(typographic: false, size: 0.7em, piece.at(1)) }
  else if piece.first() == "lowered" { sub(typographic: false, size: 0.7em, piece.at(1)) }
  else { underline(piece.at(1), offset: 0.15em, evade: false) }
}

#let data-table(t) = {
  let rule = 0.6pt
  table(
    columns: t.rows.first().len(),
    align: (x, _) => if x == 0 and t.across { left } else { right },
    inset: (x: 7pt, y: 3.5pt),
    stroke: (x, y) => if t.across and x == 0 { (right: rule) },
    table.hline(stroke: rule),
    ..t.header.map(rich),
    ..if t.header.len() > 0 { (table.hline(stroke: rule),) },
    ..t.rows.join().map(rich),
    table.hline(stroke: rule),
  )
}

#let drawing(f, scale: 1) = {
  let svg = if "name" in f { data.pictures.at(f.name) } else { f.svg }
  box(image(bytes(svg), format: "svg", width: f.width * scale * 1mm, alt: f.alt))
}

// `lead` is the question's number. It goes into the first line, so that it stands level with it.
#let statement(problem, lead, scale: 1) = {
  if problem.text.len() > 0 or problem.tables.len() + problem.figures.len() > 0 {
    block(sticky: true, { lead; rich(problem.text) })
  }
  for t in problem.tables { align(center, block(breakable: false, data-table(t))) }
  if problem.figures.len() > 0 {
    align(center, problem.figures.map(f => drawing(f, scale: scale)).join(h(8mm)))
  }
}

#let lead-of-part(problem, index, lead) = {
  if index == 0 and problem.text.len() + problem.tables.len() + problem.figures.len() == 0 { lead }
}

#let options(part) = if part.options.len() > 0 {
  let items = part.options.map(((letter, option)) => [#strong(letter)#h(0.6em)#rich(option)])
  block(above: 0.7em, if part.options_fit { items.map(box).join(h(2em, weak: true)) } else { items.join(linebreak()) })
}

#let steps(list) = for (index, step) in list.enumerate() {
  let sticky = index + 1 == list.len() or "table" in step or "figure" in step
  block(above: 0.75em, below: 0.75em, breakable: false, sticky: sticky, {
    rich(step.text)
    if "maths" in step {
      if step.text.len() > 0 { linebreak() }
      // Inline, so that a long line can break; its fractions need room above and below.
      set text(top-edge: "bounds", bottom-edge: "bounds")
      h(1.5em)
      math.equation(math.display(node(step.maths)))
    }
  })
  if "table" in step { block(breakable: false, inset: (left: 1.5em), data-table(step.table)) }
  if "figure" in step { block(inset: (left: 1.5em), drawing(step.figure)) }
}

// `body` is a function of the number, which hangs in the margin.
#let numbered(label, body, ..style) = {
  let indent = if label.len() > 3 { 2.7em } else { 2.2em }
  let lead = { h(-indent); box(width: indent, strong(label)) }
  block(width: 100%, inset: (left: indent), ..style, body(lead))
}

// A problem with its steps. `closing` ends each part.
#let worked(problem, closing) = numbered(problem.label, above: 1.3em, lead => {
  statement(problem, lead, scale: 0.75)
  for (index, part) in problem.parts.enumerate() {
    block(sticky: true, {
      lead-of-part(problem, index, lead)
      if part.letter != "" [#part.letter) ]
      rich(part.prompt)
      options(part)
    })
    block(width: 100%, stroke: (left: 0.5pt), inset: (left: 8pt, y: 2pt), above: 0.7em, {
      steps(part.steps)
      block(above: 0.8em, closing(part))
    })
  }
})

#let title-line(left-text, right-text) = block(
  width: 100%, sticky: true, stroke: (bottom: 0.8pt), inset: (bottom: 5pt),
  grid(columns: (1fr, auto), align: bottom, gutter: 1em, text(1.35em, strong(left-text)), right-text),
)

// A student's name with their class, and whatever else tells them from a namesake.
#let owner(sheet) = (sheet.name, sheet.about).filter(each => each != "").join(" · ")

#let footer(left-text, right-text) = text(8.5pt, grid(columns: (1fr, auto), gutter: 1em, left-text, right-text))

#let document-of(size, body) = {
  set document(title: data.title, date: none)
  set page(
    paper: if data.paper == "a4" { "a4" } else { "us-letter" },
    margin: if compact { (x: 14mm, top: 13mm, bottom: 17mm) } else { (x: 19mm, top: 17mm, bottom: 21mm) },
  )
  set text(size, font: ("New Computer Modern", "Libertinus Serif"), lang: data.lang, hyphenate: false)
  set par(spacing: 0.9em)
  body
}
