name: English
decimal_mark: "."
times: ×
csv_separator: ","
rules: textbook
