// @ts-check
// Finds exercises by the words that teachers use, in any of our languages. The words are in each
// language's search.yml.

/** @import { ListedExercise, SearchWords } from "../engine/calls.d.ts" */
/** @typedef {string[][]} Term Phrases that mean the same, each as the stems of its words. */

const SHORTEST_STEM = 3; // Taking an ending off a shorter word would leave too little to go by.
const SHORTEST_PREFIX = 4; // A shorter word, such as "SI" or "pH", starts too many others.
/** What a match counts for in each field of an exercise. */
const WEIGHTS = /** @type {const} */ ([
  ["title", 8],
  ["keywords", 6],
  ["topicWords", 3],
  ["text", 1],
]);

/**
 * Return a text's words in small letters with no accents, so that a search need not type them.
 * @param {string} text
 */
function wordsOf(text) {
  const plain = text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
  return plain.match(/[\p{L}\p{N}]+|[%±]/gu) ?? [];
}

/**
 * Return a function that turns a text into the stems of the words that carry its meaning.
 * @param {SearchWords} searchWords
 */
function stemmerFor({ endings, fillers }) {
  const longestFirst = wordsOf(endings.join(" ")).sort((one, other) => other.length - one.length);
  const fillerSet = new Set(wordsOf(fillers.join(" ")));

  /** @param {string} word */
  function stemOf(word) {
    const ending = longestFirst.find(
      (candidate) => word.endsWith(candidate) && word.length - candidate.length >= SHORTEST_STEM,
    );
    return ending ? word.slice(0, -ending.length) : word;
  }

  /** @param {string} text */
  return (text) =>
    wordsOf(text)
      .filter((word) => !fillerSet.has(word))
      .map(stemOf);
}

/**
 * Cut a search into terms. The longest phrase that has synonyms is taken first.
 * @param {string[]} stems
 * @param {Term[]} synonyms
 */
function termsOf(stems, synonyms) {
  const terms = [];
  let rest = stems;
  while (rest.length) {
    let term = [[rest[0]]];
    let length = 0;
    for (const phrases of synonyms) {
      for (const phrase of phrases) {
        const isNext = phrase.every((stem, index) => stem === rest[index]);
        if (!isNext || phrase.length <= length) continue;
        term = phrases;
        length = phrase.length;
      }
    }
    terms.push(term);
    rest = rest.slice(length || 1);
  }
  return terms;
}

/**
 * Tell whether some stems hold a phrase, with its words next to each other.
 * @param {string[]} stems
 * @param {string[]} phrase
 * @param {number} shortestPrefix A word of the phrase that is so long may be the start of a stem.
 */
function holds(stems, phrase, shortestPrefix) {
  /** @type {(wanted: string, stem: string | undefined) => boolean} */
  const fits = (wanted, stem = "") =>
    wanted.length >= shortestPrefix ? stem.startsWith(wanted) : stem === wanted;
  return stems.some((_, start) => phrase.every((word, index) => fits(word, stems[start + index])));
}

/**
 * Return the exercises that have every term of a search, with those that have them in their
 * titles first. If there are none, even short words are taken as the starts of longer ones.
 * @param {ListedExercise[]} exercises
 * @param {string} search
 * @param {SearchWords} searchWords
 */
export function searchExercises(exercises, search, searchWords) {
  const stemsOf = stemmerFor(searchWords);
  const synonyms = searchWords.synonyms.map((phrases) => phrases.map(stemsOf));
  const terms = termsOf(stemsOf(search), synonyms);
  if (!terms.length) return exercises;

  /** @type {(exercise: ListedExercise, shortestPrefix: number) => number} */
  function scoreOf(exercise, shortestPrefix) {
    const fields = WEIGHTS.map(([name, weight]) => ({ stems: stemsOf(exercise[name]), weight }));
    let score = 0;
    for (const term of terms) {
      const having = fields.filter(({ stems }) =>
        term.some((phrase) => holds(stems, phrase, shortestPrefix)),
      );
      if (!having.length) return 0;
      for (const { weight } of having) score += weight;
    }
    return score;
  }

  for (const shortestPrefix of [SHORTEST_PREFIX, 1]) {
    const matches = exercises
      .map((exercise) => ({ exercise, score: scoreOf(exercise, shortestPrefix) }))
      .filter(({ score }) => score > 0)
      .sort((one, other) => other.score - one.score);
    if (matches.length) return matches.map(({ exercise }) => exercise);
  }
  return [];
}
