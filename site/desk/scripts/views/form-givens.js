// The form's quantities: drawn from a range, fixed, or measured by the student.
import { Field, LateField, ui, withField } from "../controls.js";
import { say } from "../words.js";
import { asFields, Flag, Group, isPlain, TemperatureKind } from "./form-group.js";
import { partsOf, withParts } from "./form-parts.js";

// The kinds that the form can show, by the field that tells them apart.
const KINDS = {
  from: ["from", "to", "unit", "uncertainty", "exact", "difference"],
  value: ["value", "unit", "uncertainty", "exact", "difference"],
  measured: ["measured", "unit", "resolution", "readings"],
};

export const NEW_QUANTITY = { from: "11", to: "29" };

const kindOf = (fields) =>
  Object.keys(KINDS).find((kind) => kind in fields && isPlain(fields, KINDS[kind]));

/** The same quantity as another kind. */
function asKind(kind, { from, to, value, measured, ...rest }) {
  const range = { from: from ?? measured?.from ?? value ?? "", to: to ?? measured?.to ?? "" };
  if (kind === "measured") {
    return withField({ measured: range, resolution: "1" }, "unit", rest.unit);
  }
  const kept = measured ? withField({}, "unit", rest.unit) : rest;
  return kind === "from" ? { ...range, ...kept } : { value: range.from, ...kept };
}

/** With a question that records it, after any others that do; or with none. */
function withRecord(data, name, isMeasured) {
  const parts = partsOf(data).filter((each) => each?.record !== name);
  const at = parts.findLastIndex((each) => each?.record) + 1;
  return withParts(data, isMeasured ? parts.toSpliced(at, 0, { record: name }) : parts);
}

export function Givens({ data, faults, onChange }) {
  const pairs = Object.entries(asFields(data.given, ""));
  const set = (list, rest = data) => onChange({ ...rest, given: Object.fromEntries(list) });

  function rename(at, name) {
    if (!name || pairs.some(([other]) => other === name)) return set(pairs);
    const [old, fields] = pairs[at];
    const text = typeof data.text === "string"
      ? data.text.replaceAll(`{{ ${old} }}`, `{{ ${name} }}`)
      : data.text;
    const parts = partsOf(data).map((each) =>
      each?.record === old ? { ...each, record: name } : each
    );
    set(pairs.with(at, [name, fields]), withParts(withField(data, "text", text), parts));
  }

  function group([name, value], at) {
    const fields = asFields(value, "value");
    const [kind, change] = [kindOf(fields), (own) => set(pairs.with(at, [name, own]))];
    const ofKind = (other) =>
      set(
        pairs.with(at, [name, asKind(other, fields)]),
        withRecord(data, name, other === "measured"),
      );
    const kinds = Object.keys(KINDS).map((each) => [each, say(`given-${each}`)]);
    const bound = (end) =>
      ui`<${Field} label=${say(`field-${end}`)} value=${fields.measured?.[end]}
        onChange=${(text) =>
        change({ ...fields, measured: { ...fields.measured, [end]: text } })} />`;
    const known = (field) => [
      (kind === "from" ? ["from", "to"] : ["value"]).map((each) => field(each, { isNeeded: true })),
      field("unit"),
      field("uncertainty", { placeholder: say("none") }),
    ];
    const measured = (field) => [
      ["from", "to"].map(bound),
      field("unit"),
      field("resolution", { isNeeded: true }),
      field("readings", { placeholder: "1" }),
    ];
    const meaning = ui`
      <${Flag} name="exact" fields=${fields} onChange=${change} />
      <${TemperatureKind} fields=${fields} onChange=${change} />
    `;
    const inputs = (field) =>
      kind && ui`
        <div class="row narrow">
          <${LateField} label=${say("field-symbol")} value=${name}
            onChange=${(own) => rename(at, own.trim())} />
          <${Field} label=${say("field-kind")} value=${kind} options=${kinds} onChange=${ofKind}
            style="double" />
          ${kind === "measured" ? measured(field) : known(field)}
        </div>
        ${kind === "measured" ? ui`<p class="hint">${say("measured-hint")}</p>` : meaning}
      `;
    return ui`
      <${Group} legend=${kind === "measured" ? name : `{{ ${name} }}`} route=${["given", name]}
        faults=${faults} fields=${fields} shown=${kind ? KINDS[kind] : []} onChange=${change}
        onRemove=${() => set(pairs.toSpliced(at, 1), withRecord(data, name, false))}
        children=${inputs} />
    `;
  }

  const free = [..."abcdfghkmnpqruvwxyz"].find((each) => !pairs.some(([name]) => name === each));
  const add = () => set([...pairs, [free ?? `x${pairs.length}`, NEW_QUANTITY]]);
  return ui`
    <h2>${say("quantities")}</h2>
    <p class="hint">${say("quantities-hint")}</p>
    ${pairs.map(group)}
    <button onClick=${add}>${say("add-quantity")}</button>
  `;
}
