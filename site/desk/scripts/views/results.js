// @ts-check
// The results of the class: what still needs the teacher, the downloads, the marks and the report.
import { filesOf } from "../assignments.js";
import { Action, Notes } from "../controls.js";
import { changeDraft, currentDraft, fileOf, newSeed } from "../draft.js";
import { call } from "../engine.js";
import { html } from "../html.js";
import { gradedAnswersIn } from "../scores.js";
import { download } from "../shared/download.js";
import { readAll } from "../storage.js";
import { number, say, startData } from "../words.js";
import { MarkingSettings } from "./marking-settings.js";
import { MarksTable } from "./marks-table.js";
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
 * Show the class report. It is a whole document with styles of its own, and so needs a frame.
 * @param {{page: string}} properties
 */
function ClassReport({ page }) {
  /** @param {{currentTarget: HTMLIFrameElement}} event */
  function fitToContent({ currentTarget: frame }) {
    const height = frame.contentDocument?.documentElement.scrollHeight ?? 0;
    frame.style.height = `${height + ROOM_BELOW_REPORT}px`;
  }
  return html`
    <iframe
      class="card report"
      title=${say("class-report")}
      sandbox="allow-same-origin"
      srcdoc=${page}
      onLoad=${fitToContent}
    ></iframe>
  `;
}

/** @param {{assignment: Assignment, marks?: ClassMarks | null, isBusy: boolean}} properties */
export function ResultsTab({ assignment, marks, isBusy }) {
  const graded = marks?.results.filter((result) => result.marks.length) ?? [];
  if (!marks || !graded.length) {
    return html`
      <p class="card" aria-busy=${isBusy}>${say(isBusy ? "working" : "no-results")}</p>
    `;
  }
  const mean = graded.reduce((sum, result) => sum + result.percent, 0) / graded.length;
  return html`
    <${MovedNotice} id=${assignment.id} marks=${marks} isBusy=${isBusy} />
    <${Warnings} id=${assignment.id} marks=${marks} />
    <${Notes} texts=${marks.notes.slice(0, SHOWN_NOTES)} />
    <${ResultButtons} assignment=${assignment} />
    <section class="card" aria-busy=${isBusy}>
      <h2 aria-live="polite">${say("mean", { count: graded.length, mean: number(mean, 1) })}</h2>
      <${MarkingSettings} assignment=${assignment} />
      <${MarksTable} assignment=${assignment} marks=${marks} isBusy=${isBusy} />
    </section>
    <${GradebookCard} assignment=${assignment} />
    <${ClassReport} page=${marks.report} />
  `;
}
