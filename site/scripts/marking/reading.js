// Is it readable? An answer that cannot be read for sure goes to review, and is never wrong.
import { stripped, tidy, Unreadable } from "../numbers/reading.js";
import { shifted } from "../numbers/rounding.js";
import { patterns } from "../tables.js";
import { readQuantity } from "../units/quantities.js";
import { unitReadings } from "../units/reading.js";
import { conversion } from "../units/system.js";
import { measuresLike } from "../units/unit.js";

/** Throws Unreadable if the text is not one finished quantity. */
export function readAnswer(written, key) {
  const text = key.is_uncertainty
    ? tidy(written).replace(new RegExp(patterns.leadingPlusMinus), "$1")
    : written;
  const [typed, slips] = inOneUnit(readQuantity(text), key);
  return {
    ...typed,
    text,
    slips: key.strict_style ? [...slips, ...numberSlips(text)] : slips,
    maySharePower: typed.form === "plus-minus" && !typed.valueUnit,
  };
}

/** With the slip, if brackets should have shown that the unit belongs to both numbers. */
function inOneUnit(typed, key) {
  if (!typed.uncertainty) return [typed, []];
  const [own, last] = [stripped(typed.valueUnit), stripped(typed.unit)];
  const isRelative = last === "%" && ["plus-minus", "named"].includes(typed.form) &&
    key.unit !== "%";
  if (isRelative) throw new Unreadable();
  if (!own) return [typed, last && typed.form === "plus-minus" ? ["missing-brackets"] : []];
  if (!last || own === last) {
    return [{ ...typed, unit: typed.valueUnit }, last ? [] : ["missing-brackets"]];
  }
  const [source, target] = [sureUnit(last), sureUnit(own)];
  if (source && target && measuresLike(source, target)) {
    const { shift } = conversion(source, target, true);
    if (shift !== null) {
      return [
        { ...typed, unit: typed.valueUnit, uncertainty: shifted(typed.uncertainty, shift) },
        [],
      ];
    }
  }
  throw new Unreadable();
}

function sureUnit(text) {
  const sure = unitReadings(text).filter(({ isGuess }) => !isGuess);
  return sure.length === 1 ? sure[0].unit : null;
}

function numberSlips(text) {
  const has = (pattern) => new RegExp(pattern).test(text);
  if (has(patterns.groupedByMarks)) return ["digit-grouping"];
  return has(patterns.bothDecimalMarks) ? ["decimal-mark"] : [];
}
