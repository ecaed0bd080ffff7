// @ts-check
// A class's papers: whose each scanned page is, and what the teacher has made of each answer.
import { isPaper, paperKey } from "./identity.js";

/** @import { AnswerId, Decided, Decision, MarkedPaper, MarksFile } from "./types.d.ts" */
/** @import { Page, Paper, PileData, PileHost, PileState } from "./types.d.ts" */

/** The owner of a page that the teacher has left out. */
export const SKIPPED = "skipped";

/**
 * Return a copy that can be changed, without the pictures that a saved file has.
 * @param {MarkedPaper} paper
 */
function copyOf({ name, sheet, marks, shares }) {
  return { name, sheet, marks: { ...marks }, shares: { ...shares } };
}

/** @typedef {ReturnType<typeof copyOf>} PaperCopy */

/**
 * Write a decision into a paper. Points by hand leave the mark that later parts follow from.
 * @param {PaperCopy} paper
 * @param {string} label
 * @param {Decision} decision
 */
function record(paper, label, decision) {
  delete paper.shares[label];
  switch (decision.kind) {
    case "right":
    case "wrong":
      paper.marks[label] = decision.kind === "right";
      break;
    case "blank":
      paper.marks[label] = "";
      break;
    case "written":
      paper.marks[label] = decision.text;
      break;
    case "share":
      paper.marks[label] ??= decision.share === 1;
      paper.shares[label] = decision.share;
      break;
  }
}

/**
 * Return an answer's mark with its share, if it has been marked.
 * @param {PaperCopy} paper
 * @param {string} label
 */
function decisionOn({ marks, shares }, label) {
  return label in marks ? { mark: marks[label], share: shares[label] } : undefined;
}

/**
 * Tell whether data from a file has the shape of a marked paper.
 * @param {MarkedPaper | null} paper
 */
function isMarkedPaper(paper) {
  const hasOwner = typeof paper?.name === "string" && typeof paper.sheet === "string";
  return hasOwner && typeof paper.marks === "object";
}

/** The teacher's work on one assignment's papers. Every change is saved, and can be undone. */
export class Pile {
  /** @type {PileState} Never changed in place, so an earlier one can be kept and compared. */
  state = { papers: [], owners: {} };
  /** @type {Map<string, MarkedPaper>} */
  #papersByKey = new Map();
  /** @type {{state: PileState, restoreScores?: () => void}[]} */
  #history = [];

  /**
   * @param {PileData} data
   * @param {PileHost} host
   * @param {PileState} saved
   */
  constructor(data, host, saved) {
    this.data = data;
    this.host = host;
    this.reload(saved);
  }

  /**
   * Take the work as it is stored. Undoing past it would erase another tab's.
   * @param {PileState} saved
   */
  reload(saved) {
    this.#history = [];
    this.#setState({ papers: saved.papers.map(copyOf), owners: saved.owners ?? {} });
  }

  /** Return the roster's papers, and then those of everyone else whom the teacher has named. */
  papers() {
    const { owners, papers } = this.state;
    /** @type {Map<string, Paper>} */
    const byKey = new Map();
    for (const paper of [...this.data.students, ...Object.values(owners), ...papers]) {
      if (paper === SKIPPED || !Object.hasOwn(this.data.sheets, paper.sheet)) continue;
      byKey.set(paperKey(paper), { name: paper.name, sheet: paper.sheet });
    }
    return [...byKey.values()];
  }

  /**
   * Return what the roster says of a paper's student, if they are on it.
   * @param {Paper} paper
   */
  studentOf(paper) {
    const { students, replaced } = this.data;
    /** @param {Paper} student */
    const hasPaper = (student) => isPaper(student, paper);
    return students.find(hasPaper) ?? replaced.find(hasPaper);
  }

  /** @param {Paper} paper */
  partsOf(paper) {
    const { parts } = this.data.sheets[paper.sheet];
    const leftOff = this.studentOf(paper)?.leftOff;
    return leftOff ? parts.filter((part) => !leftOff.includes(part.problemNumber)) : parts;
  }

