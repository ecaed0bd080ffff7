// @ts-check
// A calculator that shows its work. Python does all of it: see desk/calculating.py.
import { loadEngine } from "./engine.js";
import { entryFor } from "./entry.js";
import { actions, element, say, select } from "./page.js";
import { bringIntoView } from "./problem.js";

/** @import { Answered } from "./engine.js" */
/** @typedef {[name: string, title: string, settings: Record<string, unknown>]} Book */
/** @typedef {{title: string, formula: string, unit: string, given: Record<string, string>}} Example */
/** @typedef {{rules: string, figures: string, method: string}} Settings */

const FIGURE_COUNTS = ["1", "2", "3", "4", "5", "6"];
const METHODS = ["worst-case", "quadrature"];

/**
 * Return a text box, and the node that holds it with its label.
 * @param {"formula" | "unit"} name
 */
function textField(name) {
  const input = element("input", {
    id: name,
    maxlength: 500,
    type: "text",
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: "false",
  });
  const label = element("label", { for: name }, say(`site.calculator-${name}`));
  return { input, node: element("div", { class: "ss-entry" }, label, input) };
}

/** Return the fields for a formula's quantities. One that leaves and comes back keeps its text. */
function quantityFields() {
  const node = element("div");
  /** @type {Map<string, string>} */
  const typed = new Map();
  /** @type {string[]} */
  let shownNames = [];

  /**
   * @param {string} name
   * @param {number} index
   */
  function fieldFor(name, index) {
    const prompt = element("span", {}, say("site.calculator-quantity", { name })).innerHTML;
    const entry = entryFor({ prompt }, `quantity-${index}`, () => typed.set(name, entry.text()));
    entry.fill(typed.get(name) ?? "");
    return entry.node;
  }

  /** @param {string[]} names */
  function draw(names) {
    shownNames = names;
    node.replaceChildren(...names.map(fieldFor));
  }

  return {
    node,
    /** @param {string[]} names */
    show(names) {
      if (String(names) !== String(shownNames)) draw(names);
    },
    /** @param {Record<string, string>} texts */
    fill(texts) {
      for (const [name, text] of Object.entries(texts)) typed.set(name, text);
      draw(Object.keys(texts));
    },
    texts: () => Object.fromEntries(shownNames.map((name) => [name, typed.get(name) ?? ""])),
  };
}

/**
 * Return the lists that change `settings`.
 * @param {Settings} settings
 * @param {Book[]} books
 * @param {() => void} onChange
 */
function settingLists(settings, books, onChange) {
  /**
   * @param {keyof Settings} name
   * @param {unknown[][]} options
   */
  function listFor(name, options) {
    /** @param {string} value */
    function choose(value) {
      settings[name] = value;
      onChange();
    }
    return select(`site.calculator-${name}`, options, settings[name], choose);
  }

  const byTheRules = ["", say("site.by-the-rules")];
  return element(
    "div",
    { class: "ss-settings" },
    listFor("figures", [byTheRules, ...FIGURE_COUNTS.map((count) => [count, count])]),
    listFor("method", [byTheRules, ...METHODS.map((name) => [name, say(`site.by-${name}`)])]),
    listFor("rules", books),
  );
}

/**
 * Return the chosen rule book's settings, with the chosen method in place of its own.
 * @param {Settings} settings
 * @param {Book[]} books
 */
function chosenRules({ rules, method }, books) {
  const [, , bookSettings] = books.find(([name]) => name === rules) ?? books[0];
  return method ? { ...bookSettings, propagation: method } : bookSettings;
}

/** @param {Answered<"calculating/solution">} answered */
function solutionNode(answered) {
  if ("result" in answered) return element("div", { html: answered.result });
  return element("p", { class: "ss-verdict", "data-status": "wrong" }, answered.fault.message);
}

/** @param {HTMLElement} root */
export function calculator(root) {
  /** @type {{books: Book[], examples: Example[]}} */
  const { books, examples } = JSON.parse(root.dataset.values ?? "");
  const status = element("p", { role: "status", id: "engine" });
  const result = element("div", { id: "result", "aria-live": "polite" });
  const formula = textField("formula");
  const unit = textField("unit");
  const quantities = quantityFields();
  const settings = { rules: books[0][0], figures: "", method: "" };
  const engine = loadEngine(status);
  let latestTurn = 0;

  /** Show a field for each name in the formula, unless that has changed meanwhile. */
  async function showNeededFields() {
    const text = formula.input.value;
    const call = await engine;
    if (!call) return;
    const answered = await call("calculating/needed_names", { formula: text });
    if ("result" in answered && text === formula.input.value) quantities.show(answered.result);
  }

  /** Show the solution, unless a later one has been asked for meanwhile. */
  async function calculate() {
    latestTurn += 1;
    const turn = latestTurn;
    result.setAttribute("aria-busy", "true");
    if (status.hasChildNodes()) status.scrollIntoView({ block: "nearest" });
    await showNeededFields();
    const call = await engine;
    const answered = await call?.("calculating/solution", {
      formula: formula.input.value,
      given: quantities.texts(),
      unit: unit.input.value,
      figures: Number(settings.figures) || null,
      rules: chosenRules(settings, books),
    });
    if (turn !== latestTurn) return;
    result.removeAttribute("aria-busy");
    if (!answered) return;
    result.replaceChildren(solutionNode(answered));
    bringIntoView(result);
  }

  /** @param {Example} example */
  function exampleButton(example) {
    function onclick() {
      formula.input.value = example.formula;
      unit.input.value = example.unit;
      quantities.fill(example.given);
      calculate();
    }
    return element("button", { type: "button", onclick }, example.title);
  }

  function calculateAgain() {
    if (result.hasChildNodes()) calculate();
  }

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    calculate();
  }

  formula.input.addEventListener("input", showNeededFields);
  const form = element(
    "form",
    { onsubmit },
    formula.node,
    element("p", { class: "ss-note" }, say("site.calculator-how")),
    quantities.node,
    unit.node,
    settingLists(settings, books, calculateAgain),
    actions(element("button", { class: "ss-main" }, say("site.calculate"))),
  );
  root.replaceChildren(actions(...examples.map(exampleButton)), form, status, result);
}
