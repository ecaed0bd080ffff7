# Every form that a student may type. The first is the one that we print.
names:
  m: metre, metres, meter, meters
  g: gram, grams, gramme, grammes
  s: second, seconds
  A: ampere, amperes
  K: kelvin, kelvins, degree Kelvin, degrees Kelvin, degrees K, deg K
  mol: mole, moles
  cd: candela, candelas
  rad: radian, radians
  sr: steradian, steradians
  Hz: hertz
  N: newton, newtons
  Pa: pascal, pascals
  J: joule, joules
  W: watt, watts
  C: coulomb, coulombs
  V: volt, volts
  F: farad, farads
  Ω: ohm, ohms
  S: siemens
  Wb: weber, webers
  T: tesla, teslas
  H: henry, henries, henrys
  °C: degree Celsius, degrees Celsius, Celsius, degree C, degrees C, deg C, celcius,
    degrees celcius, centigrade, degrees centigrade
  lm: lumen, lumens
  lx: lux
  Bq: becquerel, becquerels
  Gy: gray, grays
  Sv: sievert, sieverts
  kat: katal, katals
  min: minute, minutes
  h: hour, hours
  d: day, days
  au: astronomical unit, astronomical units
  °: degree, degrees
  ′: arcminute, arcminutes
  ″: arcsecond, arcseconds
  ha: hectare, hectares
  L: litre, litres, liter, liters
  t: tonne, tonnes
  u: dalton, daltons, atomic mass unit, atomic mass units
  eV: electronvolt, electronvolts, electron volt, electron volts
  "%": per cent, percent
  Å: ångström, ångströms, angstrom, angstroms
  atm: atmosphere, atmospheres
  mmHg: millimetre of mercury, millimetres of mercury, millimeter of mercury, millimeters of mercury
  bar: bar, bars
  cal: calorie, calories
  °F: degree Fahrenheit, degrees Fahrenheit, Fahrenheit, degree F, degrees F, deg F
  Cal: food calorie, food calories
  in: inch, inches
  ft: foot, feet
  yd: yard, yards
  mi: mile, miles
  lb: pound, pounds
  oz: ounce, ounces
  gal: US gallon, gallon, gallons, US gallons
  qt: US quart, quart, quarts
  pt: US pint, pint, pints
  psi: pound-force per square inch
  Torr: torr, torrs
  Ci: curie, curies
  lbf: pound-force, pounds-force
  inHg: inch of mercury, inches of mercury
  wk: week, weeks
  hp: horsepower
  BTU: British thermal unit, British thermal units
  yr: year, years
  ly: light-year, light-years, light year, light years
  dpt: dioptre, dioptres, diopter, diopters
  rev: revolution, revolutions, rotation, rotations
  mol/L: molar
  ‰: per mille, per mil
  ppm: part per million, parts per million
  ppb: part per billion, parts per billion
  kΩ: kilohm, kilohms
  MΩ: megohm, megohms
prefixes: {Q: quetta, R: ronna, Y: yotta, Z: zetta, E: exa, P: peta, T: tera, G: giga, M: mega,
  k: kilo, h: hecto, da: "deca, deka", d: deci, c: centi, m: milli, µ: micro, n: nano, p: pico,
  f: femto, a: atto, z: zepto, y: yocto, r: ronto, q: quecto}
per: per
power-before: {2: "square, sq", 3: "cubic, cu"}
power-after: {2: squared, 3: cubed}
# What each base or derived unit measures.
quantities:
  m: length
  g: mass
  s: time
  A: electric current
  K: thermodynamic temperature
  mol: amount of substance
  cd: luminous intensity
  rad: plane angle
  sr: solid angle
  Hz: frequency
  N: force
  Pa: pressure
  J: energy
  W: power
  C: electric charge
  V: voltage
  F: capacitance
  Ω: electric resistance
  S: electric conductance
  Wb: magnetic flux
  T: magnetic flux density
  H: inductance
  °C: Celsius temperature
  lm: luminous flux
  lx: illuminance
  Bq: activity of a radionuclide
  Gy: absorbed dose
  Sv: dose equivalent
  kat: catalytic activity
