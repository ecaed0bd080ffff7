// What the form's quantities and questions share.
import { Choice, Field, IconButton, ui, withField } from "../controls.js";
import { inLanguage, lang, say } from "../words.js";

export const asFields = (value, name) =>
  typeof value === "string" ? { [name]: value } : value ?? {};

const startsWith = (route, start) => start.every((step, at) => route[at] === step);

/** Whether a text box can show each of these fields. */
export const isPlain = (fields, names) =>
  Object.entries(fields).every(([name, value]) =>
    !names.includes(name) || typeof value === "string" ||
    ["prompt", "unit", "measured", "agree"].includes(name)
  );

/** A text in several languages keeps the others. */
export const withText = (before, text) =>
  typeof before === "object" && !Array.isArray(before)
    ? { ...before, [lang in before ? lang : Object.keys(before)[0]]: text }
    : text;

/** A tick box for a field that is true or left out. */
export const Flag = ({ name, fields, onChange }) =>
  ui`<${Choice} type="checkbox" checked=${fields[name] === "true"}
    onChange=${(is) => onChange(withField(fields, name, is ? "true" : ""))}>${
    say(`field-${name}`)
  }<//>`;

const ENDS_IN_A_TEMPERATURE = /(?:^|[0-9)]\s*)(?:°\s?[CF]|deg[CF]|K)\s*$/;

/** Lets the teacher say whether a temperature is a change. It is hidden for other quantities. */
export function TemperatureKind({ fields, onChange }) {
  const written = inLanguage(fields.unit) || fields.value || "";
  if (!fields.difference && !ENDS_IN_A_TEMPERATURE.test(written)) return null;
  const options = [
    ["", say("assumptions.kind-open")],
    ["true", say("assumptions.kind-change")],
    ["false", say("assumptions.kind-temperature")],
  ];
  const choose = (kind) => onChange(withField(fields, "difference", kind));
  return ui`<${Field} label=${say("assumptions.kind")} value=${fields.difference ?? ""}
    options=${options} onChange=${choose} />`;
}

/** The fields of a given or a question, with the faults that belong to it. */
export function Group({ legend, route, faults, fields, shown, onChange, onRemove, children }) {
  const own = faults.filter((each) => startsWith(each.route, route));
  const field = (name, { isNeeded = false, ...rest } = {}) =>
    ui`<${Field} label=${say(`field-${name}`)} value=${inLanguage(fields[name])} ...${rest}
      aria-invalid=${own.some((each) => each.route.at(-1) === name)}
      onChange=${(text) =>
      onChange(
        isNeeded
          ? { ...fields, [name]: text }
          : withField(fields, name, text && withText(fields[name], text)),
      )} />`;
  const hidden = Object.keys(fields).filter((name) => !shown.includes(name));
  return ui`
    <fieldset class="group">
      <legend>${legend}</legend>
      <${IconButton} sign="×" label="${say("remove")}: ${legend}" onClick=${onRemove} />
      ${children(field)}
      ${
    hidden.length > 0 && ui`<p
        class="hint">${say("only-as-text", { names: hidden.join(", ") })}</p>`
  }
      <div role="status">${own.map((each) => ui`<p class="fault">${each.message}</p>`)}</div>
    </fieldset>
  `;
}
