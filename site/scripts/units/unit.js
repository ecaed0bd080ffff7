// A unit is a list of factors, each [prefix, symbol, power].
// So km/h is [["k", "m", 1], ["", "h", -1]]. A bare number has the empty list, which unlike
// Python's NO_UNIT is truthy: null stands for an unknown unit.
import { parse, ratio } from "../numbers/rounding.js";
import { superscripts, table } from "../tables.js";

const { entries } = table;
const SUPERSCRIPT = Object.fromEntries(
  Object.entries(superscripts).map(([raisedSign, sign]) => [sign, raisedSign]),
);

// Symbols that schools take for one unit.
const ALIKE = { l: "L", Torr: "mmHg" };

/** Return the power that this symbol has in the unit, with any prefix, or 0. */
export const powerOf = (unit, wanted) =>
  unit.reduce((sum, [_prefix, symbol, power]) => sum + (symbol === wanted ? power : 0), 0);

/** Return the unit to this power. */
export const raised = (unit, exponent) =>
  unit.map(([prefix, symbol, power]) => [prefix, symbol, power * exponent]);

/** Multiply the factors into a unit. Like symbols merge, and those that cancel go. */
export function product(factors) {
  // The powers are kept by prefix and symbol, with a space between the two.
  const powers = new Map();
  const hasKelvin = factors.some(([_prefix, symbol]) => symbol === "K");
  for (const [prefix, symbol, power] of factors) {
    const countsAsKelvin = hasKelvin && entries[symbol].stepsLikeKelvin;
    const word = `${prefix} ${countsAsKelvin ? "K" : symbol}`;
    powers.set(word, (powers.get(word) ?? 0) + power);
  }
  const unit = [];
  for (const [word, power] of powers) {
    if (power) unit.push([...word.split(" "), power]);
  }
  return unit;
}

/** Return the power of each base unit, in the order of `table.base`. */
export const dimension = (unit) =>
  table.base.map((_, index) =>
    unit.reduce(
      (sum, [_prefix, symbol, power]) => sum + entries[symbol].dimension[index] * power,
      0,
    )
  );

/** Return what tells it from other units of its dimension, such as "angle", as one text. */
export function natures(unit) {
  const all = unit.map(([_prefix, symbol]) => entries[symbol].nature).filter(Boolean);
  return [...new Set(all)].sort().join();
}

/** Return where this unit's zero lies, in kelvins. Inside a compound, °C is only a step. */
export function offset(unit) {
  if (unit.length !== 1) return ratio(0n);
  const [_prefix, symbol, power] = unit[0];
  return power === 1 ? parse(entries[symbol].offset) : ratio(0n);
}

/** Return whether the two units measure one kind of quantity, and so can be converted. */
export function measuresLike(unit, other) {
  if (natures(unit) && natures(other) && natures(unit) !== natures(other)) return false;
  return dimension(unit).join() === dimension(other).join();
}

/** Return whether the two have the same symbols in any order, taking l for L. */
export const hasSymbolsOf = (unit, other) => comparableFactors(unit) === comparableFactors(other);

/** Return the factors as one text that is the same for any order, and for symbols that are alike. */
function comparableFactors(unit) {
  const words = unit.map(([prefix, symbol, power]) =>
    `${prefix} ${ALIKE[symbol] ?? symbol} ${power}`
  );
  return [...new Set(words)].sort().join();
}

export const superscript = (power) => [...String(power)].map((sign) => SUPERSCRIPT[sign]).join("");

/** Write a whole power or a half in raised digits, and a power of 1 as nothing. */
function printedPower(power) {
  if (power === 1) return "";
  return Number.isInteger(power) ? superscript(power) : `${superscript(2 * power)}ᐟ²`;
}

/** Write factors side by side, each with its power unless that is 1. */
const productAsText = (factors) =>
  factors.map(([prefix, symbol, power]) => prefix + symbol + printedPower(power)).join("·");

/** Return the unit as a book prints it: `kg·m/s²`. */
export function printed(unit) {
  const above = unit.filter(([_prefix, _symbol, power]) => power > 0);
  const below = unit.filter(([_prefix, _symbol, power]) => power < 0);
  if (!above.length || !below.length) return productAsText(unit);
  const top = productAsText(above);
  const bottom = productAsText(raised(below, -1));
  return below.length > 1 ? `${top}/(${bottom})` : `${top}/${bottom}`;
}
