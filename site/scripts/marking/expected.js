// A key's numbers, put into the unit that the student chose.
import { allowedRange } from "./tolerance.js";
import { judgeUnit } from "./unit.js";
import {
  decimal,
  multiply,
  nonZero,
  roundToFigures,
  roundToPlace,
  roundUncertainty,
  shifted,
  toDecimal,
} from "../numbers/rounding.js";
import { rules, spareFigures } from "../tables.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";

/** One for each way to read the typed unit; none if it is not known for sure. */
export const expectedIn = (unitText, key) =>
  judgeUnit(unitText, readUnit(key.unit), key.unit_rule).map((unit) => expectedFor(key, unit));

function expectedFor(key, unit) {
  const change = conversion(readUnit(key.unit), unit.unit, key.difference || key.is_uncertainty);
  const isUneven = change.shift === null || change.hasOffset;
  const settled = (number) => toDecimal(number, key.value.figures + spareFigures);
  const spread = (number) => {
    if (change.shift === null) return settled(change.ofDifference(number));
    return "digits" in number
      ? shifted(number, change.shift)
      : multiply(number, decimal(1n, change.shift));
  };
  const value = (number) => (isUneven ? settled(change.of(number)) : spread(number));
  const rawSpread = nonZero(key.unrounded_uncertainty)
    ? key.unrounded_uncertainty
    : key.uncertainty;
  let uncertainty = nonZero(key.uncertainty) ? spread(key.uncertainty) : key.uncertainty;
  if (nonZero(uncertainty) && change.shift === null) {
    uncertainty = roundUncertainty(spread(rawSpread), rules, key.uncertainty.figures);
  }

  function rounded(number, like) {
    const converted = value(number);
    const place = like.place + change.placesMoved;
    if (!isUneven) return [converted];
    if (change.hasOffset) {
      return [rules.ties, "half-up", "half-down"].map((mode) =>
        roundToPlace(converted, place, mode)
      );
    }
    if (key.digits === "exact") return [converted];
    if (nonZero(uncertainty)) return [roundToPlace(converted, uncertainty.place, rules.ties)];
    if (!like.n || !converted.n) return [roundToPlace(converted, place)];
    return [roundToFigures(converted, like.figures, rules.ties)];
  }

  const unrounded = key.unrounded ?? key.value;
  return {
    key,
    rules: key.rounds_up ? { ...rules, uncertainty_rounding: "up" } : rules,
    unit,
    rights: [
      ...(isUneven ? rounded(unrounded, key.value) : []),
      ...[key.value, ...key.also].flatMap((each) => rounded(each, each)),
    ],
    unrounded: value(unrounded),
    allowed: key.tolerance && allowedRange(key.tolerance, key.value).map(value),
    converted: isUneven ? value(key.value) : null,
    copied: key.copied && value(key.copied),
    uncertainty,
    unroundedUncertainties: [rawSpread, ...key.also_uncertainties].filter(nonZero).map(spread),
    convertedUncertainty: nonZero(key.uncertainty) ? spread(key.uncertainty) : key.uncertainty,
    mistakes: key.mistakes.map((each) => ({
      reason: each.reason,
      unrounded: each.unrounded && value(each.unrounded),
      value: each.value && rounded(each.value, each.value)[0],
      uncertainty: nonZero(each.uncertainty) ? spread(each.uncertainty) : null,
    })),
  };
}
