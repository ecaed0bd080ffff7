// A unit is a list of factors, each [prefix, symbol, power].
import { parse, ratio } from "../numbers/rounding.js";
import { superscripts, table } from "../tables.js";

const { entries } = table;
const SUPERSCRIPT = Object.fromEntries(
  Object.entries(superscripts).map((p) => p.reverse()),
);

// Symbols that schools take for one unit.
const ALIKE = { l: "L", Torr: "mmHg" };

export const powerOf = (unit, wanted) =>
  unit.reduce((sum, [, symbol, own]) => sum + (symbol === wanted ? own : 0), 0);

export function product(factors) {
  const powers = new Map();
  const hasKelvin = factors.some(([, symbol]) => symbol === "K");
  for (const [prefix, symbol, own] of factors) {
    const word = `${prefix} ${hasKelvin && entries[symbol].stepsLikeKelvin ? "K" : symbol}`;
    powers.set(word, (powers.get(word) ?? 0) + own);
  }
  return [...powers].filter(([, own]) => own).map(([word, own]) => [...word.split(" "), own]);
}

export const dimension = (unit) =>
  table.base.map((_, at) =>
    unit.reduce((sum, [, symbol, own]) => sum + entries[symbol].dimension[at] * own, 0)
  ).join();
export const natures = (unit) =>
  [...new Set(unit.map(([, symbol]) => entries[symbol].nature))].filter(Boolean).sort().join();
export const offset = (
  unit,
) => (unit.length === 1 && unit[0][2] === 1 ? parse(entries[unit[0][1]].offset) : ratio(0n));

export const measuresLike = (a, b) =>
  dimension(a) === dimension(b) && !(natures(a) && natures(b) && natures(a) !== natures(b));

export function hasSymbolsOf(a, b) {
  const spelled = (unit) =>
    [...new Set(unit.map(([p, s, own]) => `${p} ${ALIKE[s] ?? s} ${own}`))].sort().join();
  return spelled(a) === spelled(b);
}

export const superscript = (n) => [...String(n)].map((sign) => SUPERSCRIPT[sign]).join("");

const printedPower = (power) =>
  Number.isInteger(power) ? superscript(power) : `${superscript(2 * power)}ᐟ²`;

export function printed(unit) {
  const joined = (factors, sign) =>
    factors.map(([prefix, symbol, own]) =>
      prefix + symbol + (own * sign === 1 ? "" : printedPower(own * sign))
    ).join("·");
  const [above, below] = [unit.filter((f) => f[2] > 0), unit.filter((f) => f[2] < 0)];
  if (!above.length || !below.length) return joined(unit, 1);
  return `${joined(above, 1)}/${below.length > 1 ? `(${joined(below, -1)})` : joined(below, -1)}`;
}
