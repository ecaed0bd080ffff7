// @ts-check
// The draft's title and questions.
import { Field, IconButton } from "../controls.js";
import {
  changeDraft,
  changeSheet,
  fileOf,
  readySheet,
  readySheetFiles,
  titleOf,
} from "../draft.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { readAll } from "../storage.js";
import { inLanguage, say, startData } from "../words.js";

/** @import { FieldEvent, FieldOption } from "../controls.js" */
/** @import { Draft, Question } from "../types.d.ts" */

const AMOUNT_LIMITS = { count: { min: 1, max: 200 }, points: { min: 0, step: "any" } };

/**
 * Return the title of a question's exercise, or say what it is picked from.
 * @param {Question} question
 */
function nameOf({ exercise, topic, level }) {
  if (exercise) {
    const ownExercise = readAll("exercise").find((candidate) => fileOf(candidate) === exercise);
    if (ownExercise) return titleOf(ownExercise);
    return startData.exercises.find((listed) => listed.id === exercise)?.title ?? say("gone");
  }
  if (!topic) return say("any-from", { topic: say(`topics.${level}`) });
  const topicTitles = [topic].flat().map((id) => startData.topics[id]);
  return say("any-from", { topic: topicTitles.join(", ") });
}

/**
 * A box for how many problems a question has, or how many points each is worth.
 * @param {{question: Question, field: "count" | "points", onChange: (question: Question) => void}} properties
 */
function AmountBox({ question, field, onChange }) {
  /** @param {FieldEvent} event */
  const report = (event) => onChange(withField(question, field, event.currentTarget.value));
  return html`
    <input
      type="number"
      aria-label="${say(field)}: ${nameOf(question)}"
      value=${question[field] ?? ""}
      placeholder="1"
      ...${AMOUNT_LIMITS[field]}
      onInput=${report}
    />
  `;
}

/** @param {{questions: Question[], index: number}} properties */
function QuestionRow({ questions, index }) {
  const question = questions[index];
  const name = nameOf(question);
  /** @param {Question} changed */
  const change = (changed) => changeSheet("questions", questions.with(index, changed));
  const remove = () => changeSheet("questions", questions.toSpliced(index, 1));

  /** @param {number} otherIndex */
  function swapWith(otherIndex) {
    const swapped = questions.with(index, questions[otherIndex]).with(otherIndex, question);
    changeSheet("questions", swapped);
  }

  return html`
    <tr>
      <th scope="row">${name}</th>
      <td><${AmountBox} question=${question} field="count" onChange=${change} /></td>
      <td><${AmountBox} question=${question} field="points" onChange=${change} /></td>
      <td class="tools">
        <${IconButton}
          sign="↑"
          label="${say("up")}: ${name}"
          disabled=${index === 0}
          onClick=${() => swapWith(index - 1)}
        />
        <${IconButton}
          sign="↓"
          label="${say("down")}: ${name}"
          disabled=${index === questions.length - 1}
          onClick=${() => swapWith(index + 1)}
        />
        <${IconButton} sign="×" label="${say("remove")}: ${name}" onClick=${remove} />
      </td>
    </tr>
  `;
}

/** @param {{questions: Question[]}} properties */
function QuestionTable({ questions }) {
  if (!questions.length) {
    return html`
      <p class="hint">${say("no-questions")}</p>
    `;
  }
  return html`
    <table class="questions">
      <thead>
        <tr>
          <th scope="col">${say("question")}</th>
          <th scope="col">${say("count")}</th>
          <th scope="col">${say("points")}</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${questions.map(
          (_, index) => html`
            <${QuestionRow} questions=${questions} index=${index} />
          `,
        )}
      </tbody>
    </table>
  `;
}

/** @param {{draft: Draft, onBrowse: () => void}} properties */
export function QuestionsCard({ draft, onBrowse }) {
  const { sheet } = draft;
  /** @type {FieldOption[]} */
  const starts = Object.entries(readySheetFiles()).map(([name, { title }]) => [
    name,
    inLanguage(title),
  ]);
  starts.push(["", say("empty-sheet")]);
  /** @param {string} name */
  const startFrom = (name) => changeDraft({ ready: name, sheet: readySheet(name, sheet.lang) });
  /** @param {string} title */
  const setTitle = (title) => changeDraft({ sheet: { ...sheet, title } });
  return html`
    <section class="card">
      <h2>${say("questions")}</h2>
      <div class="row">
        <${Field}
          label=${say("start-from")}
          value=${draft.ready}
          options=${starts}
          onChange=${startFrom}
        />
        <${Field}
          label=${say("title")}
          value=${inLanguage(sheet.title, sheet.lang)}
          maxlength="120"
          onChange=${setTitle}
        />
      </div>
      <${QuestionTable} questions=${sheet.questions} />
      <button onClick=${onBrowse}>${say("add-exercises")}</button>
    </section>
  `;
}
