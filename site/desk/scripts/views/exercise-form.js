// The form for an exercise. It changes only the fields that it shows, so the rest are kept.
import {
  bytesOf,
  Choice,
  Drop,
  Field,
  IconButton,
  LateField,
  newId,
  ui,
  withField,
} from "../controls.js";
import { writeFiles } from "../storage.js";
import { data as start, inLanguage, lang, say } from "../words.js";

const TOP_FIELDS = ["title", "topic", "level", "text", "where", "picture"];
const OTHER_SHOWN = ["id", "lang", "format", "given", "find", "parts"];
const GIVEN_FIELDS = ["from", "to", "value", "unit", "uncertainty", "exact"];
const PART_FIELDS = ["formula", "unit", "prompt", "name", "figures"];

export const starter = () => ({
  id: `own-${newId()}`,
  title: say("starter-title"),
  topic: "products",
  lang,
  text: say("starter-text"),
  given: {
    s: { from: say("starter-from"), to: say("starter-to"), unit: "m" },
    t: { from: "11", to: "29", unit: "s" },
  },
  parts: [{ formula: "s / t", unit: "m/s" }],
});

const asFields = (value, name) => (typeof value === "string" ? { [name]: value } : value ?? {});
const partsOf = (data) => (data.find ? [data.find] : Array.isArray(data.parts) ? data.parts : []);
const partRoute = (data, at) => (data.find ? ["find"] : ["parts", at]);
const startsWith = (route, start) => start.every((step, at) => route[at] === step);
const isPlain = (fields, names) =>
  Object.entries(fields).every(([name, value]) =>
    !names.includes(name) || typeof value === "string" || ["prompt", "unit"].includes(name)
  );
const isPlainGiven = (fields) =>
  ("from" in fields || "value" in fields) && isPlain(fields, GIVEN_FIELDS);
const isPlainPart = (fields) => "formula" in fields && isPlain(fields, PART_FIELDS);

export const isShownAtAField = ([first, second], data) =>
  TOP_FIELDS.includes(first) || (first === "find" && data.find) ||
  (["given", "parts"].includes(first) && second !== undefined);

/** A text in several languages keeps the others. */
const withText = (before, text) =>
  typeof before === "object" && !Array.isArray(before)
    ? { ...before, [lang in before ? lang : Object.keys(before)[0]]: text }
    : text;

/** The fields of a given or a question, with the faults that belong to it. */
function Group({ legend, route, faults, fields, shown, onChange, onRemove, children }) {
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

function Givens({ data, faults, onChange }) {
  const pairs = Object.entries(asFields(data.given, ""));
  const set = (list, text = data.text) =>
    onChange(withField({ ...data, given: Object.fromEntries(list) }, "text", text));
  function rename(at, name) {
    if (!name || pairs.some(([other]) => other === name)) return set(pairs);
    const old = `{{ ${pairs[at][0]} }}`;
    const text = typeof data.text === "string"
      ? data.text.replaceAll(old, `{{ ${name} }}`)
      : data.text;
    set(pairs.with(at, [name, pairs[at][1]]), text);
  }
  function group([name, value], at) {
    const fields = asFields(value, "value");
    const change = (own) => set(pairs.with(at, [name, own]));
    const { from, to: _, value: fixed, ...rest } = fields;
    const kind = "from" in fields ? "range" : "fixed";
    const ofKind = (own) =>
      change(
        own === "range" ? { from: fixed ?? "", to: "", ...rest } : { value: from ?? "", ...rest },
      );
    const kinds = ["range", "fixed"].map((each) => [each, say(`given-${each}`)]);
    const inputs = (field) =>
      isPlainGiven(fields) && ui`
      <div class="row narrow">
        <${LateField} label=${say("field-symbol")} value=${name}
          onChange=${(own) => rename(at, own.trim())} />
        <${Field} label=${say("field-kind")} value=${kind} options=${kinds} onChange=${ofKind} />
        ${
        (kind === "range" ? ["from", "to"] : ["value"]).map((each) =>
          field(each, { isNeeded: true })
        )
      }
        ${field("unit")}${field("uncertainty", { placeholder: say("none") })}
      </div>
      <${Choice} type="checkbox" checked=${fields.exact === "true"}
        onChange=${(is) => change(withField(fields, "exact", is ? "true" : ""))}>${
        say("field-exact")
      }<//>
    `;
    return ui`
      <${Group} legend="{{ ${name} }}" route=${["given", name]} faults=${faults} fields=${fields}
        shown=${isPlainGiven(fields) ? GIVEN_FIELDS : []}
        onChange=${change} onRemove=${() => set(pairs.toSpliced(at, 1))} children=${inputs} />
    `;
  }
  const free = [..."abcdfghkmnpqruvwxyz"].find((each) => !pairs.some(([name]) => name === each));
  return ui`
    <h2>${say("quantities")}</h2>
    <p class="hint">${say("quantities-hint")}</p>
    ${pairs.map(group)}
    <button onClick=${() =>
    set([...pairs, [free ?? `x${pairs.length}`, { from: "11", to: "29" }]])}>${
    say("add-quantity")
  }</button>
  `;
}

function Parts({ data, faults, onChange }) {
  const parts = partsOf(data);
  const set = (list) =>
    onChange(
      data.find && list.length === 1
        ? { ...data, find: list[0] }
        : { ...withField(data, "find", ""), parts: list },
    );
  function group(value, at) {
    const fields = asFields(value, "formula");
    const figures = [["", say("by-the-rules")], ...[..."123456"].map((each) => [each, each])];
    const inputs = (field) =>
      isPlainPart(fields) && ui`
      ${field("formula", { isNeeded: true, style: "code", hint: !at && say("formula-hint") })}
      <div class="row">${field("unit")}${field("figures", { options: figures })}${
        field("name", { placeholder: say("none") })
      }</div>
      ${(parts.length > 1 || fields.prompt) && field("prompt")}
    `;
    return ui`
      <${Group} legend=${parts.length > 1 ? `${String.fromCharCode(97 + at)})` : say("answer")}
        route=${partRoute(data, at)} faults=${faults} fields=${fields}
        shown=${isPlainPart(fields) ? PART_FIELDS : []}
          onChange=${(own) => set(parts.with(at, own))}
          onRemove=${() => set(parts.toSpliced(at, 1))} children=${inputs} />
    `;
  }
  return ui`
    <h2>${say("to-find")}</h2>
    ${parts.map(group)}
    <button onClick=${() => set([...parts, { formula: "" }])}>${say("add-part")}</button>
  `;
}

