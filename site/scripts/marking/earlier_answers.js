// Read the earlier answers from which a student's error is carried forward.
import { readAnswer } from "./typed_answer.js";
import { judgeUnit } from "./unit.js";
import { Unreadable } from "../numbers/typed_numbers.js";
import { divide, equal, ratio, within } from "../numbers/rounding.js";
import { carrying } from "../tables.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";

const ZERO = ratio(0n);
const WIDEST_RATIO = BigInt(carrying.plausibleRatio);
const PLAUSIBLE_RATIOS = [ratio(1n, WIDEST_RATIO), ratio(WIDEST_RATIO)];

/**
 * Return the { value, uncertainty } that later parts build on, as fractions in the key's unit. The
 * key's number stands in for one that is missing or absurd.
 */
export function earlierAnswer(text, key) {
  const right = rightResult(key);
  if (key.kind !== "quantity") return right;
  const written = writtenResult(text, key);
  if (!written || !isPlausible(written.value, right.value)) return right;
  if (isPlausible(written.uncertainty, right.uncertainty)) return written;
  return { value: written.value, uncertainty: right.uncertainty };
}

/** Return the key's numbers. No expression reads a part whose answer is not a quantity. */
function rightResult(key) {
  if (key.kind !== "quantity") return { value: ZERO, uncertainty: ZERO };
  return { value: key.value, uncertainty: key.uncertainty ?? ZERO };
}

/**
 * Return the answer's numbers in the key's unit, or null if it gives none to go on from. That is so
 * if it is unreadable, if its unit is unknown or of the wrong kind, or if its value is 1.
 */
function writtenResult(text, key) {
  let answer;
  try {
    answer = readAnswer(text, key);
  } catch (error) {
    if (error instanceof Unreadable) return null;
    throw error;
  }
  const wantedUnit = readUnit(key.unit);
  const [finding] = judgeUnit(answer.unit, wantedUnit, "any");
  // A 1 would make the later parts trivial.
  if (!finding || finding.isFatal || equal(answer.value, ratio(1n))) return null;
  const change = conversion(finding.unit, wantedUnit, key.difference || key.is_uncertainty);
  return {
    value: change.of(answer.value),
    uncertainty: answer.uncertainty ? change.ofDifference(answer.uncertainty) : ZERO,
  };
}

/**
 * Tell whether a size has the right one's sign, and is within a set factor of it either way.
 * Nothing is near a right size of zero.
 */
function isPlausible(size, right) {
  return right.n !== 0n && within(divide(size, right), PLAUSIBLE_RATIOS);
}
