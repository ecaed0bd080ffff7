// One problem on the page: its parts, their verdicts, and hints that open the solution.
import { markPart } from "../marking/marker.js";
import { entryFor } from "./entry.js";
import { button, element, say } from "./page.js";

const SYMBOLS = { correct: "✓", partial: "≈", wrong: "✗", blank: "?", review: "?" };

function message({ status, reasons, details }) {
  const sentences = reasons.map((reason) => say(`reasons.${reason}`, details));
  if (details.suggestion) {
    sentences.push(say("verdicts.suggestion", { unit: details.suggestion }));
  }
  if (status === "wrong" && !reasons.length) sentences.push(say("site.try-again"));
  return [
    element("span", { "aria-hidden": "true" }, `${SYMBOLS[status]} `),
    element("strong", {}, say(`verdicts.${status}`)),
    ` ${sentences.join(" ")}`,
  ];
}

/** `onFirstTry` gets the verdict that counts: a hint halves its score, the whole solution voids it. */
function partView(problem, index, { answers, isTest, onFirstTry, onDone }) {
  const part = problem.parts[index];
  const state = { judged: null, hints: 0, hasCounted: false };
  const status = element("p", { class: "ss-verdict", role: "status" });
  const steps = element("ol", { class: "ss-steps" });
  const solution = element("div", { class: "ss-solution", "aria-live": "polite" }, steps);
  const entry = entryFor(part, `answer-${index}`, () => (answers[index] = entry.text()));
  const hint = button("site.hint", () => open(state.hints + 1), { hidden: isTest });
  const all = button("site.solution", () => open(part.steps.length), { hidden: isTest });

  function count(verdict) {
    if (!state.hasCounted) {
      onFirstTry(verdict, state.hints ? verdict.score / 2 : verdict.score, entry.text());
    }
    state.hasCounted = true;
  }

  function open(upTo) {
    for (; state.hints < upTo; state.hints++) {
      steps.append(element("li", { html: part.steps[state.hints] }));
    }
    if (upTo < part.steps.length) return;
    solution.append(
      element("p", { html: `<strong>${say("site.answer")}</strong> ${part.shown}` }),
    );
    if (solution.querySelector("u, .ss-last")) {
      solution.append(element("p", { class: "ss-note" }, say("site.underlined")));
    }
    count({ status: "blank", score: 0, reasons: [] });
    hint.hidden = all.hidden = true;
    entry.focus();
  }

  function check(event) {
    event.preventDefault();
    const isGivenUp = state.hints === part.steps.length && !entry.text();
    if (entry.text() === state.judged || isGivenUp) return onDone();
    const verdict = markPart(answers, problem.parts, index);
    status.dataset.status = verdict.status;
    status.replaceChildren(...message(verdict));
    if (["blank", "review"].includes(verdict.status)) return; // costs no attempt
    state.judged = entry.text();
    count(verdict);
    if (isTest) entry.lock();
    all.hidden = state.hints === part.steps.length;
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

export function problemView(problem, { isTest = false, onFirstTry, onDone }) {
  const answers = problem.parts.map(() => "");
  const parts = problem.parts.map((_, index) =>
    partView(problem, index, {
      answers,
      isTest,
      onFirstTry: (...outcome) => onFirstTry(index, ...outcome),
      onDone() {
        if (!parts[index + 1]) return onDone();
        parts[index + 1].entry.focus();
        parts[index + 1].node.scrollIntoView({ block: "nearest" });
      },
    })
  );
  const conventions = (problem.conventions ?? []).map((name) => sigsheet.bank.conventions[name])
    .join(" ");
  const node = element(
    "div",
    { class: "ss-problem" },
    element("div", { id: "statement", html: problem.body }),
    conventions && element("p", { class: "ss-note", html: conventions }),
    ...parts.map((part) => part.node),
  );
  node.querySelector("input").setAttribute("aria-describedby", "statement answer-0-read");
  return { node, focus: parts[0].entry.focus };
}
