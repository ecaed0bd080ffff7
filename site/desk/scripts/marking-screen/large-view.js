// @ts-check
// A dialog with a question and whole pages, for when a cut-out is not enough.
import { useLayoutEffect, useRef } from "preact/hooks";
import { html } from "../html.js";
import { Trusted, useWords } from "./markup.js";

/** @import { Picture } from "./types.d.ts" */

/** @param {{questionHtml?: string, pictures: Picture[], onClose: () => void}} properties */
export function LargeView({ questionHtml, pictures, onClose }) {
  const { say } = useWords();
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const title = say(pictures.length ? "scanning.whole-page" : "scanning.question");
  return html`
    <dialog ref=${dialog} class="large-view" aria-label=${title} onClose=${onClose}>
      <button type="button" onClick=${() => dialog.current?.close()}>
        ${say("scanning.close")}
      </button>
      ${questionHtml &&
      html`
        <${Trusted} markup=${questionHtml} />
      `}
      ${pictures.map(
        ({ address, name }) => html`
          <img src=${address} alt=${name} />
        `,
      )}
    </dialog>
  `;
}
