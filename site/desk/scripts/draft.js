// @ts-check
// The sheet that is being put together, and the teacher's own exercises that it may use.
import { call } from "./engine.js";
import { baseName, textOf } from "./files.js";
import { withPicksNamed } from "./picks.js";
import { newId, withField } from "./records.js";
import { announce, read, readAll, readFiles, write, writeFiles } from "./storage.js";
import { inLanguage, lang, say, startData } from "./words.js";

/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Assignment, Draft, Exercise, Question, Sheet, TeacherSettings } from "./types.d.ts" */
/** @typedef {Omit<Sheet, "questions" | "lang"> & {questions: (Question | string)[]}} SheetFile */

const SEED_HIGH_PARTS = 200_000; // This keeps a seed to 15 digits, which any JSON reader holds.
const FIRST_SHEET = "figures-quiz";
const FIRST_SEED = newSeed();
const USES_LETTER_PAPER = /-(US|CA)$/;
/** @type {(keyof TeacherSettings)[]} */
const LASTING_FIELDS = ["lang", "paper", "sides", "rules", "scale", "corner_codes"];

export function newSeed() {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high % SEED_HIGH_PARTS) * 2 ** 32 + low;
}

/** Return the ready sheets by their names, as their files have them. */
export function readySheetFiles() {
  return /** @type {Record<string, SheetFile>} */ (startData.sheets);
}

/**
 * Return a ready sheet as its file has it, or an empty sheet if none has this name.
 * @param {string} name
 * @returns {Sheet}
 */
export function readySheet(name) {
  const sheet = readySheetFiles()[name] ?? { title: say("untitled"), questions: [] };
  return withQuestionsInFull({ ...sheet, lang });
}

/**
 * Return a sheet in which each question that was only an exercise's name is a record.
 * @param {SheetFile & {lang: string}} sheet
 * @returns {Sheet}
 */
function withQuestionsInFull(sheet) {
  const questions = sheet.questions.map((question) =>
    typeof question === "string" ? { exercise: question } : question,
  );
  return { ...sheet, questions };
}

function usualPaper() {
  return lang === "en" && USES_LETTER_PAPER.test(navigator.language) ? "letter" : "a4";
}

/**
 * Return the stored draft, or the one that a first visit starts with.
 * @returns {Required<Draft>}
 */
export function currentDraft() {
  const draft = read("draft") ?? {
    ready: FIRST_SHEET,
    sheet: { ...readySheet(FIRST_SHEET), paper: usualPaper() },
    seed: FIRST_SEED,
    classId: "",
    groups: 2,
    sharesGroups: false,
    spares: 0,
  };
  // These stand in for the fields that the released desk did not store.
  return {
    pickSeed: draft.seed,
    unedited: contentOf(readySheet(draft.ready)),
    hasNames: draft.classId !== "",
    classIds: draft.classId ? [draft.classId] : [],
    newList: null,
    ...draft,
  };
}

/**
 * Return the teacher's lasting settings. Until one is set, they are those of the draft.
 * @returns {TeacherSettings}
 */
export function teacherSettings() {
  const stored = read("settings");
  if (stored) return stored;
  const { sheet, ready } = currentDraft();
  /** @type {TeacherSettings} */
  let settings = { lang: sheet.lang, paper: sheet.paper };
  for (const name of LASTING_FIELDS) {
    if (sheet[name] !== readySheet(ready)[name]) settings = withField(settings, name, sheet[name]);
  }
  return settings;
}

/**
 * Set a field on the draft's sheet, and for every sheet that is started later.
 * @template {keyof TeacherSettings} Name
 * @param {Name} name
 * @param {Sheet[Name]} value
 */
export async function changeSetting(name, value) {
  const settings = { ...teacherSettings(), [name]: value };
  await Promise.all([write("settings", "", settings), changeSheet(name, value)]);
}

/**
 * Return a sheet with the teacher's settings in place of its own. Its scale of grades stays only
 * if the teacher has never chosen one.
 * @param {Sheet} sheet
 * @returns {Sheet}
 */
export function withTeacherSettings(sheet) {
  const settings = { lang, scale: sheet.scale, ...teacherSettings() };
  let changed = sheet;
  for (const name of LASTING_FIELDS) changed = withField(changed, name, settings[name]);
  return changed;
}

/**
 * Return, as one text, all of a sheet that would be lost if another took its place.
 * @param {Sheet} sheet
 */
export function contentOf({ title, questions, instructions }) {
  return JSON.stringify([questions.length ? title : "", questions, instructions]);
}

/**
 * Put another sheet in the draft's place, after asking if that would lose the teacher's edits.
 * Tell whether it was done.
 * @param {Sheet} sheet
 * @param {string} ready The name of the ready sheet that it is, if it is one.
 */
export async function startDraft(sheet, ready = "") {
  const draft = currentDraft();
  const title = inLanguage(draft.sheet.title, draft.sheet.lang);
  const isEdited = contentOf(draft.sheet) !== draft.unedited;
  if (isEdited && !confirm(say("classes.replace-draft-sure", { title }))) {
    announce(); // This puts the list of ready sheets back as it was.
    return false;
  }
  const seeds = { seed: newSeed(), pickSeed: newSeed() };
  await Promise.all([
    write("settings", "", teacherSettings()),
    changeDraft({ ready, sheet, unedited: contentOf(sheet), ...seeds }),
  ]);
  return true;
}

/**
 * Start a draft with the very exercises of a quiz and new numbers, and go to it. No class is
 * ticked, since a copy is mostly for another.
 * @param {Assignment} assignment
 */
