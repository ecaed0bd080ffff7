// Other customs of writing a quantity, put into the usual one: 5'9", 1½ in, 4k7, 1 h 30 min.
import { sureUnit } from "./clauses.js";
import { mayMeasure } from "./unit.js";
import { rewritten } from "./wording.js";
import { comma, readNumber, whole } from "../numbers/typed_numbers.js";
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
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";
import { measuresLike, printed } from "../units/unit.js";
import { words } from "../units/words.js";

const RESISTOR_CODE = whole(wording.resistorCode);
const PREFIX_OF_OHMS = new RegExp(wording.prefixOfOhms, "u");
const PREFIX_APART = whole(wording.prefixApart);
const IN_A_UNIT = whole(wording.inAUnit);
const FRACTION = new RegExp(wording.fraction, "gu");
const INCHES_AHEAD = new RegExp(`^${wording.inchesAhead}`, "u");
const MIXED_UNITS = whole(wording.mixedUnits);
const PLACE_OF_A_64TH = -6; // where the decimal of the finest fraction ends

/** The text as a decimal number and one unit, if it follows another known custom. */
export function inUsualSpelling(written, key) {
  let text = withDecimalFractions(written);
  if (!key.unit) return text;
  const wanted = readUnit(key.unit);
  for (const [unit, rewrites] of Object.entries(wording.customs)) {
    if (measuresLike(wanted, readUnit(unit))) text = rewritten(text, rewrites);
  }
  if (measuresLike(wanted, readUnit("Ω"))) text = fromResistorCode(text);
  text = withPrefixJoined(text);
  const named = IN_A_UNIT.exec(text);
  if (named && mayMeasure(named[2], key.unit)) text = `${named[1]} ${named[2]}`;
  return key.unit_rule === "any" ? addedUp(text) : text;
}

/** Turn 1 1/2 into 1.5. A fraction alone is a division left undone, unless it is of an inch. */
function withDecimalFractions(text) {
  return text.replace(FRACTION, (found, units, top, bottom, at) => {
    const isProper = Number(top) > 0 && Number(top) < Number(bottom);
    const isOfAnInch = INCHES_AHEAD.test(text.slice(at + found.length));
    if (!isProper || !(units || isOfAnInch)) return found;
    const sum = add(parse(units ?? "0"), ratio(BigInt(top), BigInt(bottom)));
    return inDigits(withoutIdleZeros(roundToPlace(sum, PLACE_OF_A_64TH)));
  });
}

/** Turn 4k7 or 4.7k into 4.7 kΩ. */
function fromResistorCode(text) {
  const found = RESISTOR_CODE.exec(text);
  if (!found) return text.replace(PREFIX_OF_OHMS, " $1Ω");
  const prefix = { k: "k", K: "k", M: "M", R: "" }[found[2]];
  return `${found[1]}${language.decimal_mark}${found[3]} ${prefix}Ω`;
}

/** Turn 2.2k watts into 2.2 kW. */
function withPrefixJoined(text) {
  const found = PREFIX_APART.exec(text);
  const unit = found && sureUnit(found[3]);
  if (!unit?.length) return text;
  const joined = (words.prefixNames.get(found[2]) ?? found[2]) + printed(unit);
  return sureUnit(joined)?.length ? `${found[1]} ${joined}` : text;
}

/** Turn `1 h 30 min` into `90 min`. Any other text stays as it is. */
export function addedUp(text) {
  const found = MIXED_UNITS.exec(text);
  if (!found) return text;
  const [, sign, first, largerText, second, smallerText, tail] = found;
  const larger = sureUnit(largerText);
  const smaller = sureUnit(smallerText);
  if (!(larger?.length && smaller?.length && measuresLike(larger, smaller))) return text;
  const { factor } = conversion(larger, smaller, true);
  const rest = readNumber(second, comma);
  if (factor.d !== 1n || factor.n === 1n || compare(rest, factor) >= 0) return text;
  const total = roundToPlace(add(multiply(parse(first), factor), rest), rest.place);
  const space = table.unspaced.includes(smaller[0][1]) ? "" : " ";
  return addedUp(`${sign}${inDigits(total)}${space}${smallerText}${tail}`);
}

const inDigits = (number) => plainDigits(number);
