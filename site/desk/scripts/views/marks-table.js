// @ts-check
// The table of every student's marks. A click on one opens it on the marking screen.
import { useState } from "preact/hooks";
import { html } from "../html.js";
import { answerKey } from "../marking-screen/identity.js";
import { SIGNS } from "../marking-screen/markup.js";
import { gradedAnswersIn, idOf } from "../scores.js";
import { number, say } from "../words.js";
import { ChangeMarkDialog } from "./review.js";

/** @import { ClassMarks, ShownResult } from "../../engine/calls.d.ts" */
/** @import { GradedAnswer } from "../scores.js" */
/** @import { Assignment } from "../types.d.ts" */

/** @typedef {(answer: GradedAnswer) => void} OnOpen */

/** @param {{result: ShownResult, label: string, onOpen: OnOpen}} properties */
function MarkCell({ result, label, onOpen }) {
  const mark = result.marks.find((each) => each.label === label);
  if (!mark)
    return html`
      <td></td>
    `;
  const spoken = `${result.name} ${label}: ${say(`report.status-${mark.status}`)}, ${mark.typed}`;
  return html`
    <td data-status=${mark.status}>
      <button aria-label=${spoken} title=${mark.typed} onClick=${() => onOpen({ result, mark })}>
        ${SIGNS[mark.status]}
      </button>
    </td>
  `;
}

/** @param {{result: ShownResult, labels: string[], hasGrades: boolean, onOpen: OnOpen}} properties */
function StudentRow({ result, labels, hasGrades, onOpen }) {
  const totals = [
    `${number(result.score)} / ${number(result.outOf)}`,
    `${number(result.percent, 0)} %`,
  ];
  if (hasGrades) totals.push(result.grade);
  if (!result.marks.length) {
    return html`
      <tr>
        <th scope="row">${result.name}</th>
        <td class="total hint" colspan=${totals.length}>${say("report.missing")}</td>
      </tr>
    `;
  }
  /** @param {string} label */
  const cell = (label) => html`
    <${MarkCell} result=${result} label=${label} onOpen=${onOpen} />
  `;
  return html`
    <tr>
      <th scope="row">${result.name}</th>
      ${totals.map(
        (total) => html`
          <td class="total">${total}</td>
        `,
      )}
      ${labels.map(cell)}
    </tr>
  `;
}

/** @param {{assignment: Assignment, marks: ClassMarks, isBusy: boolean}} properties */
export function MarksTable({ assignment: { id, labels }, marks, isBusy }) {
  const [openKey, setOpenKey] = useState("");
  const hasGrades = marks.results.some((result) => result.marks.length && result.grade);
  const headings = [say("report.student"), say("points"), "%"];
  if (hasGrades) headings.push(say("report.grade"));
  headings.push(...labels);

  /** @type {OnOpen} */
  const open = (answer) => setOpenKey(answerKey(idOf(answer)));
  /** @param {ShownResult} result */
  const row = (result) => html`
    <${StudentRow} result=${result} labels=${labels} hasGrades=${hasGrades} onOpen=${open} />
  `;
  // It is looked up each time, so that the dialog shows the latest grading.
  const opened =
    openKey && gradedAnswersIn(marks).find((each) => answerKey(idOf(each)) === openKey);
  const dialog =
    opened &&
    html`
      <${ChangeMarkDialog}
        id=${id}
        answer=${opened}
        isStale=${isBusy}
        onClose=${() => setOpenKey("")}
      />
    `;
  return html`
    <div class="wide">
      <table class="marks">
        <thead>
          <tr>
            ${headings.map(
              (heading) => html`
                <th scope="col">${heading}</th>
              `,
            )}
          </tr>
        </thead>
        <tbody>${marks.results.map(row)}</tbody>
      </table>
    </div>
    ${dialog}
  `;
}