export async function copyQuiz({ id }) {
  const files = await readFiles(id, "assignment.json", "sheet.yml", "exercises/");
  const { result } = await call("making/printed_sheet", {}, files);
  const printed = withQuestionsInFull(/** @type {Sheet} */ ({ lang: "en", ...result.sheet }));
  const { paper, sides } = teacherSettings();
  const questions = withPicksNamed(printed.questions, result.picks);
  const undated = withField({ ...printed, questions }, "date", "");
  const sheet = withField(withField(undated, "paper", paper), "sides", sides);
  if (!(await startDraft(sheet))) return;
  const restored = { ...sheet, questions: await withOwnExercisesAsPrinted(questions, files) };
  await changeDraft({ sheet: restored, unedited: contentOf(restored), classIds: [] });
  location.hash = "#make";
}

/**
 * Return questions that name the teacher's own exercises as a quiz had them. One that has since
 * been changed or deleted is brought back as another exercise.
 * @param {Question[]} questions
 * @param {Files} quizFiles
 */
async function withOwnExercisesAsPrinted(questions, quizFiles) {
  /** @type {Record<string, string>} */
  const newPaths = {};
  for (const [path, content] of Object.entries(quizFiles)) {
    if (questions.some((question) => question.exercise === path)) {
      newPaths[path] = fileOf(await exerciseWithText(textOf(content)));
    } else if (path.startsWith("exercises/")) {
      await writeFiles("own", { [path]: content });
    }
  }
  return questions.map((question) => {
    const exercise = newPaths[question.exercise ?? ""];
    return exercise ? { ...question, exercise } : question;
  });
}

/**
 * Return the teacher's own exercise that has this text, after storing one if there is none.
 * @param {string} text
 * @returns {Promise<Exercise>}
 */
async function exerciseWithText(text) {
  const known = readAll("exercise").find((exercise) => sentText(exercise) === text);
  if (known) return known;
  const { result } = await call("writing/try_exercise", { text, data: null, rules: null, seed: 0 });
  const exercise = { id: newId(), text, data: result.data, isTextStale: false };
  await write("exercise", exercise.id, exercise);
  return exercise;
}

/** @param {Partial<Draft>} changes */
export function changeDraft(changes) {
  return write("draft", "", { ...currentDraft(), ...changes });
}

/**
 * Set a field of the draft's sheet, or remove it if the value is empty.
 * @template {keyof Sheet} Name
 * @param {Name} name
 * @param {Sheet[Name]} value
 */
export function changeSheet(name, value) {
  return changeDraft({ sheet: withField(currentDraft().sheet, name, value) });
}

/**
 * Return how many problems a question puts on the sheet.
 * @param {Question} question
 */
export function countOf(question) {
  return Number(question.count ?? 1);
}

/**
 * Put an exercise on the sheet, or one more problem of it if it is there already.
 * @param {string} exercise An id in the bank, or the path of one of the teacher's own.
 */
export function addQuestion(exercise) {
  const { questions } = currentDraft().sheet;
  const index = questions.findIndex((question) => question.exercise === exercise);
  if (index < 0) return changeSheet("questions", [...questions, { exercise }]);
  const count = String(countOf(questions[index]) + 1);
  return changeSheet("questions", questions.with(index, { ...questions[index], count }));
}

/**
 * Return the path by which a sheet names one of the teacher's own exercises.
 * @param {Exercise} exercise
 */
export function fileOf(exercise) {
  return `exercises/${exercise.id}.yml`;
}

/** @param {Exercise} exercise */
export function titleOf(exercise) {
  return inLanguage(exercise.data?.title) || exercise.data?.id || say("untitled-exercise");
}

/**
 * Return an exercise's file. JSON is YAML too, so the form's data can stand in for a text that has
 * not caught up.
 * @param {Exercise} exercise
 */
function sentText(exercise) {
  return exercise.isTextStale ? JSON.stringify(exercise.data) : exercise.text;
}

/**
 * Return the files of those of the named exercises that are the teacher's own, with their pictures.
 * @param {(string | undefined)[]} names
 * @returns {Promise<Files>}
 */
export async function ownFiles(names) {
  /** @type {Record<string, string>} */
  const texts = {};
  for (const exercise of readAll("exercise")) {
    if (!names.includes(fileOf(exercise))) continue;
    texts[fileOf(exercise)] = sentText(exercise);
  }
  const allPictures = Object.entries(await readFiles("own", "exercises/"));
  const usedPictures = allPictures.filter(([path]) =>
    Object.values(texts).some((text) => text.includes(baseName(path))),
  );
  return { ...texts, ...Object.fromEntries(usedPictures) };
}

/**
 * Return the teacher's own files that Python needs in order to draw a sheet.
 * @param {Sheet} sheet
 */
export function filesFor(sheet) {
  return ownFiles(sheet.questions.map((question) => question.exercise));
}

/**
 * Return the exercises that are picked for each of a draft's questions.
 * @param {Required<Draft>} draft
 * @returns {Promise<string[][]>}
 */
export async function picksOf({ sheet, pickSeed }) {
  if (sheet.questions.every((question) => question.exercise)) return [];
  const { result } = await call("making/picks", { sheet, seed: pickSeed }, await filesFor(sheet));
  return result;
}

/**
 * Return a draft's sheet with every exercise named, which is how it is printed and kept.
 * @param {Required<Draft>} draft
 * @returns {Promise<Sheet>}
 */
export async function sheetToPrint(draft) {
  const questions = withPicksNamed(draft.sheet.questions, await picksOf(draft));
  return { ...draft.sheet, questions };
}
