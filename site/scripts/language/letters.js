// Words as they are looked up, whatever their case and diacritics.
import { plainLetters } from "../tables.js";

export const folded = (word) =>
  [...word.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "")].map((letter) =>
    plainLetters[letter] ?? letter
  ).join("");
