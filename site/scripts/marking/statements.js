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

/**
 * Read a clause that holds a number, and return it as a statement.
 * - role, text: those of the clause.
 * - label: what stands before the first =, ≈ or ⇒, if that holds no number.
 * - result: the text after the last, without the words around it.
 * - typed: the result as a quantity, or null if it is none.
 * - equal: a quantity that it is said to equal, as the 25 g of 25 g = 0.025 kg, or null.
 * - unit: the result's unit as it was typed, or "".
 */
export function statementOf(clause, key) {
  const pieces = clause.text.split(LINK).map(stripped);
  const sides = pieces.filter((_, index) => index % 2 === 0);
  const links = pieces.filter((_, index) => index % 2 === 1);
  while (links.length && onlyDescribes(sides.at(-1), key)) {
    sides.pop();
    links.pop();
  }
  const label = links.length && !hasNumber(sides[0]) ? sides[0] : "";
  const { result, typed } = quantityIn(sides.at(-1), key);
  const equal = links.at(-1) === "=" ? equatedQuantity(sides.at(-2), key) : null;
  const unit = typed ? unitText(typed) : "";
  return { ...clause, label, result, typed, equal, unit };
}

/** Return the quantity on the side before the last equals sign, if that side is just one. */
function equatedQuantity(side, key) {
  if (!hasNumber(side)) return null;
  const { result, typed } = quantityIn(side, key);
  // A bare number after words may be worked on: "the mean of 5" is not 5.
  if (typed && !typed.unit && result !== side) return null;
  return typed;
}

/** Return whether a last side only describes the result: "1.61 s = t" or "3.6 g is 2 s.f.". */
function onlyDescribes(side, key) {
  if (!/[0-9]/.test(side)) return true;
  return Boolean(key.unit) && isCountOfDigits(side);
}

/**
 * Return one side of an equation without its words, and the quantity if it is one. The text is put
 * into the usual spelling. A bound such as "under 5" stays as it is, and is no quantity.
 */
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

/** Return whether it names its number as an uncertainty: u(m) = 3.8 mg, Δm = 0.1 g, ± 0.4. */
export function givesUncertainty({ typed, result, label }) {
  if (!typed || typed.uncertainty) return false;
  return result.startsWith("±") || namesUncertainty(label);
}

/** Return whether a label is a word or a symbol for an uncertainty. */
export const namesUncertainty = (label) =>
  hasWord(label, "uncertainty") || UNCERTAINTY_LABEL.test(label);
