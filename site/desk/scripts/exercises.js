// @ts-check
// An exercise's data as the form sees it: how one starts, and the edits that touch several fields.
// Each function returns a copy, and keeps every field that it does not know.
import { newId, withField } from "./records.js";
import { lang, say } from "./words.js";

/** @import { ExerciseData, Item, Texts } from "./types.d.ts" */

/** @type {Item} */
export const NEW_QUANTITY = { from: "11", to: "29" };

const NAME_IN_TEXT = /\{\{ *(\p{L}[\p{L}\d_]*) *\}\}/gu;
// A text may use these names without a quantity, since Python fills them in.
const BUILT_IN_NAMES = ["formula", "calculation"];

/**
 * Return the small exercise that a new one starts as.
 * @returns {ExerciseData & {given: Record<string, Item>}}
 */
export function starter() {
  return {
    id: `own-${newId()}`,
    title: say("starter-title"),
    topic: "products",
    lang,
    text: say("starter-text"),
    given: {
      s: { from: say("starter-from"), to: say("starter-to"), unit: "m" },
      t: { from: "11", to: "29", unit: "s" },
    },
    parts: [{ formula: "s / t", unit: "m/s" }],
  };
}

/**
 * Return the small lab that a new one starts as.
 * @returns {ExerciseData}
 */
export function labStarter() {
  const resolution = say("lab-resolution");
  return {
    id: `own-${newId()}`,
    title: say("lab-title"),
    topic: "own-lab",
    lang,
    text: say("lab-text"),
    given: {
      s: { measured: { from: "5", to: "50" }, unit: "m", resolution },
      t: { measured: { from: "3", to: "60" }, unit: "s", resolution, readings: "3" },
    },
    parts: [
      { record: "s" },
      { record: "t" },
      { mean: "t", name: "T" },
      { formula: "s / T", unit: "m/s", name: "v", prompt: say("lab-prompt") },
    ],
  };
}

/**
 * Return a quantity's fields, also where the file gives just its value.
 * @param {Item | string | null} quantity
 * @returns {Item}
 */
export function quantityFields(quantity) {
  return typeof quantity === "string" ? { value: quantity } : (quantity ?? {});
}

/**
 * Return a question's fields, also where the file gives just its formula.
 * @param {Item | string | null} part
 * @returns {Item}
 */
export function partFields(part) {
  return typeof part === "string" ? { formula: part } : (part ?? {});
}

/**
 * Return each quantity with its name.
 * @param {ExerciseData} data
 */
export function quantitiesOf(data) {
  return typeof data.given === "object" ? Object.entries(data.given ?? {}) : [];
}

/**
 * Return the questions, whether the file has one under `find` or several under `parts`.
 * @param {ExerciseData} data
 */
export function partsOf(data) {
  if (data.find) return [data.find];
  return Array.isArray(data.parts) ? data.parts : [];
}

/**
 * Replace the questions. A single one stays under `find` if it was there.
 * @param {ExerciseData} data
 * @param {(Item | string)[]} parts
 * @returns {ExerciseData}
 */
export function withParts(data, parts) {
  if (data.find && parts.length === 1) return { ...data, find: parts[0] };
  return { ...withField(data, "find", ""), parts };
}

/**
 * Replace a text. One that is in several languages changes only in the one that the form shows.
 * @param {Texts | string[] | undefined} before
 * @param {string} text
 * @returns {Texts}
 */
export function withText(before, text) {
  if (typeof before !== "object" || Array.isArray(before)) return text;
  const shownLang = lang in before ? lang : Object.keys(before)[0];
  return { ...before, [shownLang]: text };
}

/**
 * Add the question that records a measured quantity, after any others that record one; or remove
 * that question, if the quantity is not measured.
 * @param {ExerciseData} data
 * @param {string} name
 * @param {{isMeasured: boolean}} quantity
 */
export function withRecording(data, name, { isMeasured }) {
  const otherParts = partsOf(data).filter((part) => partFields(part).record !== name);
  if (!isMeasured) return withParts(data, otherParts);
  const lastRecording = otherParts.findLastIndex((part) => partFields(part).record);
  return withParts(data, otherParts.toSpliced(lastRecording + 1, 0, { record: name }));
}

/**
 * Rename a quantity, also in the text and in the question that records it.
 * @param {ExerciseData} data
 * @param {string} oldName
 * @param {string} newName
 * @returns {ExerciseData}
 */
export function withQuantityRenamed(data, oldName, newName) {
  let { text } = data;
  if (typeof text === "string") text = text.replaceAll(`{{ ${oldName} }}`, `{{ ${newName} }}`);
  const parts = partsOf(data).map((part) =>
    partFields(part).record === oldName ? { ...partFields(part), record: newName } : part,
  );
  const quantities = quantitiesOf(data).map(([name, quantity]) => [
    name === oldName ? newName : name,
    quantity,
  ]);
  const renamed = withParts(withField(data, "text", text), parts);
  return { ...renamed, given: Object.fromEntries(quantities) };
}

/**
 * Return the names that stand in double braces in a text, in any of its languages.
 * @param {Texts | undefined} text
 */
function namesIn(text) {
  return Array.from(JSON.stringify(text ?? "").matchAll(NAME_IN_TEXT), (match) => match[1]);
}

/**
 * @param {unknown} one
 * @param {unknown} other
 */
function isSameData(one, other) {
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * Make the quantities follow the text. A name that was typed into it gets a quantity, and a
 * quantity whose name has left it goes too, unless the teacher has edited that quantity.
 * @param {ExerciseData} data
 * @param {Texts | undefined} earlierText
 * @returns {ExerciseData}
 */
export function withQuantitiesOfText(data, earlierText) {
  const names = namesIn(data.text);
  const earlierNames = namesIn(earlierText);
  const example = starter();
  /** @param {string} name */
  const freshQuantity = (name) => example.given[name] ?? NEW_QUANTITY;

  const kept = quantitiesOf(data).filter(([name, quantity]) => {
    const hasLeftText = earlierNames.includes(name) && !names.includes(name);
    return !hasLeftText || !isSameData(quantity, freshQuantity(name));
  });
  const resultNames = partsOf(data).map((part) => partFields(part).name);
  const keptNames = kept.map(([name]) => name);
  const takenNames = [...keptNames, ...resultNames, ...earlierNames, ...BUILT_IN_NAMES];
  const newNames = names.filter((name) => !takenNames.includes(name));
  const given = Object.fromEntries([
    ...kept,
    ...newNames.map((name) => [name, freshQuantity(name)]),
  ]);

  // The example's formula goes with the last of its quantities.
  const hasExampleQuantity = Object.keys(example.given).some((name) => name in given);
  if (!hasExampleQuantity && isSameData(data.parts, example.parts)) {
    return { ...data, given, parts: [{ formula: "" }] };
  }
  return { ...data, given };
}
