// @ts-check
// How one class did, or all of a quiz's classes: what to teach again, and then each student's marks.
import { useMemo, useState } from "preact/hooks";
import { Field } from "../controls.js";
import { html } from "../html.js";
import { number, say } from "../words.js";
import { MarksTable } from "./marks-table.js";
import { ReteachList } from "./reteach.js";

/** @import { ClassMarks, ShownClass, ShownResult } from "../../engine/calls.d.ts" */
/** @import { Assignment } from "../types.d.ts" */

const MOST_WITHOUT_SEARCH = 40; // One class can be looked through by eye.

/**
 * Return the results of one class, or with none chosen of them all.
 * @param {ClassMarks} marks
 * @param {ShownClass | undefined} chosen
 */
function resultsOf(marks, chosen) {
  return marks.results.filter((result) => !chosen || result.schoolClass === chosen.name);
}

/** @param {ShownResult[]} results */
function countGraded(results) {
  return results.filter((result) => result.hasGrade).length;
}

/**
 * Offer all the classes together and each by itself, if there are several.
 * @param {{marks: ClassMarks, chosen?: ShownClass, onChoose: (name: string | null) => void}} properties
 */
export function ClassChoice({ marks, chosen, onChoose }) {
  if (marks.classes.length < 2) return null;
  /** @param {ShownClass | undefined} offered */
  function button(offered) {
    const words = offered ? offered.name || say("results.no-class") : say("results.all-classes");
    const choose = () => onChoose(offered?.name ?? null);
    return html`
      <button type="button" aria-pressed=${offered === chosen} onClick=${choose}>${words}</button>
    `;
  }
  return html`
    <div class="buttons class-choice" role="group" aria-label=${say("results.classes-shown")}>
      ${[undefined, ...marks.classes].map(button)}
    </div>
  `;
}

/** @param {{marks: ClassMarks, chosen?: ShownClass}} properties */
export function ReteachCard({ marks, chosen }) {
  const gradedCount = countGraded(resultsOf(marks, chosen));
  return html`
    <section class="card">
      <h2>${say("report.mistakes")}</h2>
      <${ReteachList} points=${(chosen ?? marks).reteach} gradedCount=${gradedCount} />
    </section>
  `;
}

/** @param {{assignment: Assignment, marks: ClassMarks, chosen?: ShownClass, isBusy: boolean}} properties */
export function MarksCard({ assignment, marks, chosen, isBusy }) {
  const [search, setSearch] = useState("");
  const results = resultsOf(marks, chosen);
  const wanted = search.trim().toLowerCase();
  const matching = useMemo(
    () => results.filter((result) => result.name.toLowerCase().includes(wanted)),
    [marks, chosen, wanted],
  );
  const { mean } = chosen ?? marks;
  const count = countGraded(results);
  const summary =
    mean === null ? say("graded", { count }) : say("mean", { count, mean: number(mean, 1) });
  const searchField = html`
    <${Field} label=${say("results.find")} style="short" value=${search} onChange=${setSearch} />
  `;
  return html`
    <section class="card" aria-busy=${isBusy}>
      <div class="heading">
        <div>
          <h2 aria-live="polite">${summary}</h2>
          <p class="hint">${say("results.table-hint")}</p>
        </div>
        ${(results.length > MOST_WITHOUT_SEARCH || search) && searchField}
      </div>
      <${MarksTable} assignment=${assignment} marks=${marks} results=${matching} isBusy=${isBusy} />
      ${!matching.length && say("results.nobody-found")}
    </section>
  `;
}
