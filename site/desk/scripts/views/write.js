// Write: the teacher's own exercises, each in a form or as text, beside a live sample.
import { useState } from "preact/hooks";
import {
  Action,
  bytesOf,
  download,
  Drop,
  Fault,
  Field,
  Markup,
  newId,
  Notes,
  ui,
} from "../controls.js";
import { addQuestion, changeDraft, currentDraft, fileOf, readySheet, titleOf } from "../draft.js";
import { call, useLatest } from "../engine.js";
import { read, readAll, readFiles, write } from "../storage.js";
import { say } from "../words.js";
import { ExerciseForm, labStarter, starter } from "./exercise-form.js";
import { Conventions } from "./settings.js";

/** @typedef {import("../types.d.ts").Exercise} Exercise */

async function begin(content) {
  const id = newId();
  await write("exercise", id, { id, text: "", data: null, isTextStale: false, ...content });
  location.hash = `#write/${id}`;
}

export async function editCopyOf(exercise) {
  await begin({ text: (await call("writing/text_of", { file: exercise })).result });
}

async function openFile([file]) {
  const files = { "dropped.yml": await bytesOf(file) };
  await begin({ text: (await call("writing/text_of", { file: "dropped.yml" }, files)).result });
}

/** @param {Exercise} exercise */
async function tryOut(exercise, seed) {
  const { id, text, data, isTextStale } = exercise;
  const rules = currentDraft().sheet.rules ?? null;
  const values = { text, data: isTextStale ? data : null, rules, seed };
  const { result } = await call("writing/tried", values, await readFiles("own", "exercises/"));
  // The form and the text catch up with each other, unless either has been edited since.
  if (read("exercise", id) === exercise) {
    await write("exercise", id, {
      id,
      text: result.text,
      data: isTextStale ? data : result.data,
      isTextStale: false,
      edits: read("exercise", id).edits,
    });
  }
  return result;
}

/**
 * Says which meaning each formula was given where it could have had another.
 * @param {{sentences: string[]}} properties
 */
function Assumptions({ sentences }) {
  if (!sentences.length) return null;
  return ui`
    <div class="card" id="assumptions">
      <h3>${say("assumptions.heading")}</h3>
      ${sentences.map((sentence) => ui`<p>${sentence}</p>`)}
    </div>
  `;
}

/** @param {{exercise: Exercise}} properties */
function Editor({ exercise }) {
  const { id, text, data, isTextStale } = exercise;
  const { ready, sheet } = currentDraft();
  const [[asText, setAsText], [seed, setSeed]] = [useState(false), useState(0)];
  const { value, error, isBusy } = useLatest(() => tryOut(read("exercise", id), seed), [
    exercise.edits,
    seed,
    JSON.stringify(sheet.rules),
  ], 450);
  const change = (changes) =>
    write("exercise", id, {
      ...read("exercise", id),
      ...changes,
      edits: (exercise.edits ?? 0) + 1,
    });
  const faults = value?.faults ?? [];
  const isForm = !asText && Boolean(data);
  function withPlace({ message, line, route: [section, name] }) {
    if (!isForm) return `${say("line", { number: line })} ${message}`;
    if (["parts", "find"].includes(section)) return `${say("to-find")}: ${message}`;
    return section === "given" && name ? `{{ ${name} }}: ${message}` : message;
  }
  const isSound = value && !isBusy && !faults.length;
  const state = faults.some((each) => each.isFatal) || error ? "has-faults" : "has-doubts";
  async function saveFile() {
    const own = await tryOut(read("exercise", id), seed);
    download(`${own.data?.id ?? "exercise"}.yml`, own.text);
  }
  function use() {
    addQuestion(fileOf(exercise));
    location.hash = "#make";
  }
  // Only a ready sheet may make way, since nothing of the teacher's is lost with it.
  const isReady = ready &&
    JSON.stringify(sheet.questions) === JSON.stringify(readySheet(ready).questions);
  function useAlone() {
    const questions = [{ exercise: fileOf(exercise) }];
    changeDraft({ ready: "", sheet: { ...sheet, title: titleOf(exercise), questions } });
    location.hash = "#make";
  }
  function remove() {
    if (!confirm(say("delete-exercise-sure", { name: titleOf(exercise) }))) return;
    write("exercise", id, null);
    location.hash = "#write";
  }
  return ui`
    <div class="heading sticky">
      <h1>${titleOf(exercise)}</h1>
      <div class="buttons">
        <button class="quiet" onClick=${remove}>${say("delete")}</button>
        <${Action} work=${saveFile}>${say("save-yaml")}<//>
        ${
    isReady && ui`<button disabled=${!value?.sample}
          onClick=${useAlone}>${say("own-sheet")}</button>`
  }
        <button class="ss-main" disabled=${!value?.sample}
          onClick=${use}>${say("add-to-sheet")}</button>
      </div>
    </div>
    <div class="columns">
      <section class="card">
        <div class="tabs">
          <button aria-pressed=${isForm} disabled=${!data}
            onClick=${() => setAsText(false)}>${say("as-form")}</button>
          <button aria-pressed=${!isForm} onClick=${() => setAsText(true)}>${
    say("as-text")
  }</button>
        </div>
        ${
    isForm
      ? ui`<${ExerciseForm} data=${data} faults=${faults}
            onChange=${(own) => change({ data: own, isTextStale: true })} />`
      : ui`<${Field} label=${say("yaml")} style="code" rows="24" spellcheck=${false}
            value=${text} readonly=${isTextStale}
              onChange=${(own) => (setAsText(true), change({ text: own, data: null }))} />`
  }
      </section>
      <section class="preview" tabindex="0" aria-labelledby="sample" aria-busy=${isBusy}>
        <div class="heading">
          <h2 id="sample">${say("sample")}</h2>
          <button class="quiet" onClick=${() => setSeed(seed + 1)}>${say("other-numbers")}</button>
        </div>
        <p role="status"
          class=${isSound ? "sound" : "hint"}>${
    say(isBusy ? "checking" : isSound ? "no-faults" : state)
  }</p>
        <${Fault} text=${error} />
        <${Notes} texts=${faults.map(withPlace)} />
        <${Assumptions} sentences=${value?.assumptions ?? []} />
        ${value?.sample && ui`<${Markup} style="card" text=${value.sample} />`}
        <div class="card"><${Conventions} sheet=${sheet} /></div>
      </section>
    </div>
  `;
}

export function WriteView({ id }) {
  const exercise = read("exercise", id);
  if (exercise) return ui`<${Editor} exercise=${exercise} />`;
  const own = readAll("exercise");
  return ui`
    <div class="heading">
      <div>
        <h1>${say("own-exercises")}</h1>
        <p class="hint">${say("write-lead")}</p>
      </div>
      <div class="buttons">
        <button class="large"
          onClick=${() => begin({ data: labStarter(), isTextStale: true })}>${
    say("new-lab")
  }</button>
        <button class="ss-main large"
          onClick=${() => begin({ data: starter(), isTextStale: true })}>${
    say("new-exercise")
  }</button>
      </div>
    </div>
    ${
    own.length > 0 && ui`
      <ul class="card list">${
      own.map((each) =>
        ui`<li><a
        href="#write/${each.id}">${titleOf(each)}</a></li>`
      )
    }</ul>
    `
  }
    <${Drop} label=${say("open-yaml")} accept=".yml,.yaml"
      onFiles=${openFile}>${say("open-yaml-hint")}<//>
  `;
}
