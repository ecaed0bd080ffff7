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
import { hasSymbolsOf, measuresLike, natures, offset, printed } from "../units/unit.js";

const isBroken = (slip) => table.brokenSymbol.includes(slip);
const fits = (unit, wanted) =>
  measuresLike(unit, wanted) && (wanted.length || ["", "ratio"].includes(natures(unit)));

const mayEndInARemark = (text, wanted) =>
  [...splits(text)].some(([head, remark]) =>
    isFormula(remark) && unitReadings(head).some(({ unit }) => fits(unit, wanted))
  );

function mayStartWithAPrefix(text, wanted) {
  const [first, ...rest] = text.split(" ");
  return rest.length > 0 && table.everydayPrefixes.includes(first.toLowerCase()) &&
    unitReadings(rest.join(" ")).some(({ unit }) => fits(unit, wanted));
}

/** A finding for each way to read the unit; none if it is no known unit. */
export function judgeUnit(text, wanted, rule) {
  const bare = stripped(text);
  if (!bare) return withoutUnit(wanted, rule);
  const readings = [...unitReadings(bare), ...readingsBeforeRemark(bare)];
  const fitting = readings.filter(({ unit }) => fits(unit, wanted));
  if (fitting.length) return fitting.map((reading) => finding(reading, text, wanted, rule));
  if (readings.every(({ isGuess }) => isGuess) || mayEndInARemark(bare, wanted)) return [];
  if (mayStartWithAPrefix(bare, wanted)) return [];
  const inverse = ({ unit }) => unit.map(([prefix, symbol, power]) => [prefix, symbol, -power]);
  const isInverted = readings.some((reading) => fits(inverse(reading), wanted));
  const mistake = isInverted && wanted.length > 1 ? "quotient-inverted" : "";
  return [{ ...unitFinding(wanted, "wrong-unit", [], true), mistake }];
}

/** Whether some reading of a typed unit is of the same kind as some reading of another. */
export function mayMeasure(text, other) {
  const readings = [...unitReadings(text), ...readingsBeforeRemark(text)];
  const others = [...unitReadings(other), ...readingsBeforeRemark(other)];
  return readings.some((each) => others.some((wanted) => fits(each.unit, wanted.unit)));
}

const unitFinding = (unit, fault = "", slips = [], isFatal = false) => ({
  unit,
  fault,
  slips,
  isFatal,
});

/** Where a per cent is wanted, a bare number may also be the fraction. */
function withoutUnit(wanted, rule) {
  if (!wanted.length) return [unitFinding([])];
  const missing = unitFinding(wanted, "missing-unit");
  if (printed(wanted) !== "%" || rule === "asked") return [missing];
  return [missing, unitFinding([], rule === "named" ? "other-unit" : "")];
}

/** Where the key itself says `M` or `torr`, an abbreviation is no slip. */
const slipsOf = (reading, wanted) =>
  reading.slips.filter((slip) => !wanted.ownSlips.includes(slip));

function finding(reading, text, wanted, rule) {
  const [unit, slips] = [reading.unit, slipsOf(reading, wanted)];
  const isAngleSign = table.unspaced.includes(unit[0]?.[1]) && stripped(text).length <= 2;
  const all = (text[0] === " ") === isAngleSign ? [...slips, "unit-spacing"] : slips;
  if (rule !== "any" && !hasSymbolsOf(unit, wanted)) {
    return unitFinding(unit, "other-unit", all, rule === "asked");
  }
  return unitFinding(unit, all.find(isBroken), all);
}

export function unknownUnit(text) {
  const isWord = new RegExp(`^${patterns.letter}`, "u").test(stripped(text)) &&
    !new RegExp(patterns.secondNumber).test(stripped(text));
  return isWord ? review("unknown-unit", { suggestion: suggestUnit(text) }) : review("unreadable");
}

export function markUnit(written, key) {
  const wanted = readUnit(key.unit);
  const main = mainClause(withSigns(written));
  if (main === null) return review("not-definite");
  const after = stripped(rewritten(main, leadIn).split("=").at(-1));
  const text = (after.startsWith("[") ? after.replace(/^[ [\]]+|[ [\]]+$/g, "") : after).replace(
    /^1 /,
    "",
  );
  const beforeRemark = [...readingsBeforeRemark(text)].filter(({ isGuess }) => !isGuess);
  const readings = text ? [...unitReadings(text), ...beforeRemark] : [];
  const verdicts = readings.map((reading) => unitVerdict(reading, wanted, key));
  return verdicts.length ? bestOf(verdicts) : unknownUnit(text);
}

function unitVerdict(reading, wanted, key) {
  const [unit, slips] = [reading.unit, slipsOf(reading, wanted)];
  const details = { proper: printed(unit) };
  const isInBaseUnits = unit.every(([prefix, symbol]) => table.base.includes(prefix + symbol));
  let fault = "";
  if (!measuresLike(unit, wanted)) fault = "wrong-unit";
  else if (!equal(size(unit), size(wanted)) || !equal(offset(unit), offset(wanted))) {
    fault = "unit-size";
  } else if (key.rule === "base" && !isInBaseUnits) fault = "not-base-units";
  else if (key.rule === "same" && !hasSymbolsOf(unit, wanted)) fault = "other-unit";
  if (fault) return verdict("wrong", 0, [fault], details);
  if (slips.some(isBroken)) return verdict("partial", table.brokenSymbolScore, slips, details);
  return verdict("correct", 1, slips, details);
}
