// @ts-check
// The two ways in which a card shows an answer: on paper, or as it came in a file. In each, the
// element with `data-entry` takes the keys.
import { html } from "../html.js";
import { Key, ShortcutButtons, Writing } from "./card-parts.js";
import { useWords } from "./markup.js";

/** @import { RefObject } from "preact" */
/** @import { Answer, Decision, Words } from "./types.d.ts" */

/**
 * @typedef {object} FaceProperties
 * @property {Answer} answer
 * @property {string} heading
 * @property {boolean} isAlone
 * @property {RefObject<HTMLElement | null>} entry Is set to the element that takes the keys.
 * @property {(event: KeyboardEvent) => void} onKey
 * @property {() => unknown} onTyped Called when the teacher leaves a box that has changed.
 * @property {(decision: Decision) => void} onDecide
 * @property {() => void} onEnlarge
 */

const LONGEST_ANSWER = 500; // as in limits.py

/**
 * Return what a screen reader calls the element that takes the keys.
 * @param {Answer} answer
 * @param {Words["say"]} say
 */
function entryName({ paper, label }, say) {
  return `${paper.name} ${label}: ${say("scanning.what-was-written")}`;
}

/**
 * Show the student's writing above their key, with a box to copy it into.
 * @param {FaceProperties} properties
 */
export function PaperFace({ answer, heading, entry, onKey, onTyped, onDecide, onEnlarge }) {
  const { say } = useWords();
  const hint = answer.isOpen ? say(`scanning.offer-${answer.offer ?? "typing"}`) : "";
  const sent = html`
    <p>${say("scanning.sent", { text: answer.sent ?? "" })}</p>
  `;
  return html`
    <div class="top">
      <h2>${heading}</h2>
      <button type="button" class="quiet" onClick=${onEnlarge}>
        ${say(answer.pictures.length ? "scanning.whole-page" : "scanning.question")}
      </button>
    </div>
    <${Writing} answer=${answer} onFocus=${() => entry.current?.focus()} onEnlarge=${onEnlarge} />
    <${Key} answer=${answer} />
    ${answer.sent && sent}
    <div class="controls">
      <input
        ref=${entry}
        data-entry
        type="text"
        autocomplete="off"
        spellcheck=${false}
        maxlength=${LONGEST_ANSWER}
        aria-label=${entryName(answer, say)}
        placeholder=${hint}
        onChange=${onTyped}
        onKeyDown=${onKey}
      />
      <${ShortcutButtons} hasWords=${false} onDecide=${onDecide} />
    </div>
  `;
}

/**
 * Show the text that was handed in, with what the marker says of it.
 * @param {FaceProperties} properties
 */
export function FileFace({ answer, heading, isAlone, entry, onKey, onDecide }) {
  const { say } = useWords();
  const message = answer.verdict && "message" in answer.verdict ? answer.verdict.message : "";
  const ownKey = html`
    <p>${say("scanning.own-key")}</p>
    <${Key} answer=${answer} />
  `;
  return html`
    <div class="top"><h2>${heading}</h2></div>
    <div
      ref=${entry}
      data-entry
      class="sent"
      tabindex="0"
      role="textbox"
      aria-readonly="true"
      aria-label=${entryName(answer, say)}
      autofocus=${isAlone}
      onKeyDown=${onKey}
    >
      ${answer.sent || "–"}
    </div>
    ${answer.keyHtml && ownKey}
    <p>${message}</p>
    <div class="controls"><${ShortcutButtons} hasWords onDecide=${onDecide} /></div>
  `;
}
