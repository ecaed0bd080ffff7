// What Python wrote into the page's first script. See web/browser_tables.py.

export const lang = sigsheet.tables.lang;
export const language = sigsheet.tables.language;
export const rules = sigsheet.tables.rules;
export const limits = sigsheet.tables.limits;
export const patterns = sigsheet.tables.patterns;
export const spareFigures = sigsheet.tables.spareFigures;
export const plainLetters = sigsheet.tables.plainLetters;
export const lookAlikes = sigsheet.tables.lookAlikes;
export const superscripts = sigsheet.tables.superscripts;
export const carrying = sigsheet.tables.carrying;
export const sentences = sigsheet.tables.words;
export const usualWeights = sigsheet.tables.weights;
export const finestMatch = sigsheet.tables.finestMatch;
export const estimateFigures = sigsheet.tables.estimateFigures;
export const digitFaults = sigsheet.tables.digitFaults;
export const table = withWordsInPairs(sigsheet.tables.units);
export const wording = sigsheet.tables.wording;

/** Turn a table that was sent as columns into its rows. */
function rowsOf(columns) {
  return columns[0].map((_, index) => columns.map((column) => column[index]));
}

/** Return the unit table with each word beside its meaning. Python sends them as columns. */
function withWordsInPairs(units) {
  const words = {};
  for (const [name, columns] of Object.entries(units.words)) words[name] = rowsOf(columns);
  words.symbols = [];
  for (const [spelling, prefix, symbol] of rowsOf(units.symbolColumns)) {
    const word = spelling || prefix + symbol;
    words.symbols.push([word, [prefix, symbol, 1]]);
  }
  const byLowerCase = new Map();
  for (const [spelling, prefix, symbol, factors] of rowsOf(units.lowerCaseColumns)) {
    const word = spelling || (prefix + symbol).toLowerCase();
    if (!byLowerCase.has(word)) byLowerCase.set(word, []);
    byLowerCase.get(word).push(factors ?? [[prefix, symbol, 1]]);
  }
  words.byLowerCase = [...byLowerCase];
  return { ...units, words };
}
