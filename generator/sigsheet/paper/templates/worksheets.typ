#import "common.typ": *
#let size = if compact { 10pt } else { 11pt }
#let large-size = 16pt
#show: document-of.with(size)

#let (code-size, code-edge) = data.code_mm.map(each => each * 1mm)
#let clear-of-codes = code-edge + code-size + 2.5mm
#let side = if compact { 14mm } else { 19mm }
#set page(margin: (x: side, y: clear-of-codes)) if data.has_codes

// Says where a box or a name line has landed, in millimetres.
#let report(label, width, height) = context {
  let at = here().position()
  [#metadata((label: label, page: at.page, area: (at.x, at.y, width, height).map(each => each.mm())))<place>]
}

#let blank(width) = box(width: width, height: 1.4em, stroke: (bottom: 0.5pt))

#let name-line(width) = box(width: width, height: 6mm, stroke: (bottom: 0.5pt), place(report("name", width, 6mm)))

#let frame(part, width, height) = box(width: width, height: height, stroke: 0.7pt, place(report(part.label, width, height)))

// Large type goes with large handwriting, so its boxes grow by this factor.
#let growth(sheet) = if sheet.is_large { 1.3 } else { 1 }
#let small(sheet, body) = text(if sheet.is_large { 14pt } else { 8.5pt }, body)

#let answer-box(part, sheet) = {
  let width = if part.options.len() > 0 { 14mm } else if part.is_long { 76mm } else { 46mm }
  let height = if compact or sheet.tight > 1 { 7.5mm } else { 9.5mm }
  grid(
    columns: 2, align: horizon + left, gutter: 5pt,
    frame(part, width * growth(sheet), height * growth(sheet)),
    box(width: if sheet.is_large { 16mm } else { 10mm }, small(sheet, part.points)),
  )
}

// One frame, so that a scan gives the whole table as one answer. The student writes the unit.
#let empty-table(part) = {
  let (symbols, count) = (part.table.symbols, part.table.count)
  let bands = calc.ceil(count / 7)
  let across = calc.ceil(count / bands)
  let (first, cell, height) = (11mm, calc.min(20mm, 136mm / (across + 1)), 9mm)
  let (width, rows) = (first + cell * (across + 1), bands * symbols.len())
  let row(symbol, band) = (
    rich(symbol), ..range(across).map(at => if band * across + at >= count { [–] } else { [] }),
    place(top + left, dx: 2pt, dy: 2pt, text(6.5pt, words.unit)),
  )
  grid(
    columns: 2, align: horizon + left, gutter: 5pt,
    box(width: width, height: height * rows, stroke: 0.7pt, {
      place(report(part.label, width, height * rows))
      grid(
        columns: (first, ..(cell,) * (across + 1)), rows: height, align: center + horizon, stroke: 0.3pt,
        ..range(bands).map(band => symbols.map(symbol => row(symbol, band))).flatten(),
      )
    }),
    box(width: 10mm, text(8.5pt, part.points)),
  )
}

#let question(part, lead, sheet) = {
  let tight = sheet.tight
  let asked = {
    lead
    if part.letter != "" [#part.letter) ]
    rich(part.prompt)
    options(part)
  }
  let room = if tight > 1 { 0mm } else { part.room * 1mm / (1 + 2 * tight) }
  block(breakable: false, width: 100%, above: 0.8em, if part.table != none {
    asked
    block(width: 100%, above: 0.8em, align(right, empty-table(part)))
  } else if room > 0mm or sheet.is_large {
    asked
    block(width: 100%, above: calc.max(room, 2.5mm), align(right, answer-box(part, sheet)))
  } else {
    grid(columns: (1fr, auto), gutter: 1em, asked, align(bottom, answer-box(part, sheet)))
  })
  for paper in part.at("paper", default: ()) { align(center, drawing(paper, scale: if compact { 0.85 } else { 1 })) }
}

#let drill(problem, lead, sheet) = {
  let width(part) = if part.is_long { 42mm } else if problem.columns == 3 { 24mm } else { 31mm }
  if problem.text.len() == 0 { block(sticky: true, lead) }
  grid(
    columns: (1fr,) * problem.columns, column-gutter: 4mm, row-gutter: 2.2mm,
    ..problem.parts.map(part => grid.cell(breakable: false, grid(
      columns: (1.4em, 1fr, auto), column-gutter: 1mm, align: horizon,
      [#part.letter)], rich(part.prompt),
      frame(part, width(part) * growth(sheet), 7.5mm * growth(sheet)),
    ))),
  )
}

