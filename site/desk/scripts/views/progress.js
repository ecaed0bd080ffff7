// @ts-check
// A class or one student from quiz to quiz, and the button that makes a quiz's follow-up.
import { className, distinctName, studentsOf } from "../classes.js";
import { Action, Fault, Markup, Notes } from "../controls.js";
import { useLatest } from "../engine.js";
import { makeFollowUp, progressOf, quizzesOfClass } from "../following.js";
import { html } from "../html.js";
import { download } from "../shared/download.js";
import { read } from "../storage.js";
import { say } from "../words.js";

/** @import { Assignment } from "../types.d.ts" */

/**
 * @param {{classId: string, studentUid: string, title: string}} properties
 */
function ProgressTables({ classId, studentUid, title }) {
  const versions = quizzesOfClass(classId).map((quiz) => [quiz.id, quiz.version, quiz.title]);
  const inputs = [versions, studentsOf(classId)];
  const { value, error, isBusy } = useLatest(() => progressOf(classId, studentUid), inputs);
  if (!value?.html) {
    const words = say(isBusy ? "progress.updating" : "progress.nothing-marked");
    return html`
      <${Fault} text=${error} />
      <${Notes} texts=${value?.notes} />
      ${!error &&
      html`
        <p class="card" aria-busy=${isBusy}>${words}</p>
      `}
    `;
  }
  if (studentUid) {
    return html`
      <${Notes} texts=${value.notes} />
      <section class="card term" aria-busy=${isBusy}>
        <${Markup} text=${value.html} />
        <p class="legend">${say("progress.states-note")}</p>
      </section>
    `;
  }
  const downloadTable = () => download(`${title} - ${say("progress.title")}.csv`, value.table);
  return html`
    <${Notes} texts=${value.notes} />
    <${Markup} text=${value.html} />
    <div class="buttons">
      <button type="button" onClick=${downloadTable}>${say("progress.download")}</button>
    </div>
  `;
}

/**
 * Shows marks and mistakes across the quizzes, for a class or for one of its students.
 * @param {{classId: string, studentUid?: string}} properties
 */
export function ProgressView({ classId, studentUid = "" }) {
  const student = read("student", studentUid);
  // A student who has moved is shown beside their present class.
  const schoolClass = read("class", student?.classId ?? classId);
  if (!schoolClass) {
    return html`
      <p class="card">${say("progress.no-such-class")}</p>
    `;
  }
  const title = className(schoolClass);
  const uid = student?.uid ?? "";
  const back = student ? `#progress/${schoolClass.id}` : `#classes/${schoolClass.id}`;
  return html`
    <div class="heading">
      <div>
        <h1>${say("progress.title-of", { name: student ? distinctName(student) : title })}</h1>
        <p class="hint">
          <a href=${back}>${say(student ? "progress.whole-class" : "progress.class-list")}</a>
        </p>
      </div>
    </div>
    <${ProgressTables}
      key="${schoolClass.id}/${uid}"
      classId=${schoolClass.id}
      studentUid=${uid}
      title=${title}
    />
  `;
}

/**
 * Makes a follow-up with each student on their own mistakes, and opens it for printing.
 * @param {{assignment: Assignment}} properties
 */
export function FollowUpButton({ assignment }) {
  async function makeAndOpen() {
    location.hash = `#grade/${await makeFollowUp(assignment)}/print`;
  }
  return html`
    <${Action} work=${makeAndOpen}>${say("progress.make-follow-up")}<//>
  `;
}
