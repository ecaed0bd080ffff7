// @ts-check
// The teacher's classes, and one class with its students.
import { useEffect, useState } from "preact/hooks";
import { emptyList } from "../class-lists.js";
import {
  addClass,
  addStudent,
  allClasses,
  className,
  classesOf,
  moveStudent,
  removeClass,
  renameClass,
  studentsOf,
} from "../classes.js";
import { Action, Field, LateField } from "../controls.js";
import { changeDraft } from "../draft.js";
import { html } from "../html.js";
import { readOldLists } from "../old-classes.js";
import { read, readAll } from "../storage.js";
import { undoable } from "../undo.js";
import { lang, say } from "../words.js";
import { ClassListForm, useReading } from "./class-list.js";
import { StudentTable } from "./class-students.js";

/** @import { Assignment, SchoolClass } from "../types.d.ts" */

/** Return the quizzes of each class by its id, the newest first. */
function quizzesByClass() {
  /** @type {Map<string, Assignment[]>} */
  const quizzes = new Map(readAll("class").map(({ id }) => [id, []]));
  const newestFirst = readAll("assignment").sort((one, other) =>
    other.made.localeCompare(one.made),
  );
  for (const quiz of newestFirst) {
    for (const { id } of classesOf(quiz)) quizzes.get(id)?.push(quiz);
  }
  return quizzes;
}

/**
 * Return one line with a class's numbers of students and quizzes.
 * @param {string} classId
 * @param {Assignment[]} quizzes
 */
function aboutClass(classId, quizzes) {
  const students = say("students-found", { count: studentsOf(classId).length });
  return `${students} · ${say("classes.quiz-count", { count: quizzes.length })}`;
}

/**
 * A card that takes a list of names, for new classes or for the one that is open.
 * @param {{title: string, openClassId?: string}} properties
 */
function ListCard({ title, openClassId }) {
  const [list, setList] = useState(emptyList);
  const reading = useReading(list);
  return html`
    <section class="card">
      <h2>
        ${title}
        <small>${say(openClassId ? "classes.add-list-hint" : "classes.new-hint")}</small>
      </h2>
      <${ClassListForm}
        list=${list}
        reading=${reading}
        openClassId=${openClassId}
        onChange=${setList}
        onSaved=${() => setList(emptyList())}
      />
    </section>
  `;
}

/** @param {{schoolClass: SchoolClass, quizzes: Assignment[]}} properties */
function ClassRow({ schoolClass, quizzes }) {
  const { id } = schoolClass;
  const name = className(schoolClass);
  const progress = say("classes.progress");
  return html`
    <li>
      <a href="#classes/${id}">
        ${name}
        <small>${aboutClass(id, quizzes)}</small>
      </a>
      <a class="button" href="#progress/${id}" aria-label="${progress}: ${name}">${progress}</a>
    </li>
  `;
}

function AllClasses() {
  const quizzes = quizzesByClass();
  const rows = allClasses().map(
    (schoolClass) => html`
      <${ClassRow}
        key=${schoolClass.id}
        schoolClass=${schoolClass}
        quizzes=${quizzes.get(schoolClass.id) ?? []}
      />
    `,
  );
  const list = html`
    <ul class="card list">
      ${rows}
    </ul>
  `;
  const noClasses = html`
    <p class="card">${say("classes.no-classes")}</p>
  `;
  return html`
    <div class="heading">
      <div>
        <h1>${say("classes")}</h1>
        <p class="hint">${say("classes.lead")}</p>
      </div>
    </div>
    <div class="columns">
      ${rows.length ? list : noClasses}
      <${ListCard} title=${say("new-class")} />
    </div>
  `;
}

/** @param {{classId: string}} properties */
function AddStudentForm({ classId }) {
  const [name, setName] = useState("");

  /** @param {SubmitEvent} event */
  function add(event) {
    event.preventDefault();
    if (name.trim()) addStudent(classId, name);
    setName("");
  }

  return html`
    <form class="add-student" onSubmit=${add}>
      <${Field}
        label=${say("classes.new-student")}
        value=${name}
        maxlength="120"
        onChange=${setName}
      />
      <button disabled=${!name.trim()}>${say("classes.add")}</button>
    </form>
  `;
}

