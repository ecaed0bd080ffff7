// Cut a typed answer into clauses, and say what part each plays.
// A clause is { role, text }. Its role is "statement", "conclusion" (after "so"), "guess" (after
// "maybe"), "condition", "reason" or "aside" (in brackets). A link is one of the signs =, ≈ and ⇒,
// and a label is the name before one. marking/clauses.py defines the other terms.
import { compiled, hasWord, isIndefinite, startsWith, takesBack, wholeWord } from "./wording.js";
import { fullMatch, stripped } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";
import { sureUnit } from "../units/quantities.js";
import { unitReadings } from "../units/typed_units.js";
import { isFormula } from "../units/remarks.js";
import { measuresLike } from "../units/unit.js";

const NUMBER = fullMatch(wording.number);
const SYMBOL = fullMatch(wording.symbol);
const NUMBER_AND_TAIL = fullMatch(wording.numberAndTail);
const OPERATOR_AT_END = new RegExp(wording.operatorAtEnd, "u");
const OPERATOR_AT_START = new RegExp(`^(?:${wording.operatorAtStart})`, "u");
export const LINK = new RegExp(`(${wording.link})`, "u");
const clauseStart = wording.clauseStart;
const afterword = wording.afterword;
// The numbers of those groups of `clauseStart` that are asked for by themselves.
const DOUBT_GROUP = 1;
const NOTE_GROUP = 2;
const PUNCTUATION_GROUP = 6;

/** Return whether the text has a digit that is not part of a name, a formula or a power. */
export const hasNumber = (text) => compiled(wording.aNumber).test(text);

/** Return whether the whole text is a count such as "3 s.f." or "to 2 decimal places". */
export const isCountOfDigits = (text) => compiled(`^(?:${wording.countOfDigits})$`).test(text);

/** Return whether the clause is a condition or a reason. */
export const isPremise = ({ role }) => role === "condition" || role === "reason";

/**
 * Return the clauses in their order, and those in brackets last. An explanation after the result
 * ("because …") is left out. `hasUncertainty` says that "4.52 (3)" is a result with its
 * uncertainty, and no aside.
 */
export function clausesOf(text, hasUncertainty) {
  const { rest, asides } = withoutAsides(text, hasUncertainty);
  const clauses = cutAtWords(rest).flatMap(cutAtLabels).flatMap(cutAtAfterword);
  return [...withoutExplanation(clauses), ...asides.map(bracketAsClause)];
}

/**
 * Return the text of an answer that should be a unit alone, without its remarks. Conditions,
 * reasons and asides go. All other clauses are joined by commas, so that "N, J" is not read as one
 * unit. Return null if the answer is indefinite, if a remark takes it back, or if it has several
 * clauses and one is an equation.
 */
export function mainClause(text) {
  const { rest, asides } = withoutAsides(text, false);
  const clauses = [...cutAtWords(rest), ...asides.map(bracketAsClause)];
  const main = [];
  const remarks = [];
  for (const clause of clauses) {
    if (["condition", "aside"].includes(clause.role)) remarks.push(clause.text);
    else if (clause.role !== "reason" && clause.text) main.push(clause.text);
  }
  if (hasWord(text, "or") || main.some(isIndefinite) || remarks.some(takesBack)) return null;
  if (main.length > 1 && main.some((statement) => statement.includes("="))) return null;
  return main.join(", ");
}

/** Return the text without its remarks in brackets, and those remarks. */
function withoutAsides(written, hasUncertainty) {
  let text = written;
  let rest = "";
  const asides = [];
  while (text.includes("(")) {
    const start = text.indexOf("(");
    const end = bracketEnd(text, start);
    const before = rest + text.slice(0, start);
    const inside = text.slice(start + 1, end);
    const after = text.slice(end + 1);
    if (!hasReasonAfterNumber(before) && isAside(before, inside, after, hasUncertainty)) {
      asides.push(stripped(inside));
      rest = before.replace(/ +$/, "");
    } else {
      rest = before + text.slice(start, end + 1);
    }
    text = after;
  }
  return { rest: rest + text, asides };
}

/** Return whether the text has a "because" after its first number. */
function hasReasonAfterNumber(text) {
  const first = text.search(compiled(wording.aNumber));
  return first >= 0 && hasWord(text.slice(first + 1), "because");
}

