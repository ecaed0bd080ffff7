// The words of a typed answer: those that only spell a sign, and those that leave it indefinite.
import { stripped, tidy } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";

const known = new Map();

/** The pattern as an expression that ignores letter case, unless other flags are given. */
export function compiled(pattern, flags = "isu") {
  const name = `${flags} ${pattern}`;
  if (!known.has(name)) known.set(name, new RegExp(pattern, flags));
  return known.get(name);
}

export const wholeWord = (kind) => wording.words[kind];
export const signs = wording.signs;
export const links = wording.links;
export const leadIn = wording.leadIn;
const numberWords = wording.numberWords;
const speltNumber = wording.speltNumber;
export const limitBeforeNumber = wording.limitBeforeNumber;
const denialOfAnswer = wording.denialOfAnswer;
export const INEQUALITY = new RegExp(wording.inequality, "u");

export const rewritten = (text, rewrites) =>
  rewrites.reduce((own, [old, fresh]) => stripped(own.replace(compiled(old, "gisu"), fresh)), text);

export const withSigns = (written) => rewritten(tidy(written), signs);

/** The text with digits for numbers in words, and signs for the words that join them. */
export function withLinks(text) {
  const inDigits = (_, before, word) => before + (numberWords[word.toLowerCase()] ?? word);
  return rewritten(text.replace(compiled(speltNumber, "gisu"), inDigits), links);
}

export const hasWord = (text, kind) => compiled(wholeWord(kind)).test(text);

export const startsWith = (text, kind) => compiled(`^${wholeWord(kind)}`).test(text);

const denies = (text) => hasWord(text.replace(compiled(wording.nitricOxide, "gu"), ""), "denial");

/** Whether the statement of an answer denies it, makes a limit of it, or offers another. */
export function isIndefinite(statement) {
  if (INEQUALITY.test(statement)) return true;
  return denies(statement) || hasWord(statement, "limit") || hasWord(statement, "or");
}

/** Whether a remark beside an answer denies it, changes it, or offers another. */
export function takesBack(remark) {
  if (hasWord(remark, "or") || compiled(`^${denialOfAnswer}`).test(remark)) return true;
  if (hasWord(remark, "topic")) return false;
  return denies(remark) || hasWord(remark, "limit") || hasWord(remark, "alters");
}
