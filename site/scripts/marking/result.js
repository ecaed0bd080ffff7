// Find the one result in a typed answer, as marking/result.py states the rule.
import { clausesOf, hasNumber, isCountOfDigits, isPremise, LINK, sureUnit } from "./clauses.js";
import { agrees, isAlternative, isFarFrom, quantitiesIn } from "./rivals.js";
import { givesUncertainty, namesUncertainty, quantityIn, statementOf } from "./statements.js";
import { mayMeasure } from "./unit.js";
import {
  compiled,
  hasWord,
  INEQUALITY,
  isIndefinite,
  limitBeforeNumber,
  takesBack,
  withLinks,
  withSigns,
} from "./wording.js";
import { stripped, Unreadable, whole } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";

const SETTING = whole(wording.setting);
const ARITHMETIC = new RegExp(wording.arithmetic, "u");

/** The result, and the whole text. Throws Unreadable if there is none, or more than one. */
export function findResult(written, key) {
  const text = withLinks(withSigns(written));
  const plain = asOneQuantity(text, key);
  if (plain) return { result: plain, text };
  const clauses = clausesOf(text, Boolean(key.uncertainty || key.is_uncertainty));
  const statements = clauses.filter((each) => hasNumber(each.text))
    .map((each) => statementOf(each, key));
  const working = statements.slice(0, -afterWorking(statements, key).length);
  if (clauses.some((each) => leavesIndefinite(unbounded(each, working)))) {
    throw new Unreadable("not-definite");
  }
  if (!statements.length) return { result: text, text };
  if (runsOnToAResult(statements[0])) statements[0].role = "statement";
  const own = chosen(statements, key);
  if (isIndefinite(own.text) || compiled(limitBeforeNumber).test(own.result)) {
    throw new Unreadable("not-definite");
  }
  const others = afterWorking(statements, key).filter((each) => each !== own);
  const spreads = others.filter((each) => isUncertaintyOf(each, own, key));
  const rest = others.filter((each) => !spreads.includes(each));
  if (spreads.length > 1 || isContradicted(own, rest, key)) throw new Unreadable("several-results");
  if (spreads.length) return { result: joined(own, spreads[0]), text };
  const isLacking = key.uncertainty && !own.typed?.uncertainty;
  if (isLacking && rest.some((each) => namesUncertainty(each.label))) throw new Unreadable();
  return { result: own.result, text };
}

