// Keys, as Python wrote them.
import { parse } from "../numbers/rounding.js";

/** A key from its JSON, where defaults are left out and numbers are text. */
export function readKey(data) {
  if (data.kind !== "quantity") return data;
  const number = (text) => (text === undefined ? null : parse(text));
  const key = { digits: "figures", unit: "", unit_rule: "any", ...data };
  for (const name of ["value", "unrounded", "uncertainty", "unrounded_uncertainty", "copied"]) {
    key[name] = number(data[name]);
  }
  for (const name of ["also", "also_uncertainties"]) key[name] = (data[name] ?? []).map(parse);
  key.tolerance &&= { ...data.tolerance, amount: parse(data.tolerance.amount) };
  key.mistakes = (data.mistakes ?? []).map((each) => ({
    ...each,
    value: number(each.value),
    uncertainty: number(each.uncertainty),
    unrounded: number(each.unrounded),
  }));
  return key;
}
