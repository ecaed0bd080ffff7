// @ts-check
// The settings that change the marks after the test: the school's scale, costs and rounding, and
// this quiz's points and tolerance.
import { useState } from "preact/hooks";
import { changeMarking } from "../assignments.js";
import { Field, Notes } from "../controls.js";
import { withQuestion } from "../decisions.js";
import { changeSetting, teacherSettings } from "../draft.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { withSharesFixed } from "../scores.js";
import { read, write } from "../storage.js";
import { say } from "../words.js";
import { ScaleEditor } from "./scale-editor.js";

/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { Scale } from "../boundaries.js" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment, LastingMarking } from "../types.d.ts" */

/** @typedef {{assignment: Assignment, marks?: ClassMarks | null}} SettingsProperties */

const USUAL_POINTS = ["0", "1", "2", "3", "4", "5"];
const USUAL_PER_CENTS = ["1%", "2%", "5%"];
const ROUNDING_STEPS = { exact: "", half: "0.5", whole: "1" };
// How many times its usual share a fault costs: see Weights in marking/keys.py.
const COSTS = { nothing: "0", less: "0.5", usual: "", more: "1.5" };

/**
 * Return a list's options, with the present value too if a file has set one that they lack.
 * @param {[string, string][]} options Each is a value and its words.
 * @param {string} value
 * @returns {[string, string][]}
 */
function including(options, value, words = value) {
  return options.some(([offered]) => offered === value) ? options : [...options, [value, words]];
}

/**
 * Return options whose words are their values.
 * @param {string[]} values
 * @returns {[string, string][]}
 */
function plainOptions(values) {
  return values.map((value) => [value, value]);
}

/**
 * Return options whose words are the sentences PREFIX-NAME of the catalogue.
 * @param {string} prefix
 * @param {Record<string, string>} valueByName
 * @returns {[string, string][]}
 */
function namedOptions(prefix, valueByName) {
  const entries = Object.entries(valueByName);
  return entries.map(([name, value]) => [value, say(`results.${prefix}-${name}`)]);
}

/**
 * Set a scale for this quiz and for the sheets that are made later. With none, this quiz goes back
 * to the scale that it was printed with.
 * @param {string} id
 * @param {Scale} scale
 */
async function chooseScale(id, scale) {
  await Promise.all([
    changeMarking(id, (marking) => withField(marking, "scale", scale)),
    scale && changeSetting("scale", scale),
  ]);
}

/**
 * Set a way of marking for this quiz, and for those that are made later.
 * @template {keyof LastingMarking} Name
 * @param {string} id
 * @param {Name} name
 * @param {LastingMarking[Name] | ""} value
 */
async function chooseForSchool(id, name, value) {
  const lasting = withField(read("settings")?.marking, name, value);
  await Promise.all([
    changeMarking(id, (marking) => withField(marking, name, value)),
    write("settings", "", { ...teacherSettings(), marking: lasting }),
  ]);
}

/** @param {{assignment: Assignment, aspect: "digits" | "unit"}} properties */
function CostField({ assignment: { id, marking }, aspect }) {
  const field = `${aspect}_cost`;
  const weight = marking.weights?.[field] ?? "";
  const offered = namedOptions("cost", COSTS);

  /** @param {string} value */
  function choose(value) {
    const weights = withField(marking.weights, field, value);
    chooseForSchool(id, "weights", Object.keys(weights).length ? weights : "");
  }

  return html`
    <${Field}
      label=${say(`results.cost-${aspect}`)}
      value=${weight}
      options=${including(offered, weight, say("results.cost-other"))}
      onChange=${choose}
    />
  `;
}

/** @param {SettingsProperties} properties */
function SchoolsMarks({ assignment, marks }) {
  const { id, marking } = assignment;
  const step = marking.round_points ?? "";
  return html`
    <h3>${say("results.schools-marks")}</h3>
    <p class="hint">${say("results.remembered")}</p>
    <${ScaleEditor}
      scale=${marking.scale ?? assignment.draft?.sheet.scale}
      noneLabel=${say("as-printed")}
      onChange=${(/** @type {Scale} */ scale) => chooseScale(id, scale)}
    />
    <div class="row">
      <${Field}
        label=${say("results.round-points")}
        value=${step}
        options=${including(namedOptions("round", ROUNDING_STEPS), step)}
        onChange=${(/** @type {string} */ value) => chooseForSchool(id, "round_points", value)}
      />
      <${CostField} assignment=${assignment} aspect="digits" />
      <${CostField} assignment=${assignment} aspect="unit" />
    </div>
    <div aria-live="polite"><${Notes} style="costs" texts=${marks?.costs} /></div>
  `;
}

/** @param {SettingsProperties} properties */
function PointsAndTolerance({ assignment: { id, labels, marking }, marks }) {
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
      changeMarking(id, (latest) => {
        const all = withSharesFixed(latest, marks);
        if (!label) return withField(all, name, value);
        return withQuestion(all, label, withField(all.questions?.[label] ?? {}, name, value));
      });
  }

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
    <h3>${say("results.this-quiz")}</h3>
    <p class="hint">${say("results.share-kept")}</p>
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
  `;
}

/**
 * Offer the settings. They need no marks, so one that has stopped the grading can be changed back.
 * @param {SettingsProperties} properties
 */
export function MarkingSettings({ assignment, marks }) {
  return html`
    <details>
      <summary>${say("results.marking")}</summary>
      <${SchoolsMarks} assignment=${assignment} marks=${marks} />
      <${PointsAndTolerance} assignment=${assignment} marks=${marks} />
    </details>
  `;
}
