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

/**
 * Return the key's numbers in each unit that the typed one may be. The list is empty for an unknown
 * unit. For a missing or surely wrong one, they stay in the key's unit, and the finding names the
 * fault.
 */
export function expectedIn(unitText, key) {
  const findings = judgeUnit(unitText, readUnit(key.unit), key.unit_rule);
  return findings.map((finding) => expectedFor(key, finding));
}

/**
 * Return the key with its numbers put into the unit of this finding. Other modules call this record
 * `expected`.
 * - key, rules: the key as it was, and the rule book to mark it by.
 * - unit: the finding.
 * - rights: the right values, rounded, with the key's own first.
 * - unrounded: the value before its rounding.
 * - allowed: the [low, high] of any tolerance.
 * - converted: the key's rounded value converted exactly, if that changes its digits.
 * - copied: the question's own number, where rounding it is the task.
 * - uncertainty, unroundedUncertainties: the key's rounded one, and each right one unrounded.
 * - convertedUncertainty: the key's rounded uncertainty converted exactly.
 * - mistakes: what each known mistake gives.
 */
function expectedFor(key, finding) {
  const isDifference = key.difference || key.is_uncertainty;
  const convert = new Converter(key, conversion(readUnit(key.unit), finding.unit, isDifference));
  const unrounded = key.unrounded ?? key.value;
  const allowed = key.tolerance ? allowedRange(key.tolerance, key.value) : null;
  return {
    key,
    rules: key.rounds_up ? { ...rules, uncertainty_rounding: "up" } : rules,
    unit: finding,
    rights: convert.rightValues(unrounded),
    unrounded: convert.value(unrounded),
    allowed: allowed?.map((end) => convert.value(end)),
    converted: convert.changesDigits ? convert.value(key.value) : null,
    copied: key.copied ? convert.value(key.copied) : null,
    uncertainty: convert.roundedUncertainty,
    unroundedUncertainties: convert.unroundedUncertainties(),
    convertedUncertainty: convert.uncertainty(key.uncertainty),
    mistakes: key.mistakes.map((mistake) => convert.mistake(mistake)),
  };
}

/** The conversion of one key's numbers, each of which keeps the precision that it had. */
class Converter {
  constructor(key, conversion) {
    this.key = key;
    this.conversion = conversion;
    // Otherwise the conversion only moves the decimal mark.
    this.changesDigits = conversion.shift === null || conversion.hasOffset;
    this.roundedUncertainty = this.uncertainty(key.uncertainty);
    if (nonZero(key.uncertainty) && conversion.shift === null) {
      const unrounded = this.unroundedUncertainties()[0];
      this.roundedUncertainty = roundUncertainty(unrounded, rules, key.uncertainty.figures);
    }
  }

  withSpareFigures(number) {
    return toDecimal(number, this.key.value.figures + spareFigures);
  }

  /** Convert a number with no offset, and leave it unrounded. */
  difference(number) {
    const { shift } = this.conversion;
    if (shift === null) return this.withSpareFigures(this.conversion.ofDifference(number));
    // The end of a tolerance is a bare fraction.
    const isWritten = "digits" in number;
    return isWritten ? shifted(number, shift) : multiply(number, decimal(1n, shift));
  }

  /** Convert an uncertainty, and leave it unrounded. Zero and null stay as they are. */
  uncertainty(number) {
    return nonZero(number) ? this.difference(number) : number;
  }

  /** Convert a value, and leave it unrounded. */
  value(number) {
    if (this.changesDigits) return this.withSpareFigures(this.conversion.of(number));
    return this.difference(number);
  }

  /**
   * Convert a value, and return each right way to round it to the precision of `like`. A factor
   * keeps the figures. An offset keeps the places, and allows both neighbours of a tie.
   */
  roundings(number, like) {
    const converted = this.value(number);
    if (!this.changesDigits) return [converted];
    const place = like.place + this.conversion.placesMoved;
    if (this.conversion.hasOffset) {
      const modes = [rules.ties, "half-up", "half-down"];
      return modes.map((mode) => roundToPlace(converted, place, mode));
    }
    if (this.key.digits === "exact") return [converted];
    if (nonZero(this.roundedUncertainty)) {
      return [roundToPlace(converted, this.roundedUncertainty.place, rules.ties)];
    }
    // Zero has no figures.
    if (!like.n || !converted.n) return [roundToPlace(converted, place)];
    return [roundToFigures(converted, like.figures, rules.ties)];
  }

  /** Return the right values, whether a student converts before rounding or after it. */
  rightValues(unrounded) {
    const { key } = this;
    const values = this.changesDigits ? this.roundings(unrounded, key.value) : [];
    for (const value of [key.value, ...key.also]) values.push(...this.roundings(value, value));
    return values;
  }

  /** Convert each right uncertainty before its rounding, with the key's own first. */
  unroundedUncertainties() {
    const { key } = this;
    const first = nonZero(key.unrounded_uncertainty) ? key.unrounded_uncertainty : key.uncertainty;
    const uncertainties = [first, ...key.also_uncertainties].filter(nonZero);
    return uncertainties.map((uncertainty) => this.difference(uncertainty));
  }

  /** Convert what a known mistake gives. */
  mistake({ reason, value, uncertainty, unrounded }) {
    return {
      reason,
      value: value ? this.roundings(value, value)[0] : null,
      uncertainty: nonZero(uncertainty) ? this.difference(uncertainty) : null,
      unrounded: unrounded ? this.value(unrounded) : null,
    };
  }
}
