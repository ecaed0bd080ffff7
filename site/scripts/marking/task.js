// Was the task itself done? If not, a right value earns nothing.
import { MOST_UNCERTAINTY_FIGURES } from "./uncertainty.js";
import { hasWord } from "./wording.js";
import {
  coarsestPlace,
  fewestFigures,
  stripped,
  tidy,
  Unreadable,
} from "../numbers/typed_numbers.js";
import { decimal, equal } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { sureUnit } from "../units/quantities.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const BARE_POWER = new RegExp(`^${patterns.barePower}`, "u");

/** Return whether the two units are of one kind and one size, as L and dm³ are. */
const isSameUnit = (typed, wanted) =>
  measuresLike(typed, wanted) && conversion(typed, wanted, true).shift === 0;

/**
 * Return the answer 10³ L as 3, where the key is a bare exponent such as the n of 10ⁿ L. A 10³ with
 * no unit becomes 3 only if 3 is right. Any other answer comes back as it is. Throw Unreadable for
 * a power of another unit, which does not say what n is.
 */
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

/** Return the mistake if the answer counts places where figures are asked, or the reverse. */
export function wrongKindOfCount(answer, key) {
  if (!key.counts) return "";
  const saysFigures = hasWord(answer.text, "figures");
  if (key.counts === "places") return saysFigures ? "figures-for-places" : "";
  const saysPlaces = hasWord(answer.text, "places");
  return saysPlaces && !saysFigures ? "places-for-figures" : "";
}

/** Return the reason if the answer lacks the notation asked for, or only copies the question. */
export function taskNotTried(answer, expected, faults) {
  if (expected.key.scientific && !new RegExp(patterns.scientific).test(tidy(answer.text))) {
    return "not-scientific";
  }
  if (!equal(answer.value, expected.copied)) return "";
  let isCopy;
  if (answer.uncertainty && expected.uncertainty) {
    // Rounding the uncertainty alone is an honest attempt.
    const isUnrounded = equal(answer.uncertainty, expected.unroundedUncertainties[0]);
    isCopy = Boolean(faults.digits) && isUnrounded;
  } else {
    // A right answer may happen to equal the question's number, but then has the right digits.
    isCopy = Boolean(faults.digits) || !equal(answer.value, expected.rights[0]);
  }
  return isCopy ? "copied" : "";
}

/** Return the reason if rounding is the whole task, and a right value has other digits. */
export function missedRounding(answer, expected, faults) {
  if (!expected.copied || expected.key.part_marks || !faults.digits) return "";
  if (answer.uncertainty && expected.uncertainty) {
    const isLong = fewestFigures(answer.uncertainty) > MOST_UNCERTAINTY_FIGURES;
    const isUnrounded = isLong && answer.value.place < expected.rights[0].place;
    return isUnrounded ? "not-rounded-enough" : "";
  }
  if (faults.digits === "too-many-digits") return "not-rounded-enough";
  return faults.digits === "too-few-digits" ? "rounded-too-far" : "";
}

/**
 * Return whether the answer may come from an accepted value that the question prints. Such an
 * answer is rougher than the key, and has no right uncertainty.
 */
export function mayBeAGuess({ value }, expected, faults) {
  const right = expected.rights[0];
  const isRough = !equal(value, right) && coarsestPlace(value) > right.place;
  return expected.key.is_guessable && isRough && Boolean(faults.uncertainty);
}
