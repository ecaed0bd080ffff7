// @ts-check
// The warning that work is not being kept, which stays on the screen.
import { Action } from "../controls.js";
import { html } from "../html.js";
import { saveEverything } from "../saving.js";
import { keepUnsaved, storage } from "../store/ledger.js";
import { say } from "../words.js";

export function StorageWarning() {
  if (!storage.trouble) return null;
  if (storage.trouble === "newer-storage") {
    return html`
      <div class="storage-warning" role="alert">${say("newer-storage")}</div>
    `;
  }
  return html`
    <div class="storage-warning" role="alert">
      <span>${say("keeping.not-kept")}</span>
      <${Action} work=${saveEverything}>${say("keeping.save-everything")}<//>
      <${Action} work=${keepUnsaved}>${say("keeping.try-again")}<//>
    </div>
  `;
}
