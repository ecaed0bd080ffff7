// @ts-check
// Type answers into a grid, a row for each student. It is kept as an ordinary answer file.
import { useEffect, useState } from "preact/hooks";
import { changeAssignment, holders } from "../assignments.js";
import { textOf } from "../files.js";
import { html } from "../html.js";
import { editFile, readFile } from "../storage.js";
import { TYPED } from "../store/splitting.js";
import { say } from "../words.js";
import { useLongList } from "./long-list.js";

/** @import { ClassMarks, ListedStudent } from "../../engine/calls.d.ts" */
/** @import { Holder } from "../assignments.js" */
/** @import { FieldEvent } from "../controls.js" */
/** @import { Assignment } from "../types.d.ts" */
/** @import { TabProperties } from "./assignment.js" */
/** @typedef {ListedStudent & {answers: Record<string, string>}} Row */

/**
 * @param {ListedStudent} one
 * @param {ListedStudent} other
 */
function isSameStudent(one, other) {
  return one.name === other.name && one.sheet === other.sheet;
}

/**
 * Return the rows of the class, and then those of students who are not on its list.
 * @param {Assignment} assignment
 * @returns {Promise<Row[]>}
 */
async function loadRows({ id, students }) {
  /** @type {Row[]} */
  const typedRows = JSON.parse(textOf((await readFile(id, TYPED)) ?? "[]"));
  const classRows = students.map(
    (student) =>
      typedRows.find((row) => isSameStudent(row, student)) ?? { ...student, answers: {} },
  );
  return [...classRows, ...typedRows.filter((row) => !classRows.includes(row))];
}

/**
 * Store the cells that have changed.
 * @param {string} id
 * @param {{before: Row[] | null, after: Row[]}} rows
 */
async function keepRows(id, rows) {
  await Promise.all([editFile(id, TYPED, rows), changeAssignment(id)]);
}

/**
 * Go to the next box on Enter, and up or down on an arrow.
 * @param {KeyboardEvent & {currentTarget: HTMLTableElement}} event
 */
function moveFocus(event) {
  const box = event.target;
  if (!(box instanceof HTMLInputElement)) return;
  const boxesInRow = box.closest("tr")?.querySelectorAll("input").length ?? 0;
  const step = { Enter: 1, ArrowDown: boxesInRow, ArrowUp: -boxesInRow }[event.key];
  if (!step) return;
  event.preventDefault();
  const boxes = [...event.currentTarget.querySelectorAll("input")];
  boxes[boxes.indexOf(box) + step]?.focus();
}

/**
 * Return an answer's status, unless it has been changed since it was marked.
 * @param {ClassMarks | undefined} marks
 * @param {Row} row
 * @param {string} label
 */
function statusOf(marks, row, label) {
  const result = marks?.results.find((candidate) => isSameStudent(candidate.paper, row));
  const typed = row.answers[label]?.trim();
  return result?.marks.find((mark) => mark.label === label && mark.typed === typed)?.status;
}

/**
 * @param {object} properties
 * @param {Row} properties.row
 * @param {string} properties.label
 * @param {string} [properties.status]
 * @param {(label: string, text: string) => void} properties.onType
 */
function AnswerCell({ row, label, status, onType }) {
  /** @param {FieldEvent} event */
  const report = (event) => onType(label, event.currentTarget.value);
  return html`
    <td data-status=${status}>
      <input
        type="text"
        autocomplete="off"
        spellcheck=${false}
        aria-label="${row.name} ${label}"
        value=${row.answers[label] ?? ""}
        maxlength="500"
        title=${status && say(`report.status-${status}`)}
        onInput=${report}
      />
    </td>
  `;
}

/**
 * The name and the sheet of a student who is not on the class list.
 * @param {{row: Row, freeSheets: Holder[], onChange: (row: Row) => void}} properties
 */
