// The list of assignments and classes that this browser keeps.
import { assignmentsOf, openFiles, removeAssignment, saveToFile } from "../assignments.js";
import { Action, Drop, ui } from "../controls.js";
import { changeDraft, currentDraft } from "../draft.js";
import { read, readAll, write } from "../storage.js";
import { lang, say } from "../words.js";
import { className } from "./students.js";

/** @param {import("../types.d.ts").Assignment} assignment */
export function aboutAssignment({ made, classId, students, sheets }) {
  const own = read("class", classId);
  const size = students.length
    ? say("students-found", { count: students.length })
    : say("sheet-count", { count: sheets.length });
  const day = new Date(made).toLocaleDateString(lang, { dateStyle: "medium" });
  return [own?.name, size, day].filter(Boolean).join(" · ");
}

function assignmentRow(assignment) {
  const { id, title, version, savedVersion } = assignment;
  const remove = () =>
    confirm(say("delete-assignment-sure", { name: title })) && removeAssignment(id);
  return ui`
    <li key=${id}>
      <a href="#grade/${id}/${version ? "results" : "print"}">${title}<small>${
    aboutAssignment(assignment)
  }</small></a>
      ${version > savedVersion && ui`<span class="badge">${say("not-in-file")}</span>`}
      <${Action} work=${() => saveToFile(assignment)}>${say("save-file")}<//>
      <button class="quiet" aria-label="${say("delete")}: ${title}"
        onClick=${remove}>${say("delete")}</button>
    </li>
  `;
}

function classRow(own) {
  async function remove() {
    const assignments = assignmentsOf(own.id);
    if (!confirm(say("delete-class-sure", { name: className(own), count: assignments.length }))) {
      return;
    }
    for (const { id } of assignments) await removeAssignment(id);
    if (currentDraft().classId === own.id) await changeDraft({ classId: "" });
    await write("class", own.id, null);
  }
  return ui`
    <li key=${own.id}>
      <span>${className(own)}<small>${
    say("students-found", { count: own.names.length })
  }</small></span>
      <button class="quiet" aria-label="${say("delete")}: ${className(own)}"
        onClick=${remove}>${say("delete")}</button>
    </li>
  `;
}

export function KeepView() {
  const assignments = readAll("assignment").sort((a, b) => b.made.localeCompare(a.made));
  const classes = readAll("class");
  return ui`
    <div class="heading">
      <div>
        <h1>${say("assignments")}</h1>
        <p class="hint">${say("may-be-cleared")}</p>
      </div>
    </div>
    ${
    assignments.length
      ? ui`<ul class="card list">${assignments.map(assignmentRow)}</ul>`
      : ui`<p class="card">${say("no-assignments")} <a href="#make">${say("make")}</a></p>`
  }
    <${Drop} label=${say("open-file")} onFiles=${openFiles}>${say("open-hint")}<//>
    <${Drop} label=${say("open-folder")} style="buttons" webkitdirectory onFiles=${openFiles} />
    ${
    classes.length > 0 && ui`<h2>${say("classes")}</h2><ul
      class="card list">${classes.map(classRow)}</ul>`
  }
  `;
}
