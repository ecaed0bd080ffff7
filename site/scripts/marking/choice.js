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
import { stripped, tidy, whole } from "../numbers/typed_numbers.js";
import { patterns, wording } from "../tables.js";

const LETTERED = whole(patterns.lettered);
const CLAUSE_END = new RegExp(patterns.clauseEnd);
const LONE_LETTER = new RegExp(patterns.loneLetter, "gu");
const aroundAChoice = wording.aroundAChoice;
const unclearStance = wording.unclearStance;
const negatedWords = wording.negatedWords;

const placeInAlphabet = (letter) => letter.toUpperCase().charCodeAt(0) - "A".charCodeAt(0);

/** A letter, an option's own words, or both if they agree. -1 for anything else. */
function readChoice(written, key) {
  const printed = asPrinted(tidy(written), key);
  if (printed >= 0) return printed;
  const text = rewritten(withSigns(written), aroundAChoice);
  const bare = rewritten(text, leadIn);
  const leading = text.slice(0, text.length - bare.length);
  const mustStay = isIndefinite(leading) || optionsNamed(leading, key).length > 0;
  for (const each of mustStay ? [text] : [text, bare]) {
    if (byLetter(each, key) >= 0) return byLetter(each, key);
    if (hasLetter(each, key)) return -1; // and words that go against it
    if (byWords(each, key) >= 0) return byWords(each, key);
  }
  return beforeRemark(text, key);
}

/** The option if the text is its letter, its very words, or both. */
function asPrinted(text, key) {
  const lettered = LETTERED.exec(text);
  const index = letterIndex(lettered, key);
  if (index >= 0 && ["", tidy(key.words[index])].includes(lettered[3])) return index;
  return bySpelling(text, key.words.map(tidy));
}

function letterIndex(lettered, key) {
  const index = lettered ? placeInAlphabet(lettered[1]) : -1;
  return index < key.words.length ? index : -1;
}

/** Whether the text starts with an option's letter that a mark sets off from the rest. */
function hasLetter(text, key) {
  const lettered = LETTERED.exec(text);
  return Boolean(lettered?.[2]) && letterIndex(lettered, key) >= 0;
}

function byLetter(text, key) {
  const lettered = LETTERED.exec(text);
  const index = letterIndex(lettered, key);
  if (index < 0) return -1;
  if (!lettered[3] || byWords(lettered[3], key) === index) return index;
  return lettered[2] && isOnlyARemark(lettered[3], index, key) ? index : -1;
}

/** The option whose words start the text, as in "systematic, it repeats". */
function beforeRemark(text, key) {
  const end = CLAUSE_END.exec(text);
  const index = end ? byWords(text.slice(0, end.index), key) : -1;
  if (index < 0) return -1;
  return isOnlyARemark(text.slice(end.index + end[0].length), index, key) ? index : -1;
}

/** Whether the words after a choice neither take it back nor point to another option. */
function isOnlyARemark(remark, index, key) {
  if (takesBack(withoutOtherDenials(remark, index, key))) return false;
  if (compiled(`^ ?(?:${wording.inequality})`).test(remark)) return false;
  const quoted = key.words.filter((words) => words.includes(" ") && remark.includes(tidy(words)));
  if (quoted.length && !quoted.includes(key.words[index])) return false;
  if (optionsNamed(remark, key).some((place) => place !== index)) return false;
  const pieces = [remark, ...remark.split(CLAUSE_END)]
    .map((piece) => piece.replace(/^[ ()]+|[ ()]+$/g, ""));
  return pieces.every((piece) => [-1, index].includes(byWords(piece, key)));
}

/** Leave out each "not" that denies nothing which the option says. */
function withoutOtherDenials(remark, index, key) {
  if (key.words.some((words) => stance(words) === "yes")) return remark;
  const affirmed = folded(key.words[index].split(compiled(wording.words.denial))[0]);
  const stem = compiled(`(?<![a-z])[a-z]{${wording.shortestKeyWord}}`, "gu");
  return remark.replace(compiled(negatedWords, "gisu"), (found, denied) => {
    const stems = folded(denied).match(stem) ?? [];
    return stems.some((each) => affirmed.includes(each)) ? found : "";
  });
}

/** The options whose letters stand alone in the text. */
const optionsNamed = (text, key) =>
  (text.match(LONE_LETTER) ?? []).map(placeInAlphabet).filter((place) => place < key.words.length);

function bySpelling(text, options) {
  if (options.includes(text)) return options.indexOf(text);
  const loose = (each) => folded(each).replace(/\.+$/, "");
  const alike = options.filter((option) => loose(option) === loose(text));
  return alike.length === 1 ? options.indexOf(alike[0]) : -1;
}

function byWords(text, key) {
  const options = key.words.map(tidy);
  const spelt = bySpelling(text, options);
  if (spelt >= 0) return spelt;
  const stances = options.map(stance);
  if (String([...stances].sort()) === "no,yes") return stances.indexOf(stance(text));
  return byKeyWords(text, options);
}

/** Whether a text such as "Yes, they agree" says yes or no; "" if it is neither, or both. */
function stance(text) {
  const said = new Set();
  let isStated = false; // and not only part of a condition, as in "assuming no friction"
  for (const clause of text.split(CLAUSE_END)) {
    if (compiled(unclearStance).test(clause)) return "";
    if (hasWord(clause, "no") || hasWord(clause, "yes")) {
      said.add(hasWord(clause, "no") ? "no" : "yes");
      isStated ||= !startsWith(stripped(clause), "condition");
    }
  }
  return isStated && said.size === 1 && !hasWord(text, "or") ? [...said][0] : "";
}

/** The only option that has all the typed words, such as "random", and denies nothing. */
function byKeyWords(text, options) {
  if (/[0-9/^]/.test(text) || isIndefinite(text)) return -1;
  const wordsOf = (each) => folded(each).split(/[^a-z]+/).filter(Boolean);
  const typed = wordsOf(text);
  const having = options.filter((each) => typed.every((word) => wordsOf(each).includes(word)));
  const isClear = having.length === 1 && !hasWord(having[0], "no");
  const isTelling = typed.some((word) => word.length >= wording.shortestKeyWord);
  return isClear && isTelling ? options.indexOf(having[0]) : -1;
}

export function markChoice(text, key) {
  const index = readChoice(text, key);
  if (index < 0) return review("unreadable-choice");
  return index === key.right ? verdict("correct", 1) : verdict("wrong");
}
