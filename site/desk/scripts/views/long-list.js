// @ts-check
// Shows a long list a part at a time, so that a whole school's rows never freeze the page.
import { useState } from "preact/hooks";
import { html } from "../html.js";
import { say } from "../words.js";

const ROWS_AT_ONCE = 200; // Five large classes fit.

/**
 * Return how many rows to show, and the button that shows more if there are any.
 * @param {number} total
 */
export function useLongList(total) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const more = html`
    <p class="buttons more-rows">
      <button type="button" onClick=${() => setLimit(limit + ROWS_AT_ONCE)}>
        ${say("results.show-more")}
      </button>
      <span class="hint">${say("results.shown-of", { shown: limit, total })}</span>
    </p>
  `;
  return { limit, moreButton: total > limit ? more : null };
}
