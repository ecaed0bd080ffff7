// Is it readable? An answer that cannot be read for sure goes to review, and is never wrong.
import { sureUnit } from "./clauses.js";
import { findResult } from "./result.js";
import { isIndefinite } from "./wording.js";
import { stripped, tidy, Unreadable, whole } from "../numbers/typed_numbers.js";
import { abs, multiply, roundToPlace, shifted } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { checkLength, readQuantity } from "../units/quantities.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const NO_WORDING = whole(patterns.noWording);

/** Throws Unreadable if the text does not give one finished quantity. */
export function readAnswer(written, key) {
  checkLength(written);
  let text = written;
  let inFull = "";
  if (key.strict_style) { // every sign counts, so no word is left aside
    if (isIndefinite(tidy(text))) throw new Unreadable("not-definite");
  } else if (!NO_WORDING.test(text)) {
    const found = findResult(text, key);
    text = found.result;
    inFull = found.text === text ? "" : found.text;
  }
  if (key.is_uncertainty) text = tidy(text).replace(new RegExp(patterns.leadingPlusMinus), "$1");
  let read = readQuantity(text);
  if (key.is_uncertainty && read.uncertainty) { // the value was not asked for
    inFull ||= text;
    const unit = read.unit || read.valueUnit;
    read = { value: read.uncertainty, uncertainty: null, unit, form: "plain", valueUnit: "" };
  }
  const wasRelative = isRelative(read, key);
  const [typed, slips] = inOneUnit(wasRelative ? madeAbsolute(read) : read);
  return {
    ...typed,
    text,
    slips: key.strict_style ? [...slips, ...numberSlips(text)] : slips,
    maySharePower: typed.form === "plus-minus" && !typed.valueUnit,
    wasRelative,
    inFull,
  };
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

function numberSlips(text) {
  const has = (pattern) => new RegExp(pattern).test(text);
  if (has(patterns.groupedByMarks)) return ["digit-grouping"];
  return has(patterns.bothDecimalMarks) ? ["decimal-mark"] : [];
}
