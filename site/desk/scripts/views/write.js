// @ts-check
// Write: the list of the teacher's own exercises, and the ways to begin one.
import { Drop } from "../controls.js";
import { titleOf } from "../draft.js";
import { call } from "../engine.js";
import { labStarter, starter } from "../exercises.js";
import { bytesOf } from "../files.js";
import { html } from "../html.js";
import { newId } from "../records.js";
import { read, readAll, write } from "../storage.js";
import { say } from "../words.js";
import { Editor } from "./editor.js";

/** @import { Exercise, ExerciseData } from "../types.d.ts" */

/**
 * Store a new exercise, and open it in the editor.
 * @param {Partial<Exercise>} content
 */
async function beginExercise(content) {
  const id = newId();
  await write("exercise", id, { id, text: "", data: null, isTextStale: false, ...content });
  location.hash = `#write/${id}`;
}

/** @param {ExerciseData} data */
function beginInForm(data) {
  return beginExercise({ data, isTextStale: true });
}

/**
 * Begin an exercise as a copy of one from the bank.
 * @param {string} bankId
 */
export async function editCopyOf(bankId) {
  const { result: text } = await call("writing/text_of", { file: bankId });
  await beginExercise({ text });
}

/** @param {File[]} chosenFiles */
async function openExerciseFile([chosen]) {
  const file = "dropped.yml";
  const { result: text } = await call(
    "writing/text_of",
    { file },
    { [file]: await bytesOf(chosen) },
  );
  await beginExercise({ text });
}

function ExerciseList() {
  const exercises = readAll("exercise");
  if (!exercises.length) return null;
  return html`
    <ul class="card list">
      ${exercises.map(
        (exercise) => html`
          <li><a href="#write/${exercise.id}">${titleOf(exercise)}</a></li>
        `,
      )}
    </ul>
  `;
}

/**
 * Shows the editor for the exercise with this id, or the list if there is none.
 * @param {{id: string}} properties
 */
export function WriteView({ id }) {
  const exercise = read("exercise", id);
  if (exercise) {
    return html`
      <${Editor} exercise=${exercise} />
    `;
  }
  return html`
    <div class="heading">
      <div>
        <h1>${say("own-exercises")}</h1>
        <p class="hint">${say("write-lead")}</p>
      </div>
      <div class="buttons">
        <button class="large" onClick=${() => beginInForm(labStarter())}>${say("new-lab")}</button>
        <button class="ss-main large" onClick=${() => beginInForm(starter())}>
          ${say("new-exercise")}
        </button>
      </div>
    </div>
    <${ExerciseList} />
    <${Drop} label=${say("open-yaml")} accept=".yml,.yaml" onFiles=${openExerciseFile}>
      ${say("open-yaml-hint")}
    <//>
  `;
}
