// @ts-check
// The table of every student's marks. It sorts, and opens a mark, a student or a question.
import { useMemo, useState } from "preact/hooks";
import { recordsOf } from "../classes.js";
import { IconButton } from "../controls.js";
import { deletedPapers } from "../decisions.js";
import { html } from "../html.js";
import { paperKey } from "../marking-screen/identity.js";
import { sorted } from "../sorting.js";
import { lang, say } from "../words.js";
import { useLongList } from "./long-list.js";
import { StudentRow } from "./marks-row.js";
import { QuestionDialog } from "./question-dialog.js";
import { ChangeMarkDialog } from "./review.js";
import { StudentDialog } from "./student-dialog.js";

/** @import { ComponentChildren } from "preact" */
/** @import { ClassMarks, ShownResult } from "../../engine/calls.d.ts" */
/** @import { Ruling } from "../decisions.js" */
/** @import { Order } from "../sorting.js" */
/** @import { Assignment } from "../types.d.ts" */
/** @import { Columns, OnOpen } from "./marks-row.js" */

/** @typedef {{order: Order, onOrder: (order: Order) => void}} Sorting */
/** @typedef {{student: string, label: string}} Opened */

/** @type {Opened} */
const NOTHING_OPEN = { student: "", label: "" };

/**
 * Return a text that only this student's row has.
 * @param {ShownResult} result
 */
function rowKey(result) {
  return `${paperKey(result)} ${result.uid} ${result.schoolClass}`;
}

/**
 * Return the parts that were graded as dropped or as given to all.
 * @param {ClassMarks} marks
 * @returns {Map<string, Ruling>}
 */
function rulingsIn(marks) {
  const rulings = new Map();
  for (const { label, status } of marks.results.flatMap((result) => result.marks)) {
    if (status === "dropped" || status === "given") rulings.set(label, status);
  }
  return rulings;
}

/**
 * A heading that sorts the table by its column. A second click turns the order round.
 * @param {object} properties
 * @param {string} properties.column
 * @param {string} properties.words
 * @param {Sorting} properties.sorting
 * @param {Ruling} [properties.ruling]
 * @param {ComponentChildren} [properties.children]
 */
function SortHeading({ column, words, sorting: { order, onOrder }, ruling, children }) {
  const isSorted = order.column === column;
  const direction = order.isDescending ? "descending" : "ascending";
  const sort = () => onOrder({ column, isDescending: isSorted && !order.isDescending });
  return html`
    <th scope="col" aria-sort=${isSorted ? direction : undefined} data-ruling=${ruling}>
      <button type="button" class="sort" title=${say("results.sort")} onClick=${sort}>
        ${words}
      </button>
      ${children}
    </th>
  `;
}

/** @param {{columns: Columns, rulings: Map<string, Ruling>, sorting: Sorting, onOpen: OnOpen}} properties */
function Headings({ columns, rulings, sorting, onOpen }) {
  /** @param {string} label */
  function questionHeading(label) {
    const ruling = rulings.get(label);
    return html`
      <${SortHeading} column=${label} words=${label} sorting=${sorting} ruling=${ruling}>
        <${IconButton}
          sign=${ruling ? say(`report.status-${ruling}`) : "⋯"}
          label=${say("results.change-question", { label })}
          onClick=${() => onOpen(undefined, label)}
        />
      <//>
    `;
  }

  const classHeading = html`
    <${SortHeading} column="class" words=${say("results.class")} sorting=${sorting} />
  `;
  const gradeHeading = html`
    <th scope="col">${say("report.grade")}</th>
  `;
  return html`
    <tr>
      <${SortHeading} column="name" words=${say("report.student")} sorting=${sorting} />
      <td></td>
      ${columns.hasClasses && classHeading}
      <${SortHeading} column="total" words=${say("results.total")} sorting=${sorting} />
      <th scope="col">%</th>
      ${columns.hasGrades && gradeHeading} ${columns.labels.map(questionHeading)}
    </tr>
  `;
}

/**
 * Show the dialog of what was opened. That is looked up each time, to show the latest grading.
 * @param {object} properties
 * @param {Assignment} properties.assignment
 * @param {ClassMarks} properties.marks
 * @param {Opened} properties.opened
 * @param {boolean} properties.isBusy
 * @param {() => void} properties.onClose
 */
function OpenedDialog({ assignment, marks, opened: { student, label }, isBusy, onClose }) {
  if (!student && !label) return null;
  if (!student) {
    const ruling = rulingsIn(marks).get(label) ?? "";
    return html`
      <${QuestionDialog}
        assignment=${assignment}
        label=${label}
        ruling=${ruling}
        onClose=${onClose}
      />
    `;
  }
  const result = marks.results.find((each) => rowKey(each) === student);
  if (!result) return null;
  const mark = result.marks.find((each) => each.label === label);
  if (!mark) {
    return html`
      <${StudentDialog}
        assignment=${assignment}
        marks=${marks}
        result=${result}
        onClose=${onClose}
      />
    `;
  }
  return html`
    <${ChangeMarkDialog}
      id=${assignment.id}
      answer=${{ result, mark }}
      isStale=${isBusy}
      onClose=${onClose}
    />
  `;
}

/**
 * @param {object} properties
 * @param {Assignment} properties.assignment
 * @param {ClassMarks} properties.marks
 * @param {ShownResult[]} properties.results Those to show. It is the same list until they change.
 * @param {boolean} properties.isBusy
 */
export function MarksTable({ assignment, marks, results, isBusy }) {
  const [opened, setOpened] = useState(NOTHING_OPEN);
  const [order, onOrder] = useState({ column: "", isDescending: false });
  const { limit, moreButton } = useLongList(results.length);
  /** @type {OnOpen} */
  const open = (result, label) => setOpened({ student: result ? rowKey(result) : "", label });

  function drawTable() {
    const columns = {
      labels: assignment.labels,
      hasClasses: new Set(results.map((result) => result.schoolClass)).size > 1,
      hasGrades: marks.results.some((result) => result.grade),
    };
    const deleted = deletedPapers(assignment.marking);
    const deletedKeys = deleted.map(({ student, sheet }) => paperKey({ name: student, sheet }));
    // The results begin with the quiz's own students, in their order, however they are renamed.
    const students = new Map(
      recordsOf(assignment).map((record, index) => [marks.results[index], record]),
    );
    /** @param {ShownResult} result */
    const row = (result) => html`
      <${StudentRow}
        result=${result}
        student=${students.get(result)}
        columns=${columns}
        isDeleted=${deletedKeys.includes(paperKey(result.paper))}
        onOpen=${open}
      />
    `;
    const classNames = marks.classes.map(({ name }) => name);
    const inClassOrder = [...results].sort(
      (one, other) => classNames.indexOf(one.schoolClass) - classNames.indexOf(other.schoolClass),
    );
    const sorting = { order, onOrder };
    return html`
      <table class="marks">
        <thead>
          <${Headings}
            columns=${columns}
            rulings=${rulingsIn(marks)}
            sorting=${sorting}
            onOpen=${open}
          />
        </thead>
        <tbody>${sorted(inClassOrder, order, lang).slice(0, limit).map(row)}</tbody>
      </table>
    `;
  }

  // The page is drawn again at every step of the grading, and the table need not be.
  const table = useMemo(drawTable, [results, order, limit, lang]);
  return html`
    <div class="wide marks-frame">${table}</div>
    ${moreButton}
    <${OpenedDialog}
      assignment=${assignment}
      marks=${marks}
      opened=${opened}
      isBusy=${isBusy}
      onClose=${() => setOpened(NOTHING_OPEN)}
    />
  `;
}
