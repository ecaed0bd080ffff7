#import "common.typ": *
#show: document-of.with(9.5pt)
#let margin = 14mm
#set page(margin: margin)

#let written(answer) = {
  if "writing" in answer { box(image(bytes(answer.writing), format: "svg", height: 11mm), baseline: 40%); h(0.5em) }
  answer.typed
}

// The total stands in a frame at the edge, so that it can be copied from a pile of slips.
#let slip-head(slip) = block(width: 100%, sticky: true, grid(
  columns: (1fr, auto), column-gutter: 1.2em, align: (left + horizon, right + horizon),
  {
    let about = (slip.class, data.title, slip.code).filter(text => text != "")
    [#text(1.25em, strong(slip.name)) #h(1em) #about.join(" · ")]
    linebreak()
    slip.total
    if slip.marks.len() == 0 and slip.rest != "" [ #slip.rest]
  },
  if slip.points != "" { box(stroke: 0.8pt, radius: 2pt, inset: (x: 8pt, y: 7pt), text(1.5em, strong(slip.points))) },
))

#let slip-body(slip) = if slip.marks.len() == 0 { slip-head(slip) } else {
  slip-head(slip)
  table(
    columns: (auto, 1fr, 1fr, auto, auto), stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.25pt }),
    inset: (x: 5pt, y: 3.5pt),
    table.header(..words.columns.map(strong)),
    ..slip.marks.map(m => (
      m.label,
      { m.typed; if m.comment != "" { linebreak(); emph(m.comment) } },
      rich(m.shown), m.status, m.points,
    )).join(),
  )
  if slip.rest != "" { block(slip.rest) }
  for problem in slip.problems {
    worked(problem, part => [
      #if part.shown != ("–",) [#strong(words.right-answer) #rich(part.shown) \ ]
      #strong(words.your-answer) #written(part) #h(1em) #emph(part.message)
    ])
  }
}

// A slip that fits a page is kept whole. A longer one has its pages to itself, and names its student
// at the head of each. Each class begins a page.
#for (index, slip) in data.sheets.enumerate() {
  if index > 0 and slip.class != data.sheets.at(index - 1).class { pagebreak(weak: true) }
  let cut-line = block(above: 4mm, below: 4mm, line(length: 100%, stroke: (thickness: 0.4pt, dash: "dashed")))
  let body = slip-body(slip)
  let on-own-pages = {
    pagebreak(weak: true)
    grid(columns: 1fr, grid.header(align(right, pad(bottom: 2mm, text(8pt, slip.name)))), body)
    pagebreak(weak: true)
  }
  if slip.is_long { on-own-pages } else {
    context if measure(body, width: page.width - 2 * margin).height < page.height - 2 * margin - 10mm {
      block(breakable: false, width: 100%, below: 4mm, { body; cut-line })
    } else { on-own-pages }
  }
}
