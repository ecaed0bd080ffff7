// @ts-check
// Answers that have been graded, as the marking screen asks for them: the doubtful ones, or one
// whose mark is to be changed. Each decision on one becomes a score in marking.yml.
import { answerKey } from "./marking-screen/identity.js";
import { idOf, markingOf, newScoreEntry, replaceScores, scoreEntryOf } from "./scores.js";

/** @import { ShownMark } from "../engine/calls.d.ts" */
/** @import { Answer, AnswerId, AnswerSource, Decided } from "./marking-screen/types.d.ts" */
/** @import { Decision, Group, Verdict } from "./marking-screen/types.d.ts" */
/** @import { GradedAnswer } from "./scores.js" */
/** @import { Marking } from "./types.d.ts" */

/** @typedef {{answers: AnswerId[], undo: () => void}} Step */

const SAME_SHARE = 1e-4; // Shares that are closer than this differ only by how they were stored.

/**
 * @param {ShownMark} mark
 * @returns {Verdict}
 */
export function verdictOf({ status, reasons, score, message }) {
  return { status, reasons, score, message };
}

/**
 * Return the share of the points that a decision gives, or nothing if it leaves that to the marker.
 * @param {Decision} decision
 */
function shareFor(decision) {
  switch (decision.kind) {
    case "right":
      return 1;
    case "wrong":
    case "blank":
      return 0;
    case "share":
      return Math.min(decision.share, 1);
    default:
      return undefined;
  }
}

/**
 * Gather the answers that one decision settles: identical doubtful ones to the same key. One that
 * the teacher has scored differently from the others stays apart.
 * @param {GradedAnswer[]} answers
 * @param {Marking} marking
 */
function setsOfAlike(answers, marking) {
  /** @type {Map<string, GradedAnswer[]>} */
  const sets = new Map();
  for (const answer of answers) {
    const { likeness, scoreByHand } = answer.mark;
    const entry = scoreEntryOf(marking, answer);
    // A score that came in an opened file of results is among no entries.
    const given = entry ? `${entry.score}/${entry.out_of}` : scoreByHand;
    const name = likeness ? `${likeness} ${given}` : answerKey(idOf(answer));
    if (!sets.has(name)) sets.set(name, []);
    sets.get(name)?.push(answer);
  }
  return [...sets.values()];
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
  // The first answer of each set stands for it on the screen.
  const sets = setsOfAlike(answers, markingOf(id));
  const setByKey = new Map(sets.map((set) => [answerKey(idOf(set[0])), set]));

  /** @param {AnswerId} answerId */
  function alikeTo(answerId) {
    const set = setByKey.get(answerKey(answerId));
    if (!set) throw new Error(`There is no graded answer ${answerKey(answerId)}.`);
    return set;
  }

  /**
   * Tell whether the teacher's score is not the one that an answer was graded with.
   * @param {GradedAnswer} answer
   */
  function awaitsGrading(answer) {
    const entry = scoreEntryOf(markingOf(id), answer);
    const { scoreByHand, points } = answer.mark;
    if (!isStale) return false;
    if (!entry || scoreByHand === null) return Boolean(entry) || scoreByHand !== null;
    const share = Number(entry.score) / Number(entry.out_of ?? points);
    return Math.abs(share - scoreByHand / points) > SAME_SHARE;
  }

  /** @param {AnswerId} answerId */
  function isOpen(answerId) {
    const [answer] = alikeTo(answerId);
    if (!answer.mark.isDoubtful || scoreEntryOf(markingOf(id), answer)) return false;
    return answer.mark.status === "review" || awaitsGrading(answer);
  }

  /**
   * @param {AnswerId} answerId
   * @returns {Answer}
   */
  function describe(answerId) {
    const alike = alikeTo(answerId);
    const [answer] = alike;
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
      alike: alike.length > 1 ? alike.map((each) => each.result.name) : undefined,
    };
  }

  /** @param {Decided[]} decisions */
  function decide(decisions) {
    const entries = [];
    const decidedIds = [];
    for (const { id: answerId, decision } of decisions) {
      const share = shareFor(decision);
      for (const answer of alikeTo(answerId)) {
        decidedIds.push(idOf(answer));
        // The share must outlast a time in which the question has no points.
        const outOf = answer.mark.points || 1;
        if (share !== undefined) entries.push(newScoreEntry(answer, share * outOf, outOf));
      }
    }
    // The step is listed first, because changing the scores draws the screen again at once.
    const step = { answers: decidedIds, undo() {} };
    history.push(step);
    step.undo = replaceScores(id, step.answers, entries);
  }

  function undo() {
    const step = history.pop();
    step?.undo();
    return step?.answers[0];
  }

  const groups = byQuestion(sets.map(([first]) => first));
  const canUndo = () => history.length > 0;
  return { groupedBy: "question", groups, isOpen, describe, decide, canUndo, undo };
}
