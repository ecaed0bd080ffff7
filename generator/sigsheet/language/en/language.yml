name: English
decimal_mark: "."
times: ×
csv_separator: ","
code_page: cp1252
rules: textbook
functions: {}
plurals:
  one: i = 1 and v = 0
