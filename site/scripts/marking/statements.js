// What one clause states: its name for a quantity, its working, and the result at its end.
import { hasNumber, isCountOfDigits, LINK } from "./clauses.js";
import { unitText } from "./rivals.js";
import { inUsualSpelling } from "./spellings.js";
import { compiled, hasWord, limitBeforeNumber, rewritten } from "./wording.js";
import { stripped, Unreadable } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";
import { readQuantity } from "../units/quantities.js";

const UNCERTAINTY_LABEL = new RegExp(wording.uncertaintyLabel, "su");
const aroundANumber = wording.aroundANumber;

/** Read a clause that holds a number. */
export function statementOf(clause, key) {
  const pieces = clause.text.split(LINK).map(stripped);
  while (pieces.length > 1 && onlyDescribes(pieces.at(-1), key)) pieces.splice(-2);
  const label = pieces.length > 1 && !hasNumber(pieces[0]) ? pieces[0] : "";
  const { result, typed } = quantityIn(pieces.at(-1), key);
  let equal = null;
  if (pieces.at(-2) === "=" && hasNumber(pieces.at(-3))) {
    const left = quantityIn(pieces.at(-3), key);
    equal = left.typed;
    if (equal && !equal.unit && left.result !== pieces.at(-3)) equal = null; // "the mean of 5" is not 5
  }
  return { ...clause, label, result, typed, equal, unit: typed ? unitText(typed) : "" };
}

/** Whether the last side says what the result is, as in "1.61 s = t" or "3.6 g is 2 s.f.". */
const onlyDescribes = (side, key) =>
  !/[0-9]/.test(side) || (Boolean(key.unit) && isCountOfDigits(side));

/** One side of an equation without its words, and the quantity if it is one. */
export function quantityIn(side, key) {
  if (compiled(limitBeforeNumber).test(side)) return { result: side, typed: null };
  let result = rewritten(side, aroundANumber);
  try {
    result = inUsualSpelling(result, key);
    return { result, typed: readQuantity(result.replace(/^±/, "")) };
  } catch (error) {
    if (error instanceof Unreadable) return { result, typed: null };
    throw error;
  }
}

/** Whether it names its number as an uncertainty: u(m) = 3.8 mg, Δm = 0.1 g, ± 0.4. */
export function givesUncertainty({ typed, result, label }) {
  if (!typed || typed.uncertainty) return false;
  return result.startsWith("±") || namesUncertainty(label);
}

export const namesUncertainty = (label) =>
  hasWord(label, "uncertainty") || UNCERTAINTY_LABEL.test(label);
