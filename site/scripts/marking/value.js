// Is the value right, whatever its digits?
import { isConvertedPair, placesOfRightUncertainty } from "./uncertainty.js";
import { mayEndAt } from "../numbers/typed_numbers.js";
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

export function isValueRight(answer, expected) {
  const { value } = answer;
  const { key } = expected;
  if (answer.uncertainty && key.uncertainty && suitsUncertainty(answer, expected)) return true;
  if (key.digits === "exact") {
    const isOther = key.also.length > 0 && expected.rights.some((each) => equal(value, each));
    return equal(value, expected.unrounded) || isOther || isInTolerance(value, expected);
  }
  if (isConvertedExactly(value, expected)) return true;
  if (key.is_uncertainty) return isRightUncertainty(value, expected);
  return expected.rights.some((right) => standsFor(value, right, expected));
}

/** Whether the typed number is this right value, perhaps with more digits or fewer. */
export function standsFor(typed, right, expected) {
  if (equal(typed, right)) return true;
  const extra = extraDigits(typed, right, expected);
  if (extra < 0) {
    const isNear = isInTolerance(typed, expected) || isARounding(typed, expected);
    return isNear && keepsHalfTheFigures(typed.figures, right);
  }
  if (isInTolerance(typed, expected)) return true;
  if (extra <= typed.zeros) return hidesFewerFigures(typed, right, expected);
  return equal(roundToPlace(typed, right.place, expected.rules.ties), right) ||
    isARounding(typed, expected);
}

/** How many more than the right value has: places or figures, as the key counts. */
export function extraDigits(typed, right, expected) {
  const byPlaces = expected.key.digits === "places" || !(right.figures && typed.figures);
  return byPlaces ? right.place - typed.place : typed.figures - right.figures;
}

const keepsHalfTheFigures = (figures, right) => 2 * figures >= right.figures;
export const isInTolerance = (typed, expected) => within(typed, expected.allowed);

/** 25.92 km/h for 7.2 m/s: the key's own digits, which grew when the student converted. */
export function isConvertedExactly(typed, expected) {
  if (!equal(typed, expected.converted)) return false;
  const isUnpadded = withoutIdleZeros(typed).place === typed.place + typed.zeros;
  return isUnpadded && typed.figures - typed.zeros > expected.rights[0].figures;
}

/** Of the unrounded result, at a place where the typed number may end. */
const isARounding = (typed, expected) =>
  range(typed.place, typed.place + typed.zeros).some((place) =>
    equal(typed, roundToPlace(expected.unrounded, place, expected.rules.ties))
  );

/** 1200 for 1.23 × 10³ is the result rounded to two figures. */
const hidesFewerFigures = (typed, right, expected) =>
  nonZero(expected.unrounded) &&
  range(typed.figures - typed.zeros, right.figures - 1).some((figures) =>
    keepsHalfTheFigures(figures, right) &&
    equal(typed, roundToFigures(expected.unrounded, figures, expected.rules.ties))
  );

/** Where the value is an uncertainty, the rule book's rounding to any figures is right. */
function isRightUncertainty(typed, expected) {
  const [least, own] = [typed.figures - typed.zeros, expected.rights[0]];
  if (typed.n <= 0n) return false;
  const roundings = range(least, typed.figures).map((figures) =>
    roundUncertainty(expected.unrounded, expected.rules, figures)
  );
  const isEqual = [...expected.rights, ...roundings].some((each) => equal(typed, each));
  if (isEqual || isInTolerance(typed, expected)) return true;
  if (least <= Math.max(2, own.figures)) return false;
  return equal(roundUncertainty(typed, expected.rules, own.figures), own) ||
    isARounding(typed, expected);
}

/** Whether the result is rounded where the student's own right uncertainty ends. */
function suitsUncertainty(answer, expected) {
  if (isConvertedPair(answer, expected)) return true;
  const place = placesOfRightUncertainty(answer, expected).find((each) =>
    mayEndAt(answer.value, each)
  );
  return place !== undefined &&
    equal(answer.value, roundToPlace(expected.unrounded, place, expected.rules.ties));
}
