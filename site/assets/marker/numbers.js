// Read numbers and quantities as people type them. Mirrors numbers/reading.py and
// units/quantities.py, and uses their very patterns.
(() => {
  const { decimal, shifted } = sigsheet.exact;
  const { patterns, limits, lookAlikes, superscripts } = sigsheet.tables;

  class Unreadable extends Error {
    constructor(reason = "", limit = "") {
      super(reason);
      Object.assign(this, { reason, limit });
    }
  }

  const whole = (pattern) => new RegExp(`^(?:${pattern})$`, "su");
  const stripped = (text) => text.replace(/^ +| +$/g, "");
  const NUMBER = whole(patterns.numberParts);
  const THOUSANDS = whole(patterns.thousands);
  const WHOLE_PART = whole(patterns.wholePart);
  const DECIMAL_PART = whole(patterns.decimalPart);
  const RAISED = new RegExp(`\\^?([${Object.keys(superscripts).join("")}]+)`, "gu");
  const REWRITES = patterns.rewrites.map(([old, fresh]) => [new RegExp(old, "gsu"), fresh]);
  const FORMS = Object.entries(patterns.forms).map(([name, pattern]) => [name, whole(pattern)]);

  function tidy(text) {
    const lower = (_, run) => "^" + [...run].map((sign) => superscripts[sign]).join("");
    const plain = [...text].map((sign) => lookAlikes[sign] ?? sign).join("");
    return stripped(plain.replace(RAISED, lower).replace(/ {2,}/g, " ").replaceAll("**", "^"));
  }

  function readExponent(power) {
    const found = /([+-]?) ?([0-9]+) ?[)}]?$/.exec(power ?? "");
    const exponent = found ? Number(found[1] + found[2]) : 0;
    if (Math.abs(exponent) > limits.exponent) {
      throw new Unreadable("too-large-exponent", limits.exponent);
    }
    return exponent;
  }

  /** The digits before and after the decimal mark; null if they are grouped in no known way. */
  function split(digits, comma) {
    const before = ".,".includes(digits.at(-1)) && split(digits.slice(0, -1), comma);
    if (before) return [before[0], before[1] ?? ""];
    const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
    const isWhole = last < 0 || digits.indexOf(digits[last]) < last ||
      (comma === "groups" && THOUSANDS.test(digits));
    const [first, decimals] = isWhole
      ? [digits, null]
      : [digits.slice(0, last), digits.slice(last + 1)];
    if (!WHOLE_PART.test(first) || !DECIMAL_PART.test(decimals ?? "")) return null;
    return [first.replace(/[ ,.]/g, ""), decimals && decimals.replaceAll(" ", "")];
  }

  function readNumber(text, comma) {
    const found = NUMBER.exec(tidy(text));
    if (!found) throw new Unreadable();
    const [, sign, barePower, written, power] = found;
    const parts = barePower ? ["1", null] : split(written, power ? "decimal" : comma);
    if (!parts) throw new Unreadable();
    const exponent = readExponent(barePower ?? power);
    const digits = parts[0] + (parts[1] ?? "");
    if (digits.length > limits.digits) throw new Unreadable("too-long-number", limits.digits);
    const number = decimal(BigInt(sign + digits), exponent - digits.length + parts[0].length);
    const zeros = parts[1] === null && number.figures ? /0*$/.exec(digits)[0].length : 0;
    return { ...number, zeros, exponent };
  }

  function withUncertainty(form, [, valueText, valueUnit, spreadText, power, unit], comma) {
    const hasDecimalComma = (number) =>
      number.includes(",") && !number.includes(".") && readNumber(number, "groups").place < 0;
    if ([valueText, spreadText].some(hasDecimalComma)) comma = "decimal";
    let [value, uncertainty] = [readNumber(valueText, comma), readNumber(spreadText, comma)];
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

  function checkLength(text) {
    if (text.length > 2 * limits.answer || [...text].length > limits.answer) {
      throw new Unreadable("too-long", limits.answer);
    }
  }

  function readQuantity(text, comma) {
    checkLength(text);
    const rest = REWRITES.reduce((own, [old, fresh]) => own.replace(old, fresh), tidy(text));
    for (const [form, pattern] of FORMS) {
      const found = form !== "plain" && pattern.exec(rest);
      if (found) return withUncertainty(form, found, comma);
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

  const mayEndAt = (number, place) => number.place <= place && place <= number.place + number.zeros;
  const folded = (word) =>
    word.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/[\u0300-\u036f]/g, "");

  sigsheet.numbers = {
    Unreadable,
    whole,
    stripped,
    tidy,
    readExponent,
    checkLength,
    readQuantity,
    mayEndAt,
    folded,
  };
})();
