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
  subtract,
  toPower,
} from "../numbers/rounding.js";
import { table } from "../tables.js";
import { offset } from "./unit.js";

const { entries, prefixes } = table;

export const size = (unit) =>
  unit.reduce((total, [prefix, symbol, own]) => {
    const one = multiply(parse(entries[symbol].size), decimal(1n, prefixes[prefix] ?? 0));
    return multiply(total, toPower(one, own));
  }, ratio(1n));

export function conversion(source, target, isDifference) {
  const factor = divide(size(source), size(target));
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