function GuestFields({ row, freeSheets, onChange }) {
  /** @param {FieldEvent} event */
  const rename = (event) => onChange({ ...row, name: event.currentTarget.value });
  /** @param {FieldEvent} event */
  const chooseSheet = (event) => onChange({ ...row, sheet: event.currentTarget.value });
  return html`
    <input
      type="text"
      aria-label=${say("role-name")}
      placeholder=${say("role-name")}
      value=${row.name}
      onInput=${rename}
    />
    <select aria-label=${say("role-sheet")} value=${row.sheet} onInput=${chooseSheet}>
      ${freeSheets.map(
        ({ sheet, group }) => html`
          <option value=${sheet}>${`${group} ${sheet}`}</option>
        `,
      )}
    </select>
  `;
}

/**
 * @param {object} properties
 * @param {Row} properties.row
 * @param {string[]} properties.labels
 * @param {ClassMarks} [properties.marks]
 * @param {boolean} properties.isOnClassList
 * @param {Holder[]} properties.freeSheets
 * @param {(row: Row) => void} properties.onChange
 */
function GridRow({ row, labels, marks, isOnClassList, freeSheets, onChange }) {
  /**
   * Set one answer. The row gets every label, so that its other answers count as left blank.
   * @param {string} typedLabel
   * @param {string} text
   */
  function setAnswer(typedLabel, text) {
    const blanks = Object.fromEntries(labels.map((label) => [label, ""]));
    onChange({ ...row, answers: { ...blanks, ...row.answers, [typedLabel]: text } });
  }

  const student = isOnClassList
    ? html`
        ${row.name}
        <small>${row.sheet}</small>
      `
    : html`
        <${GuestFields} row=${row} freeSheets=${freeSheets} onChange=${onChange} />
      `;
  return html`
    <tr>
      <th scope="row">${student}</th>
      ${labels.map(
        (label) => html`
          <${AnswerCell}
            row=${row}
            label=${label}
            status=${statusOf(marks, row, label)}
            onType=${setAnswer}
          />
        `,
      )}
    </tr>
  `;
}

/**
 * Return the stored rows, or null until they are loaded, and the means to change one of them.
 * @param {Assignment} assignment
 */
function useRows(assignment) {
  const [rows, setRows] = useState(/** @type {Row[] | null} */ (null));
  useEffect(() => {
    const load = () => loadRows(assignment).then(setRows);
    load();
    addEventListener("focus", load); // Answers may have been typed in another tab meanwhile.
    return () => removeEventListener("focus", load);
  }, []);

  /** @type {(index: number) => (row: Row) => void} */
  const setterOfRow = (index) => (row) => {
    const changedRows = (rows ?? []).toSpliced(index, 1, row);
    setRows(changedRows);
    keepRows(assignment.id, { before: rows, after: changedRows });
  };

  return { rows, setterOfRow };
}

/** @param {TabProperties} properties */
export function GridTab({ assignment, marks }) {
  const { labels, students } = assignment;
  const { rows, setterOfRow } = useRows(assignment);
  const { limit, moreButton } = useLongList(rows?.length ?? 0);
  if (!rows) return null;
  const freeSheets = holders(assignment).filter((holder) => !holder.name);
  const shownRows = rows.slice(0, limit);
  if (freeSheets.length && !moreButton)
    shownRows.push({ name: "", sheet: freeSheets[0].sheet, answers: {} });
  return html`
    <p class="hint">${say("grid-hint")}</p>
    <div class="card wide">
      <table class="grid" onKeyDown=${moveFocus}>
        <thead>
          <tr>
            <th scope="col">${say("report.student")}</th>
            ${labels.map(
              (label) => html`
                <th scope="col">${label}</th>
              `,
            )}
          </tr>
        </thead>
        <tbody>
          ${shownRows.map(
            (row, index) => html`
              <${GridRow}
                row=${row}
                labels=${labels}
                marks=${marks}
                isOnClassList=${index < students.length}
                freeSheets=${freeSheets}
                onChange=${setterOfRow(index)}
              />
            `,
          )}
        </tbody>
      </table>
      ${moreButton}
    </div>
  `;
}
