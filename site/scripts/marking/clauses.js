// Cut a typed answer into clauses, and say what part each plays.
import { compiled, hasWord, isIndefinite, startsWith, takesBack, wholeWord } from "./wording.js";
import { stripped, whole } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";
import { unitReadings } from "../units/typed_units.js";
import { isFormula } from "../units/remarks.js";
import { measuresLike } from "../units/unit.js";

const NUMBER = whole(wording.number);
const SYMBOL = whole(wording.symbol);
const NUMBER_AND_TAIL = whole(wording.numberAndTail);
const OPERATOR_AT_END = new RegExp(wording.operatorAtEnd, "u");
const OPERATOR_AT_START = new RegExp(`^(?:${wording.operatorAtStart})`, "u");
export const LINK = new RegExp(`(${wording.link})`, "u");
const clauseStart = wording.clauseStart;
const afterword = wording.afterword;

export const hasNumber = (text) => compiled(wording.aNumber).test(text);

export const isCountOfDigits = (text) => compiled(`^(?:${wording.countOfDigits})$`).test(text);

/** Whether the clause is a condition or a reason. */
export const isPremise = ({ role }) => role === "condition" || role === "reason";

/** The unit that the text spells with no guessing, if it spells just one; else null. */
export function sureUnit(text) {
  const sure = unitReadings(text).filter(({ isGuess }) => !isGuess);
  return sure.length === 1 ? sure[0].unit : null;
}

/** The clauses in their order, and the asides last. */
export function clausesOf(text, hasUncertainty) {
  const { rest, asides } = withoutAsides(text, hasUncertainty);
  const clauses = cutAtWords(rest).flatMap(cutAtLabels).flatMap(cutAtAfterword);
  return [...withoutExplanation(clauses), ...asides.map(inBrackets)];
}

/** An answer that is a unit without its remarks, or null if it is indefinite. */
export function mainClause(text) {
  const { rest, asides } = withoutAsides(text, false);
  const clauses = [...cutAtWords(rest), ...asides.map(inBrackets)];
  const textsOf = (roles) =>
    clauses.filter((each) => roles.includes(each.role)).map((each) => each.text);
  const main = textsOf(["statement", "conclusion", "guess"]).filter(Boolean);
  const remarks = textsOf(["condition", "aside"]);
  if (hasWord(text, "or") || main.some(isIndefinite) || remarks.some(takesBack)) return null;
  if (main.length > 1 && main.some((each) => each.includes("="))) return null;
  return main.join(", ");
}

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
    if (!isExplaining(before) && isAside(before, inside, after, hasUncertainty)) {
      asides.push(stripped(inside));
      rest = before.replace(/ +$/, "");
    } else {
      rest = before + text.slice(start, end + 1);
    }
    text = after;
  }
  return { rest: rest + text, asides };
}

/** Whether the text has a "because" after its first number. */
function isExplaining(text) {
  const first = text.search(compiled(wording.aNumber));
  return first >= 0 && hasWord(text.slice(first + 1), "because");
}

/** The content of a bracket as one clause, whose first word may give it another role. */
function inBrackets(text) {
  if (hasWord(text, "softener")) {
    const rest = text.replace(compiled(wholeWord("softener"), "gisu"), "");
    return { role: "guess", text: rest.replace(/^[ ,]+|[ ,]+$/g, "") };
  }
  if (startsWith(text, "condition")) return { role: "condition", text };
  if (startsWith(text, "because")) return { role: "reason", text };
  return { role: "aside", text };
}

/** Where the bracket closes, which is the end of the text if it never does. */
function bracketEnd(text, start) {
  let depth = 0;
  for (let at = start; at < text.length; at += 1) {
    if (text[at] === "(") depth += 1;
    if (text[at] === ")") depth -= 1;
    if (!depth) return at;
  }
  return text.length;
}

/** Whether a bracket is a remark, and not part of a unit, a name, a sum or a result. */
function isAside(before, inside, after, hasUncertainty) {
  if (inside.includes("=")) return true;
  if (OPERATOR_AT_END.test(before) || OPERATOR_AT_START.test(after)) return false;
  if (sureUnit(inside)) return false;
  if (compiled(wording.apartFromWord).test(inside)) return true;
  if (/[0-9] ?$/.test(before) && NUMBER.test(inside)) {
    const isConcise = /^[0-9]+$/.test(inside) && !before.endsWith(" ");
    return !hasUncertainty && !isConcise;
  }
  if (inside.includes("±") || !hasNumber(before)) return hasNumber(before) && /^[ .]*$/.test(after);
  return before.endsWith(" ");
}

