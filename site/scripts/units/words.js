// What one word in a unit may mean, and what is amiss in its spelling.
import { folded } from "../language/letters.js";
import { table } from "../tables.js";
import { printed } from "./unit.js";

const { entries, prefixes } = table;
export const words = Object.fromEntries(
  Object.entries(table.words).map(([name, pairs]) => [name, new Map(pairs)]),
);

function factorsForName(word) {
  const name = folded(word);
  if (words.names.has(name)) return words.names.get(name);
  for (const [start, prefix] of words.prefixNames) {
    const [first, ...rest] =
      (name.startsWith(start) && words.names.get(name.slice(start.length))) || [];
    if (first && !first[0] && entries[first[1]].prefixes.includes(prefix)) {
      return [[prefix, first[1], first[2]], ...rest];
    }
  }
  return null;
}

function* runTogether(word, most) {
  for (let cut = Math.min(word.length, 5); cut > 0; cut--) {
    const first = words.symbols.get(word.slice(0, cut));
    if (
      !first || !table.everydayPrefixes.includes(first[0]) || table.rareSymbols.includes(first[1])
    ) continue;
    if (cut === word.length) yield [first];
    else if (most > 1) {
      for (const rest of runTogether(word.slice(cut), most - 1)) yield [first, ...rest];
    }
  }
}

function withTwoPrefixes(word) {
  const [outer, inner] = [words.prefixSymbols.get(word[0]), words.symbols.get(word.slice(1))];
  if (!outer || !inner?.[0] || [outer, inner[0]].some((each) => Math.abs(prefixes[each]) > 12)) {
    return [];
  }
  const total = prefixes[outer] + prefixes[inner[0]];
  const prefix = total ? Object.keys(prefixes).find((each) => prefixes[each] === total) : "";
  return prefix === undefined ? [] : [[[prefix, inner[1], 1]]];
}

export const meaning = (factors, slips = [], rest = {}) => ({ factors, slips, ...rest });

function asSpelled(word) {
  if (words.symbols.has(word)) {
    const isName = word.length > 2 && Boolean(factorsForName(word));
    return meaning([words.symbols.get(word)], [], { isName });
  }
  if (words.joined.has(word)) return meaning(words.joined.get(word));
  const factors = factorsForName(word);
  if (factors) {
    const isCapital = word[0] !== word[0].toLowerCase() && entries[factors[0][1]].offset === "0";
    return meaning(factors, isCapital ? ["name-case"] : [], { isName: true });
  }
  if (words.abbreviations.has(word)) {
    return meaning(words.abbreviations.get(word), ["unit-abbreviation"], { isOneUnit: true });
  }
  return words.products.has(word) ? meaning(words.products.get(word), ["unit-product"]) : null;
}

const dimensions = (factors) => factors.map(([, symbol]) => entries[symbol].dimension).join(";");
const isProduct = (factors) =>
  factors.length > 1 && new Set(factors.map(([, symbol]) => symbol)).size === factors.length;

/** Each repair of the word, with the slip that it would undo. */
function* repairs(word, known, standsAlone) {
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
  const products = [...runTogether(word, 3)].filter(isProduct);
  if (!(known && standsAlone)) yield* products.map((factors) => ["unit-product", factors]);
  if (known) return;
  yield* withTwoPrefixes(word).map((factors) => ["double-prefix", factors]);
  const singular = word.endsWith("s") && words.symbols.get(word.slice(0, -1));
  if (singular) yield ["unit-plural", [singular]];
  for (const [first, ...rest] of products) {
    yield ["missing-slash", [first, ...rest.map(([prefix, symbol]) => [prefix, symbol, -1])]];
  }
}

/** The word as it is spelled, if we know it, and then each guess at what was meant. */
export function meanings(word, standsAlone = false) {
  const known = asSpelled(word);
  const guessed = [...repairs(word, known, standsAlone)]
    .map(([slip, factors]) => meaning(factors, [slip], { isGuess: true }));
  return known ? [known, ...guessed] : guessed;
}
