// @ts-check
// How a sheet looks, and the teacher's lasting settings: language, paper, grades and conventions.
import { Choice, Field } from "../controls.js";
import { changeSetting, changeSheet, readySheet } from "../draft.js";
import { html } from "../html.js";
import { inLanguage, languages, say, startData } from "../words.js";
import { ScaleEditor } from "./scale-editor.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { Sheet } from "../types.d.ts" */
/** @typedef {Record<string, string> & {base: string}} Rules A rule book and changed settings. */

/**
 * Return a sheet's rules with their book named, whether or not the sheet names it.
 * @param {Sheet} sheet
 * @returns {Rules}
 */
function rulesOf({ rules, lang }) {
  const usualBook = startData.usualBooks[lang];
  if (typeof rules !== "object") return { base: rules ?? usualBook };
  return { ...rules, base: rules.base ?? usualBook };
}

/** @param {{book: string, rules: Rules}} properties */
function BookChoice({ book, rules }) {
  const { tie, result } = startData.books[book];
  return html`
    <${Choice}
      name="book"
      checked=${book === rules.base}
      onChange=${() => changeSetting("rules", book)}
    >
      ${say(`book-${book}`)}
      <small>${say("book-example", { tie, result })}</small>
    <//>
  `;
}

/**
 * The values of one setting, each shown as the sentence that it puts on a worksheet.
 * @param {{setting: string, rules: Rules}} properties
 */
function SettingChoices({ setting, rules }) {
  const present = rules[setting] ?? startData.books[rules.base].settings[setting];
  /** @param {string} value */
  const choose = (value) => changeSetting("rules", { ...rules, [setting]: value });
  return html`
    <fieldset>
      <legend>${say(`setting-${setting}`)}</legend>
      ${Object.entries(startData.settings[setting]).map(
        ([value, sentence]) => html`
          <${Choice} name=${setting} checked=${value === present} onChange=${() => choose(value)}>
            ${sentence}
          <//>
        `,
      )}
    </fieldset>
  `;
}

/** @param {{sheet: Sheet}} properties */
export function Conventions({ sheet }) {
  const rules = rulesOf(sheet);
  return html`
    <details>
      <summary>${`${say("conventions")}: ${say(`book-${rules.base}`)}`}</summary>
      <fieldset>
        <legend class="hint">${say("books-hint")}</legend>
        ${Object.keys(startData.books).map(
          (book) => html`
            <${BookChoice} book=${book} rules=${rules} />
          `,
        )}
      </fieldset>
      <details>
        <summary>${say("one-by-one")}</summary>
        ${Object.keys(startData.settings).map(
          (setting) => html`
            <${SettingChoices} setting=${setting} rules=${rules} />
          `,
        )}
      </details>
    </details>
  `;
}

/**
 * Says that a ready sheet was written for other conventions than the teacher's, and offers them.
 * @param {{ready: string, sheet: Sheet}} properties
 */
export function ConventionsOffer({ ready, sheet }) {
  const { rules } = readySheet(ready);
  if (!rules) return null;
  const wanted = rulesOf({ ...sheet, rules }).base;
  const present = rulesOf(sheet).base;
  if (wanted === present) return null;
  const books = { wanted: say(`book-${wanted}`), present: say(`book-${present}`) };
  return html`
    <div class="notes offer" role="status">
      <span>${say("classes.other-conventions", books)}</span>
      <button onClick=${() => changeSheet("rules", rules)}>
        ${say("classes.take-conventions")}
      </button>
    </div>
  `;
}

/**
 * Return a field's values, each with its words from the catalogue.
 * @param {string} field
 * @param {string[]} values
 * @returns {FieldOption[]}
 */
function wordedOptions(field, values) {
  return values.map((value) => [value, say(`${field}-${value}`)]);
}

/**
 * One plain field of this sheet alone.
 * @param {object} properties
 * @param {Sheet} properties.sheet
 * @param {"layout" | "room" | "type_size" | "date"} properties.name
 * @param {FieldOption[]} [properties.options]
 * @param {string} [properties.usual] What Python takes where the sheet does not have the field.
 */
function SheetField({ sheet, name, options, usual = "" }) {
  /** @param {string} value */
  const change = (value) => changeSheet(name, value);
  const value = sheet[name] ?? usual;
  return html`
    <${Field} label=${say(name)} value=${value} options=${options} onChange=${change} />
  `;
}

/**
 * One of the teacher's lasting settings.
 * @param {{name: "lang" | "paper" | "sides", value: string, options: FieldOption[]}} properties
 */
function SettingField({ name, value, options }) {
  /** @param {string} chosen */
  const change = (chosen) => changeSetting(name, chosen);
  return html`
    <${Field} label=${say(name)} value=${value} options=${options} onChange=${change} />
  `;
}

/** @param {{sheet: Sheet}} properties */
export function SheetLook({ sheet }) {
  const layouts = wordedOptions("layout", ["normal", "compact", "drill"]);
  const rooms = wordedOptions("room", ["none", "some", "much"]);
  const sizes = wordedOptions("type_size", ["normal", "large"]);
  /** @param {string} text */
  const setInstructions = (text) => changeSheet("instructions", text);
  return html`
    <section class="card">
      <h2>${say("look")}</h2>
      <div class="row">
        <${SheetField} sheet=${sheet} name="layout" options=${layouts} usual="normal" />
        <${SheetField} sheet=${sheet} name="room" options=${rooms} usual="some" />
        <${SheetField} sheet=${sheet} name="type_size" options=${sizes} usual="normal" />
        <${SheetField} sheet=${sheet} name="date" />
      </div>
      <${Field}
        label=${say("instructions")}
        rows="2"
        value=${inLanguage(sheet.instructions, sheet.lang)}
        onChange=${setInstructions}
      />
    </section>
  `;
}

/** @param {{sheet: Sheet}} properties */
export function SheetSettings({ sheet }) {
  const papers = wordedOptions("paper", ["a4", "letter"]);
  const sides = wordedOptions("sides", ["1", "2"]);
  /** @param {Sheet["scale"]} scale */
  const setScale = (scale) => changeSetting("scale", scale);
  /** @param {boolean} isWanted */
  const setCornerCodes = (isWanted) => changeSetting("corner_codes", isWanted ? "" : "false");
  return html`
    <section class="card">
      <h2>
        ${say("settings")}
        <small>${say("settings-stay")}</small>
      </h2>
      <div class="row">
        <${SettingField} name="lang" value=${sheet.lang} options=${Object.entries(languages)} />
        <${SettingField} name="paper" value=${sheet.paper ?? "a4"} options=${papers} />
        <${SettingField} name="sides" value=${sheet.sides ?? "2"} options=${sides} />
      </div>
      <${ScaleEditor} scale=${sheet.scale} onChange=${setScale} />
      <${Choice}
        type="checkbox"
        checked=${sheet.corner_codes !== "false"}
        onChange=${setCornerCodes}
      >
        ${say("corner-codes")}
      <//>
      <${Conventions} sheet=${sheet} />
    </section>
  `;
}
