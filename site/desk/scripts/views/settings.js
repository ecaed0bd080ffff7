// @ts-check
// A sheet's language, paper and conventions.
import { Choice, Field } from "../controls.js";
import { changeSheet } from "../draft.js";
import { html } from "../html.js";
import { inLanguage, languages, say, startData } from "../words.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { Sheet } from "../types.d.ts" */
/** @typedef {Record<string, string> & {base: string}} Rules A rule book and changed settings. */

/**
 * Return the scales of grades to choose from.
 * @param {string} keyOfNone The key of the words for choosing none.
 * @returns {FieldOption[]}
 */
export function scaleOptions(keyOfNone) {
  /** @type {FieldOption[]} */
  const scales = startData.scales.map((scale) => [scale, scale]);
  return [["", say(keyOfNone)], ...scales];
}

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
      onChange=${() => changeSheet("rules", book)}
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
  const choose = (value) => changeSheet("rules", { ...rules, [setting]: value });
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
 * Return a field's values, each with its words from the catalogue.
 * @param {string} field
 * @param {string[]} values
 * @returns {FieldOption[]}
 */
function wordedOptions(field, values) {
  return values.map((value) => [value, say(`${field}-${value}`)]);
}

/**
 * One plain field of the sheet.
 * @param {object} properties
 * @param {Sheet} properties.sheet
 * @param {"lang" | "paper" | "layout" | "sides" | "scale" | "date"} properties.name
 * @param {FieldOption[]} [properties.options]
 * @param {string} [properties.usual] What Python takes where the sheet does not have the field.
 */
function SheetField({ sheet, name, options, usual = "" }) {
  /** @param {string} value */
  const change = (value) => changeSheet(name, value);
  return html`
    <${Field}
      label=${say(name)}
      value=${sheet[name] ?? usual}
      options=${options}
      onChange=${change}
    />
  `;
}

/** @param {{sheet: Sheet}} properties */
export function SheetSettings({ sheet }) {
  const papers = wordedOptions("paper", ["a4", "letter"]);
  const layouts = wordedOptions("layout", ["normal", "compact", "drill"]);
  const sides = wordedOptions("sides", ["1", "2"]);
  /** @param {string} text */
  const setInstructions = (text) => changeSheet("instructions", text);
  /** @param {boolean} isWanted */
  const setCornerCodes = (isWanted) => changeSheet("corner_codes", isWanted ? "" : "false");
  return html`
    <section class="card">
      <h2>${say("settings")}</h2>
      <div class="row">
        <${SheetField} sheet=${sheet} name="lang" options=${Object.entries(languages)} />
        <${SheetField} sheet=${sheet} name="paper" options=${papers} usual="a4" />
        <${SheetField} sheet=${sheet} name="layout" options=${layouts} usual="normal" />
        <${SheetField} sheet=${sheet} name="sides" options=${sides} usual="2" />
        <${SheetField} sheet=${sheet} name="scale" options=${scaleOptions("no-scale")} />
        <${SheetField} sheet=${sheet} name="date" />
      </div>
      <${Field}
        label=${say("instructions")}
        rows="2"
        value=${inLanguage(sheet.instructions, sheet.lang)}
        onChange=${setInstructions}
      />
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
