// Write a number in the page's language.
import { language } from "../tables.js";

/** Its digits before the power of ten `exponent`. */
export function plainDigits(number, exponent = 0) {
  const places = exponent - number.place;
  const all = (number.digits < 0n ? -number.digits : number.digits).toString();
  const padded = places > 0 ? all.padStart(places + 1, "0") : all + "0".repeat(-places);
  const text = places > 0
    ? `${padded.slice(0, -places)}${language.decimal_mark}${padded.slice(-places)}`
    : padded;
  return (number.digits < 0n ? "−" : "") + text;
}
