// The share of the points that a right value earns with these faults.
import { forbidsPlusMinus } from "./uncertainty.js";

/**
 * Return the share of the points that a right value earns with these faults. Only the aspects that
 * the key asks for count.
 */
export function shareEarned(faults, expected, weights) {
  const { key } = expected;
  // Each aspect is a weight, its fault or "", and how many times the weight that fault loses.
  const aspects = [[weights.value, ""]];
  if (key.digits !== "exact" || faults.digits) {
    aspects.push([weights.digits, faults.digits, weights.digits_cost]);
  }
  if (key.uncertainty) aspects.push([weights.uncertainty, faults.uncertainty]);
  if (key.unit || faults.unit) aspects.push([weights.unit, faults.unit, weights.unit_cost]);
  if (forbidsPlusMinus(expected)) {
    // Leaving the uncertainty out must not earn the marks for writing it properly.
    const isMissing = faults.uncertainty === "missing-uncertainty";
    aspects.push([weights.form, isMissing ? faults.uncertainty : faults.form]);
  }
  let total = 0;
  let earned = 0;
  for (const [weight, fault, cost = 1] of aspects) {
    total += weight;
    earned += fault ? weight * (1 - cost) : weight;
  }
  return total ? Math.max(earned, 0) / total : 0;
}
