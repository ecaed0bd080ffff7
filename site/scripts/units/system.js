// The sizes of the units under the rule book, and so every conversion between them.
import {
  add,
  decimal,
  divide,
  equal,
  magnitude,
  multiply,
  parse,
  ratio,
  squareRoot,
  subtract,
  toPower,
} from "../numbers/rounding.js";
import { table } from "../tables.js";
import { offset, powerOf, raised } from "./unit.js";

const { entries, prefixes } = table;

// This is about √10, so that the magnitude of a factor times it is the nearest power of ten.
const TO_NEAREST_POWER = ratio(3n);

const FULL_TURN = multiply(parse(entries["°"].size), ratio(360n));

/** Return the size of the unit in base units. */
export function size(unit) {
  const hasHalfPower = unit.some(([_prefix, _symbol, power]) => !Number.isInteger(power));
  if (hasHalfPower) return squareRoot(size(raised(unit, 2)));
  let total = ratio(1n);
  for (const [prefix, symbol, power] of unit) {
    const symbolSize = multiply(parse(entries[symbol].size), decimal(1n, prefixes[prefix] ?? 0));
    total = multiply(total, toPower(symbolSize, power));
  }
  return total;
}

/** Return the factor of a conversion. A revolution is a count, but beside an angle 2π rad. */
function factorBetween(source, target) {
  const factor = divide(size(source), size(target));
  const turns = Math.trunc(powerOf(source, "rev") - powerOf(target, "rev"));
  const hasAngle = [...source, ...target].some(([_prefix, symbol]) =>
    entries[symbol].nature === "angle"
  );
  return turns && hasAngle ? multiply(factor, toPower(FULL_TURN, turns)) : factor;
}

/**
 * Return the way from one unit to another. With `isDifference`, a temperature takes no offset.
 * - factor: what a number is multiplied by.
 * - hasOffset: whether something is then added, as from °C to K.
 * - shift: n where the factor is 10ⁿ, or else null.
 * - placesMoved: how far a last place moves.
 * - of, ofDifference: functions that convert a number, with the offset and without it.
 */
export function conversion(source, target, isDifference) {
  const factor = factorBetween(source, target);
  let added = ratio(0n);
  if (!isDifference) added = divide(subtract(offset(source), offset(target)), size(target));
  const hasOffset = added.n !== 0n;
  const power = magnitude(factor);
  return {
    factor,
    hasOffset,
    placesMoved: hasOffset ? magnitude(multiply(factor, TO_NEAREST_POWER)) : power,
    shift: equal(factor, decimal(1n, power)) ? power : null,
    of: (value) => add(multiply(value, factor), added),
    ofDifference: (value) => multiply(value, factor),
  };
}
