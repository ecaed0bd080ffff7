// The marking rule for a quantity, as marking/quantity.py states it.
import { uncertaintyMistake, valueMistake } from "./diagnosis.js";
import { digitsFault } from "./digits.js";
import { expectedIn } from "./expected.js";
import { readAnswer } from "./reading.js";
import { shareEarned } from "./score.js";
import { mayBeAGuess, missedRounding, taskNotTried } from "./task.js";
import { formFault, uncertaintyFault } from "./uncertainty.js";
import { unknownUnit } from "./unit.js";
import { isValueRight } from "./value.js";
import { bestOf, review, unreadable, verdict } from "./verdict.js";
import { stripped, Unreadable, withOtherSeparator } from "../numbers/reading.js";
import { shifted } from "../numbers/rounding.js";
import { printed } from "../units/unit.js";

export function markQuantity(text, key, weights) {
  function best(answer) {
    const verdicts = expectedIn(answer.unit, key).map((each) => judge(answer, each, weights));
    return verdicts.length ? bestOf(verdicts) : unknownUnit(answer.unit);
  }

  let answer;
  try {
    answer = readAnswer(text, key);
  } catch (error) {
    if (error instanceof Unreadable) return unreadable(error);
    throw error;
  }
  const found = best(answer);
  if (answer.wasRelative && found.status !== "correct") return review("per-cent-form");
  if (found.status !== "wrong") return found;
  const other = withOtherSeparator(text);
  if (other !== text && markQuantity(other, key, weights).score) {
    return review("ambiguous-separator");
  }
  if (answer.maySharePower) {
    const value = shifted(answer.value, answer.uncertainty.place - answer.value.place);
    if (best({ ...answer, value }).status === "correct") return review("ambiguous-power");
  }
  if (!key.unit && stripped(answer.unit) === "%" && best({ ...answer, unit: "" }).score) {
    return review("ambiguous-per-cent");
  }
  return found;
}

/** The verdict on a readable answer, under one reading of its unit. */
function judge(answer, expected, weights) {
  const { unit } = expected;
  const details = { proper: printed(unit.unit) };
  const wrong = (...reasons) => verdict("wrong", 0, reasons, details);

  if (unit.isFatal) return wrong(unit.mistake, unit.fault);
  const isRight = isValueRight(answer, expected);
  const faults = {
    digits: isRight ? digitsFault(answer, expected) : "",
    uncertainty: uncertaintyFault(answer, expected),
    unit: unit.fault,
    form: formFault(answer, expected),
  };
  const [ofValue, ofUncertainty] = mistakes(answer, expected, isRight, faults);
  const notTried = taskNotTried(answer, expected, faults);
  if (notTried) return wrong(notTried);
  if (!isRight) return wrong(ofValue, faults.unit);
  if (mayBeAGuess(answer, expected, faults)) return wrong(ofUncertainty, faults.uncertainty);
  const missed = missedRounding(answer, expected, faults);
  if (missed) return wrong(ofValue, missed);
  const slips = [...unit.slips, ...answer.slips];
  const reasons = [ofValue, ofUncertainty, ...Object.values(faults), ...slips];
  if (expected.key.strict_style && (slips.length || faults.unit)) return wrong(...reasons);
  if (Object.values(faults).some(Boolean)) {
    return verdict("partial", shareEarned(faults, expected, weights), reasons, details);
  }
  return verdict("correct", 1, reasons, details);
}

/** What explains a fault of the value, and what a fault of the uncertainty. */
const mistakes = (answer, expected, isRight, faults) => [
  !isRight || faults.digits ? valueMistake(answer.value, expected, isRight) : "",
  answer.uncertainty && faults.uncertainty ? uncertaintyMistake(answer.uncertainty, expected) : "",
];
