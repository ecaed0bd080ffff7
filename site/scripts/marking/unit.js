// Is the unit right? Also for an answer that is only a unit.
import { mainClause } from "./clauses.js";
import { bestOf, review, verdict } from "./verdict.js";
import { leadIn, rewritten, withSigns } from "./wording.js";
import { stripped } from "../numbers/typed_numbers.js";
import { equal } from "../numbers/rounding.js";
import { patterns, table } from "../tables.js";
import { readUnit, suggestUnit, unitReadings } from "../units/typed_units.js";
import { isFormula, readingsBeforeRemark, splits } from "../units/remarks.js";
import { size } from "../units/system.js";
import { hasSymbolsOf, measuresLike, natures, offset, printed, raised } from "../units/unit.js";

// Characters, as when ″ is typed as two ticks.
const LONGEST_ANGLE_SIGN = 2;

/**
 * Build a finding, which is the judgement on one reading of a typed unit.
 * - unit: the one in which to read the number.
 * - fault: the code of a reason that costs the unit's marks, or "".
 * - styleFaults: the codes of all that is amiss in its spelling.
 * - isFatal: whether the answer earns nothing, whatever its number.
 * - mistake: the code of a mistake that the unit itself shows, or "".
 */
const unitFinding = (
  unit,
  { fault = "", styleFaults = [], isFatal = false, mistake = "" } = {},
) => ({
  unit,
  fault,
  styleFaults,
  isFatal,
  mistake,
});

/** Return whether this style fault breaks a symbol, and so costs marks. */
const breaksSymbol = (styleFault) => table.brokenSymbol.includes(styleFault);

/**
 * Return a finding for each reading of the typed unit that could be right. A unit that is surely
 * wrong gets one fatal finding. One that is not known for sure gets none. `text` includes any space
 * before the unit. `rule` is the key's: "any" unit of the kind will do, another than the "named"
 * one is a fault, and another than the "asked" one is fatal.
 */
export function judgeUnit(text, wanted, rule) {
  const bare = stripped(text);
  if (!bare) return findingsWithoutUnit(wanted, rule);
  const readings = allReadings(bare);
  const fitting = readings.filter(({ unit }) => fits(unit, wanted));
  if (fitting.length) return fitting.map((reading) => findingFor(reading, text, wanted, rule));
  if (readings.every(({ isGuess }) => isGuess)) return [];
  if (mayEndInARemark(bare, wanted) || mayStartWithAPrefix(bare, wanted)) return [];
  const isInverted = readings.some(({ unit }) => fits(raised(unit, -1), wanted));
  const mistake = isInverted && wanted.length > 1 ? "quotient-inverted" : "";
  return [unitFinding(wanted, { fault: "wrong-unit", isFatal: true, mistake })];
}

/** Return whether two typed units are of the same kind, under some reading of each. */
export function mayMeasure(text, other) {
  const readings = allReadings(text);
  return allReadings(other).some((wanted) => readings.some(({ unit }) => fits(unit, wanted.unit)));
}

/** Return each way to read the text as a unit, with or without a remark after it. */
const allReadings = (text) => [...unitReadings(text), ...readingsBeforeRemark(text)];

/** Judge an answer that has no unit. Where a per cent is wanted, it may also be the fraction. */
function findingsWithoutUnit(wanted, rule) {
  if (!wanted.length) return [unitFinding([])];
  const missing = unitFinding(wanted, { fault: "missing-unit" });
  if (printed(wanted) !== "%" || rule === "asked") return [missing];
  const asFraction = unitFinding([], { fault: rule === "named" ? "other-unit" : "" });
  return [missing, asFraction];
}

/**
 * Return whether the unit would fit without a last word that may be a chemical formula. In `m/s N`
 * or `kPa N2`, that word may be a unit, a direction or a gas.
 */
const mayEndInARemark = (text, wanted) =>
  [...splits(text)].some(([head, remark]) => isFormula(remark) && mayFit(head, wanted));

/** Return whether the unit would fit if its first word is a prefix, as the K of `K ohms` is. */
function mayStartWithAPrefix(text, wanted) {
  const [first, ...rest] = text.split(" ");
  const isPrefix = rest.length > 0 && table.everydayPrefixes.includes(first.toLowerCase());
  return isPrefix && mayFit(rest.join(" "), wanted);
}

