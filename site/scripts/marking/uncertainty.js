// Is the uncertainty right, and is it written in a form that the rule book allows?
import { mayEndAt } from "../numbers/typed_numbers.js";
import {
  equal,
  magnitude,
  range,
  roundToPlace,
  roundUncertainty,
  withoutIdleZeros,
} from "../numbers/rounding.js";

// One figure or two will do under every rule book.
export const MOST_UNCERTAINTY_FIGURES = 2;

/** Return the reason why the uncertainty is at fault, or "" if it is right or not asked for. */
export function uncertaintyFault(answer, expected) {
  if (!expected.key.uncertainty) return "";
  if (!answer.uncertainty) return "missing-uncertainty";
  const isRight = isConvertedPair(answer, expected) ||
    placesOfRightUncertainty(answer, expected).length > 0 ||
    isOnlyTooLong(answer.uncertainty, expected);
  return isRight ? "" : "wrong-uncertainty";
}

/** Return whether the rule book takes marks off for writing this key's uncertainty with ±. */
export const forbidsPlusMinus = (expected) =>
  expected.key.standard && expected.rules.standard_plus_minus === "partial";

/** Return the reason if the answer uses ± where the rule book forbids it, or "". */
export function formFault(answer, expected) {
  const hasPlusMinus = ["plus-minus", "bracketed"].includes(answer.form);
  return hasPlusMinus && forbidsPlusMinus(expected) ? "plus-minus-form" : "";
}

/**
 * Return whether both numbers are the key's rounded ones, converted exactly. The uncertainty must
 * then have more than two figures, and end in no zero: (25.92 ± 1.08) km/h for (7.2 ± 0.3) m/s.
 */
export function isConvertedPair(answer, expected) {
  const typed = answer.uncertainty;
  if (!equal(typed, expected.convertedUncertainty)) return false;
  const isUnpadded = withoutIdleZeros(typed).figures === typed.figures;
  const isLong = typed.figures > MOST_UNCERTAINTY_FIGURES;
  return equal(answer.value, expected.converted) && isUnpadded && isLong;
}

/** Return each place where the typed uncertainty may end as a right one; none if it is wrong. */
export function placesOfRightUncertainty(answer, expected) {
  const typed = answer.uncertainty;
  const equals = rightRoundings(expected).filter((right) => equal(right, typed));
  return equals.map((right) => right.place).filter((place) => mayEndAt(typed, place));
}

/** Return each right way to round the uncertainty, with the key's own first. */
function rightRoundings({ key, rules, uncertainty, unroundedUncertainties }) {
  // Our keys never pad a resolution, but the rule on the sheet may say to.
  if (key.resolution) return [uncertainty, roundUncertainty(uncertainty, rules)];
  const mode = rules.uncertainty_rounding === "up" ? "up" : rules.ties;
  const roundings = [uncertainty];
  for (const unrounded of unroundedUncertainties) {
    for (const figures of range(1, MOST_UNCERTAINTY_FIGURES)) {
      roundings.push(roundUncertainty(unrounded, rules, figures));
    }
    // 0.973 to one figure is 1, and a rule of two figures after a leading 1 makes that 1.0.
    roundings.push(roundToPlace(unrounded, magnitude(unrounded), mode));
  }
  return roundings;
}

/** Return whether it is the right uncertainty, but with more figures than the key has. */
export function isOnlyTooLong(typed, { key, rules, uncertainty, unroundedUncertainties }) {
  const keyFigures = uncertainty.figures;
  if (!keyFigures || typed.figures <= keyFigures) return false;
  if (key.resolution) return equal(typed, uncertainty);
  // Two figures can be checked against the unrounded uncertainty, where the key has one.
  if (typed.figures === MOST_UNCERTAINTY_FIGURES && key.unrounded_uncertainty) return false;
  if (equal(roundUncertainty(typed, rules, keyFigures), uncertainty)) return true;
  return unroundedUncertainties.some((unrounded) =>
    equal(roundToPlace(unrounded, typed.place, rules.ties), typed)
  );
}
