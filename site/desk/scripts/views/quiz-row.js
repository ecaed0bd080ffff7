// @ts-check
// One quiz on the first screen, with its next step and what else can be done with it.
import { useEffect, useState } from "preact/hooks";
import { changeAssignment, freeTitle, marksOf, removeAssignment } from "../assignments.js";
import { Action, Dialog, Field } from "../controls.js";
import { copyQuiz } from "../draft.js";
import { html } from "../html.js";
import { saveToFile } from "../saving.js";
import { countsOf, isStandingStale } from "../standing.js";
import { undoable } from "../undo.js";
import { lang, say } from "../words.js";

/** @import { Assignment } from "../types.d.ts" */
/** @import { ClassQuiz } from "./keep.js" */

/** @type {Map<string, Intl.DateTimeFormat>} Making one for each row would take too long. */
const dayFormats = new Map();
/** @type {Promise<unknown>} Quizzes are graded in turn, so that Python stays free for the teacher. */
let grading = Promise.resolve();

/**
 * Return one line with an assignment's size and day.
 * @param {Assignment} assignment
 */
export function aboutAssignment({ made, students, sheets }, count = students.length) {
  const size = count
    ? say("students-found", { count })
    : say("sheet-count", { count: sheets.length });
  const format = dayFormats.get(lang) ?? new Intl.DateTimeFormat(lang, { dateStyle: "medium" });
  dayFormats.set(lang, format);
  return `${size} · ${format.format(new Date(made))}`;
}

/**
 * Return the steps that are open for a class's papers, the next one first.
 * @param {ClassQuiz} quiz
 * @returns {{tab: string, words: string}[]}
 */
function stepsOf({ assignment, isInClass }) {
  const { standing } = assignment;
  const results = { tab: "results", words: say("keeping.step-results") };
  if (!standing && isStandingStale(assignment)) return [results];
  const counts = standing && countsOf(standing, isInClass);
  if (!standing?.hasAnswers || !counts) {
    const print = { tab: "print", words: say("keeping.step-print") };
    const mark = { tab: "paper", words: say("keeping.step-start-marking") };
    return assignment.wasPrinted ? [mark, print] : [print, mark];
  }
  const { marked, waiting, doubtful } = counts;
  const steps = [];
  if (waiting) {
    const words = say("keeping.step-mark", { marked, total: marked + waiting });
    steps.push({ tab: "paper", words });
  }
  if (doubtful) {
    steps.push({ tab: "review", words: say("keeping.step-doubtful", { count: doubtful }) });
  }
  return [...steps, results];
}

/**
 * Grade a quiz behind the page while its row is shown, if it has changed since it was last graded.
 * @param {Assignment} assignment
 */
function useFreshStanding(assignment) {
  const isStale = isStandingStale(assignment);
  useEffect(() => {
    let isWanted = isStale;
    // A fault is shown when the quiz is opened, which grades it again.
    grading = grading.then(() => (isWanted ? marksOf(assignment.id) : null)).catch(() => {});
    return () => void (isWanted = false);
  }, [isStale, assignment.version]);
}

/** @param {{assignment: Assignment, onClose: () => void}} properties */
function RenameDialog({ assignment: { id, title }, onClose }) {
  const [typed, setTyped] = useState(title);

  /** @param {Event} event */
  function rename(event) {
    event.preventDefault();
    const wanted = typed.trim();
    if (wanted && wanted !== title) changeAssignment(id, { title: freeTitle(wanted) });
    onClose();
  }

  return html`
    <${Dialog} title=${say("keeping.rename")} style="rename" onClose=${onClose}>
      <form onSubmit=${rename}>
        <${Field}
          label=${say("keeping.quiz-name")}
          hint=${say("keeping.rename-hint")}
          maxlength="120"
          autofocus
          value=${typed}
          onChange=${setTyped}
        />
        <button class="ss-main">${say("keeping.save-name")}</button>
      </form>
    <//>
  `;
}

/**
 * Delete a quiz for all its classes, after saying what goes with it.
 * @param {Assignment} assignment
 */
async function removeIfSure({ id, title, sheets, students }) {
  const count = students.length || sheets.length;
  if (!confirm(say("keeping.delete-sure", { name: title, count }))) return;
  await undoable(say("keeping.deleted", { name: title }), () => removeAssignment(id));
}

/** @param {{assignment: Assignment}} properties */
function QuizTools({ assignment }) {
  const [isRenaming, setIsRenaming] = useState(false);
  return html`
    <div class="tools">
      <button class="quiet" onClick=${() => setIsRenaming(true)}>${say("keeping.rename")}</button>
      <${Action} style="quiet" work=${() => copyQuiz(assignment)}>${say("keeping.copy")}<//>
      <${Action} style="quiet" work=${() => saveToFile(assignment)}>${say("save-file")}<//>
      <${Action} style="quiet" work=${() => removeIfSure(assignment)}>${say("delete")}<//>
      ${isRenaming &&
      html`
        <${RenameDialog} assignment=${assignment} onClose=${() => setIsRenaming(false)} />
      `}
    </div>
  `;
}

/** @param {ClassQuiz} properties */
export function QuizRow({ assignment, isInClass }) {
  const { id, title, students } = assignment;
  const [showsTools, setShowsTools] = useState(false);
  useFreshStanding(assignment);
  const [next, ...others] = stepsOf({ assignment, isInClass });
  const size = students.filter((_, place) => isInClass(place)).length;
  const hasResults = [next, ...others].some(({ tab }) => tab === "results");
  const isDone = next.tab === "results";
  return html`
    <li>
      <a href="#grade/${id}/${hasResults ? "results" : "print"}">
        ${title}
        <small>${aboutAssignment(assignment, size)}</small>
      </a>
      ${others.map(
        ({ tab, words }) => html`
          <a class="later-step" href="#grade/${id}/${tab}">${words}</a>
        `,
      )}
      <a class="button ${isDone ? "" : "step"}" href="#grade/${id}/${next.tab}">${next.words}</a>
      <button
        class="icon"
        aria-label=${say("keeping.more", { name: title })}
        aria-expanded=${showsTools}
        onClick=${() => setShowsTools(!showsTools)}
      >
        ⋯
      </button>
      ${showsTools &&
      html`
        <${QuizTools} assignment=${assignment} />
      `}
    </li>
  `;
}