/** The answer without its lead-in, if the rest is a number and a unit; else "". */
function asOneQuantity(text, key) {
  const { result, typed } = quantityIn(text, key);
  if (!typed || typed.valueUnit || /[=≈⇒;(]/.test(result)) return "";
  return sureUnit(stripped(typed.unit))?.length && !isIndefinite(text) ? result : "";
}

/** A clause of the working without its bounds. */
function unbounded({ role, text }, working) {
  if (!working.some((each) => each.role === role && each.text === text)) return { role, text };
  const bound = `${wording.boundSign}|${wording.words.limit}|${limitBeforeNumber}`;
  return { role, text: text.replace(compiled(bound, "gisu"), "") };
}

/** Whether the clause denies or bounds the answer. A condition may hold an inequality. */
function leavesIndefinite(clause) {
  const { text } = clause;
  const isBound = INEQUALITY.test(text) || compiled(limitBeforeNumber).test(text);
  if (isBound && !isPremise(clause)) return true;
  if (!hasNumber(text) || hasWord(text, "topic")) return takesBack(text);
  return isIndefinite(text.replace(compiled(wording.inequality, "gu"), ""));
}

/** Whether an opening condition ends in a result, as in "the volume at STP = 22.4 L". */
function runsOnToAResult(first) {
  if (!isPremise(first) || SETTING.test(first.text)) return false;
  const isConversion = first.equal && sureUnit(stripped(first.equal.unit))?.length;
  return LINK.test(first.text) && !isConversion;
}

/** Whether it says how many digits the result has, and is not itself the count asked for. */
function isNote({ text }, key) {
  if (!isCountOfDigits(text)) return false;
  if (!key.counts || hasWord(text, "to")) return true;
  return hasWord(text, key.counts === "figures" ? "places" : "figures");
}

/** The statements from the last conclusion on. */
function afterWorking(statements, key) {
  const start = statements.findLastIndex((each) => {
    const isResult = !isNote(each, key) && !givesUncertainty(each);
    return each.role === "conclusion" && (isResult || key.is_uncertainty);
  });
  return statements.slice(Math.max(start, 0));
}

/** The statement that gives the result. */
function chosen(statements, key) {
  const remaining = afterWorking(statements, key);
  const ranks = remaining.map((each) => rank(each, key));
  const lowest = [...ranks].sort()[0];
  const best = remaining.filter((_, at) => ranks[at] === lowest);
  const [first] = best;
  if (best.some((each) => each.result !== first.result)) throw new Unreadable("several-results");
  const isSetting = isPremise(first) && SETTING.test(first.text);
  if (isSetting && !(key.unit && unitRank(first, key) === 0)) throw new Unreadable();
  return first;
}

/** How unlike a result the statement is, as digits. An earlier one outweighs all later ones. */
function rank(statement, key) {
  const isAside = statement.role === "aside";
  const spread = spreadRank(statement);
  const isBare = !isAside && !LINK.test(statement.text);
  const hasUnit = Boolean(key.unit) && unitRank(statement, key) === 0;
  return [
    isAside,
    isNote(statement, key),
    isAside || isPremise(statement),
    Boolean(key.counts) && !isCountOfDigits(statement.result),
    Boolean(key.is_uncertainty) && !spread,
    key.uncertainty ? spread : 0,
    wording.constants.includes(statement.label) && !hasUnit,
    !(isBare && statement.typed && isKnown(statement)),
    unitRank(statement, key),
    key.is_uncertainty ? 0 : spread,
  ].map(Number).join("");
}

/** 0 for a value, 2 for an uncertainty, and 1 for ΔT or U, which may be either. */
function spreadRank(statement) {
  if (!givesUncertainty(statement)) return 0;
  return /^[ΔU]/.test(statement.label) ? 1 : 2;
}

/** Whether what follows its number is a unit, or nothing, and not a run of other words. */
const isKnown = (statement) => sureUnit(statement.unit) !== null;

/** 0 for a unit of the kind asked for, 1 for none, and more for anything else. */
function unitRank(statement, key) {
  if (!statement.typed) return 3;
  if (!statement.unit) return key.unit ? 1 : 0;
  return mayMeasure(statement.unit, key.unit) ? 0 : 2;
}

function isUncertaintyOf(other, own, key) {
  if (!givesUncertainty(other) || !own.typed || own.typed.uncertainty) return false;
  if (!key.uncertainty && (givesUncertainty(own) || isPremise(other))) return false;
  return ["", "%"].includes(other.unit) || !own.unit || mayMeasure(other.unit, own.unit);
}

function joined(own, spread) {
  if (spread.result.startsWith("±") && !spread.label) return `${own.result} ${spread.result}`;
  return `${own.result}; u = ${stripped(spread.result.replace(/^±/, ""))}`;
}

/** Whether the answer also offers a number that is not the result said again. */
function isContradicted(own, others, key) {
  if (!own.typed) return false;
  const isCount = Boolean(key.counts) || isCountOfDigits(own.result);
  const offered = [];
  if (own.equal && !isCount && !own.equal.uncertainty) offered.push(own.equal); // 2(1.8) is a product
  let followsCondition = false;
  for (const other of others) {
    if (isPremise(other)) followsCondition = true;
    else if (isSecondAnswer(other, own, key) && !followsCondition) return true;
    else if (!isAboutSomethingElse(other, own, key)) offered.push(...offeredIn(other, own.typed));
  }
  return offered.some((each) =>
    isAlternative(each, own.typed, key.unit, isCount) && !agrees(each, own.typed)
  );
}

/** Its quantities. A whole number among words counts only beside another like it. */
function offeredIn(other, result) {
  const isAlone = other.text === other.result || LINK.test(other.text);
  const isWhole = !result.unit && result.value.place === 0;
  if (other.typed && isKnown(other) && (other.unit || isAlone || isWhole)) return [other.typed];
  return quantitiesIn(other.text);
}

/** Whether it is a bare quantity that stands on a level with the result: 3.6 g, 3.6 mol. */
function isSecondAnswer(other, own, key) {
  if (other.role === "aside" || other.label || other.result === own.result) return false;
  if (!other.typed || !isKnown(other) || other.unit === "%") return false;
  const isBare = other.text === other.result;
  return isBare && !key.counts && !isNote(other, key) && !givesUncertainty(other);
}

/** Whether it is a note, working, or a datum with a name of its own. */
function isAboutSomethingElse(other, own, key) {
  if (isNote(other, key)) return true;
  if (!other.typed) return ARITHMETIC.test(other.text);
  if (other.label && other.label === own.label) return false;
  if (givesUncertainty(other) !== givesUncertainty(own)) return true;
  if (!other.label || (other.unit && other.role !== "aside")) return false;
  return wording.constants.includes(other.label) || isFarFrom(other.typed, own.typed);
}
