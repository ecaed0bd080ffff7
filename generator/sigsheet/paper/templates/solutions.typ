#import "common.typ": *
#show: document-of.with(9.5pt)

#for sheet in data.sheets {
  set page(footer: footer([#data.title: #words.solutions], [#owner(sheet) #h(1em) #words.sheet #strong(sheet.code)]))
  title-line([#data.title: #words.solutions], [#sheet.group #owner(sheet) #h(1em) #strong(sheet.code)])
  block(text(8.5pt, words.underlined))
  for problem in sheet.problems {
    worked(problem, part => [#strong(words.answer) #rich(part.shown)])
  }
  pagebreak(weak: true)
}
