# The units that sigsheet knows. The browser gets this table too.
#
# group: base, derived, accepted (beside the SI), older or customary; a section of the reference page.
# base: the unit in base units. factor: its size in those; pi and calorie stand for themselves.
# offset: where its zero lies, in kelvins.
# equals: the link by which it is converted in a solution, if not straight to the SI.
# rounded: its factor is a measured or a rounded number, and not a definition.
# defined: the usual definition from other units.
# prefixes: all, or those in use. nature: units of one dimension but different natures do not
# stand for each other. Their names are in each language's units.yml.
base: [kg, m, s, A, K, mol, cd]

prefixes: {Q: 30, R: 27, Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1,
  d: -1, c: -2, m: -3, µ: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24, r: -27, q: -30}

units:
  m: {group: base, base: m, prefixes: all}
  g: {group: base, base: kg, factor: 1/1000, prefixes: all}
  s: {group: base, base: s, prefixes: all}
  A: {group: base, base: A, prefixes: all}
  K: {group: base, base: K, prefixes: all}
  mol: {group: base, base: mol, prefixes: all}
  cd: {group: base, base: cd, prefixes: all}

  rad: {group: derived, base: "", prefixes: all, nature: angle}
  sr: {group: derived, base: "", prefixes: all, nature: solid-angle}
  Hz: {group: derived, defined: 1/s, base: s^-1, prefixes: all, nature: frequency}
  N: {group: derived, defined: kg m/s^2, base: kg m s^-2, prefixes: all}
  Pa: {group: derived, defined: N/m^2, base: kg m^-1 s^-2, prefixes: all}
  J: {group: derived, defined: N m, base: kg m^2 s^-2, prefixes: all}
  W: {group: derived, defined: J/s, base: kg m^2 s^-3, prefixes: all}
  C: {group: derived, defined: A s, base: s A, prefixes: all}
  V: {group: derived, defined: W/A, base: kg m^2 s^-3 A^-1, prefixes: all}
  F: {group: derived, defined: C/V, base: kg^-1 m^-2 s^4 A^2, prefixes: all}
  Ω: {group: derived, defined: V/A, base: kg m^2 s^-3 A^-2, prefixes: all}
  S: {group: derived, defined: A/V, base: kg^-1 m^-2 s^3 A^2, prefixes: all}
  Wb: {group: derived, defined: V s, base: kg m^2 s^-2 A^-1, prefixes: all}
  T: {group: derived, defined: Wb/m^2, base: kg s^-2 A^-1, prefixes: all}
  H: {group: derived, defined: Wb/A, base: kg m^2 s^-2 A^-2, prefixes: all}
  °C: {group: derived, base: K, offset: "273.15"}
  lm: {group: derived, base: cd, prefixes: all, nature: solid-angle}
  lx: {group: derived, base: m^-2 cd, prefixes: all, nature: solid-angle}
  Bq: {group: derived, defined: 1/s, base: s^-1, prefixes: all, nature: activity}
  Gy: {group: derived, defined: J/kg, base: m^2 s^-2, prefixes: all, nature: absorbed-dose}
  Sv: {group: derived, defined: J/kg, base: m^2 s^-2, prefixes: all, nature: equivalent-dose}
  kat: {group: derived, defined: mol/s, base: s^-1 mol, prefixes: all}

  min: {group: accepted, base: s, factor: 60}
  h: {group: accepted, base: s, factor: 3600}
  d: {group: accepted, base: s, factor: 86400}
  au: {group: accepted, base: m, factor: 149597870700}
  °: {group: accepted, base: "", factor: pi 1/180, nature: angle}
  ′: {group: accepted, base: "", factor: pi 1/10800, nature: angle}
  ″: {group: accepted, base: "", factor: pi 1/648000, nature: angle}
  ha: {group: accepted, base: m^2, factor: 10000}
  L: {group: accepted, base: m^3, factor: 1/1000, prefixes: M k h da d c m µ n p f}
  t: {group: accepted, base: kg, factor: 1000, prefixes: G M k}
  u: {group: accepted, base: kg, factor: 1.66053906892e-27, rounded: yes}  # CODATA 2022
  eV: {group: accepted, base: kg m^2 s^-2, factor: 1.602176634e-19, prefixes: all}
  "%": {group: accepted, base: "", factor: 1/100, nature: ratio}

  Å: {group: older, base: m, factor: 1e-10}
  atm: {group: older, base: kg m^-1 s^-2, factor: 101325}
  mmHg: {group: older, base: kg m^-1 s^-2, factor: "133.322", rounded: yes}
  Torr: {group: older, base: kg m^-1 s^-2, factor: 101325/760, prefixes: m, equals: 1/760 atm}
  Ci: {group: older, base: s^-1, factor: 3.7e10, prefixes: k m µ n p, nature: activity}
  bar: {group: older, base: kg m^-1 s^-2, factor: 100000, prefixes: M k m µ}
  cal: {group: older, base: kg m^2 s^-2, factor: calorie, prefixes: G M k}

  °F: {group: customary, base: K, factor: 5/9, offset: 45967/180}
  Cal: {group: customary, base: kg m^2 s^-2, factor: calorie 1000}
  in: {group: customary, base: m, factor: "0.0254", equals: 2.54 cm}
  ft: {group: customary, base: m, factor: 12 0.0254, equals: 12 in}
  yd: {group: customary, base: m, factor: 36 0.0254, equals: 3 ft}
  mi: {group: customary, base: m, factor: 63360 0.0254, equals: 5280 ft}
  lb: {group: customary, base: kg, factor: "0.45359237", equals: 453.59237 g}
  oz: {group: customary, base: kg, factor: 0.45359237 1/16, equals: 1/16 lb}
  gal: {group: customary, base: m^3, factor: "0.003785411784", equals: 3.785411784 L}
  qt: {group: customary, base: m^3, factor: 0.003785411784 1/4, equals: 1/4 gal}
  pt: {group: customary, base: m^3, factor: 0.003785411784 1/8, equals: 1/2 qt}
  psi: {group: customary, base: kg m^-1 s^-2, factor: 0.45359237 9.80665 100000000/64516}
  lbf: {group: customary, base: kg m s^-2, factor: 0.45359237 9.80665}
  inHg: {group: customary, base: kg m^-1 s^-2, factor: 25.4 133.322, equals: 25.4 mmHg}
  wk: {group: customary, base: s, factor: 7 86400, equals: 7 d}
  hp: {group: customary, base: kg m^2 s^-3, factor: 550 0.3048 0.45359237 9.80665}
  BTU: {group: customary, base: kg m^2 s^-2, factor: "1055.05585262"}
  yr: {group: customary, base: s, factor: 365.25 86400, prefixes: k M G, equals: 365.25 d}
  ly: {group: customary, base: m, factor: 365.25 86400 299792458}
  dpt: {group: customary, base: m^-1}
  rev: {group: customary, base: ""}  # one turn: a count, or 2π beside an angle
  ‰: {group: customary, base: "", factor: 1e-3, nature: ratio}
  ppm: {group: customary, base: "", factor: 1e-6, nature: ratio}
  ppb: {group: customary, base: "", factor: 1e-9, nature: ratio}

