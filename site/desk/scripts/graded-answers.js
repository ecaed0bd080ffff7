// @ts-check
// Answers that have been graded, as the marking screen asks for them: the doubtful ones, or one
// whose mark is to be changed. Each decision on one becomes a score in marking.yml.
import { answerKey } from "./marking-screen/identity.js";
import { idOf, markingOf, newScoreEntry, replaceScores, scoreEntryOf } from "./scores.js";

/** @import { ShownMark } from "../engine/calls.d.ts" */
/** @import { Answer, AnswerId, AnswerSource, Decided } from "./marking-screen/types.d.ts" */
/** @import { Decision, Group, Verdict } from "./marking-screen/types.d.ts" */
/** @import { GradedAnswer } from "./scores.js" */

/** @typedef {{answers: AnswerId[], undo: () => void}} Step */

const SCORE_DECIMALS = 6; // hides the noise of multiplying a share by the points

/**
 * @param {ShownMark} mark
 * @returns {Verdict}
 */
export function verdictOf({ status, reasons, score, message }) {
  return { status, reasons, score, message };
}

/**
 * Return the score that a decision gives, or nothing if it leaves that to the marker.
 * @param {Decision} decision
 * @param {number} points
 */
function scoreFor(decision, points) {
  switch (decision.kind) {
    case "right":
      return points;
    case "wrong":
    case "blank":
      return 0;
    case "share":
      return Math.min(Number((decision.share * points).toFixed(SCORE_DECIMALS)), points);
    default:
      return undefined;
  }
}

/**
 * Return a group for each question that has any of these answers.
 * @param {GradedAnswer[]} answers
 * @returns {Group[]}
 */
function byQuestion(answers) {
  const ids = answers.map(idOf);
  const labels = [...new Set(ids.map((id) => id.label))];
  labels.sort((one, other) => one.localeCompare(other, "en", { numeric: true }));
  return labels.map((name) => ({ name, answers: ids.filter((id) => id.label === name) }));
}

/**
 * Return graded answers as a source for the marking screen.
 * @param {object} given
 * @param {string} given.id Of the assignment.
 * @param {GradedAnswer[]} given.answers
 * @param {boolean} given.isStale Whether something has changed since they were graded.
 * @param {Record<string, Record<string, string>> | undefined} given.questions By sheet and label.
 * @param {Step[]} given.history The steps that can be undone. The source adds to it.
 * @returns {AnswerSource}
 */
export function gradedAnswers({ id, answers, isStale, questions, history }) {
  const byKey = new Map(answers.map((answer) => [answerKey(idOf(answer)), answer]));

  /** @param {AnswerId} answerId */
  function find(answerId) {
    const answer = byKey.get(answerKey(answerId));
    if (!answer) throw new Error(`There is no graded answer ${answerKey(answerId)}.`);
    return answer;
  }

  /**
   * Tell whether the teacher's score is not the one that an answer was graded with.
   * @param {GradedAnswer} answer
   */
  function awaitsGrading(answer) {
    const entry = scoreEntryOf(markingOf(id), answer);
    const gradedWith = answer.mark.scoreByHand;
    return isStale && (entry ? Number(entry.score) : null) !== gradedWith;
  }

  /** @param {AnswerId} answerId */
  function isOpen(answerId) {
    const answer = find(answerId);
    if (!answer.mark.isDoubtful || scoreEntryOf(markingOf(id), answer)) return false;
    return answer.mark.status === "review" || awaitsGrading(answer);
  }

  /**
   * @param {AnswerId} answerId
   * @returns {Answer}
   */
  function describe(answerId) {
    const answer = find(answerId);
    const { mark, result } = answer;
    return {
      ...answerId,
      sent: mark.typed,
      pictures: [],
      questionHtml: questions?.[result.sheet]?.[mark.label] ?? "",
      keyHtml: mark.ownKeyHtml,
      promptHtml: "",
      unit: "",
      isTable: false,
      points: mark.points,
      verdict: awaitsGrading(answer) ? { why: "scanning.being-marked" } : verdictOf(mark),
      hasPointsByHand: Boolean(scoreEntryOf(markingOf(id), answer)),
      isOpen: isOpen(answerId),
      offer: "right",
    };
  }

  /** @param {Decided[]} decisions */
  function decide(decisions) {
    const entries = [];
    for (const { id: answerId, decision } of decisions) {
      const answer = find(answerId);
      const score = scoreFor(decision, answer.mark.points);
      if (score !== undefined) entries.push(newScoreEntry(answer, score));
    }
    // The step is listed first, because changing the scores draws the screen again at once.
    const step = { answers: decisions.map((decided) => decided.id), undo() {} };
    history.push(step);
    step.undo = replaceScores(id, step.answers, entries);
  }

  function undo() {
    const step = history.pop();
    step?.undo();
    return step?.answers[0];
  }

  const groups = byQuestion(answers);
  const canUndo = () => history.length > 0;
  return { groupedBy: "question", groups, isOpen, describe, decide, canUndo, undo };
}
