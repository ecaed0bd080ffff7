// @ts-check
// Merges the work in a saved file with the desk's. Of two decisions the later counts. Where the
// file's is not known to be later it is left, and the outcome offers it to the teacher.
import { changeAssignment, freeTitle } from "./assignments.js";
import { call } from "./engine.js";
import { isSameContent } from "./files.js";
import { alone } from "./printing.js";
import { newId } from "./records.js";
import { fileNames, read, readAll, readFile, removalKeyOf, write } from "./storage.js";
import { DESK, isSame, keyOf, partsOf, sortIncoming, startOf } from "./store/entries.js";
import { commit, entryAt, fileAt, load, newVersion, nextTime } from "./store/ledger.js";
import { placeOf } from "./store/migration.js";
import { splitRecord } from "./store/splitting.js";
import { startData } from "./words.js";

/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Entry, FileChanges, Work } from "./store/types.d.ts" */
/** @import { Assignment, Exercise, Merged, Outcome } from "./types.d.ts" */

/**
 * One quiz as a file has it.
 * @typedef {object} SavedQuiz
 * @property {string} id
 * @property {Entry[]} fields
 * @property {Entry[]} decisions
 * @property {Files} files By their paths below the quiz.
 */

const PAPERS = "assignment.json";
const BOXES = "for-teacher/boxes.json";
// These are about this browser, so a file gives them only to a desk that has none.
const LOCAL_KINDS = ["draft", "language", "merging"];

/**
 * Sort a file's work into its quizzes, the desk's other records, and the exercises' pictures.
 * @param {Work} work
 */
export function sortWork({ entries, files }) {
  /** @type {Map<string, SavedQuiz>} */
  const byId = new Map();
  /** @param {string} id */
  function quizWith(id) {
    const quiz = byId.get(id) ?? { id, fields: [], decisions: [], files: {} };
    byId.set(id, quiz);
    return quiz;
  }

  const records = [];
  for (const entry of entries) {
    const [kind, id] = partsOf(entry.key);
    if (entry.owner !== DESK) quizWith(entry.owner).decisions.push(entry);
    else if (kind === "assignment") quizWith(id).fields.push(entry);
    else if (kind !== "saving") records.push(entry);
  }
  for (const [key, content] of files) {
    const { owner, path } = placeOf(key);
    quizWith(owner).files[path] = content;
  }
  const quizzes = [...byId.values()].filter((quiz) => recordOf(quiz).id && PAPERS in quiz.files);
  return { quizzes, records, pictures: quizWith("own").files };
}

/**
 * @param {SavedQuiz} quiz
 * @returns {Assignment}
 */
function recordOf({ fields }) {
  const present = fields.filter(({ value }) => value !== null);
  const record = Object.fromEntries(present.map(({ key, value }) => [partsOf(key)[2], value]));
  return /** @type {Assignment} */ (record);
}

/**
 * Return entries as if they were decided now, so that they count above all others.
 * @param {Entry[]} entries
 */
function decidedNow(entries) {
  return entries.map((entry) => ({ ...entry, time: nextTime() }));
}

/**
 * @param {string} owner
 * @param {Files} files
 * @returns {FileChanges}
 */
function ownedBy(owner, files) {
  return new Map(Object.entries(files).map(([path, content]) => [`${owner}/${path}`, content]));
}

/**
 * Store a quiz that is not here, under this id. Its decisions keep their times.
 * @param {SavedQuiz} quiz
 * @param {string} id
 */
async function addQuiz(quiz, id) {
  const record = recordOf(quiz);
  const values = splitRecord("assignment", id, { ...record, id, title: freeTitle(record.title) });
  const fields = [...values].map(([key, value]) => {
    const saved = quiz.fields.find((field) => field.key === key && field.value === value);
    // The id is dated now in any case, so that the quiz counts as a change that is not saved.
    const isDatedNow = entryAt({ owner: DESK, key }) || partsOf(key)[2] === "id";
    return saved && !isDatedNow ? saved : { owner: DESK, key, value, time: nextTime() };
  });
  const decisions = quiz.decisions.map((entry) => ({ ...entry, owner: id }));
  await commit({ erased: id, entries: [...fields, ...decisions], files: ownedBy(id, quiz.files) });
}

/**
 * Tell whether a quiz's file is part of the work, and not just something that was printed from it.
 * @param {string} path
 */
function isLasting(path) {
  return [...startData.travelling, "results/"].some((start) => path.startsWith(start));
}

/**
 * Add the papers that only the file has. Return null if it is another quiz after all.
 * @param {Assignment} here
 * @param {SavedQuiz} quiz
 */
