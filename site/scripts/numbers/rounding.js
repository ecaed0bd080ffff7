// Exact arithmetic on BigInt fractions, and rounding.
// A fraction is { n, d }: its numerator, and its denominator, which is positive. A rounded or
// written number also has these fields:
// - digits: all of them as one signed integer, which is 250n for 2.50.
// - place: the exponent of the last digit, which is -2 for 2.50.
// - figures: how many digits it has from the first that is not zero.
// - zeros: how many of those are trailing zeros that may only hold the place: 2 for a typed 1200.
import { limits } from "../tables.js";

const wholeAbs = (n) => (n < 0n ? -n : n);

/** Return whether the number is there and is not zero. */
export const nonZero = (number) => Boolean(number?.n);

/** Return the whole numbers from `first` to `last`, with both included. */
export const range = (first, last) =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, at) => first + at);

const tenToThe = (power) => 10n ** BigInt(power);

/** Return the fraction n/d. Dividing by zero throws a RangeError. */
export function ratio(n, d = 1n) {
  if (d === 0n) throw new RangeError("division by zero");
  return d < 0n ? { n: -n, d: -d } : { n, d };
}

/** Return the fraction in its lowest terms, by Euclid's algorithm. */
export function reduced({ n, d }) {
  let divisor = wholeAbs(n);
  let next = d;
  while (next) {
    const remainder = divisor % next;
    divisor = next;
    next = remainder;
  }
  return { n: n / divisor, d: d / divisor };
}

export const add = (a, b) => reduced(ratio(a.n * b.d + b.n * a.d, a.d * b.d));
/** Return the opposite fraction. Any `digits` are copied as they are, with their old sign. */
export const negate = (a) => ({ ...a, n: -a.n });
export const subtract = (a, b) => add(a, negate(b));
export const multiply = (a, b) => reduced(ratio(a.n * b.n, a.d * b.d));
export const divide = (a, b) => reduced(ratio(a.n * b.d, a.d * b.n));
/** Return the size of a fraction. Any `digits` are copied as they are, with their old sign. */
export const abs = (a) => ({ ...a, n: wholeAbs(a.n) });

/** Return -1, 0 or 1, as the first is less than the second, equal to it or greater. */
export const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));

/** Return whether both numbers are there and have the same value. */
export const equal = (a, b) => Boolean(a && b) && compare(a, b) === 0;

/** Return whether there is a range [low, high] and the number lies in it, ends included. */
export function within(number, ends) {
  if (!ends) return false;
  const [low, high] = ends;
  return compare(low, number) <= 0 && compare(number, high) <= 0;
}

export function toPower(a, exponent) {
  const times = BigInt(Math.abs(exponent));
  return exponent < 0 ? ratio(a.d ** times, a.n ** times) : ratio(a.n ** times, a.d ** times);
}

/** Return the number with these digits, the last of which is in this place. */
export function decimal(digits, place) {
  const value = place < 0 ? ratio(digits, tenToThe(-place)) : ratio(digits * tenToThe(place));
  return {
    ...value,
    digits,
    place,
    figures: digits ? wholeAbs(digits).toString().length : 0,
    zeros: 0,
  };
}

/** Return a written number times ten to the power `by`, with the same digits. */
export const shifted = (a, by) => ({ ...decimal(a.digits, a.place + by), zeros: a.zeros });

const STORED_DECIMAL = /^(-?\d+)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Read a number from a key: "2.50", "1.20E+3" or "1/3". */
export function parse(text) {
  if (text.includes("/")) return ratio(...text.split("/").map(BigInt));
  const [, wholePart, decimals = "", exponent = "0"] = STORED_DECIMAL.exec(text);
  return decimal(BigInt(wholePart + decimals), Number(exponent) - decimals.length);
}

/** Return the place of the first non-zero digit. */
export function magnitude(a) {
  const guess = wholeAbs(a.n).toString().length - a.d.toString().length;
  return compare(abs(a), decimal(1n, guess)) < 0 ? guess - 1 : guess;
}

/** Return whether the digits that are kept go up by one, when `rest` / `step` is dropped. */
function goesUp(kept, rest, step, mode) {
  if (mode === "down") return false;
  if (mode === "up") return rest > 0n;
  const isTie = 2n * rest === step;
  if (!isTie) return 2n * rest > step;
  if (mode === "half-even") return kept % 2n === 1n;
  return mode === "half-up";
}

/** Round so that the last digit is in this place. A result of zero has no minus sign. */
export function roundToPlace(a, place, mode = "half-up") {
  let size = wholeAbs(a.n);
  let step = a.d;
  if (place < 0) size *= tenToThe(-place);
  else step *= tenToThe(place);
  let digits = size / step;
  if (goesUp(digits, size % step, step, mode)) digits += 1n;
  return decimal(a.n < 0n ? -digits : digits, place);
}

/** Round to this many significant figures, also after a carry: 9.96 to two is 10, not 10.0. */
export function roundToFigures(a, figures, mode = "half-up") {
  if (!a.n) throw new RangeError("zero has no figures");
  const rounded = roundToPlace(a, magnitude(a) - figures + 1, mode);
  return rounded.figures > figures ? roundToPlace(rounded, rounded.place + 1) : rounded;
}

/** Return a written number without the zeros at the end of its digits. */
export function withoutIdleZeros({ digits, place }) {
  if (!digits) return decimal(0n, 0);
  while (digits % 10n === 0n) {
    digits /= 10n;
    place += 1;
  }
  return decimal(digits, place);
}

/** Return the value, rounded to `figures` if it has more, with no zeros ending its decimals. */
export function toDecimal(a, figures) {
  if (!a.n) return decimal(0n, 0);
  const shortest = withoutIdleZeros(roundToFigures(a, figures));
  const fitsAsWholeNumber = shortest.place > 0 && magnitude(shortest) < figures;
  return fitsAsWholeNumber ? roundToPlace(shortest, 0) : shortest;
}

/** Round an uncertainty as the rule book does: to `figures` if given, or else to the book's own. */
export function roundUncertainty(a, book, figures) {
  if (!figures && book.uncertainty_figures === "2-if-leading-1") {
    const firstDigit = wholeAbs(roundToFigures(a, 1, "down").digits);
    figures = firstDigit === 1n ? 2 : 1;
  }
  const mode = book.uncertainty_rounding === "up" ? "up" : book.ties;
  return roundToFigures(a, figures || Number(book.uncertainty_figures), mode);
}

/** Return the root, worked in whole numbers so that Python gets the very same digits. */
export function squareRoot(value) {
  const { n, d } = reduced(value);
  const scale = tenToThe(limits.rootFigures);
  return ratio(wholeRoot(n * d * scale * scale), d * scale);
}

/** Return the square root of a whole number, rounded down, by Newton's method. */
function wholeRoot(n) {
  if (n < 0n) throw new RangeError("root of a negative number");
  if (n < 2n) return n;
  const bits = n.toString(2).length;
  // The first guess is too large, so each step brings it down.
  let root = 1n << BigInt((bits >> 1) + 1);
  while (true) {
    const next = (root + n / root) / 2n;
    if (next >= root) return root;
    root = next;
  }
}
