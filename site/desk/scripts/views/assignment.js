// @ts-check
// One assignment, with a tab for each step from printing to grades.
import { useEffect } from "preact/hooks";
import { marksOf } from "../assignments.js";
import { classesOf, className } from "../classes.js";
import { Action, Fault } from "../controls.js";
import { useLatest } from "../engine.js";
import { html } from "../html.js";
import { isOnlyHere, saveToFile } from "../saving.js";
import { doubtful } from "../scores.js";
import { announce, read } from "../storage.js";
import { isLoaded, load } from "../store/ledger.js";
import { say } from "../words.js";
import { AnswersTab } from "./answers.js";
import { GridTab } from "./grid.js";
import { KeepView } from "./keep.js";
import { PaperTab } from "./paper.js";
import { PrintTab } from "./print.js";
import { aboutAssignment } from "./quiz-row.js";
import { ResultsTab } from "./results.js";
import { ReviewTab } from "./review.js";

/** @import { ComponentChildren } from "preact" */
/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { Assignment } from "../types.d.ts" */

/**
 * @typedef {object} TabProperties
 * @property {Assignment} assignment
 * @property {ClassMarks | undefined} marks The latest marks, once answers have been graded.
 * @property {boolean} isBusy The marks are being worked out again.
 */

/** @type {Record<string, (properties: TabProperties) => ComponentChildren>} */
const TABS = {
  print: PrintTab,
  paper: PaperTab,
  answers: AnswersTab,
  grid: GridTab,
  review: ReviewTab,
  results: ResultsTab,
};

// In these tabs each key changes an answer, so grading waits for a longer pause, in milliseconds.
const TABS_FOR_TYPING = ["paper", "grid"];
const PAUSE_IN_TYPING = 1500;
const USUAL_PAUSE = 150;

/**
 * Count what waits for the teacher in each tab.
 * @param {Assignment} assignment
 * @param {ClassMarks | undefined} marks
 * @returns {Record<string, number>}
 */
function waitingByTab(assignment, marks) {
  if (!marks) return {};
  return {
    answers: marks.unknown.length + marks.troubles.length,
    review: doubtful(marks, assignment.marking).length,
    results: marks.moved.length,
  };
}

/** @param {{id: string, tab: string, isCurrent: boolean, waiting?: number}} properties */
function TabLink({ id, tab, isCurrent, waiting = 0 }) {
  const badge = html`
    ${" "}
    <span class="badge urgent">${waiting}</span>
  `;
  return html`
    <a href="#grade/${id}/${tab}" aria-current=${isCurrent && "page"}>
      ${say(`tab-${tab}`)}${waiting > 0 && badge}
    </a>
  `;
}

/** @param {{assignment: Assignment}} properties */
function AssignmentHeading({ assignment }) {
  const about = [...classesOf(assignment).map(className), aboutAssignment(assignment)];
  return html`
    <div class="heading">
      <div>
        <h1>${assignment.title}</h1>
        <p class="hint">${about.join(" · ")}</p>
      </div>
      <div class="buttons">
        ${isOnlyHere(assignment) &&
        html`
          <span class="hint">${say("only-here")}</span>
        `}
        <${Action} work=${() => saveToFile(assignment)}>${say("save-file")}<//>
      </div>
    </div>
  `;
}

/**
 * Keeps an assignment's marks up to date, and shows the tab that is open.
 * @param {{assignment: Assignment, openTab: string}} properties
 */
function Steps({ assignment, openTab }) {
  const { id, version } = assignment;
  const pause = TABS_FOR_TYPING.includes(openTab) ? PAUSE_IN_TYPING : USUAL_PAUSE;
  const { value, error, isBusy } = useLatest(() => marksOf(id), [version], pause);
  const marks = value ?? undefined;
  const waiting = waitingByTab(assignment, marks);
  return html`
    <${AssignmentHeading} assignment=${assignment} />
    <nav class="tabs" aria-label=${say("steps")}>
      ${Object.keys(TABS).map(
        (tab) => html`
          <${TabLink} id=${id} tab=${tab} isCurrent=${tab === openTab} waiting=${waiting[tab]} />
        `,
      )}
    </nav>
    <${Fault} text=${error} />
    <${TABS[openTab]} assignment=${assignment} marks=${marks} isBusy=${isBusy} />
  `;
}

/**
 * Shows an assignment, or the list of them all if this browser has none with that id.
 * @param {{id: string, tab: string}} properties
 */
export function AssignmentView({ id, tab }) {
  const assignment = read("assignment", id);
  useEffect(() => void load(id).then(announce), [id]);
  if (!assignment) {
    return html`
      <${KeepView} />
    `;
  }
  if (!isLoaded(id)) return null;
  const openTab = Object.hasOwn(TABS, tab) ? tab : "print";
  return html`
    <${Steps} assignment=${assignment} openTab=${openTab} />
  `;
}
