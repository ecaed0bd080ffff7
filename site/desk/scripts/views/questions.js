// @ts-check
// The draft's title and questions.
import { useState } from "preact/hooks";
import { Fault, Field, IconButton, useAction } from "../controls.js";
import {
  changeDraft,
  changeSheet,
  countOf,
  currentDraft,
  fileOf,
  picksOf,
  readySheet,
  readySheetFiles,
  startDraft,
  titleOf,
  withTeacherSettings,
} from "../draft.js";
import { useLatest } from "../engine.js";
import { html } from "../html.js";
import { drawnAgain, sharesItsPool, swapped, without } from "../picks.js";
import { withField } from "../records.js";
import { readAll } from "../storage.js";
import { inLanguage, say, startData } from "../words.js";
import { BankDialog } from "./bank.js";
import { ConventionsOffer } from "./settings.js";

/** @import { FieldEvent, FieldOption } from "../controls.js" */
/** @import { Place } from "../picks.js" */
/** @import { Draft, Question } from "../types.d.ts" */

/**
 * @typedef {object} RowActions
 * @property {(place: Place, name: string) => void} onSwap
 * @property {(index: number) => void} onRemove
 */

const MOST_PICKS_LISTED = 12; // More would bury the other questions.
const OWN_SHEET = "own";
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

/**
 * The buttons that draw a question again and swap it for another.
 * @param {{questions: Question[], place: Place, name: string, onSwap: RowActions["onSwap"]}} properties
 */
function RedrawButtons({ questions, place, name, onSwap }) {
  return html`
    <${IconButton}
      sign="↻"
      label="${say("draw-again")}: ${name}"
      onClick=${() => changeSheet("questions", drawnAgain(questions, place))}
    />
    <${IconButton} sign="⇄" label="${say("swap")}: ${name}" onClick=${() => onSwap(place, name)} />
  `;
}

/**
 * A row for each exercise that was picked for a question by its topic.
 * @param {{questions: Question[], index: number, picks: string[], onSwap: RowActions["onSwap"]}} properties
 */
function PickRows({ questions, index, picks, onSwap }) {
  return Array.from({ length: countOf(questions[index]) }, (_, pick) => {
    const name = picks[pick] ? nameOf({ exercise: picks[pick] }) : "…";
    const place = { index, pick };
    return html`
      <tr class="pick">
        <td colspan="3">${name}</td>
        <td class="tools">
          <${RedrawButtons} questions=${questions} place=${place} name=${name} onSwap=${onSwap} />
        </td>
      </tr>
    `;
  });
}

/** @param {{questions: Question[], index: number, picks: string[]} & RowActions} properties */
function QuestionRow({ questions, index, picks, onSwap, onRemove }) {
  const question = questions[index];
  const name = nameOf(question);
  const count = countOf(question);
  const hasPickRows = !question.exercise && count > 1 && count <= MOST_PICKS_LISTED;
  const hasOnePick = !question.exercise && count === 1;
  /** @param {Question} changed */
  const change = (changed) => changeSheet("questions", questions.with(index, changed));

  /** @param {number} otherIndex */
  function moveTo(otherIndex) {
    const moved = questions.with(index, questions[otherIndex]).with(otherIndex, question);
    changeSheet("questions", moved);
  }

  const redrawButtons = html`
    <${RedrawButtons} questions=${questions} place=${{ index }} name=${name} onSwap=${onSwap} />
  `;
  const onePick = html`
    <small>${picks.length ? nameOf({ exercise: picks[0] }) : "…"}</small>
  `;
  const pickRows = html`
    <${PickRows} questions=${questions} index=${index} picks=${picks} onSwap=${onSwap} />
  `;
  return html`
    <tr>
      <th scope="row">${name}${hasOnePick && onePick}</th>
      <td><${AmountBox} question=${question} field="count" onChange=${change} /></td>
      <td><${AmountBox} question=${question} field="points" onChange=${change} /></td>
      <td class="tools">
        ${!hasPickRows && redrawButtons}
        <${IconButton}
          sign="↑"
          label="${say("up")}: ${name}"
          disabled=${index === 0}
          onClick=${() => moveTo(index - 1)}
        />
        <${IconButton}
          sign="↓"
          label="${say("down")}: ${name}"
          disabled=${index === questions.length - 1}
          onClick=${() => moveTo(index + 1)}
        />
        <${IconButton}
          sign="×"
          label="${say("remove")}: ${name}"
          onClick=${() => onRemove(index)}
        />
      </td>
    </tr>
    ${hasPickRows && pickRows}
  `;
}

