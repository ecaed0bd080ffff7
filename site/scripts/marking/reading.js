// Is it readable? An answer that cannot be read for sure goes to review, and is never wrong.
import { withoutWording } from "./wording.js";
import { comma, readNumber, stripped, tidy, Unreadable, whole } from "../numbers/reading.js";
import { abs, add, compare, multiply, parse, roundToPlace, shifted } from "../numbers/rounding.js";
import { plainDigits } from "../numbers/writing.js";
import { patterns } from "../tables.js";
import { readQuantity } from "../units/quantities.js";
import { unitReadings } from "../units/reading.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const MIXED_UNITS = whole(patterns.mixedUnits);

/** Throws Unreadable if the text is not one finished quantity. */
export function readAnswer(written, key) {
  let text = key.strict_style ? written : withoutWording(written);
  if (key.unit && key.unit_rule === "any") text = addedUp(text);
  if (key.is_uncertainty) text = tidy(text).replace(new RegExp(patterns.leadingPlusMinus), "$1");
  const read = readQuantity(text);
  const wasRelative = isRelative(read, key);
  const [typed, slips] = inOneUnit(wasRelative ? madeAbsolute(read) : read);
  return {
    ...typed,
    text,
    slips: key.strict_style ? [...slips, ...numberSlips(text)] : slips,
    maySharePower: typed.form === "plus-minus" && !typed.valueUnit,
    wasRelative,
  };
}

/** `1 h 30 min` as `90 min`. Any other text stays as it is. */
export function addedUp(text) {
  const found = MIXED_UNITS.exec(text);
  if (!found) return text;
  const [larger, smaller] = [sureUnit(found[2]), sureUnit(found[4])];
  if (!(larger?.length && smaller?.length && measuresLike(larger, smaller))) return text;
  const { factor } = conversion(larger, smaller, true);
  const rest = readNumber(found[3], comma);
  if (factor.d !== 1n || compare(rest, factor) >= 0) return text;
  const total = roundToPlace(add(multiply(parse(found[1]), factor), rest), rest.place);
  return addedUp(`${plainDigits(total)} ${found[4]}${found[5]}`);
}

/** As in 89.5 g ± 0.6 %. */
const isRelative = (typed, key) =>
  stripped(typed.unit) === "%" && ["plus-minus", "named"].includes(typed.form) && key.unit !== "%";

function madeAbsolute(typed) {
  const size = multiply(abs(typed.value), shifted(typed.uncertainty, -2));
  return { ...typed, uncertainty: roundToPlace(size, typed.value.place), unit: typed.valueUnit };
}

/** With the slip, if brackets should have shown that the unit belongs to both numbers. */
function inOneUnit(typed) {
  if (!typed.uncertainty) return [typed, []];
  const [own, last] = [stripped(typed.valueUnit), stripped(typed.unit)];
  if (!own) return [typed, last && typed.form === "plus-minus" ? ["missing-brackets"] : []];
  if (!last || own === last) {
    return [{ ...typed, unit: typed.valueUnit }, last ? [] : ["missing-brackets"]];
  }
  const [source, target] = [sureUnit(last), sureUnit(own)];
  if (source && target && measuresLike(source, target)) {
    const { shift } = conversion(source, target, true);
    if (shift !== null) {
      return [
        { ...typed, unit: typed.valueUnit, uncertainty: shifted(typed.uncertainty, shift) },
        [],
      ];
    }
  }
  throw new Unreadable();
}

function sureUnit(text) {
  const sure = unitReadings(text).filter(({ isGuess }) => !isGuess);
  return sure.length === 1 ? sure[0].unit : null;
}

function numberSlips(text) {
  const has = (pattern) => new RegExp(pattern).test(text);
  if (has(patterns.groupedByMarks)) return ["digit-grouping"];
  return has(patterns.bothDecimalMarks) ? ["decimal-mark"] : [];
}
