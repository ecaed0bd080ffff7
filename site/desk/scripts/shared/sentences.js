// @ts-check
// Turns an entry of a catalogue into a sentence, for the desk and for the site's pages.

/** @typedef {Record<string, string | number | null | undefined>} SentenceValues */

/**
 * Put values in the place of an entry's `$names`. `count` chooses among an entry's plural forms.
 * @param {string | Record<string, string>} entry
 * @param {SentenceValues} values
 * @param {string} lang
 */
export function fillSentence(entry, values, lang) {
  const text = typeof entry === "string" ? entry : pluralForm(entry, Number(values.count), lang);
  return text.replace(/\$([a-z_]+)/g, (_, name) => String(values[name] ?? ""));
}

/**
 * @param {Record<string, string>} forms
 * @param {number} count
 * @param {string} lang
 */
function pluralForm(forms, count, lang) {
  return forms[new Intl.PluralRules(lang).select(count)] ?? forms.other;
}
