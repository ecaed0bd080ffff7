title: {en: Measurement and calculation in chemistry, pl: Pomiary i obliczenia w chemii}
rules: us-chemistry
paper: letter
scale: A-F
questions:
  - count-every-zero
  - round-to-figures
  - to-scientific-notation
  - sum-molar-mass
  - read-cylinder
  - read-burette
  - density-by-displacement
  - per-cent-error
  - accurate-or-precise
  - convert-prefixes
  - chain-of-factors
  - fahrenheit-and-celsius