/** Return whether some reading of the text is a unit of the kind that is wanted. */
const mayFit = (text, wanted) => unitReadings(text).some(({ unit }) => fits(unit, wanted));

/** Return whether the unit is of the kind wanted. A bare number may be in %, but no angle. */
function fits(unit, wanted) {
  if (!measuresLike(unit, wanted)) return false;
  return wanted.length > 0 || ["", "ratio"].includes(natures(unit));
}

/** Judge the spelling and the choice of a unit that is of the right kind. */
function findingFor(reading, text, wanted, rule) {
  const { unit } = reading;
  const styleFaults = styleFaultsOf(reading, wanted);
  const [_prefix, firstSymbol] = unit[0] ?? [];
  const isAngleSign = table.unspaced.includes(firstSymbol) &&
    stripped(text).length <= LONGEST_ANGLE_SIGN;
  const needsSpace = !isAngleSign;
  if (text.startsWith(" ") !== needsSpace) styleFaults.push("unit-spacing");
  if (rule !== "any" && !hasSymbolsOf(unit, wanted)) {
    return unitFinding(unit, { fault: "other-unit", styleFaults, isFatal: rule === "asked" });
  }
  return unitFinding(unit, { fault: styleFaults.find(breaksSymbol), styleFaults });
}

/**
 * Return the reading's style faults, but for those that the key's own spelling has. Where the key
 * itself says `M` or `torr`, an abbreviation is no fault.
 */
const styleFaultsOf = (reading, wanted) =>
  reading.styleFaults.filter((styleFault) => !wanted.styleFaultsOfKey.includes(styleFault));

/** Return the verdict that sends a unit to review, with a suggestion if it looks misspelt. */
export function unknownUnit(text) {
  const bare = stripped(text);
  const startsWithLetter = new RegExp(`^${patterns.letter}`, "u").test(bare);
  if (!startsWithLetter || new RegExp(patterns.secondNumber).test(bare)) {
    return review("unreadable");
  }
  return review("unknown-unit", { suggestion: suggestUnit(bare) });
}

/** Return the verdict on an answer that is a unit alone. */
export function markUnit(text, key) {
  const wanted = readUnit(key.unit);
  const clause = mainClause(withSigns(text));
  if (clause === null) return review("not-definite");
  const unitText = unitInClause(clause);
  const beforeRemark = [...readingsBeforeRemark(unitText)].filter(({ isGuess }) => !isGuess);
  const readings = unitText ? [...unitReadings(unitText), ...beforeRemark] : [];
  if (!readings.length) return unknownUnit(unitText);
  return bestOf(readings.map((reading) => unitVerdict(reading, wanted, key)));
}

/** Return the unit alone from a clause such as "the unit is N", "[F] = [N]" or "1 N". */
function unitInClause(clause) {
  let lastSide = stripped(rewritten(clause, leadIn).split("=").at(-1));
  if (lastSide.startsWith("[")) lastSide = lastSide.replace(/^[ [\]]+|[ [\]]+$/g, "");
  return lastSide.replace(/^1 /, "");
}

/** Return the verdict on one reading of an answer that is a unit alone. */
function unitVerdict(reading, wanted, key) {
  const { unit } = reading;
  const styleFaults = styleFaultsOf(reading, wanted);
  const details = { proper: printed(unit) };
  const isInBaseUnits = unit.every(([prefix, symbol]) => table.base.includes(prefix + symbol));
  const isSameSize = equal(size(unit), size(wanted)) && equal(offset(unit), offset(wanted));
  let fault = "";
  if (!measuresLike(unit, wanted)) fault = "wrong-unit";
  else if (!isSameSize) fault = "unit-size";
  else if (key.rule === "base" && !isInBaseUnits) fault = "not-base-units";
  else if (key.rule === "same" && !hasSymbolsOf(unit, wanted)) fault = "other-unit";
  if (fault) return verdict("wrong", 0, [fault], details);
  if (styleFaults.some(breaksSymbol)) {
    return verdict("partial", table.brokenSymbolScore, styleFaults, details);
  }
  return verdict("correct", 1, styleFaults, details);
}
