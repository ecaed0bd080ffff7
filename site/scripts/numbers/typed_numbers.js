// Read a number as people type it, and keep its digits.
import { decimal } from "./rounding.js";
import { language, limits, lookAlikes, patterns, superscripts } from "../tables.js";

/** The error for text that cannot be read, with the code of its reason and any limit passed. */
export class Unreadable extends Error {
  constructor(reason = "", limit = "") {
    super(reason);
    Object.assign(this, { reason, limit });
  }
}

/** Compile a pattern so that it matches only a whole text, as Python's `fullmatch` does. */
export const fullMatch = (pattern) => new RegExp(`^(?:${pattern})$`, "su");

/** Return the text without spaces at its ends. Other white space stays, as in Python's marker. */
export const stripped = (text) => text.replace(/^ +| +$/g, "");

const NUMBER = fullMatch(patterns.numberParts);
const THOUSANDS = fullMatch(patterns.thousands);
const WHOLE_PART = fullMatch(patterns.wholePart);
const DECIMAL_PART = fullMatch(patterns.decimalPart);
const RAISED = new RegExp(`\\^?([${Object.keys(superscripts).join("")}]+)`, "gu");
// This is a printed ⁻¹ᐟ², once its digits are lowered.
const LOWERED_HALF = /\^(-?[0-9]+)ᐟ\^2/g;
// This is the -3 at the end of 10^(-3).
const EXPONENT = /([+-]?) ?([0-9]+) ?[)}]?$/;

// What the comma in 1,234 does in the page's language.
export const comma = language.decimal_mark === "," ? "decimal" : "groups";

/** Return the text with one spelling for each sign: `-`, `×`, `^` and a single space. */
export function tidy(text) {
  const lowerRun = (_, run) => "^" + [...run].map((sign) => superscripts[sign]).join("");
  const plain = [...text].map((sign) => lookAlikes[sign] ?? sign).join("");
  const lowered = plain.replace(RAISED, lowerRun).replace(LOWERED_HALF, "^($1/2)");
  return stripped(lowered.replace(/ {2,}/g, " ").replaceAll("**", "^"));
}

/** Return the exponent at the end of a text such as `× 10^-3`, or 0 if it has none. */
export function readExponent(power) {
  const match = EXPONENT.exec(power ?? "");
  if (!match) return 0;
  const [, sign, digits] = match;
  const exponent = Number(sign + digits);
  if (Math.abs(exponent) > limits.exponent) {
    throw new Unreadable("too-large-exponent", limits.exponent);
  }
  return exponent;
}

/**
 * Return the digits before the decimal mark, and those after it or null if there is no mark.
 * Return null if the digits are grouped in no known way.
 */
function splitAtDecimalMark(digits, commaRole) {
  // A mark at the end is a decimal mark as in "120.", or it ends a sentence.
  if (".,".includes(digits.at(-1))) {
    const parts = splitAtDecimalMark(digits.slice(0, -1), commaRole);
    if (parts) return { wholePart: parts.wholePart, decimals: parts.decimals ?? "" };
  }
  const lastMark = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  const isOnlyOfItsKind = lastMark >= 0 && digits.indexOf(digits[lastMark]) === lastMark;
  const isThousands = commaRole === "groups" && THOUSANDS.test(digits);
  const hasDecimalMark = isOnlyOfItsKind && !isThousands;
  const wholePart = hasDecimalMark ? digits.slice(0, lastMark) : digits;
  const decimals = hasDecimalMark ? digits.slice(lastMark + 1) : "";
  if (!WHOLE_PART.test(wholePart) || !DECIMAL_PART.test(decimals)) return null;
  return {
    wholePart: wholePart.replace(/[ ,.]/g, ""),
    decimals: hasDecimalMark ? decimals.replaceAll(" ", "") : null,
  };
}

/** Read a text that is one number, or throw Unreadable. */
export function readNumber(text, commaRole) {
  const match = NUMBER.exec(tidy(text));
  if (!match) throw new Unreadable();
  const [, sign, barePower, digits, power] = match;
  if (barePower) return fromDigits(sign, "1", null, readExponent(barePower));
  const parts = splitAtDecimalMark(digits, power ? "decimal" : commaRole);
  if (!parts) throw new Unreadable();
  return fromDigits(sign, parts.wholePart, parts.decimals, readExponent(power));
}

/**
 * Build a written number from its parts. `decimals` is null where no decimal mark was written.
 * Beside the fields that rounding.js explains, it keeps the `exponent` that was typed.
 */
function fromDigits(sign, wholePart, decimals, exponent) {
  const digits = wholePart + (decimals ?? "");
  if (digits.length > limits.digits) throw new Unreadable("too-long-number", limits.digits);
  const decimalPlaces = digits.length - wholePart.length;
  const number = decimal(BigInt(sign + digits), exponent - decimalPlaces);
  const trailingZeros = digits.length - digits.replace(/0+$/, "").length;
  // With no decimal mark, the zeros of 1200 may only hold the place.
  const zeros = decimals === null && number.figures ? trailingZeros : 0;
  return { ...number, zeros, exponent };
}

/** Count the figures that are surely significant: 2 for 1200. */
export const fewestFigures = (number) => number.figures - number.zeros;

/** Return the place of the last figure that is surely significant: 2 for 1200. */
export const coarsestPlace = (number) => number.place + number.zeros;

/** Return whether the last significant digit may be in this place. */
export const mayEndAt = (number, place) => number.place <= place && place <= coarsestPlace(number);

/**
 * Return the text with each mark of unclear meaning taken the other way. That makes 1.234 of an
 * English `1,234`, and 1234 of a Polish `1.234`.
 */
export function withOtherSeparator(text) {
  if (comma === "groups") return text.replace(new RegExp(patterns.unclearComma, "g"), "$1.$2");
  return text.replace(new RegExp(patterns.unclearPoint, "g"), "$1$2");
}
