// Was the task itself done? If not, a right value earns nothing.
import { sureUnit } from "./clauses.js";
import { hasWord } from "./wording.js";
import { stripped, tidy, Unreadable } from "../numbers/typed_numbers.js";
import { decimal, equal } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const BARE_POWER = new RegExp(`^${patterns.barePower}`, "u");

const isSameUnit = (typed, wanted) =>
  measuresLike(typed, wanted) && conversion(typed, wanted, true).shift === 0;

/** 10³ L as 3, where the key is a bare exponent such as the n of 10ⁿ L. */
export function asExponent(answer, key) {
  const mayBeExponent = key.digits === "exact" && !(key.unit || key.counts || key.tolerance);
  if (!mayBeExponent || answer.uncertainty || !BARE_POWER.test(answer.text)) return answer;
  const exponent = decimal(BigInt(answer.value.place), 0);
  const unit = sureUnit(stripped(answer.unit));
  const hasUnit = unit?.length;
  if (hasUnit && key.power_unit && !isSameUnit(unit, readUnit(key.power_unit))) {
    throw new Unreadable();
  }
  if (hasUnit || (equal(exponent, key.value) && !answer.unit)) {
    return { ...answer, value: exponent, unit: "" };
  }
  return answer;
}

/** The mistake if the answer counts places where figures are asked, or the reverse. */
export function otherCount(answer, key) {
  if (!key.counts) return "";
  const saysFigures = hasWord(answer.text, "figures");
  if (key.counts === "places") return saysFigures ? "figures-for-places" : "";
  return hasWord(answer.text, "places") && !saysFigures ? "places-for-figures" : "";
}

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
