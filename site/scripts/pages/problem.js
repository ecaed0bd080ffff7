// One problem on the page: its parts, their verdicts, and hints that open the solution.
import { markPart } from "../marking/marker.js";
import { entryFor } from "./entry.js";
import { makeDrawable } from "./graph.js";
import { button, element, say } from "./page.js";
import { addressOf, bank } from "./pools.js";
import { digitFaults } from "../tables.js";

const SYMBOLS = { correct: "✓", partial: "≈", wrong: "✗", blank: "?", review: "?" };

/** A wrong answer leads to the lesson for its first reason alone: the value comes before the unit. */
function lessonLink(status, reasons) {
  const leading = status === "wrong" ? reasons.slice(0, 1) : reasons;
  const topic = leading.map((each) => bank.lessonFor[each]).find(Boolean);
  const href = topic && addressOf(`lessons/${topic}.html`);
  if (!href || location.href.startsWith(href)) return "";
  return element("a", { href }, say("site.revisit", { topic: say(`topics.${topic}`) }));
}

export function verdictMessage({ status, reasons, details }, isFinal = false) {
  const sentences = [];
  for (const reason of reasons) {
    sentences.push(say(`reasons.${reason}`, details));
    if (details.limitedBy && digitFaults.includes(reason)) {
      sentences.push(say("verdicts.limited-by", { number: details.limitedBy }));
    }
  }
  if (details.suggestion) {
    sentences.push(say("verdicts.suggestion", { unit: details.suggestion }));
  }
  if (status === "wrong" && !reasons.length && !isFinal) sentences.push(say("site.try-again"));
  return [
    element("span", { "aria-hidden": "true" }, `${SYMBOLS[status]} `),
    element("strong", {}, say(`verdicts.${status}`)),
    ` ${sentences.join(" ")} `,
    status === "correct" ? "" : lessonLink(status, reasons),
  ];
}

export const stepsOf = (part) =>
  element("ol", { class: "ss-steps" }, ...part.steps.map((html) => element("li", { html })));

export const rightAnswer = (part) =>
  element("p", { html: `<strong>${say("site.answer")}</strong> ${part.shown}` });

/** The text, tables and drawings, and the conventions that bear on them. */
export function statementOf(problem, id) {
  const body = element("div", { id, class: "ss-statement", html: problem.body });
  makeDrawable(body);
  const html = (problem.conventions ?? []).map((name) => bank.conventions[name]).join(" ");
  return [body, html && element("p", { class: "ss-rules", html })];
}

/** A phone's keyboard would cover the verdict. */
export function bringIntoView(status) {
  if (matchMedia("(pointer: coarse)").matches) document.activeElement.blur();
  status.scrollIntoView({ block: "nearest" });
}

/** `onTry` gets each verdict, or nothing where the student has asked for help. */
function partView(problem, index, { id, answers, onTry, onDone }) {
  const part = problem.parts[index];
  const state = { judged: null, steps: 0 };
  const status = element("p", { class: "ss-verdict", role: "status" });
  const steps = element("ol", { class: "ss-steps" });
  const solution = element("div", { class: "ss-solution", "aria-live": "polite" }, steps);
  const entry = entryFor(part, `${id}answer-${index}`, () => (answers[index] = entry.text()));
  const hint = button("site.hint", giveHint);
  const all = button("site.solution", () => open(part.steps.length));

  /** First a question that points the way, and then the solution a step at a time. */
  function giveHint() {
    if (solution.querySelector(".ss-hint")) return open(state.steps + 1);
    onTry();
    solution.prepend(element("p", { class: "ss-hint" }, say(`hints.${part.hint}`)));
    hint.textContent = say("site.one-step");
  }

  function open(upTo) {
    onTry();
    for (; state.steps < upTo; state.steps++) {
      steps.append(element("li", { html: part.steps[state.steps] }));
    }
    if (upTo < part.steps.length) return;
    solution.append(rightAnswer(part));
    if (solution.querySelector("u, .ss-last")) {
      solution.append(element("p", { class: "ss-note" }, say("site.underlined")));
    }
    hint.hidden = all.hidden = true;
    if (!matchMedia("(pointer: coarse)").matches) entry.focus();
  }

  function check(event) {
    event.preventDefault();
    const isGivenUp = state.steps === part.steps.length && !entry.text();
    if (entry.text() === state.judged || isGivenUp) return onDone();
    const verdict = markPart(answers, problem.parts, index);
    status.dataset.status = verdict.status;
    status.replaceChildren(...verdictMessage(verdict));
    if (!["blank", "review"].includes(verdict.status)) { // which cost no attempt
      state.judged = entry.text();
      onTry(verdict);
    }
    bringIntoView(status);
  }

  const submit = element("button", { type: "submit", class: "ss-main" }, say("site.check"));
  const actions = element("div", { class: "ss-actions" }, submit, hint, all);
  // Only Enter moves on; a second tap on the button shows the verdict again.
  submit.addEventListener(
    "click",
    (event) => event.detail && entry.text() === state.judged && event.preventDefault(),
  );
  return {
    entry,
    node: element(
      "form",
      { class: "ss-part", onsubmit: check },
      entry.node,
      actions,
      status,
      solution,
    ),
  };
}

/**
 * `onOutcome` is told once whether every part was right at the first try with no help, and if not,
 * the mistake. `id` sets the problem apart from others on its page.
 */
export function problemView(problem, { id = "", onOutcome, onDone }) {
  const [answers, right] = [problem.parts.map(() => ""), new Set()];
  let isDecided = false;

  function tried(index, verdict) {
    if (isDecided || right.has(index)) return;
    if (verdict?.status === "correct") right.add(index);
    isDecided = !right.has(index) || right.size === problem.parts.length;
    if (isDecided) onOutcome(right.has(index), verdict?.reasons[0]);
  }

  const parts = problem.parts.map((_, index) =>
    partView(problem, index, {
      id,
      answers,
      onTry: (verdict) => tried(index, verdict),
      onDone() {
        if (!parts[index + 1]) return onDone();
        parts[index + 1].entry.focus();
        parts[index + 1].node.scrollIntoView({ block: "nearest" });
      },
    })
  );
  const node = element(
    "div",
    { class: "ss-problem" },
    ...statementOf(problem, `${id}statement`),
    ...parts.map((part) => part.node),
  );
  node.querySelector("input").setAttribute("aria-describedby", `${id}statement ${id}answer-0-read`);
  return { node, focus: parts[0].entry.focus };
}

/** Does the work that needs a pool, or says why it cannot. */
export async function loading(stage, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Event)) throw error;
    stage.replaceChildren(element("p", { role: "alert" }, say("site.not-loaded")));
  }
}
