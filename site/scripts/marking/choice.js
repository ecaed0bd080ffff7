// Mark a choice among lettered options.
import { folded } from "../language/letters.js";
import { review, verdict } from "./verdict.js";
import { tidy, whole } from "../numbers/reading.js";
import { patterns } from "../tables.js";

/** A letter, an option's own words, or both if they agree. -1 for anything else. */
function readChoice(written, key) {
  const text = tidy(written);
  const lettered = whole(patterns.lettered).exec(text);
  const letter = lettered ? lettered[1].toUpperCase().charCodeAt(0) - 65 : key.words.length;
  const agrees = letter < key.words.length &&
    (!lettered[2] || byWords(lettered[2], key) === letter);
  return agrees ? letter : byWords(text, key);
}

function byWords(text, key) {
  const options = key.words.map(tidy);
  if (options.includes(text)) return options.indexOf(text);
  const loose = (each) => folded(each).replace(/\.+$/, "");
  const alike = options.filter((option) => loose(option) === loose(text));
  return alike.length === 1 ? options.indexOf(alike[0]) : -1;
}

export function markChoice(text, key) {
  const index = readChoice(text, key);
  if (index < 0) return review("unreadable-choice");
  return index === key.right ? verdict("correct", 1) : verdict("wrong");
}
