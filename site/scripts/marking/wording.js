// Take the everyday wording off a typed answer, so that only its result is left to read.
import { stripped, tidy, whole } from "../numbers/reading.js";
import { patterns } from "../tables.js";

const compiled = (rewrites) => rewrites.map(([old, fresh]) => [new RegExp(old, "giu"), fresh]);
const NO_WORDING = whole(patterns.noWording);
export const signs = compiled(patterns.signs);
const aroundANumber = compiled(patterns.aroundANumber);
export const explanation = compiled(patterns.explanation);
export const leadIn = compiled(patterns.leadIn);
export const wholeWord = (kind) => patterns.words[kind];

export const rewritten = (text, rewrites) =>
  rewrites.reduce((own, [old, fresh]) => stripped(own.replace(old, fresh)), text);

export const hasWord = (text, kind) => new RegExp(wholeWord(kind), "iu").test(text);

export function withoutWording(written) {
  if (NO_WORDING.test(written)) return written;
  const text = rewritten(rewritten(tidy(written), signs), explanation);
  return hasWord(text, "doubt") ? text : rewritten(text, aroundANumber);
}
