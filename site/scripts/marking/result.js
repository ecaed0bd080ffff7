// Find the one result in a typed answer, as marking/result.py states the rule.
import { clausesOf, hasNumber, isCountOfDigits, isPremise, LINK } from "./clauses.js";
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
import { sureUnit } from "../units/quantities.js";

const SETTING = whole(wording.setting);
const ARITHMETIC = new RegExp(wording.arithmetic, "u");

// How unlike a result a statement is by its unit. The lowest is the likeliest result.
const FITTING_UNIT = 0;
const MISSING_UNIT = 1;
const OTHER_UNIT = 2;
const NO_QUANTITY = 3;

// How surely a statement gives an uncertainty.
const A_VALUE = 0;
// ΔT may be a change, and U a voltage.
const VALUE_OR_UNCERTAINTY = 1;
const AN_UNCERTAINTY = 2;

/** Return the result and the whole text. Throw Unreadable if there is none, or more than one. */
export function findResult(written, key) {
  const text = withLinks(withSigns(written));
  const quantity = asOneQuantity(text, key);
  if (quantity) return { result: quantity, text };
  const statements = definiteStatements(text, key);
  if (!statements.length) return { result: text, text };
  if (runsOnToAResult(statements[0])) statements[0].role = "statement";
  const candidates = afterWorking(statements, key);
  const chosen = chooseStatement(candidates, key);
  if (isIndefinite(chosen.text) || compiled(limitBeforeNumber).test(chosen.result)) {
    throw new Unreadable("not-definite");
  }
  const others = candidates.filter((statement) => statement !== chosen);
  const uncertainties = others.filter((other) => isUncertaintyOf(other, chosen, key));
  const rest = others.filter((other) => !uncertainties.includes(other));
  if (uncertainties.length > 1 || isContradicted(chosen, rest, key)) {
    throw new Unreadable("several-results");
  }
  if (uncertainties.length) {
    return { result: withUncertaintyJoined(chosen, uncertainties[0]), text };
  }
  const lacksUncertainty = key.uncertainty && !chosen.typed?.uncertainty;
  if (lacksUncertainty && rest.some((other) => namesUncertainty(other.label))) {
    // An uncertainty is there, but it cannot be read.
    throw new Unreadable();
  }
  return { result: chosen.result, text };
}

/** Read each clause that has a number. Refuse an answer that any clause leaves indefinite. */
function definiteStatements(text, key) {
  const clauses = clausesOf(text, Boolean(key.uncertainty || key.is_uncertainty));
  const withNumbers = clauses.filter((clause) => hasNumber(clause.text));
  const statements = withNumbers.map((clause) => statementOf(clause, key));
  const working = withNumbers.slice(0, -afterWorking(statements, key).length);
  for (const clause of clauses) {
    // A bound in the working does no harm: "n > 16.7 so 17" is definite.
    const isWorking = working.some((step) =>
      step.role === clause.role && step.text === clause.text
    );
    if (leavesIndefinite(isWorking ? withoutBounds(clause) : clause)) {
      throw new Unreadable("not-definite");
    }
  }
  return statements;
}

