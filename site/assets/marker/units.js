// Read and convert units. Mirrors units/words.py, reading.py, unit.py and conversion.py.
// A unit is a list of factors, each [prefix, symbol, power].
(() => {
  const { ratio, parse, multiply, divide, subtract, add, power, equal, decimal, magnitude } =
    sigsheet.exact;
  const { Unreadable, whole, readExponent, folded } = sigsheet.numbers;
  const { patterns, limits, units: table } = sigsheet.tables;
  const { entries, prefixes } = table;
  const words = Object.fromEntries(
    Object.entries(table.words).map(([name, pairs]) => [name, new Map(pairs)]),
  );

  const WORD = whole(`${patterns.letter}+`);
  const SPACED_SYMBOL = new RegExp(patterns.spacedSymbol, "gu");
  const TIMES = ["×", "*", ".", "-", "x"];
  const SUPERSCRIPT = Object.fromEntries(
    Object.entries(sigsheet.tables.superscripts).map((p) => p.reverse()),
  );

  function product(factors) {
    const powers = new Map();
    const hasKelvin = factors.some(([, symbol]) => symbol === "K");
    for (const [prefix, symbol, own] of factors) {
      const word = `${prefix} ${hasKelvin && symbol === "°C" ? "K" : symbol}`;
      powers.set(word, (powers.get(word) ?? 0) + own);
    }
    return [...powers].filter(([, own]) => own).map(([word, own]) => [...word.split(" "), own]);
  }

  const dimension = (unit) =>
    table.base.map((_, at) =>
      unit.reduce((sum, [, symbol, own]) => sum + entries[symbol].dimension[at] * own, 0)
    ).join();
  const natures = (unit) =>
    [...new Set(unit.map(([, symbol]) => entries[symbol].nature))].filter(Boolean).sort().join();
  const offset = (
    unit,
  ) => (unit.length === 1 && unit[0][2] === 1 ? parse(entries[unit[0][1]].offset) : ratio(0n));
  const size = (unit) =>
    unit.reduce((total, [prefix, symbol, own]) => {
      const one = multiply(parse(entries[symbol].size), decimal(1n, prefixes[prefix] ?? 0));
      return multiply(total, power(one, own));
    }, ratio(1n));

  const measuresLike = (a, b) =>
    dimension(a) === dimension(b) && !(natures(a) && natures(b) && natures(a) !== natures(b));

  function hasSymbolsOf(a, b) {
    const spelled = (unit) =>
      [...new Set(unit.map(([p, s, own]) => `${p} ${s === "l" ? "L" : s} ${own}`))].sort().join();
    return spelled(a) === spelled(b);
  }

  const superscript = (n) => [...String(n)].map((sign) => SUPERSCRIPT[sign]).join("");

  function printed(unit) {
    const joined = (factors, sign) =>
      factors.map(([prefix, symbol, own]) =>
        prefix + symbol + (own * sign === 1 ? "" : superscript(own * sign))
      ).join("·");
    const [above, below] = [unit.filter((f) => f[2] > 0), unit.filter((f) => f[2] < 0)];
    if (!above.length || !below.length) return joined(unit, 1);
    return `${joined(above, 1)}/${below.length > 1 ? `(${joined(below, -1)})` : joined(below, -1)}`;
  }

  function conversion(source, target, isDifference) {
    const factor = divide(size(source), size(target));
    const moved = isDifference
      ? ratio(0n)
      : divide(subtract(offset(source), offset(target)), size(target));
    const first = magnitude(factor);
    return {
      factor,
      hasOffset: moved.n !== 0n,
      placesMoved: magnitude(moved.n ? multiply(factor, ratio(3n)) : factor),
      shift: equal(factor, decimal(1n, first)) ? first : null,
      of: (value) => add(multiply(value, factor), moved),
      ofDifference: (value) => multiply(value, factor),
    };
  }

  function named(word) {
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

  const meaning = (factors, slips = [], rest = {}) => ({ factors, slips, ...rest });

  function asSpelled(word) {
    if (words.symbols.has(word)) {
      const isName = word.length > 2 && Boolean(named(word));
      return meaning([words.symbols.get(word)], [], { isName });
    }
    if (words.customary.has(word)) return meaning(words.customary.get(word));
    const factors = named(word);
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
  function* guesses(word, known, standsAlone) {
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
  function meanings(word, standsAlone = false) {
    const known = asSpelled(word);
    const guessed = [...guesses(word, known, standsAlone)]
      .map(([slip, factors]) => meaning(factors, [slip], { isGuess: true }));
    return known ? [known, ...guessed] : guessed;
  }

  function raised(found, exponent, lastOnly = false) {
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
  function times(left, right) {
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
        const start = times(found, raised(first, -1));
        found = rest.reduce((total, term) => times(total, raised(term, -1)), start);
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
        found = raised(found, readExponent(this.take()), !isBracketed);
      }
      const after = this.takePhrase(words.powerAfter);
      for (const [phrase, powers] of [[before, words.powerBefore], [after, words.powerAfter]]) {
        if (!phrase) continue;
        this.hasLinkingWords = true;
        found = raised(found, powers.get(folded(phrase)));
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
  function unitReadings(written) {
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

  function suggestUnit(text) {
    const word = text.match(new RegExp(`${patterns.letter}+`, "gu"))?.find((each) =>
      !meanings(each).length
    );
    const scored = [...words.suggestions].map((
      [known, unit],
    ) => [likeness(word?.toLowerCase() ?? "", known), unit]);
    const [score, unit] = scored.reduce((best, each) => (each[0] > best[0] ? each : best));
    return score >= 0.6 ? unit : "";
  }

  sigsheet.units = {
    unitReadings,
    suggestUnit,
    conversion,
    dimension,
    measuresLike,
    hasSymbolsOf,
    natures,
    offset,
    size,
    printed,
    superscript,
  };
})();
