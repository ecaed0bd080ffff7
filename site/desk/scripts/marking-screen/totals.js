// @ts-check
// The totals that the teacher writes on the papers. Grading works them out.
import { html } from "../html.js";
import { pointsText, useWords } from "./markup.js";

/** @import { AnswerSource, Paper, PaperTotal, Words } from "./types.d.ts" */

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
 * Return the values with which a sentence names one paper.
 * @param {AnswerSource} source
 * @param {Paper} paper
 * @param {Words} words
 */
function naming(source, paper, { say }) {
  const details = source.detailsOf?.(paper) ?? [];
  const sheet = say("scanning.sheet-code", { code: paper.sheet });
  return { name: paper.name || paper.sheet, details: [...details, sheet].join(", ") };
}

/**
 * Show the open paper's total once it is all marked, or say that its student is excused.
 * @param {{source: AnswerSource, paper: Paper}} properties
 */
export function TotalToWrite({ source, paper }) {
  const words = useWords();
  const values = naming(source, paper, words);
  const total = source.totalOf?.(paper);
  let sentence = "";
  if (source.isExcused?.(paper)) {
    sentence = words.say("scanning.excused", values);
  } else if (total) {
    sentence = words.say("scanning.to-write", { ...values, total: totalText(total, words) });
  }
  return html`
    <p class=${sentence ? "to-write is-known" : "to-write"} aria-live="polite">
      ${sentence || words.say("scanning.to-write-soon", values)}
    </p>
  `;
}

/**
 * Show the total of the paper that the teacher has just left, and say that it is not the open one.
 * @param {{source: AnswerSource, paper: Paper}} properties
 */
export function PreviousTotal({ source, paper }) {
  const words = useWords();
  const total = source.totalOf?.(paper);
  if (!total) return null;
  const values = { ...naming(source, paper, words), total: totalText(total, words) };
  return html`
    <p class="to-write" role="status">${words.say("scanning.previous-total", values)}</p>
  `;
}
