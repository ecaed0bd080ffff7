// @ts-check
// What to teach again: the commonest mistakes and the hardest questions, with who needs each.
import { useState } from "preact/hooks";
import { html } from "../html.js";
import { say } from "../words.js";

/** @import { Reteach } from "../../engine/calls.d.ts" */

const SHOWN_AT_FIRST = 3; // They fill one row, and leave the table in sight.

/** @param {{point: Reteach, gradedCount: number}} properties */
function TeachingPoint({ point, gradedCount }) {
  const { title, names, label, typed, key, lesson } = point;
  const example = html`
    <p>${say("results.example", { label, typed, key })}</p>
  `;
  return html`
    <li>
      <h3>${title}</h3>
      <progress aria-hidden="true" value=${names.length} max=${gradedCount}></progress>
      <details>
        <summary>${say("results.how-many", { part: names.length, count: gradedCount })}</summary>
        <p>${names.join(", ")}</p>
      </details>
      ${typed && example}
      <p class="hint">${say("results.lesson", { lesson })}</p>
    </li>
  `;
}

/** @param {{points: Reteach[], gradedCount: number}} properties */
export function ReteachList({ points, gradedCount }) {
  const [showsAll, setShowsAll] = useState(false);
  if (!points.length) {
    return html`
      <p>${say(gradedCount ? "results.nothing-to-reteach" : "results.none-graded")}</p>
    `;
  }
  const shown = showsAll ? points : points.slice(0, SHOWN_AT_FIRST);
  const items = shown.map(
    (point) => html`
      <${TeachingPoint} key=${point.title} point=${point} gradedCount=${gradedCount} />
    `,
  );
  const count = points.length - SHOWN_AT_FIRST;
  const toggle = html`
    <button type="button" class="quiet" onClick=${() => setShowsAll(!showsAll)}>
      ${say(showsAll ? "results.show-fewer" : "results.show-others", { count })}
    </button>
  `;
  return html`
    <ol class="reteach">
      ${items}
    </ol>
    ${count > 0 && toggle}
  `;
}
