// The field for one answer: options to choose from, or a text box that shows how it is read.
import { mainClause } from "../marking/clauses.js";
import { readKey } from "../marking/keys.js";
import { findResult } from "../marking/result.js";
import { quantitiesIn } from "../marking/rivals.js";
import { addedUp } from "../marking/spellings.js";
import { plainDigits } from "../numbers/writing.js";
import { stripped, tidy, Unreadable } from "../numbers/typed_numbers.js";
import { element, say } from "./page.js";
import { tableEntry } from "./table-entry.js";
import { language, limits, table } from "../tables.js";
import { checkLength, readQuantity } from "../units/quantities.js";
import { unitReadings } from "../units/typed_units.js";
import { readingsBeforeRemark } from "../units/remarks.js";
import { printed, superscript } from "../units/unit.js";

const SIGNS = [
  [`${language.times}10ⁿ`, `${language.times}10^`, "power-of-ten"],
  ["±", " ± ", "plus-minus"],
  ["−", "−", "minus"],
  ["µ", "µ", "micro"],
  ["°", "°", "degree"],
  ["Ω", "Ω", "ohm"],
  ["x²", "²", "square"],
  ["x³", "³", "cube"],
  ["xⁿ", "^", "power"],
];

function unitText(text) {
  // Only the key can say whether `g Mg` ends in a substance, so such a text stays as it is.
  if (!readingsBeforeRemark(stripped(text)).next().done) return stripped(text);
  const [reading] = unitReadings(stripped(text));
  if (!reading) throw new Unreadable();
  return printed(reading.unit);
}

/** The result that the marker would find under any of these keys, each taken once. */
function resultsUnder(text, keys) {
  const found = new Set();
  for (const key of keys) {
    try {
      found.add(addedUp(findResult(text, key).result));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
  }
  return [...found];
}

/** Where the page has no key, a result is shown only if it is the same whatever unit is asked. */
function resultIn(text, part) {
  if (part.key?.kind === "quantity") return findResult(text, readKey(part.key)).result;
  const units = new Set(["", ...quantitiesIn(tidy(text)).map((each) => stripped(each.unit))]);
  const keys = [...units].map((unit) => ({ unit, unit_rule: "any" }));
  let results = resultsUnder(text, keys);
  if (!results.length) {
    results = resultsUnder(text, keys.map((key) => ({ ...key, uncertainty: true })));
  }
  if (results.length !== 1) throw new Unreadable();
  return results[0];
}

function typeset(text, part) {
  if (part.kind === "unit") return unitText(mainClause(tidy(text)) || tidy(text));
  const { value, uncertainty, unit, valueUnit, form } = readQuantity(resultIn(text, part));
  const exponent = value.exponent ?? 0;
  const power = exponent ? ` ${language.times} 10${superscript(exponent)}` : "";
  const withUnit = (number, own) =>
    number +
    (!own ? "" : table.unspaced.includes(own[0]) && !/^°[CF]/.test(own) ? own : ` ${own}`);
  const [last, own] = [unitText(unit), unitText(valueUnit)];
  if (!uncertainty) return withUnit(plainDigits(value, exponent) + power, last);
  const [first, second] = [plainDigits(value, exponent), plainDigits(uncertainty, exponent)];
  const between = ["named", "concise"].includes(form) ? "; u = " : " ± ";
  if (between !== " ± " || (own && own !== last)) {
    return withUnit(first + power, own || last) + between + withUnit(second + power, last || own);
  }
  return withUnit(
    last || power ? `(${first} ± ${second})${power}` : `${first} ± ${second}`,
    last,
  );
}

/** As it is read; or null, if it cannot be. */
function reading(text, part) {
  // A lab reading may be a range or have a remark, and only Python reads those.
  if ((part.kind ?? part.key?.kind) === "readings") return "";
  try {
    checkLength(text);
    return tidy(text) && typeset(text, part);
  } catch (error) {
    if (error instanceof Unreadable) return null;
    throw error;
  }
}

function preview(text, part) {
  const read = reading(text, part);
  const isUnit = part.kind === "unit";
  if (read === null) return [say(isUnit ? "site.not-read-unit" : "site.not-read")];
  return read ? [`${say("site.read-as")} `, element("span", { class: "ss-read" }, read)] : [];
}

function textEntry(part, id, label, onChange) {
  const shown = element("p", { class: "ss-preview", id: `${id}-read` });
  const input = element("input", {
    id,
    type: "text",
    maxlength: limits.answer + 1,
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    "aria-describedby": `${id}-read`,
    oninput: changed,
  });

  function changed() {
    shown.replaceChildren(...preview(input.value, part));
    onChange();
  }

  // Each sign can also be typed, so the keyboard's Tab passes these buttons by.
  const signs = SIGNS.map(([face, text, name]) =>
    element("button", {
      type: "button",
      tabindex: "-1",
      title: say(`site.sign-${name}`),
      onmousedown: (event) => event.preventDefault(),
      onclick() {
        input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
        input.focus();
        changed();
      },
    }, face)
  );
  const keypad = element("div", {
    class: "ss-keypad",
    role: "group",
    "aria-label": say("site.signs"),
  }, ...signs);
  return {
    node: element(
      "div",
      { class: "ss-entry" },
      element("label", { for: id, html: label }),
      input,
      keypad,
      shown,
    ),
    text: () => input.value,
    fill(text) {
      input.value = text;
      changed();
    },
    focus: () => input.focus({ preventScroll: true }),
    isReadable: () => reading(input.value, part) !== null,
  };
}

function choiceEntry(part, id, label, onChange) {
  const radios = part.options.map((_, at) =>
    element("input", {
      type: "radio",
      name: id,
      value: String.fromCharCode(65 + at),
      onchange: onChange,
    })
  );
  const options = radios.map((radio, at) =>
    element(
      "label",
      { class: "ss-option" },
      radio,
      element("b", {}, radio.value),
      element("span", { html: part.options[at] }),
    )
  );
  const chosen = () => radios.find((radio) => radio.checked);
  return {
    node: element(
      "fieldset",
      { class: "ss-entry" },
      element("legend", { html: label }),
      ...options,
    ),
    text: () => chosen()?.value ?? "",
    fill: (text) => radios.forEach((radio) => (radio.checked = radio.value === text)),
    focus: () => (chosen() ?? radios[0]).focus({ preventScroll: true }),
    isReadable: () => true,
  };
}

const labelOf = (part) =>
  (part.letter ? `<b>${part.letter})</b> ` : "") + (part.prompt || say("site.your-answer"));

export function entryFor(part, id, onChange) {
  const entry = part.options ? choiceEntry : part.table ? tableEntry : textEntry;
  return entry(part, id, labelOf(part), onChange);
}
