// What may follow a unit and leave it as it is: a substance, or the same unit said again.
import { folded } from "../language/letters.js";
import { fullMatch } from "../numbers/typed_numbers.js";
import { patterns, table } from "../tables.js";
import { unitReadings } from "./typed_units.js";
import { dimension, natures } from "./unit.js";

const FORMULA = fullMatch(patterns.formula);
const FORMULA_BEFORE_SLASH = fullMatch(patterns.formulaBeforeSlash);
const SUBSTANCE_WORD = fullMatch(patterns.substanceWord);
const IN_BRACKETS = /^\((.*)\)$|^\[(.*)\]$/s;
const RESERVED = new Set([
  ...table.remarks.hedge,
  ...table.per,
  ...[...table.words.powerBefore, ...table.words.powerAfter].map(([word]) => word),
]);

/** Return whether the remark is a chemical formula. */
export const isFormula = (remark) => FORMULA.test(remark);

/** Yield each way to cut the text into what may be a unit and what may be a remark. */
export function* splits(text) {
  for (const gap of text.matchAll(new RegExp(patterns.remarkStart, "gu"))) {
    const head = text.slice(0, gap.index);
    const tail = text.slice(gap.index + gap[0].length).replace(/\.$/, "");
    const remark = tail.replace(IN_BRACKETS, "$1$2");
    if (head && remark && !head.endsWith(" ")) yield [head, remark];
  }
  const match = FORMULA_BEFORE_SLASH.exec(text);
  if (match) {
    const [, aboveSlash, formula, fromSlash] = match;
    yield [aboveSlash + fromSlash, formula];
  }
}

/** Return whether the remark spells the same unit in another way, as in `s (second)`. */
function repeatsTheUnit(remark, head, unit) {
  // The same word twice is a square.
  if (remark === head) return false;
  const sure = unitReadings(remark).filter(({ isGuess }) => !isGuess);
  return sure.some((reading) => String(reading.unit) === String(unit));
}

/**
 * Return whether the words are few, and none could change the answer or its unit. Such words are
 * `per`, `cubic`, and those of the kind "hedge", as `maybe` and `million` are.
 */
const arePlainWords = (words) =>
  words.length <= table.mostRemarkWords &&
  words.every((word) => SUBSTANCE_WORD.test(word) && !RESERVED.has(word));

/** Return whether the unit is of a mass, an amount or a volume, or of a ratio of them. */
function measuresMatter(unit) {
  for (const [index, power] of dimension(unit).entries()) {
    const base = table.base[index];
    if (base === "m" && power % 3 !== 0) return false;
    if (!["kg", "mol", "m"].includes(base) && power !== 0) return false;
  }
  return ["", "ratio"].includes(natures(unit));
}

/**
 * Return whether the remark says what was measured, as `NaCl` or `of water` does. After a unit with
 * no dimension, so does a word such as `pH` or `w/w`.
 */
function namesASubstance(remark, unit) {
  if (table.remarks.label.includes(folded(remark))) return !dimension(unit).some(Boolean);
  const [first, ...rest] = folded(remark).split(" ");
  if (table.remarks.of.includes(first) && rest.length) {
    return isFormula(remark.slice(remark.indexOf(" ") + 1)) || arePlainWords(rest);
  }
  if (isFormula(remark)) return measuresMatter(unit) || !unitReadings(remark).length;
  return measuresMatter(unit) && isOnlyWords(remark);
}

/** Return whether the remark is a few plain words, none of which may be a unit. */
function isOnlyWords(remark) {
  const hasUnit = remark.split(" ").some((word) => unitReadings(word).length);
  return !hasUnit && arePlainWords(folded(remark).split(" "));
}

/** Yield each unit that the text gives once a remark is left out: `g Mg`, `s (second)`, `pH`. */
export function* readingsBeforeRemark(text) {
  if (table.remarks.label.includes(folded(text))) yield { unit: [], styleFaults: [] };
  for (const [head, remark] of splits(text)) {
    for (const reading of unitReadings(head)) {
      if (repeatsTheUnit(remark, head, reading.unit) || namesASubstance(remark, reading.unit)) {
        yield reading;
      } else if (dimension(reading.unit).some(Boolean) && isOnlyWords(remark)) {
        // As in `kJ ciepła`. It is a guess, since the word may be a misspelt unit.
        yield { ...reading, isGuess: true };
      }
    }
  }
}
