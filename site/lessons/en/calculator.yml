# The calculator's examples.
- {title: Count figures, formula: "0.05020", given: {}, unit: ""}
- {title: Round a result, formula: (12.52 + 3.1) * 4.184, given: {}, unit: ""}
- title: Propagate uncertainty
  formula: g = 4 * pi^2 * l / T^2
  given: {l: (0.850 ± 0.002) m, T: (1.85 ± 0.01) s}
  unit: ""
