// Type answers into a grid, a row for each student. It is kept as an ordinary answer file.
import { useEffect, useState } from "preact/hooks";
import { changeAssignment, holders } from "../assignments.js";
import { textOf, ui } from "../controls.js";
import { readFile, removeFiles, writeFiles } from "../storage.js";
import { say } from "../words.js";
import { TYPED } from "./answers.js";

/** @typedef {{name: string, sheet: string, answers: Record<string, string>}} Row */

/** @returns {Promise<Row[]>} The roster's rows, and then those of students who are not on it. */
async function loadRows({ id, students }) {
  const typed = JSON.parse(textOf(await readFile(id, TYPED) ?? "[]"));
  const isSame = (a) => (b) => a.name === b.name && a.sheet === b.sheet;
  const rows = students.map((each) => typed.find(isSame(each)) ?? { ...each, answers: {} });
  return [...rows, ...typed.filter((each) => !rows.includes(each))];
}

async function keepRows(id, rows) {
  const filled = rows.filter((row) => Object.values(row.answers).some(Boolean));
  if (filled.length) await writeFiles(id, { [TYPED]: JSON.stringify(filled, null, 1) });
  else await removeFiles(id, TYPED);
  await changeAssignment(id);
}

/** Enter goes to the next box, and the arrows up and down. */
function move(event) {
  const boxes = [...event.currentTarget.querySelectorAll("input")];
  const inRow = event.target.closest("tr").querySelectorAll("input").length;
  const step = { Enter: 1, ArrowDown: inRow, ArrowUp: -inRow }[event.key];
  if (!step || event.target.tagName !== "INPUT") return;
  event.preventDefault();
  boxes[boxes.indexOf(event.target) + step]?.focus();
}

export function GridTab({ assignment, marks }) {
  const { id, labels, students } = assignment;
  const [rows, setRows] = useState(/** @type {Row[]?} */ (null));
  useEffect(() => {
    const load = () => loadRows(assignment).then(setRows);
    load();
    addEventListener("focus", load); // another tab may have typed
    return () => removeEventListener("focus", load);
  }, []);
  if (!rows) return null;
  const free = holders(assignment).filter((each) => !each.name);
  const blank = { name: "", sheet: free[0]?.sheet, answers: {} };
  const shown = free.length ? [...rows, blank] : rows;
  function row(own, at) {
    function change(changes) {
      const changed = (rows ?? []).toSpliced(at, 1, { ...own, ...changes });
      setRows(changed);
      keepRows(id, changed);
    }
    const found = marks?.results.find(({ name, sheet }) =>
      name === own.name && sheet === own.sheet
    );
    const statusOf = (label) =>
      found?.marks.find((each) => each.label === label && each.typed === own.answers[label]?.trim())
        ?.status;
    const cell = (label) =>
      ui`
        <td data-status=${statusOf(label)}>
          <input type="text" autocomplete="off" spellcheck=${false}
            aria-label="${own.name} ${label}" value=${own.answers[label] ?? ""} maxlength="500"
            title=${statusOf(label) && say(`report.status-${statusOf(label)}`)}
            onInput=${({ target }) =>
        change({
          answers: {
            ...Object.fromEntries(labels.map((each) => [each, ""])),
            ...own.answers,
            [label]: target.value,
          },
        })} />
        </td>
      `;
    const who = at < students.length ? ui`${own.name}<small>${own.sheet}</small>` : ui`
      <input type="text" aria-label=${say("role-name")} placeholder=${say("role-name")}
        value=${own.name} onInput=${({ target }) => change({ name: target.value })} />
      <select aria-label=${say("role-sheet")} value=${own.sheet}
        onInput=${({ target }) => change({ sheet: target.value })}>
        ${free.map(({ sheet, group }) => ui`<option value=${sheet}>${group} ${sheet}</option>`)}
      </select>
    `;
    return ui`<tr><th scope="row">${who}</th>${labels.map(cell)}</tr>`;
  }
  return ui`
    <p class="hint">${say("grid-hint")}</p>
    <div class="card wide">
      <table class="grid" onKeyDown=${move}>
        <thead><tr><th scope="col">${say("report.student")}</th>${
    labels.map((label) =>
      ui`<th
          scope="col">${label}</th>`
    )
  }</tr></thead>
        <tbody>${shown.map(row)}</tbody>
      </table>
    </div>
  `;
}
