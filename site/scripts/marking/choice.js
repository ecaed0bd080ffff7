// Mark a choice among lettered options.
import { folded } from "../language/letters.js";
import { review, verdict } from "./verdict.js";
import {
  compiled,
  hasWord,
  isIndefinite,
  leadIn,
  rewritten,
  startsWith,
  takesBack,
  withSigns,
} from "./wording.js";
import { fullMatch, stripped, tidy } from "../numbers/typed_numbers.js";
import { patterns, wording } from "../tables.js";

const LETTERED = fullMatch(patterns.lettered);
const CLAUSE_END = new RegExp(patterns.clauseEnd);
const LONE_LETTER = new RegExp(patterns.loneLetter, "gu");
const aroundAChoice = wording.aroundAChoice;
const unclearStance = wording.unclearStance;
const negatedWords = wording.negatedWords;

const placeInAlphabet = (letter) => letter.toUpperCase().charCodeAt(0) - "A".charCodeAt(0);

/**
 * Return the index of the option that the answer chooses, or null if that is not clear. The answer
 * may be a letter, an option's own words, or both if they agree, with or without other words around
 * them.
 */
function readChoice(written, key) {
  const asPrinted = optionAsPrinted(tidy(written), key);
  if (asPrinted !== null) return asPrinted;
  const text = rewritten(withSigns(written), aroundAChoice);
  const withoutLeadIn = rewritten(text, leadIn);
  const leadingWords = text.slice(0, text.length - withoutLeadIn.length);
  const readings = [text];
  if (!isIndefinite(leadingWords) && !optionsNamed(leadingWords, key).length) {
    readings.push(withoutLeadIn);
  }
  for (const reading of readings) {
    const lettered = readLettered(reading, key);
    if (lettered) {
      if (wordsSuitLetter(lettered, key)) return lettered.option;
      // A letter that is set off is surely meant, so the words go against it.
      if (lettered.isSetOff) return null;
    }
    const index = optionByWords(reading, key);
    if (index !== null) return index;
  }
  return optionBeforeRemark(text, key);
}

/** Return the option if the text is its letter, its very words, or both. */
function optionAsPrinted(text, key) {
  const lettered = readLettered(text, key);
  if (lettered && ["", tidy(key.words[lettered.option])].includes(lettered.rest)) {
    return lettered.option;
  }
  return optionBySpelling(text, key.words.map(tidy));
}

/**
 * Cut an option's letter off the start of the text. Return null if it starts with none.
 * - option: its index.
 * - isSetOff: whether a mark follows the letter, as in "B)" or "B, since".
 * - rest: the words after it.
 */
function readLettered(text, key) {
  const match = LETTERED.exec(text);
  if (!match) return null;
  const [, letter, mark, rest] = match;
  const option = placeInAlphabet(letter);
  if (option >= key.words.length) return null;
  return { option, isSetOff: Boolean(mark), rest };
}

/** Return whether the words after a letter, if any, are that option's own or only a remark. */
function wordsSuitLetter({ option, isSetOff, rest }, key) {
  if (!rest || optionByWords(rest, key) === option) return true;
  return isSetOff && isOnlyARemark(rest, option, key);
}

/** Return the option whose words start the text, as in "systematic, it repeats". */
function optionBeforeRemark(text, key) {
  const clauseEnd = CLAUSE_END.exec(text);
  if (!clauseEnd) return null;
  const index = optionByWords(text.slice(0, clauseEnd.index), key);
  const remark = text.slice(clauseEnd.index + clauseEnd[0].length);
  return index !== null && isOnlyARemark(remark, index, key) ? index : null;
}

/** Return whether the words after a choice neither take it back nor point to another option. */
function isOnlyARemark(remark, index, key) {
  if (takesBack(withoutOtherDenials(remark, index, key))) return false;
  if (compiled(`^ ?(?:${wording.inequality})`).test(remark)) return false;
  const quoted = key.words.filter((words) => words.includes(" ") && remark.includes(tidy(words)));
  if (quoted.length && !quoted.includes(key.words[index])) return false;
  if (optionsNamed(remark, key).some((option) => option !== index)) return false;
  const pieces = [remark, ...remark.split(CLAUSE_END)]
    .map((piece) => piece.replace(/^[ ()]+|[ ()]+$/g, ""));
  return pieces.every((piece) => [null, index].includes(optionByWords(piece, key)));
}

