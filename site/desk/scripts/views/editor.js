// @ts-check
// Edit one of the teacher's own exercises, in a form or as text, beside a live sample.
import { useState } from "preact/hooks";
import { Action, Fault, Field, Markup, Notes } from "../controls.js";
import { download } from "../shared/download.js";
import { addQuestion, currentDraft, fileOf, readySheet, startDraft, titleOf } from "../draft.js";
import { call, useLatest } from "../engine.js";
import { html } from "../html.js";
import { read, readFiles, write } from "../storage.js";
import { say } from "../words.js";
import { ExerciseForm } from "./exercise-form.js";
import { Conventions } from "./settings.js";

/** @import { ExerciseFault, ExerciseTrial, PageNote } from "../../engine/calls.d.ts" */
/** @import { Exercise, ExerciseData } from "../types.d.ts" */
/** @typedef {{value?: ExerciseTrial, error: string, isBusy: boolean}} LatestTrial */

const TRIAL_PAUSE = 450; // In milliseconds.

/**
 * Return an exercise as it is stored now, which may be later than when a view was drawn.
 * @param {Exercise} exercise
 */
function latestOf(exercise) {
  return read("exercise", exercise.id) ?? exercise;
}

/**
 * Store an edit, and count it, so that the exercise is tried again.
 * @param {Exercise} exercise
 * @param {Partial<Exercise>} changes
 */
function editExercise(exercise, changes) {
  const edits = (exercise.edits ?? 0) + 1;
  write("exercise", exercise.id, { ...latestOf(exercise), ...changes, edits });
}

/**
 * Have Python try an exercise under the draft's rules. Its form and its text then catch up with
 * each other, unless either has been edited meanwhile.
 * @param {Exercise} exercise
 * @param {number} seed
 */
async function tryExercise(exercise, seed) {
  const { id, text, data, isTextStale } = exercise;
  const rules = currentDraft().sheet.rules ?? null;
  const values = { text, data: isTextStale ? data : null, rules, seed };
  const pictures = await readFiles("own", "exercises/");
  const { result: trial } = await call("writing/try_exercise", values, pictures);
  if (read("exercise", id) === exercise) {
    const caughtUp = { text: trial.text, data: isTextStale ? data : trial.data };
    await write("exercise", id, { ...exercise, ...caughtUp, isTextStale: false });
  }
  return trial;
}

/** Tell whether the draft still has just a ready sheet's questions, so that none would be lost. */
function isDraftUntouched() {
  const { ready, sheet } = currentDraft();
  if (!ready) return false;
  return JSON.stringify(sheet.questions) === JSON.stringify(readySheet(ready).questions);
}

/** @param {{exercise: Exercise, seed: number, isUsable: boolean}} properties */
function EditorHeading({ exercise, seed, isUsable }) {
  const title = titleOf(exercise);

  function removeIfSure() {
    if (!confirm(say("delete-exercise-sure", { name: title }))) return;
    write("exercise", exercise.id, null);
    location.hash = "#write";
  }

  async function saveFile() {
    const trial = await tryExercise(latestOf(exercise), seed);
    download(`${trial.data?.id ?? "exercise"}.yml`, trial.text);
  }

  async function startSheet() {
    const questions = [{ exercise: fileOf(exercise) }];
    if (await startDraft({ ...currentDraft().sheet, title, questions })) location.hash = "#make";
  }

  function addToSheet() {
    addQuestion(fileOf(exercise));
    location.hash = "#make";
  }

  const startButton = html`
    <button disabled=${!isUsable} onClick=${startSheet}>${say("own-sheet")}</button>
  `;
  return html`
    <div class="heading sticky">
      <h1>${title}</h1>
      <div class="buttons">
        <button class="quiet" onClick=${removeIfSure}>${say("delete")}</button>
        <${Action} work=${saveFile}>${say("save-yaml")}<//>
        ${isDraftUntouched() && startButton}
        <button class="ss-main" disabled=${!isUsable} onClick=${addToSheet}>
          ${say("add-to-sheet")}
        </button>
      </div>
    </div>
  `;
}

/**
 * The exercise in the form or as text, with the tabs that switch between them.
 * @param {object} properties
 * @param {Exercise} properties.exercise
 * @param {ExerciseFault[]} properties.faults
 * @param {boolean} properties.isForm
 * @param {(wantsText: boolean) => void} properties.onSwitch
 */
