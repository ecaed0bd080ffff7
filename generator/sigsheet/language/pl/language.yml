name: Polski
decimal_mark: ","
times: ·
csv_separator: ";"
rules: ptf
