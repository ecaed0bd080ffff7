// Keys, as Python wrote them.
import { parse } from "../numbers/rounding.js";

const numberOrNull = (text) => (text === undefined ? null : parse(text));

/**
 * Read a key from its JSON, where defaults are left out and numbers are text. The fields keep their
 * stored names, which marking/keys.py explains. A missing number becomes null.
 */
export function readKey(data) {
  if (data.kind !== "quantity") return data;
  const key = { digits: "figures", unit: "", unit_rule: "any", ...data };
  for (const name of ["value", "unrounded", "uncertainty", "unrounded_uncertainty", "copied"]) {
    key[name] = numberOrNull(data[name]);
  }
  for (const name of ["also", "also_uncertainties"]) key[name] = (data[name] ?? []).map(parse);
  if (data.tolerance) key.tolerance = { ...data.tolerance, amount: parse(data.tolerance.amount) };
  key.mistakes = (data.mistakes ?? []).map((mistake) => ({
    ...mistake,
    value: numberOrNull(mistake.value),
    uncertainty: numberOrNull(mistake.uncertainty),
    unrounded: numberOrNull(mistake.unrounded),
  }));
  return key;
}
