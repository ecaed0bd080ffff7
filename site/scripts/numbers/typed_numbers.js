// Read a number as people type it, and keep its digits.
import { decimal } from "./rounding.js";
import { language, limits, lookAlikes, patterns, superscripts } from "../tables.js";

export class Unreadable extends Error {
  constructor(reason = "", limit = "") {
    super(reason);
    Object.assign(this, { reason, limit });
  }
}

export const whole = (pattern) => new RegExp(`^(?:${pattern})$`, "su");
export const stripped = (text) => text.replace(/^ +| +$/g, "");
const NUMBER = whole(patterns.numberParts);
const THOUSANDS = whole(patterns.thousands);
const WHOLE_PART = whole(patterns.wholePart);
const DECIMAL_PART = whole(patterns.decimalPart);
const RAISED = new RegExp(`\\^?([${Object.keys(superscripts).join("")}]+)`, "gu");
export const comma = language.decimal_mark === "," ? "decimal" : "groups";

export function tidy(text) {
  const lower = (_, run) => "^" + [...run].map((sign) => superscripts[sign]).join("");
  const plain = [...text].map((sign) => lookAlikes[sign] ?? sign).join("");
  const lowered = plain.replace(RAISED, lower).replace(/\^(-?[0-9]+)ᐟ\^2/g, "^($1/2)");
  return stripped(lowered.replace(/ {2,}/g, " ").replaceAll("**", "^"));
}

export function readExponent(power) {
  const found = /([+-]?) ?([0-9]+) ?[)}]?$/.exec(power ?? "");
  const exponent = found ? Number(found[1] + found[2]) : 0;
  if (Math.abs(exponent) > limits.exponent) {
    throw new Unreadable("too-large-exponent", limits.exponent);
  }
  return exponent;
}

/** The digits before and after the decimal mark; null if they are grouped in no known way. */
function split(digits, commaRole) {
  const before = ".,".includes(digits.at(-1)) && split(digits.slice(0, -1), commaRole);
  if (before) return [before[0], before[1] ?? ""];
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  const isWhole = last < 0 || digits.indexOf(digits[last]) < last ||
    (commaRole === "groups" && THOUSANDS.test(digits));
  const [first, decimals] = isWhole
    ? [digits, null]
    : [digits.slice(0, last), digits.slice(last + 1)];
  if (!WHOLE_PART.test(first) || !DECIMAL_PART.test(decimals ?? "")) return null;
  return [first.replace(/[ ,.]/g, ""), decimals && decimals.replaceAll(" ", "")];
}

export function readNumber(text, commaRole) {
  const found = NUMBER.exec(tidy(text));
  if (!found) throw new Unreadable();
  const [, sign, barePower, written, power] = found;
  const parts = barePower ? ["1", null] : split(written, power ? "decimal" : commaRole);
  if (!parts) throw new Unreadable();
  const exponent = readExponent(barePower ?? power);
  const digits = parts[0] + (parts[1] ?? "");
  if (digits.length > limits.digits) throw new Unreadable("too-long-number", limits.digits);
  const number = decimal(BigInt(sign + digits), exponent - digits.length + parts[0].length);
  const zeros = parts[1] === null && number.figures ? /0*$/.exec(digits)[0].length : 0;
  return { ...number, zeros, exponent };
}

export const mayEndAt = (number, place) =>
  number.place <= place && place <= number.place + number.zeros;

/** The text as a user of decimal commas would mean it, where the language reads it otherwise. */
export const withOtherSeparator = (text) =>
  comma === "groups"
    ? text.replace(new RegExp(patterns.unclearComma, "g"), "$1.$2")
    : text.replace(new RegExp(patterns.unclearPoint, "g"), "$1$2");
