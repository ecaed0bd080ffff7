// @ts-check
// Keeps a decision of the teacher's, and offers to take it back.
import { changeMarking } from "./assignments.js";
import { undoable } from "./undo.js";

/** @import { Marking } from "./types.d.ts" */

/**
 * Change an assignment's marking, and say so beside a button that undoes it.
 * @param {string} id
 * @param {string} sentence
 * @param {(marking: Marking) => Marking} change
 */
export function decide(id, sentence, change) {
  return undoable(sentence, () => changeMarking(id, change));
}
