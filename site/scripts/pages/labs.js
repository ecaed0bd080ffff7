// @ts-check
// A lab report, checked step by step from the student's own readings. It shows no answers.
import { lang } from "../tables.js";
import { loadEngine } from "./engine.js";
import { entryFor } from "./entry.js";
import { actions, button, element, say, select, store } from "./page.js";
import { bank, problemAt } from "./pools.js";
import { bringIntoView, loading, statementOf } from "./problem.js";

/** @import { LabVerdict } from "../../desk/engine/calls.d.ts" */
/** @import { Call } from "./engine.js" */
/** @typedef {{id: string, title: string}} ListedLab */
/** @typedef {{hint: string}} LabPart */
/** @typedef {{parts: LabPart[], lab: Record<string, unknown>}} LabProblem `lab` is for Python. */

/**
 * @callback CheckPart
 * @param {LabProblem} problem
 * @param {string[]} answers
 * @param {number} index
 * @returns {Promise<Pick<LabVerdict, "status" | "message">>}
 */

const FORMAT = 1; // This is the version of a stored report.

/**
 * Return the nodes of a lab's statement and of a form for each part. What is typed is stored.
 * @param {ListedLab} lab
 * @param {LabProblem} problem
 * @param {CheckPart} checkPart
 */
function reportView(lab, problem, checkPart) {
  const stored = store(`sigsheet-lab-${lab.id}`, FORMAT, () => ({ answers: [] }));
  const verdicts = problem.parts.map(() => element("p", { class: "ss-verdict", role: "status" }));
  /** @type {{text: () => string}[]} */
  const entries = [];
  const answers = () => entries.map((entry) => entry.text());

  /**
   * Store the answers, and clear the verdicts that may depend on the one that changed.
   * @param {number} index
   */
  function noteChange(index) {
    if (entries.length < problem.parts.length) return; // The stored answers are being filled in.
    stored.write({ format: FORMAT, answers: answers() });
    for (const verdict of verdicts.slice(index)) verdict.replaceChildren();
  }

  /**
   * Show the verdict on one part, unless an answer has changed meanwhile.
   * @param {number} index
   */
  async function showVerdict(index) {
    const checkedAnswers = answers();
    const line = verdicts[index];
    line.dataset.status = "";
    line.textContent = say("site.checking");
    const { status, message } = await checkPart(problem, checkedAnswers, index);
    if (String(checkedAnswers) !== String(answers())) return line.replaceChildren();
    line.dataset.status = status;
    line.textContent = message;
    bringIntoView(line);
  }

  /**
   * @param {LabPart} part
   * @param {number} index
   */
  function partView(part, index) {
    const entry = entryFor(part, `answer-${index}`, () => noteChange(index));
    entry.fill(String(stored.read().answers[index] ?? ""));
    entries.push(entry);
    const hint = element("p", { class: "ss-hint", hidden: true }, say(`hints.${part.hint}`));
    const buttons = actions(
      element("button", { class: "ss-main" }, say("site.check")),
      button("site.hint", () => (hint.hidden = false)),
    );

    /** @param {Event} event */
    function onsubmit(event) {
      event.preventDefault();
      showVerdict(index);
    }

    const children = [entry.node, buttons, verdicts[index], hint];
    return element("form", { class: "ss-part", onsubmit }, ...children);
  }

  return [...statementOf(problem, "statement"), ...problem.parts.map(partView)].filter(Boolean);
}

/** @param {HTMLElement} root */
export function labs(root) {
  const stage = element("div");
  const engineStatus = element("p", { role: "status", id: "engine" });
  /** @type {Record<string, unknown>} */
  const rules = JSON.parse(root.dataset.values ?? "");
  /** @type {ListedLab[]} */
  const listedLabs = bank.labs;
  /** @type {Promise<Call | null> | undefined} */
  let engine;

  /** Load the engine, once. It is large, so only someone who starts on a report gets it. */
  function startEngine() {
    engine ??= loadEngine(engineStatus);
    return engine;
  }

  /** @type {CheckPart} */
  async function checkPart({ lab: problem }, answers, index) {
    const call = await startEngine();
    if (!call) return { status: "wrong", message: engineStatus.textContent };
    const answered = await call("calculating/lab_verdicts", { problem, answers, rules, lang });
    if ("fault" in answered) return { status: "wrong", message: answered.fault.message };
    return answered.result[index];
  }

  /** @param {string} id */
  function openLab(id) {
    const lab = listedLabs.find((listed) => listed.id === id) ?? listedLabs[0];
    history.replaceState(null, "", hashOf(lab));
    loading(stage, async () => {
      const problem = await problemAt({ exercise: lab, index: 0 });
      stage.replaceChildren(...reportView(lab, problem, checkPart));
    });
  }

  const firstLab = listedLabs.find((lab) => hashOf(lab) === location.hash) ?? listedLabs[0];
  const options = listedLabs.map((lab) => [lab.id, lab.title]);
  const choice = select("site.lab", options, firstLab.id, openLab);
  stage.addEventListener("input", startEngine);
  root.replaceChildren(element("div", { class: "ss-settings" }, choice), engineStatus, stage);
  openLab(firstLab.id);
}

/** @param {ListedLab} lab */
function hashOf(lab) {
  return `#${encodeURIComponent(lab.id)}`;
}
