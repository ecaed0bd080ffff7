// The sheet that is being put together, and the teacher's own exercises that it may use.
import { withField } from "./controls.js";
import { read, readAll, readFiles, write } from "./storage.js";
import { data, inLanguage, lang, say } from "./words.js";

/** @typedef {import("./types.d.ts").Draft} Draft */

const FIRST_SHEET = "figures-quiz";
const FIRST_SEED = newSeed();

export function newSeed() {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high % 200_000) * 2 ** 32 + low;
}

/** @returns {import("./types.d.ts").Sheet} */
export function readySheet(name, own = lang) {
  const sheet = data.sheets[name] ?? { title: say("untitled"), questions: [] };
  const questions = sheet.questions.map((each) =>
    typeof each === "string" ? { exercise: each } : each
  );
  const paper = navigator.language.match(/-(US|CA)$/) && own === "en" ? "letter" : "a4";
  return { paper, ...sheet, lang: own, questions };
}

/** @returns {Draft} */
export const currentDraft = () =>
  read("draft") ?? {
    ready: FIRST_SHEET,
    sheet: readySheet(FIRST_SHEET),
    seed: FIRST_SEED,
    classId: "",
    groups: 2,
    sharesGroups: false,
    spares: 0,
  };

/** @param {Partial<Draft>} changes */
export const changeDraft = (changes) => write("draft", "", { ...currentDraft(), ...changes });

export const changeSheet = (name, value) =>
  changeDraft({ sheet: withField(currentDraft().sheet, name, value) });

export function addQuestion(exercise) {
  const { questions } = currentDraft().sheet;
  const same = questions.find((each) => each.exercise === exercise);
  const more = (
    each,
  ) => (each === same ? { ...each, count: `${Number(each.count ?? 1) + 1}` } : each);
  changeSheet("questions", same ? questions.map(more) : [...questions, { exercise }]);
}

/** @param {import("./types.d.ts").Exercise} exercise */
export const fileOf = (exercise) => `exercises/${exercise.id}.yml`;

/** @param {import("./types.d.ts").Exercise} exercise */
export const titleOf = (exercise) =>
  inLanguage(exercise.data?.title) || exercise.data?.id || say("untitled-exercise");

/** Those of the named exercises that are the teacher's own, with their pictures. */
export async function ownFiles(names) {
  const used = readAll("exercise").filter((each) => names.includes(fileOf(each)));
  const texts = used.map((
    each,
  ) => [fileOf(each), each.isTextStale ? JSON.stringify(each.data) : each.text]);
  const pictures = Object.entries(await readFiles("own", "exercises/"))
    .filter(([path]) => texts.some(([, text]) => text.includes(path.split("/").at(-1))));
  return Object.fromEntries([...texts, ...pictures]);
}

export const filesFor = (sheet) => ownFiles(sheet.questions.map((each) => each.exercise));
