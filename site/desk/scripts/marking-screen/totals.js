// @ts-check
// The totals that the teacher writes on the papers. Grading works them out.
import { html } from "../html.js";
import { pointsText, useWords } from "./markup.js";

/** @import { AnswerSource, Group, PaperTotal, Words } from "./types.d.ts" */

/**
 * Write a total as it goes on the paper.
 * @param {PaperTotal} total
 * @param {Words} words
 */
export function totalText({ score, outOf, grade }, { say, lang }) {
  const values = { score: pointsText(score, lang), most: pointsText(outOf, lang), grade };
  return say(grade ? "scanning.total-and-grade" : "scanning.total", values);
}

/**
 * Show the total of the first of these papers that is all marked.
 * @param {{source: AnswerSource, groups: (Group | undefined)[]}} properties
 */
export function TotalToWrite({ source, groups }) {
  const words = useWords();
  for (const group of groups) {
    const paper = group?.answers[0]?.paper;
    const total = paper && source.totalOf?.(paper);
    if (!total) continue;
    const values = { name: paper.name || paper.sheet, total: totalText(total, words) };
    return html`
      <p class="to-write is-known" aria-live="polite">${words.say("scanning.to-write", values)}</p>
    `;
  }
  return html`
    <p class="to-write" aria-live="polite">${words.say("scanning.to-write-soon")}</p>
  `;
}
