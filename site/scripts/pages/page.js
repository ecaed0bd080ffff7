// What every page needs: its words, elements, storage that may be blocked, and data in scripts.
import { fillSentence } from "../../desk/scripts/shared/sentences.js";
import { lang, sentences } from "../tables.js";

export function say(key, values = {}) {
  const [area, name] = key.split(".");
  return fillSentence(sentences[area][name], values, lang);
}

/**
 * Children that are strings stay text. Only `html`, which our own writer made, is markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} attributes
 * @param {unknown[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, { html, ...attributes } = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false) made.setAttribute(name, value === true ? "" : value);
  }
  if (html) made.innerHTML = html;
  for (const place of made.querySelectorAll("[data-picture]")) {
    place.innerHTML = sigsheet.pictures[place.dataset.picture];
  }
  made.append(...children.filter(Boolean));
  return made;
}

export const button = (key, onclick, more = {}) =>
  element("button", { type: "button", onclick, ...more }, say(key));

/** A labelled list. Each option is a value and its words. */
export function select(key, options, value, onChange) {
  const choices = options.map(([own, text]) =>
    element("option", { value: own, selected: own === value }, text)
  );
  return element(
    "label",
    {},
    say(key),
    element("select", { onchange: (event) => onChange(event.target.value) }, ...choices),
  );
}

export const actions = (...children) => element("div", { class: "ss-actions" }, ...children);

/** Stored JSON of one format. Data of a later format is left alone, and so is blocked storage. */
export function store(name, format, empty) {
  let isOurs = true;
  return {
    read() {
      try {
        const data = JSON.parse(localStorage.getItem(name));
        isOurs = !(data?.format > format);
        if (data?.format === format) return { ...empty(), ...data };
      } catch {
        // The page works on, and forgets when it is closed.
      }
      return { format, ...empty() };
    },
    write(data) {
      try {
        if (isOurs) localStorage.setItem(name, JSON.stringify(data));
      } catch {
        // As above.
      }
    },
  };
}

/** Data comes in scripts, because `fetch` fails on a page opened from disk. */
export const loadScript = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(element("script", { src, onload, onerror }))
  );