#let problem-block(problem, sheet) = {
  let tight = sheet.tight
  let body(lead) = {
    statement(problem, lead, scale: if compact or tight > 1 { 0.85 } else { 1 })
    if problem.columns > 0 { drill(problem, lead, sheet) } else {
      for (index, part) in problem.parts.enumerate() { question(part, lead-of-part(problem, index, lead), sheet) }
    }
  }
  let set-out(breakable) = numbered(problem.label, body, breakable: breakable)
  // Only a drill, a lab or a problem taller than a page, may split; otherwise its end would be cut off.
  // In large type one of many parts may too, or it would leave most of a page empty.
  let may-split = problem.columns > 0 or problem.is_lab or (sheet.is_large and problem.parts.len() > 2)
  block(above: if compact or tight > 0 { 1em } else { 1.5em }, if may-split { set-out(true) } else if problem.may_be_tall {
    layout(area => set-out(measure(set-out(true), width: area.width).height > area.height))
  } else { set-out(false) })
}

// A short one is never split, and stays with the problem that follows it.
#let worked-example(problem) = context {
  let set-out(is-long) = block(width: 100%, above: 1.5em, stroke: 0.5pt, radius: 3pt, inset: 8pt, breakable: is-long, sticky: not is-long, {
    set text(0.92em)
    block(sticky: true, strong(words.example))
    v(-0.3em)
    pad(left: -2.2em, worked(problem, part => [#strong(words.answer) #rich(part.shown)]))
  })
  set-out(measure(set-out(true), width: page.width - 2 * side).height > page.height / 3)
}

#let corners(codes) = context {
  let own = codes.at(counter(page).get().first() - 1, default: ())
  for (svg, (x, y)) in own.zip(((left, top), (right, top), (right, bottom), (left, bottom))) {
    place(x + y, pad(code-edge, image(bytes(svg), format: "svg", width: code-size)))
  }
}

#for sheet in data.sheets {
  let tight = sheet.tight
  let between-codes = pad.with(x: if data.has_codes { clear-of-codes + 1mm - side } else { 0mm })
  set text(size - 1pt) if tight > 1
  set text(large-size) if sheet.is_large
  set page(
    footer: between-codes(footer(data.title, [#owner(sheet) #h(1em) #words.sheet #strong(sheet.code)])),
    // Pages come apart in a scanner, so each needs a name if the sheet has none.
    foreground: {
      corners(sheet.at("codes", default: ()))
      if data.has_codes and sheet.name == "" {
        context if counter(page).get().first() > 1 {
          place(top + center, dy: 10mm, text(9pt)[#words.name #name-line(80mm)])
        }
      }
    },
  )
  counter(page).update(1)
  context [#metadata((handout: sheet.handout, page: here().page()))<place>]
  title-line(data.title, [#sheet.group #h(1em) #words.sheet #box(stroke: 0.8pt, inset: 4pt, baseline: 4pt, text(1.2em, tracking: 1pt, strong(sheet.code)))])
  let name = [#words.name #if sheet.name == "" { name-line(62mm * growth(sheet)) } else { strong(sheet.name) } #if sheet.about != "" [· #sheet.about]]
  if sheet.is_large { block(name) }
  grid(
    columns: (1fr, auto, auto), gutter: 1.5em, align: bottom,
    if not sheet.is_large { name },
    [#words.date #if data.date == "" { blank(22mm) } else { data.date }],
    [#words.points #blank(11mm) / #sheet.points],
  )
  if data.instructions.len() > 0 { block(rich(data.instructions)) }
  block(width: 100%, stroke: (left: 0.8pt), inset: (left: 7pt, y: 2pt), small(sheet)[
    #strong(words.conventions) #sheet.conventions.map(rich).join([ ])
  ])
  for problem in sheet.problems {
    if "example" in problem { worked-example(problem.example) }
    problem-block(problem, sheet)
  }
  pagebreak(weak: true, to: if data.sides == 2 { "odd" })
}