/** @param {{draft: Required<Draft>} & RowActions} properties */
function QuestionTable({ draft, onSwap, onRemove }) {
  const { questions } = draft.sheet;
  const withoutPoints = questions.map((question) => withField(question, "points", ""));
  const latest = useLatest(() => picksOf(draft), [withoutPoints, draft.pickSeed]);
  const picks = latest.isBusy ? [] : (latest.value ?? []);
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
            <${QuestionRow}
              questions=${questions}
              index=${index}
              picks=${picks[index] ?? []}
              onSwap=${onSwap}
              onRemove=${onRemove}
            />
          `,
        )}
      </tbody>
    </table>
  `;
}

/** @param {{draft: Draft}} properties */
function StartFields({ draft: { ready, sheet } }) {
  /** @type {FieldOption[]} */
  const starts = Object.entries(readySheetFiles()).map(([name, { title }]) => [
    name,
    inLanguage(title),
  ]);
  starts.push(["", say("empty-sheet")]);
  // A copy or a sheet of one's own is not empty, and an empty one can still be chosen after it.
  const isOwn = !ready && sheet.questions.length > 0;
  if (isOwn) starts.push([OWN_SHEET, say("own-questions")]);
  /** @param {string} name */
  const startFrom = (name) => startDraft(withTeacherSettings(readySheet(name)), name);
  /** @param {string} title */
  const setTitle = (title) => changeDraft({ sheet: { ...sheet, title } });
  return html`
    <div class="row">
      <${Field}
        label=${say("start-from")}
        value=${isOwn ? OWN_SHEET : ready}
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
  `;
}

/**
 * Change the draft's questions by a function that may need to know the exercises picked for them.
 * @param {number} index The question that is changed.
 * @param {(questions: Question[], picks: string[][]) => Question[]} change
 */
async function changeQuestions(index, change) {
  const draft = currentDraft();
  const { questions } = draft.sheet;
  const picks = sharesItsPool(questions, index) ? await picksOf(draft) : [];
  const isUnchanged = JSON.stringify(currentDraft().sheet.questions) === JSON.stringify(questions);
  if (isUnchanged) await changeSheet("questions", change(questions, picks));
}

/** @param {{draft: Required<Draft>}} properties */
export function QuestionsCard({ draft }) {
  const { sheet } = draft;
  const [isBrowsing, setBrowsing] = useState(false);
  const [swap, setSwap] = useState(/** @type {{place: Place, name: string} | null} */ (null));
  const { error, run } = useAction();

  /** @type {RowActions["onSwap"]} */
  const startSwap = (place, name) => setSwap({ place, name });

  /** @param {number} index */
  function remove(index) {
    run(() => changeQuestions(index, (questions, picks) => without(questions, index, picks)));
  }

  /** @param {{place: Place, name: string}} properties */
  function swapDialog({ place, name }) {
    /** @param {string} exercise */
    function choose(exercise) {
      setSwap(null);
      run(() => changeQuestions(place.index, (all, picks) => swapped(all, place, exercise, picks)));
    }
    const offer = { name, topic: topicOf(sheet.questions[place.index]), choose };
    return html`
      <${BankDialog} sheet=${sheet} swap=${offer} onClose=${() => setSwap(null)} />
    `;
  }

  return html`
    <section class="card">
      <h2>${say("questions")}</h2>
      <${StartFields} draft=${draft} />
      <${ConventionsOffer} ready=${draft.ready} sheet=${sheet} />
      <${QuestionTable} draft=${draft} onSwap=${startSwap} onRemove=${remove} />
      <${Fault} text=${error} />
      <button onClick=${() => setBrowsing(true)}>${say("add-exercises")}</button>
    </section>
    ${swap && swapDialog(swap)}
    ${isBrowsing &&
    html`
      <${BankDialog} sheet=${sheet} onClose=${() => setBrowsing(false)} />
    `}
  `;
}

/**
 * Return the topic in which to look first for a question's replacement.
 * @param {Question | undefined} question
 */
function topicOf(question) {
  const listed = startData.exercises.find((exercise) => exercise.id === question?.exercise);
  return listed?.topic ?? [question?.topic ?? ""].flat()[0];
}
