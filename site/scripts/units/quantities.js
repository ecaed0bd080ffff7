// A written quantity: a value, perhaps its uncertainty, and a unit.
import {
  comma,
  readExponent,
  readNumber,
  tidy,
  Unreadable,
  whole,
} from "../numbers/typed_numbers.js";
import { shifted } from "../numbers/rounding.js";
import { limits, patterns } from "../tables.js";

const REWRITES = patterns.rewrites.map(([old, fresh]) => [new RegExp(old, "gsu"), fresh]);
const FORMS = Object.entries(patterns.forms).map(([name, pattern]) => [name, whole(pattern)]);

function readWithUncertainty(form, [, valueText, valueUnit, spreadText, power, unit]) {
  const hasDecimalComma = (number) =>
    number.includes(",") && !number.includes(".") && readNumber(number, "groups").place < 0;
  const role = [valueText, spreadText].some(hasDecimalComma) ? "decimal" : comma;
  let [value, uncertainty] = [readNumber(valueText, role), readNumber(spreadText, role)];
  if (uncertainty.n < 0n) throw new Unreadable();
  if (form === "concise" && uncertainty.place === 0) {
    value = { ...value, zeros: 0 };
    uncertainty = { ...shifted(uncertainty, value.place), zeros: 0 };
  }
  const shift = readExponent(power);
  return {
    value: { ...shifted(value, shift), exponent: shift || value.exponent },
    uncertainty: shifted(uncertainty, shift),
    unit,
    form,
    valueUnit: valueUnit.replace(/ +$/, ""),
  };
}

export function checkLength(text) {
  if (text.length > 2 * limits.answer || [...text].length > limits.answer) {
    throw new Unreadable("too-long", limits.answer);
  }
}

export function readQuantity(text) {
  checkLength(text);
  const rest = REWRITES.reduce((own, [old, fresh]) => own.replace(old, fresh), tidy(text));
  for (const [form, pattern] of FORMS) {
    const found = form !== "plain" && pattern.exec(rest);
    if (found) return readWithUncertainty(form, found);
  }
  const found = FORMS.find(([form]) => form === "plain")[1].exec(rest);
  if (!found) throw new Unreadable();
  return {
    value: readNumber(found[1], comma),
    uncertainty: null,
    unit: found[5],
    form: "plain",
    valueUnit: "",
  };
}
