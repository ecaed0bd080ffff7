// Which mistake explains the answer? This never changes a mark.
import { mayEndAt } from "../numbers/typed_numbers.js";
import { finestMatch } from "../tables.js";
import {
  abs,
  compare,
  decimal,
  divide,
  equal,
  magnitude,
  multiply,
  negate,
  nonZero,
  range,
  ratio,
  roundToFigures,
  roundToPlace,
  roundUncertainty,
  shifted,
  subtract,
  within,
} from "../numbers/rounding.js";

/** Its code, or "". A right value may show one by its digits. */
export function valueMistake(typed, expected, isRight) {
  const code = expected.key.is_uncertainty && !isRight && uncertaintyMistake(typed, expected);
  if (code) return code;
  const known = expected.mistakes.find((each) =>
    each.value && shows(typed, each.value, expected, isRight)
  );
  if (known) return known.reason;
  if (isRight || !typed.figures) return "";
  if (isCutOff(typed, expected)) return "truncated";
  // A mistake that gives the very number says more than one that comes within the tolerance.
  for (const withLeeway of expected.allowed ? [false, true] : [false]) {
    const explains = ({ unrounded }) =>
      nonZero(unrounded) && isNear(typed, unrounded, expected, withLeeway);
    const near = new Set(expected.mistakes.filter(explains).map(({ reason }) => reason));
    if (near.size) return near.size === 1 ? [...near][0] : "";
  }
  return signOrPower(typed, expected);
}

/** The one mistake that gives this uncertainty. With so few figures, two often do: then "". */
export function uncertaintyMistake(typed, expected) {
  const counts = typed.figures ? range(typed.figures - typed.zeros, typed.figures) : [];
  const explains = ({ uncertainty }) =>
    uncertainty &&
    counts.some((figures) => equal(roundUncertainty(uncertainty, expected.rules, figures), typed));
  const reasons = new Set(expected.mistakes.filter(explains).map(({ reason }) => reason));
  if (!reasons.size && expected.key.copied && isUncertaintyCutOff(typed, expected)) {
    return "truncated";
  }
  return reasons.size === 1 ? [...reasons][0] : "";
}

/** Whether it is the first digits of the uncertainty that the question prints. */
function isUncertaintyCutOff(typed, expected) {
  const [printed] = expected.unroundedUncertainties;
  if (!printed || !typed.figures || equal(typed, printed)) return false;
  return equal(typed, roundToPlace(printed, typed.place + typed.zeros, "down"));
}

/** Whether it is the result cut at the key's last place. One figure may be chance. */
function isCutOff(typed, expected) {
  const { place } = expected.rights[0];
  if (!expected.key.unrounded || typed.figures < 2 || !mayEndAt(typed, place)) return false;
  return equal(typed, roundToPlace(expected.unrounded, place, "down"));
}

/** Whether the typed number is what a mistake gives. */
function shows(typed, mistaken, expected, isRight) {
  if (equal(typed, expected.unrounded) && typed.place < expected.rights[0].place) return false;
  if (equal(typed, mistaken) && mayEndAt(typed, mistaken.place)) return true;
  if (isRight || typed.place >= mistaken.place || mistaken.figures < 2) return false;
  const gap = abs(subtract(mistaken, expected.unrounded));
  const isFar = compare(gap, decimal(1n, mistaken.place)) > 0;
  return isFar && equal(roundToPlace(typed, mistaken.place, expected.rules.ties), mistaken);
}

/** Whether the typed number is a mistake's result to any fair digits, and far from the key. */
function isNear(typed, mistaken, expected, withLeeway) {
  const [right, figures] = [expected.rights[0], typed.figures - typed.zeros];
  if (
    figures < Math.min(2, right.figures) || Math.abs(magnitude(typed) - magnitude(mistaken)) > 1
  ) return false;
  const widths = [
    divide(decimal(1n, typed.place + typed.zeros), ratio(figures > 2 ? 1n : 2n)),
    divide(abs(mistaken), ratio(BigInt(finestMatch))),
  ];
  if (withLeeway && expected.allowed && right.n) {
    const leeway = subtract(expected.allowed[1], right);
    widths.push(
      expected.key.digits === "exact" ? multiply(leeway, abs(divide(mistaken, right))) : leeway,
    );
  }
  const width = widths.sort(compare).at(-1);
  const isFar =
    compare(abs(subtract(mistaken, expected.unrounded)), multiply(width, ratio(2n))) > 0;
  return isFar && compare(abs(subtract(typed, mistaken)), width) <= 0;
}

/** The slip, if the digits are a right value's. */
function signOrPower(typed, expected) {
  if (within(negate(typed), expected.allowed)) return "sign";
  for (const right of expected.rights.filter(nonZero)) {
    if (magnitude(typed) === magnitude(right) && (typed.n < 0n) === (right.n < 0n)) continue;
    const rounded = typed.figures >= right.figures
      ? roundToFigures(typed, right.figures, expected.rules.ties)
      : typed;
    const shift = magnitude(right) - magnitude(rounded);
    if (!shift && equal(negate(rounded), right)) return "sign";
    if (shift && equal(shifted(rounded, shift), right)) return "power-of-ten";
  }
  return "";
}
