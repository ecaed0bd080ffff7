// @ts-check
// One student's row in the table of marks.
import { IconButton } from "../controls.js";
import { html } from "../html.js";
import { SIGNS } from "../marking-screen/markup.js";
import { number, say } from "../words.js";

/** @import { ShownMark, ShownResult } from "../../engine/calls.d.ts" */
/** @import { StudentRecord } from "../types.d.ts" */

/** @typedef {{labels: string[], hasClasses: boolean, hasGrades: boolean}} Columns */
/** @typedef {(result: ShownResult | undefined, label: string) => void} OnOpen It opens a student, a question, or with both an answer. */

/** @param {{result: ShownResult, mark?: ShownMark, onOpen: OnOpen}} properties */
function MarkCell({ result, mark, onOpen }) {
  if (!mark)
    return html`
      <td></td>
    `;
  const { label, status, typed } = mark;

  /** Open the answer, or else the decision that has made it of no account. */
  function open() {
    if (status === "excused") onOpen(result, "");
    else if (status === "dropped" || status === "given") onOpen(undefined, label);
    else onOpen(result, label);
  }

  const statusName = say(`report.status-${status}`);
  const sign = status === "partial" ? number(mark.score) : SIGNS[status];
  return html`
    <td class="mark" data-status=${status}>
      <button
        aria-label="${result.name} ${label}: ${statusName}, ${typed}"
        title="${statusName}: ${typed}"
        onClick=${open}
      >
        ${sign}
      </button>
    </td>
  `;
}

/**
 * Show a name, which links to the student's progress if they are in one of the teacher's classes.
 * @param {{result: ShownResult, student?: StudentRecord}} properties
 */
function StudentName({ result, student }) {
  const name = result.name || result.sheet;
  if (!student) return name;
  return html`
    <a href="#progress/${student.classId}/${student.uid}">${name}</a>
  `;
}

/**
 * Say why a student has no total.
 * @param {ShownResult} result
 * @param {boolean} isDeleted
 */
function whyNoTotal(result, isDeleted) {
  if (result.isExcused) return say("results.is-excused");
  if (result.marks.length) return say("results.nothing-counts");
  return say(isDeleted ? "results.is-deleted" : "results.no-paper");
}

/** @param {{result: ShownResult, hasGrades: boolean, isDeleted: boolean}} properties */
function TotalCells({ result, hasGrades, isDeleted }) {
  if (!result.hasGrade) {
    return html`
      <td class="total hint" colspan=${hasGrades ? 3 : 2}>${whyNoTotal(result, isDeleted)}</td>
    `;
  }
  const isProvisional = result.marks.some((mark) => mark.status === "review");
  const provisional = html`
    <small>${say("report.provisional")}</small>
  `;
  const grade = html`
    <td class="total to-write">${result.grade}</td>
  `;
  return html`
    <td class="total to-write">${isProvisional && provisional}${result.total}</td>
    <td class="total">${`${number(result.percent)} %`}</td>
    ${hasGrades && grade}
  `;
}

/**
 * @param {object} properties
 * @param {ShownResult} properties.result
 * @param {StudentRecord} [properties.student]
 * @param {Columns} properties.columns
 * @param {boolean} properties.isDeleted
 * @param {OnOpen} properties.onOpen
 */
export function StudentRow({ result, student, columns, isDeleted, onOpen }) {
  const markByLabel = new Map(result.marks.map((mark) => [mark.label, mark]));
  const cells = columns.labels.map(
    (label) => html`
      <${MarkCell} result=${result} mark=${markByLabel.get(label)} onOpen=${onOpen} />
    `,
  );
  const classCell = html`
    <td class="school-class">${result.schoolClass}</td>
  `;
  return html`
    <tr>
      <th scope="row"><${StudentName} result=${result} student=${student} /></th>
      <td class="change">
        <${IconButton}
          sign=${say("results.change")}
          label=${say("results.change-student", { name: result.name })}
          onClick=${() => onOpen(result, "")}
        />
      </td>
      ${columns.hasClasses && classCell}
      <${TotalCells} result=${result} hasGrades=${columns.hasGrades} isDeleted=${isDeleted} />
      ${cells}
    </tr>
  `;
}
