// The other numbers in an answer: which could be an answer too, and which say the same again.
import { mayMeasure } from "./unit.js";
import { coarsestPlace, fewestFigures, stripped, Unreadable } from "../numbers/typed_numbers.js";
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
import { readQuantity, sureUnit } from "../units/quantities.js";
import { unitReadings } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const QUANTITY = new RegExp(wording.quantity, "gsu");

/** Return each quantity in the text that has a unit or decimals, as an answer would. */
export const quantitiesIn = (text) =>
  numbersIn(text).filter((typed) => typed.unit || typed.value.place < 0);

/**
 * Return the quantities in the text that might be the answer in place of `result`. They are all
 * that have a unit, and all bare numbers of another value. A number with a one-letter unit is also
 * tried bare.
 */
export function rivalsOf(result, text) {
  const quantities = numbersIn(text);
  // A lone letter after a number may be no unit.
  const withLoneLetter = quantities.filter((typed) => unitText(typed).length === 1);
  const bare = withLoneLetter.map((typed) => ({ ...typed, unit: "" }));
  return [...quantities, ...bare].filter((typed) => typed.unit || !equal(typed.value, result));
}

/** Return each number in the text, with its unit if the next word is one. */
function numbersIn(text) {
  const quantities = [];
  for (const [, number, word = ""] of text.matchAll(QUANTITY)) {
    let unit = word.replace(/\.$/, "");
    if (!unitReadings(stripped(unit)).length) unit = "";
    try {
      quantities.push(readQuantity(number.replace(/,$/, "") + unit));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
  }
  return quantities;
}

/** Return the unit of the quantity's value as it was typed, without spaces around it. */
export const unitText = (typed) => stripped(typed.valueUnit || typed.unit);

/**
 * Return whether the other quantity is of the result's kind, and so could be an answer too. A bare
 * number always could. A per cent could not if the result has an uncertainty, nor if it is a usual
 * level of confidence beside a result in another unit. With `isCount`, only a bare digit could.
 */
export function isAlternative(other, result, askedUnit, isCount) {
  const resultUnit = unitText(result) || askedUnit;
  const otherUnit = unitText(other);
  if (isCount) return !otherUnit && other.value.place === 0 && other.value.figures === 1;
  if (otherUnit === "%") {
    const isConfidence = wording.confidenceLevels.some((level) => equal(other.value, parse(level)));
    if (result.uncertainty || (isConfidence && resultUnit !== "%")) return false;
  }
  return !otherUnit || mayMeasure(otherUnit, resultUnit);
}

/**
 * Return whether the numbers differ too much for one to be a second try at the other. Their signs
 * and units are ignored.
 */
export function isFarFrom(other, result) {
  const sizes = [abs(other.value), abs(result.value)];
  const [smaller, larger] = sizes.sort(compare);
  return compare(larger, multiply(ratio(BigInt(wording.nearRatio)), smaller)) > 0;
}

/** Return whether the two are one value, but for their rounding and their units. */
export function agrees(other, result) {
  const asDifferences = conversions(other, result, true);
  if (other.uncertainty && result.uncertainty) {
    const uncertaintiesAgree = asDifferences.some((way) =>
      isSameButForRounding(other.uncertainty, result.uncertainty, way)
    );
    if (!uncertaintiesAgree) return false;
  }
  const ways = [...conversions(other, result, false), ...asDifferences];
  return ways.some((way) => isSameButForRounding(other.value, result.value, way));
}

/** Return each way from the other's unit to the result's. A missing unit may be the same. */
function conversions(other, result, isDifference) {
  const source = likeliestUnit(other);
  const target = likeliestUnit(result);
  const ways = [];
  if (source && target && measuresLike(source, target)) {
    ways.push(conversion(source, target, isDifference));
  }
  if (!source?.length || !target?.length) ways.push(conversion([], [], isDifference));
  return ways;
}

/** Return the unit that the quantity surely has, or else the best guess, or else null. */
function likeliestUnit(typed) {
  const text = unitText(typed);
  return sureUnit(text) ?? unitReadings(text)[0]?.unit ?? null;
}

/**
 * Return whether either number is the other rounded, once the other has been converted. A result
 * that is cut off where it should be rounded passes, so that the marker can name that.
 */
function isSameButForRounding(other, result, way) {
  const gap = abs(subtract(way.of(other), result));
  if (gap.n === 0n) return true;
  const resultStep = decimal(1n, result.place);
  const isOtherAsFine = compare(way.ofDifference(decimal(1n, other.place)), resultStep) <= 0;
  if (isOtherAsFine && compare(gap, resultStep) < 0) return true;
  const twiceGap = multiply(ratio(2n), gap);
  const isWithinTens = compare(twiceGap, decimal(1n, coarsestPlace(result))) <= 0;
  if (other.figures >= wording.figuresToRoundToTens && isWithinTens) return true;
  const otherStep = way.ofDifference(decimal(1n, coarsestPlace(other)));
  return fewestFigures(other) > 1 && compare(twiceGap, otherStep) <= 0;
}
