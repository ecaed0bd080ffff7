#import "common.typ": *
#show: document-of.with(9.5pt)
#set page(footer: footer(data.title, words.key))

#title-line(data.title, words.key)
#block(text(8.5pt, words.key-note))

#for sheet in data.sheets {
  block(breakable: false, width: 100%, above: 1.1em, {
    block(width: 100%, stroke: (bottom: 0.4pt), inset: (bottom: 3pt), below: 0.5em)[
      #strong(sheet.code) #h(1em) #sheet.group #h(if sheet.group == "" { 0em } else { 1em }) #owner(sheet)
    ]
    grid(
      columns: (auto, 1fr) * data.columns, column-gutter: 0.6em, row-gutter: 0.6em,
      align: (right, left),
      ..sheet.answers.map(((label, answer)) => (strong(label), rich(answer))).join(),
    )
  })
}
