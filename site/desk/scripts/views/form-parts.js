// The form's questions.
import { Field, ui, withField } from "../controls.js";
import { say } from "../words.js";
import { asFields, Flag, Group, isPlain, TemperatureKind } from "./form-group.js";

// The kinds that the form can show, each with its fields.
const KINDS = {
  formula: ["formula", "unit", "prompt", "name", "figures", "want", "guessable", "difference"],
  record: ["record", "prompt"],
  mean: ["mean", "name", "divide_by", "prompt"],
  agree: ["agree", "prompt"],
};

export const partsOf = (data) =>
  data.find ? [data.find] : Array.isArray(data.parts) ? data.parts : [];

export const withParts = (data, list) =>
  data.find && list.length === 1
    ? { ...data, find: list[0] }
    : { ...withField(data, "find", ""), parts: list };

const kindOf = (fields) =>
  Object.keys(KINDS).find((kind) => kind in fields && isPlain(fields, KINDS[kind]));

export function Parts({ data, faults, onChange }) {
  const parts = partsOf(data);
  const set = (list) => onChange(withParts(data, list));
  const givens = asFields(data.given, "");
  const isLab = Object.values(givens).some((each) => each?.measured);
  const names = ["", ...Object.keys(givens), ...parts.map((each) => each?.name).filter(Boolean)];
  const options = names.map((each) => [each, each]);

  function group(value, at) {
    const fields = asFields(value, "formula");
    const [kind, change] = [kindOf(fields), (own) => set(parts.with(at, own))];
    const figures = [["", say("by-the-rules")], ...[..."123456"].map((each) => [each, each])];
    const wants = [...new Set(["", "value", fields.want ?? ""])].map((
      each,
    ) => [each, ["", "value"].includes(each) ? say(`want-${each || "result"}`) : each]);
    const compared = (label, side) =>
      ui`<${Field} label=${say(label)} value=${fields.agree[side]} options=${options}
        onChange=${(name) => change({ ...fields, agree: [...fields.agree].with(side, name) })} />`;
    const guessable = (fields.guessable || faults.some((each) => /guessable/.test(each.message))) &&
      ui`<${Flag} name="guessable" fields=${fields} onChange=${change} />`;
    const own = {
      formula: (field) =>
        ui`
          ${field("formula", { isNeeded: true, style: "code", hint: !at && say("formula-hint") })}
          <div class="row">
            ${field("unit")}${field("figures", { options: figures })}
            ${field("name", { placeholder: say("none") })}
            ${(isLab || fields.want) && field("want", { options: wants })}
          </div>
          <${TemperatureKind} fields=${fields} onChange=${change} />
          ${guessable}
        `,
      record: (field) => field("record", { isNeeded: true, options }),
      mean: (field) =>
        ui`<div class="row">${field("mean", { isNeeded: true, options })}${field("name")}${
          field("divide_by", { placeholder: "1" })
        }</div>`,
      agree: () =>
        ui`<div
        class="row">${compared("field-result", 0)}${compared("field-agree", 1)}</div>`,
    };
    const kinds = Object.keys(KINDS).map((each) => [each, say(`part-${each}`)]);
    const ofKind = (other) => change({ [other]: other === "agree" ? ["", ""] : "" });
    const inputs = (field) =>
      kind && ui`
        ${
        isLab && ui`<${Field} label=${say("part-kind")} value=${kind} options=${kinds}
          onChange=${ofKind} />`
      }
        ${own[kind](field)}
        ${((parts.length > 1 && kind === "formula") || fields.prompt) && field("prompt")}
      `;
    return ui`
      <${Group} legend=${parts.length > 1 ? `${String.fromCharCode(97 + at)})` : say("answer")}
        route=${data.find ? ["find"] : ["parts", at]} faults=${faults} fields=${fields}
        shown=${kind ? KINDS[kind] : []} onChange=${change}
        onRemove=${() => set(parts.toSpliced(at, 1))} children=${inputs} />
    `;
  }

  return ui`
    <h2>${say("to-find")}</h2>
    ${parts.map(group)}
    <button onClick=${() => set([...parts, { formula: "" }])}>${say("add-part")}</button>
  `;
}
