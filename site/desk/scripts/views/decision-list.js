// @ts-check
// Lists the teacher's decisions, each with a way back: those in force, and those that no longer fit.
import { Action } from "../controls.js";
import { decide } from "../deciding.js";
import { awaitsItsPaper, deletedPapers, isSet, presentPaper, without } from "../decisions.js";
import { withDeletion, withoutUnfit, withPaperChange, withQuestion } from "../decisions.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { say } from "../words.js";
import { ruleOn } from "./question-dialog.js";

/** @import { ClassMarks, UnfitDecision } from "../../engine/calls.d.ts" */
/** @import { Assignment, Excusal, PaperChange, QuestionMarking } from "../types.d.ts" */

/**
 * @typedef {object} ListedDecision
 * @property {string} sentence
 * @property {string} action The words of its button.
 * @property {() => Promise<unknown>} [work] With none, it has no button.
 */

/** @param {{decisions: ListedDecision[], disabled?: boolean}} properties */
export function DecisionList({ decisions, disabled = false }) {
  if (!decisions.length) return null;
  const items = decisions.map(
    ({ sentence, action, work }) => html`
      <li key=${sentence}>
        <span>${sentence}</span>
        ${work &&
        html`
          <${Action} style="quiet" work=${work} disabled=${disabled}>${action}<//>
        `}
      </li>
    `,
  );
  return html`
    <ul class="list decisions">
      ${items}
    </ul>
  `;
}

/** @param {Excusal} excusal */
export function describeExcusal({ student: name, question: label }) {
  return say(label ? "results.excused-question" : "results.excused-quiz", { name, label });
}

/**
 * @param {string} id
 * @param {Excusal} excusal
 * @returns {ListedDecision}
 */
export function listedExcusal(id, excusal) {
  const done = say("results.now-not-excused", { name: excusal.student });
  return {
    sentence: describeExcusal(excusal),
    action: say("results.take-back"),
    work: () => decide(id, done, (marking) => without(marking, "excused", excusal)),
  };
}

/**
 * Return what has been decided of one question: its ruling, and its own points or tolerance.
 * @param {string} id
 * @param {string} label
 * @param {QuestionMarking} settings
 */
function listedQuestion(id, label, settings) {
  /** @type {ListedDecision[]} */
  const decisions = [];
  if (isSet(settings.dropped) || isSet(settings.right_for_all)) {
    decisions.push({
      sentence: say(isSet(settings.dropped) ? "results.now-dropped" : "results.now-given", {
        label,
      }),
      action: say("results.make-back"),
      work: () => ruleOn(id, label, ""),
    });
  }
  for (const name of /** @type {const} */ (["points", "tolerance", "weights"])) {
    if (!settings[name]) continue;
    const done = say("results.now-as-others", { label });
    const others = withField(settings, name, "");
    decisions.push({
      sentence: say(`results.own-${name}`, { label, points: settings.points }),
      action: say("results.take-back"),
      work: () => decide(id, done, (marking) => withQuestion(marking, label, others)),
    });
  }
  return decisions;
}

/**
 * @param {string} id
 * @param {PaperChange} change One that renames or moves a paper.
 * @returns {ListedDecision}
 */
function listedMove(id, change) {
  const { student, sheet } = change;
  const changes = [];
  if (change.name) changes.push(say("results.to-name", { name: change.name }));
  if (change.class !== undefined) {
    changes.push(say("results.to-class", { name: change.class || say("results.no-class") }));
  }
  if (change.to_sheet) changes.push(say("results.to-sheet", { code: change.to_sheet }));
  const done = say("results.now-as-handed-in", { name: student });
  return {
    sentence: say("results.paper-changed", { name: student, changes: changes.join(", ") }),
    action: say("results.take-back"),
    work: () => decide(id, done, (marking) => withPaperChange(marking, change, { student, sheet })),
  };
}

/**
 * @param {string} id
 * @param {PaperChange} change One that deletes a paper.
 * @returns {ListedDecision}
 */
function listedDeletion(id, change) {
  const paper = { name: change.student, sheet: change.sheet };
  const { name, sheet } = presentPaper(change);
  const done = say("results.now-undeleted", { name });
  return {
    sentence: sheet ? `${name} (${sheet})` : name,
    action: say("results.put-paper-back"),
    work: () => decide(id, done, (marking) => withDeletion(marking, paper, false)),
  };
}

/** @param {{title: string, decisions: ListedDecision[]}} properties */
function FoldedList({ title, decisions }) {
  if (!decisions.length) return null;
  return html`
    <details>
      <summary>${`${title} (${decisions.length})`}</summary>
      <${DecisionList} decisions=${decisions} />
    </details>
  `;
}

/**
 * List what the teacher has decided. It needs no marks, so it is there when grading is refused too.
 * @param {{assignment: Assignment}} properties
 */
export function DecisionsInForce({ assignment: { id, marking } }) {
  const questions = Object.entries(marking.questions ?? {});
  const moves = (marking.papers ?? []).filter((change) => !isSet(change.deleted));
  const decisions = [
    ...questions.flatMap(([label, settings]) => listedQuestion(id, label, settings)),
    ...(marking.excused ?? []).map((excusal) => listedExcusal(id, excusal)),
    ...moves.map((change) => listedMove(id, change)),
  ];
  const deletions = deletedPapers(marking).map((change) => listedDeletion(id, change));
  return html`
    <${FoldedList} title=${say("results.decisions")} decisions=${decisions} />
    <${FoldedList} title=${say("results.deleted-papers")} decisions=${deletions} />
  `;
}

/**
 * List the decisions that are not applied. They are known by their places in the marking that was
 * graded, so none can be removed while it is being graded again.
 * @param {{assignment: Assignment, marks: ClassMarks, isBusy: boolean}} properties
 */
export function UnfitNotice({ assignment: { id, marking }, marks, isBusy }) {
  const unfit = marks.unfit.filter((decision) => !awaitsItsPaper(marking, decision));
  if (!unfit.length) return null;

  /** @param {UnfitDecision} decision */
  function listed(decision) {
    const remove = () =>
      decide(id, say("results.now-removed"), (latest) => withoutUnfit(latest, [decision]));
    const work = decision.list === "review" ? undefined : remove;
    return { sentence: decision.message, action: say("remove"), work };
  }

  return html`
    <section class="notes unfit" aria-labelledby="unfit-title">
      <h2 id="unfit-title">${say("results.unfit")}</h2>
      <${DecisionList} decisions=${unfit.map(listed)} disabled=${isBusy} />
    </section>
  `;
}