/**
 * Return the content of a bracket as one clause, which is usually an aside. A word such as "maybe"
 * anywhere makes it a guess, and is left out. A first word such as "if" or "because" makes it a
 * condition or a reason.
 */
function bracketAsClause(text) {
  if (hasWord(text, "softener")) {
    const rest = text.replace(compiled(wholeWord("softener"), "gisu"), "");
    return { role: "guess", text: rest.replace(/^[ ,]+|[ ,]+$/g, "") };
  }
  if (startsWith(text, "condition")) return { role: "condition", text };
  if (startsWith(text, "because")) return { role: "reason", text };
  return { role: "aside", text };
}

/** Return where the bracket closes, which is the end of the text if it never does. */
function bracketEnd(text, start) {
  let depth = 0;
  for (let index = start; index < text.length; index += 1) {
    if (text[index] === "(") depth += 1;
    if (text[index] === ")") depth -= 1;
    if (!depth) return index;
  }
  return text.length;
}

/** Return whether a bracket is a remark, and not part of a unit, a name, a sum or a result. */
function isAside(before, inside, after, hasUncertainty) {
  if (inside.includes("=")) return true;
  if (OPERATOR_AT_END.test(before) || OPERATOR_AT_START.test(after)) return false;
  if (sureUnit(inside)) return false;
  if (compiled(wording.apartFromWord).test(inside)) return true;
  if (/[0-9] ?$/.test(before) && NUMBER.test(inside)) {
    const isConcise = /^[0-9]+$/.test(inside) && !before.endsWith(" ");
    return !hasUncertainty && !isConcise;
  }
  if (!hasNumber(before)) return false;
  // An uncertainty in brackets is an aside only where it ends the answer.
  if (inside.includes("±")) return /^[ .]*$/.test(after);
  return before.endsWith(" ");
}

/** Cut the text at each word or mark that opens a clause, which also gives it its role. */
function cutAtWords(text) {
  const piece = (from, to) => text.slice(from, to).replace(/^[ :]+|[ :]+$/g, "");
  const clauses = [];
  let role = "statement";
  let start = 0;
  for (const opening of text.matchAll(compiled(clauseStart, "gisu"))) {
    if (mustNotCutAt(text, opening)) continue;
    const finished = { role, text: piece(start, opening.index) };
    clauses.push(finished);
    role = roleOpenedBy(opening, finished);
    const keepsItsOpening = isPremise({ role }) || opening[NOTE_GROUP];
    start = keepsItsOpening ? opening.index : opening.index + opening[0].length;
  }
  clauses.push({ role, text: piece(start) });
  return clauses.filter((clause) => clause.text);
}

/** Return the role of the clause that this match of `clauseStart` opens. */
function roleOpenedBy(opening, previous) {
  const groups = opening.slice(1);
  const role = wording.roles[groups.findIndex(Boolean)];
  const followsBareSo = previous.role === "conclusion" && !previous.text;
  // The "maybe" in "so maybe 3.6" leaves it a conclusion.
  if (followsBareSo && ["guess", "statement"].includes(role)) return "conclusion";
  return role;
}

/**
 * Return whether this match of `clauseStart` opens no clause after all. It opens none inside any
 * bracket. Nor does a mark, an "and" or a "maybe" that only a unit follows, as in "3.6, g".
 */
function mustNotCutAt(text, opening) {
  const before = text.slice(0, opening.index);
  if (before.split("(").length > before.split(")").length) return true;
  const after = text.slice(opening.index + opening[0].length).replace(/^[ .]+|[ .]+$/g, "");
  const isMerePause = opening[DOUBT_GROUP] || opening[PUNCTUATION_GROUP];
  return Boolean(isMerePause && after && sureUnit(after));
}

/** Cut before each name that starts an equation of its own, as in "1.63 s n = 5". */
function cutAtLabels(clause) {
  const clauses = [];
  let role = clause.role;
  let text = "";
  // The pieces are a side, a link, a side, and so on.
  const pieces = clause.text.split(LINK);
  for (let index = 0; index < pieces.length - 1; index += 2) {
    const [left, link, right] = pieces.slice(index);
    const trimmedLeft = left.replace(/ +$/, "");
    const mayBeWords = Boolean(text) || isPremise({ role });
    const label = labelAfterQuantity(trimmedLeft, right, mayBeWords);
    if (label) {
      text += trimmedLeft.slice(0, -label.length);
      clauses.push({ role, text: stripped(text) });
      role = "statement";
      text = `${label} ${link}`;
    } else {
      text += left + link;
    }
  }
  return [...clauses, { role, text: text + pieces.at(-1) }];
}

