// The share of the points that a right value earns with these faults.
import { forbidsPlusMinus } from "./uncertainty.js";

/** Only the aspects that the key asks for count. */
export function shareEarned(faults, expected, weights) {
  const { key } = expected;
  const aspects = [[weights.value, ""]];
  if (key.digits !== "exact" || faults.digits) aspects.push([weights.digits, faults.digits]);
  if (key.uncertainty) aspects.push([weights.uncertainty, faults.uncertainty]);
  if (key.unit || faults.unit) aspects.push([weights.unit, faults.unit]);
  if (forbidsPlusMinus(expected)) {
    const isMissing = faults.uncertainty === "missing-uncertainty";
    aspects.push([weights.form, isMissing ? faults.uncertainty : faults.form]);
  }
  const sum = (some) => some.reduce((total, [weight]) => total + weight, 0);
  return sum(aspects) ? sum(aspects.filter(([, fault]) => !fault)) / sum(aspects) : 0;
}
