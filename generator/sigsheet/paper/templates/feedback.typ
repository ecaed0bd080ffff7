#import "common.typ": *
#show: document-of.with(9.5pt)

#for slip in data.sheets {
  set page(footer: footer(data.title, slip.name))
  title-line(slip.name, [#data.title #h(1em) #strong(slip.code)])
  block(text(1.1em, slip.total))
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
  for problem in slip.problems {
    worked(problem, part => [
      #strong(words.right-answer) #rich(part.shown) \
      #strong(words.your-answer) #part.typed #h(1em) #emph(part.message)
    ])
  }
  pagebreak(weak: true, to: if data.sides == 2 { "odd" })
}
