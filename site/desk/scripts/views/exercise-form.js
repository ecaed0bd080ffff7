// @ts-check
// The form for an exercise. It changes only the fields that it shows, so the rest are kept.
import { Drop, Field } from "../controls.js";
import { withQuantitiesOfText, withText } from "../exercises.js";
import { bytesOf } from "../files.js";
import { html } from "../html.js";
import { newId, withField } from "../records.js";
import { writeFiles } from "../storage.js";
import { inLanguage, say, startData } from "../words.js";
import { Givens } from "./form-givens.js";
import { Parts } from "./form-parts.js";

/** @import { ExerciseFault } from "../../engine/calls.d.ts" */
/** @import { FieldProperties, InputAttributes, FieldOption } from "../controls.js" */
/** @import { ExerciseData } from "../types.d.ts" */
/** @typedef {{data: ExerciseData, faults: ExerciseFault[], onChange: (data: ExerciseData) => void}} Form */

// The form shows these fields, or they need no editing.
const KNOWN_FIELDS = [
  "id",
  "lang",
  "format",
  "title",
  "topic",
  "level",
  "text",
  "where",
  "picture",
  "given",
  "find",
  "parts",
];

/** @returns {FieldOption[]} */
export function levelOptions() {
  return startData.levels.map((level) => [level, say(`topics.${level}`)]);
}

/**
 * Return the messages of the faults in one of the exercise's top fields.
 * @param {ExerciseFault[]} faults
 * @param {string} name
 */
function messagesAt(faults, name) {
  return faults.filter((fault) => fault.route[0] === name).map((fault) => fault.message);
}

/**
 * One of the exercise's top fields, with its faults.
 * @param {{form: Form, name: "title" | "topic" | "level" | "text" | "where"} & Partial<FieldProperties> & InputAttributes} properties
 */
function TopField({ form: { data, faults, onChange }, name, ...rest }) {
  const before = data[name];

  /** @param {string} text */
  function change(text) {
    const changed = withField(data, name, text === "" ? "" : withText(before, text));
    // With words or cases, a name in the text need not be a quantity's.
    const areAllNamesQuantities = data.given && !data.words && !data.cases;
    if (name === "text" && areAllNamesQuantities) {
      onChange(withQuantitiesOfText(changed, data.text));
    } else {
      onChange(changed);
    }
  }

  const value = inLanguage(Array.isArray(before) ? before[0] : before);
  return html`
    <${Field}
      label=${say(name)}
      value=${value}
      faults=${messagesAt(faults, name)}
      onChange=${change}
      ...${rest}
    />
  `;
}

/**
 * The condition on the drawn numbers. Of a list of conditions, only the faults are shown.
 * @param {{form: Form}} properties
 */
function Condition({ form }) {
  if (Array.isArray(form.data.where)) {
    return messagesAt(form.faults, "where").map(
      (message) => html`
        <p class="fault">${message}</p>
      `,
    );
  }
  return html`
    <${TopField} form=${form} name="where" placeholder="a > b" />
  `;
}

/** @param {{form: Form}} properties */
function PictureFields({ form: { data, faults, onChange } }) {
  const { picture } = data;

  /**
   * Store a picture under a name of its own, or under the one that the exercise already asks for.
   * @param {File[]} chosenFiles
   */
  async function addPicture([file]) {
    const isAskedFor = picture?.file === file.name;
    const name = isAskedFor ? file.name : `${newId()}-${file.name.replace(/[^\w.]+/g, "-")}`;
    await writeFiles("own", { [`exercises/${name}`]: await bytesOf(file) });
    onChange({ ...data, picture: { shows: say("picture"), ...picture, file: name } });
  }

  /** @param {string} text */
  function describe(text) {
    onChange({ ...data, picture: { ...picture, shows: withText(picture?.shows, text) } });
  }

  const remove = () => onChange(withField(data, "picture", ""));
  return html`
    <${Drop}
      label=${say("choose-picture")}
      accept="image/png,image/jpeg,image/svg+xml"
      onFiles=${addPicture}
    />
    ${picture &&
    html`
      <${Field}
        label=${say("picture-shows")}
        value=${inLanguage(picture.shows)}
        faults=${messagesAt(faults, "picture")}
        onChange=${describe}
      />
      <button onClick=${remove}>${say("remove-picture")}</button>
    `}
  `;
}

/**
 * Names the fields that can be edited only as text, if there are any.
 * @param {{data: ExerciseData}} properties
 */
function HiddenFields({ data }) {
  const names = Object.keys(data).filter(
    (name) => !KNOWN_FIELDS.includes(name) || (name === "where" && Array.isArray(data.where)),
  );
  if (!names.length) return null;
  return html`
    <p class="notes">${say("only-as-text", { names: names.join(", ") })}</p>
  `;
}

/** @param {Form} form */
export function ExerciseForm(form) {
  const { data } = form;
  const ownTopic = data.topic ?? "";
  const topics = Object.entries({ [ownTopic]: ownTopic, ...startData.topics });
  return html`
    <div class="row">
      <${TopField} form=${form} name="title" />
      <${TopField} form=${form} name="topic" options=${topics} />
      <${TopField}
        form=${form}
        name="level"
        options=${levelOptions()}
        value=${data.level ?? "basic"}
      />
    </div>
    <${TopField} form=${form} name="text" rows="3" hint=${say("text-hint")} />
    <${HiddenFields} data=${data} />
    <${Givens} form=${form} />
    <${Parts} form=${form} />
    <details open=${Boolean(data.where || data.picture)}>
      <summary>${say("more-fields")}</summary>
      <${Condition} form=${form} />
      <${PictureFields} form=${form} />
    </details>
  `;
}
