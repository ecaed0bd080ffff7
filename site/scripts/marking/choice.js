// Mark a choice among lettered options.
import { folded } from "../language/letters.js";
import { review, verdict } from "./verdict.js";
import { explanation, hasWord, leadIn, rewritten } from "./wording.js";
import { tidy, whole } from "../numbers/reading.js";
import { patterns } from "../tables.js";

/** A letter, an option's own words, or both if they agree. -1 for anything else. */
function readChoice(written, key) {
  const text = tidy(written);
  const reasoned = rewritten(text, explanation);
  const found = [text, reasoned, rewritten(reasoned, leadIn)]
    .flatMap((each) => [byLetter(each, key), byWords(each, key)]);
  return found.find((index) => index >= 0) ?? -1;
}

function byLetter(text, key) {
  const lettered = whole(patterns.lettered).exec(text);
  const letter = lettered ? lettered[1].toUpperCase().charCodeAt(0) - 65 : key.words.length;
  const agrees = letter < key.words.length &&
    (!lettered[2] || byWords(lettered[2], key) === letter);
  return agrees ? letter : -1;
}

function byWords(text, key) {
  const options = key.words.map(tidy);
  if (options.includes(text)) return options.indexOf(text);
  const loose = (each) => folded(each).replace(/\.+$/, "");
  const alike = options.filter((option) => loose(option) === loose(text));
  if (alike.length === 1) return options.indexOf(alike[0]);
  const stances = options.map(stance);
  if (String([...stances].sort()) === "no,yes") return stances.indexOf(stance(text));
  return byKeyWords(text, options);
}

/** Whether a text such as "Yes, they agree" says yes or no; "" if it is neither, or both. */
function stance(text) {
  const said = new Set();
  for (const clause of text.split(new RegExp(patterns.clauseEnd))) {
    if (hasWord(clause, "no")) said.add("no");
    else if (hasWord(clause, "yes")) said.add("yes");
  }
  return said.size === 1 && !hasWord(text, "or") ? [...said][0] : "";
}

/** The only option that has all the typed words, such as "random", and denies nothing. */
function byKeyWords(text, options) {
  if (/[0-9/^]/.test(text) || hasWord(text, "doubt")) return -1;
  const wordsOf = (each) => folded(each).split(/[^a-z]+/).filter(Boolean);
  const typed = wordsOf(text);
  const having = options.filter((each) => typed.every((word) => wordsOf(each).includes(word)));
  const isClear = having.length === 1 && !hasWord(having[0], "no");
  return isClear && typed.some((word) => word.length >= 5) ? options.indexOf(having[0]) : -1;
}

export function markChoice(text, key) {
  const index = readChoice(text, key);
  if (index < 0) return review("unreadable-choice");
  return index === key.right ? verdict("correct", 1) : verdict("wrong");
}
