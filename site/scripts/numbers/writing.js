// Write a number in the page's language.
import { language } from "../tables.js";

/** Write the digits that stand before the power of ten `exponent`, with the decimal mark. */
export function plainDigits(number, exponent = 0) {
  const sign = number.digits < 0n ? "−" : "";
  const digits = number.digits.toString().replace("-", "");
  const places = exponent - number.place;
  if (places <= 0) return sign + digits + "0".repeat(-places);
  const padded = digits.padStart(places + 1, "0");
  return sign + padded.slice(0, -places) + language.decimal_mark + padded.slice(-places);
}
