// @ts-check
// The notice of marks that moved by themselves. It stays until the teacher accepts them.
import { acceptMarks } from "../assignments.js";
import { Action } from "../controls.js";
import { html } from "../html.js";
import { idOf, newScoreEntry, replaceScores } from "../scores.js";
import { number, say } from "../words.js";

/** @import { ClassMarks, ShownMove } from "../../engine/calls.d.ts" */

/** @typedef {ShownMove & {scoreToKeep: number}} KeepableMove */

const HEADINGS = ["student", "question", "moved-answer", "moved-old", "moved-new"];

/**
 * @param {ShownMove} move
 * @returns {move is KeepableMove}
 */
function canBeKept(move) {
  return move.scoreToKeep !== null;
}

/**
 * Give each answer its earlier score, as if by hand.
 * @param {string} id
 * @param {KeepableMove[]} moves
 */
function keepEarlier(id, moves) {
  const entries = moves.map((move) => newScoreEntry(move, move.scoreToKeep, move.mark.points));
  replaceScores(id, moves.map(idOf), entries);
}

/** @param {ShownMove} move */
function nameOf({ result }) {
  return result.name || result.sheet;
}

/** @param {{id: string, move: KeepableMove}} properties */
function KeepButton({ id, move }) {
  const score = number(move.scoreToKeep);
  const spoken = say("moved-keep-whose", { score, name: nameOf(move), label: move.mark.label });
  return html`
    <button type="button" aria-label=${spoken} onClick=${() => keepEarlier(id, [move])}>
      ${say("moved-keep-one", { score })}
    </button>
  `;
}

/** @param {{id: string, move: ShownMove}} properties */
function MovedRow({ id, move }) {
  return html`
    <tr>
      <th scope="row">${nameOf(move)}</th>
      <td>${move.mark.label}</td>
      <td class="answer">${move.mark.typed}</td>
      <td>${move.old}</td>
      <td>${move.new}</td>
      <td>
        ${canBeKept(move) &&
        html`
          <${KeepButton} id=${id} move=${move} />
        `}
      </td>
    </tr>
  `;
}

/** @param {{id: string, moves: ShownMove[]}} properties */
function MovedTable({ id, moves }) {
  const headings = HEADINGS.map(
    (name) => html`
      <th scope="col">${say(`report.${name}`)}</th>
    `,
  );
  const rows = moves.map(
    (move) => html`
      <${MovedRow} id=${id} move=${move} />
    `,
  );
  return html`
    <div class="wide" tabindex="0" role="group" aria-labelledby="moved-title">
      <table>
        <thead>
          <tr>
            ${headings}
            <td></td>
          </tr>
        </thead>
        <tbody>${rows}</tbody>
      </table>
    </div>
  `;
}

/**
 * List the marks that moved, if any did, and offer to accept them or to keep the earlier ones.
 * @param {{id: string, marks: ClassMarks, isBusy: boolean}} properties
 */
export function MovedNotice({ id, marks: { moved, movedSummary }, isBusy }) {
  if (!movedSummary.length) return null;
  const keepable = moved.filter(canBeKept);
  const keepAll = html`
    <button type="button" disabled=${isBusy} onClick=${() => keepEarlier(id, keepable)}>
      ${say("moved-keep-all")}
    </button>
  `;
  return html`
    <section class="notes moved" aria-labelledby="moved-title" aria-busy=${isBusy}>
      <h2 id="moved-title">${say("report.moved")}</h2>
      <p>${movedSummary.join(" ")}</p>
      ${moved.length > 0 &&
      html`
        <${MovedTable} id=${id} moves=${moved} />
      `}
      ${keepable.length > 0 &&
      html`
        <p>${say("moved-counts")}</p>
      `}
      <div class="buttons">
        <${Action} work=${() => acceptMarks(id)} disabled=${isBusy}>${say("moved-accept")}<//>
        ${keepable.length > 0 && keepAll}
      </div>
    </section>
  `;
}
