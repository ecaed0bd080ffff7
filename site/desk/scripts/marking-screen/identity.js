// @ts-check
// When two papers, or two answers, are the same one.

/** @import { AnswerId, Paper } from "./types.d.ts" */

/**
 * Return a text that only this paper has. A sheet's code has no space.
 * @param {Paper} paper
 */
export function paperKey(paper) {
  return `${paper.sheet} ${paper.name}`;
}

/**
 * Return a text that only this answer has.
 * @param {AnswerId} id
 */
export function answerKey(id) {
  return `${id.label} ${paperKey(id.paper)}`;
}

/**
 * Tell whether a page's owner, who may be nobody, is this paper.
 * @param {Paper | "skipped" | undefined} owner
 * @param {Paper} paper
 */
export function isPaper(owner, paper) {
  return typeof owner === "object" && owner.name === paper.name && owner.sheet === paper.sheet;
}
