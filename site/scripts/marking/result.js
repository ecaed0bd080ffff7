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
  withRelationSigns,
  withSigns,
} from "./wording.js";
import { fullMatch, stripped, Unreadable } from "../numbers/typed_numbers.js";
import { wording } from "../tables.js";
import { sureUnit } from "../units/quantities.js";

// A condition that only gives a name its value, as "using g = 9.81" does.
const SETTING = fullMatch(wording.setting);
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

/**
 * Return the answer's one result, and the full text in which it was found. Both are rewritten with
 * signs for words. An uncertainty that is stated apart is joined to the result. A text with no
 * number comes back entire, as its own result. Throw Unreadable if the answer is indefinite, offers
 * several results, only sets a value ("using g = 9.81"), or names an uncertainty that is asked for
 * but cannot be read.
 */
export function findResult(written, key) {
  const text = withRelationSigns(withSigns(written));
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
  const workingLength = statements.length - afterWorking(statements, key).length;
  const working = withNumbers.slice(0, workingLength);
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

/** Return whether the text spells one unit with no guessing. An empty text spells none. */
const isSurelyAUnit = (text) => Boolean(sureUnit(stripped(text))?.length);

/**
 * Return "3.6 g" for a text such as "about 3.6 g", which needs no cutting into clauses. Return ""
 * unless it is definite, and is one quantity with a sure unit once the words around it are gone.
 */
function asOneQuantity(text, key) {
  const { result, typed } = quantityIn(text, key);
  if (!typed || typed.valueUnit || /[=≈⇒;(]/.test(result)) return "";
  if (!isSurelyAUnit(typed.unit) || isIndefinite(text)) return "";
  return result;
}

/** Return the clause without its signs and words for "more than" and "less than". */
function withoutBounds({ role, text }) {
  const bound = `${wording.boundSign}|${wording.words.limit}|${limitBeforeNumber}`;
  return { role, text: text.replace(compiled(bound, "gisu"), "") };
}

/**
 * Return whether the clause denies the answer, makes a bound of it, or offers another. A condition
 * or a reason may hold an inequality. A clause with no number, or with a word of the kind "topic",
 * is judged as a remark by `takesBack`.
 */
function leavesIndefinite(clause) {
  const { text } = clause;
  const isBound = INEQUALITY.test(text) || compiled(limitBeforeNumber).test(text);
  if (isBound && !isPremise(clause)) return true;
  if (!hasNumber(text) || hasWord(text, "topic")) return takesBack(text);
  return isIndefinite(text.replace(compiled(wording.inequality, "gu"), ""));
}

/**
 * Return whether an opening condition or reason ends in a result: "at STP = 22.4 L". One that sets
 * a value ("using g = 9.81") or converts a unit ("as 1 L = 1000 mL") does not.
 */
function runsOnToAResult(first) {
  if (!isPremise(first) || SETTING.test(first.text)) return false;
  const isConversion = first.equal && isSurelyAUnit(first.equal.unit);
  return LINK.test(first.text) && !isConversion;
}

/** Return whether it says how many digits the result has, and is not the count asked for. */
function isNoteOnDigits({ text }, key) {
  if (!isCountOfDigits(text)) return false;
  if (!key.counts || hasWord(text, "to")) return true;
  return hasWord(text, key.counts === "figures" ? "places" : "figures");
}

/**
 * Return the statements from the last conclusion on, or all if there is none. A conclusion that is
 * only a note on digits or an uncertainty does not count, unless the key is an uncertainty.
 */
function afterWorking(statements, key) {
  const start = statements.findLastIndex((statement) => {
    const isResult = !isNoteOnDigits(statement, key) && !givesUncertainty(statement);
    return statement.role === "conclusion" && (isResult || key.is_uncertainty);
  });
  return statements.slice(Math.max(start, 0));
}

/**
 * Return the statement with the lowest rank, which is the most like a result. Throw Unreadable if
 * different results tie, or if the best only sets a value ("using g = 9.81") and lacks the key's
 * unit.
 */
function chooseStatement(candidates, key) {
  const ranks = candidates.map((statement) => rank(statement, key));
  const bestFirst = [...ranks].sort(compareRanks);
  const bestRank = bestFirst[0];
  const best = candidates.filter((_, index) => compareRanks(ranks[index], bestRank) === 0);
  const chosen = best[0];
  if (best.some((statement) => statement.result !== chosen.result)) {
    throw new Unreadable("several-results");
  }
  const onlySetsAValue = isPremise(chosen) && SETTING.test(chosen.text);
  if (onlySetsAValue && !hasAskedUnit(chosen, key)) throw new Unreadable();
  return chosen;
}

/**
 * Return what speaks against the statement as the result. In each field, false or a lower number is
 * better. The order of the fields matters: an earlier one outweighs all later ones. `_Rank` in
 * marking/result.py explains them.
 */
function rank(statement, key) {
  const isAside = statement.role === "aside";
  const asUncertainty = uncertaintyRank(statement);
  const isQuantity = statement.typed && hasSureUnitOrNone(statement);
  const isEquation = LINK.test(statement.text);
  return {
    isAside,
    isNoteOnDigits: isNoteOnDigits(statement, key),
    isPremiseOrAside: isAside || isPremise(statement),
    lacksAskedCount: Boolean(key.counts) && !isCountOfDigits(statement.result),
    lacksAskedUncertainty: Boolean(key.is_uncertainty) && asUncertainty === A_VALUE,
    uncertaintyBesideAskedValue: key.uncertainty ? asUncertainty : A_VALUE,
    isConstant: wording.constants.includes(statement.label) && !hasAskedUnit(statement, key),
    isNotBareQuantity: isAside || isEquation || !isQuantity,
    unitRank: unitRank(statement, key),
    unaskedUncertainty: key.is_uncertainty ? A_VALUE : asUncertainty,
  };
}

/** Compare two ranks by the first field in which they differ. The likelier result sorts first. */
function compareRanks(first, second) {
  for (const field of Object.keys(first)) {
    const difference = Number(first[field]) - Number(second[field]);
    if (difference) return difference;
  }
  return 0;
}

/** Return how surely the statement gives an uncertainty, and not a value. */
function uncertaintyRank(statement) {
  if (!givesUncertainty(statement)) return A_VALUE;
  return /^[ΔU]/.test(statement.label) ? VALUE_OR_UNCERTAINTY : AN_UNCERTAINTY;
}

/** Return whether its number is followed by a unit that needs no guess, or by nothing. */
const hasSureUnitOrNone = (statement) => sureUnit(statement.unit) !== null;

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

/**
 * Return whether the answer also offers a number that is not the result said again. The quantity
 * before the result's equals sign counts too, as in "25 g = 0.25 kg". Conditions and reasons do
 * not.
 */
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
 * Return the quantities of another statement that could be meant as an answer. An integer with no
 * unit among words counts only if the result is such an integer too.
 */
function quantitiesOfferedIn(other, result) {
  const isAlone = other.text === other.result || LINK.test(other.text);
  const isResultBareInteger = !result.unit && result.value.place === 0;
  if (other.typed && hasSureUnitOrNone(other) && (other.unit || isAlone || isResultBareInteger)) {
    return [other.typed];
  }
  return quantitiesIn(other.text);
}

/**
 * Return whether the other statement is only a different quantity: "3.6 g, 3.6 mol". It may be of
 * any kind, and may have no unit, but has no label or words. An aside, a per cent, a note on digits
 * and an uncertainty are no second answer. Nothing is one where the key is a count of digits.
 */
function isSecondAnswer(other, chosen, key) {
  if (other.role === "aside" || other.label || other.result === chosen.result) return false;
  if (!other.typed || !hasSureUnitOrNone(other) || other.unit === "%") return false;
  const isBare = other.text === other.result;
  return isBare && !key.counts && !isNoteOnDigits(other, key) && !givesUncertainty(other);
}

/**
 * Return whether the other statement's numbers can be ignored as rivals of the result. That is so
 * for:
 * - a note on digits, and arithmetic that is no quantity;
 * - an uncertainty beside a value, or the reverse, unless they share a label;
 * - a number with a label of its own, as in "n = 5", that has no unit or is an aside, if the label
 *   is a usual constant's or the number is far from the result.
 */
function isAboutSomethingElse(other, chosen, key) {
  if (isNoteOnDigits(other, key)) return true;
  if (!other.typed) return ARITHMETIC.test(other.text);
  if (other.label && other.label === chosen.label) return false;
  if (givesUncertainty(other) !== givesUncertainty(chosen)) return true;
  if (!other.label || (other.unit && other.role !== "aside")) return false;
  return wording.constants.includes(other.label) || isFarFrom(other.typed, chosen.typed);
}
