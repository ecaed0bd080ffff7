// @ts-check
// An assignment's pile of paper as the desk keeps it, and Python's verdicts on its answers.
import { changeAssignment, filesOf } from "./assignments.js";
import { call } from "./engine.js";
import { verdictOf } from "./graded-answers.js";
import { answerKey, isPaper } from "./marking-screen/identity.js";
import { Pile } from "./marking-screen/pile.js";
import { BOXES, picturesOf, scannedPages } from "./scanning.js";
import { dropScoresOnPaper } from "./scores.js";
import { editFile } from "./storage.js";
import { differences, valuesOf } from "./store/entries.js";
import { entriesOf } from "./store/ledger.js";
import { joinPile, MARKED, splitFile } from "./store/splitting.js";

/** @import { ShownResult } from "../engine/calls.d.ts" */
/** @import { AnswerId, Judge, PileHost, PileState } from "./marking-screen/types.d.ts" */

/** @typedef {{state: PileState, results: ShownResult[]}} GradedPile */

/**
 * Return the stored work on the pile of a loaded assignment, if there is any.
 * @param {string} id
 */
function storedPile(id) {
  return joinPile(valuesOf(entriesOf(id), "pile"));
}

/**
 * Load an assignment's pile. Call `refresh` to take in what was marked elsewhere, and `close` when
 * it is shown no more, to free its pictures.
 * @param {string} id
 * @returns {Promise<{pile: Pile, refresh: () => void, close: () => void}>}
 */
export async function openPile(id) {
  const pages = await scannedPages(id);
  const files = await filesOf(id, ["assignment.json", BOXES]);
  const { result: data } = await call("scanning/pile", { pages }, files);
  /** @type {Map<string, string>} */
  const addresses = new Map();
  /** @type {PileHost} */
  const host = {
    cutOuts: {},
    pictureOf: (page) => addresses.get(page.id) ?? "",
    save,
    dropScores: (answers) => dropScoresOnPaper(id, answers),
  };
  for (const page of pages.filter((listed) => listed.id)) {
    const { picture, cutOuts } = await picturesOf(id, page);
    host.cutOuts[page.id] = cutOuts;
    addresses.set(page.id, URL.createObjectURL(picture));
  }
  let lastSeen = storedPile(id);
  const pile = new Pile(data, host, lastSeen ?? { papers: [], owners: {} });

  function save() {
    const states = { before: lastSeen, after: pile.marksFile() };
    lastSeen = states.after;
    editFile(id, MARKED, states);
    changeAssignment(id);
  }

  function refresh() {
    const stored = storedPile(id);
    if (!differences(splitFile(MARKED, lastSeen), splitFile(MARKED, stored)).size) return;
    lastSeen = stored;
    // A paper that was just added has no mark yet, and so is not stored.
    const added = pile.state.papers.filter((paper) => !Object.keys(paper.marks).length);
    const papers = stored?.papers ?? [];
    const unmarked = added.filter((paper) => !papers.some((other) => isPaper(other, paper)));
    pile.reload({ papers: [...papers, ...unmarked], owners: stored?.owners ?? {} });
  }

  return { pile, refresh, close: () => addresses.forEach((url) => URL.revokeObjectURL(url)) };
}

/**
 * Grade the pile's marks as they are now, together with all the assignment's other answers.
 * @param {string} id
 * @param {Pile} pile
 * @returns {Promise<GradedPile>}
 */
export async function gradePile(id, pile) {
  const files = await filesOf(id);
  const { state } = pile;
  const file = pile.marksFile();
  // The students' writing changes no verdict, and takes most of the time to read.
  const papers = file.papers.map((paper) => ({ ...paper, writing: {} }));
  if (papers.length) files[MARKED] = JSON.stringify({ ...file, papers });
  else delete files[MARKED];
  const hasAnswers = Object.keys(files).some((path) => path.startsWith("answers/"));
  if (!hasAnswers) return { state, results: [] };
  const { result } = await call("grading/verdicts", {}, files);
  return { state, results: result };
}

/**
 * Tell whether an answer, or one that it follows from, has changed since the pile was in a state.
 * @param {Pile} pile
 * @param {PileState} state
 * @param {AnswerId} id
 */
function hasChangedSince(pile, state, id) {
  const now = pile.markedPaper(id.paper);
  const then = state.papers.find((paper) => isPaper(paper, id.paper));
  if (now?.shares?.[id.label] !== then?.shares?.[id.label]) return true;
  return pile.partsUpTo(id).some(({ label }) => now?.marks[label] !== then?.marks[label]);
}

/**
 * Return the judge that reads each verdict from the last grading, unless that is out of date.
 * @param {Pile} pile
 * @param {GradedPile | undefined} graded
 * @param {boolean} hasFailed Whether grading was refused, so that no verdict is to be waited for.
 * @returns {Judge}
 */
export function judgeByGrading(pile, graded, hasFailed) {
  /** @type {Judge} */
  const judge = (id) => {
    const isMarked = pile.markOf(id) !== undefined;
    if (!graded || hasChangedSince(pile, graded.state, id)) {
      const why = hasFailed ? "scanning.known-in-grading" : "scanning.being-marked";
      return isMarked ? { verdict: { why } } : {};
    }
    const result = graded.results.find((each) => isPaper(each, id.paper));
    const mark = result?.marks.find(({ label }) => label === id.label);
    if (!mark) return isMarked ? { verdict: { why: "scanning.see-results" } } : {};
    const { ownKeyHtml } = mark;
    if (mark.isUnseen && mark.status === "review") return { ownKeyHtml };
    return { ownKeyHtml, verdict: verdictOf(mark), sent: mark.isFromPaper ? "" : mark.typed };
  };
  judge.totalOf = (paper) => {
    const result = graded?.results.find((each) => isPaper(each, paper));
    if (!graded || !result?.hasGrade) return undefined;
    const isPending = result.marks.some(
      ({ label, status }) =>
        status === "review" || hasChangedSince(pile, graded.state, { paper, label }),
    );
    return isPending ? undefined : result;
  };
  const inFiles = new Set();
  for (const result of graded?.results ?? []) {
    for (const { label, isFromPaper } of result.marks) {
      if (isFromPaper) continue;
      inFiles.add(answerKey({ paper: result, label }));
      // The pile still has a renamed or moved paper as it was printed.
      inFiles.add(answerKey({ paper: result.paper, label }));
    }
  }
  judge.isAnsweredInFile = (id) => inFiles.has(answerKey(id));
  const excused = graded?.results.filter((result) => result.isExcused) ?? [];
  judge.isExcused = (paper) => {
    const sheets = pile.studentOf(paper)?.allSheets ?? [paper.sheet];
    return excused.some(({ name, sheet }) => name === paper.name && sheets.includes(sheet));
  };
  return judge;
}
