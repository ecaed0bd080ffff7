// @ts-check
// The sheet that is being put together, and the teacher's own exercises that it may use.
import { baseName } from "./files.js";
import { withField } from "./records.js";
import { read, readAll, readFiles, write } from "./storage.js";
import { inLanguage, lang, say, startData } from "./words.js";

/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Draft, Exercise, Question, Sheet } from "./types.d.ts" */
/** @typedef {Omit<Sheet, "questions" | "lang"> & {questions: (Question | string)[]}} SheetFile */

const SEED_HIGH_PARTS = 200_000; // This keeps a seed to 15 digits, which any JSON reader holds.
const FIRST_SHEET = "figures-quiz";
const FIRST_SEED = newSeed();
const USES_LETTER_PAPER = /-(US|CA)$/;

export function newSeed() {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high % SEED_HIGH_PARTS) * 2 ** 32 + low;
}

/** Return the ready sheets by their names, as their files have them. */
export function readySheetFiles() {
  return /** @type {Record<string, SheetFile>} */ (startData.sheets);
}

/**
 * Return a ready sheet to start from, or an empty sheet if none has this name.
 * @param {string} name
 * @returns {Sheet}
 */
export function readySheet(name, sheetLang = lang) {
  const sheet = readySheetFiles()[name] ?? { title: say("untitled"), questions: [] };
  const questions = sheet.questions.map((question) =>
    typeof question === "string" ? { exercise: question } : question,
  );
  const isOnLetter = sheetLang === "en" && USES_LETTER_PAPER.test(navigator.language);
  return { paper: isOnLetter ? "letter" : "a4", ...sheet, lang: sheetLang, questions };
}

/**
 * Return the stored draft, or the one that a first visit starts with.
 * @returns {Draft}
 */
export function currentDraft() {
  const stored = read("draft");
  if (stored) return stored;
  return {
    ready: FIRST_SHEET,
    sheet: readySheet(FIRST_SHEET),
    seed: FIRST_SEED,
    classId: "",
    groups: 2,
    sharesGroups: false,
    spares: 0,
  };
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
 * Return the files of those of the named exercises that are the teacher's own, with their pictures.
 * @param {(string | undefined)[]} names
 * @returns {Promise<Files>}
 */
export async function ownFiles(names) {
  /** @type {Record<string, string>} */
  const texts = {};
  for (const exercise of readAll("exercise")) {
    if (!names.includes(fileOf(exercise))) continue;
    // JSON is YAML too, so the form's data can stand in for a text that has not caught up.
    texts[fileOf(exercise)] = exercise.isTextStale ? JSON.stringify(exercise.data) : exercise.text;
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
