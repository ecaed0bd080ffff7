// The words of a typed answer: those that only spell a sign, and those that leave it indefinite.
// An answer is indefinite if it is denied ("not 5"), a bound ("at least 5") or one of two
// ("5 or 6"). answer-words.yml explains each kind of word, such as "softener" ("maybe") and "topic"
// (a word that shows a remark to be about something else, as in "no friction").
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
// These rewrites turn words such as "is" and "gives" into the signs =, ≈ and ⇒.
export const links = wording.links;
export const leadIn = wording.leadIn;
const numberWords = wording.numberWords;
const speltNumber = wording.speltNumber;
export const limitBeforeNumber = wording.limitBeforeNumber;
const denialOfAnswer = wording.denialOfAnswer;
export const INEQUALITY = new RegExp(wording.inequality, "u");

/** Apply each [pattern, replacement] in order, and trim the spaces at the ends after each. */
export function rewritten(text, rewrites) {
  for (const [pattern, replacement] of rewrites) {
    text = stripped(text.replace(compiled(pattern, "gisu"), replacement));
  }
  return text;
}

/**
 * Return the answer tidied, with plain signs in place of LaTeX and of signs in words.
 * "Plus or minus" becomes ±, and 1½ becomes "1 1/2". A closing ?, !, tick or smiley goes.
 */
export const withSigns = (written) => rewritten(tidy(written), signs);

/**
 * Return the text with its wording made regular, so that it can be cut into clauses. Numbers in
 * words become digits. "is" before a number becomes =, "rounds to" ≈, and "gives" or a colon ⇒.
 * "With an uncertainty of" becomes "; u =". An item's number such as "(b)", and brackets around the
 * entire answer, go.
 */
export function withRelationSigns(text) {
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

/**
 * Return whether a remark beside an answer denies it, changes it, or offers another. One with a
 * word of the kind "topic", as in "no friction", does so only by an "or" or by a start such as
 * "that is not".
 */
export function takesBack(remark) {
  if (hasWord(remark, "or") || compiled(`^${denialOfAnswer}`).test(remark)) return true;
  if (hasWord(remark, "topic")) return false;
  return denies(remark) || hasWord(remark, "limit") || hasWord(remark, "alters");
}
