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
export const table = sigsheet.tables.units;
export const finestMatch = sigsheet.tables.finestMatch;
export const estimateFigures = sigsheet.tables.estimateFigures;
export const digitFaults = sigsheet.tables.digitFaults;
export const wording = sigsheet.tables.wording;
