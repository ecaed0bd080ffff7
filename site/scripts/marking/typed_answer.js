// Is it readable? An answer that cannot be read for sure goes to review, and is never wrong.
import { findResult } from "./result.js";
import { isIndefinite } from "./wording.js";
import { stripped, tidy, Unreadable, whole } from "../numbers/typed_numbers.js";
import { abs, multiply, roundToPlace, shifted } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { checkLength, readQuantity, sureUnit } from "../units/quantities.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const NO_WORDING = whole(patterns.noWording);

/** Read the one finished quantity that the text gives, or throw Unreadable. */
export function readAnswer(written, key) {
  checkLength(written);
  let text = written;
  let inFull = "";
  // Where style is the task every sign counts, so no word is left aside.
  if (key.strict_style) {
    if (isIndefinite(tidy(text))) throw new Unreadable("not-definite");
  } else if (!NO_WORDING.test(text)) {
    const { result, text: wholeText } = findResult(text, key);
    text = result;
    if (text !== wholeText) inFull = wholeText;
  }
  if (key.is_uncertainty) text = tidy(text).replace(new RegExp(patterns.leadingPlusMinus), "$1");
  let typed = readQuantity(text);
  // Where only the uncertainty is asked for, a value beside it is left aside.
  if (key.is_uncertainty && typed.uncertainty) {
    inFull ||= text;
    const unit = typed.unit || typed.valueUnit;
    typed = { value: typed.uncertainty, uncertainty: null, unit, form: "plain", valueUnit: "" };
  }
  const wasRelative = isRelative(typed, key);
  if (wasRelative) typed = madeAbsolute(typed);
  const slips = bracketSlips(typed);
  if (key.strict_style) slips.push(...numberSlips(text));
  typed = inOneUnit(typed);
  return {
    ...typed,
    text,
    slips,
    maySharePower: typed.form === "plus-minus" && !typed.valueUnit,
    wasRelative,
    inFull,
  };
}

/** Return whether the uncertainty is in per cent of the value, as in 89.5 g ± 0.6 %. */
function isRelative(typed, key) {
  const isPerCent = stripped(typed.unit) === "%" && ["plus-minus", "named"].includes(typed.form);
  return isPerCent && key.unit !== "%";
}

/** Turn an uncertainty in per cent into one in the value's unit, ending where the value does. */
function madeAbsolute(typed) {
  const size = multiply(abs(typed.value), shifted(typed.uncertainty, -2));
  return { ...typed, uncertainty: roundToPlace(size, typed.value.place), unit: typed.valueUnit };
}

/**
 * Put the uncertainty into the value's unit, as for 2.500 g ± 3 mg. It throws Unreadable if the two
 * units differ by more than a power of ten.
 */
function inOneUnit(typed) {
  if (!typed.uncertainty) return typed;
  const valueUnit = stripped(typed.valueUnit);
  const lastUnit = stripped(typed.unit);
  if (!valueUnit) return typed;
  if (!lastUnit || lastUnit === valueUnit) return { ...typed, unit: typed.valueUnit };
  const source = sureUnit(lastUnit);
  const target = sureUnit(valueUnit);
  if (source && target && measuresLike(source, target)) {
    const { shift } = conversion(source, target, true);
    if (shift !== null) {
      return { ...typed, unit: typed.valueUnit, uncertainty: shifted(typed.uncertainty, shift) };
    }
  }
  throw new Unreadable();
}

/** Return the slip if brackets should have shown that one unit belongs to both numbers. */
function bracketSlips(typed) {
  if (!typed.uncertainty) return [];
  const hasLastUnit = Boolean(stripped(typed.unit));
  const hasValueUnit = Boolean(stripped(typed.valueUnit));
  // These are the cases "2.5 g ± 0.1" and "2.5 ± 0.1 g".
  const onValueOnly = hasValueUnit && !hasLastUnit;
  const onUncertaintyOnly = !hasValueUnit && hasLastUnit && typed.form === "plus-minus";
  return onValueOnly || onUncertaintyOnly ? ["missing-brackets"] : [];
}

/**
 * Return any slip in the use of points and commas. The SI allows either as the decimal mark in any
 * language, but not both, nor between groups.
 */
function numberSlips(text) {
  if (new RegExp(patterns.groupedByMarks).test(text)) return ["digit-grouping"];
  if (new RegExp(patterns.bothDecimalMarks).test(text)) return ["decimal-mark"];
  return [];
}