async function mergePapers({ id, students }, quiz) {
  const ours = await readFile(id, PAPERS);
  if (isSameContent(ours, quiz.files[PAPERS])) return { added: 0, differing: [] };
  const { result, files } = await call(
    "keeping/merge_papers",
    {},
    {
      [`ours/${PAPERS}`]: ours ?? quiz.files[PAPERS],
      [`ours/${BOXES}`]: (await readFile(id, BOXES)) ?? "",
      [`theirs/${PAPERS}`]: quiz.files[PAPERS],
      [`theirs/${BOXES}`]: quiz.files[BOXES] ?? "",
    },
  );
  if (!result?.added) return result;
  const changes = ownedBy(id, files);
  for (const path of await fileNames(id)) {
    if (!isLasting(path)) changes.set(`${id}/${path}`, null);
  }
  await commit({ files: changes });
  // The students who were here keep their places, and the records that they were matched to.
  const listed = result.summary.students.map((student, index) => {
    return { ...student, uid: students[index]?.uid ?? student.uid };
  });
  await changeAssignment(id, { ...result.summary, id, title: titleOf(id), students: listed });
  return result;
}

/** @param {string} id */
function titleOf(id) {
  return read("assignment", id)?.title ?? "";
}

/**
 * Return where to store an answer file, or "" if the very same is there. It never replaces another
 * of its name, but is numbered as "answers (1).csv".
 * @param {string} id
 * @param {string} path
 * @param {Files} files
 */
async function freeAnswerPath(id, path, files) {
  for (let copy = 0; ; copy++) {
    const candidate = copy ? path.replace(/(\.\w+)?$/, ` (${copy})$1`) : path;
    const stored = await readFile(id, candidate);
    if (isSameContent(stored, files[path])) return "";
    const isForAnother = copy > 0 && candidate in files;
    if (stored === undefined && !isForAnother) return candidate;
  }
}

/**
 * Return the files that a quiz lacks, apart from the answer files that were removed from it here.
 * @param {string} id
 * @param {Files} files
 */
async function lackingFiles(id, files) {
  /** @type {Record<"added" | "removed", Files>} */
  const lacking = { added: {}, removed: {} };
  const storedPaths = new Set(await fileNames(id));
  for (const [path, content] of Object.entries(files)) {
    if (!path.startsWith("answers/")) {
      if (isLasting(path) && !storedPaths.has(path)) lacking.added[path] = content;
      continue;
    }
    const freePath = await freeAnswerPath(id, path, files);
    if (!freePath) continue;
    const wasRemoved = entryAt({ owner: id, key: removalKeyOf(freePath) })?.value;
    lacking[wasRemoved ? "removed" : "added"][freePath] = content;
  }
  return lacking;
}

/**
 * Leave out what only goes with a decision, and is none to the teacher.
 * @param {Entry[]} entries
 */
function noticeable(entries) {
  const unnoticed = ['["pile","head"', '["pile","writing"', startOf("removed-file")];
  return entries.filter(({ key }) => !unnoticed.some((start) => key.startsWith(start)));
}

/**
 * Merge a saved quiz into the one that is here. Return null if it is another quiz after all.
 * @param {Assignment} here
 * @param {SavedQuiz} quiz
 * @returns {Promise<Merged | null>}
 */
async function mergeQuiz(here, quiz) {
  const { id } = here;
  await load(id);
  const papers = await alone(id, () => mergePapers(read("assignment", id) ?? here, quiz));
  if (!papers) return null;
  const lacking = await lackingFiles(id, quiz.files);
  const titleKey = keyOf("assignment", id, "title");
  const laterTitles = quiz.fields.filter(({ key, time }) => key === titleKey && time >= 1);
  const decisions = quiz.decisions.map((entry) => ({ ...entry, owner: id }));
  const { added, newer, unnoticed, left } = sortIncoming([...laterTitles, ...decisions], entryAt);
  const addedPaths = Object.keys(lacking.added);
  const hasChanged = added.length + newer.length + addedPaths.length > 0;
  await commit({
    entries: [...added, ...newer, ...unnoticed, ...(hasChanged ? [newVersion(id)] : [])],
    files: ownedBy(id, lacking.added),
  });
  const addedAnswers = addedPaths.filter((path) => path.startsWith("answers/"));
  return {
    id,
    title: titleOf(id),
    papers: papers.added,
    differing: papers.differing,
    added: noticeable(added).length + addedAnswers.length,
    newer: noticeable(newer).length,
    left: noticeable(left),
    leftFiles: Object.keys(lacking.removed),
    takeLeft: () =>
      commit({
        entries: [...decidedNow(left), newVersion(id)],
        files: ownedBy(id, lacking.removed),
      }),
  };
}

