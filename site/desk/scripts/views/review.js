// Settle an answer with one key, beside its question and its key.
import { useEffect } from "preact/hooks";
import { changeMarking, filesOf } from "../assignments.js";
import { LateField, Markup } from "../controls.js";
import { html as ui } from "../html.js";
import { call, useLatest } from "../engine.js";
import { number, say } from "../words.js";

/** @typedef {{result: import("../types.d.ts").Result, mark: import("../types.d.ts").Mark}} Answer */

const SHARES = { 1: 1, 5: 0.5, 0: 0 }; // of the points, by the key that gives them

/** @typedef {Pick<import("../types.d.ts").MovedMark, "result" | "mark">} Named */

/** @param {Named} answer */
const isFor = ({ result, mark }) => (each) =>
  each.student === result.name && each.sheet === result.sheet && each.question === mark.label;

export const settled = (marking, answer) =>
  marking.scores?.find((each) => isFor(answer)(each) && each.check === answer.mark.check);

/** @returns {Answer[]} */
export const doubtful = (marks, marking) =>
  marks.results.flatMap((result) => result.marks.map((mark) => ({ result, mark })))
    .filter((each) =>
      each.mark.status === "review" && !each.mark.isUnseen && !settled(marking, each)
    );

/** With no score, the marker's own verdict holds again. @param {Named} answer */
export function settle(id, answer, score) {
  const { result, mark } = answer;
  const entry = {
    student: result.name,
    sheet: result.sheet,
    question: mark.label,
    score: `${score}`,
    check: mark.check,
  };
  changeMarking(id, (own) => {
    const others = (own.scores ?? []).filter((each) => !isFor(answer)(each));
    return { ...own, scores: score === "" ? others : [...others, entry] };
  });
}

export function useQuestions(id) {
  const ask = async () =>
    (await call("grading/questions", {}, await filesOf(id, ["assignment.json"]))).result;
  return useLatest(ask, [id]).value;
}

/** @param {{assignment: import("../types.d.ts").Assignment, answer: Answer, questions: object, onDone?: () => void}} properties */
export function Settling({ assignment: { id, marking }, answer, questions, onDone }) {
  const { result, mark } = answer;
  function give(score) {
    settle(id, answer, score);
    onDone?.();
  }
  useEffect(() => {
    function pressed(event) {
      const isTyping = event.target.matches("input, select") || event.ctrlKey || event.metaKey ||
        event.altKey;
      if (!isTyping && !event.repeat && Object.hasOwn(SHARES, event.key)) {
        give(SHARES[event.key] * mark.points);
      }
    }
    addEventListener("keydown", pressed);
    return () => removeEventListener("keydown", pressed);
  });
  function giveTyped(text) {
    const score = Number(text.replace(",", "."));
    if (text.trim() && score >= 0 && score <= mark.points) give(score);
  }
  const button = (key) =>
    ui`<button
    onClick=${() => give(SHARES[key] * mark.points)}><kbd>${key}</kbd> ${
      say(`give-${key}`)
    }</button>`;
  return ui`
    <div class="halves">
      <div aria-live="polite">
        <p class="hint">${result.name} · ${say("question-number", { label: mark.label })}</p>
        <p class="typed">${mark.typed || "–"}</p>
        <p>${mark.message}</p>
        ${mark.ownKey && ui`<p>${say("own-key", { key: mark.ownKey })}</p>`}
        <p class="hint">${
    say("has-points", { score: number(mark.score), most: number(mark.points) })
  }</p>
        <div class="buttons">${["1", "5", "0"].map(button)}</div>
        <${LateField} label=${say("or-points", { most: number(mark.points) })} style="short"
          inputmode="decimal" value="" onChange=${giveTyped} />
        ${
    settled(marking, answer) && ui`<button class="quiet"
          onClick=${() => give("")}>${say("unsettle")}</button>`
  }
      </div>
      <${Markup} style="asked" text=${questions?.[result.sheet][mark.label]} />
    </div>
  `;
}

export function ReviewTab({ assignment, marks, isBusy }) {
  const { id, marking } = assignment;
  const [waiting, questions] = [marks ? doubtful(marks, marking) : [], useQuestions(id)];
  const last = marking.scores?.at(-1);
  const undo = () => changeMarking(id, (own) => ({ ...own, scores: own.scores?.slice(0, -1) }));
  return ui`
    <section class="card" aria-busy=${isBusy && !marks}>
      <div class="heading">
        <h2>${
    say(waiting.length ? "to-settle" : isBusy && !marks ? "working" : "all-settled", {
      count: waiting.length,
    })
  }</h2>
        ${
    last && ui`<button class="quiet"
          onClick=${undo}>${say("undo", { name: last.student, label: last.question })}</button>`
  }
      </div>
      ${
    waiting.length
      ? ui`<${Settling} assignment=${assignment} answer=${waiting[0]} questions=${questions} />`
      : ui`<a href="#grade/${id}/results">${say("see-results")}</a>`
  }
    </section>
  `;
}