function cutAtWords(text) {
  const piece = (from, to) => text.slice(from, to).replace(/^[ :]+|[ :]+$/g, "");
  const clauses = [];
  let role = "statement";
  let start = 0;
  for (const found of text.matchAll(compiled(clauseStart, "gisu"))) {
    if (isInsideAQuantity(text, found)) continue;
    const clause = { role, text: piece(start, found.index) };
    clauses.push(clause);
    role = wording.roles[found.slice(1).findIndex(Boolean)];
    if (clause.role === "conclusion" && !clause.text && ["guess", "statement"].includes(role)) {
      role = "conclusion"; // as in "so maybe 3.6"
    }
    const keepsItsStart = isPremise({ role }) || found[2];
    start = keepsItsStart ? found.index : found.index + found[0].length;
  }
  clauses.push({ role, text: piece(start) });
  return clauses.filter((clause) => clause.text);
}

/** Whether the cut would part a number from its unit, or fall inside a bracket. */
function isInsideAQuantity(text, found) {
  const before = text.slice(0, found.index);
  if (before.split("(").length > before.split(")").length) return true;
  const after = text.slice(found.index + found[0].length).replace(/^[ .]+|[ .]+$/g, "");
  const isMerePause = found[1] || found[6]; // a softener, or punctuation
  return Boolean(isMerePause && after && sureUnit(after));
}

/** Cut before each name that starts an equation of its own, as in "1.63 s n = 5". */
function cutAtLabels(clause) {
  const pieces = [];
  let role = clause.role;
  let text = "";
  const sides = clause.text.split(LINK);
  for (let at = 0; at < sides.length - 1; at += 2) {
    const side = sides[at].replace(/ +$/, "");
    const label = labelAfterQuantity(side, sides[at + 2], Boolean(text) || isPremise({ role }));
    if (label) {
      pieces.push({ role, text: stripped(text + side.slice(0, -label.length)) });
      role = "statement";
      text = `${label} `;
    } else {
      text += sides[at];
    }
    text += sides[at + 1];
  }
  return [...pieces, { role, text: text + sides.at(-1) }];
}

/** The name at the end of the left side, or "" if that side is one quantity or a sum. */
function labelAfterQuantity(left, right, mayBeWords) {
  if (!/[0-9]/.test(right) || isCountOfDigits(stripped(right))) return "";
  const words = wordsAfterNumber(left);
  let count = unitLength(words);
  if (count && count === words.length && endsInAName(words, wordsAfterNumber(right))) count -= 1;
  const label = words.slice(count).join(" ");
  if (SYMBOL.test(label)) {
    const isSubstance = count > 0 && label.length > 1 && isFormula(label);
    return isSubstance ? "" : label;
  }
  if (!mayBeWords || !compiled(`^${wording.onlyWords}$`).test(label)) return "";
  return words.at(-1).length === 1 ? words.at(-1) : label;
}

function wordsAfterNumber(text) {
  const tail = NUMBER_AND_TAIL.exec(stripped(text))?.[1];
  return tail ? tail.split(" ") : [];
}

/** How many of the first words make a unit. */
function unitLength(words) {
  for (let count = Math.min(words.length, wording.longestUnit); count > 0; count -= 1) {
    if (unitReadings(words.slice(0, count).join(" ")).length) return count;
  }
  return 0;
}

/** Whether the last word is no unit after all: the g of "1.61 s g = 9.81", or n in "4 n = 5". */
function endsInAName(unit, rightTail) {
  const rightUnit = rightTail.slice(0, unitLength(rightTail)).join(" ");
  if (unit.length === 1) return unit[0].length === 1 && (!rightUnit || !sureUnit(unit[0]));
  const others = unitReadings(rightUnit);
  return !unitReadings(unit.join(" ")).some((each) =>
    others.some((other) => measuresLike(each.unit, other.unit))
  );
}

/** Leave out all from a "because" after the result, but for any further answer in it. */
function withoutExplanation(clauses) {
  const kept = [];
  let isInExplanation = false;
  for (const { role, text } of clauses) {
    if (role === "reason" && kept.some((each) => hasNumber(each.text))) isInExplanation = true;
    if (!isInExplanation) {
      kept.push({ role, text });
    } else if (hasNumber(text) && (["conclusion", "guess"].includes(role) || hasWord(text, "or"))) {
      kept.push({ role: "aside", text });
    }
  }
  return kept;
}

function cutAtAfterword(clause) {
  const lastNumber = [...clause.text.matchAll(compiled(wording.aNumber, "gisu"))].at(-1);
  if (!lastNumber) return [clause];
  const pattern = compiled(afterword, "gisu");
  pattern.lastIndex = lastNumber.index + 1;
  const found = pattern.exec(clause.text);
  if (!found) return [clause];
  return [
    { role: clause.role, text: clause.text.slice(0, found.index) },
    { role: "statement", text: found[1] },
  ];
}