/**
 * Return the next equation's label if the left side ends in one, or else "". For the sides "1.63 s
 * n" and "5" it is "n". The left side must be a number, perhaps a unit, and then the label, and the
 * right side must hold a digit and be no count such as "3 s.f.". The label is a symbol, but not a
 * substance as in "5 g Mg". With `mayBeWords` it may also be plain words, of which a lone last
 * letter is taken by itself.
 */
function labelAfterQuantity(left, right, mayBeWords) {
  if (!/[0-9]/.test(right) || isCountOfDigits(stripped(right))) return "";
  const words = wordsAfterNumber(left);
  let unitLength = countUnitWords(words);
  const isAllUnit = unitLength > 0 && unitLength === words.length;
  if (isAllUnit && endsInAName(words, wordsAfterNumber(right))) unitLength -= 1;
  const label = words.slice(unitLength).join(" ");
  if (SYMBOL.test(label)) {
    const isSubstance = unitLength > 0 && label.length > 1 && isFormula(label);
    return isSubstance ? "" : label;
  }
  if (!mayBeWords || !compiled(`^${wording.onlyWords}$`).test(label)) return "";
  const endsInALetter = words.at(-1).length === 1;
  return endsInALetter ? words.at(-1) : label;
}

/** Return the words after the text's number, or none if the text is a sum or has no number. */
function wordsAfterNumber(text) {
  const [, tail] = NUMBER_AND_TAIL.exec(stripped(text)) ?? [];
  return tail ? tail.split(" ") : [];
}

/** Return how many of the first words make a unit. */
function countUnitWords(words) {
  for (let count = Math.min(words.length, wording.longestUnit); count > 0; count -= 1) {
    if (unitReadings(words.slice(0, count).join(" ")).length) return count;
  }
  return 0;
}

/**
 * Return whether the last word of what seems a unit is really the next equation's name. Examples
 * are the g of "1.61 s g = 9.81" and the n of "4 n = 5". The two lists hold the words after the
 * number on each side of the equals sign.
 */
function endsInAName(leftWords, rightWords) {
  const rightUnit = rightWords.slice(0, countUnitWords(rightWords)).join(" ");
  if (leftWords.length === 1) {
    const word = leftWords[0];
    return word.length === 1 && (!rightUnit || !sureUnit(word));
  }
  const rightReadings = unitReadings(rightUnit);
  for (const left of unitReadings(leftWords.join(" "))) {
    if (rightReadings.some((right) => measuresLike(left.unit, right.unit))) return false;
  }
  return true;
}

/**
 * Return the clauses before the first reason that follows a number. That reason and all later
 * clauses go, except any that may offer another answer: one with a number that is a conclusion or a
 * guess, or has an "or". Those stay, as asides.
 */
function withoutExplanation(clauses) {
  const kept = [];
  let isExplaining = false;
  for (const { role, text } of clauses) {
    if (role === "reason" && kept.some((clause) => hasNumber(clause.text))) isExplaining = true;
    if (!isExplaining) {
      kept.push({ role, text });
    } else if (hasNumber(text) && (["conclusion", "guess"].includes(role) || hasWord(text, "or"))) {
      kept.push({ role: "aside", text });
    }
  }
  return kept;
}

/** Return the clause, or two if a remark follows its last number: "7.85 cm" and "long". */
function cutAtAfterword(clause) {
  const lastNumber = [...clause.text.matchAll(compiled(wording.aNumber, "gisu"))].at(-1);
  if (!lastNumber) return [clause];
  const pattern = compiled(afterword, "gisu");
  pattern.lastIndex = lastNumber.index + 1;
  const remark = pattern.exec(clause.text);
  if (!remark) return [clause];
  const [, remarkText] = remark;
  return [
    { role: clause.role, text: clause.text.slice(0, remark.index) },
    { role: "statement", text: remarkText },
  ];
}