/**
 * Merge a saved quiz into the first of these that is the same quiz, or else add it. Return its id.
 * @param {SavedQuiz} quiz
 * @param {Assignment[]} candidates
 * @param {Outcome} outcome
 */
export async function takeQuiz(quiz, candidates, outcome) {
  for (const here of candidates) {
    const merged = await mergeQuiz(here, quiz);
    if (!merged) continue;
    outcome.merged.push(merged);
    return here.id;
  }
  const id = read("assignment", quiz.id) ? `${quiz.id}-${newId()}` : quiz.id;
  await addQuiz(quiz, id);
  if (candidates.length) outcome.keptApart.push(titleOf(id));
  else outcome.added.assignment++;
  return id;
}

/**
 * Return the quiz with this id, and then those that were kept apart from it.
 * @param {string} id
 */
export function copiesOf(id) {
  const apart = readAll("assignment").filter((other) => other.id.startsWith(`${id}-`));
  const here = read("assignment", id);
  return here ? [here, ...apart] : apart;
}

/**
 * Add an exercise that is not here. Another version of one that is here becomes a choice.
 * @param {Exercise} theirs
 * @param {Outcome} outcome
 */
export async function takeExercise(theirs, outcome) {
  const ours = read("exercise", theirs.id);
  if (!ours) {
    await write("exercise", theirs.id, theirs);
    outcome.added.exercise++;
    return;
  }
  const hasSameText = !ours.isTextStale && !theirs.isTextStale && ours.text === theirs.text;
  const hasSameData = ours.data !== null && isSame(ours.data, theirs.data);
  if (!hasSameText && !hasSameData) outcome.exercises.push(theirs);
}

/**
 * Add the exercises' pictures that are not here.
 * @param {Files} pictures
 */
export async function takePictures(pictures) {
  const files = ownedBy("own", pictures);
  for (const key of [...files.keys()]) {
    if ((await fileAt(key)) !== undefined) files.delete(key);
  }
  await commit({ files });
}

/**
 * Merge the classes, students, settings and exercises.
 * @param {Entry[]} records
 * @param {Outcome} outcome
 */
async function takeRecords(records, outcome) {
  const incoming = [];
  for (const entry of records) {
    const [kind] = partsOf(entry.key);
    const here = entryAt(entry);
    if (kind === "exercise" && here?.value) {
      if (entry.value) await takeExercise(/** @type {Exercise} */ (entry.value), outcome);
    } else if (!here || !LOCAL_KINDS.includes(kind)) {
      incoming.push(entry);
    }
  }
  const { added, newer, unnoticed, left } = sortIncoming(incoming, entryAt);
  await commit({ entries: [...added, ...newer, ...unnoticed] });
  if (added.length + newer.length) await write("merging", "", { time: Date.now() });
  for (const kind of /** @type {const} */ (["class", "student", "exercise", "settings"])) {
    outcome.added[kind] += added.filter(({ key }) => key.startsWith(startOf(kind))).length;
  }
  const takeLeft = () => commit({ entries: decidedNow(left) });
  const nothingElse = { id: DESK, title: "", papers: 0, differing: [], added: 0, leftFiles: [] };
  outcome.merged.push({ ...nothingElse, newer: newer.length, left, takeLeft });
}

/** @returns {Outcome} */
export function newOutcome() {
  const added = { assignment: 0, class: 0, student: 0, exercise: 0, settings: 0 };
  return { added, merged: [], keptApart: [], deleted: [], exercises: [] };
}

/**
 * Merge a file that holds everything. It never deletes a quiz, nor brings back a deleted one unasked.
 * @param {Work} work
 */
export async function takeEverything(work) {
  const outcome = newOutcome();
  const { quizzes, records, pictures } = sortWork(work);
  await takePictures(pictures);
  await takeRecords(records, outcome);
  for (const quiz of quizzes) {
    const idHere = entryAt({ owner: DESK, key: keyOf("assignment", quiz.id, "id") });
    if (idHere?.value === null) {
      const bringBack = () => takeQuiz(quiz, [], newOutcome());
      outcome.deleted.push({ id: quiz.id, title: recordOf(quiz).title, bringBack });
    } else {
      await takeQuiz(quiz, idHere ? copiesOf(quiz.id) : [], outcome);
    }
  }
  return outcome;
}
