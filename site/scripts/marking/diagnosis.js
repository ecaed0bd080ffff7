// Which mistake explains the answer? This never changes a mark.
import { coarsestPlace, fewestFigures, mayEndAt } from "../numbers/typed_numbers.js";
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

// A match of fewer figures may be chance.
const TELLING_FIGURES = 2;
const TWO = ratio(2n);

/**
 * Return the code of the mistake that gives this value, or "" if none is known to. A right value
 * may show a mistake by its digits.
 */
export function valueMistake(typed, expected, isRight) {
  if (expected.key.is_uncertainty && !isRight) {
    const reason = uncertaintyMistake(typed, expected);
    if (reason) return reason;
  }
  for (const { reason, value } of expected.mistakes) {
    if (value && isMistakenValue(typed, value, expected, isRight)) return reason;
  }
  if (isRight || !typed.figures) return "";
  if (isCutOff(typed, expected)) return "truncated";
  // A mistake that gives the very number says more than one that comes within the tolerance.
  let reasons = mistakesNear(typed, expected, false);
  if (!reasons.size && expected.allowed) reasons = mistakesNear(typed, expected, true);
  // Where two explain it, either might be the wrong advice.
  if (reasons.size > 1) return "";
  if (reasons.size) return [...reasons][0];
  return signOrPowerMistake(typed, expected);
}

/** Return the codes of the mistakes whose unrounded result the typed number is near. */
function mistakesNear(typed, expected, withLeeway) {
  const reasons = new Set();
  for (const { reason, unrounded } of expected.mistakes) {
    if (nonZero(unrounded) && isNearMistakenResult(typed, unrounded, expected, withLeeway)) {
      reasons.add(reason);
    }
  }
  return reasons;
}

/**
 * Return the code of the one known mistake that gives this uncertainty. Return "" if none does, or
 * several do. Where none does and rounding is the task, return "truncated" for an uncertainty that
 * was cut off.
 */
export function uncertaintyMistake(typed, expected) {
  if (!typed.figures) return "";
  const reasons = new Set();
  for (const { reason, uncertainty } of expected.mistakes) {
    if (!uncertainty) continue;
    for (const figures of range(fewestFigures(typed), typed.figures)) {
      if (equal(roundUncertainty(uncertainty, expected.rules, figures), typed)) reasons.add(reason);
    }
  }
  if (!reasons.size && expected.key.copied && isUncertaintyCutOff(typed, expected)) {
    return "truncated";
  }
  return reasons.size === 1 ? [...reasons][0] : "";
}

/** Return whether it is the first digits of the uncertainty that the question prints. */
function isUncertaintyCutOff(typed, expected) {
  const printed = expected.unroundedUncertainties[0];
  if (!printed || equal(typed, printed)) return false;
  return equal(typed, roundToPlace(printed, coarsestPlace(typed), "down"));
}

/** Return whether it is the result cut at the key's last place, where it should be rounded. */
function isCutOff(typed, expected) {
  if (!expected.key.unrounded || typed.figures < TELLING_FIGURES) return false;
  const { place } = expected.rights[0];
  if (!mayEndAt(typed, place)) return false;
  return equal(typed, roundToPlace(expected.unrounded, place, "down"));
}

/**
 * Return whether the typed number is the rounded value that a mistake gives. A wrong answer may
 * also have more digits and round to it, if that value is far from the key. The right result left
 * unrounded never matches.
 */
function isMistakenValue(typed, mistaken, expected, isRight) {
  if (equal(typed, expected.unrounded) && typed.place < expected.rights[0].place) return false;
  if (equal(typed, mistaken) && mayEndAt(typed, mistaken.place)) return true;
  // With more digits than it gives, only a mistake that leads far from the key explains anything.
  if (isRight || typed.place >= mistaken.place || mistaken.figures < TELLING_FIGURES) return false;
  const gap = abs(subtract(mistaken, expected.unrounded));
  const isFar = compare(gap, decimal(1n, mistaken.place)) > 0;
  return isFar && equal(roundToPlace(typed, mistaken.place, expected.rules.ties), mistaken);
}

/**
 * Return whether the number is near a mistake's result, and that result far from the key. Near is
 * within the matching width, and far is more than twice that. A number of one figure never matches,
 * unless the key has only one too.
 */
function isNearMistakenResult(typed, mistaken, expected, withLeeway) {
  if (fewestFigures(typed) < Math.min(TELLING_FIGURES, expected.rights[0].figures)) return false;
  if (Math.abs(magnitude(typed) - magnitude(mistaken)) > 1) return false;
  const width = matchingWidth(typed, mistaken, expected, withLeeway);
  const gap = abs(subtract(mistaken, expected.unrounded));
  const isFarFromKey = compare(gap, multiply(width, TWO)) > 0;
  return isFarFromKey && compare(abs(subtract(typed, mistaken)), width) <= 0;
}

/**
 * Return how far the typed number may lie from a mistake's result, and still match it. `withLeeway`
 * allows as much as the key's tolerance allows around the right value.
 */
function matchingWidth(typed, mistaken, expected, withLeeway) {
  const lastStep = decimal(1n, coarsestPlace(typed));
  // With three figures or more, rounding on the way may have moved the last.
  const widths = [fewestFigures(typed) > TELLING_FIGURES ? lastStep : divide(lastStep, TWO)];
  widths.push(divide(abs(mistaken), ratio(BigInt(finestMatch))));
  const right = expected.rights[0];
  if (withLeeway && expected.allowed && nonZero(right)) {
    const [_low, high] = expected.allowed;
    let leeway = subtract(high, right);
    // A tolerance on an exact key, as for a graph, is relative.
    if (expected.key.digits === "exact") leeway = multiply(leeway, abs(divide(mistaken, right)));
    widths.push(leeway);
  }
  return widths.sort(compare).at(-1);
}

/** Return "sign" or "power-of-ten" if only that sets the number apart from a right value. */
function signOrPowerMistake(typed, expected) {
  if (within(negate(typed), expected.allowed)) return "sign";
  for (const right of expected.rights.filter(nonZero)) {
    const hasSameSign = (typed.n < 0n) === (right.n < 0n);
    if (hasSameSign && magnitude(typed) === magnitude(right)) continue;
    let value = typed;
    if (typed.figures >= right.figures) {
      value = roundToFigures(typed, right.figures, expected.rules.ties);
    }
    const shift = magnitude(right) - magnitude(value);
    if (!shift && equal(negate(value), right)) return "sign";
    if (shift && equal(shifted(value, shift), right)) return "power-of-ten";
  }
  return "";
}