export function ExerciseForm({ data, faults, onChange }) {
  const faultsAt = (name) =>
    faults.filter((each) => each.route[0] === name).map((each) => each.message);
  const field = (name, rest = {}) =>
    ui`<${Field} label=${say(name)} value=${inLanguage(data[name])} faults=${
      faultsAt(name)
    } ...${rest}
      onChange=${(text) => onChange(withField(data, name, text && withText(data[name], text)))} />`;
  const topics = Object.entries({ [data.topic]: data.topic, ...start.topics });
  const levels = start.levels.map((each) => [each, say(`topics.${each}`)]);
  const isListed = (name) => name === "where" && Array.isArray(data.where);
  const hidden = Object.keys(data).filter((name) =>
    ![...TOP_FIELDS, ...OTHER_SHOWN].includes(name) || isListed(name)
  );
  async function addPicture([file]) {
    const name = data.picture?.file === file.name
      ? file.name
      : `${newId()}-${file.name.replace(/[^\w.]+/g, "-")}`;
    await writeFiles("own", { [`exercises/${name}`]: await bytesOf(file) });
    onChange({ ...data, picture: { shows: say("picture"), ...data.picture, file: name } });
  }
  return ui`
    <div class="row">${field("title")}${field("topic", { options: topics })}${
    field("level", { options: levels, value: data.level ?? "basic" })
  }</div>
    ${field("text", { rows: 3, hint: say("text-hint") })}
    ${
    hidden.length > 0 && ui`<p
      class="notes">${say("only-as-text", { names: hidden.join(", ") })}</p>`
  }
    <${Givens} data=${data} faults=${faults} onChange=${onChange} />
    <${Parts} data=${data} faults=${faults} onChange=${onChange} />
    <details open=${Boolean(data.where || data.picture)}>
      <summary>${say("more-fields")}</summary>
      ${
    isListed("where")
      ? faultsAt("where").map((each) =>
        ui`<p
        class="fault">${each}</p>`
      )
      : field("where", { placeholder: "a > b" })
  }
      <${Drop} label=${say("choose-picture")} accept="image/png,image/jpeg,image/svg+xml"
        onFiles=${addPicture} />
      ${
    data.picture && ui`
        <${Field} label=${say("picture-shows")} value=${inLanguage(data.picture.shows)}
          faults=${faultsAt("picture")}
          onChange=${(text) =>
      onChange({
        ...data,
        picture: { ...data.picture, shows: withText(data.picture.shows, text) },
      })} />
        <button onClick=${() => onChange(withField(data, "picture", ""))}>${
      say("remove-picture")
    }</button>
      `
  }
    </details>
  `;
}
