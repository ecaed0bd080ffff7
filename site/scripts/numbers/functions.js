// Logarithms, powers and angles of fractions, worked by series in whole numbers.
// A `fixed` number is a BigInt that counts steps of 10^-DECIMALS. Angles are in radians.
import {
  abs,
  decimal,
  magnitude,
  multiply,
  negate,
  ratio,
  reduced,
  squareRoot,
} from "./rounding.js";

// An argument has 40 figures, and all of them cancel in the logarithm of a number next to 1.
const DECIMALS = 120;
const ONE = 10n ** BigInt(DECIMALS);
// Below this power of ten, an angle equals its sine and its tangent to 60 figures.
const TINY_MAGNITUDE = -30;

const toFixed = (value) => value.n * ONE / value.d;
const fromFixed = (fixed) => ratio(fixed, ONE);
const times = (first, second) => first * second / ONE;
const over = (top, bottom) => top * ONE / bottom;
const isTiny = (value) => !value.n || magnitude(value) < TINY_MAGNITUDE;

function root(fixed) {
  const { n, d } = squareRoot(ratio(fixed * ONE));
  return n / d;
}

/** Sum x + s x³/3 + x⁵/5 + s x⁷/7 + …, which is artanh x for s = 1 and arctan x for s = −1. */
function oddSeries(x, sign) {
  const factor = sign * times(x, x);
  let sum = 0n;
  for (let term = x, divisor = 1n; term; divisor += 2n) {
    sum += term / divisor;
    term = times(term, factor);
  }
  return sum;
}

/** Return the natural logarithm of a fixed number from 1 to 10. */
const lnOfMantissa = (x) => 2n * oddSeries(over(x - ONE, x + ONE), 1n);
const lnOfTen = () => lnOfMantissa(10n * ONE);

function fixedLn(value) {
  if (value.n <= 0n) throw new RangeError("logarithm of a number that is not positive");
  const tens = magnitude(value);
  const mantissa = toFixed(multiply(value, decimal(1n, -tens)));
  return lnOfMantissa(mantissa) + BigInt(tens) * lnOfTen();
}

/** Return e^x as a fraction. Whole powers of ten are taken out first, so the series is short. */
function expOfFixed(x) {
  const lnTen = lnOfTen();
  const rest = x % lnTen;
  let sum = 0n;
  for (let term = ONE, count = 1n; term; count++) {
    sum += term;
    term = times(term, rest) / count;
  }
  return decimal(sum, Number(x / lnTen) - DECIMALS);
}

/** Return the tangent of half the angle that has this tangent. */
const tangentOfHalf = (x) => over(x, ONE + root(ONE + times(x, x)));

/** Return the angle with this tangent. It is halved twice first, so the series is short. */
const fixedArctan = (x) => 4n * oddSeries(tangentOfHalf(tangentOfHalf(x)), -1n);
const rightAngle = () => 2n * fixedArctan(ONE);

function fixedArcsin(x) {
  if (x > ONE || x < -ONE) throw new RangeError("no angle has this sine or cosine");
  return 2n * fixedArctan(over(x, ONE + root(ONE - times(x, x))));
}

function fixedSin(angle) {
  const withinTurn = angle % (4n * rightAngle());
  const square = times(withinTurn, withinTurn);
  let sum = 0n;
  for (let term = withinTurn, count = 2n; term; count += 2n) {
    sum += term;
    term = -times(term, square) / (count * (count + 1n));
  }
  return sum;
}

/** Each takes and returns a fraction, and throws a RangeError where it has no value. */
export const FUNCTIONS = {
  ln: (x) => fromFixed(fixedLn(x)),
  log: (x) => ratio(fixedLn(x), lnOfTen()),
  exp: (x) => expOfFixed(toFixed(x)),
  sin: (x) => (isTiny(x) ? x : fromFixed(fixedSin(toFixed(x)))),
  cos: (x) => fromFixed(fixedSin(rightAngle() - toFixed(x))),
  arcsin: (x) => (isTiny(x) ? x : fromFixed(fixedArcsin(toFixed(x)))),
  arccos: (x) => fromFixed(rightAngle() - fixedArcsin(toFixed(x))),
  arctan: (x) => (isTiny(x) ? x : fromFixed(fixedArctan(toFixed(x)))),
};

/** Return a power whose exponent is any fraction. A negative base has only its odd roots. */
export function power(base, exponent) {
  const { n: top, d: bottom } = reduced(exponent);
  if (!base.n) {
    if (top <= 0n) throw new RangeError("division by zero");
    return base;
  }
  const isNegative = base.n < 0n;
  if (isNegative && bottom % 2n === 0n) throw new RangeError("root of a negative number");
  const size = expOfFixed(fixedLn(abs(base)) * top / bottom);
  return isNegative && top % 2n !== 0n ? negate(size) : size;
}
