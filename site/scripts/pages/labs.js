// A lab report, checked step by step from the student's own readings. It shows no answers.
import { lang } from "../tables.js";
import { loadEngine } from "./engine.js";
import { entryFor } from "./entry.js";
import { actions, button, element, say, select, store } from "./page.js";
import { bank, problemAt } from "./pools.js";
import { bringIntoView, loading, statementOf } from "./problem.js";

const FORMAT = 1;

function reportView(lab, problem, check) {
  const stored = store(`sigsheet-lab-${lab.id}`, FORMAT, () => ({ answers: [] }));
  const verdicts = problem.parts.map(() => element("p", { class: "ss-verdict", role: "status" }));
  const entries = [];
  const answers = () => entries.map((each) => each.text());

  function partView(part, index) {
    const entry = entryFor(part, `answer-${index}`, () => {
      if (entries.length < problem.parts.length) return; // the draft is still being filled in
      stored.write({ format: FORMAT, answers: answers() });
      verdicts.slice(index).forEach((each) => each.replaceChildren());
    });
    entry.fill(String(stored.read().answers[index] ?? ""));
    entries.push(entry);
    const hint = element("p", { class: "ss-hint", hidden: true }, say(`hints.${part.hint}`));

    async function onsubmit(event) {
      event.preventDefault();
      const [asked, status] = [answers(), verdicts[index]];
      status.dataset.status = "";
      status.textContent = say("site.checking");
      const outcome = await check(problem.lab, asked);
      if (String(asked) !== String(answers())) return status.replaceChildren();
      status.dataset.status = outcome[index]?.status ?? "wrong";
      status.textContent = outcome.error ?? outcome[index].message;
      bringIntoView(status);
    }

    const buttons = actions(
      element("button", { class: "ss-main" }, say("site.check")),
      button("site.hint", () => (hint.hidden = false)),
    );
    return element(
      "form",
      { class: "ss-part", onsubmit },
      entry.node,
      buttons,
      verdicts[index],
      hint,
    );
  }

  return [...statementOf(problem, "statement"), ...problem.parts.map(partView)].filter(Boolean);
}

export function labs(root) {
  const [stage, status] = [element("div"), element("p", { role: "status", id: "engine" })];
  const rules = JSON.parse(root.dataset.values);
  let engine;

  /** The engine is large, so it is loaded only for someone who starts on a report. */
  const start = () => (engine ??= loadEngine(status));

  async function check(problem, answers) {
    const call = await start();
    if (!call) return { error: status.textContent };
    return call("calculating/lab_verdicts", { problem, answers, rules, lang });
  }

  function open(id) {
    const lab = bank.labs.find((each) => each.id === id);
    history.replaceState(null, "", `#${encodeURIComponent(id)}`);
    loading(
      stage,
      async () =>
        stage.replaceChildren(
          ...reportView(lab, await problemAt({ exercise: lab, index: 0 }), check),
        ),
    );
  }

  const { id } = bank.labs.find((each) => `#${encodeURIComponent(each.id)}` === location.hash) ??
    bank.labs[0];
  const choice = select("site.lab", bank.labs.map((each) => [each.id, each.title]), id, open);
  stage.addEventListener("input", start);
  root.replaceChildren(element("div", { class: "ss-settings" }, choice), status, stage);
  open(id);
}
