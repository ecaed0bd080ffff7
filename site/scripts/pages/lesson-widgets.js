// A lesson's things to play with. Python has worked out every answer: see web/site/lessons.py.
import { makeDrawable } from "./graph.js";
import { actions, button, element, say } from "./page.js";

/** Each number has its signs, the indices of its significant digits, and the reason. */
function tapDigits(node, numbers, at = 0) {
  const { signs, significant, why } = numbers[at % numbers.length];
  const status = element("p", { class: "ss-verdict", role: "status" });
  const isPressed = (sign) => sign.getAttribute("aria-pressed") === "true";
  const toggle = ({ target }) => target.setAttribute("aria-pressed", !isPressed(target));
  const shown = signs.map((sign) =>
    /^\d$/.test(sign)
      ? element("button", { type: "button", "aria-pressed": "false", onclick: toggle }, sign)
      : element("span", {}, sign)
  );

  function check() {
    const isRight = shown.every((sign, index) => isPressed(sign) === significant.includes(index));
    status.dataset.status = isRight ? "correct" : "wrong";
    const verdict = element("strong", {}, say(`verdicts.${status.dataset.status}`));
    status.replaceChildren(verdict, ` ${why}`);
  }

  function another() {
    tapDigits(node, numbers, at + 1);
    node.querySelector("button").focus();
  }

  node.replaceChildren(
    element("p", {}, say("site.tap-digits")),
    element("div", { class: "ss-digits" }, ...shown),
    actions(button("site.check", check, { class: "ss-main" }), button("site.another", another)),
    status,
  );
}

/** `outcomes` has the budget for each pair of the two inputs' uncertainties. */
function slideBudget(node, { formula, inputs, outcomes }) {
  const result = element("p", { role: "status" });
  const rows = inputs.map(({ start, steps }) => {
    const [value, share] = [element("span"), element("span", { class: "ss-note" })];
    const bar = element("progress", { max: 1, "aria-hidden": "true" });
    const range = { type: "range", max: steps.length - 1, value: start, oninput: show };
    const slider = element("input", range);
    const label = element("label", { class: "ss-slider" }, value, slider);
    return { node: element("div", {}, label, bar, share), value, share, bar, slider, steps };
  });

  function show() {
    const { contributions, shares, text } = outcomes[rows[0].slider.value][rows[1].slider.value];
    rows.forEach((row, at) => {
      row.value.innerHTML = row.steps[row.slider.value];
      row.slider.setAttribute("aria-valuetext", row.value.textContent);
      row.share.textContent = say("site.contributes", { amount: contributions[at] });
      row.bar.value = shares[at];
    });
    result.innerHTML = text;
  }

  node.replaceChildren(element("p", { html: formula }), ...rows.map((row) => row.node), result);
  show();
}

export const PLAYTHINGS = {
  digits: tapDigits,
  budget: slideBudget,
  lines: (node) => makeDrawable(node, true),
};
