// @ts-check
// Graded answers on the marking screen: all the doubtful ones, or one whose mark is to be changed.
import { useRef } from "preact/hooks";
import { filesOf } from "../assignments.js";
import { Dialog } from "../controls.js";
import { call, useLatest } from "../engine.js";
import { gradedAnswers } from "../graded-answers.js";
import { html } from "../html.js";
import { WordsContext } from "../marking-screen/markup.js";
import { MarkingScreen } from "../marking-screen/screen.js";
import { doubtful, gradedAnswersIn } from "../scores.js";
import { lang, say } from "../words.js";

/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { Step } from "../graded-answers.js" */
/** @import { GradedAnswer } from "../scores.js" */
/** @import { Assignment } from "../types.d.ts" */

/**
 * Return each question as the student saw it, by sheet and label.
 * @param {string} id
 */
async function questionsOf(id) {
  const { result } = await call("grading/questions", {}, await filesOf(id, ["assignment.json"]));
  return result;
}

/**
 * Show graded answers on the marking screen.
 * @param {{id: string, answers: GradedAnswer[], isStale: boolean, onEnd?: () => void}} properties
 */
function GradedAnswersScreen({ id, answers, isStale, onEnd }) {
  const questions = useLatest(() => questionsOf(id), [id]).value;
  const history = useRef(/** @type {Step[]} */ ([])).current;
  const source = gradedAnswers({ id, answers, isStale, questions, history });
  return html`
    <${WordsContext.Provider} value=${{ say, lang }}>
      <${MarkingScreen} source=${source} onEnd=${onEnd} />
    <//>
  `;
}

/**
 * Let the teacher change one mark. The dialog closes when that is done.
 * @param {{id: string, answer: GradedAnswer, isStale: boolean, onClose: () => void}} properties
 */
export function ChangeMarkDialog({ id, answer, isStale, onClose }) {
  const content = useRef(/** @type {HTMLElement | null} */ (null));
  // The dialog's own way of closing gives the focus back to the mark that was clicked.
  const close = () => content.current?.closest("dialog")?.close();
  return html`
    <${Dialog} title=${say("change-mark")} onClose=${onClose}>
      <div ref=${content}>
        <${GradedAnswersScreen} id=${id} answers=${[answer]} isStale=${isStale} onEnd=${close} />
      </div>
    <//>
  `;
}

/**
 * Show every answer that could not be read for certain. A settled one stays, and can be changed.
 * @param {{assignment: Assignment, marks?: ClassMarks | null, isBusy: boolean}} properties
 */
export function ReviewTab({ assignment: { id, marking }, marks, isBusy }) {
  if (!marks && isBusy)
    return html`
      <p class="card" role="status">${say("working")}</p>
    `;
  const answers = marks ? gradedAnswersIn(marks).filter(({ mark }) => mark.isDoubtful) : [];
  const count = marks ? doubtful(marks, marking).length : 0;
  const resultsLink = html`
    <a href="#grade/${id}/results">${say("see-results")}</a>
  `;
  const screen = html`
    <${GradedAnswersScreen} id=${id} answers=${answers} isStale=${isBusy} />
  `;
  return html`
    <div class="heading">
      <h2>${say(count ? "to-settle" : "all-settled", { count })}</h2>
      ${count === 0 && resultsLink}
    </div>
    ${answers.length > 0 && screen}
  `;
}
