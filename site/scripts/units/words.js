// What one word in a unit may mean, and what is amiss in its spelling.
// A style fault is a departure from the SI's way of writing, such as `Kg` for `kg` or `5m` for
// `5 m`. It is held as the code of its reason, such as "unit-case". A guess is a meaning that the
// word has only if it was misspelt.
import { folded } from "../language/letters.js";
import { table } from "../tables.js";
import { printed, raised } from "./unit.js";

const { entries, prefixes } = table;
// One word holds this many symbols at most, as kgms does.
const MOST_RUN_TOGETHER = 3;
// A symbol with its prefix has this many letters at most.
const LONGEST_SYMBOL = 5;
// A symbol with more letters, such as mol or bar, may be a name too.
const LONGEST_MERE_SYMBOL = 2;
// No guess goes past this power of ten, which is tera or pico.
const LARGEST_GUESSED_PREFIX = 12;

// Each list of words in the unit table, as a Map from a word to its meaning.
export const words = Object.fromEntries(
  Object.entries(table.words).map(([name, pairs]) => [name, new Map(pairs)]),
);

/** Return the factors that a name such as `kilometre` stands for, or null for another word. */
function factorsForName(word) {
  const name = folded(word);
  if (words.names.has(name)) return words.names.get(name);
  for (const [prefixName, prefix] of words.prefixNames) {
    if (!name.startsWith(prefixName)) continue;
    const factors = words.names.get(name.slice(prefixName.length));
    if (!factors?.length) continue;
    const [innerPrefix, symbol, power] = factors[0];
    if (!innerPrefix && entries[symbol].prefixes.includes(prefix)) {
      return [[prefix, symbol, power], ...factors.slice(1)];
    }
  }
  return null;
}

/**
 * Yield each way to cut the word into `most` symbols or fewer, as Nm into N and m. Only everyday
 * symbols are tried, so that an ordinary word is not taken for a product.
 */
function* runTogether(word, most) {
  for (let cut = Math.min(word.length, LONGEST_SYMBOL); cut > 0; cut--) {
    const first = words.symbols.get(word.slice(0, cut));
    if (!first) continue;
    const [prefix, symbol] = first;
    if (!table.everydayPrefixes.includes(prefix) || table.rareSymbols.includes(symbol)) continue;
    if (cut === word.length) yield [first];
    else if (most > 1) {
      for (const rest of runTogether(word.slice(cut), most - 1)) yield [first, ...rest];
    }
  }
}

/** Yield the unit that a word with two prefixes stands for, if any: mg for µkg. */
function* withTwoPrefixes(word) {
  const outerPrefix = words.prefixSymbols.get(word[0]);
  const [innerPrefix, symbol] = words.symbols.get(word.slice(1)) ?? [];
  if (!outerPrefix || !innerPrefix) return;
  const outerPower = prefixes[outerPrefix];
  const innerPower = prefixes[innerPrefix];
  if (Math.max(Math.abs(outerPower), Math.abs(innerPower)) > LARGEST_GUESSED_PREFIX) return;
  const power = outerPower + innerPower;
  const prefix = power ? Object.keys(prefixes).find((name) => prefixes[name] === power) : "";
  if (prefix !== undefined) yield [[prefix, symbol, 1]];
}

/**
 * Build one thing that a word, or a part of a unit, may mean: its factors, the style faults that it
 * then has, and any of these flags.
 * - isName: it is spelt out, as "metre" is.
 * - isGuess: it may earn an answer its marks, but is no ground for a zero.
 * - isOneUnit: a power raises all of it (M⁻¹), and not only its last symbol (ms⁻¹).
 */
export const meaning = (factors, styleFaults = [], flags = {}) => ({
  factors,
  styleFaults,
  ...flags,
});

/** Return the meaning of a known symbol, name or abbreviation, or null for any other word. */
function asSpelled(word) {
  if (words.symbols.has(word)) {
    const isName = word.length > LONGEST_MERE_SYMBOL && Boolean(factorsForName(word));
    return meaning([words.symbols.get(word)], [], { isName });
  }
  if (words.joined.has(word)) return meaning(words.joined.get(word));
  const factors = factorsForName(word);
  if (factors) {
    const [_prefix, symbol] = factors[0];
    const isCapitalised = word[0] !== word[0].toLowerCase();
    // Celsius keeps its capital.
    const hasWrongCase = isCapitalised && entries[symbol].offset === "0";
    return meaning(factors, hasWrongCase ? ["name-case"] : [], { isName: true });
  }
  if (words.abbreviations.has(word)) {
    return meaning(words.abbreviations.get(word), ["unit-abbreviation"], { isOneUnit: true });
  }
  return words.products.has(word) ? meaning(words.products.get(word), ["unit-product"]) : null;
}

/** Return the dimension of each factor's symbol, as one text to compare. */
const dimensions = (factors) =>
  factors.map(([_prefix, symbol]) => entries[symbol].dimension).join(";");

/** Return whether the factors are several different symbols. No one writes m² as mm. */
const isAProduct = (factors) =>
  factors.length > 1 && new Set(factors.map(([_prefix, symbol]) => symbol)).size === factors.length;

/**
 * Yield each style fault that the word may show, with the factors that were then meant. `known` is
 * its meaning as it is spelled, if it has one.
 */
function* guessedSpellings(word, known, standsAlone) {
  if (known && printed(known.factors) === "°") {
    for (const scale of table.scales) yield ["degree-scale", [words.symbols.get(scale)]];
  }
  const withSign = words.symbols.get(`°${word.toUpperCase()}`);
  if (withSign) yield ["degree-sign", [withSign]];
  for (const factors of words.byLowerCase.get(word.toLowerCase()) ?? []) {
    const isUnsure = !known || table.capitalised.includes(word);
    if (isUnsure || dimensions(factors) !== dimensions(known.factors)) {
      yield ["unit-case", factors];
    }
  }
  const products = [...runTogether(word, MOST_RUN_TOGETHER)].filter(isAProduct);
  if (!(known && standsAlone)) yield* products.map((factors) => ["unit-product", factors]);
  if (known) return;
  for (const factors of withTwoPrefixes(word)) yield ["double-prefix", factors];
  const singular = words.symbols.get(word.slice(0, -1));
  if (word.endsWith("s") && singular) yield ["unit-plural", [singular]];
  for (const [first, ...rest] of products) {
    yield ["missing-slash", [first, ...raised(rest, -1)]];
  }
}

/**
 * Return the word's meaning as it is spelled, if it has one, and then each guess at it.
 * `standsAlone` says that it is the entire unit. A known word such as ms is then not taken for a
 * product.
 */
export function meanings(word, standsAlone = false) {
  const known = asSpelled(word);
  const guessed = [...guessedSpellings(word, known, standsAlone)]
    .map(([styleFault, factors]) => meaning(factors, [styleFault], { isGuess: true }));
  return known ? [known, ...guessed] : guessed;
}
