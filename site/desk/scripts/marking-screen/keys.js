// @ts-check
// The one set of keys, for paper, for doubtful answers and for changing a mark.

/** @import { Decision } from "./types.d.ts" */

/**
 * The decisions that take one key. An answer hardly ever starts with one of these, so they can
 * share a box with typed answers. `name` is the button's entry in the catalogue.
 * @type {{key: string, name: string, sign: string, decision: Decision}[]}
 */
export const SHORTCUTS = [
  { key: "=", name: "right", sign: "✓", decision: { kind: "right" } },
  { key: "*", name: "half", sign: "½", decision: { kind: "share", share: 0.5 } },
  { key: "x", name: "wrong", sign: "✗", decision: { kind: "wrong" } },
  { key: "/", name: "blank", sign: "–", decision: { kind: "blank" } },
];

export const POINTS_KEY = "#";

/**
 * Return what a key asks of the answer that has the focus, if anything.
 * @param {KeyboardEvent} event
 * @param {boolean} isTyping Whether a sign would go into a text that is in the box.
 * @returns {"next" | "previous" | "confirm" | "points" | Decision | undefined}
 */
export function answerCommand(event, isTyping) {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (event.key === "ArrowDown") return "next";
  if (event.key === "ArrowUp") return "previous";
  if (event.key === "Enter") return event.shiftKey ? undefined : "confirm";
  if (isTyping) return undefined;
  if (event.key === POINTS_KEY) return "points";
  return SHORTCUTS.find((shortcut) => shortcut.key === event.key)?.decision;
}

/**
 * Return what a key asks of the whole screen, if anything.
 * @param {KeyboardEvent} event
 * @returns {"rest" | "undo" | undefined}
 */
export function screenCommand(event) {
  if (event.repeat) return undefined;
  if (event.key === "Enter" && event.shiftKey) return "rest";
  if (event.key === "z" && (event.ctrlKey || event.metaKey)) return "undo";
  return undefined;
}
