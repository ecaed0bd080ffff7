// Was the task itself done? If not, a right value earns nothing.
import { tidy } from "../numbers/reading.js";
import { equal } from "../numbers/rounding.js";
import { patterns } from "../tables.js";

/** The reason, if the answer only repeats the question's number. */
export function taskNotTried(answer, expected, faults) {
  if (expected.key.scientific && !new RegExp(patterns.scientific).test(tidy(answer.text))) {
    return "not-scientific";
  }
  if (!equal(answer.value, expected.copied)) return "";
  const isCopy = answer.uncertainty && expected.uncertainty
    ? faults.digits && equal(answer.uncertainty, expected.unroundedUncertainties[0])
    : faults.digits || !equal(answer.value, expected.rights[0]);
  return isCopy ? "copied" : "";
}

/** Where rounding is the whole task, a right value with other digits has not done it. */
export function missedRounding(answer, expected, faults) {
  if (!expected.copied || expected.key.part_marks || !faults.digits) return "";
  if (answer.uncertainty && expected.uncertainty) {
    const isLong = answer.uncertainty.figures - answer.uncertainty.zeros > 2;
    return isLong && answer.value.place < expected.rights[0].place ? "not-rounded-enough" : "";
  }
  if (faults.digits === "too-many-digits") return "not-rounded-enough";
  return faults.digits === "too-few-digits" ? "rounded-too-far" : "";
}

/** A rough value with no right uncertainty, where the question prints the accepted value. */
export function mayBeAGuess({ value }, expected, faults) {
  const [right] = expected.rights;
  const isRough = !equal(value, right) && value.place + value.zeros > right.place;
  return expected.key.is_guessable && isRough && Boolean(faults.uncertainty);
}
