// Read a unit as people type it.
import { folded } from "../language/letters.js";
import { fullMatch, readExponent, stripped, Unreadable } from "../numbers/typed_numbers.js";
import { limits, patterns, table } from "../tables.js";
import { product, raised } from "./unit.js";
import { meaning, meanings, words } from "./words.js";

const WORD = fullMatch(`${patterns.letter}+`);
const SPACED_SYMBOL = new RegExp(patterns.spacedSymbol, "gu");
// A power is the ^2 of m^2, or the 2 of m2.
const POWER = /^(?:\^.|-?[0-9]+$)/;
const TIMES = ["×", "*", ".", "-", "x"];
// A unit's name has this many words at most.
const LONGEST_NAME = 3;
// Each factor may come with its power, a sign and a bracket.
const MOST_TOKENS = 4 * limits.unitFactors;
// A suggestion must be this like the misspelt word, as in Python's difflib.
const LEAST_LIKENESS = 0.6;

/** Read a whole power, or a half as in `^0.5` and `^(-1/2)`. */
function readPower(token) {
  if (!/[.,/]/.test(token)) return readExponent(token);
  const [top, bottom = "1"] = token.replace(/[\^(){} ]/g, "").replace(",", ".").split("/");
  return Number(top) / Number(bottom);
}

/**
 * Raise each meaning to the power, or with `lastOnly` just its last symbol, as in ms⁻¹. An
 * abbreviation such as M is always raised entire. Refuse a power of zero or past the limit.
 */
function toThePower(candidates, exponent, lastOnly = false) {
  return candidates.map((candidate) => {
    const kept = lastOnly && !candidate.isOneUnit ? candidate.factors.slice(0, -1) : [];
    const rest = raised(candidate.factors.slice(kept.length), exponent);
    const powers = rest.map(([_prefix, _symbol, power]) => Math.abs(power));
    if (!exponent || Math.max(...powers) > limits.unitPower) throw new Unreadable();
    return { ...candidate, factors: [...kept, ...rest] };
  });
}

/** Order two meanings: one that is no guess comes first, and then the one with fewer faults. */
function likeliestFirst(first, second) {
  if (first.isGuess !== second.isGuess) return first.isGuess ? 1 : -1;
  return first.styleFaults.length - second.styleFaults.length;
}

/**
 * Return the product of each left meaning with each right one, the likeliest first. Those that need
 * no guess come first, and then those with fewer style faults. A long list is cut short.
 */
function multiplied(left, right) {
  const products = [];
  for (const first of left) {
    for (const second of right) {
      const factors = [...first.factors, ...second.factors];
      const styleFaults = [...first.styleFaults, ...second.styleFaults];
      products.push(
        meaning(factors, styleFaults, { isGuess: Boolean(first.isGuess || second.isGuess) }),
      );
    }
  }
  products.sort(likeliestFirst);
  return products.slice(0, table.mostReadings);
}

/** A reader of one unit's tokens. Each step returns all that its part of the unit may mean. */
class UnitParser {
  styleFaults = [];
  // What the unit has shown so far: names such as "metre", symbols such as "m", signs such as "/",
  // and linking words such as "per".
  hasNames = false;
  hasSymbols = false;
  hasSigns = false;
  hasLinkingWords = false;

  constructor(tokens) {
    this.tokens = tokens;
    this.isOneWord = tokens.filter(({ text }) => text !== ".").length === 1;
  }

  /** Return the next token without taking it, or "" at the end. */
  peek = () => this.tokens[0]?.text ?? "";

  take = () => this.tokens.shift().text;

  /** Return whether the next token is a slash, or a word such as "per". */
  atSlash = () => this.peek() === "/" || table.per.includes(this.peek());

  /** Take and return the longest of these phrases that the tokens start with, or "". */
  takePhrase(phrases) {
    for (let count = Math.min(LONGEST_NAME, this.tokens.length); count > 0; count--) {
      const pieces = this.tokens.slice(0, count).map(({ text, spaced }) =>
        spaced ? ` ${text}` : text
      );
      const phrase = stripped(pieces.join(""));
      if (phrases.has(folded(phrase))) {
        this.tokens.splice(0, count);
        return phrase;
      }
    }
    return "";
  }

  /** Read all the tokens as one unit, and note a full stop or names mixed with symbols. */
  readAll() {
    if (this.tokens.at(-1).text === ".") {
      this.tokens.pop();
      this.styleFaults.push("unit-full-stop");
    }
    const candidates = this.quotient();
    if (this.tokens.length) throw new Unreadable();
    const mixesNames = this.hasNames && (this.hasSigns || this.hasSymbols);
    const mixesLinkingWords = this.hasLinkingWords && this.hasSymbols;
    if (mixesNames || mixesLinkingWords) this.styleFaults.push("names-and-symbols");
    return candidates;
  }

  /** Read terms and slashes, up to a closing bracket or the end. */
  quotient() {
    if (this.peek() === "1") {
      this.take();
      if (this.peek() !== "/") throw new Unreadable();
    }
    let candidates = [meaning([])];
    if (!this.atSlash()) candidates = this.terms().reduce(multiplied, candidates);
    let slashes = 0;
    while (this.atSlash()) {
      const isSign = this.take() === "/";
      if (isSign) {
        slashes += 1;
        this.hasSigns = true;
      } else {
        this.hasLinkingWords = true;
      }
      candidates = this.dividedByTerms(candidates, isSign);
    }
    if (slashes > 1) this.styleFaults.push("two-slashes");
    return candidates;
  }