function SourceCard({ exercise, faults, isForm, onSwitch }) {
  /** @param {ExerciseData} data */
  function editForm(data) {
    editExercise(exercise, { data, isTextStale: true });
  }

  /** @param {string} text */
  function editText(text) {
    onSwitch(true); // Otherwise the form would take over as soon as the text could be shown in it.
    editExercise(exercise, { text, data: null });
  }

  const source =
    isForm && exercise.data
      ? html`
          <${ExerciseForm} data=${exercise.data} faults=${faults} onChange=${editForm} />
        `
      : html`
          <${Field}
            label=${say("yaml")}
            style="code"
            rows="24"
            spellcheck=${false}
            value=${exercise.text}
            readonly=${exercise.isTextStale}
            onChange=${editText}
          />
        `;
  return html`
    <section class="card">
      <div class="tabs">
        <button aria-pressed=${isForm} disabled=${!exercise.data} onClick=${() => onSwitch(false)}>
          ${say("as-form")}
        </button>
        <button aria-pressed=${!isForm} onClick=${() => onSwitch(true)}>${say("as-text")}</button>
      </div>
      ${source}
    </section>
  `;
}

/**
 * Return a fault's message after the name of its place in the form.
 * @param {ExerciseFault} fault
 */
function withPlaceInForm({ message, route: [section, name] }) {
  if (section === "parts" || section === "find") return `${say("to-find")}: ${message}`;
  if (section === "given" && name) return `{{ ${name} }}: ${message}`;
  return message;
}

/** @param {ExerciseFault} fault */
function withLine({ message, line }) {
  return `${say("line", { number: line })} ${message}`;
}

/**
 * Return the key of the sentence that sums a trial up.
 * @param {LatestTrial} trial
 */
function summaryKey({ value, error, isBusy }) {
  if (isBusy) return "checking";
  if (value && !value.faults.length) return "no-faults";
  if (error || value?.faults.some((fault) => fault.isFatal)) return "has-faults";
  return "has-doubts";
}

/**
 * Says which meaning each formula was given where it could have had another.
 * @param {{notes: PageNote[]}} properties
 */
function Assumptions({ notes }) {
  if (!notes.length) return null;
  return html`
    <div class="card" id="assumptions">
      <h3>${say("assumptions.heading")}</h3>
      ${notes.map(
        (note) => html`
          <p>${note.message}</p>
        `,
      )}
    </div>
  `;
}

/**
 * What came of the latest trial: the faults, the assumptions and a solved sample.
 * @param {{trial: LatestTrial, isForm: boolean, onOtherNumbers: () => void}} properties
 */
function TrialPanel({ trial, isForm, onOtherNumbers }) {
  const { faults = [], assumptions = [], sample = "" } = trial.value ?? {};
  const summary = summaryKey(trial);
  return html`
    <section class="preview" tabindex="0" aria-labelledby="sample" aria-busy=${trial.isBusy}>
      <div class="heading">
        <h2 id="sample">${say("sample")}</h2>
        <button class="quiet" onClick=${onOtherNumbers}>${say("other-numbers")}</button>
      </div>
      <p role="status" class=${summary === "no-faults" ? "sound" : "hint"}>${say(summary)}</p>
      <${Fault} text=${trial.error} />
      <${Notes} texts=${faults.map(isForm ? withPlaceInForm : withLine)} />
      <${Assumptions} notes=${assumptions} />
      ${sample &&
      html`
        <${Markup} style="card" text=${sample} />
      `}
      <div class="card"><${Conventions} sheet=${currentDraft().sheet} /></div>
    </section>
  `;
}

/** @param {{exercise: Exercise}} properties */
export function Editor({ exercise }) {
  const [wantsText, setWantsText] = useState(false);
  const [seed, setSeed] = useState(0);
  const inputs = [exercise.edits, seed, currentDraft().sheet.rules];
  const trial = useLatest(() => tryExercise(latestOf(exercise), seed), inputs, TRIAL_PAUSE);
  const isForm = !wantsText && Boolean(exercise.data);
  return html`
    <${EditorHeading} exercise=${exercise} seed=${seed} isUsable=${Boolean(trial.value?.sample)} />
    <div class="columns">
      <${SourceCard}
        exercise=${exercise}
        faults=${trial.value?.faults ?? []}
        isForm=${isForm}
        onSwitch=${setWantsText}
      />
      <${TrialPanel} trial=${trial} isForm=${isForm} onOtherNumbers=${() => setSeed(seed + 1)} />
    </div>
  `;
}
