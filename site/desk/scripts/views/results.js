// @ts-check
// The results of a quiz: what still needs the teacher, what to teach again, the marks and downloads.
import { useState } from "preact/hooks";
import { filesOf } from "../assignments.js";
import { Action, Notes } from "../controls.js";
import { call, useLatest } from "../engine.js";
import { html } from "../html.js";
import { gradedAnswersIn } from "../scores.js";
import { download } from "../shared/download.js";
import { fileNames } from "../storage.js";
import { say } from "../words.js";
import { ClassChoice, MarksCard, ReteachCard } from "./class-results.js";
import { DecisionsInForce, UnfitNotice } from "./decision-list.js";
import { MarkingSettings } from "./marking-settings.js";
import { MovedNotice } from "./moved.js";
import { GradebookCard } from "./platform.js";
import { FollowUpButton } from "./progress.js";

/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { Assignment } from "../types.d.ts" */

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
      <${FollowUpButton} assignment=${assignment} />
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
      <${Notes} texts=${assignment.isFollowUp ? [say("progress.numbers-differ")] : []} />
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
