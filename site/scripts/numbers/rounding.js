// Exact arithmetic on BigInt fractions, and rounding.
// A rounded or written number is a fraction that also has its `place` and its `figures`.
import { limits } from "../tables.js";

const wholeAbs = (n) => (n < 0n ? -n : n);
export const nonZero = (number) => Boolean(number?.n);
export const range = (first, last) =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, at) => first + at);
const ten = (power) => 10n ** BigInt(power);
export const ratio = (n, d = 1n) => {
  if (d === 0n) throw new RangeError("division by zero");
  return d < 0n ? { n: -n, d: -d } : { n, d };
};

export function reduced({ n, d }) {
  let [a, b] = [wholeAbs(n), d];
  while (b) [a, b] = [b, a % b];
  return { n: n / a, d: d / a };
}

export const add = (a, b) => reduced(ratio(a.n * b.d + b.n * a.d, a.d * b.d));
export const negate = (a) => ({ ...a, n: -a.n });
export const subtract = (a, b) => add(a, negate(b));
export const multiply = (a, b) => reduced(ratio(a.n * b.n, a.d * b.d));
export const divide = (a, b) => reduced(ratio(a.n * b.d, a.d * b.n));
export const abs = (a) => ({ ...a, n: wholeAbs(a.n) });
export const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));
export const equal = (a, b) => Boolean(a && b) && compare(a, b) === 0;
export const within = (a, ends) =>
  Boolean(ends) && compare(ends[0], a) <= 0 && compare(a, ends[1]) <= 0;

export function toPower(a, exponent) {
  const times = BigInt(Math.abs(exponent));
  return exponent < 0 ? ratio(a.d ** times, a.n ** times) : ratio(a.n ** times, a.d ** times);
}

export function decimal(digits, place) {
  const value = place < 0 ? ratio(digits, ten(-place)) : ratio(digits * ten(place));
  return {
    ...value,
    digits,
    place,
    figures: digits ? wholeAbs(digits).toString().length : 0,
    zeros: 0,
  };
}

export const shifted = (a, by) => ({ ...decimal(a.digits, a.place + by), zeros: a.zeros });

/** A number from a key: "2.50", "1.20E+3" or "1/3". */
export function parse(text) {
  if (text.includes("/")) return ratio(...text.split("/").map(BigInt));
  const [, whole, decimals = "", exponent = "0"] = /^(-?\d+)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/
    .exec(text);
  return decimal(BigInt(whole + decimals), Number(exponent) - decimals.length);
}

/** The place of the first non-zero digit. */
export function magnitude(a) {
  const guess = wholeAbs(a.n).toString().length - a.d.toString().length;
  return compare(abs(a), decimal(1n, guess)) < 0 ? guess - 1 : guess;
}

const GOES_UP = {
  "half-up": (half) => half >= 0,
  "half-down": (half) => half > 0,
  "half-even": (half, kept) => half > 0 || (half === 0 && kept % 2n === 1n),
  up: (_half, _kept, rest) => rest > 0n,
  down: () => false,
};

export function roundToPlace(a, place, mode = "half-up") {
  const [top, bottom] = place < 0
    ? [wholeAbs(a.n) * ten(-place), a.d]
    : [wholeAbs(a.n), a.d * ten(place)];
  const [kept, rest] = [top / bottom, top % bottom];
  const digits = kept + BigInt(GOES_UP[mode](Math.sign(Number(2n * rest - bottom)), kept, rest));
  return decimal(a.n < 0n ? -digits : digits, place);
}

export function roundToFigures(a, figures, mode = "half-up") {
  if (!a.n) throw new RangeError("zero has no figures");
  const rounded = roundToPlace(a, magnitude(a) - figures + 1, mode);
  return rounded.figures > figures ? roundToPlace(rounded, rounded.place + 1) : rounded;
}

export function withoutIdleZeros({ digits, place }) {
  for (; digits && digits % 10n === 0n; place++) digits /= 10n;
  return decimal(digits, digits ? place : 0);
}

export function toDecimal(a, figures) {
  if (!a.n) return decimal(0n, 0);
  const shortest = withoutIdleZeros(roundToFigures(a, figures));
  return shortest.place > 0 && magnitude(shortest) < figures ? roundToPlace(shortest, 0) : shortest;
}

export function roundUncertainty(a, book, figures) {
  if (!figures && book.uncertainty_figures === "2-if-leading-1") {
    figures = wholeAbs(roundToFigures(a, 1, "down").digits) === 1n ? 2 : 1;
  }
  const mode = book.uncertainty_rounding === "up" ? "up" : book.ties;
  return roundToFigures(a, figures || Number(book.uncertainty_figures), mode);
}

/** The root, worked in whole numbers so that Python gets the very same digits. */
export function squareRoot(value) {
  const { n, d } = reduced(value);
  const scale = 10n ** BigInt(limits.rootFigures);
  return ratio(wholeRoot(n * d * scale * scale), d * scale);
}

function wholeRoot(n) {
  if (n < 0n) throw new RangeError("root of a negative number");
  let [root, next] = [n, 1n << BigInt((n.toString(2).length >> 1) + 1)];
  if (n < 2n) return n;
  do [root, next] = [next, (next + n / next) >> 1n]; while (next < root);
  return root;
}
