# The words by which teachers look for exercises. Case, accents and endings do not matter.
grammar:
  endings: s, es, e, ed, ing, ying, ings, y, ies, ion, ions, al
  fillers: a, an, the, of, and, or, to, in, on, with, for, from, by, exercise, exercises, problem, problems,
    question, questions, practice, worksheet, quiz
# The phrases under one key mean the same, in every language.
synonyms:
  figures: significant figures, significant digits, sig figs, sigfigs, sig digs, sigdigs, sf, s.f.
  places: decimal places, dp, d.p.
  per-cent: per cent, percent, percentage, %
  notation: scientific notation, sci notation, sci not, standard form, exponential notation, powers of ten,
    powers of 10
  converting: convert, conversion
  factors: dimensional analysis, factor label, conversion factors, unit factors, railroad tracks, picket fence
  uncertainty: uncertainty, plus or minus, ±
  cylinder: graduated cylinder, measuring cylinder, grad cylinder
  burette: burette, buret
  caliper: caliper, calliper, vernier
  micrometer: micrometer, micrometre, screw gauge
  ruler: ruler, meter stick, metre rule, meterstick
  mean: mean, average
  deviation: standard deviation, std dev, stdev, sd
  slope: slope, gradient
  fit: best fit, line of best fit, best fit line, regression, least squares, trend line, trendline
  graph: graph, plot, chart
  outlier: outlier, anomaly, anomalous
  adding: sum, add, addition
  subtracting: difference, subtract
  multiplying: product, multiply, multiplication
  dividing: quotient, divide, division
  speed: speed, velocity
  logarithm: logarithm, log
  lab: lab, laboratory, practical, experiment
  linear: linearise, linearize, linearisation, linearization
  customary: customary, imperial, english units
topics:
  counting: significant figures, how many, zeros, zeroes
  rounding: significant figures, round off, round up
  sums: significant figures, add, subtract, decimal places, operations, calculations, arithmetic, math
  products: significant figures, multiply, divide, operations, calculations, arithmetic, math
  powers: significant figures, exponents, calculations
  logarithms: significant figures
  mixed: significant figures, multi-step, multistep, order of operations, word problems
  estimates: estimation, approximation, sanity check
  errors: error, precision
  propagation: error propagation, combining uncertainties, error analysis, error
  reporting: uncertainty, writing a result
  instruments: measuring, measurement, scale, lab equipment, apparatus, precision
  series: trials, repeats, data, uncertainty, statistics
  accuracy: precision, error analysis
  statistics: uncertainty, data analysis
  agreement: compare, consistent, accepted value, uncertainty
  graphs: data analysis, graphing
  lab: lab report
  own-lab: lab, lab report, hands-on
  si-units: metric system, international system
  conversions: unit conversion, metric system, metric conversion, SI, dimensional analysis
  customary-units: unit conversion, metric, dimensional analysis, inches, feet, miles, pounds
  si-writing: metric system, SI, symbols, abbreviations
exercises:
  count-final-zeros: trailing zeros
  count-inner-zeros: captive zeros, trapped zeros, sandwiched zeros
  count-leading-zeros: placeholder zeros
  count-ambiguous-zeros: trailing zeros, placeholder zeros
  count-scientific: scientific notation
  round-to-places: decimal places
  round-ties: round half to even, banker's rounding
  sum-molar-mass: molecular weight, formula mass, mole, chemistry
  sum-with-powers-of-ten: scientific notation
  product-exact-count: exact numbers
  product-large-result: scientific notation
  ph-of-a-solution: acid, chemistry
  concentration-from-ph: acid, molarity, chemistry
  exponential-decay: half-life, radioactive
  density-by-displacement: water displacement, graduated cylinder
  heat-for-water: specific heat, calorimetry
  gas-pressure: ideal gas law, chemistry
  order-of-magnitude: Fermi
  relative-uncertainty: per cent uncertainty, fractional uncertainty
  read-cylinder: graduated cylinder, meniscus, volume, glassware
  read-burette: meniscus, volume, glassware, titration
  read-ruler: length
  read-digital-balance: mass, weighing
  read-thermometer: temperature
  read-between-marks: estimated digit, uncertain digit
  read-analogue-meter: analog, voltmeter, ammeter
  read-digital-meter: multimeter, voltmeter
  standard-deviation: standard error
  accurate-or-precise: accuracy vs versus precision, target
  per-cent-error: per cent difference, experimental error, accepted value
  zero-error: systematic error, calibration
  students-t: confidence interval
  slope-and-intercept: best fit
  slope-through-origin: best fit, proportional
  extreme-lines: error bars, worst fit, max min slope
  least-squares-slope: best fit
  own-spring: Hooke's law
  prefix-powers: metric prefixes, kilo, centi, milli, micro, nano
  prefix-symbols: metric prefixes, kilo, centi, milli, micro, nano
  unit-of-a-formula: dimensional analysis
  derived-in-base-units: dimensional analysis
  convert-prefixes: metric prefixes, kilo, centi, milli, King Henry, ladder method
  convert-temperature: kelvin, Celsius
  parts-per-million: ppm, concentration
  to-scientific-notation: scientific notation
  customary-to-metric: dimensional analysis
  chain-of-factors: dimensional analysis
  fahrenheit-and-celsius: temperature
