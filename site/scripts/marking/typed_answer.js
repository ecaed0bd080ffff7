// Is it readable? An answer that cannot be read for sure goes to review, and is never wrong.
import { findResult } from "./result.js";
import { isIndefinite } from "./wording.js";
import { fullMatch, stripped, tidy, Unreadable } from "../numbers/typed_numbers.js";
import { abs, multiply, roundToPlace, shifted } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { checkLength, readQuantity, sureUnit } from "../units/quantities.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

const NO_WORDING = fullMatch(patterns.noWording);

/**
 * Read the one finished quantity that the text gives, or throw Unreadable. Where the key is an
 * uncertainty, "2.5 ± 0.1" is read as 0.1. The answer has the fields of `readQuantity`, with both
 * numbers in `unit`, and these:
 * - text: the result as it was found.
 * - inFull: the entire answer, or "" if that is no more than `text`.
 * - styleFaults: those of the numbers and brackets, and not of the unit.
 * - maySharePower: whether a last power of ten may be meant for both numbers: 2.37 ± 0.03e3.
 * - wasRelative: whether the uncertainty was typed in per cent.
 */
export function readAnswer(written, key) {
  checkLength(written);
  let text = written;
  let inFull = "";
  // Where style is the task every sign counts, so no word is left aside.
  if (key.strict_style) {
    if (isIndefinite(tidy(text))) throw new Unreadable("not-definite");
  } else if (!NO_WORDING.test(text)) {
    const { result, text: fullText } = findResult(text, key);
    text = result;
    if (text !== fullText) inFull = fullText;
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
  const styleFaults = bracketStyleFaults(typed);
  if (key.strict_style) styleFaults.push(...numberStyleFaults(text));
  typed = inOneUnit(typed);
  return {
    ...typed,
    text,
    styleFaults,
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

/** Return "missing-brackets" if only one number has the unit, as in 2.5 ± 0.1 g. */
function bracketStyleFaults(typed) {
  if (!typed.uncertainty) return [];
  const hasLastUnit = Boolean(stripped(typed.unit));
  const hasValueUnit = Boolean(stripped(typed.valueUnit));
  // These are the cases "2.5 g ± 0.1" and "2.5 ± 0.1 g".
  const onValueOnly = hasValueUnit && !hasLastUnit;
  const onUncertaintyOnly = !hasValueUnit && hasLastUnit && typed.form === "plus-minus";
  return onValueOnly || onUncertaintyOnly ? ["missing-brackets"] : [];
}

/**
 * Return the style fault of 1,234.5 (marks between groups) or 2.5 ± 0,1 (both marks), if any.
 * Either decimal mark by itself is right in any language.
 */
function numberStyleFaults(text) {
  if (new RegExp(patterns.groupedByMarks).test(text)) return ["digit-grouping"];
  if (new RegExp(patterns.bothDecimalMarks).test(text)) return ["decimal-mark"];
  return [];
}
