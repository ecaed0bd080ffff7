#import "common.typ": *
#show: document-of.with(if compact { 10pt } else { 11pt })

#let blank(width) = box(width: width, height: 1.4em, stroke: (bottom: 0.5pt))

#let answer-box(part) = {
  let width = if part.options.len() > 0 { 14mm } else if part.is_long { 76mm } else { 46mm }
  grid(
    columns: 2, align: horizon + left, gutter: 5pt,
    box(width: width, height: if compact { 7.5mm } else { 9.5mm }, stroke: 0.7pt),
    box(width: 10mm, text(8.5pt, part.points)),
  )
}

#let question(part) = {
  let asked = {
    if part.letter != "" [#part.letter) ]
    rich(part.prompt)
    options(part)
  }
  let room = if compact { 0mm } else { part.room * 1mm }
  block(breakable: false, width: 100%, above: 0.8em, if room > 0mm {
    asked
    block(width: 100%, above: room, align(right, answer-box(part)))
  } else {
    grid(columns: (1fr, auto), gutter: 1em, asked, align(bottom, answer-box(part)))
  })
}

#let problem-block(problem) = {
  let body = {
    statement(problem, scale: if compact { 0.85 } else { 1 })
    for part in problem.parts { question(part) }
  }
  let set-out(breakable) = numbered(problem.label, body, breakable: breakable)
  // Only a problem taller than a page may split; otherwise its end would be cut off.
  block(above: if compact { 1em } else { 1.5em }, if problem.may_be_tall {
    layout(area => set-out(measure(set-out(true), width: area.width).height > area.height))
  } else { set-out(false) })
}

#for sheet in data.sheets {
  set page(footer: footer(data.title, [#sheet.name #h(1em) #words.sheet #strong(sheet.code)]))
  title-line(data.title, [#sheet.group #h(1em) #words.sheet #box(stroke: 0.8pt, inset: 4pt, baseline: 4pt, text(1.2em, tracking: 1pt, strong(sheet.code)))])
  grid(
    columns: (1fr, auto, auto), gutter: 1.5em, align: bottom,
    [#words.name #if sheet.name == "" { blank(1fr) } else { strong(sheet.name) }],
    [#words.date #if data.date == "" { blank(26mm) } else { data.date }],
    [#words.points #blank(11mm) / #sheet.points],
  )
  if data.instructions.len() > 0 { block(rich(data.instructions)) }
  block(width: 100%, stroke: (left: 0.8pt), inset: (left: 7pt, y: 2pt), text(8.5pt)[
    #strong(words.conventions) #data.conventions.map(rich).join([ ])
  ])
  for problem in sheet.problems { problem-block(problem) }
  pagebreak(weak: true, to: if data.sides == 2 { "odd" })
}
