// The papers of the class: whose each page is, and what the teacher has made of each answer.
// A mark is true (as the key), false (wrong), or the text that the student wrote. See
// answers/teacher_marks.py for the file.
import { markPart } from "../marking/marker.js";
import { store } from "../pages/page.js";
import { lang } from "../tables.js";

const { format, assignment, seal, students, sheets, pages, pictures } = sigsheet.marking;

// In the desk, the page around ours keeps the marks and the pictures.
export const host = globalThis.frameElement?.host;
export const SKIPPED = "skipped";

const stored = store(`sigsheet-marking-${assignment}`, format, () => ({ papers: [], owners: {} }));
const earlier = [];
let state = host?.saved ?? stored.read();

sigsheet.crops = host?.crops ?? {};
addEventListener("storage", () => (state = host ? state : stored.read())); // another tab

export const isSame = (one, other) => one?.name === other?.name && one?.sheet === other?.sheet;
export const pictureOf = (page) => host?.pictures[page.id] ?? `${pictures}/${page.id}.jpg`;
export const partsOf = (paper) => sheets[paper.sheet].problems.flat();
export const decisionOn = (page) => state.owners[page.id];

export function ownerOf(page) {
  const isOwn = page.status === "placed";
  return decisionOn(page) ?? (isOwn ? { name: page.student, sheet: page.sheet } : null);
}

/** The roster, and then everyone else whom the teacher has named. */
export function papers() {
  const named = [...students, ...Object.values(state.owners), ...state.papers]
    .filter((each) => each !== SKIPPED && sheets[each.sheet]);
  return [
    ...new Map(named.map(({ name, sheet }) => [`${sheet} ${name}`, { name, sheet }])).values(),
  ];
}

/** Those that the teacher has placed come first. */
export const pagesOf = (paper) =>
  pages.filter((page) => page.id && isSame(ownerOf(page), paper))
    .sort((a, b) => Boolean(decisionOn(b)) - Boolean(decisionOn(a)));

export function cropOf(paper, label) {
  const page = pagesOf(paper).find((each) =>
    each.sheet === paper.sheet && sigsheet.crops[each.id]?.[label]
  );
  return page && { ...sigsheet.crops[page.id][label], page };
}

const marksOf = (paper) => state.papers.find((each) => isSame(each, paper))?.marks ?? {};
export const markOf = (paper, label) => marksOf(paper)[label];

const labOutcomes = new Map();

/** Only the desk has the engine that works a lab. The page is told when it has answered. */
function labOutcome(problem, marks) {
  const answers = marks.map((mark) => (mark === true ? null : mark || ""));
  const asked = { problem, answers, rules: sigsheet.marking.rules, lang };
  const name = JSON.stringify(asked);
  if (host && !labOutcomes.has(name) && marks.some(Boolean)) {
    labOutcomes.set(name, null);
    host.markLab(asked).then((outcome) => {
      labOutcomes.set(name, outcome);
      dispatchEvent(new Event("worked"));
    });
  }
  return labOutcomes.get(name);
}

function problemWith(paper, label) {
  const { problems, labs } = sheets[paper.sheet];
  const index = problems.findIndex((each) => each.some((part) => part.label === label));
  const parts = problems[index];
  const marks = parts.map((part) => markOf(paper, part.label));
  return { parts, marks, at: parts.findIndex((part) => part.label === label), lab: labs[index] };
}

/** A lab's is known only once the readings have been typed and worked. Readings have none. */
export function keyOf(paper, label) {
  const { parts, marks, at, lab } = problemWith(paper, label);
  if (!lab) return parts[at].shown;
  return parts[at].key.kind === "readings" ? "" : labOutcome(lab, marks)?.[at].shown;
}

/** As `grade` will find it. */
export function verdictOn(paper, label) {
  const { parts, marks, at, lab } = problemWith(paper, label);
  if (marks[at] === undefined) return null;
  if (typeof marks[at] === "boolean") {
    return { status: marks[at] ? "correct" : "wrong", reasons: [] };
  }
  if (lab) return labOutcome(lab, marks)?.[at] ?? { status: "typed", reasons: [] };
  const answers = marks.map((mark, index) => (mark === true ? parts[index].answer : mark || ""));
  return markPart(answers, parts, at);
}

/** With the student's writing wherever the slip will show it. */
export function marksFile() {
  const marked = state.papers.filter((paper) => Object.keys(paper.marks).length).map((paper) => {
    const shown = Object.keys(paper.marks).filter((label) => paper.marks[label] !== true);
    const writing = shown.map((label) => [label, cropOf(paper, label)?.picture]);
    return { ...paper, writing: Object.fromEntries(writing) };
  });
  return { format, assignment, seal, papers: marked, owners: state.owners };
}

function become(next) {
  state = next;
  if (host) host.save(marksFile());
  else stored.write(state);
}

function change(next) {
  earlier.push(state);
  become({ ...state, ...next });
}

export const canUndo = () => earlier.length > 0;

/** @returns The first answer that it changed, if any. */
export function undo() {
  const [after, before] = [state, earlier.pop()];
  if (before) become(before);
  return after.papers.flatMap((paper) =>
    Object.keys(paper.marks).filter((label) => paper.marks[label] !== markOf(paper, label))
      .map((label) => ({ paper, label }))
  )[0];
}

/** Each is a paper, a label and a mark. Together they are one step to undo. */
export function setMarks(entries) {
  const all = state.papers.map(({ name, sheet, marks }) => ({ name, sheet, marks: { ...marks } }));
  for (const [{ name, sheet }, label, mark] of entries) {
    if (!all.some((each) => isSame(each, { name, sheet }))) all.push({ name, sheet, marks: {} });
    all.find((each) => isSame(each, { name, sheet })).marks[label] = mark;
  }
  change({ papers: all });
}

export const addPaper = (paper) => change({ papers: [...state.papers, { ...paper, marks: {} }] });

/** Marks that were made from this page leave with it, to be made again for its true owner. */
export function setOwner(page, owner) {
  const [before, labels] = [ownerOf(page), Object.keys(sigsheet.crops[page.id] ?? {})];
  const isFromIt = (paper, label) =>
    isSame(paper, before) && !isSame(paper, owner) && labels.includes(label) &&
    cropOf(paper, label)?.page === page;
  const kept = state.papers.map((paper) => {
    const marks = Object.entries(paper.marks).filter(([label]) => !isFromIt(paper, label));
    return { ...paper, marks: Object.fromEntries(marks) };
  }).filter((paper) => Object.keys(paper.marks).length);
  change({ owners: { ...state.owners, [page.id]: owner }, papers: kept });
}

/** Go on from a saved file. False if it is not this assignment's. */
export function restore(file) {
  if (file?.seal !== seal || file.format !== format || !Array.isArray(file.papers)) return false;
  change({
    papers: file.papers.map(({ name, sheet, marks }) => ({ name, sheet, marks })),
    owners: file.owners ?? {},
  });
  return true;
}
