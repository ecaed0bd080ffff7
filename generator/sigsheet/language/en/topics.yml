counting: Counting significant figures
rounding: Rounding
sums: Sums and differences
products: Products and quotients
powers: Powers and roots
logarithms: Logarithms
mixed: Mixed calculations
errors: Absolute and relative uncertainty
propagation: Propagating uncertainty
reporting: Reporting a result
instruments: Reading instruments
series: Repeated measurements
agreement: Do results agree?
graphs: Tables and graphs
lab: Lab exercises
si-units: SI units
conversions: Converting units
si-writing: Writing units properly
primary: Primary
basic: Basic
advanced: Advanced
estimates: Estimates
accuracy: Accuracy and errors
statistics: Statistics of measurements
customary-units: US customary units
own-lab: Your own measurements
