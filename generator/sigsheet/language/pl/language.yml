name: Polski
decimal_mark: ","
times: ·
csv_separator: ";"
code_page: cp1250
rules: ptf
