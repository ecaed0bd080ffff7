// @ts-check
// The first screen of a returning teacher: each class's quizzes, and the saving of all their work.
import { useState } from "preact/hooks";
import { allClasses, className, recordsOf } from "../classes.js";
import { html } from "../html.js";
import { readAll } from "../storage.js";
import { say } from "../words.js";
import { QuizRow } from "./quiz-row.js";
import { SavingCard } from "./saving-card.js";

/** @import { Assignment, SchoolClass } from "../types.d.ts" */

/**
 * A quiz as one class has it.
 * @typedef {object} ClassQuiz
 * @property {Assignment} assignment
 * @property {(place: number) => boolean} isInClass Tells it by a student's place on the quiz's list.
 */

const NO_CLASS = "";
const SHOWN_AT_FIRST = 5; // of a class's quizzes, so that several classes fit on the screen

/**
 * Return each class's quizzes, newest first. A student who is in no class counts to the quiz's first.
 * @param {SchoolClass[]} classes
 */
function quizzesByClass(classes) {
  /** @type {Map<string, ClassQuiz[]>} */
  const byClass = new Map([...classes.map(({ id }) => id), NO_CLASS].map((id) => [id, []]));
  const assignments = readAll("assignment");
  assignments.sort((one, other) => Date.parse(other.made) - Date.parse(one.made));
  for (const assignment of assignments) {
    const studentsClasses = recordsOf(assignment).map((record) => record?.classId);
    const classIds = [...new Set(studentsClasses)].filter((id) => id && byClass.has(id));
    if (!classIds.length) {
      classIds.push(byClass.has(assignment.classId) ? assignment.classId : NO_CLASS);
    }
    for (const classId of classIds) {
      /** @param {number} place */
      const isInClass = (place) => (studentsClasses[place] ?? classIds[0]) === classId;
      byClass.get(classId ?? NO_CLASS)?.push({ assignment, isInClass });
    }
  }
  return byClass;
}

/** @param {{schoolClass?: SchoolClass, quizzes?: ClassQuiz[]}} properties */
function ClassQuizzes({ schoolClass, quizzes = [] }) {
  const [showsAll, setShowsAll] = useState(false);
  if (!quizzes.length) return null;
  const shown = showsAll ? quizzes : quizzes.slice(0, SHOWN_AT_FIRST);
  const name = schoolClass ? className(schoolClass) : say("keeping.no-class");
  return html`
    <section class="card quizzes">
      <h2>${name}</h2>
      <ul class="list">
        ${shown.map(
          ({ assignment, isInClass }) => html`
            <${QuizRow} key=${assignment.id} assignment=${assignment} isInClass=${isInClass} />
          `,
        )}
      </ul>
      ${shown.length < quizzes.length &&
      html`
        <button class="quiet" onClick=${() => setShowsAll(true)}>
          ${say("keeping.show-all", { count: quizzes.length })}
        </button>
      `}
    </section>
  `;
}

function QuizList() {
  if (!readAll("assignment").length) {
    return html`
      <p class="card">
        ${say("no-assignments")}${" "}
        <a href="#make">${say("make")}</a>
      </p>
    `;
  }
  const classes = allClasses();
  const byClass = quizzesByClass(classes);
  return html`
    ${classes.map(
      (schoolClass) => html`
        <${ClassQuizzes}
          key=${schoolClass.id}
          schoolClass=${schoolClass}
          quizzes=${byClass.get(schoolClass.id)}
        />
      `,
    )}
    <${ClassQuizzes} quizzes=${byClass.get(NO_CLASS)} />
  `;
}

export function KeepView() {
  return html`
    <div class="heading">
      <h1>${say("keeping.title")}</h1>
      <a class="button step" href="#make">${say("keeping.new-quiz")}</a>
    </div>
    <div class="first-screen">
      <div><${QuizList} /></div>
      <${SavingCard} />
    </div>
  `;
}
