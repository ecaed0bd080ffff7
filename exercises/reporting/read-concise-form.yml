id: read-concise-form
topic: reporting
level: advanced
title:
  en: The concise form
  pl: Zapis z nawiasem
cases:
  - given: {x: {from: 10.001, to: 199.999, unit: g, uncertainty: [0.012, 0.035, 0.047, 0.008]}}
  - given: {x: {from: 1.0001, to: 9.9999, unit: V, uncertainty: [0.0021, 0.0064, 0.0005]}}
  - given: {x: {from: 101.1, to: 899.9, unit: Ω, uncertainty: [1.4, 2.3, 0.7]}}
find: {read_concise: x}
