// @ts-check
// The form's questions.
import { Field } from "../controls.js";
import { partFields, partsOf, quantitiesOf, quantityFields, withParts } from "../exercises.js";
import { html } from "../html.js";
import { say } from "../words.js";
import { faultsBelow, Flag, Group, ItemField, kindOf, TemperatureKind } from "./form-group.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { ExerciseData } from "../types.d.ts" */
/** @import { Form } from "./exercise-form.js" */
/** @import { EditedItem } from "./form-group.js" */

/** @type {Record<string, string[]>} The kinds that the form can show, each with its fields. */
const KINDS = {
  formula: ["formula", "unit", "prompt", "name", "figures", "want", "guessable", "difference"],
  record: ["record", "prompt"],
  mean: ["mean", "name", "divide_by", "prompt"],
  agree: ["agree", "prompt"],
};

// The message of this fault advises `guessable`, so the form then offers it.
const GUESS_EARNS_MARKS = "spec.constant-guess";
const FIGURE_COUNTS = ["1", "2", "3", "4", "5", "6"];

/**
 * Tell whether students measure any of the quantities themselves.
 * @param {ExerciseData} data
 */
function isLab(data) {
  return quantitiesOf(data).some(([, quantity]) => quantityFields(quantity).measured);
}

/**
 * @param {string[]} values
 * @returns {FieldOption[]}
 */
function plainOptions(values) {
  return values.map((value) => [value, value]);
}

/**
 * Return the quantities and the named results that a question may refer to.
 * @param {ExerciseData} data
 */
function nameOptions(data) {
  const quantityNames = quantitiesOf(data).map(([name]) => name);
  const resultNames = partsOf(data).flatMap((part) => partFields(part).name || []);
  return plainOptions(["", ...quantityNames, ...resultNames]);
}

/**
 * Return what a question may ask for, including anything else that its file asks for now.
 * @param {string | undefined} present
 */
function wantOptions(present) {
  /** @type {FieldOption[]} */
  const options = [
    ["", say("want-result")],
    ["value", say("want-value")],
  ];
  if (present && present !== "value") options.push([present, present]);
  return options;
}

/** @param {{form: Form, item: EditedItem, isFirst: boolean}} properties */
function FormulaFields({ form, item, isFirst }) {
  const { want, guessable } = item.fields;
  /** @type {FieldOption[]} */
  const figures = [["", say("by-the-rules")], ...plainOptions(FIGURE_COUNTS)];
  const offersWant = isLab(form.data) || want;
  const offersGuessable = guessable || form.faults.some(({ code }) => code === GUESS_EARNS_MARKS);
  return html`
    <${ItemField}
      item=${item}
      name="formula"
      isNeeded
      style="code"
      hint=${isFirst ? say("formula-hint") : ""}
    />
    <div class="row">
      <${ItemField} item=${item} name="unit" />
      <${ItemField} item=${item} name="figures" options=${figures} />
      <${ItemField} item=${item} name="name" placeholder=${say("none")} />
      ${offersWant &&
      html`
        <${ItemField} item=${item} name="want" options=${wantOptions(want)} />
      `}
    </div>
    <${TemperatureKind} item=${item} />
    ${offersGuessable &&
    html`
      <${Flag} item=${item} name="guessable" />
    `}
  `;
}

/** @param {{item: EditedItem, names: FieldOption[]}} properties */
function MeanFields({ item, names }) {
  return html`
    <div class="row">
      <${ItemField} item=${item} name="mean" isNeeded options=${names} />
      <${ItemField} item=${item} name="name" />
      <${ItemField} item=${item} name="divide_by" placeholder="1" />
    </div>
  `;
}

/**
 * The two results whose agreement a question asks about.
 * @param {{item: EditedItem, names: FieldOption[]}} properties
 */
function AgreementFields({ item: { fields, onChange }, names }) {
  const compared = [...(fields.agree ?? [])];
  /** @type {(index: number) => (name: string) => void} */
  const setterOf = (index) => (name) => onChange({ ...fields, agree: compared.with(index, name) });
  return html`
    <div class="row">
      <${Field}
        label=${say("field-result")}
        value=${compared[0]}
        options=${names}
        onChange=${setterOf(0)}
      />
      <${Field}
        label=${say("field-agree")}
        value=${compared[1]}
        options=${names}
        onChange=${setterOf(1)}
      />
    </div>
  `;
}

/**
 * The list of a lab's kinds of question. Choosing another empties the question.
 * @param {{item: EditedItem, kind: string}} properties
 */
function KindField({ item, kind }) {
  /** @type {FieldOption[]} */
  const kinds = Object.keys(KINDS).map((option) => [option, say(`part-${option}`)]);
  /** @param {string} newKind */
  const choose = (newKind) =>
    item.onChange(newKind === "agree" ? { agree: ["", ""] } : { [newKind]: "" });
  return html`
    <${Field} label=${say("part-kind")} value=${kind} options=${kinds} onChange=${choose} />
  `;
}

/**
 * All the fields of a question whose kind the form can show.
 * @param {{form: Form, item: EditedItem, kind: string, isFirst: boolean}} properties
 */
function PartFields({ form, item, kind, isFirst }) {
  const names = nameOptions(form.data);
  const needsPrompt = kind === "formula" && partsOf(form.data).length > 1;
  const offersPrompt = needsPrompt || item.fields.prompt;
  return html`
    ${isLab(form.data) &&
    html`
      <${KindField} item=${item} kind=${kind} />
    `}
    ${kind === "formula" &&
    html`
      <${FormulaFields} form=${form} item=${item} isFirst=${isFirst} />
    `}
    ${kind === "record" &&
    html`
      <${ItemField} item=${item} name="record" isNeeded options=${names} />
    `}
    ${kind === "mean" &&
    html`
      <${MeanFields} item=${item} names=${names} />
    `}
    ${kind === "agree" &&
    html`
      <${AgreementFields} item=${item} names=${names} />
    `}
    ${offersPrompt &&
    html`
      <${ItemField} item=${item} name="prompt" />
    `}
  `;
}

/** @param {{form: Form, index: number}} properties */
function PartGroup({ form, index }) {
  const { data, faults, onChange } = form;
  const parts = partsOf(data);
  /** @type {EditedItem} */
  const item = {
    fields: partFields(parts[index]),
    faults: faultsBelow(faults, data.find ? ["find"] : ["parts", index]),
    onChange: (changed) => onChange(withParts(data, parts.with(index, changed))),
  };
  const kind = kindOf(item.fields, KINDS);
  const letter = String.fromCharCode("a".charCodeAt(0) + index);
  const legend = parts.length > 1 ? `${letter})` : say("answer");
  const remove = () => onChange(withParts(data, parts.toSpliced(index, 1)));
  return html`
    <${Group}
      legend=${legend}
      item=${item}
      shownFields=${kind ? KINDS[kind] : []}
      onRemove=${remove}
    >
      ${kind &&
      html`
        <${PartFields} form=${form} item=${item} kind=${kind} isFirst=${index === 0} />
      `}
    <//>
  `;
}

/** @param {{form: Form}} properties */
export function Parts({ form }) {
  const parts = partsOf(form.data);
  const addPart = () => form.onChange(withParts(form.data, [...parts, { formula: "" }]));
  return html`
    <h2>${say("to-find")}</h2>
    ${parts.map(
      (_, index) => html`
        <${PartGroup} form=${form} index=${index} />
      `,
    )}
    <button onClick=${addPart}>${say("add-part")}</button>
  `;
}
