// @ts-check
// The order of the rows in the table of marks.

/** @import { ShownResult } from "../engine/calls.d.ts" */

/**
 * @typedef {object} Order
 * @property {string} column "name", "class", "total" or a question's label. "" is the class list's order.
 * @property {boolean} isDescending
 */

/**
 * Return what a student is sorted by, or nothing if they have no such mark.
 * @param {ShownResult} result
 * @param {string} column
 */
function sortedValue(result, column) {
  if (column === "name") return result.name;
  if (column === "class") return result.schoolClass;
  if (column === "total") return result.hasGrade ? result.percent : undefined;
  const mark = result.marks.find(({ label }) => label === column);
  return mark?.points ? mark.score : undefined;
}

/**
 * Return the results in an order. Those with no mark come last either way, for that is not a 0.
 * @param {ShownResult[]} results
 * @param {Order} order
 * @param {string} lang
 */
export function sorted(results, { column, isDescending }, lang) {
  if (!column) return results;
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const direction = isDescending ? -1 : 1;
  const rows = results.map((result) => ({ result, value: sortedValue(result, column) }));
  rows.sort(({ value: one }, { value: other }) => {
    if (one === undefined || other === undefined) {
      return Number(one === undefined) - Number(other === undefined);
    }
    if (typeof one === "number" && typeof other === "number") return direction * (one - other);
    return direction * compare(String(one), String(other));
  });
  return rows.map((row) => row.result);
}