# Spellings that are as good as the symbol, and take its prefixes.
synonyms: {l: L, ohm: Ω, Ohm: Ω, Da: u, "'": ′, "’": ′, '"': ″, "''": ″, "”": ″, degC: °C, oC: °C,
  degF: °F, oF: °F, torr: Torr, Btu: BTU, obr: rev}
prefix_synonyms: {u: µ}

# Read, with advice to use the symbol.
abbreviations: {sec: s, secs: s, sek: s, msec: ms, mins: min, hr: h, hrs: h, godz: h, cc: cm^3,
  ccm: cm^3, deg: °, st: °, °K: K, C°: °C, F°: °F, stC: °C, kph: km/h, kmph: km/h, mps: m/s, mph: mi/h, lbs: lb, amp: A,
  amps: A, milliamp: mA, milliamps: mA, microamps: µA, AU: au, amu: u, gm: g, gms: g, gr: g, mcg: µg, dkg: dag, lt: L, ltr: L, mcL: µL, mcl: µL,
  y: yr, yrs: yr, arcmin: ′, arcsec: ″, D: dpt, HP: hp, revs: rev, rpm: rev/min, RPM: rev/min, rps: rev/s, cps: /s, cpm: /min, dpm: /min, bpm: /min,
  M: mol/L, mM: mmol/L, µM: µmol/L, uM: µmol/L, nM: nmol/L}

# Abbreviations that are printed as they are where an author uses them.
kept: [M, mM, µM, nM, torr, amu, Da, mph, cc, Btu, obr, rpm, RPM, rps, cps, cpm, dpm, bpm]
# Things that are counted, as in counts/s or lines/mm. Each stands for 1, and is printed as it is.
counted: [counts, count, decays, disintegrations, pulses, cycles, lines, slits, beats, turns, zwojów, atoms, atom,
  molecules, molecule, particles, photons, photon, nuclei, imp, impulsów, zliczeń, rozpadów, linii, rys]

# Products so often run together that doing so earns no advice.
joined: {Wh: W h, mWh: mW h, kWh: kW h, MWh: MW h, GWh: GW h, TWh: TW h, Ah: A h, mAh: mA h}

# Products that earn the advice, but can be nothing else. Any other run of symbols is only a guess.
products: {Nm: N m, kNm: kN m, Ns: N s, Js: J s, Ws: W s, Vs: V s, As: A s, VA: V A, Pas: Pa s,
  Ωm: Ω m, kgm: kg m}

# Proper symbols that are far more often a smaller unit with a capital, as a phone types it.
capitalised: [ML, Ml]

# The elements, of which the formula of a substance is made.
elements: H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se
  Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er
  Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No
  Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og
