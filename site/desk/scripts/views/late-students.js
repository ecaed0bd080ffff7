// @ts-check
// The dialog that gives late students sheets: those who have joined a class, or a new name.
import { useState } from "preact/hooks";
import {
  addStudents,
  allClasses,
  classesOf,
  className,
  distinctName,
  recordsOf,
  studentsOf,
} from "../classes.js";
import { Action, Choice, Dialog, Field } from "../controls.js";
import { html } from "../html.js";
import { nameKey } from "../matching-students.js";
import { addLateStudents } from "../printing.js";
import { newId } from "../records.js";
import { read } from "../storage.js";
import { say } from "../words.js";

/** @import { Student } from "../../engine/calls.d.ts" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment, StudentRecord } from "../types.d.ts" */
/** @import { DialogProperties } from "./paper-list.js" */

/**
 * Return the students of a class who have no paper in an assignment.
 * @param {Assignment} assignment
 * @param {string} classId
 */
function withoutPaper(assignment, classId) {
  const uids = new Set(recordsOf(assignment).map((record) => record?.uid));
  return studentsOf(classId).filter((student) => !uids.has(student.uid));
}

/**
 * Return the class to offer first: one of the assignment's that someone has joined, if any.
 * @param {Assignment} assignment
 */
function likeliestClassId(assignment) {
  const classes = classesOf(assignment);
  const joined = classes.find(({ id }) => withoutPaper(assignment, id).length);
  return (joined ?? classes.at(0))?.id ?? "";
}

/**
 * Return a class's name as most of its students' sheets have it, though it may since be renamed.
 * @param {Assignment} assignment
 * @param {string} classId
 */
function printedClassName(assignment, classId) {
  const records = recordsOf(assignment);
  const names = assignment.students
    .filter((_, index) => records[index]?.classId === classId)
    .map((student) => student.school_class ?? "");
  /** @param {string} name */
  const countOf = (name) => names.filter((other) => other === name).length;
  const commonestFirst = [...names].sort((one, other) => countOf(other) - countOf(one));
  const commonest = commonestFirst[0];
  const schoolClass = read("class", classId);
  return commonest ?? (schoolClass ? className(schoolClass) : "");
}

/**
 * Return a student as Python takes them.
 * @param {{name: string, uid: string, id?: string, email?: string}} person
 * @param {string} schoolClass
 * @returns {Student}
 */
function toPrint({ name, uid, id = "", email = "" }, schoolClass) {
  const usual = { sheet: "", earlier_sheets: [], left_off: [], has_large_print: false };
  return { name, id, email, uid, school_class: schoolClass, ...usual };
}

/** @param {DialogProperties} properties */
export function LateStudentsDialog({ assignment, onDone, onClose }) {
  const [classId, setClassId] = useState(() => likeliestClassId(assignment));
  const [chosenUids, setChosenUids] = useState(/** @type {string[]} */ ([]));
  const [typed, setTyped] = useState("");
  const name = typed.trim();
  const offered = withoutPaper(assignment, classId);
  const namesakes = studentsOf(classId).filter((known) => nameKey(known.name) === nameKey(name));
  const typedRecord = offered.find((student) => namesakes.includes(student));
  const hasPaper = namesakes.length > 0 && !typedRecord;
  const chosen = offered.filter((one) => chosenUids.includes(one.uid) || one === typedRecord);
  const isNewName = name !== "" && !namesakes.length;
  /** @type {FieldOption[]} */
  const options = allClasses().map((schoolClass) => [schoolClass.id, className(schoolClass)]);
  if (!classesOf(assignment).length) options.unshift(["", say("printing.no-class")]);

  /**
   * @param {StudentRecord} student
   * @param {boolean} isChosen
   */
  function choose({ uid }, isChosen) {
    const others = chosenUids.filter((other) => other !== uid);
    setChosenUids(isChosen ? [...others, uid] : others);
  }

  async function add() {
    const newcomers = isNewName ? [{ name, uid: classId ? `${newId()}${newId()}` : "" }] : [];
    const known = chosen.map((student) => ({ ...student, name: distinctName(student) }));
    const printedName = printedClassName(assignment, classId);
    const students = [...known, ...newcomers].map((person) => toPrint(person, printedName));
    const joinClass = () => addStudents(classId, classId ? newcomers : []);
    onDone(await addLateStudents(assignment, students, joinClass));
  }

  return html`
    <${Dialog} title=${say("printing.add")} style="paper-change" onClose=${onClose}>
      <p>${say("printing.about-adding")}</p>
      ${allClasses().length > 0 &&
      html`
        <${Field}
          label=${say("printing.class")}
          value=${classId}
          options=${options}
          onChange=${setClassId}
        />
      `}
      ${offered.length > 0 &&
      html`
        <fieldset>
          <legend>${say("printing.without-paper")}</legend>
          ${offered.length > 1 &&
          html`
            <${Choice}
              type="checkbox"
              checked=${chosen.length === offered.length}
              onChange=${(/** @type {boolean} */ isAll) =>
                setChosenUids(isAll ? offered.map(({ uid }) => uid) : [])}
            >
              ${say("printing.all-of-them")}
            <//>
          `}
          ${offered.map(
            (student) => html`
              <${Choice}
                type="checkbox"
                checked=${chosen.includes(student)}
                onChange=${(/** @type {boolean} */ isChosen) => choose(student, isChosen)}
              >
                ${distinctName(student)}
              <//>
            `,
          )}
        </fieldset>
      `}
      <${Field}
        label=${say("printing.new-name")}
        value=${typed}
        hint=${classId ? say("printing.joins-class") : ""}
        faults=${hasPaper ? [say("printing.has-paper", { name })] : []}
        onChange=${setTyped}
      />
      <${Action} style="ss-main" disabled=${hasPaper || (!chosen.length && !isNewName)} work=${add}>
        ${say("printing.add-and-download")}
      <//>
    <//>
  `;
}
