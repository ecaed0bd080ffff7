// @ts-check
// The list of assignments and classes that this browser keeps.
import { assignmentsOf, openFiles, removeAssignment, saveToFile } from "../assignments.js";
import { Action, Drop } from "../controls.js";
import { changeDraft, currentDraft } from "../draft.js";
import { html } from "../html.js";
import { read, readAll, write } from "../storage.js";
import { lang, say } from "../words.js";
import { className } from "./students.js";

/** @import { Assignment, SchoolClass } from "../types.d.ts" */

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

/** @param {{schoolClass: SchoolClass}} properties */
function ClassRow({ schoolClass }) {
  const name = className(schoolClass);

  /** Remove the class with its assignments, so that none of its names stays in the browser. */
  async function removeIfSure() {
    const assignments = assignmentsOf(schoolClass.id);
    if (!confirm(say("delete-class-sure", { name, count: assignments.length }))) return;
    for (const assignment of assignments) await removeAssignment(assignment.id);
    if (currentDraft().classId === schoolClass.id) await changeDraft({ classId: "" });
    await write("class", schoolClass.id, null);
  }

  return html`
    <li>
      <span>
        ${name}
        <small>${say("students-found", { count: schoolClass.names?.length ?? 0 })}</small>
      </span>
      <${DeleteButton} name=${name} onClick=${removeIfSure} />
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

function ClassList() {
  const classes = readAll("class");
  if (!classes.length) return null;
  return html`
    <h2>${say("classes")}</h2>
    <ul class="card list">
      ${classes.map(
        (schoolClass) => html`
          <${ClassRow} key=${schoolClass.id} schoolClass=${schoolClass} />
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
    <${ClassList} />
  `;
}