/** Return the answer without its lead-in, if the rest is a number and a unit; else "". */
function asOneQuantity(text, key) {
  const { result, typed } = quantityIn(text, key);
  if (!typed || typed.valueUnit || /[=≈⇒;(]/.test(result)) return "";
  if (!sureUnit(stripped(typed.unit))?.length || isIndefinite(text)) return "";
  return result;
}

/** Return the clause without its signs and words for "more than" and "less than". */
function withoutBounds({ role, text }) {
  const bound = `${wording.boundSign}|${wording.words.limit}|${limitBeforeNumber}`;
  return { role, text: text.replace(compiled(bound, "gisu"), "") };
}

/** Return whether the clause denies or bounds the answer. A premise may hold an inequality. */
function leavesIndefinite(clause) {
  const { text } = clause;
  const isBound = INEQUALITY.test(text) || compiled(limitBeforeNumber).test(text);
  if (isBound && !isPremise(clause)) return true;
  if (!hasNumber(text) || hasWord(text, "topic")) return takesBack(text);
  return isIndefinite(text.replace(compiled(wording.inequality, "gu"), ""));
}

/** Return whether an opening condition ends in a result, as "at STP = 22.4 L" does. */
function runsOnToAResult(first) {
  if (!isPremise(first) || SETTING.test(first.text)) return false;
  const isConversion = first.equal && sureUnit(stripped(first.equal.unit))?.length;
  return LINK.test(first.text) && !isConversion;
}

/** Return whether it says how many digits the result has, and is not the count asked for. */
function isNoteOnDigits({ text }, key) {
  if (!isCountOfDigits(text)) return false;
  if (!key.counts || hasWord(text, "to")) return true;
  return hasWord(text, key.counts === "figures" ? "places" : "figures");
}

/** Return the statements from the last conclusion on. */
function afterWorking(statements, key) {
  const start = statements.findLastIndex((statement) => {
    const isResult = !isNoteOnDigits(statement, key) && !givesUncertainty(statement);
    return statement.role === "conclusion" && (isResult || key.is_uncertainty);
  });
  return statements.slice(Math.max(start, 0));
}

/** Return the statement that is most like a result. Refuse a tie between different results. */
function chooseStatement(candidates, key) {
  const ranks = candidates.map((statement) => rank(statement, key));
  const bestRank = [...ranks].sort()[0];
  const best = candidates.filter((_, index) => ranks[index] === bestRank);
  const chosen = best[0];
  if (best.some((statement) => statement.result !== chosen.result)) {
    throw new Unreadable("several-results");
  }
  const isSetting = isPremise(chosen) && SETTING.test(chosen.text);
  if (isSetting && !hasAskedUnit(chosen, key)) throw new Unreadable();
  return chosen;
}

/**
 * Return how unlike a result the statement is, as a text of digits. They are the fields of `_Rank`
 * in marking/result.py, and an earlier one outweighs all later ones.
 */
function rank(statement, key) {
  const isAside = statement.role === "aside";
  const asUncertainty = uncertaintyRank(statement);
  const isQuantity = statement.typed && hasKnownUnit(statement);
  const isEquation = LINK.test(statement.text);
  const fields = [
    isAside,
    isNoteOnDigits(statement, key),
    isAside || isPremise(statement),
    Boolean(key.counts) && !isCountOfDigits(statement.result),
    Boolean(key.is_uncertainty) && asUncertainty === A_VALUE,
    key.uncertainty ? asUncertainty : A_VALUE,
    wording.constants.includes(statement.label) && !hasAskedUnit(statement, key),
    isAside || isEquation || !isQuantity,
    unitRank(statement, key),
    key.is_uncertainty ? A_VALUE : asUncertainty,
  ];
  return fields.map(Number).join("");
}

/** Return how surely the statement gives an uncertainty, and not a value. */
function uncertaintyRank(statement) {
  if (!givesUncertainty(statement)) return A_VALUE;
  return /^[ΔU]/.test(statement.label) ? VALUE_OR_UNCERTAINTY : AN_UNCERTAINTY;
}

/** Return whether what follows its number is a unit or nothing, and not other words. */
const hasKnownUnit = (statement) => sureUnit(statement.unit) !== null;

/** Return whether the key has a unit, and the statement has one of that kind. */
const hasAskedUnit = (statement, key) =>
  Boolean(key.unit) && unitRank(statement, key) === FITTING_UNIT;

/** Return how unlike a result the statement is by its unit. */
function unitRank(statement, key) {
  if (!statement.typed) return NO_QUANTITY;
  if (!statement.unit) return key.unit ? MISSING_UNIT : FITTING_UNIT;
  return mayMeasure(statement.unit, key.unit) ? FITTING_UNIT : OTHER_UNIT;
}

/** Return whether the other statement gives the uncertainty that the chosen one lacks. */
function isUncertaintyOf(other, chosen, key) {
  if (!givesUncertainty(other) || !chosen.typed || chosen.typed.uncertainty) return false;
  if (!key.uncertainty && (givesUncertainty(chosen) || isPremise(other))) return false;
  return ["", "%"].includes(other.unit) || !chosen.unit || mayMeasure(other.unit, chosen.unit);
}

/** Return the two statements as one result, in a form that `readQuantity` knows. */
function withUncertaintyJoined(chosen, uncertainty) {
  if (uncertainty.result.startsWith("±") && !uncertainty.label) {
    return `${chosen.result} ${uncertainty.result}`;
  }
  const amount = stripped(uncertainty.result.replace(/^±/, ""));
  return `${chosen.result}; u = ${amount}`;
}

/** Return whether the answer also offers a number that is not the result said again. */
function isContradicted(chosen, others, key) {
  const result = chosen.typed;
  if (!result) return false;
  const isCount = Boolean(key.counts) || isCountOfDigits(chosen.result);
  const offered = [];
  // What seems an uncertainty before an equals sign, as in 2(1.8), is a product.
  if (chosen.equal && !isCount && !chosen.equal.uncertainty) offered.push(chosen.equal);
  let followsPremise = false;
  for (const other of others) {
    if (isPremise(other)) {
      followsPremise = true;
    } else if (isSecondAnswer(other, chosen, key) && !followsPremise) {
      return true;
    } else if (!isAboutSomethingElse(other, chosen, key)) {
      offered.push(...quantitiesOfferedIn(other, result));
    }
  }
  const rivals = offered.filter((quantity) => isAlternative(quantity, result, key.unit, isCount));
  return rivals.some((rival) => !agrees(rival, result));
}

/**
 * Return the quantities of another statement that could be meant as an answer. A whole number among
 * words counts only if the result is a bare whole number too.
 */
function quantitiesOfferedIn(other, result) {
  const isAlone = other.text === other.result || LINK.test(other.text);
  const isResultWhole = !result.unit && result.value.place === 0;
  if (other.typed && hasKnownUnit(other) && (other.unit || isAlone || isResultWhole)) {
    return [other.typed];
  }
  return quantitiesIn(other.text);
}

/** Return whether it is a bare quantity on a level with the result: "3.6 g, 3.6 mol". */
function isSecondAnswer(other, chosen, key) {
  if (other.role === "aside" || other.label || other.result === chosen.result) return false;
  if (!other.typed || !hasKnownUnit(other) || other.unit === "%") return false;
  const isBare = other.text === other.result;
  return isBare && !key.counts && !isNoteOnDigits(other, key) && !givesUncertainty(other);
}

/** Return whether it is a note, working, or a datum with a name of its own. */
function isAboutSomethingElse(other, chosen, key) {
  if (isNoteOnDigits(other, key)) return true;
  if (!other.typed) return ARITHMETIC.test(other.text);
  if (other.label && other.label === chosen.label) return false;
  if (givesUncertainty(other) !== givesUncertainty(chosen)) return true;
  if (!other.label || (other.unit && other.role !== "aside")) return false;
  return wording.constants.includes(other.label) || isFarFrom(other.typed, chosen.typed);
}
