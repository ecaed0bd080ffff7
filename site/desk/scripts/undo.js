// @ts-check
// Steps that the teacher can take back, and the notice that offers it.
import { Action, IconButton } from "./controls.js";
import { html } from "./html.js";
import { announce } from "./storage.js";
import { Journal } from "./store/journal.js";
import { say } from "./words.js";

/** @typedef {{sentence: string, journal: Journal, time: number}} Step */

const MOST_STEPS = 20; // A step holds in memory all that it removed, which may be scans.
const MILLISECONDS_TO_READ = 10_000; // Until then the notice follows the teacher to another view.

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
  const journal = new Journal();
  try {
    const result = await action();
    steps = [...steps, { sentence, journal, time: Date.now() }].slice(-MOST_STEPS);
    return result;
  } finally {
    journal.close();
    announce();
  }
}

/** Take back the last step, so that the one before it is offered next. */
export async function undo() {
  await steps.pop()?.journal.takeBack();
  announce();
}

function dismiss() {
  steps = [];
  announce();
}

addEventListener("hashchange", () => {
  const step = steps.at(-1);
  if (step && Date.now() - step.time > MILLISECONDS_TO_READ) dismiss();
});

/** Shows the last step that can be taken back, until the teacher closes it or moves on. */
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
