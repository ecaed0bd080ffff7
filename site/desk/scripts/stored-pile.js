// @ts-check
// An assignment's pile of paper as the desk keeps it, and Python's verdicts on its answers.
import { changeAssignment, filesOf } from "./assignments.js";
import { call } from "./engine.js";
import { textOf } from "./files.js";
import { verdictOf } from "./graded-answers.js";
import { isPaper } from "./marking-screen/identity.js";
import { Pile } from "./marking-screen/pile.js";
import { BOXES, picturesOf, scannedPages } from "./scanning.js";
import { replaceScores } from "./scores.js";
import { readFile, removeFiles, writeFiles } from "./storage.js";
import { MARKED } from "./views/answers.js";

/** @import { ShownResult } from "../engine/calls.d.ts" */
/** @import { AnswerId, Judge, MarksFile, PileHost, PileState } from "./marking-screen/types.d.ts" */

/** @typedef {{state: PileState, results: ShownResult[]}} GradedPile */

// The pile's file while it has no mark. It must then not lie among the answers.
const UNMARKED = "scans/owners.json";

/**
 * @param {string} id
 * @param {MarksFile} file
 */
function keepMarks(id, file) {
  const hasMarks = file.papers.length > 0;
  writeFiles(id, { [hasMarks ? MARKED : UNMARKED]: JSON.stringify(file) });
  removeFiles(id, hasMarks ? UNMARKED : MARKED);
  changeAssignment(id);
}

/**
 * Load an assignment's pile. Call `close` when it is shown no more, to free its pictures.
 * @param {string} id
 * @returns {Promise<{pile: Pile, close: () => void}>}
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
    save: () => keepMarks(id, pile.marksFile()),
    dropScores: (answers) => replaceScores(id, answers, []),
  };
  for (const page of pages.filter((listed) => listed.id)) {
    const { picture, cutOuts } = await picturesOf(id, page);
    host.cutOuts[page.id] = cutOuts;
    addresses.set(page.id, URL.createObjectURL(picture));
  }
  const saved = (await readFile(id, MARKED)) ?? (await readFile(id, UNMARKED));
  const pile = new Pile(data, host, saved ? JSON.parse(textOf(saved)) : { papers: [], owners: {} });
  return { pile, close: () => addresses.forEach((address) => URL.revokeObjectURL(address)) };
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
  return (id) => {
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
}
