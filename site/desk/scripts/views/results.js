// @ts-check
// The results of a quiz: what still needs the teacher, what to teach again, the marks and downloads.
import { useState } from "preact/hooks";
import { filesOf } from "../assignments.js";
import { Action, Notes } from "../controls.js";
import { changeDraft, currentDraft, fileOf, newSeed } from "../draft.js";
import { call, useLatest } from "../engine.js";
import { html } from "../html.js";
import { gradedAnswersIn } from "../scores.js";
import { download } from "../shared/download.js";
import { fileNames, readAll } from "../storage.js";
import { say, startData } from "../words.js";
import { ClassChoice, MarksCard, ReteachCard } from "./class-results.js";
import { DecisionsInForce, UnfitNotice } from "./decision-list.js";
import { MarkingSettings } from "./marking-settings.js";
import { MovedNotice } from "./moved.js";
import { GradebookCard } from "./platform.js";

/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { Assignment, Question } from "../types.d.ts" */

const SHOWN_NOTES = 3; // The others are under "Answer files".
const ROOM_BELOW_REPORT = 40; // in pixels, so that its frame needs no scroll bar
const RESULT_FILES = { grades: "grades.xlsx", slips: "feedback.pdf", report: "report.html" };

/** @typedef {keyof typeof RESULT_FILES} ResultName */

/**
 * @param {Assignment} assignment
 * @param {ResultName} name
 */
async function downloadResult({ id, title }, name) {
  const values = { with_slips: name === "slips" };
  const { files } = await call("grading/results", values, await filesOf(id));
  const file = RESULT_FILES[name];
  const extension = file.split(".")[1];
  download(`${title} - ${say(`file-${name}`)}.${extension}`, files[file]);
}

/**
 * Return a question for each of these exercises that the desk still has, as the teacher's or ours.
 * @param {string[]} exerciseIds
 */
function questionsFor(exerciseIds) {
  /** @type {Question[]} */
  const questions = [];
  for (const exerciseId of exerciseIds) {
    const teachers = readAll("exercise").findLast((exercise) => exercise.data?.id === exerciseId);
    const isInBank = startData.exercises.some((exercise) => exercise.id === exerciseId);
    if (teachers) questions.push({ exercise: fileOf(teachers) });
    else if (isInBank) questions.push({ exercise: exerciseId });
  }
  return questions;
}

/**
 * Start a new sheet with the exercises that went worst.
 * @param {Assignment} assignment
 */
async function draftFollowUp({ id, title, lang, draft }) {
  const { result } = await call("grading/follow_up", {}, await filesOf(id));
  // An assignment that was opened from a file has no draft, and so gives only its rule book.
  const earlierSheet = draft?.sheet ?? (result.rules ? { rules: result.rules } : {});
  const sheet = {
    ...earlierSheet,
    lang,
    title: say("follow-up-of", { title }),
    date: "",
    questions: questionsFor(result.exercises),
  };
  await changeDraft({ ...(draft ?? currentDraft()), ready: "", seed: newSeed(), sheet });
  location.hash = "#make";
}

/**
 * Link to each tab where something still waits that bears on the marks.
 * @param {{id: string, marks: ClassMarks}} properties
 */
function Warnings({ id, marks }) {
  const waiting = gradedAnswersIn(marks).filter(({ mark }) => mark.status === "review");
  const unseenCount = waiting.filter(({ mark }) => mark.isUnseen).length;
  const warnings = [
    { tab: "answers", key: "not-graded", count: marks.unknown.length + marks.troubles.length },
    { tab: "review", key: "count-as-zero", count: waiting.length - unseenCount },
    { tab: "paper", key: "not-seen", count: unseenCount },
    { tab: "answers", key: "has-notes", count: marks.notes.length - SHOWN_NOTES },
  ];
  /** @param {(typeof warnings)[number]} warning */
  const link = ({ tab, key, count }) => html`
    <p class="notes"><a href="#grade/${id}/${tab}">${say(key, { count })}</a></p>
  `;
  return warnings.filter(({ count }) => count > 0).map(link);
}

