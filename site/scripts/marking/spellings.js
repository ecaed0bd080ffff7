// Other customs of writing a quantity, put into the usual one: 5'9", 1½ in, 4k7, 1 h 30 min.
import { mayMeasure } from "./unit.js";
import { rewritten } from "./wording.js";
import { comma, fullMatch, readNumber } from "../numbers/typed_numbers.js";
import {
  add,
  compare,
  multiply,
  parse,
  ratio,
  roundToPlace,
  withoutIdleZeros,
} from "../numbers/rounding.js";
import { plainDigits } from "../numbers/writing.js";
import { language, table, wording } from "../tables.js";
import { sureUnit } from "../units/quantities.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike, printed } from "../units/unit.js";
import { words } from "../units/words.js";

const RESISTOR_CODE = fullMatch(wording.resistorCode);
const RESISTOR_PREFIXES = { k: "k", K: "k", M: "M", R: "" };
const PREFIX_OF_OHMS = new RegExp(wording.prefixOfOhms, "u");
const PREFIX_APART = fullMatch(wording.prefixApart);
const IN_A_UNIT = fullMatch(wording.inAUnit);
const FRACTION = new RegExp(wording.fraction, "gu");
const INCHES_AHEAD = new RegExp(`^${wording.inchesAhead}`, "u");
const MIXED_UNITS = fullMatch(wording.mixedUnits);
// The decimal of the finest fraction ends in this place.
const PLACE_OF_A_64TH = -6;

/**
 * Return the text as a decimal number and one unit, if it follows another known custom. The key's
 * unit decides what a sign means: 5' is feet or minutes. Mixed units are added up only where the
 * key allows any unit.
 */
export function inUsualSpelling(written, key) {
  let text = withDecimalFractions(written);
  if (!key.unit) return text;
  const wanted = readUnit(key.unit);
  for (const [unit, rewrites] of Object.entries(wording.customs)) {
    if (measuresLike(wanted, readUnit(unit))) text = rewritten(text, rewrites);
  }
  if (measuresLike(wanted, readUnit("Ω"))) text = fromResistorCode(text);
  text = withPrefixJoined(text);
  const inAUnit = IN_A_UNIT.exec(text);
  if (inAUnit) {
    const [, number, unitText] = inAUnit;
    if (mayMeasure(unitText, key.unit)) text = `${number} ${unitText}`;
  }
  return key.unit_rule === "any" ? addedUp(text) : text;
}

/** Turn 1 1/2 into 1.5. A fraction alone is a division left undone, unless it is of an inch. */
function withDecimalFractions(text) {
  return text.replace(FRACTION, (fraction, wholePart, top, bottom, index) => {
    const isProper = Number(top) > 0 && Number(top) < Number(bottom);
    const isOfAnInch = INCHES_AHEAD.test(text.slice(index + fraction.length));
    if (!isProper || !(wholePart || isOfAnInch)) return fraction;
    const sum = add(parse(wholePart ?? "0"), ratio(BigInt(top), BigInt(bottom)));
    return inDigits(withoutIdleZeros(roundToPlace(sum, PLACE_OF_A_64TH)));
  });
}

/** Turn 4k7 or 4.7k into 4.7 kΩ. */
function fromResistorCode(text) {
  const code = RESISTOR_CODE.exec(text);
  if (!code) return text.replace(PREFIX_OF_OHMS, " $1Ω");
  const [, wholePart, letter, decimals] = code;
  return `${wholePart}${language.decimal_mark}${decimals} ${RESISTOR_PREFIXES[letter]}Ω`;
}

/** Turn 2.2k watts or 2.2 kilo watts into 2.2 kW. */
function withPrefixJoined(text) {
  const match = PREFIX_APART.exec(text);
  if (!match) return text;
  const [, number, prefix, unitText] = match;
  const unit = sureUnit(unitText);
  if (!unit?.length) return text;
  const joined = (words.prefixNames.get(prefix) ?? prefix) + printed(unit);
  return sureUnit(joined)?.length ? `${number} ${joined}` : text;
}

/** Turn `1 h 30 min` into `90 min`. Any other text stays as it is. */
export function addedUp(text) {
  const match = MIXED_UNITS.exec(text);
  if (!match) return text;
  const [, sign, first, largerText, second, smallerText, tail] = match;
  const larger = sureUnit(largerText);
  const smaller = sureUnit(smallerText);
  if (!(larger?.length && smaller?.length && measuresLike(larger, smaller))) return text;
  const { factor } = conversion(larger, smaller, true);
  const rest = readNumber(second, comma);
  const isWholeMultiple = factor.d === 1n && factor.n > 1n;
  if (!isWholeMultiple || compare(rest, factor) >= 0) return text;
  const total = roundToPlace(add(multiply(parse(first), factor), rest), rest.place);
  const [_prefix, symbol] = smaller[0];
  const space = table.unspaced.includes(symbol) ? "" : " ";
  return addedUp(`${sign}${inDigits(total)}${space}${smallerText}${tail}`);
}

/** Write a number in plain digits, with the decimal mark of the language. */
const inDigits = (number) => plainDigits(number);