  /**
   * Return the parts of an answer's problem, up to and with its own.
   * @param {AnswerId} id
   */
  partsUpTo({ paper, label }) {
    const parts = this.partsOf(paper);
    const index = parts.findIndex((part) => part.label === label);
    const upTo = parts.slice(0, index + 1);
    return upTo.filter((part) => part.problemNumber === parts[index].problemNumber);
  }

  /**
   * Return whose the teacher has said that a page is.
   * @param {Page} page
   * @returns {Paper | "skipped" | undefined}
   */
  chosenOwnerOf(page) {
    return this.state.owners[page.id];
  }

  /**
   * Return whose a page is, by the teacher's word or else by its codes.
   * @param {Page} page
   */
  ownerOf(page) {
    const byCodes =
      page.status === "placed" ? { name: page.student, sheet: page.sheet } : undefined;
    return this.chosenOwnerOf(page) ?? byCodes;
  }

  /**
   * Return a paper's scanned pages. Those that the teacher has placed come first.
   * @param {Paper} paper
   */
  pagesOf(paper) {
    const pages = this.data.pages.filter((page) => page.id && isPaper(this.ownerOf(page), paper));
    const placedByHand = pages.filter((page) => this.chosenOwnerOf(page));
    return [...new Set([...placedByHand, ...pages])];
  }

  /**
   * Return the picture of a whole page, with words that name it.
   * @param {Page} page
   */
  pictureOf(page) {
    return { address: this.host.pictureOf(page), name: `${page.file}, ${page.number}` };
  }

  /**
   * Return the cut-out of an answer's box with the page that it is from, if any.
   * @param {AnswerId} id
   */
  cutOutOf({ paper, label }) {
    for (const page of this.pagesOf(paper)) {
      const cutOut = this.host.cutOuts[page.id]?.[label];
      if (cutOut && page.sheet === paper.sheet) return { ...cutOut, page };
    }
    return undefined;
  }

  /**
   * Return what the teacher has made of a paper, if anything.
   * @param {Paper} paper
   */
  markedPaper(paper) {
    return this.#papersByKey.get(paperKey(paper));
  }

  /** @param {AnswerId} id */
  markOf({ paper, label }) {
    return this.markedPaper(paper)?.marks[label];
  }

  /**
   * Return the share of the points that was given by hand, if any.
   * @param {AnswerId} id
   */
  shareOf({ paper, label }) {
    return this.markedPaper(paper)?.shares?.[label];
  }

