// @ts-check
// The box into which the teacher copies what a student wrote. Its `defaultValue` is the text that
// is kept, so a different `value` has been typed since.

const BARE_NUMBER = /^[-+−(]*[0-9.,][-+−0-9.,;eEx×*^()± ]*$/;
const PLUS_MINUS = /±|\+-/;
// Grading would put a sign for "unknown" in the place of each, and could then not read the answer.
const CONTROL_CHARACTERS = /[^\P{Cc}\t]/gu;

/** @typedef {EventTarget | null} MaybeBox An answer that came in a file has no box. */

/**
 * Add the key's unit to a number alone, unless a space after it says that the student wrote none.
 * @param {string} typed
 * @param {string} unit
 */
function withUnit(typed, unit) {
  if (!unit || !BARE_NUMBER.test(typed) || typed.endsWith(" ")) return typed.trim();
  const needsBrackets = PLUS_MINUS.test(typed) && !typed.startsWith("(");
  return needsBrackets ? `(${typed}) ${unit}` : `${typed} ${unit}`;
}

/**
 * Tell whether a key would add to the text in a box, and not replace all of it.
 * @param {MaybeBox} box
 */
export function isTypingIn(box) {
  if (!(box instanceof HTMLInputElement)) return false;
  return box.selectionStart !== 0 || box.selectionEnd !== box.value.length;
}

/**
 * Tell whether a box has text that is not kept yet.
 * @param {MaybeBox} box
 * @returns {box is HTMLInputElement}
 */
export function isEdited(box) {
  return box instanceof HTMLInputElement && box.value !== box.defaultValue;
}

/**
 * Put a text into a box as the one that is kept.
 * @param {MaybeBox} box
 * @param {string} text
 */
export function showKept(box, text) {
  if (!(box instanceof HTMLInputElement)) return;
  box.defaultValue = text;
  if (box.value !== text) box.value = text;
}

/**
 * Return the answer that has been typed into a box, or "" if there is none that is new.
 * A box that was emptied gives none, and so shows again what still counts.
 * @param {MaybeBox} box
 * @param {string} unit
 */
export function takeTyped(box, unit) {
  if (!isEdited(box)) return "";
  const text = withUnit(box.value.replace(CONTROL_CHARACTERS, " "), unit);
  showKept(box, text || box.defaultValue);
  return text;
}
