// The page's language, with its sentences and the data that it starts from. See web/desk/building.py.
import { announce, read, write } from "./storage.js";

/** @type {Record<string, string>} */
export const languages = JSON.parse(document.documentElement.dataset.languages ?? "{}");

export let lang = "en", data = /** @type {any} */ ({});

const fetchData = async (name) => (await fetch(`data/${name}.json`)).json();
const samples = new Map();

export async function loadLanguage(chosen) {
  const asked = new URLSearchParams(location.search).get("lang");
  const browsers = navigator.languages.map((each) => each.slice(0, 2));
  const built = document.documentElement.lang;
  const wishes = [
    chosen,
    read("language")?.lang,
    asked,
    built !== "en" && built,
    ...browsers,
    built,
  ];
  const own = wishes.find((each) => Object.hasOwn(languages, each));
  [data, lang] = [await fetchData(own), own];
  document.documentElement.lang = lang;
  document.title = `sigsheet · ${say("name")}`;
  if (chosen) write("language", "", { lang });
  announce();
}

export async function sampleOf(exercise) {
  if (!samples.has(lang)) samples.set(lang, await fetchData(`samples-${lang}`));
  return samples.get(lang)[exercise];
}

/** From the `desk` catalogue, unless the key names another. */
export function say(key, values = {}) {
  const [area, name] = key.includes(".") ? key.split(".") : ["desk", key];
  const entry = data.words[area][name];
  const text = typeof entry === "string"
    ? entry
    : entry[new Intl.PluralRules(lang).select(values.count)] ?? entry.other;
  return text.replace(/\$([a-z_]+)/g, (_, own) => values[own] ?? "");
}

/** Return a sentence of the `desk` catalogue with its code, as Python sends its own. */
export const noteOf = (key, values = {}) => ({ code: `desk.${key}`, message: say(key, values) });

export const number = (value, places = 2) =>
  new Intl.NumberFormat(lang, { maximumFractionDigits: places }).format(value);

/** @param {import("./types.d.ts").Texts | undefined} texts */
export const inLanguage = (texts, own = lang) =>
  typeof texts === "object" ? texts[own] ?? Object.values(texts)[0] : texts ?? "";
