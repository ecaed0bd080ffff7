name: English
decimal_mark: "."
times: ×
csv_separator: ","
code_page: cp1252
rules: textbook
