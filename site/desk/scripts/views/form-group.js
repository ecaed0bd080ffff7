// @ts-check
// What the form's quantities and questions share. Each of them is an item, in a box of its own.
import { Choice, Field, IconButton } from "../controls.js";
import { withText } from "../exercises.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { inLanguage, say } from "../words.js";

/** @import { ComponentChildren } from "preact" */
/** @import { ExerciseFault } from "../../engine/calls.d.ts" */
/** @import { FieldProperties, InputAttributes, FieldOption } from "../controls.js" */
/** @import { Item, ItemTexts } from "../types.d.ts" */

/**
 * @typedef {object} EditedItem
 * @property {Item} fields
 * @property {ExerciseFault[]} faults Those that lie in this item.
 * @property {(fields: Item) => void} onChange
 */

// The form can show these fields even when they are not one plain text.
const MAY_BE_NESTED = ["prompt", "unit", "measured", "agree"];
const ENDS_IN_A_TEMPERATURE = /(?:^|[0-9)]\s*)(?:°\s?[CF]|deg[CF]|K)\s*$/;

/**
 * Return the faults that lie at or below a place in the exercise.
 * @param {ExerciseFault[]} faults
 * @param {(string | number)[]} route
 */
export function faultsBelow(faults, route) {
  return faults.filter((fault) => route.every((step, index) => fault.route[index] === step));
}

/**
 * Return the kind that an item is, or undefined if it is of none that the form can show.
 * @param {Item} fields
 * @param {Record<string, string[]>} kinds The fields of each kind, by the one that tells it apart.
 */
export function kindOf(fields, kinds) {
  const nestedFields = Object.entries(fields)
    .filter(([name, value]) => typeof value !== "string" && !MAY_BE_NESTED.includes(name))
    .map(([name]) => name);
  return Object.keys(kinds).find(
    (kind) => kind in fields && !kinds[kind].some((name) => nestedFields.includes(name)),
  );
}

/**
 * A text box or a list for one field of an item. Emptying it removes the field, unless `isNeeded`.
 * @param {{item: EditedItem, name: keyof ItemTexts, isNeeded?: boolean} & Partial<FieldProperties> & InputAttributes} properties
 */
export function ItemField({ item: { fields, faults, onChange }, name, isNeeded, ...rest }) {
  /** @param {string} text */
  function change(text) {
    if (isNeeded) onChange({ ...fields, [name]: text });
    else onChange(withField(fields, name, text === "" ? "" : withText(fields[name], text)));
  }

  const isInvalid = faults.some((fault) => fault.route.at(-1) === name);
  return html`
    <${Field}
      label=${say(`field-${name}`)}
      value=${inLanguage(fields[name])}
      isInvalid=${isInvalid}
      onChange=${change}
      ...${rest}
    />
  `;
}

/**
 * A tick box for a field that is true or left out.
 * @param {{item: EditedItem, name: "exact" | "guessable"}} properties
 */
export function Flag({ item: { fields, onChange }, name }) {
  /** @param {boolean} isChecked */
  const change = (isChecked) => onChange(withField(fields, name, isChecked ? "true" : ""));
  return html`
    <${Choice} type="checkbox" checked=${fields[name] === "true"} onChange=${change}>
      ${say(`field-${name}`)}
    <//>
  `;
}

/**
 * Lets the teacher say whether a temperature is a change. It is hidden for other quantities.
 * @param {{item: EditedItem}} properties
 */
export function TemperatureKind({ item: { fields, onChange } }) {
  const textWithUnit = inLanguage(fields.unit) || fields.value || "";
  if (!fields.difference && !ENDS_IN_A_TEMPERATURE.test(textWithUnit)) return null;
  /** @type {FieldOption[]} */
  const options = [
    ["", say("assumptions.kind-open")],
    ["true", say("assumptions.kind-change")],
    ["false", say("assumptions.kind-temperature")],
  ];
  /** @param {string} kind */
  const choose = (kind) => onChange(withField(fields, "difference", kind));
  return html`
    <${Field}
      label=${say("assumptions.kind")}
      value=${fields.difference}
      options=${options}
      onChange=${choose}
    />
  `;
}

/**
 * The box around an item's fields, with its faults and the names of the fields that are not shown.
 * @param {object} properties
 * @param {string} properties.legend
 * @param {EditedItem} properties.item
 * @param {string[]} properties.shownFields
 * @param {() => void} properties.onRemove
 * @param {ComponentChildren} properties.children
 */
export function Group({ legend, item, shownFields, onRemove, children }) {
  const hiddenFields = Object.keys(item.fields).filter((name) => !shownFields.includes(name));
  const onlyAsText = say("only-as-text", { names: hiddenFields.join(", ") });
  return html`
    <fieldset class="group">
      <legend>${legend}</legend>
      <${IconButton} sign="×" label="${say("remove")}: ${legend}" onClick=${onRemove} />
      ${children}${hiddenFields.length > 0 &&
      html`
        <p class="hint">${onlyAsText}</p>
      `}
      <div role="status">
        ${item.faults.map(
          (fault) => html`
            <p class="fault">${fault.message}</p>
          `,
        )}
      </div>
    </fieldset>
  `;
}
