// The words of a typed answer: those that only spell a sign, and those that leave it indefinite.
import { stripped, tidy } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";

const compiledPatterns = new Map();

/** Return the pattern compiled so that it ignores letter case, unless other flags are given. */
export function compiled(pattern, flags = "isu") {
  const name = `${flags} ${pattern}`;
  if (!compiledPatterns.has(name)) compiledPatterns.set(name, new RegExp(pattern, flags));
  return compiledPatterns.get(name);
}

/** Return a pattern for a word of this kind that is not part of a longer word. */
export const wholeWord = (kind) => wording.words[kind];

export const signs = wording.signs;
export const links = wording.links;
export const leadIn = wording.leadIn;
const numberWords = wording.numberWords;
const speltNumber = wording.speltNumber;
export const limitBeforeNumber = wording.limitBeforeNumber;
const denialOfAnswer = wording.denialOfAnswer;
export const INEQUALITY = new RegExp(wording.inequality, "u");

/** Apply the rewrites in their order, and trim the spaces at the ends after each. */
export function rewritten(text, rewrites) {
  for (const [pattern, replacement] of rewrites) {
    text = stripped(text.replace(compiled(pattern, "gisu"), replacement));
  }
  return text;
}

/** Return the answer tidied, with plain signs in place of LaTeX and of signs in words. */
export const withSigns = (written) => rewritten(tidy(written), signs);

/** Return the text with digits for numbers in words, and signs for the words that join them. */
export function withLinks(text) {
  const inDigits = (_, before, word) => before + (numberWords[word.toLowerCase()] ?? word);
  return rewritten(text.replace(compiled(speltNumber, "gisu"), inDigits), links);
}

/** Return whether the text has a whole word of this kind from `answer-words.yml`. */
export const hasWord = (text, kind) => compiled(wholeWord(kind)).test(text);

/** Return whether the text starts with a whole word of this kind from `answer-words.yml`. */
export const startsWith = (text, kind) => compiled(`^${wholeWord(kind)}`).test(text);

/** Return whether the text has a word such as "not". The formula NO is no such word. */
const denies = (text) => hasWord(text.replace(compiled(wording.nitricOxide, "gu"), ""), "denial");

/** Return whether a statement denies the answer, makes a limit of it, or offers another. */
export function isIndefinite(statement) {
  if (INEQUALITY.test(statement)) return true;
  return denies(statement) || hasWord(statement, "limit") || hasWord(statement, "or");
}

/** Return whether a remark beside an answer denies it, changes it, or offers another. */
export function takesBack(remark) {
  if (hasWord(remark, "or") || compiled(`^${denialOfAnswer}`).test(remark)) return true;
  if (hasWord(remark, "topic")) return false;
  return denies(remark) || hasWord(remark, "limit") || hasWord(remark, "alters");
}
