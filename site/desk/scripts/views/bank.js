// Browse and search the exercises, with a solved sample of the one that is chosen.
import { useState } from "preact/hooks";
import { Dialog, Fault, Field, Markup, ui } from "../controls.js";
import { addQuestion, fileOf, ownFiles, titleOf } from "../draft.js";
import { call, engine, useLatest } from "../engine.js";
import { readAll } from "../storage.js";
import { data, inLanguage, lang, sampleOf, say } from "../words.js";
import { editCopyOf } from "./write.js";

const folded = (text) =>
  text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
const topicTitle = (topic) => data.topics[topic] ?? topic ?? "";

const allExercises = () => [
  ...readAll("exercise").map((each) => ({
    id: fileOf(each),
    title: titleOf(each),
    topic: "own",
    level: each.data?.level ?? "basic",
    text: `${each.data?.topic} ${inLanguage(each.data?.text)}`,
  })),
  ...data.exercises,
];

function Sample({ exercise, sheet }) {
  const [seed, setSeed] = useState(0);
  const isOwn = exercise.topic === "own";
  const isAsBuilt = !seed && !sheet.rules && sheet.lang === lang;
  const isPrebuilt = !isOwn && (isAsBuilt || !engine.isReady);
  const values = { exercise: exercise.id, rules: sheet.rules ?? null, lang: sheet.lang, seed };
  const { value, error, isBusy } = useLatest(async () => {
    if (isPrebuilt) return await sampleOf(exercise.id);
    return (await call("making/sample", values, await ownFiles([exercise.id]))).result;
  }, [values, isPrebuilt]);
  return ui`
    <section class="sample" aria-label=${say("sample")} aria-busy=${isBusy} tabindex="0">
      <h3>${exercise.title}</h3>
      <div class="buttons">
        <button class="ss-main"
          onClick=${() => addQuestion(exercise.id)}>${say("add-to-sheet")}</button>
        <button disabled=${!engine.isReady}
          onClick=${() => setSeed(seed + 1)}>${say("other-numbers")}</button>
        ${
    !isOwn && ui`<button disabled=${!engine.isReady}
          onClick=${() => editCopyOf(exercise.id)}>${say("edit-copy")}</button>`
  }
      </div>
      <${Fault} text=${error} />
      <${Markup} text=${value} />
    </section>
  `;
}

export function BankDialog({ sheet, onClose }) {
  const [filter, setFilter] = useState({ search: "", topic: "", level: "" });
  const [chosen, setChosen] = useState("");
  const words = folded(filter.search).split(" ");
  const found = allExercises().filter(({ title, text, topic, level }) =>
    ["", topic].includes(filter.topic) && ["", level].includes(filter.level) &&
    words.every((word) => folded(`${title} ${text} ${topicTitle(topic)}`).includes(word))
  );
  const shown = found.find((each) => each.id === chosen) ?? found[0];
  const topics = [["", say("all")], ["own", say("own-exercises")], ...Object.entries(data.topics)];
  const levels = [["", say("all")], ...data.levels.map((each) => [each, say(`topics.${each}`)])];
  const field = (name, options) =>
    ui`<${Field} label=${say(name)} value=${filter[name]} options=${options} autofocus=${!options}
      onChange=${(value) => setFilter({ ...filter, [name]: value })} />`;
  function row({ id, title, topic, level }) {
    const count = sheet.questions.filter((each) => each.exercise === id)
      .reduce((sum, each) => sum + Number(each.count ?? 1), 0);
    return ui`
      <li key=${id}>
        <button class="entry" aria-pressed=${id === shown.id} onClick=${() => setChosen(id)}>
          ${title}<small>${topic === "own" ? say("own-exercises") : topicTitle(topic)} · ${
      say(`topics.${level}`)
    }</small>
        </button>
        <span role="status">${
      count > 0 && ui`<span
          class="badge">${say("on-sheet", { count })}</span>`
    }</span>
        <button class="icon" aria-label="${say("add-to-sheet")}: ${title}"
          onClick=${() => addQuestion(id)}>+</button>
      </li>
    `;
  }
  return ui`
    <${Dialog} title=${say("add-exercises")} style="bank" onClose=${onClose}>
      <div class="row">${field("search")}${field("topic", topics)}${field("level", levels)}</div>
      <div class="halves">
        ${shown ? ui`<ul class="entries">${found.map(row)}</ul>` : ui`<p>${say("none-found")}</p>`}
        ${shown && ui`<${Sample} key=${shown.id} exercise=${shown} sheet=${sheet} />`}
      </div>
    <//>
  `;
}
