// Are the digits right? This is asked only of a right value.
import {
  isConvertedPair,
  isOnlyTooLong,
  MOST_UNCERTAINTY_FIGURES,
  placesOfRightUncertainty,
} from "./uncertainty.js";
import { extraDigits, isConvertedExactly, isInTolerance, standsFor } from "./value.js";
import { coarsestPlace, fewestFigures, mayEndAt } from "../numbers/typed_numbers.js";
import { equal, range, roundToPlace } from "../numbers/rounding.js";
import { estimateFigures } from "../tables.js";

/**
 * Return the reason why the answer's digits are at fault, or "" if they are right. An uncertainty
 * that was not asked for counts as such a fault too.
 */
export function digitsFault(answer, expected) {
  if (!answer.uncertainty) return faultInValue(answer.value, expected);
  if (!expected.key.uncertainty) return faultInValue(answer.value, expected) || "extra-uncertainty";
  return faultInPair(answer, answer.uncertainty, expected);
}

/** Return the fault in the digits of a value alone. The digits of any right value will do. */
function faultInValue(typed, expected) {
  if (expected.key.is_estimate && fewestFigures(typed) > estimateFigures) {
    return "not-an-estimate";
  }
  if (expected.key.digits === "exact" || isConvertedExactly(typed, expected)) return "";
  if (expected.key.is_uncertainty) return faultInUncertainty(typed, expected);
  const meant = expected.rights.filter((right) => standsFor(typed, right, expected));
  const faults = meant.map((right) => faultAgainst(typed, right, expected));
  return faults.includes("") ? "" : faults[0];
}

/** Return the fault in the digits of a number that stands for this right value, or "". */
function faultAgainst(typed, right, expected) {
  const digitsRule = expected.key.digits;
  const isEqual = equal(typed, right) || isInTolerance(typed, expected);
  if (isEqual && digitsRule === "written" && typed.place === right.place && !typed.zeros) return "";
  const extra = extraDigits(typed, right, expected);
  if (extra > typed.zeros) return digitsRule === "at-least" ? "" : "too-many-digits";
  if (extra < 0 || !isEqual) return "too-few-digits";
  const mustShowZeros = expected.rules.ambiguous_zeros === "partial" && digitsRule !== "at-least";
  return mustShowZeros && extra < typed.zeros ? "ambiguous-zeros" : "";
}

/**
 * Return the fault in the digits of an answer that is itself an uncertainty, or "". One or two
 * figures serve under every book, and so do as many as the key has.
 */
function faultInUncertainty(typed, expected) {
  const equals = expected.rights.filter((right) => equal(typed, right));
  const figuresOfEquals = equals.map((right) => right.figures);
  const mostFigures = Math.max(
    MOST_UNCERTAINTY_FIGURES,
    expected.rights[0].figures,
    ...figuresOfEquals,
  );
  return fewestFigures(typed) > mostFigures ? "too-many-digits" : "";
}

/**
 * Return the fault in the digits of a value with its uncertainty, or "". The value must end where
 * the uncertainty does, which has two figures at most.
 */
function faultInPair(answer, uncertainty, expected) {
  if (isConvertedPair(answer, expected)) return "";
  if (isRoundedPastUncertainty(answer.value, uncertainty, expected)) return "places-differ";
  const places = placesOfRightUncertainty(answer, expected);
  if (places.length) {
    return places.some((place) => mayEndAt(answer.value, place)) ? "" : "places-differ";
  }
  const sharedPlace = Math.max(answer.value.place, uncertainty.place);
  if (!(mayEndAt(answer.value, sharedPlace) && mayEndAt(uncertainty, sharedPlace))) {
    return "places-differ";
  }
  const isLong = fewestFigures(uncertainty) > MOST_UNCERTAINTY_FIGURES;
  return isLong || isOnlyTooLong(uncertainty, expected) ? "too-many-digits" : "";
}

/**
 * Return whether the value's last zeros stand where its uncertainty calls for real digits.
 * 30 ± 1 for 27 ± 1 looks as if it ended in the ones, but it was rounded to tens.
 */
function isRoundedPastUncertainty(value, uncertainty, expected) {
  const lastPlace = coarsestPlace(uncertainty);
  if (coarsestPlace(value) <= Math.max(lastPlace, expected.rights[0].place)) return false;
  if (isInTolerance(value, expected)) return false;
  const results = [expected.unrounded, ...expected.rights];
  for (const place of range(value.place, Math.max(value.place, lastPlace))) {
    for (const result of results) {
      if (equal(value, roundToPlace(result, place, expected.rules.ties))) return false;
    }
  }
  return true;
}
