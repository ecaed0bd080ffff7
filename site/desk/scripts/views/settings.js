// A sheet's language, paper and conventions.
import { Choice, Field, ui } from "../controls.js";
import { changeSheet } from "../draft.js";
import { data, inLanguage, languages, say } from "../words.js";

export const scaleOptions = (none) => [["", say(none)], ...data.scales.map((each) => [each, each])];

/** @param {{sheet: import("../types.d.ts").Sheet}} properties */
export function Conventions({ sheet }) {
  const rules = typeof sheet.rules === "object" ? sheet.rules : { base: sheet.rules };
  const base = rules.base ?? data.usualBooks[sheet.lang];
  const settings = { ...data.books[base].settings, ...rules };
  const book = ([name, { tie, result }]) =>
    ui`
      <${Choice} name="book" checked=${name === base} onChange=${() => changeSheet("rules", name)}>
        ${say(`book-${name}`)}<small>${say("book-example", { tie, result })}</small>
      <//>
    `;
  const setting = ([name, sentences]) =>
    ui`
      <fieldset>
        <legend>${say(`setting-${name}`)}</legend>
        ${
      Object.entries(sentences).map(([value, sentence]) =>
        ui`
          <${Choice} name=${name} checked=${settings[name] === value}
            onChange=${() =>
          changeSheet("rules", { ...rules, base, [name]: value })}>${sentence}<//>
        `
      )
    }
      </fieldset>
    `;
  return ui`
    <details>
      <summary>${say("conventions")}: ${say(`book-${base}`)}</summary>
      <fieldset>
        <legend class="hint">${say("books-hint")}</legend>
        ${Object.entries(data.books).map(book)}
      </fieldset>
      <details>
        <summary>${say("one-by-one")}</summary>
        ${Object.entries(data.settings).map(setting)}
      </details>
    </details>
  `;
}

/** @param {{sheet: import("../types.d.ts").Sheet}} properties */
export function SheetSettings({ sheet }) {
  const named = (name, values) => values.map((value) => [value, say(`${name}-${value}`)]);
  const field = (name, options, usual = "") =>
    ui`<${Field} label=${say(name)} value=${sheet[name] ?? usual} options=${options}
      onChange=${(value) => changeSheet(name, value)} />`;
  return ui`
    <section class="card">
      <h2>${say("settings")}</h2>
      <div class="row">
        ${field("lang", Object.entries(languages))}
        ${field("paper", named("paper", ["a4", "letter"]), "a4")}
        ${field("layout", named("layout", ["normal", "compact", "drill"]), "normal")}
        ${field("sides", named("sides", ["1", "2"]), "2")}
        ${field("scale", scaleOptions("no-scale"))}
        ${field("date")}
      </div>
      <${Field} label=${say("instructions")} rows="2"
        value=${inLanguage(/** @type {string} */ (sheet.instructions), sheet.lang)}
        onChange=${(text) => changeSheet("instructions", text)} />
      <${Choice} type="checkbox" checked=${sheet.corner_codes !== "false"}
        onChange=${(is) => changeSheet("corner_codes", is ? "" : "false")}>
        ${say("corner-codes")}
      <//>
      <${Conventions} sheet=${sheet} />
    </section>
  `;
}
