// A calculator that shows its work. Python does all of it: see desk/calculating.py.
import { loadEngine } from "./engine.js";
import { entryFor } from "./entry.js";
import { actions, element, say, select } from "./page.js";
import { bringIntoView } from "./problem.js";

export function calculator(root) {
  const { books, examples } = JSON.parse(root.dataset.values);
  const [status, fields] = [element("p", { role: "status", id: "engine" }), element("div")];
  const result = element("div", { id: "result", "aria-live": "polite" });
  const textField = (name) => {
    const plain = { type: "text", autocapitalize: "off", autocomplete: "off", spellcheck: "false" };
    const input = element("input", { id: name, maxlength: 500, ...plain });
    const label = element("label", { for: name }, say(`site.calculator-${name}`));
    return { input, node: element("div", { class: "ss-entry" }, label, input) };
  };
  const [formula, unit] = ["formula", "unit"].map(textField);
  const engine = loadEngine(status);
  const [typed, chosen] = [new Map(), { rules: books[0][0], figures: "", method: "" }];
  let [names, latest] = [[], 0];

  /** A quantity keeps its text when it leaves the formula and comes back. */
  function showFields(wanted) {
    if (String(wanted) === String(names)) return;
    names = wanted;
    fields.replaceChildren(...names.map((name, at) => {
      const prompt = element("span", {}, say("site.calculator-quantity", { name })).innerHTML;
      const entry = entryFor({ prompt }, `quantity-${at}`, () => typed.set(name, entry.text()));
      entry.fill(typed.get(name) ?? "");
      return entry.node;
    }));
  }

  async function findNames() {
    const text = formula.input.value;
    const found = await (await engine)?.("calculating/names", { formula: text });
    if (Array.isArray(found) && text === formula.input.value) showFields(found);
  }

  async function calculate() {
    const turn = ++latest;
    result.setAttribute("aria-busy", "true");
    if (status.hasChildNodes()) status.scrollIntoView({ block: "nearest" });
    await findNames();
    const outcome = await (await engine)?.("calculating/worked", {
      formula: formula.input.value,
      given: Object.fromEntries(names.map((name) => [name, typed.get(name) ?? ""])),
      unit: unit.input.value,
      figures: Number(chosen.figures) || null,
      rules: {
        ...books.find(([name]) => name === chosen.rules)[2],
        ...(chosen.method && { propagation: chosen.method }),
      },
    });
    if (turn !== latest) return;
    result.removeAttribute("aria-busy");
    if (!outcome) return;
    const fault = { class: "ss-verdict", "data-status": "wrong" };
    result.replaceChildren(
      outcome.error ? element("p", fault, outcome.error) : element("div", { html: outcome.html }),
    );
    bringIntoView(result);
  }

  function fill(example) {
    [formula.input.value, unit.input.value] = [example.formula, example.unit];
    Object.entries(example.given).forEach((pair) => typed.set(...pair));
    showFields([]);
    showFields(Object.keys(example.given));
    calculate();
  }

  const setting = (name, options) =>
    select(`site.calculator-${name}`, options, chosen[name], (value) => {
      chosen[name] = value;
      if (result.hasChildNodes()) calculate();
    });
  const counts = [..."123456"].map((each) => [each, each]);
  const methods = ["", "worst-case", "quadrature"].map((
    each,
  ) => [each, say(`site.by-${each || "the-rules"}`)]);
  const sample = (example) =>
    element("button", { type: "button", onclick: () => fill(example) }, example.title);
  function onsubmit(event) {
    event.preventDefault();
    calculate();
  }
  formula.input.addEventListener("input", findNames);
  root.replaceChildren(
    actions(...examples.map(sample)),
    element(
      "form",
      { onsubmit },
      formula.node,
      element("p", { class: "ss-note" }, say("site.calculator-how")),
      fields,
      unit.node,
      element(
        "div",
        { class: "ss-settings" },
        setting("figures", [["", say("site.by-the-rules")], ...counts]),
        setting("method", methods),
        setting("rules", books),
      ),
      actions(element("button", { class: "ss-main" }, say("site.calculate"))),
    ),
    status,
    result,
  );
}
