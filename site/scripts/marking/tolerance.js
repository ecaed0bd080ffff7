// The range that a tolerance allows.
import { abs, add, multiply, shifted, subtract } from "../numbers/rounding.js";

/** Return [low, high]: the range that the tolerance allows around the key's own value. */
export function allowedRange({ amount, kind }, value) {
  let width = amount;
  if (kind === "percent") width = multiply(shifted(amount, -2), abs(value));
  if (kind === "digits") width = shifted(amount, value.place);
  return [subtract(value, width), add(value, width)];
}
