// The notice of marks that moved by themselves. It stays until the teacher accepts them.
import { acceptMarks } from "../assignments.js";
import { Action } from "../controls.js";
import { html as ui } from "../html.js";
import { number, say } from "../words.js";
import { settle } from "./review.js";

/** @typedef {import("../types.d.ts").MovedMark} MovedMark */

/** Give each answer its earlier score, as if by hand. @param {MovedMark[]} moved */
function keepEarlier(id, moved) {
  for (const each of moved) settle(id, each, each.scoreToKeep);
}

/** @param {{id: string, moved: MovedMark}} properties */
function MovedRow({ id, moved }) {
  const name = moved.result.name || moved.result.sheet;
  const { label, typed } = moved.mark;
  const score = number(moved.scoreToKeep);
  const keep = ui`
    <button type="button" aria-label=${say("moved-keep-whose", { score, name, label })}
      onClick=${() => keepEarlier(id, [moved])}>${say("moved-keep-one", { score })}</button>
  `;
  return ui`
    <tr>
      <th scope="row">${name}</th>
      <td>${label}</td>
      <td class="answer">${typed}</td>
      <td>${moved.old}</td>
      <td>${moved.new}</td>
      <td>${moved.scoreToKeep !== null && keep}</td>
    </tr>
  `;
}

/** @param {{id: string, moved: MovedMark[]}} properties */
function MovedTable({ id, moved }) {
  const headings = ["student", "question", "moved-answer", "moved-old", "moved-new"]
    .map((name) => ui`<th scope="col">${say(`report.${name}`)}</th>`);
  const rows = moved.map((each) => ui`<${MovedRow} id=${id} moved=${each} />`);
  return ui`
    <div class="wide" tabindex="0" role="group" aria-labelledby="moved-title">
      <table>
        <thead><tr>${headings}<td></td></tr></thead>
        <tbody>${rows}</tbody>
      </table>
    </div>
  `;
}

/** @param {{id: string, marks: import("../../engine/calls.d.ts").ClassMarks, isBusy: boolean}} properties */
export function MovedNotice({ id, marks: { moved, movedSummary }, isBusy }) {
  if (!movedSummary.length) return null;
  const keepable = moved.filter((each) => each.scoreToKeep !== null);
  const keepAll = ui`
    <button type="button" disabled=${isBusy}
      onClick=${() => keepEarlier(id, keepable)}>${say("moved-keep-all")}</button>
  `;
  return ui`
    <section class="notes moved" aria-labelledby="moved-title" aria-busy=${isBusy}>
      <h2 id="moved-title">${say("report.moved")}</h2>
      <p>${movedSummary.join(" ")}</p>
      ${moved.length > 0 && ui`<${MovedTable} id=${id} moved=${moved} />`}
      ${keepable.length > 0 && ui`<p>${say("moved-counts")}</p>`}
      <div class="buttons">
        <${Action} work=${() => acceptMarks(id)} disabled=${isBusy}>${say("moved-accept")}<//>
        ${keepable.length > 0 && keepAll}
      </div>
    </section>
  `;
}