/**
 * Offers to part a class whose list named several, as the released desk kept it whole.
 * @param {{classId: string}} properties
 */
function SplitOffer({ classId }) {
  const listed = studentsOf(classId).filter((student) => student.listedClass);
  const parts = Map.groupBy(listed, (student) => student.listedClass ?? "");
  if (parts.size < 2) return null;
  const names = [...parts.keys()].join(", ");

  async function split() {
    for (const [name, students] of parts) {
      const newClassId = await addClass(name);
      await Promise.all(students.map((student) => moveStudent(student.uid, newClassId)));
    }
    if (!studentsOf(classId).length) await removeClass(classId);
    location.hash = "#classes";
  }

  return html`
    <div class="notes offer">
      <span>${say("classes.holds-several", { names })}</span>
      <${Action} work=${() => undoable(say("classes.was-split", { names }), split)}>
        ${say("classes.split")}
      <//>
    </div>
  `;
}

/** @param {{quizzes: Assignment[]}} properties */
function QuizzesCard({ quizzes }) {
  if (!quizzes.length) return null;
  return html`
    <section class="card">
      <h2>${say("classes.quizzes")}</h2>
      <ul class="list">
        ${quizzes.map(
          ({ id, title, made }) => html`
            <li key=${id}>
              <a href="#grade/${id}/results">${title}</a>
              <span class="hint">
                ${new Date(made).toLocaleDateString(lang, { dateStyle: "medium" })}
              </span>
            </li>
          `,
        )}
      </ul>
    </section>
  `;
}

/** @param {{schoolClass: SchoolClass}} properties */
function NameCard({ schoolClass }) {
  const { id } = schoolClass;
  const name = className(schoolClass);

  async function removeIfSure() {
    if (!confirm(say("classes.delete-sure", { name, count: studentsOf(id).length }))) return;
    await undoable(say("classes.was-deleted", { name }), () => removeClass(id));
    location.hash = "#classes";
  }

  /** @param {string} typed */
  const rename = (typed) => renameClass(id, typed);
  return html`
    <section class="card">
      <${LateField}
        label=${say("classes.name")}
        value=${schoolClass.name}
        hint=${say("classes.name-hint")}
        maxlength="80"
        onChange=${rename}
      />
      <${Action} work=${removeIfSure}>${say("classes.delete")}<//>
    </section>
  `;
}

/** @param {{schoolClass: SchoolClass}} properties */
function OneClass({ schoolClass }) {
  const { id } = schoolClass;
  const quizzes = quizzesByClass().get(id) ?? [];

  async function makeQuiz() {
    await changeDraft({ hasNames: true, classIds: [id] });
    location.hash = "#make";
  }

  return html`
    <div class="heading">
      <div>
        <a class="hint" href="#classes">${say("classes.all-classes")}</a>
        <h1>${className(schoolClass)}</h1>
        <p class="hint">${aboutClass(id, quizzes)}</p>
      </div>
      <div class="buttons">
        <a class="button" href="#progress/${id}">${say("classes.progress")}</a>
        <${Action} style="ss-main" work=${makeQuiz}>${say("classes.make-quiz")}<//>
      </div>
    </div>
    <${SplitOffer} classId=${id} />
    <div class="columns one-class">
      <section class="card">
        <h2>${say("students")}</h2>
        <${StudentTable} classId=${id} />
        <${AddStudentForm} classId=${id} />
      </section>
      <div>
        <${NameCard} schoolClass=${schoolClass} />
        <${QuizzesCard} quizzes=${quizzes} />
        <${ListCard} title=${say("classes.add-list")} openClassId=${id} />
      </div>
    </div>
  `;
}

/**
 * Shows a class, or the list of them all if there is none with that id.
 * @param {{id?: string}} properties
 */
export function ClassesView({ id = "" }) {
  useEffect(() => {
    // If Python cannot be loaded, the frame says so, and the old lists wait for another visit.
    readOldLists().catch(console.error);
  }, []);
  const schoolClass = read("class", id);
  if (!schoolClass) {
    return html`
      <${AllClasses} />
    `;
  }
  return html`
    <${OneClass} schoolClass=${schoolClass} />
  `;
}
