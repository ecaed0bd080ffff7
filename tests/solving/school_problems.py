"""School problems as a teacher would type them, written by a model with no sight of the solver.

Each row has the area, what is asked, the formula, the quantities, the unit and the answer. The
answers are worked in plain floats.
"""

# ruff: noqa: E501 (one problem to a line)

from math import asin, atan, cos, degrees, exp, log, log10, pi, radians, sin, sqrt

TORR = 101325 / 760
MMHG = 133.322
PSI = 0.45359237 * 9.80665 / 0.0254**2
YEAR = 365.25 * 86400
HP = 745.69987
BTU = 1055.05585
EV = 1.602176634e-19
U = 1.66053906892e-27

# fmt: off
PROBLEMS = [
    # colligative properties
    ("colligative", "boiling-point elevation of a sucrose solution", "Kb * m", {"Kb": "0.512 °C/m", "m": "1.25 m"}, "°C", 0.512 * 1.25),
    ("colligative", "freezing-point depression by CaCl2", "i * Kf * m", {"i": "3", "Kf": "1.86 °C·kg/mol", "m": "0.420 mol/kg"}, "°C", 3 * 1.86 * 0.420),
    ("colligative", "new freezing point of benzene", "Tf - Kf * b", {"Tf": "5.5 °C", "Kf": "5.12 K kg mol^-1", "b": "0.310 mol kg^-1"}, "°C", 5.5 - 5.12 * 0.310),
    ("colligative", "boiling point of salted water", "Tb + i * Kb * (m / M) / kg_water", {"Tb": "100.00 °C", "i": "2", "Kb": "0.512 °C kg/mol", "m": "35.0 g", "M": "58.44 g/mol", "kg_water": "0.750 kg"}, "°C", 100 + 2 * 0.512 * (35.0 / 58.44) / 0.750),
    ("colligative", "molar mass from a depression in camphor", "Kf * m_solute / (ΔTf * m_solvent)", {"Kf": "37.7 °C·kg/mol", "m_solute": "0.186 g", "ΔTf": "2.35 °C", "m_solvent": "22.01 g"}, "g/mol", 37.7 * 0.186 / (2.35 * 0.02201)),
    ("colligative", "molar mass from two freezing points, cyclohexane", "Kf * w2 / ((T0 - T) * w1)", {"Kf": "20.0 K kg/mol", "w2": "0.640 g", "T0": "6.55 °C", "T": "2.55 °C", "w1": "25.0 g"}, "g/mol", 20.0 * 0.640 / (4.00 * 0.0250)),
    ("colligative", "van 't Hoff factor of MgSO4", "dT / (Kf * m)", {"dT": "0.225 °C", "Kf": "1.86 K·kg/mol", "m": "0.100 mol/kg"}, None, 0.225 / (1.86 * 0.100)),
    ("colligative", "molality of water solution freezing at -2.79 °C", "(0 - Tf) / Kf", {"Tf": "-2.79 °C", "Kf": "1.86 °C kg/mol"}, "mol/kg", 2.79 / 1.86),
    ("colligative", "osmotic pressure of saline at body temperature", "i * M * R * T", {"i": "1.9", "M": "0.154 M", "R": "0.08206 L·atm/(mol·K)", "T": "37 °C"}, "atm", 1.9 * 0.154 * 0.08206 * 310.15),
    ("colligative", "molar mass of a protein by osmometry", "m * R * T / (Π * V)", {"m": "35.0 mg", "R": "62.36 L torr/mol K", "T": "25 °C", "Π": "1.54 torr", "V": "10.0 mL"}, "g/mol", 0.0350 * 62.36 * 298.15 / (1.54 * 0.0100)),
    ("colligative", "osmotic pressure of glucose, kelvins by hand", "c * R * (t + 273)", {"c": "0.050 mol dm^-3", "R": "8.31 J K^-1 mol^-1", "t": "20 °C"}, "kPa", 50 * 8.31 * 293 / 1000),
    ("colligative", "Raoult: vapour pressure over a glycerol solution", "P0 * n_water / (n_water + n_solute)", {"P0": "23.8 mmHg", "n_water": "27.7 mol", "n_solute": "0.684 mol"}, "mmHg", 23.8 * 27.7 / (27.7 + 0.684)),
    ("colligative", "total pressure of benzene and toluene", "x * Pb + (1 - x) * Pt", {"x": "0.35", "Pb": "95.1 torr", "Pt": "28.4 torr"}, "kPa", (0.35 * 95.1 + 0.65 * 28.4) * TORR / 1000),
    ("colligative", "glycol needed to lower the freezing point by 18 °F", "depression / Kf * m_w * M", {"depression": "18 °F", "Kf": "1.86 °C kg/mol", "m_w": "4.00 kg", "M": "62.07 g/mol"}, "g", 10 / 1.86 * 4.00 * 62.07),
    ("colligative", "freezing point of road brine in Fahrenheit", "T0 - i * Kf * m", {"T0": "32 °F", "i": "2", "Kf": "1.86 °C kg/mol", "m": "2.50 mol/kg"}, "°F", 32 - 1.8 * 2 * 1.86 * 2.50),
    ("colligative", "ebullioscopic constant of water", "R * Tb^2 * M / ΔHvap", {"R": "8.314 J/(mol K)", "Tb": "100 °C", "M": "18.015 g/mol", "ΔHvap": "40.66 kJ/mol"}, "K kg/mol", 8.314 * 373.15**2 * 0.018015 / 40660),
    ("colligative", "Kb of chloroform from a measured rise", "rise / b", {"rise": "0.91 °C", "b": "0.250 mol/kg"}, "°C kg/mol", 0.91 / 0.250),
    ("colligative", "freezing point of an aqueous urea solution (Polish notation)", "-Kk * ms / (M * mr)", {"Kk": "1,86 K·kg/mol", "ms": "12 g", "M": "60 g/mol", "mr": "25 dag"}, "°C", -1.86 * 12 / (60 * 0.25)),
    ("colligative", "Henry: CO2 dissolved in a soft drink", "kH * P", {"kH": "3.4e-2 mol/(L·atm)", "P": "58 psi"}, "mol/L", 3.4e-2 * 58 * PSI / 101325),
    ("colligative", "depression by a partly ionised acid", "(1 + alpha) * Kf * b", {"alpha": "4.2 %", "Kf": "1.86 K kg/mol", "b": "0.100 mol/kg"}, "°C", 1.042 * 1.86 * 0.100),

    # calorimetry and heat
    ("calorimetry", "heat to warm water", "m * c * ΔT", {"m": "250. g", "c": "4.184 J/g°C", "ΔT": "62.5 °C"}, "kJ", 250 * 4.184 * 62.5 / 1000),
    ("calorimetry", "final temperature on mixing hot and cold water", "(m1 * t1 + m2 * t2) / (m1 + m2)", {"m1": "150 g", "t1": "85 °C", "m2": "0.35 kg", "t2": "18 °C"}, "°C", (150 * 85 + 350 * 18) / 500),
    ("calorimetry", "specific heat of a metal", "mw * cw * (Tf - Tw) / (mm * (Tm - Tf))", {"mw": "50.0 g", "cw": "1.00 cal/(g·°C)", "Tf": "28.3 °C", "Tw": "22.0 °C", "mm": "47.5 g", "Tm": "99.8 °C"}, "J/(g·°C)", 50.0 * 4.184 * 6.3 / (47.5 * 71.5)),
    ("calorimetry", "final temperature of a heated aluminium block", "Ti + P * t / (m * c)", {"Ti": "19.0 °C", "P": "48 W", "t": "5 min", "m": "1.0 kg", "c": "900 J/kg °C"}, "°C", 19 + 48 * 300 / 900),
    ("calorimetry", "temperature rise at the foot of a waterfall", "g * h / c", {"g": "9.81 N/kg", "h": "167 ft", "c": "4200 J kg^-1 K^-1"}, "°C", 9.81 * 167 * 0.3048 / 4200),
    ("calorimetry", "melt ice at 0 °C and warm the water to 35 °C", "m * L + m * c * theta", {"m": "80 g", "L": "334 kJ/kg", "c": "4.18 kJ/(kg K)", "theta": "35 °C"}, "kJ", 0.080 * 334 + 0.080 * 4.18 * 35),
    ("calorimetry", "heat of combustion per mole in a bomb calorimeter", "-Ccal * (T2 - T1) / (m / M)", {"Ccal": "10.17 kJ/°C", "T2": "28.12 °C", "T1": "24.92 °C", "m": "1.232 g", "M": "122.12 g/mol"}, "kJ/mol", -10.17 * 3.20 / (1.232 / 122.12)),
    ("calorimetry", "enthalpy of neutralisation, kJ by hand", "-m * c * dT / 1000 / n", {"m": "100 g", "c": "4.18 J g-1 K-1", "dT": "6.8 °C", "n": "0.050 mol"}, "kJ/mol", -100 * 4.18 * 6.8 / 1000 / 0.050),
    ("calorimetry", "molar heat capacity of copper", "q / (n * deltaT)", {"q": "1.22 kJ", "n": "2.00 mol", "deltaT": "25.0 C°"}, "J/(mol·K)", 1220 / (2.00 * 25.0)),
    ("calorimetry", "expansion of a steel bridge span", "alpha * L0 * (T_hot - T_cold)", {"alpha": "6.5e-6 /°F", "L0": "1200 ft", "T_hot": "105 °F", "T_cold": "-20 °F"}, "in", 6.5e-6 * 1200 * 125 * 12),
    ("calorimetry", "length at 80 °C of a brass rod measured at 0 °C", "l0 * (1 + α * t)", {"l0": "2.000 m", "α": "19e-6 1/K", "t": "80 °C"}, "mm", 2000 * (1 + 19e-6 * 80)),
    ("calorimetry", "conduction through a window", "k * A * (T_in - T_out) / d", {"k": "0.84 W/(m·°C)", "A": "3.0 m²", "T_in": "15.0 °C", "T_out": "14.0 °C", "d": "3.2 mm"}, "W", 0.84 * 3.0 * 1.0 / 0.0032),
    ("calorimetry", "Newton cooling of coffee", "Ts + (T0 - Ts) * exp(-k * t)", {"Ts": "70 °F", "T0": "190 °F", "k": "0.055 min^-1", "t": "0.25 h"}, "°F", 70 + 120 * exp(-0.055 * 15)),
    ("calorimetry", "entropy of vaporisation of ethanol", "ΔH / Tb", {"ΔH": "38.56 kJ/mol", "Tb": "78.3 °C"}, "J/(mol K)", 38560 / 351.45),
    ("calorimetry", "Gibbs energy of ammonia synthesis", "dH - T * dS", {"dH": "-92.2 kJ/mol", "T": "25 °C", "dS": "-198.7 J/(K·mol)"}, "kJ/mol", -92.2 + 298.15 * 0.1987),
    ("calorimetry", "temperature at which limestone decomposes", "ΔH / ΔS", {"ΔH": "+178 kJ mol^-1", "ΔS": "+161 J K^-1 mol^-1"}, "°C", 178000 / 161 - 273.15),
    ("calorimetry", "Carnot efficiency in per cent", "(Th - Tc) / Th * 100", {"Th": "550 °C", "Tc": "30 °C"}, "%", 520 / 823.15 * 100),
    ("calorimetry", "net radiation from a person", "e * sigma * A * (T^4 - Tr^4)", {"e": "0.70", "sigma": "5.67 × 10^-8 W/(m^2 K^4)", "A": "1.5 m^2", "T": "34 °C", "Tr": "15 °C"}, "W", 0.70 * 5.67e-8 * 1.5 * (307.15**4 - 288.15**4)),
    ("calorimetry", "Wien peak of skin", "b / T", {"b": "2.898e-3 m·K", "T": "95 °F"}, "µm", 2.898e-3 / 308.15 * 1e6),
    ("calorimetry", "water heater, 65 °F rise", "m * c * rise", {"m": "334 lb", "c": "1.00 Btu/(lb·°F)", "rise": "65 °F"}, "kWh", 334 * 65 * BTU / 3.6e6),
    ("calorimetry", "Celsius to Fahrenheit by the school formula", "9 / 5 * C + 32", {"C": "37.0 °C"}, "°F", 9 / 5 * 37 + 32),
    ("calorimetry", "entropy change on heating water", "m * c * ln(T2 / T1)", {"m": "2.0 kg", "c": "4190 J/(kg·K)", "T2": "90 °C", "T1": "10 °C"}, "J/K", 2.0 * 4190 * log(363.15 / 283.15)),

    # gases
    ("gases", "Boyle: new volume", "P1 * V1 / P2", {"P1": "745 mm Hg", "V1": "325 mL", "P2": "1.85 atm"}, "mL", 745 * MMHG * 325 / (1.85 * 101325)),
    ("gases", "Charles: balloon in the freezer", "V1 * T2 / T1", {"V1": "2.75 L", "T2": "−18 °C", "T1": "22 °C"}, "L", 2.75 * 255.15 / 295.15),
    ("gases", "Gay-Lussac: temperature at which a can bursts", "T1 * P2 / P1", {"T1": "24 °C", "P2": "620 kPa", "P1": "3.55 atm"}, "°C", 297.15 * 620 / (3.55 * 101.325) - 273.15),
    ("gases", "tyre gauge pressure after a drive", "(Pg + Patm) * T2 / T1 - Patm", {"Pg": "32.0 psi", "Patm": "14.7 lb/in^2", "T2": "115 °F", "T1": "55 °F"}, "psi", 46.7 * (115 + 459.67) / (55 + 459.67) - 14.7),
    ("gases", "combined law, kelvins by hand", "p1 * V1 * (t2 + 273.15) / (p2 * (t1 + 273.15))", {"p1": "1013 hPa", "V1": "4.5 dm3", "t2": "-35 °C", "p2": "410 hPa", "t1": "17 °C"}, "dm3", 1013 * 4.5 * 238.15 / (410 * 290.15)),
    ("gases", "moles in a flask", "P * V / (R * T)", {"P": "688 torr", "V": "500.0 mL", "R": "0.08206 L atm mol^-1 K^-1", "T": "23.5°C"}, "mol", 688 / 760 * 0.5 / (0.08206 * 296.65)),
    ("gases", "gas temperature in Celsius", "p * V / (n * R)", {"p": "150 kPa", "V": "850 cm³", "n": "0.0450 mol", "R": "8.31 J/(mol·K)"}, "°C", 150e3 * 850e-6 / (0.0450 * 8.31) - 273.15),
    ("gases", "gas temperature, subtracting 273.15 by hand", "P * V / (n * R) - 273.15", {"P": "2.40 atm", "V": "12.0 L", "n": "1.10 mol", "R": "0.0821 L·atm/mol·K"}, "°C", 2.40 * 12.0 / (1.10 * 0.0821) - 273.15),
    ("gases", "density of CO2", "P * M / (R * T)", {"P": "0.980 bar", "M": "44.01 g/mol", "R": "8.314 J/mol/K", "T": "30 degC"}, "g/L", 98000 * 0.04401 / (8.314 * 303.15)),
    ("gases", "molar mass by the Dumas method", "m * R * T / (P * V)", {"m": "0.582 g", "R": "83.14 hPa·dm³/(mol·K)", "T": "99 °C", "P": "1002 hPa", "V": "247 cm³"}, "g/mol", 0.582 * 83.14 * 372.15 / (1002 * 0.247)),
    ("gases", "rms speed of nitrogen", "sqrt(3 * R * T / M)", {"R": "8.314 J/(mol K)", "T": "27 °C", "M": "28.02 g/mol"}, "m/s", sqrt(3 * 8.314 * 300.15 / 0.02802)),
    ("gases", "temperature for helium to have a given rms speed", "m * v^2 / (3 * k)", {"m": "4.003 amu", "v": "1.50 km/s", "k": "1.381e-23 J/K"}, "°C", 4.003 * U * 1500**2 / (3 * 1.381e-23) - 273.15),
    ("gases", "van der Waals pressure of chlorine", "n * R * T / (V - n * b) - a * n^2 / V^2", {"n": "1.000 mol", "R": "0.08206 L atm/(mol K)", "T": "0.0 °C", "V": "3.000 L", "b": "0.0562 L/mol", "a": "6.49 L^2 atm/mol^2"}, "atm", 0.08206 * 273.15 / (3 - 0.0562) - 6.49 / 9),
    ("gases", "Graham: molar mass from effusion times", "M1 * (t2 / t1)^2", {"M1": "32.00 g/mol", "t2": "1.75 min", "t1": "74 sec"}, "g/mol", 32.00 * (105 / 74)**2),
    ("gases", "hydrogen collected over water", "(Pbar - Pw) * V / (R * T)", {"Pbar": "29.85 inHg", "Pw": "19.8 mmHg", "V": "42.6 mL", "R": "8.314 kPa L/(mol K)", "T": "22.0 °C"}, "mmol", (29.85 * 25.4 - 19.8) * MMHG * 42.6e-6 / (8.314 * 295.15) * 1000),
    ("gases", "partial pressure of oxygen", "pct / 100 * P", {"pct": "20.9 %", "P": "630 torr"}, "torr", 20.9 / 100 * 630),
    ("gases", "mean kinetic energy of a molecule", "3/2 * k * T", {"k": "1.38 x 10^-23 J/K", "T": "20 °C"}, "eV", 1.5 * 1.38e-23 * 293.15 / EV),
    ("gases", "work in isobaric heating by 40 °C", "n * R * Δt", {"n": "2.5 mol", "R": "8.31 J/(mol·K)", "Δt": "40 °C"}, "J", 2.5 * 8.31 * 40),
    ("gases", "adiabatic compression in a diesel engine", "T1 * (V1 / V2)^(gamma - 1)", {"T1": "27 °C", "V1": "0.75 L", "V2": "50 cc", "gamma": "1.40"}, "°C", 300.15 * 15**0.4 - 273.15),
    ("gases", "volume after warming by 45 °C at constant pressure", "V1 * (T1 + dT) / T1", {"V1": "600 cm^3", "T1": "15 °C", "dT": "45 °C"}, "cm^3", 600 * 333.15 / 288.15),

    # rates and equilibrium
    ("rates", "third-order rate law", "k * NO^2 * O2", {"k": "7.1e3 M^-2 s^-1", "NO": "0.0150 M", "O2": "0.0250 M"}, "M/s", 7.1e3 * 0.0150**2 * 0.0250),
    ("rates", "three-halves order, acetaldehyde", "k * A^1.5", {"k": "0.0205 M^-0.5 s^-1", "A": "0.120 M"}, "M/s", 0.0205 * 0.120**1.5),
    ("rates", "rate constant with half order in chlorine", "rate / (CHCl3 * sqrt(Cl2))", {"rate": "3.5e-3 mol dm^-3 s^-1", "CHCl3": "0.010 mol dm^-3", "Cl2": "0.010 mol dm^-3"}, "dm^1.5 mol^-0.5 s^-1", 3.5e-3 / (0.010 * sqrt(0.010))),
    ("rates", "order from initial rates", "log(r2 / r1) / log(c2 / c1)", {"r2": "1.08e-3 M/s", "r1": "1.2e-4 M/s", "c2": "0.30 M", "c1": "100 mM"}, None, log10(9) / log10(3)),
    ("rates", "Arrhenius rate constant", "A * exp(-Ea / (R * T))", {"A": "4.0e13 s^-1", "Ea": "103 kJ/mol", "R": "8.314 J/mol·K", "T": "45 °C"}, "s^-1", 4.0e13 * exp(-103000 / (8.314 * 318.15))),
    ("rates", "activation energy from two temperatures", "R * ln(k2 / k1) / (1/T1 - 1/T2)", {"R": "8.314 J/(mol K)", "k2": "3.16e-3 1/s", "k1": "2.52e-5 1/s", "T1": "189.7 °C", "T2": "251.2 °C"}, "kJ/mol", 8.314 * log(3.16e-3 / 2.52e-5) / (1 / 462.85 - 1 / 524.35) / 1000),
    ("rates", "van 't Hoff rule: speed-up on warming", "gamma^((t2 - t1) / 10)", {"gamma": "3", "t2": "60 °C", "t1": "20 °C"}, None, 3**4),
    ("rates", "first-order half-life", "0.693 / k", {"k": "6.2e-4 s⁻¹"}, "min", 0.693 / 6.2e-4 / 60),
    ("rates", "second-order concentration after a time", "1 / (1 / A0 + k * t)", {"A0": "0.200 mol/L", "k": "5.76e-2 L/(mol·min)", "t": "1.5 hr"}, "mol/L", 1 / (5 + 5.76e-2 * 90)),
    ("rates", "time for 75 % completion", "-ln(1 - x) / k", {"x": "75%", "k": "0.0231 /min"}, "min", -log(0.25) / 0.0231),
    ("rates", "Kc for ammonia", "NH3^2 / (N2 * H2^3)", {"NH3": "0.157 mol/dm3", "N2": "0.921 mol/dm3", "H2": "0.763 mol/dm3"}, "dm^6 mol^-2", 0.157**2 / (0.921 * 0.763**3)),
    ("rates", "K from the Gibbs energy", "exp(-ΔG / (R * T))", {"ΔG": "-3.2 kcal/mol", "R": "8.314 J/(mol·K)", "T": "37 °C"}, None, exp(3200 * 4.184 / (8.314 * 310.15))),
    ("rates", "pH of a strong acid", "-log(H)", {"H": "2.5e-3 M"}, None, -log10(2.5e-3)),
    ("rates", "pH of an acetate buffer", "pKa + log(base / acid)", {"pKa": "4.76", "base": "0.25 M", "acid": "150 mM"}, None, 4.76 + log10(0.25 / 0.150)),
    ("rates", "hydrogen ion concentration from pH", "10^(-pH)", {"pH": "3.40"}, "mol/L", 10**-3.40),
    ("rates", "Nernst potential of a Daniell cell", "E0 - R * T / (n * F) * ln(Zn / Cu)", {"E0": "1.10 V", "R": "8.314 J/(mol K)", "T": "25 °C", "n": "2", "F": "96,485 C/mol", "Zn": "1.50 M", "Cu": "0.010 M"}, "V", 1.10 - 8.314 * 298.15 / (2 * 96485) * log(150)),
    ("rates", "Nernst, short form", "E0 - 0.0592 / n * log(Q)", {"E0": "0.46 V", "n": "2", "Q": "250"}, "V", 0.46 - 0.0592 / 2 * log10(250)),
    ("rates", "Beer: concentration of NADH", "A / (ε * l)", {"A": "0.452", "ε": "6220 L mol^-1 cm^-1", "l": "10 mm"}, "µmol/L", 0.452 / 6220 * 1e6),
    ("rates", "absorbance from per cent transmittance", "2 - log(T)", {"T": "35.0 %"}, None, 2 - log10(35.0)),
    ("rates", "molar solubility of PbI2", "(Ksp / 4)^(1/3)", {"Ksp": "9.8e-9 mol^3 dm^-9"}, "mol dm^-3", (9.8e-9 / 4)**(1 / 3)),

    # circular motion and oscillations
    ("circular", "rim speed of a grinding wheel", "omega * r", {"omega": "2850 rpm", "r": "7.5 cm"}, "m/s", 2850 * 2 * pi / 60 * 0.075),
    ("circular", "angular speed from rpm by hand", "2 * pi * n / 60", {"n": "1450 rpm"}, "rad/s", 2 * pi * 1450 / 60),
    ("circular", "angular frequency of the mains", "2 * pi * f", {"f": "50 Hz"}, "rad/s", 2 * pi * 50),
    ("circular", "frequency from angular frequency", "w / (2 * pi)", {"w": "377 rad/s"}, "Hz", 377 / (2 * pi)),
    ("circular", "speed of a stone on a string", "2 * pi * r * f", {"r": "0.80 m", "f": "2.5 rev/s"}, "m/s", 2 * pi * 0.80 * 2.5),
    ("circular", "period of a record", "1 / f", {"f": "45 rev/min"}, "s", 60 / 45),
    ("circular", "centrifuge acceleration in multiples of g", "ω^2 * r / g", {"ω": "12000 rpm", "r": "85 mm", "g": "9.80 m/s²"}, None, (12000 * 2 * pi / 60)**2 * 0.085 / 9.80),
    ("circular", "engine power from torque", "tau * omega", {"tau": "265 lb·ft", "omega": "4200 rpm"}, "hp", 265 * 0.45359237 * 9.80665 * 0.3048 * 4200 * 2 * pi / 60 / HP),
    ("circular", "motor torque (Polish notation)", "P / (2 * pi * n)", {"P": "5.5 kW", "n": "960 obr/min"}, "Nm", 5500 / (2 * pi * 16)),
    ("circular", "rotation rate of a car wheel", "v / r", {"v": "65 mph", "r": "13 in"}, "rpm", 65 * 0.44704 / (13 * 0.0254) * 60 / (2 * pi)),
    ("circular", "revolutions while spinning up", "w0 * t + 0.5 * alpha * t^2", {"w0": "120 rpm", "t": "8.0 s", "alpha": "3.5 rad/s^2"}, "rev", (4 * pi * 8 + 0.5 * 3.5 * 64) / (2 * pi)),
    ("circular", "flywheel energy", "1/2 * I * w^2", {"I": "12.5 kg·m^2", "w": "30 rev/s"}, "kJ", 0.5 * 12.5 * (60 * pi)**2 / 1000),
    ("circular", "period of a pendulum", "2 * pi * sqrt(L / g)", {"L": "30 in", "g": "32.2 ft/s^2"}, "s", 2 * pi * sqrt(2.5 / 32.2)),
    ("circular", "frequency of a mass on a spring", "1 / (2 * pi) * sqrt(k / m)", {"k": "0.45 N/cm", "m": "200 g"}, "Hz", sqrt(45 / 0.2) / (2 * pi)),
    ("circular", "SHM displacement with a phase in degrees", "A * cos(2 * pi * f * t + phi)", {"A": "4.0 cm", "f": "1.5 Hz", "t": "0.20 s", "phi": "30°"}, "cm", 4.0 * cos(2 * pi * 1.5 * 0.20 + radians(30))),
    ("circular", "arc length, radians by hand", "r * theta * pi / 180", {"r": "45 m", "theta": "72°"}, "m", 45 * 72 * pi / 180),
    ("circular", "orbital period of Mars", "2 * pi * sqrt(a^3 / (G * M))", {"a": "1.524 AU", "G": "6.674e-11 N·m²/kg²", "M": "1.989e30 kg"}, "yr", 2 * pi * sqrt((1.524 * 149597870700)**3 / (6.674e-11 * 1.989e30)) / YEAR),
    ("circular", "speed of the Sun round the Galaxy", "2 * pi * r / T", {"r": "26000 ly", "T": "2.3e8 yr"}, "km/s", 2 * pi * 26000 * 299792.458 / 2.3e8),
    ("circular", "banking angle of a curve", "arctan(v^2 / (r * g))", {"v": "90 km/h", "r": "220 m", "g": "9.81 m s^-2"}, "degrees", degrees(atan(25**2 / (220 * 9.81)))),
    ("circular", "angular speed of the Earth", "2 * pi / T", {"T": "23 h 56 min"}, "rad/s", 2 * pi / (23 * 3600 + 56 * 60)),

    # optics
    ("optics", "Snell: angle of refraction in water", "arcsin(n1 * sin(θ1) / n2)", {"n1": "1.00", "θ1": "42.0°", "n2": "1.33"}, "°", degrees(asin(sin(radians(42)) / 1.33))),
    ("optics", "refractive index, angles typed without a degree sign", "sin(i) / sin(r)", {"i": "50", "r": "31"}, None, sin(radians(50)) / sin(radians(31))),
    ("optics", "critical angle of diamond, degrees by hand", "arcsin(1 / n) * 180 / pi", {"n": "2.42"}, "deg", degrees(asin(1 / 2.42))),
    ("optics", "index from a critical angle, radians by hand", "1 / sin(C * pi / 180)", {"C": "41.8"}, None, 1 / sin(radians(41.8))),
    ("optics", "image distance for a thin lens", "1 / (1/f - 1/do)", {"f": "50.0 mm", "do": "1.20 m"}, "mm", 1 / (1 / 50 - 1 / 1200)),
    ("optics", "power of a diverging lens", "1 / f", {"f": "-40 cm"}, "D", 1 / -0.40),
    ("optics", "focal length of two lenses in contact", "1 / (P1 + P2)", {"P1": "+5.5 dioptres", "P2": "-1.5 dioptres"}, "cm", 100 / 4.0),
    ("optics", "lensmaker's equation", "(n - 1) * (1/R1 - 1/R2)", {"n": "1.52", "R1": "18 cm", "R2": "-25 cm"}, "diopters", 0.52 * (1 / 0.18 + 1 / 0.25)),
    ("optics", "second-order angle from a grating", "arcsin(m * lambda * N)", {"m": "2", "lambda": "589 nm", "N": "600 lines/mm"}, "deg", degrees(asin(2 * 589e-9 * 600e3))),
    ("optics", "wavelength from a spectrometer reading", "sin(theta) / (N * n)", {"theta": "15°51'", "N": "5000 lines per cm", "n": "1"}, "nm", sin(radians(15 + 51 / 60)) / 5e5 * 1e9),
    ("optics", "Young's fringe spacing", "λ * D / s", {"λ": "6328 Å", "D": "2.40 m", "s": "0.25 mm"}, "mm", 6328e-10 * 2.40 / 0.25e-3 * 1000),
    ("optics", "Rayleigh limit of a telescope", "1.22 * lam / D", {"lam": "550 nm", "D": "8 inches"}, "arcsec", degrees(1.22 * 550e-9 / 0.2032) * 3600),
    ("optics", "diameter of the Moon from its angular size", "d * theta", {"d": "384,400 km", "theta": "31 arcmin"}, "km", 384400 * radians(31 / 60)),
    ("optics", "index of a prism from minimum deviation", "sin((A + D) / 2) / sin(A / 2)", {"A": "60°", "D": "38° 42′"}, None, sin(radians((60 + 38.7) / 2)) / sin(radians(30))),
    ("optics", "Malus's law", "I0 * cos(theta)^2", {"I0": "120 W/m2", "theta": "35 degrees"}, "W/m2", 120 * cos(radians(35))**2),
    ("optics", "deviation by a thin prism", "(n - 1) * A", {"n": "1.62", "A": "5.0°"}, "°", 0.62 * 5.0),
    ("optics", "angle between a Brewster ray and the surface", "90 - arctan(n)", {"n": "1.50"}, "°", 90 - degrees(atan(1.50))),
    ("optics", "photon energy of violet light", "h * c / λ", {"h": "6.626×10⁻³⁴ J·s", "c": "2.998e8 m/s", "λ": "405 nm"}, "eV", 6.626e-34 * 2.998e8 / 405e-9 / EV),

    # decay
    ("decay", "decay constant of cobalt-60", "ln(2) / t_half", {"t_half": "5.27 y"}, "s^-1", log(2) / (5.27 * YEAR)),
    ("decay", "activity of iodine-131 after three weeks", "A0 * (1/2)^(t / T)", {"A0": "15 mCi", "t": "3 weeks", "T": "8.02 days"}, "MBq", 15 * 37 * 0.5**(21 / 8.02)),
    ("decay", "carbon date from count rates", "t_half / 0.693 * ln(R0 / R)", {"t_half": "5730 years", "R0": "15.3 cpm", "R": "9.6 cpm"}, "years", 5730 / 0.693 * log(15.3 / 9.6)),
    ("decay", "per cent of strontium-90 left", "100 * exp(-k * t)", {"k": "0.0241 yr^-1", "t": "50 yr"}, "%", 100 * exp(-0.0241 * 50)),
    ("decay", "fraction of technetium left, as a per cent", "2^(-t / T)", {"t": "1 day", "T": "6.01 h"}, "%", 100 * 2**(-24 / 6.01)),
    ("decay", "age when 23 % remains", "T * ln(100 / p) / ln(2)", {"T": "5730 yr", "p": "23 %"}, "yr", 5730 * log(100 / 23) / log(2)),
    ("decay", "activity of a milligram of radium", "ln(2) / T * m / M * NA", {"T": "1600 yr", "m": "1.0 mg", "M": "226 g/mol", "NA": "6.022e23 /mol"}, "Ci", log(2) / (1600 * YEAR) * 1e-3 / 226 * 6.022e23 / 3.7e10),
    ("decay", "count rate corrected for background", "C - B", {"C": "14.2 counts/s", "B": "36 counts/min"}, "counts/s", 14.2 - 36 / 60),
    ("decay", "activity from counts and detector efficiency", "(gross - bkg) / eff", {"gross": "2450 cpm", "bkg": "50 cpm", "eff": "12 %"}, "Bq", 2400 / 60 / 0.12),
    ("decay", "nuclei in a source", "A / λ", {"A": "37 kBq", "λ": "5.1e-11 s-1"}, None, 37e3 / 5.1e-11),
    ("decay", "half-life of protactinium from two readings", "t * ln(2) / ln(C0 / C)", {"t": "3.0 min", "C0": "84 counts per second", "C": "14 counts per second"}, "s", 180 * log(2) / log(6)),
    ("decay", "binding energy of helium-4", "(2 * mp + 2 * mn - M) * c^2", {"mp": "1.007276 u", "mn": "1.008665 u", "M": "4.001506 u", "c": "2.998e8 m/s"}, "MeV", (2 * 1.007276 + 2 * 1.008665 - 4.001506) * U * 2.998e8**2 / EV / 1e6),
    ("decay", "binding energy per nucleon of iron-56", "Δm * k / A", {"Δm": "0.52846 u", "k": "931.5 MeV/u", "A": "56"}, "MeV", 0.52846 * 931.5 / 56),
    ("decay", "energy of alpha decay, 931.5 by hand", "(m_Ra - m_Rn - m_He) * 931.5", {"m_Ra": "226.025410 u", "m_Rn": "222.017578 u", "m_He": "4.002603 u"}, "MeV", (226.025410 - 222.017578 - 4.002603) * 931.5),
    ("decay", "heat output of a plutonium source", "A * E", {"A": "17 Ci", "E": "5.59 MeV"}, "W", 17 * 3.7e10 * 5.59e6 * EV),
    ("decay", "gamma count rate behind lead", "I0 * exp(-mu * x)", {"I0": "640 cps", "mu": "1.2 cm^-1", "x": "15 mm"}, "cpm", 640 * exp(-1.8) * 60),
    ("decay", "absorbed dose in rad", "E / m", {"E": "0.35 J", "m": "70 kg"}, "rad", 0.35 / 70 * 100),
    ("decay", "potassium-argon style age of a rock", "T / ln(2) * ln(1 + D / P)", {"T": "1.25 billion years", "D": "0.36 mmol", "P": "1.20 mmol"}, "Myr", 1250 / log(2) * log(1.3)),

    # electricity
    ("electricity", "resistance of a copper wire", "rho * L / (pi * (d / 2)^2)", {"rho": "1.68e-8 Ω·m", "L": "100 ft", "d": "1.63 mm"}, "Ω", 1.68e-8 * 30.48 / (pi * 0.815e-3**2)),
    ("electricity", "length of nichrome for a heater", "R * S / ρ", {"R": "44 ohms", "S": "0.20 mm2", "ρ": "1.1 Ω·mm²/m"}, "m", 44 * 0.20 / 1.1),
    ("electricity", "resistance of a warm coil", "R0 * (1 + alpha * (T - T0))", {"R0": "12.0 ohm", "alpha": "3.9e-3 °C^-1", "T": "85 °C", "T0": "20 °C"}, "ohm", 12.0 * (1 + 3.9e-3 * 65)),
    ("electricity", "temperature of a platinum thermometer", "T0 + (R / R0 - 1) / α", {"T0": "20.0 °C", "R": "76.8 Ω", "R0": "50.0 Ω", "α": "3.92e-3 (°C)^-1"}, "°C", 20 + (76.8 / 50 - 1) / 3.92e-3),
    ("electricity", "warming of a winding from its resistance", "(R2 - R1) / (R1 * a)", {"R2": "5.9 Ω", "R1": "5.0 Ω", "a": "0.0040 /K"}, "°C", 0.9 / (5.0 * 0.0040)),
    ("electricity", "energy of a heater, kilo by hand", "P * t / 1000", {"P": "1500 W", "t": "6.5 h"}, "kWh", 1500 * 6.5 / 1000),
    ("electricity", "cost of running an air conditioner", "P * t * price", {"P": "1200 W", "t": "90 hours", "price": "0.16 $/kWh"}, "$", 1.2 * 90 * 0.16),
    ("electricity", "time for a kettle to boil", "m * c * (100 - t0) / (eta * U * I)", {"m": "1.5 kg", "c": "4200 J/(kg·°C)", "t0": "15 °C", "eta": "85 %", "U": "230 V", "I": "9.0 A"}, "min", 1.5 * 4200 * 85 / (0.85 * 230 * 9) / 60),
    ("electricity", "voltage on a charging capacitor", "V0 * (1 - exp(-t / (R * C)))", {"V0": "9.0 V", "t": "15 s", "R": "47 kΩ", "C": "220 uF"}, "V", 9.0 * (1 - exp(-15 / (47e3 * 220e-6)))),
    ("electricity", "resonant frequency of an LC circuit", "1 / (2 * pi * sqrt(L * C))", {"L": "250 μH", "C": "120 pF"}, "kHz", 1 / (2 * pi * sqrt(250e-6 * 120e-12)) / 1000),
    ("electricity", "angular frequency of an LC circuit", "1 / sqrt(L * C)", {"L": "40 mH", "C": "2.2 µF"}, "rad/s", 1 / sqrt(0.040 * 2.2e-6)),
    ("electricity", "capacitive reactance", "1 / (2 * pi * f * C)", {"f": "60.0 Hz", "C": "15 µF"}, "Ω", 1 / (2 * pi * 60 * 15e-6)),
    ("electricity", "impedance of a coil", "sqrt(R^2 + (omega * L)^2)", {"R": "30 Ω", "omega": "314 rad/s", "L": "0.15 H"}, "Ω", sqrt(900 + (314 * 0.15)**2)),
    ("electricity", "Coulomb force", "k * abs(q1 * q2) / r^2", {"k": "8.99e9 N m^2/C^2", "q1": "+3.0 µC", "q2": "-450 nC", "r": "12 cm"}, "N", 8.99e9 * 3e-6 * 450e-9 / 0.12**2),
    ("electricity", "copper deposited by electrolysis", "I * t * M / (z * F)", {"I": "2.50 amps", "t": "45 mins", "M": "63.55 g/mol", "z": "2", "F": "96 500 C mol^-1"}, "g", 2.50 * 2700 * 63.55 / (2 * 96500)),
    ("electricity", "energy in a phone battery", "Q * V", {"Q": "4500 mAh", "V": "3.85 V"}, "kJ", 4.5 * 3600 * 3.85 / 1000),
    ("electricity", "peak emf of a generator", "N * B * A * w", {"N": "200 turns", "B": "85 mT", "A": "40 cm^2", "w": "3000 rpm"}, "V", 200 * 0.085 * 40e-4 * 100 * pi),
    ("electricity", "resistors in parallel", "R1 * R2 / (R1 + R2)", {"R1": "2.2 kohm", "R2": "680 ohm"}, "ohm", 2200 * 680 / 2880),

    # per cents
    ("percent", "per cent error of a density", "abs(measured - accepted) / accepted * 100", {"measured": "2.58 g/cm3", "accepted": "2.70 g/mL"}, "%", 0.12 / 2.70 * 100),
    ("percent", "per cent error of a boiling point, on the Celsius readings", "abs(T_exp - T_true) / T_true * 100", {"T_exp": "76.9 °C", "T_true": "78.4 °C"}, "%", 1.5 / 78.4 * 100),
    ("percent", "per cent yield of aspirin", "actual / theoretical", {"actual": "1870 mg", "theoretical": "2.61 g"}, "%", 1.870 / 2.61 * 100),
    ("percent", "per cent nitrogen in ammonium nitrate", "2 * Ar / Mr * 100", {"Ar": "14.01 g/mol", "Mr": "80.04 g/mol"}, None, 2 * 14.01 / 80.04 * 100),
    ("percent", "molarity of concentrated HCl", "Cp * d / M", {"Cp": "36 %", "d": "1.18 g/cm³", "M": "36.46 g/mol"}, "mol/dm³", 0.36 * 1180 / 36.46),

    # sound
    ("sound", "speed of sound, linear rule", "v0 + k * T", {"v0": "331 m/s", "k": "0.60 m/s/°C", "T": "24 °C"}, "m/s", 331 + 0.60 * 24),
    ("sound", "speed of sound, square-root rule", "v0 * sqrt(1 + T / 273)", {"v0": "331 m/s", "T": "35 °C"}, "m/s", 331 * sqrt(1 + 35 / 273)),
    ("sound", "sound level from intensity", "10 * log(I / I0)", {"I": "3.2 µW/m^2", "I0": "1e-12 W/m^2"}, "dB", 10 * log10(3.2e-6 / 1e-12)),
    ("sound", "intensity from sound level", "I0 * 10^(beta / 10)", {"I0": "1.0e-12 W/m^2", "beta": "85 dB"}, "W/m^2", 1e-12 * 10**8.5),
]
# fmt: on
