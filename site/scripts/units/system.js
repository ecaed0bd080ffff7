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
import { offset, powerOf } from "./unit.js";

const { entries, prefixes } = table;

const FULL_TURN = multiply(parse(entries["°"].size), ratio(360n));

export function size(unit) {
  if (unit.some(([, , own]) => !Number.isInteger(own))) {
    return squareRoot(size(unit.map(([prefix, symbol, own]) => [prefix, symbol, 2 * own])));
  }
  return unit.reduce((total, [prefix, symbol, own]) => {
    const one = multiply(parse(entries[symbol].size), decimal(1n, prefixes[prefix] ?? 0));
    return multiply(total, toPower(one, own));
  }, ratio(1n));
}

/** A revolution is a count, but beside an angle it is 2π rad. */
function factorBetween(source, target) {
  const factor = divide(size(source), size(target));
  const turns = Math.trunc(powerOf(source, "rev") - powerOf(target, "rev"));
  const hasAngle = [...source, ...target].some(([, symbol]) => entries[symbol].nature === "angle");
  return turns && hasAngle ? multiply(factor, toPower(FULL_TURN, turns)) : factor;
}

export function conversion(source, target, isDifference) {
  const factor = factorBetween(source, target);
  const moved = isDifference
    ? ratio(0n)
    : divide(subtract(offset(source), offset(target)), size(target));
  const first = magnitude(factor);
  return {
    factor,
    hasOffset: moved.n !== 0n,
    placesMoved: magnitude(moved.n ? multiply(factor, ratio(3n)) : factor),
    shift: equal(factor, decimal(1n, first)) ? first : null,
    of: (value) => add(multiply(value, factor), moved),
    ofDifference: (value) => multiply(value, factor),
  };
}
