// @ts-check
// The settings that change the marks after the test: tolerance, points and the scale of grades.
import { useState } from "preact/hooks";
import { changeMarking } from "../assignments.js";
import { Field } from "../controls.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { say } from "../words.js";
import { ScaleEditor } from "./scale-editor.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment } from "../types.d.ts" */

const USUAL_POINTS = ["0", "1", "2", "3", "4", "5"];
const USUAL_PER_CENTS = ["1%", "2%", "5%"];

/**
 * Return a list's options, with the present value too if a file has set one that they lack.
 * @param {[string, string][]} options Each is a value and its words.
 * @param {string} value
 * @returns {[string, string][]}
 */
function including(options, value) {
  return options.some(([offered]) => offered === value) ? options : [...options, [value, value]];
}

/**
 * Return options whose words are their values.
 * @param {string[]} values
 * @returns {[string, string][]}
 */
function plainOptions(values) {
  return values.map((value) => [value, value]);
}

/** @param {{assignment: Assignment}} properties */
export function MarkingSettings({ assignment: { id, labels, marking } }) {
  const [label, setLabel] = useState(""); // With none, the settings are those of every question.
  const settings = label ? marking.questions?.[label] : marking;
  const tolerance = settings?.tolerance ?? "";
  const points = settings?.points ?? "";

  /**
   * Return what sets a field for the chosen question, or for all.
   * @param {"tolerance" | "points"} name
   */
  function setterOf(name) {
    return (/** @type {string} */ value) =>
      changeMarking(id, (all) => {
        if (!label) return withField(all, name, value);
        const changed = withField(all.questions?.[label] ?? {}, name, value);
        return { ...all, questions: { ...all.questions, [label]: changed } };
      });
  }

  /** @param {import("../boundaries.js").Scale} scale */
  const setScale = (scale) => changeMarking(id, (all) => withField(all, "scale", scale));

  /** @type {FieldOption[]} */
  const questionOptions = [["", say("every-question")]];
  for (const each of labels) questionOptions.push([each, say("question-number", { label: each })]);
  const toleranceOptions = including(
    [
      ["", say("tolerance-0")],
      ["1 digit", say("tolerance-1")],
      ["2 digits", say("tolerance-2")],
      ...plainOptions(USUAL_PER_CENTS),
    ],
    tolerance,
  );
  const pointsOptions = including([["", say("as-printed")], ...plainOptions(USUAL_POINTS)], points);
  return html`
    <div class="row">
      <${Field}
        label=${say("change-for")}
        value=${label}
        options=${questionOptions}
        onChange=${setLabel}
      />
      <${Field}
        label=${say("tolerance")}
        value=${tolerance}
        options=${toleranceOptions}
        onChange=${setterOf("tolerance")}
      />
      <${Field}
        label=${say("points")}
        value=${points}
        options=${pointsOptions}
        onChange=${setterOf("points")}
      />
    </div>
    <${ScaleEditor} scale=${marking.scale} noneLabel=${say("as-printed")} onChange=${setScale} />
  `;
}
