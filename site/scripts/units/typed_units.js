// Read a unit as people type it.
import { folded } from "../language/letters.js";
import { readExponent, Unreadable, whole } from "../numbers/typed_numbers.js";
import { limits, patterns, table } from "../tables.js";
import { product } from "./unit.js";
import { meaning, meanings, words } from "./words.js";

const WORD = whole(`${patterns.letter}+`);
const SPACED_SYMBOL = new RegExp(patterns.spacedSymbol, "gu");
const TIMES = ["×", "*", ".", "-", "x"];

/** A whole power, or a half as in ^0.5 and ^(-1/2). */
function readPower(token) {
  if (!/[.,/]/.test(token)) return readExponent(token);
  const [top, bottom = "1"] = token.replace(/[\^(){} ]/g, "").replace(",", ".").split("/");
  return Number(top) / Number(bottom);
}

function toThePower(found, exponent, lastOnly = false) {
  return found.map((each) => {
    const kept = lastOnly && !each.isOneUnit ? each.factors.slice(0, -1) : [];
    const rest = each.factors.slice(kept.length)
      .map(([prefix, symbol, own]) => [prefix, symbol, own * exponent]);
    if (!exponent || rest.some((factor) => Math.abs(factor[2]) > limits.unitPower)) {
      throw new Unreadable();
    }
    return { ...each, factors: [...kept, ...rest] };
  });
}

/** Every pair of readings, of which those with the fewest repairs are kept. */
function multiplied(left, right) {
  const joined = (a, b) =>
    meaning([...a.factors, ...b.factors], [...a.slips, ...b.slips], {
      isGuess: Boolean(a.isGuess || b.isGuess),
    });
  return left.flatMap((a) => right.map((b) => joined(a, b)))
    .sort((a, b) => a.isGuess - b.isGuess || a.slips.length - b.slips.length)
    .slice(0, table.mostReadings);
}

class Parser {
  slips = [];
  areNames = [];
  hasSigns = false;
  hasLinkingWords = false;

  constructor(tokens) {
    this.tokens = tokens;
    this.isOneWord = tokens.filter(({ text }) => text !== ".").length === 1;
  }

  peek = () => this.tokens[0]?.text ?? "";
  take = () => this.tokens.shift().text;
  atSlash = () => this.peek() === "/" || table.per.includes(this.peek());

  takePhrase(phrases) {
    for (let count = Math.min(3, this.tokens.length); count > 0; count--) {
      const phrase = this.tokens.slice(0, count).map((t, at) =>
        (at && t.spaced ? " " : "") + t.text
      ).join("");
      if (phrases.has(folded(phrase))) {
        this.tokens.splice(0, count);
        return phrase;
      }
    }
    return "";
  }

  whole() {
    if (this.tokens.at(-1).text === ".") {
      this.tokens.pop();
      this.slips.push("unit-full-stop");
    }
    const found = this.quotient();
    if (this.tokens.length) throw new Unreadable();
    const [some, all] = [this.areNames.some(Boolean), this.areNames.every(Boolean)];
    if ((some && (this.hasSigns || !all)) || (this.hasLinkingWords && !all)) {
      this.slips.push("names-and-symbols");
    }
    return found;
  }

  quotient() {
    if (this.peek() === "1") {
      this.take();
      if (this.peek() !== "/") throw new Unreadable();
    }
    let found = (this.atSlash() ? [] : this.terms()).reduce(times, [{ factors: [], slips: [] }]);
    let slashes = 0;
    while (this.atSlash()) {
      const isSign = this.take() === "/";
      const [first, ...rest] = this.terms();
      const start = multiplied(found, toThePower(first, -1));
      found = rest.reduce((total, term) => multiplied(total, toThePower(term, -1)), start);
      if (rest.length && isSign) {
        found = [...found, ...rest.reduce(times, start)];
        this.slips.push("missing-brackets");
      }
      slashes += isSign;
      this.hasSigns ||= isSign;
      this.hasLinkingWords ||= !isSign;
    }
    if (slashes > 1) this.slips.push("two-slashes");
    return found;
  }

  terms() {
    const found = [this.term()];
    while (!["", ")"].includes(this.peek()) && !this.atSlash()) {
      if (TIMES.includes(this.peek()) && this.take() !== "-") this.hasSigns = true;
      found.push(this.term());
    }
    return found;
  }

  term() {
    const before = this.takePhrase(words.powerBefore);
    const isBracketed = this.peek() === "(";
    let found = isBracketed ? this.bracket() : this.word();
    if (/^\^./.test(this.peek()) || (/^-?[0-9]+$/.test(this.peek()) && !this.tokens[0].spaced)) {
      this.hasSigns = true;
      found = toThePower(found, readPower(this.take()), !isBracketed);
    }
    const after = this.takePhrase(words.powerAfter);
    for (const [phrase, powers] of [[before, words.powerBefore], [after, words.powerAfter]]) {
      if (!phrase) continue;
      this.hasLinkingWords = true;
      found = toThePower(found, powers.get(folded(phrase)));
    }
    return found;
  }

  bracket() {
    this.take();
    const found = this.quotient();
    if (this.peek() !== ")") throw new Unreadable();
    this.take();
    return found;
  }

  word() {
    if (!WORD.test(this.peek())) throw new Unreadable();
    const word = this.takePhrase(words.names) || this.take();
    const found = meanings(word, this.isOneWord).slice(0, table.mostReadings);
    if (!found.length) throw new Unreadable();
    if (!words.symbols.has(word) || !found[0].isName) this.areNames.push(found[0].isName);
    return found;
  }
}

/** Each way to read tidied text, the likeliest first. There is none for an unknown unit. */
export function unitReadings(written) {
  if (!written) return [{ unit: [], slips: [] }];
  const text = written.replace(SPACED_SYMBOL, (found) => found.replace(" ", ""));
  const tokens = [...text.matchAll(new RegExp(patterns.unitToken, "gsu"))]
    .map((found) => ({ text: found[0], spaced: text[found.index - 1] === " " }));
  if (tokens.length > 4 * limits.unitFactors) return [];
  const parser = new Parser(tokens);
  try {
    return parser.whole()
      .filter((each) => each.factors.length <= limits.unitFactors)
      .map((each) => ({
        unit: product(each.factors),
        slips: [...new Set([...each.slips, ...parser.slips])],
        isGuess: each.isGuess,
      }));
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

function likeness(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const sign of a) {
    const next = [0];
    [...b].forEach((other, at) =>
      next.push(sign === other ? row[at] + 1 : Math.max(row[at + 1], next[at]))
    );
    row = next;
  }
  return (2 * row.at(-1)) / (a.length + b.length);
}

export function suggestUnit(text) {
  const word = text.match(new RegExp(`${patterns.letter}+`, "gu"))?.find((each) =>
    !meanings(each).length
  );
  const scored = [...words.suggestions].map((
    [known, unit],
  ) => [likeness(word?.toLowerCase() ?? "", known), unit]);
  const [score, unit] = scored.reduce((best, each) => (each[0] > best[0] ? each : best));
  return score >= 0.6 ? unit : "";
}

/** A key's own unit, which Python wrote. */
export const readUnit = (text) => {
  const [{ unit, slips }] = unitReadings(text);
  return Object.assign(unit, { ownSlips: slips });
};
