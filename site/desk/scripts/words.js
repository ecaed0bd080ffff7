// @ts-check
// The page's language, with its sentences and the data that it starts from.
// See sigsheet/web/desk/start_data.py.
import { fillSentence } from "./shared/sentences.js";
import { announce, read, write } from "./storage.js";

/** @import { PageNote, StartData } from "../engine/calls.d.ts" */
/** @import { SentenceValues } from "./shared/sentences.js" */
/** @import { Texts } from "./types.d.ts" */

/** @type {Record<string, string>} Each language's own name, by its code. */
export const languages = JSON.parse(document.documentElement.dataset.languages ?? "{}");

export let lang = "en";

/** @type {StartData} It is loaded before any view is drawn. */
export let startData;

/** @type {Map<string, Record<string, string>>} */
const samplesByLanguage = new Map();

/** @param {string} name */
async function fetchData(name) {
  const response = await fetch(`data/${name}.json`);
  return response.json();
}

/**
 * Return the first that we have of the teacher's last choice, the language in the address and the
 * browser's languages. A desk that was built for a language other than English prefers that to
 * the browser's.
 */
function preferredLanguage() {
  const builtFor = document.documentElement.lang;
  const wishes = [read("language")?.lang, new URLSearchParams(location.search).get("lang")];
  if (builtFor !== "en") wishes.push(builtFor);
  wishes.push(...navigator.languages.map((tag) => tag.slice(0, 2)));
  return wishes.find((code) => code && Object.hasOwn(languages, code)) ?? builtFor;
}

/**
 * Put the page into a language.
 * @param {string} [chosen] A language that the teacher has just chosen, which is remembered.
 */
export async function loadLanguage(chosen) {
  const code = chosen ?? preferredLanguage();
  startData = await fetchData(code);
  lang = code;
  document.documentElement.lang = lang;
  document.title = `sigsheet · ${say("name")}`;
  if (chosen) write("language", "", { lang });
  announce();
}

/**
 * Return the solved problem, as HTML, that was drawn from an exercise when the desk was built.
 * @param {string} exerciseId
 */
export async function sampleOf(exerciseId) {
  const code = lang;
  if (!samplesByLanguage.has(code)) samplesByLanguage.set(code, await fetchData(`samples-${code}`));
  return samplesByLanguage.get(code)?.[exerciseId];
}

/**
 * Return a sentence of the `desk` catalogue, or of another if the key is like "report.student".
 * @param {string} key
 * @param {SentenceValues} values
 */
export function say(key, values = {}) {
  const [area, name] = key.includes(".") ? key.split(".") : ["desk", key];
  return fillSentence(startData.words[area][name], values, lang);
}

/**
 * Return a sentence of the `desk` catalogue with its code, as Python sends its own.
 * @param {string} key
 * @param {SentenceValues} values
 * @returns {PageNote}
 */
export function noteOf(key, values = {}) {
  return { code: `desk.${key}`, message: say(key, values) };
}

/**
 * Write a number in the page's language, with at most so many decimal places.
 * @param {number} value
 */
export function number(value, places = 2) {
  return new Intl.NumberFormat(lang, { maximumFractionDigits: places }).format(value);
}

/**
 * Return a text in the wanted language, or else in the first that it has.
 * @param {Texts | undefined} texts
 */
export function inLanguage(texts, wanted = lang) {
  if (typeof texts !== "object") return texts ?? "";
  return texts[wanted] ?? Object.values(texts)[0];
}