/**
 * Leave out each "not" of the remark that denies nothing which the chosen option says. If any
 * option says "yes", the remark stays as it is.
 */
function withoutOtherDenials(remark, index, key) {
  // Where an option is a "yes", any "not" may mean "no".
  if (key.words.some((words) => yesOrNo(words) === "yes")) return remark;
  const affirmed = folded(key.words[index].split(compiled(wording.words.denial))[0]);
  const stemPattern = compiled(`(?<![a-z])[a-z]{${wording.shortestKeyWord}}`, "gu");
  return remark.replace(compiled(negatedWords, "gisu"), (negation, deniedWords) => {
    const stems = folded(deniedWords).match(stemPattern) ?? [];
    return stems.some((stem) => affirmed.includes(stem)) ? negation : "";
  });
}

/** Return the options whose letters stand alone in the text. */
function optionsNamed(text, key) {
  const letters = text.match(LONE_LETTER) ?? [];
  return letters.map(placeInAlphabet).filter((index) => index < key.words.length);
}

/** Return the option that the text spells, perhaps but for case, diacritics or a full stop. */
function optionBySpelling(text, options) {
  if (options.includes(text)) return options.indexOf(text);
  const loose = (words) => folded(words).replace(/\.+$/, "");
  const matching = options.filter((option) => loose(option) === loose(text));
  return matching.length === 1 ? options.indexOf(matching[0]) : null;
}

/** Return the option that the text names by its spelling, by a yes or no, or by key words. */
function optionByWords(text, key) {
  const options = key.words.map(tidy);
  const index = optionBySpelling(text, options);
  if (index !== null) return index;
  const optionStances = options.map(yesOrNo);
  if ([...optionStances].sort().join() === "no,yes") {
    const stance = yesOrNo(text);
    return stance ? optionStances.indexOf(stance) : null;
  }
  return optionByKeyWords(text, options);
}

/** Return "yes" or "no" for a text such as "Yes, they agree"; "" if it says neither, or both. */
function yesOrNo(text) {
  const stances = new Set();
  // A stance that is only part of a condition, as in "assuming no friction", is not asserted.
  let isAsserted = false;
  for (const clause of text.split(CLAUSE_END)) {
    if (compiled(unclearStance).test(clause)) return "";
    if (hasWord(clause, "no")) stances.add("no");
    else if (hasWord(clause, "yes")) stances.add("yes");
    else continue;
    if (!startsWith(stripped(clause), "condition")) isAsserted = true;
  }
  if (!isAsserted || stances.size !== 1 || hasWord(text, "or")) return "";
  return [...stances][0];
}

/**
 * Return the only option that has all the typed words, such as "random", or else null. One of the
 * words must be long, and the text definite, with no digit, / or ^. An option with a word such as
 * "no" is never chosen in this way.
 */
function optionByKeyWords(text, options) {
  if (/[0-9/^]/.test(text) || isIndefinite(text)) return null;
  const typedWords = foldedWords(text);
  if (!typedWords.some((word) => word.length >= wording.shortestKeyWord)) return null;
  const hasAllWords = (option) => typedWords.every((word) => foldedWords(option).includes(word));
  const matching = options.filter(hasAllWords);
  if (matching.length !== 1 || hasWord(matching[0], "no")) return null;
  return options.indexOf(matching[0]);
}

const foldedWords = (text) => folded(text).split(/[^a-z]+/).filter(Boolean);

/** Return the verdict on a choice. One that is not clear goes to review. */
export function markChoice(text, key) {
  const index = readChoice(text, key);
  if (index === null) return review("unreadable-choice");
  return index === key.right ? verdict("correct", 1) : verdict("wrong");
}
