// @ts-check
// Steps that the teacher can take back, and the notice that offers it.
import { Action, IconButton } from "./controls.js";
import { html } from "./html.js";
import { announce, startJournal } from "./storage.js";
import { say } from "./words.js";

/** @typedef {{sentence: string, takeBack: () => Promise<void>}} Step */

const MOST_STEPS = 20; // A step holds in memory all that it removed, which may be scans.

/** @type {Step[]} The notice shows the last. */
let steps = [];

/**
 * Run an action, and then show a sentence with a button that puts back all that it wrote or
 * removed. The action must await its writes.
 * @template Result
 * @param {string} sentence It says what has been done, as in "Ada was removed."
 * @param {() => Result | Promise<Result>} action
 * @returns {Promise<Result>}
 */
export async function undoable(sentence, action) {
  const journal = startJournal();
  try {
    const result = await action();
    steps = [...steps, { sentence, takeBack: journal.takeBack }].slice(-MOST_STEPS);
    return result;
  } finally {
    journal.close();
    announce();
  }
}

/** Take back the last step, so that the one before it is offered next. */
export async function undo() {
  await steps.pop()?.takeBack();
  announce();
}

function dismiss() {
  steps = [];
  announce();
}

/** Shows the last step that can be taken back, until the teacher closes it. */
export function UndoNotice() {
  const step = steps.at(-1);
  if (!step) return null;
  return html`
    <div class="undo-notice" role="status">
      <span>${step.sentence}</span>
      <${Action} work=${undo}>${say("keeping.undo")}<//>
      <${IconButton} sign="×" label=${say("keeping.hide-notice")} onClick=${dismiss} />
    </div>
  `;
}
