// Are the digits right? This is asked only of a right value.
import { isConvertedPair, isOnlyTooLong, placesOfRightUncertainty } from "./uncertainty.js";
import { extraDigits, isConvertedExactly, isInTolerance, standsFor } from "./value.js";
import { mayEndAt } from "../numbers/typed_numbers.js";
import { equal } from "../numbers/rounding.js";
import { estimateFigures } from "../tables.js";

/** A reason, or "" if they are right. */
export function digitsFault(answer, expected) {
  if (!answer.uncertainty) return ofValue(answer.value, expected);
  if (!expected.key.uncertainty) return ofValue(answer.value, expected) || "extra-uncertainty";
  return ofResult(answer, answer.uncertainty, expected);
}

/** Of several right values, the digits of any one will do. */
function ofValue(typed, expected) {
  if (expected.key.is_estimate && typed.figures - typed.zeros > estimateFigures) {
    return "not-an-estimate";
  }
  if (expected.key.digits === "exact" || isConvertedExactly(typed, expected)) return "";
  if (expected.key.is_uncertainty) return ofUncertainty(typed, expected);
  const faults = expected.rights.filter((right) => standsFor(typed, right, expected)).map((right) =>
    against(typed, right, expected)
  );
  return faults.includes("") ? "" : faults[0];
}

function against(typed, right, expected) {
  const counted = expected.key.digits;
  const isEqual = equal(typed, right) || isInTolerance(typed, expected);
  if (isEqual && counted === "written" && typed.place === right.place && !typed.zeros) return "";
  const extra = extraDigits(typed, right, expected);
  if (extra > typed.zeros) return counted === "at-least" ? "" : "too-many-digits";
  if (extra < 0 || !isEqual) return "too-few-digits";
  const mustShowZeros = expected.rules.ambiguous_zeros === "partial" && counted !== "at-least";
  return mustShowZeros && extra < typed.zeros ? "ambiguous-zeros" : "";
}

/** One or two figures serve under every book, and so do the key's own. */
function ofUncertainty(typed, expected) {
  const same = expected.rights.filter((right) => equal(typed, right)).map((right) => right.figures);
  const most = Math.max(2, expected.rights[0].figures, ...same);
  return typed.figures - typed.zeros > most ? "too-many-digits" : "";
}

/** A value ends where its uncertainty does, which has two figures at most. */
function ofResult(answer, uncertainty, expected) {
  if (isConvertedPair(answer, expected)) return "";
  const places = placesOfRightUncertainty(answer, expected);
  if (places.length) {
    return places.some((place) => mayEndAt(answer.value, place)) ? "" : "places-differ";
  }
  const shared = Math.max(answer.value.place, uncertainty.place);
  if (!(mayEndAt(answer.value, shared) && mayEndAt(uncertainty, shared))) return "places-differ";
  const isLong = uncertainty.figures - uncertainty.zeros > 2;
  return isLong || isOnlyTooLong(uncertainty, expected) ? "too-many-digits" : "";
}
