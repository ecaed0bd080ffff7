// @ts-check
// One answer to mark, and what each key does to it.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../html.js";
import { FileFace, PaperFace } from "./card-faces.js";
import { AlikeLine, PointsButton, PointsForm, TotalLine, VerdictLine } from "./card-parts.js";
import { answerCommand } from "./keys.js";
import { LargeView } from "./large-view.js";
import { Trusted, useWords } from "./markup.js";
import { isTypingIn, showKept, takeTyped } from "./written-box.js";

/** @import { Answer, Decision, PaperTotal } from "./types.d.ts" */

/**
 * Show one answer with its key and verdict, and take the teacher's decision on it.
 * @param {object} properties
 * @param {Answer} properties.answer
 * @param {string} properties.heading
 * @param {PaperTotal} [properties.total] That of the answer's paper, if the card is to show it.
 * @param {boolean} properties.isAlone Whether it is the only answer, and so takes a dialog's focus.
 * @param {(decision: Decision) => void} properties.onDecide
 * @param {(step: 1 | -1) => void} properties.onMove Go to the next answer, or to the one before.
 */
export function AnswerCard({ answer, heading, total, isAlone, onDecide, onMove }) {
  const { say } = useWords();
  const entry = useRef(/** @type {HTMLElement | null} */ (null));
  const [isEnlarged, setEnlarged] = useState(false);
  const [asksPoints, setAsksPoints] = useState(false);
  const written = answer.written ?? "";
  useLayoutEffect(() => showKept(entry.current, written), [written]);

  /** Keep what has been typed into the box, and tell whether there was anything new. */
  function keepTyped() {
    const text = takeTyped(entry.current, answer.unit);
    if (text) onDecide({ kind: "written", text });
    return Boolean(text);
  }

  /** Close the form for points, if it is open, and give the keys back to the answer. */
  function backToEntry() {
    setAsksPoints(false);
    entry.current?.focus();
  }

  /** @param {Decision} decision */
  function decideAndGoOn(decision) {
    backToEntry();
    onDecide(decision);
    onMove(1);
  }

  function takePointsBack() {
    backToEntry();
    onDecide({ kind: "automatic" });
  }

  /** Do as Enter says: keep what was typed, or else take the offer, and go on. */
  function confirm() {
    const wasTyped = keepTyped();
    if (!wasTyped && answer.isOpen && answer.offer) onDecide({ kind: answer.offer });
    onMove(1);
  }

  /** @param {KeyboardEvent} event */
  function pressed(event) {
    const command = answerCommand(event, isTypingIn(entry.current));
    if (!command) return;
    event.preventDefault();
    if (command === "next" || command === "previous") {
      keepTyped();
      return onMove(command === "next" ? 1 : -1);
    }
    if (event.repeat) return; // A held key would mark what nobody has looked at.
    if (command === "confirm") return confirm();
    showKept(entry.current, written); // The key replaces whatever was typed and then selected.
    if (command === "points") return setAsksPoints(true);
    decideAndGoOn(command);
  }

  const isOnPaper = answer.written !== undefined;
  const isWide = answer.isTable || !isOnPaper;
  const status = answer.verdict && "status" in answer.verdict ? answer.verdict.status : "";
  const pointsForm = html`
    <${PointsForm} answer=${answer} onDecide=${decideAndGoOn} onCancel=${backToEntry} />
  `;
  const takeBack = html`
    <button type="button" class="quiet" onClick=${takePointsBack}>
      ${say("scanning.automatic")}
    </button>
  `;
  const question = html`
    <${Trusted} style="asked" markup=${answer.questionHtml} />
  `;
  const largeView = html`
    <${LargeView}
      questionHtml=${answer.questionHtml}
      pictures=${answer.pictures}
      onClose=${() => setEnlarged(false)}
    />
  `;
  return html`
    <section class=${isWide ? "answer is-wide" : "answer"} data-status=${status}>
      <div class="work">
        <${isOnPaper ? PaperFace : FileFace}
          answer=${answer}
          heading=${heading}
          isAlone=${isAlone}
          entry=${entry}
          onKey=${pressed}
          onTyped=${keepTyped}
          onDecide=${decideAndGoOn}
          onEnlarge=${() => setEnlarged(true)}
        />
        <${AlikeLine} names=${answer.alike} />
        ${asksPoints && pointsForm}
        <div class="last-line">
          <${VerdictLine} answer=${answer} />
          <${PointsButton} onClick=${() => setAsksPoints(true)} />
        </div>
        ${answer.hasPointsByHand && takeBack}
        <${TotalLine} total=${total} />
      </div>
      ${!isOnPaper && question} ${isEnlarged && largeView}
    </section>
  `;
}