  /**
   * Return the file for `grade`, with the student's writing wherever the slip will show it.
   * @returns {MarksFile}
   */
  marksFile() {
    const { format, assignment, seal } = this.data;
    const marked = this.state.papers.filter((paper) => Object.keys(paper.marks).length);
    const papers = marked.map((paper) => ({ ...paper, writing: this.#writingOf(paper) }));
    return { format, assignment, seal, papers, owners: this.state.owners };
  }

  /**
   * Keep decisions on answers, as one step to undo.
   * @param {Decided[]} decisions
   */
  decide(decisions) {
    /** @type {Map<string, PaperCopy>} */
    const changed = new Map();
    for (const { id, decision } of decisions) {
      const before = this.markedPaper(id.paper) ?? { ...id.paper, marks: {} };
      const paper = changed.get(paperKey(id.paper)) ?? copyOf(before);
      record(paper, id.label, decision);
      changed.set(paperKey(id.paper), paper);
    }
    const papers = [...new Map([...this.#papersByKey, ...changed]).values()];
    const restoreScores = this.host.dropScores?.(decisions.map(({ id }) => id));
    this.#change({ ...this.state, papers }, restoreScores);
  }

  /**
   * Add the paper of a student who is not on the roster, unless it is known.
   * @param {Paper} paper
   */
  addPaper(paper) {
    if (this.papers().some((known) => isPaper(known, paper))) return;
    this.#change({ ...this.state, papers: [...this.state.papers, { ...paper, marks: {} }] });
  }

  /**
   * Say whose a page is. Marks that were made from it leave with it, to be made again.
   * @param {Page} page
   * @param {Paper | "skipped"} owner
   */
  setOwner(page, owner) {
    const papers = this.state.papers.map(copyOf);
    const loser = papers.find((paper) => isPaper(this.ownerOf(page), paper));
    if (loser && !isPaper(owner, loser)) {
      for (const label of Object.keys(loser.marks)) {
        if (this.cutOutOf({ paper: loser, label })?.page !== page) continue;
        delete loser.marks[label];
        delete loser.shares[label];
      }
    }
    this.#change({
      papers: papers.filter((paper) => Object.keys(paper.marks).length),
      owners: { ...this.state.owners, [page.id]: owner },
    });
  }

  /**
   * Add what a saved file has and the pile lacks. Where they differ, the pile's own work is left,
   * unless the file is preferred. Return the counts, or null if it is not this assignment's file.
   * @param {MarksFile | null} file
   */
  restore(file, { prefersFile = false } = {}) {
    if (file?.seal !== this.data.seal || file.format !== this.data.format) return null;
    if (!Array.isArray(file.papers) || !file.papers.every(isMarkedPaper)) return null;
    const counts = { added: 0, differing: 0 };

    /**
     * Count one of the file's decisions, and tell whether to take it.
     * @param {unknown} ours
     * @param {unknown} theirs
     */
    function isTaken(ours, theirs) {
      if (JSON.stringify(ours) === JSON.stringify(theirs)) return false;
      counts[ours === undefined ? "added" : "differing"]++;
      return ours === undefined || prefersFile;
    }

    const papers = new Map(this.state.papers.map((paper) => [paperKey(paper), copyOf(paper)]));
    for (const saved of file.papers.map(copyOf)) {
      const paper = papers.get(paperKey(saved)) ?? { ...saved, marks: {}, shares: {} };
      papers.set(paperKey(saved), paper);
      for (const label of Object.keys(saved.marks)) {
        if (!isTaken(decisionOn(paper, label), decisionOn(saved, label))) continue;
        paper.marks[label] = saved.marks[label];
        if (label in saved.shares) paper.shares[label] = saved.shares[label];
        else delete paper.shares[label];
      }
    }
    const owners = { ...this.state.owners };
    for (const [pageId, owner] of Object.entries(file.owners ?? {})) {
      if (isTaken(owners[pageId], owner)) owners[pageId] = owner;
    }
    this.#change({ papers: [...papers.values()], owners });
    return counts;
  }

  canUndo() {
    return this.#history.length > 0;
  }

  /**
   * Take back the last change, and return the first answer that this alters.
   * @returns {AnswerId | undefined}
   */
  undo() {
    const step = this.#history.pop();
    if (!step) return undefined;
    const undone = this.state;
    this.#setState(step.state);
    step.restoreScores?.();
    this.host.save(this.state);
    for (const paper of undone.papers) {
      for (const [label, mark] of Object.entries(paper.marks)) {
        const id = { paper, label };
        if (mark !== this.markOf(id) || paper.shares?.[label] !== this.shareOf(id)) return id;
      }
    }
    return undefined;
  }

  /**
   * Return the cut-out of each answer that is not simply right, by label.
   * @param {MarkedPaper} paper
   */
  #writingOf(paper) {
    /** @type {Record<string, string | undefined>} */
    const writing = {};
    for (const [label, mark] of Object.entries(paper.marks)) {
      if (mark === true && paper.shares?.[label] === undefined) continue;
      writing[label] = this.cutOutOf({ paper, label })?.picture;
    }
    return writing;
  }

  /**
   * @param {PileState} state
   * @param {() => void} [restoreScores]
   */
  #change(state, restoreScores) {
    this.#history.push({ state: this.state, restoreScores });
    this.#setState(state);
    this.host.save(state);
  }

  /** @param {PileState} state */
  #setState(state) {
    this.state = state;
    this.#papersByKey = new Map(state.papers.map((paper) => [paperKey(paper), paper]));
  }
}