  /**
   * Read the terms after a slash or a "per", and divide by them. Several terms after a slash, as in
   * `J/kg K`, may all be below it, or only the first.
   */
  dividedByTerms(above, isSign) {
    const [first, ...rest] = this.terms();
    const overFirst = multiplied(above, toThePower(first, -1));
    let overAll = overFirst;
    for (const term of rest) overAll = multiplied(overAll, toThePower(term, -1));
    if (!rest.length || !isSign) return overAll;
    this.styleFaults.push("missing-brackets");
    const withRestAbove = rest.reduce(multiplied, overFirst);
    return [...overAll, ...withRestAbove];
  }

  /** Read the terms of a product, up to a slash, a closing bracket or the end. */
  terms() {
    const terms = [this.term()];
    while (!["", ")"].includes(this.peek()) && !this.atSlash()) {
      if (TIMES.includes(this.peek())) {
        const sign = this.take();
        // A hyphen may join two names, as in "newton-metre".
        if (sign !== "-") this.hasSigns = true;
      }
      terms.push(this.term());
    }
    return terms;
  }

  /** Return whether the next token is a power. Bare digits are one only with no space. */
  atPower() {
    if (!POWER.test(this.peek())) return false;
    return this.peek().startsWith("^") || !this.tokens[0].spaced;
  }

  /** Read a word or a bracket, with its power in digits or in words. */
  term() {
    const before = this.takePhrase(words.powerBefore);
    const isBracketed = this.peek() === "(";
    let candidates = isBracketed ? this.bracket() : this.word();
    if (this.atPower()) {
      this.hasSigns = true;
      candidates = toThePower(candidates, readPower(this.take()), !isBracketed);
    }
    const after = this.takePhrase(words.powerAfter);
    if (before) {
      this.hasLinkingWords = true;
      candidates = toThePower(candidates, words.powerBefore.get(folded(before)));
    }
    if (after) {
      this.hasLinkingWords = true;
      candidates = toThePower(candidates, words.powerAfter.get(folded(after)));
    }
    return candidates;
  }

  /** Read a unit in round brackets. */
  bracket() {
    this.take();
    const candidates = this.quotient();
    if (this.peek() !== ")") throw new Unreadable();
    this.take();
    return candidates;
  }

  /** Read one symbol or name, and note which of the two it is. */
  word() {
    if (!WORD.test(this.peek())) throw new Unreadable();
    const word = this.takePhrase(words.names) || this.take();
    const candidates = meanings(word, this.isOneWord).slice(0, table.mostReadings);
    if (!candidates.length) throw new Unreadable();
    // A word such as `mol` is both a name and a symbol, and so counts as neither.
    if (!candidates[0].isName) this.hasSymbols = true;
    else if (!words.symbols.has(word)) this.hasNames = true;
    return candidates;
  }
}

/**
 * Cut a unit into its words, powers and signs. Each is { text, spaced }, and is `spaced` if a space
 * stands before it.
 */
function tokensOf(written) {
  const text = written.replace(SPACED_SYMBOL, (symbol) => symbol.replace(" ", ""));
  const matches = [...text.matchAll(new RegExp(patterns.unitToken, "gsu"))];
  return matches.map((match) => ({ text: match[0], spaced: text[match.index - 1] === " " }));
}

/**
 * Return each way to read tidied text, the likeliest first. An unknown unit has none, and an empty
 * text has one, with no factors.
 * - unit: the list of factors.
 * - styleFaults: those that the text has if it is read so.
 * - isGuess: whether this reading takes a word to be misspelt.
 */
export function unitReadings(text) {
  if (!text) return [{ unit: [], styleFaults: [] }];
  const tokens = tokensOf(text);
  if (tokens.length > MOST_TOKENS) return [];
  const parser = new UnitParser(tokens);
  try {
    return parser.readAll()
      .filter(({ factors }) => factors.length <= limits.unitFactors)
      .map(({ factors, styleFaults, isGuess }) => ({
        unit: product(factors),
        styleFaults: [...new Set([...styleFaults, ...parser.styleFaults])],
        isGuess,
      }));
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

/** Return the share of two words' letters, from 0 to 1, that both have in the same order. */
function likeness(word, other) {
  // For each beginning of the other word, this counts the letters shared with the word so far.
  let shared = Array(other.length + 1).fill(0);
  for (const letter of word) {
    const next = [0];
    for (const [index, otherLetter] of [...other].entries()) {
      if (letter === otherLetter) next.push(shared[index] + 1);
      else next.push(Math.max(shared[index + 1], next[index]));
    }
    shared = next;
  }
  return (2 * shared.at(-1)) / (word.length + other.length);
}

/** Return the symbol that the first unknown word in the text is near, or "". */
export function suggestUnit(text) {
  const typedWords = text.match(new RegExp(`${patterns.letter}+`, "gu")) ?? [];
  const unknown = typedWords.find((word) => !meanings(word).length) ?? "";
  let bestScore = 0;
  let bestSymbol = "";
  for (const [known, symbol] of words.suggestions) {
    const score = likeness(unknown.toLowerCase(), known);
    if (score > bestScore) {
      bestScore = score;
      bestSymbol = symbol;
    }
  }
  return bestScore >= LEAST_LIKENESS ? bestSymbol : "";
}

/**
 * Read a key's unit, which Python has already checked, by its likeliest reading. The list of
 * factors gets one more property, `styleFaultsOfKey`: the style faults of the key's own spelling,
 * for which a student is not blamed.
 */
export function readUnit(text) {
  const { unit, styleFaults } = unitReadings(text)[0];
  return Object.assign(unit, { styleFaultsOfKey: styleFaults });
}
