// @ts-check
// The form's quantities: drawn from a range, fixed, or measured by the student.
import { Field, LateField } from "../controls.js";
import {
  NEW_QUANTITY,
  quantitiesOf,
  quantityFields,
  withQuantityRenamed,
  withRecording,
} from "../exercises.js";
import { html } from "../html.js";
import { say } from "../words.js";
import { faultsBelow, Flag, Group, ItemField, kindOf, TemperatureKind } from "./form-group.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { ExerciseData, Item } from "../types.d.ts" */
/** @import { Form } from "./exercise-form.js" */
/** @import { EditedItem } from "./form-group.js" */

/** @type {Record<string, string[]>} The kinds that the form can show, each with its fields. */
const KINDS = {
  from: ["from", "to", "unit", "uncertainty", "exact", "difference"],
  value: ["value", "unit", "uncertainty", "exact", "difference"],
  measured: ["measured", "unit", "resolution", "readings"],
};

// These leave out letters that look like digits, or that often have a meaning already.
const NAMES_TO_OFFER = [..."abcdfghkmnpqruvwxyz"];

/**
 * Return the same quantity as another kind, with as many of its fields as that kind can use.
 * @param {string} kind
 * @param {Item} fields
 * @returns {Item}
 */
function asKind(kind, { from, to, value, measured, ...otherFields }) {
  const range = { from: from ?? measured?.from ?? value ?? "", to: to ?? measured?.to ?? "" };
  const unitAlone = otherFields.unit ? { unit: otherFields.unit } : {};
  if (kind === "measured") return { measured: range, resolution: "1", ...unitAlone };
  const keptFields = measured ? unitAlone : otherFields;
  if (kind === "from") return { ...range, ...keptFields };
  return { value: range.from, ...keptFields };
}

/**
 * Set a quantity, which keeps its place among the others or else comes last.
 * @param {ExerciseData} data
 * @param {string} name
 * @param {Item} fields
 * @returns {ExerciseData}
 */
function withQuantity(data, name, fields) {
  return { ...data, given: { ...Object.fromEntries(quantitiesOf(data)), [name]: fields } };
}

/**
 * One end of the range within which a student's reading is believed.
 * @param {{item: EditedItem, end: "from" | "to"}} properties
 */
function MeasuredBound({ item: { fields, onChange }, end }) {
  /** @param {string} text */
  const change = (text) => onChange({ ...fields, measured: { ...fields.measured, [end]: text } });
  return html`
    <${Field} label=${say(`field-${end}`)} value=${fields.measured?.[end]} onChange=${change} />
  `;
}

/**
 * The fields that give a quantity its size.
 * @param {{item: EditedItem, kind: string}} properties
 */
function SizeFields({ item, kind }) {
  if (kind === "measured") {
    return html`
      <${MeasuredBound} item=${item} end="from" />
      <${MeasuredBound} item=${item} end="to" />
      <${ItemField} item=${item} name="unit" />
      <${ItemField} item=${item} name="resolution" isNeeded />
      <${ItemField} item=${item} name="readings" placeholder="1" />
    `;
  }
  /** @type {("from" | "to" | "value")[]} */
  const numberFields = kind === "from" ? ["from", "to"] : ["value"];
  return html`
    ${numberFields.map(
      (name) => html`
        <${ItemField} item=${item} name=${name} isNeeded />
      `,
    )}
    <${ItemField} item=${item} name="unit" />
    <${ItemField} item=${item} name="uncertainty" placeholder=${say("none")} />
  `;
}

/**
 * All the fields of a quantity whose kind the form can show.
 * @param {{form: Form, name: string, item: EditedItem, kind: string}} properties
 */
function QuantityFields({ form: { data, onChange }, name, item, kind }) {
  /** @param {string} typed */
  function rename(typed) {
    const newName = typed.trim();
    const isTaken = quantitiesOf(data).some(([otherName]) => otherName === newName);
    if (newName && !isTaken) onChange(withQuantityRenamed(data, name, newName));
  }

  /** @param {string} newKind */
  function changeKind(newKind) {
    const changed = withQuantity(data, name, asKind(newKind, item.fields));
    onChange(withRecording(changed, name, { isMeasured: newKind === "measured" }));
  }

  /** @type {FieldOption[]} */
  const kinds = Object.keys(KINDS).map((option) => [option, say(`given-${option}`)]);
  return html`
    <div class="row narrow">
      <${LateField} label=${say("field-symbol")} value=${name} onChange=${rename} />
      <${Field}
        label=${say("field-kind")}
        value=${kind}
        options=${kinds}
        onChange=${changeKind}
        style="double"
      />
      <${SizeFields} item=${item} kind=${kind} />
    </div>
    ${kind === "measured" &&
    html`
      <p class="hint">${say("measured-hint")}</p>
    `}
    ${kind !== "measured" &&
    html`
      <${Flag} item=${item} name="exact" />
      <${TemperatureKind} item=${item} />
    `}
  `;
}

/** @param {{form: Form, name: string, fields: Item}} properties */
function QuantityGroup({ form, name, fields }) {
  const { data, faults, onChange } = form;
  const kind = kindOf(fields, KINDS);
  /** @type {EditedItem} */
  const item = {
    fields,
    faults: faultsBelow(faults, ["given", name]),
    onChange: (changed) => onChange(withQuantity(data, name, changed)),
  };

  function remove() {
    const others = quantitiesOf(data).filter(([otherName]) => otherName !== name);
    const changed = { ...data, given: Object.fromEntries(others) };
    onChange(withRecording(changed, name, { isMeasured: false }));
  }

  // A measured quantity has no value that a text could show, and so no braces.
  const legend = kind === "measured" ? name : `{{ ${name} }}`;
  return html`
    <${Group}
      legend=${legend}
      item=${item}
      shownFields=${kind ? KINDS[kind] : []}
      onRemove=${remove}
    >
      ${kind &&
      html`
        <${QuantityFields} form=${form} name=${name} item=${item} kind=${kind} />
      `}
    <//>
  `;
}

/** @param {{form: Form}} properties */
export function Givens({ form }) {
  const quantities = quantitiesOf(form.data);

  function addQuantity() {
    const takenNames = quantities.map(([name]) => name);
    const freeName = NAMES_TO_OFFER.find((name) => !takenNames.includes(name));
    form.onChange(withQuantity(form.data, freeName ?? `x${quantities.length}`, NEW_QUANTITY));
  }

  return html`
    <h2>${say("quantities")}</h2>
    <p class="hint">${say("quantities-hint")}</p>
    ${quantities.map(
      ([name, quantity]) => html`
        <${QuantityGroup} form=${form} name=${name} fields=${quantityFields(quantity)} />
      `,
    )}
    <button onClick=${addQuantity}>${say("add-quantity")}</button>
  `;
}
