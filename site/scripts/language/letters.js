// Words as they are looked up, whatever their case and diacritics.
import { plainLetters } from "../tables.js";

const COMBINING_MARKS = /[\u0300-\u036f]/g;

/** Return the word in lower case and with no diacritics. */
export function folded(word) {
  const letters = word.toLowerCase().normalize("NFD").replace(COMBINING_MARKS, "");
  return [...letters].map((letter) => plainLetters[letter] ?? letter).join("");
}
