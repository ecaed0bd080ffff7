// The other numbers in an answer: which could be an answer too, and which say the same again.
import { sureUnit } from "./clauses.js";
import { mayMeasure } from "./unit.js";
import { stripped, Unreadable } from "../numbers/typed_numbers.js";
import {
  abs,
  compare,
  decimal,
  equal,
  multiply,
  parse,
  ratio,
  subtract,
} from "../numbers/rounding.js";
import { wording } from "../tables.js";
import { readQuantity } from "../units/quantities.js";
import { unitReadings } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const QUANTITY = new RegExp(wording.quantity, "gsu");

/** Each quantity in the text that has a unit or decimals, as an answer would. */
export const quantitiesIn = (text) =>
  numbersIn(text).filter((each) => each.unit || each.value.place < 0);

/** Each other way to take an answer from the text. A lone letter may be no unit. */
export function rivalsOf(result, text) {
  const found = numbersIn(text);
  const bare = found.filter((each) => unitText(each).length === 1)
    .map((each) => ({ ...each, unit: "" }));
  return [...found, ...bare].filter((each) => each.unit || !equal(each.value, result));
}

/** Each number in the text, with its unit if the next word is one. */
function numbersIn(text) {
  const found = [];
  for (const [, number, word = ""] of text.matchAll(QUANTITY)) {
    let unit = word.replace(/\.$/, "");
    if (!unitReadings(stripped(unit)).length) unit = "";
    try {
      found.push(readQuantity(number.replace(/,$/, "") + unit));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
  }
  return found;
}

export const unitText = (typed) => stripped(typed.valueUnit || typed.unit);

/** Whether the other quantity is of the result's kind, and so could be meant as an answer. */
export function isAlternative(other, result, askedUnit, isCount) {
  const own = unitText(result) || askedUnit;
  const unit = unitText(other);
  if (isCount) return !unit && other.value.place === 0 && other.value.figures === 1;
  if (unit === "%") {
    const isConfidence = wording.confidenceLevels.some((level) => equal(other.value, parse(level)));
    if (result.uncertainty || (isConfidence && own !== "%")) return false;
  }
  return !unit || mayMeasure(unit, own);
}

/** Whether the numbers differ too much for one to be a second try at the other. */
export function isFarFrom(other, result) {
  const [smaller, larger] = [abs(other.value), abs(result.value)].sort(compare);
  return compare(larger, multiply(ratio(BigInt(wording.nearRatio)), smaller)) > 0;
}

/** Whether the two are one value, but for their rounding and their units. */
export function agrees(other, result) {
  const asDifferences = conversions(other, result, true);
  if (other.uncertainty && result.uncertainty) {
    const isSameSpread = (change) => isSame(other.uncertainty, result.uncertainty, change);
    if (!asDifferences.some(isSameSpread)) return false;
  }
  const changes = [...conversions(other, result, false), ...asDifferences];
  return changes.some((change) => isSame(other.value, result.value, change));
}

/** Each way from the other's unit to the result's. A missing unit may be the same. */
function conversions(other, result, isDifference) {
  const source = unitOf(other);
  const target = unitOf(result);
  const found = [];
  if (source && target && measuresLike(source, target)) {
    found.push(conversion(source, target, isDifference));
  }
  if (!source?.length || !target?.length) found.push(conversion([], [], isDifference));
  return found;
}

const unitOf = (typed) => sureUnit(unitText(typed)) ?? unitReadings(unitText(typed))[0]?.unit;

/** Whether one is the other rounded. A cut-off digit passes, for the marker to name it. */
function isSame(other, own, change) {
  const gap = abs(subtract(change.of(other), own));
  const twiceGap = multiply(ratio(2n), gap);
  const ownStep = decimal(1n, own.place);
  const otherStep = change.ofDifference(decimal(1n, other.place + other.zeros));
  const isFiner = compare(change.ofDifference(decimal(1n, other.place)), ownStep) <= 0;
  if (compare(gap, ownStep) < 0 && isFiner) return true;
  const isWithinTens = compare(twiceGap, decimal(1n, own.place + own.zeros)) <= 0;
  if (other.figures >= wording.figuresToRoundToTens && isWithinTens) return true;
  return gap.n === 0n || (other.figures - other.zeros > 1 && compare(twiceGap, otherStep) <= 0);
}
