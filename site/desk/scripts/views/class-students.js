// @ts-check
// The table of a class's students, and the dialog in which one is renamed, moved or removed.
import { useState } from "preact/hooks";
import {
  allClasses,
  changeStudent,
  className,
  distinctName,
  moveStudent,
  removeStudent,
  studentsOf,
} from "../classes.js";
import { Dialog, Field, IconButton } from "../controls.js";
import { html } from "../html.js";
import { read } from "../storage.js";
import { undoable } from "../undo.js";
import { say } from "../words.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { StudentRecord } from "../types.d.ts" */

/**
 * Store what the teacher changed of a student, as a step that can be taken back.
 * @param {StudentRecord} before
 * @param {StudentRecord} edited
 */
function saveStudent(before, edited) {
  const name = edited.name.trim().replace(/\s+/g, " ");
  const newClass = edited.classId === before.classId ? undefined : read("class", edited.classId);
  const sentence = newClass
    ? say("classes.was-moved", { name, class: className(newClass) })
    : say("classes.was-changed", { name });
  return undoable(sentence, async () => {
    await changeStudent(before.uid, { name, id: edited.id?.trim(), email: edited.email?.trim() });
    if (newClass) await moveStudent(before.uid, newClass.id);
  });
}

/** @param {{student: StudentRecord, onClose: () => void}} properties */
function StudentDialog({ student, onClose }) {
  const [edited, setEdited] = useState(student);
  /** @type {FieldOption[]} */
  const classes = allClasses().map((schoolClass) => [schoolClass.id, className(schoolClass)]);
  /** @type {(field: keyof StudentRecord) => (value: string) => void} */
  const setterOf = (field) => (value) => setEdited({ ...edited, [field]: value });

  /** @param {SubmitEvent} event */
  function save(event) {
    event.preventDefault();
    saveStudent(student, edited);
    onClose();
  }

  return html`
    <${Dialog} title=${distinctName(student)} style="student" onClose=${onClose}>
      <form onSubmit=${save}>
        <${Field}
          label=${say("classes.student-name")}
          value=${edited.name}
          maxlength="120"
          autofocus
          onChange=${setterOf("name")}
        />
        <${Field}
          label=${say("class")}
          value=${edited.classId}
          options=${classes}
          onChange=${setterOf("classId")}
        />
        <div class="row">
          <${Field} label=${say("role-id")} value=${edited.id} onChange=${setterOf("id")} />
          <${Field}
            label=${say("role-email")}
            value=${edited.email}
            onChange=${setterOf("email")}
          />
        </div>
        <p class="hint">${say("classes.marks-follow")}</p>
        <button class="ss-main" disabled=${!edited.name.trim()}>${say("classes.save")}</button>
      </form>
    <//>
  `;
}

/** @param {{student: StudentRecord, classmates: StudentRecord[], onEdit: () => void}} properties */
function StudentRow({ student, classmates, onEdit }) {
  const { uid, classId, id, email } = student;
  const name = distinctName(student, classmates);
  const remove = () => undoable(say("classes.was-removed", { name }), () => removeStudent(uid));
  const namesakeBadge = html`
    ${" "}
    <span class="badge">${say("classes.namesake")}</span>
  `;
  return html`
    <tr>
      <td class="hint">${classmates.indexOf(student) + 1}</td>
      <th scope="row">
        <a href="#progress/${classId}/${uid}">${name}</a>
        ${name !== student.name && namesakeBadge}
        <small>${[id, email].filter(Boolean).join(" · ")}</small>
      </th>
      <td class="tools">
        <button class="quiet" aria-label="${say("classes.edit")}: ${name}" onClick=${onEdit}>
          ${say("classes.edit")}
        </button>
        <${IconButton} sign="×" label="${say("remove")}: ${name}" onClick=${remove} />
      </td>
    </tr>
  `;
}

/** @param {{classId: string}} properties */
export function StudentTable({ classId }) {
  const [editedUid, setEditedUid] = useState("");
  const students = studentsOf(classId);
  const editedStudent = students.find((student) => student.uid === editedUid);
  const hasNamesakes = students.some((student) => distinctName(student, students) !== student.name);
  return html`
    <table class="students">
      <tbody>
        ${students.map(
          (student) => html`
            <${StudentRow}
              key=${student.uid}
              student=${student}
              classmates=${students}
              onEdit=${() => setEditedUid(student.uid)}
            />
          `,
        )}
      </tbody>
    </table>
    ${hasNamesakes &&
    html`
      <p class="hint">${say("classes.namesakes-hint")}</p>
    `}
    ${editedStudent &&
    html`
      <${StudentDialog} student=${editedStudent} onClose=${() => setEditedUid("")} />
    `}
  `;
}
