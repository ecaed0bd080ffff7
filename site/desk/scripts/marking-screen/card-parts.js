// @ts-check
// The pieces of an answer's card that hold no rule about keys or focus.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../html.js";
import { POINTS_KEY, SHORTCUTS } from "./keys.js";
import { pointsText, SIGNS, Trusted, useWords } from "./markup.js";
import { totalText } from "./totals.js";

/** @import { Answer, Decision, PaperTotal } from "./types.d.ts" */

const PLAIN_NUMBER = /^[0-9]*[.,]?[0-9]+$/;
const MOST_NAMES = 12; // More would push the buttons off a small screen.

/**
 * Show the cut-out of the student's writing, or say that a scanned paper has none.
 * @param {{answer: Answer, onFocus: () => void, onEnlarge: () => void}} properties
 */
export function Writing({ answer, onFocus, onEnlarge }) {
  const { say } = useWords();
  if (answer.writing) {
    const description = say("scanning.writing");
    return html`
      <img class="writing" src=${answer.writing} alt=${description} onClick=${onFocus} />
    `;
  }
  if (!answer.pictures.length) return null;
  return html`
    <button type="button" class="writing" onClick=${onEnlarge}>
      ${say("scanning.no-cut-out")}
    </button>
  `;
}

/**
 * Show this student's key, or what was asked while there is none.
 * @param {{answer: Answer}} properties
 */
export function Key({ answer }) {
  if (answer.keyHtml)
    return html`
      <${Trusted} style="key" markup=${answer.keyHtml} />
    `;
  return html`
    <${Trusted} style="ss-note" markup=${answer.promptHtml} />
  `;
}

/**
 * Show what the answer gets in grading, or why that is not known here.
 * @param {{answer: Answer}} properties
 */
export function VerdictLine({ answer: { verdict, points } }) {
  const { say, lang } = useWords();
  if (!verdict)
    return html`
      <p class="verdict"></p>
    `;
  if ("why" in verdict)
    return html`
      <p class="verdict is-unknown">${say(verdict.why)}</p>
    `;
  const status = `${SIGNS[verdict.status]} ${say(`report.status-${verdict.status}`)}`;
  if (verdict.status === "dropped" || verdict.status === "excused") {
    return html`
      <p class="verdict is-unknown">${status}</p>
    `;
  }
  const score = say("scanning.score", {
    score: pointsText(verdict.score, lang),
    most: pointsText(points, lang),
  });
  const reason = verdict.reasons.includes("set-by-teacher") ? "set-by-teacher" : verdict.reasons[0];
  const explanation = reason ? `: ${say(`mistakes.${reason}`)}` : "";
  return html`
    <p class="verdict">${status} (${score})${explanation}</p>
  `;
}

/**
 * Name the students for whom one decision counts, if there are several.
 * @param {{names?: string[]}} properties
 */
export function AlikeLine({ names }) {
  const { say } = useWords();
  if (!names) return null;
  const listed = names.slice(0, MOST_NAMES).join(", ");
  const count = names.length - MOST_NAMES;
  const all = count > 0 ? say("scanning.names-and-more", { names: listed, count }) : listed;
  return html`
    <p class="ss-note">${say("scanning.alike", { names: all })}</p>
  `;
}

/**
 * Show the total of an answer's paper, once there is one.
 * @param {{total?: PaperTotal}} properties
 */
export function TotalLine({ total }) {
  const words = useWords();
  if (!total) return null;
  return html`
    <p class="paper-total">
      ${words.say("scanning.paper-total", { total: totalText(total, words) })}
    </p>
  `;
}

/**
 * Offer a button for each shortcut. Tab passes them by, since the keyboard has its keys.
 * @param {{hasWords: boolean, onDecide: (decision: Decision) => void}} properties
 */
export function ShortcutButtons({ hasWords, onDecide }) {
  const { say } = useWords();
  return SHORTCUTS.map(({ key, name, sign, decision }) => {
    const words = say(`scanning.${name}`);
    const onClick = () => onDecide(decision);
    if (hasWords) {
      return html`
        <button type="button" onClick=${onClick}>
          <kbd aria-hidden="true">${key.toUpperCase()}</kbd>
          ${words}
        </button>
      `;
    }
    return html`
      <button type="button" tabindex="-1" title=${words} aria-label=${words} onClick=${onClick}>
        ${sign}
      </button>
    `;
  });
}

/**
 * Offer to give points by hand.
 * @param {{onClick: () => void}} properties
 */
export function PointsButton({ onClick }) {
  const { say } = useWords();
  return html`
    <button type="button" class="quiet" tabindex="-1" title=${POINTS_KEY} onClick=${onClick}>
      ${say("scanning.points")}
    </button>
  `;
}

/**
 * Ask for the points that an answer is to get. It takes the focus when it appears.
 * @param {object} properties
 * @param {Answer} properties.answer
 * @param {(decision: Decision) => void} properties.onDecide
 * @param {() => void} properties.onCancel
 */
export function PointsForm({ answer, onDecide, onCancel }) {
  const { say, lang } = useWords();
  const box = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [isRefused, setRefused] = useState(false);
  const most = pointsText(answer.points, lang);
  useLayoutEffect(() => box.current?.focus(), []);

  /** @param {Event} event */
  function give(event) {
    event.preventDefault();
    const text = box.current?.value.trim() ?? "";
    const score = Number(text.replace(",", "."));
    if (!PLAIN_NUMBER.test(text) || score > answer.points) return setRefused(true);
    onDecide({ kind: "share", share: answer.points ? score / answer.points : 0 });
  }

  /**
   * Keep the keys from the screen, where Shift+Enter would pass this answer as right.
   * @param {KeyboardEvent} event
   */
  function pressed(event) {
    event.stopPropagation();
    if (event.key !== "Escape") return;
    event.preventDefault(); // A dialog around the screen would close too.
    onCancel();
  }

  return html`
    <form class="points" onSubmit=${give} onKeyDown=${pressed}>
      <label>
        ${say("scanning.points-up-to", { most })}
        <input ref=${box} type="text" inputmode="decimal" autocomplete="off" />
      </label>
      <button>${say("scanning.give")}</button>
      ${isRefused &&
      html`
        <p role="alert">${say("scanning.points-range", { most })}</p>
      `}
    </form>
  `;
}
