// A written quantity: a value, perhaps its uncertainty, and a unit.
import {
  comma,
  fullMatch,
  readExponent,
  readNumber,
  tidy,
  Unreadable,
} from "../numbers/typed_numbers.js";
import { shifted } from "../numbers/rounding.js";
import { limits, patterns } from "../tables.js";
import { unitReadings } from "./typed_units.js";

const REWRITES = patterns.rewrites.map((
  [pattern, replacement],
) => [new RegExp(pattern, "gsu"), replacement]);
const PLAIN = fullMatch(patterns.forms.plain);
const FORMS_WITH_UNCERTAINTY = Object.keys(patterns.forms)
  .filter((form) => form !== "plain")
  .map((form) => [form, fullMatch(patterns.forms[form])]);

/**
 * Return the unit that the text spells with no guessing, if it spells just one; else null. An empty
 * text gives the unit with no factors.
 */
export function sureUnit(text) {
  const sure = unitReadings(text).filter(({ isGuess }) => !isGuess);
  return sure.length === 1 ? sure[0].unit : null;
}

/** Return whether the number has a comma that can only be a decimal mark, as 0,25 has. */
const hasDecimalComma = (number) =>
  number.includes(",") && !number.includes(".") && readNumber(number, "groups").place < 0;

/** Build a quantity from the match of a form that has an uncertainty. */
function readWithUncertainty(form, match) {
  const [, valueText, valueUnit, uncertaintyText, power, unit] = match;
  const commaRole = [valueText, uncertaintyText].some(hasDecimalComma) ? "decimal" : comma;
  let value = readNumber(valueText, commaRole);
  let uncertainty = readNumber(uncertaintyText, commaRole);
  if (uncertainty.n < 0n) throw new Unreadable();
  // In 7.776(17), the bracket counts in the value's last place.
  if (form === "concise" && uncertainty.place === 0) {
    value = { ...value, zeros: 0 };
    uncertainty = { ...shifted(uncertainty, value.place), zeros: 0 };
  }
  const shift = readExponent(power);
  return {
    value: { ...shifted(value, shift), exponent: shift || value.exponent },
    uncertainty: shifted(uncertainty, shift),
    unit,
    form,
    valueUnit: valueUnit.replace(/ +$/, ""),
  };
}

/** Refuse an answer that is too long, counting its characters as Python does. */
export function checkLength(text) {
  // A character takes two code units at most, so a huge text need not be spread out to be counted.
  if (text.length > 2 * limits.answer || [...text].length > limits.answer) {
    throw new Unreadable("too-long", limits.answer);
  }
}

/**
 * Read a quantity in any of the known forms. Throw Unreadable for any other text. Other modules
 * call this record `typed`.
 * - value, uncertainty: written numbers, of which the second may be null.
 * - unit: the text after the last number, with any space before it.
 * - valueUnit: the value's own unit as in 35.8 g ± 0.1 g, or "".
 * - form: "plain", "concise" for 35.8(1), "bracketed" for (35.8 ± 0.1), "plus-minus" for 35.8 ±
 *   0.1, or "named" for 35.8; u = 0.1.
 */
export function readQuantity(text) {
  checkLength(text);
  let plainText = tidy(text);
  for (const [pattern, replacement] of REWRITES) {
    plainText = plainText.replace(pattern, replacement);
  }
  for (const [form, pattern] of FORMS_WITH_UNCERTAINTY) {
    const match = pattern.exec(plainText);
    if (match) return readWithUncertainty(form, match);
  }
  const match = PLAIN.exec(plainText);
  if (!match) throw new Unreadable();
  const [, valueText, _valueUnit, _uncertainty, _power, unit] = match;
  return {
    value: readNumber(valueText, comma),
    uncertainty: null,
    unit,
    form: "plain",
    valueUnit: "",
  };
}
