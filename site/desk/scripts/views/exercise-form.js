// The form for an exercise. It changes only the fields that it shows, so the rest are kept.
import { bytesOf, Drop, Field, newId, ui, withField } from "../controls.js";
import { writeFiles } from "../storage.js";
import { data as start, inLanguage, lang, say } from "../words.js";
import { Givens, NEW_QUANTITY } from "./form-givens.js";
import { withText } from "./form-group.js";
import { Parts, partsOf } from "./form-parts.js";

const TOP_FIELDS = ["title", "topic", "level", "text", "where", "picture"];
const OTHER_SHOWN = ["id", "lang", "format", "given", "find", "parts"];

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

export const labStarter = () => ({
  id: `own-${newId()}`,
  title: say("lab-title"),
  topic: "own-lab",
  lang,
  text: say("lab-text"),
  given: {
    s: { measured: { from: "5", to: "50" }, unit: "m", resolution: say("lab-resolution") },
    t: {
      measured: { from: "3", to: "60" },
      unit: "s",
      resolution: say("lab-resolution"),
      readings: "3",
    },
  },
  parts: [
    { record: "s" },
    { record: "t" },
    { mean: "t", name: "T" },
    { formula: "s / T", unit: "m/s", name: "v", prompt: say("lab-prompt") },
  ],
});

const namesIn = (text) =>
  Array.from(
    JSON.stringify(text ?? "").matchAll(/\{\{ *(\p{L}[\p{L}\d_]*) *\}\}/gu),
    (at) => at[1],
  );

/** A name that is typed into the text gets a quantity, which goes with it unless it was edited. */
function withQuantitiesOfText(data, earlierText) {
  const [names, earlier] = [namesIn(data.text), namesIn(earlierText)];
  const example = starter();
  const fresh = (name) => example.given[name] ?? NEW_QUANTITY;
  const isLeftOver = ([name, fields]) =>
    earlier.includes(name) && !names.includes(name) &&
    JSON.stringify(fields) === JSON.stringify(fresh(name));
  const kept = Object.entries(data.given ?? {}).filter((each) => !isLeftOver(each));
  const results = partsOf(data).map((each) => each?.name);
  const taken = [...kept.map(([name]) => name), ...results, ...earlier, "formula", "calculation"];
  const added = names.filter((name) => !taken.includes(name)).map((name) => [name, fresh(name)]);
  const given = Object.fromEntries([...kept, ...added]);
  // The example's formula goes with the last of its quantities.
  const isExampleGone = JSON.stringify(data.parts) === JSON.stringify(example.parts) &&
    !Object.keys(example.given).some((name) => name in given);
  return { ...data, given, ...(isExampleGone && { parts: [{ formula: "" }] }) };
}

export function ExerciseForm({ data, faults, onChange }) {
  const faultsAt = (name) =>
    faults.filter((each) => each.route[0] === name).map((each) => each.message);
  function change(name, text) {
    const changed = withField(data, name, text && withText(data[name], text));
    const isSimple = name === "text" && data.given && !data.words && !data.cases;
    onChange(isSimple ? withQuantitiesOfText(changed, data.text) : changed);
  }
  const field = (name, rest = {}) =>
    ui`<${Field} label=${say(name)} value=${inLanguage(data[name])} faults=${
      faultsAt(name)
    } ...${rest}
      onChange=${(text) => change(name, text)} />`;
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