/** @param {{assignment: Assignment}} properties */
function ResultButtons({ assignment }) {
  /**
   * @param {ResultName} name
   * @param {string} style
   */
  const downloadButton = (name, style = "") => html`
    <${Action} style=${style} work=${() => downloadResult(assignment, name)}>
      ${say(`download-${name}`)}
    <//>
  `;
  return html`
    <div class="buttons">
      ${downloadButton("grades", "ss-main")} ${downloadButton("slips")} ${downloadButton("report")}
      <${Action} work=${() => draftFollowUp(assignment)}>${say("follow-up")}<//>
    </div>
  `;
}

/**
 * Show the class report, once it is asked for. It is a whole document with styles of its own, and
 * so needs a frame.
 * @param {{page: string}} properties
 */
function ClassReport({ page }) {
  const [isOpen, setOpen] = useState(false);
  /** @param {{currentTarget: HTMLIFrameElement}} event */
  function fitToContent({ currentTarget: frame }) {
    const height = frame.contentDocument?.documentElement.scrollHeight ?? 0;
    frame.style.height = `${height + ROOM_BELOW_REPORT}px`;
  }
  const frame = html`
    <iframe
      class="card report"
      title=${say("class-report")}
      sandbox="allow-same-origin"
      srcdoc=${page}
      onLoad=${fitToContent}
    ></iframe>
  `;
  /** @param {{currentTarget: HTMLDetailsElement}} event */
  const toggled = (event) => setOpen(event.currentTarget.open);
  return html`
    <details class="card results-folds" onToggle=${toggled}>
      <summary>${say("class-report")}</summary>
      ${isOpen && frame}
    </details>
  `;
}

/**
 * Say why there are no marks to show.
 * @param {{assignment: Assignment, isBusy: boolean}} properties
 */
function NoMarks({ assignment: { id, version }, isBusy }) {
  const answerFiles = useLatest(() => fileNames(id, "answers/"), [version]).value;
  const why = answerFiles?.length ? "results.no-marks" : "no-results";
  return html`
    <p class="card" aria-busy=${isBusy}>${say(isBusy ? "working" : why)}</p>
  `;
}

/** @param {{assignment: Assignment, marks: ClassMarks, isBusy: boolean}} properties */
function Notices({ assignment, marks, isBusy }) {
  return html`
    <${MovedNotice} id=${assignment.id} marks=${marks} isBusy=${isBusy} />
    <${UnfitNotice} assignment=${assignment} marks=${marks} isBusy=${isBusy} />
    <${Warnings} id=${assignment.id} marks=${marks} />
    <${Notes} texts=${marks.notes.slice(0, SHOWN_NOTES)} />
  `;
}

/** @param {{assignment: Assignment, marks?: ClassMarks | null, isBusy: boolean}} properties */
export function ResultsTab({ assignment, marks, isBusy }) {
  const [className, setClassName] = useState(/** @type {string | null} */ (null));
  let lead = html`
    <${NoMarks} assignment=${assignment} isBusy=${isBusy} />
  `;
  let rest = null;
  if (marks?.results.length) {
    const chosen = marks.classes.find(({ name }) => name === className);
    lead = html`
      <${ClassChoice} marks=${marks} chosen=${chosen} onChoose=${setClassName} />
      <${ReteachCard} marks=${marks} chosen=${chosen} />
      <${ResultButtons} assignment=${assignment} />
    `;
    rest = html`
      <${MarksCard} assignment=${assignment} marks=${marks} chosen=${chosen} isBusy=${isBusy} />
      <${GradebookCard} assignment=${assignment} />
      <${ClassReport} page=${marks.report} />
    `;
  }
  const notices =
    marks &&
    html`
      <${Notices} assignment=${assignment} marks=${marks} isBusy=${isBusy} />
    `;
  // The settings and decisions stand outside all that needs marks, so they never vanish with them.
  return html`
    <div>${notices}</div>
    <div>${lead}</div>
    <section class="card results-folds">
      <${MarkingSettings} assignment=${assignment} marks=${marks} />
      <${DecisionsInForce} assignment=${assignment} />
    </section>
    <div>${rest}</div>
  `;
}
