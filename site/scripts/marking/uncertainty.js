// Is the uncertainty right, and is it written in a form that the rule book allows?
import { mayEndAt } from "../numbers/typed_numbers.js";
import {
  equal,
  magnitude,
  roundToPlace,
  roundUncertainty,
  withoutIdleZeros,
} from "../numbers/rounding.js";

/** A reason, or "" if it is right or not asked for. */
export function uncertaintyFault(answer, expected) {
  if (!expected.key.uncertainty) return "";
  if (!answer.uncertainty) return "missing-uncertainty";
  const isRight = isConvertedPair(answer, expected) ||
    placesOfRightUncertainty(answer, expected).length > 0 ||
    isOnlyTooLong(answer.uncertainty, expected);
  return isRight ? "" : "wrong-uncertainty";
}

export const forbidsPlusMinus = (expected) =>
  expected.key.standard && expected.rules.standard_plus_minus === "partial";

export function formFault(answer, expected) {
  const hasPlusMinus = ["plus-minus", "bracketed"].includes(answer.form);
  return hasPlusMinus && forbidsPlusMinus(expected) ? "plus-minus-form" : "";
}

/** Both of the key's numbers converted exactly, which gave the uncertainty more digits. */
export function isConvertedPair(answer, expected) {
  const typed = answer.uncertainty;
  if (!equal(typed, expected.convertedUncertainty)) return false;
  const isUnpadded = withoutIdleZeros(typed).figures === typed.figures;
  return equal(answer.value, expected.converted) && isUnpadded && typed.figures > 2;
}

/** Where the typed uncertainty ends, as each right rounding that it equals has it. */
export const placesOfRightUncertainty = (answer, expected) =>
  rightRoundings(expected).filter((right) =>
    equal(right, answer.uncertainty) && mayEndAt(answer.uncertainty, right.place)
  ).map((right) => right.place);

function rightRoundings({ key, rules, uncertainty, unroundedUncertainties }) {
  if (key.resolution) return [uncertainty, roundUncertainty(uncertainty, rules)];
  const mode = rules.uncertainty_rounding === "up" ? "up" : rules.ties;
  const others = unroundedUncertainties.flatMap((each) => [
    ...[1, 2].map((figures) => roundUncertainty(each, rules, figures)),
    roundToPlace(each, magnitude(each), mode),
  ]);
  return [uncertainty, ...others];
}

/** Whether it is the right uncertainty with more figures. */
export function isOnlyTooLong(typed, { key, rules, uncertainty, unroundedUncertainties }) {
  const own = uncertainty.figures;
  if (!own || typed.figures <= own) return false;
  if (key.resolution) return equal(typed, uncertainty);
  if (typed.figures === 2 && key.unrounded_uncertainty) return false;
  return equal(roundUncertainty(typed, rules, own), uncertainty) ||
    unroundedUncertainties.some((each) =>
      equal(roundToPlace(each, typed.place, rules.ties), typed)
    );
}
