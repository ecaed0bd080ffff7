// @ts-check
// Excuse a student, and rename, move or delete their paper.
import { useState } from "preact/hooks";
import { allClasses } from "../classes.js";
import { Dialog, Field } from "../controls.js";
import { decide } from "../deciding.js";
import {
  excusalsOf,
  questionOf,
  withAllSheets,
  withDeletion,
  withExcusal,
  withPaperAt,
} from "../decisions.js";
import { html } from "../html.js";
import { say } from "../words.js";
import { DecisionList, describeExcusal, listedExcusal } from "./decision-list.js";

/** @import { ClassMarks, ShownResult } from "../../engine/calls.d.ts" */
/** @import { FieldOption } from "../controls.js" */
/** @import { PaperPlace } from "../decisions.js" */
/** @import { Assignment } from "../types.d.ts" */

/** @typedef {{assignment: Assignment, marks: ClassMarks, result: ShownResult}} StudentProperties */
/** @typedef {Event & {currentTarget: HTMLElement}} DialogEvent */

const LONGEST_NAME = "200"; // as in limits.py

/**
 * Close the dialog in its own way, which gives the focus back to the student's row.
 * @param {DialogEvent} event
 */
function closeDialog(event) {
  event.preventDefault();
  event.currentTarget.closest("dialog")?.close();
}

/** @param {{assignment: Assignment, result: ShownResult}} properties */
function ExcuseForm({ assignment: { id, labels, marking, students }, result }) {
  const [question, setQuestion] = useState("");
  const owner = withAllSheets(result, students);
  /** @type {FieldOption[]} */
  const options = [["", say("results.whole-quiz")]];
  for (const label of new Set(labels.flatMap((part) => [questionOf(part), part]))) {
    options.push([label, say("question-number", { label })]);
  }

  /** @param {DialogEvent} event */
  function excuse(event) {
    const sentence = describeExcusal({ student: result.name, question });
    decide(id, sentence, (latest) => withExcusal(latest, owner, question));
    closeDialog(event);
  }

  return html`
    <form onSubmit=${excuse}>
      <h3>${say("results.excusing")}</h3>
      <${DecisionList}
        decisions=${excusalsOf(marking, owner).map((entry) => listedExcusal(id, entry))}
      />
      <${Field}
        label=${say("results.excuse-from")}
        value=${question}
        options=${options}
        hint=${say("results.about-excusing")}
        onChange=${setQuestion}
      />
      <button>${say("results.excuse")}</button>
    </form>
  `;
}

/**
 * Return the quiz's classes, and then the teacher's others.
 * @param {ClassMarks} marks
 * @returns {FieldOption[]}
 */
function classOptions(marks) {
  const names = new Set(marks.classes.map(({ name }) => name));
  for (const { name } of allClasses()) if (name) names.add(name);
  return [...names].map((name) => [name, name || say("results.no-class")]);
}

/**
 * Return each sheet under its group, or else under its code and its student.
 * @param {Assignment} assignment
 * @returns {FieldOption[]}
 */
function sheetOptions({ sheets, students }) {
  const nameBySheet = new Map(students.map((student) => [student.sheet, student.name]));
  return sheets.map(({ code, group }) => {
    if (group) return [code, say("results.group-sheet", { group, code })];
    return [code, nameBySheet.has(code) ? `${code} (${nameBySheet.get(code)})` : code];
  });
}

/**
 * Return the other students from whom a paper in this place could not be told apart.
 * @param {ClassMarks} marks
 * @param {ShownResult} result
 * @param {PaperPlace} place
 */
function othersAt(marks, result, place) {
  const name = place.name.toLowerCase();
  const namesakes = marks.results.filter((other) => other.name.toLowerCase() === name);
  return namesakes
    .filter((other) => other !== result)
    .filter((other) => other.schoolClass === place.schoolClass || other.sheet === place.sheet);
}

/** @param {StudentProperties} properties */
function PaperForm({ assignment, marks, result }) {
  const [typedName, setName] = useState(result.name);
  const [schoolClass, setClass] = useState(result.schoolClass);
  const [sheet, setSheet] = useState(result.sheet);
  const name = typedName.trim().replace(/\s+/g, " ");
  const place = { name, schoolClass, sheet };
  const isMoved = schoolClass !== result.schoolClass || sheet !== result.sheet;
  const others = name === result.name ? [] : othersAt(marks, result, place);
  const faults = [];
  if (!name) faults.push(say("results.name-empty"));
  if (others.some((other) => other.marks.length)) faults.push(say("results.name-taken", { name }));
  const goesToAnother = others.length > 0 && !faults.length;

  /** @param {DialogEvent} event */
  function keep(event) {
    const sentence = say("results.now-changed", { name });
    const owner = withAllSheets(result, assignment.students);
    decide(assignment.id, sentence, (latest) => withPaperAt(latest, owner, place, !goesToAnother));
    closeDialog(event);
  }

  /** @param {DialogEvent} event */
  function deletePaper(event) {
    const sentence = say("results.now-deleted", { name: result.name });
    decide(assignment.id, sentence, (latest) => withDeletion(latest, result.paper, true));
    closeDialog(event);
  }

  const classes = classOptions(marks);
  const classField = html`
    <${Field}
      label=${say("results.class")}
      value=${schoolClass}
      options=${classes}
      onChange=${setClass}
    />
  `;
  const canKeep = !faults.length && (isMoved || name !== result.name);
  return html`
    <form onSubmit=${keep}>
      <h3>${say("results.this-paper")}</h3>
      <${Field}
        label=${say("results.paper-name")}
        value=${typedName}
        maxlength=${LONGEST_NAME}
        hint=${goesToAnother ? say("results.goes-to", { name }) : ""}
        faults=${faults}
        onChange=${setName}
      />
      ${classes.length > 1 && classField}
      <${Field}
        label=${say("results.paper-sheet")}
        value=${sheet}
        options=${sheetOptions(assignment)}
        hint=${sheet === result.sheet ? "" : say("results.about-other-sheet")}
        onChange=${setSheet}
      />
      <div class="buttons">
        <button disabled=${!canKeep}>${say("results.keep-changes")}</button>
        <button type="button" class="quiet deleting" onClick=${deletePaper}>
          ${say("results.delete-paper")}
        </button>
      </div>
    </form>
  `;
}

/** @param {StudentProperties & {onClose: () => void}} properties */
export function StudentDialog({ assignment, marks, result, onClose }) {
  const paperForm = html`
    <${PaperForm} assignment=${assignment} marks=${marks} result=${result} />
  `;
  return html`
    <${Dialog} title=${result.name || result.sheet} style="deciding" onClose=${onClose}>
      <${ExcuseForm} assignment=${assignment} result=${result} />
      ${result.marks.length > 0 && paperForm}
    <//>
  `;
}
