// @ts-check
// The list of assignments and classes that this browser keeps.
import { openFiles, removeAssignment, saveToFile } from "../assignments.js";
import { Action, Drop } from "../controls.js";
import { html } from "../html.js";
import { read, readAll } from "../storage.js";
import { lang, say } from "../words.js";

/** @import { Assignment } from "../types.d.ts" */

/**
 * Return one line with an assignment's class, size and day.
 * @param {Assignment} assignment
 */
export function aboutAssignment({ made, classId, students, sheets }) {
  const size = students.length
    ? say("students-found", { count: students.length })
    : say("sheet-count", { count: sheets.length });
  const day = new Date(made).toLocaleDateString(lang, { dateStyle: "medium" });
  return [read("class", classId)?.name, size, day].filter(Boolean).join(" · ");
}

/** @param {{name: string, onClick: () => void}} properties */
function DeleteButton({ name, onClick }) {
  return html`
    <button class="quiet" aria-label="${say("delete")}: ${name}" onClick=${onClick}>
      ${say("delete")}
    </button>
  `;
}

/** @param {{assignment: Assignment}} properties */
function AssignmentRow({ assignment }) {
  const { id, title, version, savedVersion } = assignment;
  const firstTab = version ? "results" : "print";

  function removeIfSure() {
    if (confirm(say("delete-assignment-sure", { name: title }))) removeAssignment(id);
  }

  return html`
    <li>
      <a href="#grade/${id}/${firstTab}">
        ${title}
        <small>${aboutAssignment(assignment)}</small>
      </a>
      ${version > savedVersion &&
      html`
        <span class="badge">${say("not-in-file")}</span>
      `}
      <${Action} work=${() => saveToFile(assignment)}>${say("save-file")}<//>
      <${DeleteButton} name=${title} onClick=${removeIfSure} />
    </li>
  `;
}

function AssignmentList() {
  const newestFirst = readAll("assignment").sort((one, other) =>
    other.made.localeCompare(one.made),
  );
  if (!newestFirst.length) {
    return html`
      <p class="card">
        ${say("no-assignments")}${" "}
        <a href="#make">${say("make")}</a>
      </p>
    `;
  }
  return html`
    <ul class="card list">
      ${newestFirst.map(
        (assignment) => html`
          <${AssignmentRow} key=${assignment.id} assignment=${assignment} />
        `,
      )}
    </ul>
  `;
}

export function KeepView() {
  return html`
    <div class="heading">
      <div>
        <h1>${say("assignments")}</h1>
        <p class="hint">${say("may-be-cleared")}</p>
      </div>
    </div>
    <${AssignmentList} />
    <${Drop} label=${say("open-file")} onFiles=${openFiles}>${say("open-hint")}<//>
    <${Drop} label=${say("open-folder")} style="buttons" webkitdirectory onFiles=${openFiles} />
  `;
}
