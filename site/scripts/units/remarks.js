// What may follow a unit and leave it as it is: a substance, or the same unit said again.
import { folded } from "../language/letters.js";
import { whole } from "../numbers/typed_numbers.js";
import { patterns, table } from "../tables.js";
import { unitReadings } from "./typed_units.js";
import { dimension, natures } from "./unit.js";

const FORMULA = whole(patterns.formula);
const FORMULA_BEFORE_SLASH = whole(patterns.formulaBeforeSlash);
const SUBSTANCE_WORD = whole(patterns.substanceWord);
const RESERVED = new Set([
  ...table.remarks.hedge,
  ...table.per,
  ...[...table.words.powerBefore, ...table.words.powerAfter].map(([word]) => word),
]);

export const isFormula = (remark) => FORMULA.test(remark);

/** Each way to cut the text into what may be a unit and what may be a remark. */
export function* splits(text) {
  for (const gap of text.matchAll(new RegExp(patterns.remarkStart, "gu"))) {
    const head = text.slice(0, gap.index);
    const remark = text.slice(gap.index + gap[0].length).replace(/\.$/, "")
      .replace(/^\((.*)\)$|^\[(.*)\]$/s, "$1$2");
    if (head && remark && !head.endsWith(" ")) yield [head, remark];
  }
  const inside = FORMULA_BEFORE_SLASH.exec(text);
  if (inside) yield [inside[1] + inside[3], inside[2]];
}

const repeatsTheUnit = (remark, head, unit) =>
  remark !== head &&
  unitReadings(remark).some((each) => String(each.unit) === String(unit) && !each.isGuess);

const arePlainWords = (words) =>
  words.length <= table.mostRemarkWords &&
  words.every((word) => SUBSTANCE_WORD.test(word) && !RESERVED.has(word));

/** A mass, an amount or a volume, or a ratio of them. */
function measuresMatter(unit) {
  const fits = (power, at) =>
    ["kg", "mol"].includes(table.base[at]) || !(table.base[at] === "m" ? power % 3 : power);
  return dimension(unit).split(",").map(Number).every(fits) &&
    ["", "ratio"].includes(natures(unit));
}

function namesSubstance(remark, unit) {
  if (table.remarks.label.includes(folded(remark))) return dimension(unit) === dimension([]);
  const [first, ...rest] = folded(remark).split(" ");
  if (table.remarks.of.includes(first) && rest.length) {
    return isFormula(remark.slice(remark.indexOf(" ") + 1)) || arePlainWords(rest);
  }
  if (isFormula(remark)) return measuresMatter(unit) || !unitReadings(remark).length;
  return measuresMatter(unit) && isOnlyWords(remark);
}

function isOnlyWords(remark) {
  const hasUnit = remark.split(" ").some((word) => unitReadings(word).length);
  return !hasUnit && arePlainWords(folded(remark).split(" "));
}

/** Each unit that the text gives once a remark is left out. */
export function* readingsBeforeRemark(text) {
  if (table.remarks.label.includes(folded(text))) yield { unit: [], slips: [] };
  for (const [head, remark] of splits(text)) {
    for (const reading of unitReadings(head)) {
      if (repeatsTheUnit(remark, head, reading.unit) || namesSubstance(remark, reading.unit)) {
        yield reading;
      } else if (dimension(reading.unit) !== dimension([]) && isOnlyWords(remark)) {
        // As in `kJ ciepła`. It is a guess, since the word may be a misspelt unit.
        yield { ...reading, isGuess: true };
      }
    }
  }
}
