#import "common.typ": *
#show: document-of.with(9.5pt)
#set page(margin: 14mm)

#let written(answer) = {
  if "writing" in answer { box(image(bytes(answer.writing), format: "svg", height: 11mm), baseline: 40%); h(0.5em) }
  answer.typed
}

#let slip-body(slip) = if slip.marks.len() == 0 {
  grid(columns: (1fr, auto), gutter: 1em, [#strong(slip.name) #h(1em) #slip.total #words.all-right], [#data.title #h(1em) #slip.code])
} else {
  title-line(slip.name, [#data.title #h(1em) #strong(slip.code)])
  block(sticky: true, text(1.1em, slip.total))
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

// A slip that fits a page is kept whole. A longer one names its student at the head of each page.
#for slip in data.sheets {
  let cut-line = block(above: 4mm, below: 4mm, line(length: 100%, stroke: (thickness: 0.4pt, dash: "dashed")))
  let body = slip-body(slip)
  let over-pages = grid(columns: 1fr, grid.header(align(right, pad(bottom: 2mm, text(8pt, slip.name)))), { body; cut-line })
  if slip.is_long { over-pages } else {
    layout(area => if measure(body, width: area.width).height < area.height - 10mm {
      block(breakable: false, width: 100%, { body; cut-line })
    } else { over-pages })
  }
  v(4mm, weak: true)
}
