// Is the value right, whatever its digits?
import {
  isConvertedPair,
  MOST_UNCERTAINTY_FIGURES,
  placesOfRightUncertainty,
} from "./uncertainty.js";
import { coarsestPlace, fewestFigures, mayEndAt } from "../numbers/typed_numbers.js";
import {
  equal,
  nonZero,
  range,
  roundToFigures,
  roundToPlace,
  roundUncertainty,
  within,
  withoutIdleZeros,
} from "../numbers/rounding.js";

/** Return whether it is any right value, to more digits or fewer, or within the tolerance. */
export function isValueRight(answer, expected) {
  const { value } = answer;
  const { key } = expected;
  if (answer.uncertainty && key.uncertainty && suitsUncertainty(answer, expected)) return true;
  if (key.digits === "exact") {
    if (equal(value, expected.unrounded) || isInTolerance(value, expected)) return true;
    return key.also.length > 0 && expected.rights.some((right) => equal(value, right));
  }
  if (isConvertedExactly(value, expected)) return true;
  if (key.is_uncertainty) return isRightUncertainty(value, expected);
  return expected.rights.some((right) => standsFor(value, right, expected));
}

/**
 * Return whether the typed number is this right value, perhaps with more digits or fewer. A number
 * within the tolerance, or a rounding of the unrounded result, counts too. One with fewer digits
 * must keep half the figures, unless it is equal.
 */
export function standsFor(typed, right, expected) {
  if (equal(typed, right)) return true;
  const extra = extraDigits(typed, right, expected);
  if (extra < 0) {
    const isNear = isInTolerance(typed, expected) || isARounding(typed, expected);
    return isNear && keepsHalfTheFigures(typed.figures, right);
  }
  if (isInTolerance(typed, expected)) return true;
  if (extra <= typed.zeros) return hidesFewerFigures(typed, right, expected);
  const rounded = roundToPlace(typed, right.place, expected.rules.ties);
  return equal(rounded, right) || isARounding(typed, expected);
}

/** Count the digits past those of the right value: places or figures, as the key counts. */
export function extraDigits(typed, right, expected) {
  const byPlaces = expected.key.digits === "places" || !(right.figures && typed.figures);
  return byPlaces ? right.place - typed.place : typed.figures - right.figures;
}

/**
 * Return whether so many figures are at least half of those that the right value has. With fewer,
 * as in 7 for 7.24, a guess could not be told from a rounding.
 */
const keepsHalfTheFigures = (figures, right) => 2 * figures >= right.figures;

export const isInTolerance = (typed, expected) => within(typed, expected.allowed);

/**
 * Return whether it is the key's own value, whose digits grew when the student converted it. An
 * example is 25.92 km/h for 7.2 m/s.
 */
export function isConvertedExactly(typed, expected) {
  if (!equal(typed, expected.converted)) return false;
  const isUnpadded = withoutIdleZeros(typed).place === coarsestPlace(typed);
  return isUnpadded && fewestFigures(typed) > expected.rights[0].figures;
}

/** Return whether it is the unrounded result, rounded at a place where it may end. */
function isARounding(typed, { unrounded, rules }) {
  const places = range(typed.place, coarsestPlace(typed));
  return places.some((place) => equal(typed, roundToPlace(unrounded, place, rules.ties)));
}

/** Return whether its trailing zeros hide a rounding to fewer figures: 1200 for 1.23 × 10³. */
function hidesFewerFigures(typed, right, { unrounded, rules }) {
  if (!nonZero(unrounded)) return false;
  for (const figures of range(fewestFigures(typed), right.figures - 1)) {
    if (!keepsHalfTheFigures(figures, right)) continue;
    if (equal(typed, roundToFigures(unrounded, figures, rules.ties))) return true;
  }
  return false;
}

/**
 * Return whether an answer that is itself an uncertainty has the right value. The rule book's
 * rounding to any number of figures is right.
 */
function isRightUncertainty(typed, expected) {
  if (typed.n <= 0n) return false;
  const { rules } = expected;
  const keyValue = expected.rights[0];
  const roundings = [...expected.rights];
  for (const figures of range(fewestFigures(typed), typed.figures)) {
    roundings.push(roundUncertainty(expected.unrounded, rules, figures));
  }
  if (roundings.some((right) => equal(typed, right)) || isInTolerance(typed, expected)) return true;
  if (fewestFigures(typed) <= Math.max(MOST_UNCERTAINTY_FIGURES, keyValue.figures)) return false;
  const rounded = roundUncertainty(typed, rules, keyValue.figures);
  return equal(rounded, keyValue) || isARounding(typed, expected);
}

/** Return whether the result is rounded where the student's own right uncertainty ends. */
function suitsUncertainty(answer, expected) {
  if (isConvertedPair(answer, expected)) return true;
  for (const place of placesOfRightUncertainty(answer, expected)) {
    if (mayEndAt(answer.value, place)) {
      return equal(answer.value, roundToPlace(expected.unrounded, place, expected.rules.ties));
    }
  }
  return false;
}
