// @ts-check
// Browse and search the exercises, with a solved sample of the one that is chosen.
import { useState } from "preact/hooks";
import { Dialog, Fault, Field, Markup } from "../controls.js";
import { addQuestion, countOf, fileOf, ownFiles, titleOf } from "../draft.js";
import { call, engine, useLatest } from "../engine.js";
import { html } from "../html.js";
import { searchExercises } from "../search.js";
import { readAll } from "../storage.js";
import { inLanguage, lang, sampleOf, say, startData } from "../words.js";
import { levelOptions } from "./exercise-form.js";
import { editCopyOf } from "./write.js";

/** @import { ListedExercise } from "../../engine/calls.d.ts" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Sheet } from "../types.d.ts" */
/** @typedef {{search: string, topic: string, level: string}} Filter An empty field lets all pass. */
/** @typedef {{name: string, topic: string, choose: (exercise: string) => void}} Swap The question that is being replaced. */
/** @typedef {{words: string, sign: string, take: (exercise: string) => unknown}} Taking */

const OWN_TOPIC = "own"; // The teacher's exercises are listed as if this were their topic.

/** @param {string} topic */
function topicTitle(topic) {
  return startData.topics[topic] ?? topic;
}

/**
 * Return the teacher's own exercises, followed by those of the bank.
 * @returns {ListedExercise[]}
 */
function allExercises() {
  const ownExercises = readAll("exercise").map((exercise) => ({
    id: fileOf(exercise),
    title: titleOf(exercise),
    topic: OWN_TOPIC,
    level: exercise.data?.level ?? "basic",
    text: `${exercise.data?.topic} ${inLanguage(exercise.data?.text)}`,
    keywords: "",
    topicWords: topicTitle(exercise.data?.topic ?? ""),
  }));
  return [...ownExercises, ...startData.exercises];
}

/**
 * Return the exercises that pass a filter, the best first.
 * @param {Filter} filter
 */
function exercisesPassing({ search, topic, level }) {
  const candidates = allExercises()
    .filter((exercise) => !topic || exercise.topic === topic)
    .filter((exercise) => !level || exercise.level === level);
  return searchExercises(candidates, search, startData.searchWords);
}

/**
 * Return the words and the action of the button that takes an exercise.
 * @param {Swap | undefined} swap
 * @returns {Taking}
 */
function takingFor(swap) {
  if (swap) return { words: say("swap-for-this"), sign: "⇄", take: swap.choose };
  return { words: say("add-to-sheet"), sign: "+", take: addQuestion };
}

/**
 * Shows a solved problem. The one that came with the desk serves until Python is needed and ready.
 * @param {{exercise: ListedExercise, sheet: Sheet, taking: Taking}} properties
 */
function Sample({ exercise, sheet, taking }) {
  const [seed, setSeed] = useState(0);
  const isOwn = exercise.topic === OWN_TOPIC;
  const isAsBuilt = !seed && !sheet.rules && sheet.lang === lang;
  const isPrebuilt = !isOwn && (isAsBuilt || !engine.isReady);
  const values = { exercise: exercise.id, rules: sheet.rules ?? null, lang: sheet.lang, seed };

  async function loadSample() {
    if (isPrebuilt) return await sampleOf(exercise.id);
    const { result } = await call("making/sample", values, await ownFiles([exercise.id]));
    return result;
  }

  const { value: sample, error, isBusy } = useLatest(loadSample, [values, isPrebuilt]);
  const editButton = html`
    <button disabled=${!engine.isReady} onClick=${() => editCopyOf(exercise.id)}>
      ${say("edit-copy")}
    </button>
  `;
  return html`
    <section class="sample" aria-label=${say("sample")} aria-busy=${isBusy} tabindex="0">
      <h3>${exercise.title}</h3>
      <div class="buttons">
        <button class="ss-main" onClick=${() => taking.take(exercise.id)}>${taking.words}</button>
        <button disabled=${!engine.isReady} onClick=${() => setSeed(seed + 1)}>
          ${say("other-numbers")}
        </button>
        ${!isOwn && editButton}
      </div>
      <${Fault} text=${error} />
      <${Markup} text=${sample} />
    </section>
  `;
}

/** @param {{filter: Filter, onChange: (filter: Filter) => void}} properties */
function FilterFields({ filter, onChange }) {
  /** @type {FieldOption} */
  const all = ["", say("all")];
  /** @type {FieldOption[]} */
  const topics = [all, [OWN_TOPIC, say("own-exercises")], ...Object.entries(startData.topics)];
  /** @type {(name: keyof Filter) => (value: string) => void} */
  const setterOf = (name) => (value) => onChange({ ...filter, [name]: value });
  return html`
    <div class="row">
      <${Field}
        label=${say("search")}
        value=${filter.search}
        autofocus
        onChange=${setterOf("search")}
      />
      <${Field}
        label=${say("topic")}
        value=${filter.topic}
        options=${topics}
        onChange=${setterOf("topic")}
      />
      <${Field}
        label=${say("level")}
        value=${filter.level}
        options=${[all, ...levelOptions()]}
        onChange=${setterOf("level")}
      />
    </div>
  `;
}

/** @param {{exercise: ListedExercise, sheet: Sheet, taking: Taking, isShown: boolean, onShow: () => void}} properties */
function ExerciseRow({ exercise, sheet, taking, isShown, onShow }) {
  const { id, title, topic, level } = exercise;
  const questions = sheet.questions.filter((question) => question.exercise === id);
  const count = questions.reduce((sum, question) => sum + countOf(question), 0);
  const topicWords = topic === OWN_TOPIC ? say("own-exercises") : topicTitle(topic);
  const details = `${topicWords} · ${say(`topics.${level}`)}`;
  return html`
    <li>
      <button class="entry" aria-pressed=${isShown} onClick=${onShow}>
        ${title}
        <small>${details}</small>
      </button>
      <span role="status">
        ${count > 0 &&
        html`
          <span class="badge">${say("on-sheet", { count })}</span>
        `}
      </span>
      <button class="icon" aria-label="${taking.words}: ${title}" onClick=${() => taking.take(id)}>
        ${taking.sign}
      </button>
    </li>
  `;
}

/** @param {{sheet: Sheet, swap?: Swap, onClose: () => void}} properties */
export function BankDialog({ sheet, swap, onClose }) {
  const [filter, setFilter] = useState({ search: "", topic: swap?.topic ?? "", level: "" });
  const [chosenId, setChosenId] = useState("");
  const matches = exercisesPassing(filter);
  const taking = takingFor(swap);
  const title = swap ? say("swap-title", { name: swap.name }) : say("add-exercises");
  const shown = matches.find((exercise) => exercise.id === chosenId) ?? matches.at(0);
  const rows = matches.map(
    (exercise) => html`
      <${ExerciseRow}
        key=${exercise.id}
        exercise=${exercise}
        sheet=${sheet}
        taking=${taking}
        isShown=${exercise === shown}
        onShow=${() => setChosenId(exercise.id)}
      />
    `,
  );
  return html`
    <${Dialog} title=${title} style="bank" onClose=${onClose}>
      <${FilterFields} filter=${filter} onChange=${setFilter} />
      <div class="halves">
        ${!shown &&
        html`
          <p>${say("none-found")}</p>
        `}
        ${shown &&
        html`
          <ul class="entries">
            ${rows}
          </ul>
          <${Sample} key=${shown.id} exercise=${shown} sheet=${sheet} taking=${taking} />
        `}
      </div>
    <//>
  `;
}
