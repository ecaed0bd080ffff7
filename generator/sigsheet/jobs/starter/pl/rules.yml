# yaml-language-server: $schema=schemas/rules.json
#
# Zasady obowiązujące w Twojej szkole: zestaw wyjściowy i to, co robisz inaczej.
base: ptf
ties: half-up                     # half-even zaokrągla samą piątkę do cyfry parzystej
ambiguous_zeros: accepted         # partial odejmuje punkty za 1200 zamiast 1,20 · 10³
propagation: finite-difference    # albo worst-case, quadrature
