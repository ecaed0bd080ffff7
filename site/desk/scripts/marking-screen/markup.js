// @ts-check
// What every part of the marking screen draws with. This folder imports nothing from the desk but
// the tag `html`, because the page that `sigsheet scan` writes is made of it too.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { html } from "../html.js";

/** @import { Words } from "./types.d.ts" */

/**
 * The sign of each status, for those who cannot tell the colours apart.
 * @type {Record<string, string>}
 */
export const SIGNS = {
  correct: "✓",
  partial: "≈",
  wrong: "✗",
  blank: "–",
  review: "?",
  dropped: "·",
  excused: "∅",
  given: "✓",
};

/** The page around the screen provides its language through this. */
export const WordsContext = createContext(/** @type {Words | null} */ (null));

/** Return the language of the page around the screen. */
export function useWords() {
  const words = useContext(WordsContext);
  if (!words) throw new Error("The marking screen needs a WordsContext around it.");
  return words;
}

/**
 * Show markup that our own Python wrote, in which users' text is already escaped.
 * @param {{markup: string, style?: string}} properties
 */
export function Trusted({ markup, style }) {
  return html`
    <div class=${style} dangerouslySetInnerHTML=${{ __html: markup }}></div>
  `;
}

/**
 * Write a number of points as the language does.
 * @param {number} points
 * @param {string} lang
 */
export function pointsText(points, lang) {
  return points.toLocaleString(lang, { maximumFractionDigits: 2 });
}
