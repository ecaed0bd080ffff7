// The marking rule for a quantity, as marking/quantity.py states it.
import { uncertaintyMistake, valueMistake } from "./diagnosis.js";
import { digitsFault } from "./digits.js";
import { expectedIn } from "./expected.js";
import { readAnswer } from "./typed_answer.js";
import { rivalsOf } from "./rivals.js";
import { shareEarned } from "./score.js";
import { asExponent, mayBeAGuess, missedRounding, otherCount, taskNotTried } from "./task.js";
import { formFault, uncertaintyFault } from "./uncertainty.js";
import { unknownUnit } from "./unit.js";
import { isValueRight } from "./value.js";
import { bestOf, review, unreadable, verdict } from "./verdict.js";
import { hasWord } from "./wording.js";
import { stripped, Unreadable, withOtherSeparator } from "../numbers/typed_numbers.js";
import { decimal, shifted } from "../numbers/rounding.js";
import { digitFaults } from "../tables.js";
import { printed } from "../units/unit.js";

export function markQuantity(text, key, weights) {
  function best(answer) {
    const verdicts = expectedIn(answer.unit, key).map((each) => judge(answer, each, weights));
    return verdicts.length ? bestOf(verdicts) : unknownUnit(answer.unit);
  }

  let answer;
  try {
    answer = asExponent(readAnswer(text, key), key);
  } catch (error) {
    if (error instanceof Unreadable) return unreadable(error);
    throw error;
  }
  const found = best(answer);
  if (answer.wasRelative && found.status !== "correct") return review("per-cent-form");
  if (found.reasons.includes("missing-uncertainty") && mayHoldUncertainty(answer, best)) {
    return review("several-results");
  }
  if (found.status !== "wrong") return found;
  const other = withOtherSeparator(text);
  if (other !== text && markQuantity(other, key, weights).score) {
    return review("ambiguous-separator");
  }
  const doubt = doubtAbout(answer, key, best);
  return doubt ? review(doubt) : found;
}

/** Whether a number that was left aside is the right uncertainty, under a name unknown to us. */
const mayHoldUncertainty = (answer, best) =>
  rivalsOf(answer.value, answer.inFull).some(({ value }) =>
    value.n > 0n && best({ ...answer, uncertainty: value }).status === "correct"
  );

/** The reason why an answer that is wrong as it was read may yet be right, or "". */
function doubtAbout(answer, key, best) {
  if (answer.maySharePower) {
    const value = shifted(answer.value, answer.uncertainty.place - answer.value.place);
    if (best({ ...answer, value }).status === "correct") return "ambiguous-power";
  }
  if (!key.unit && stripped(answer.unit) === "%" && best({ ...answer, unit: "" }).score) {
    return "ambiguous-per-cent";
  }
  if (!answer.inFull) return "";
  const { digits, place, zeros } = answer.value;
  const opposite = { ...decimal(-digits, place), zeros };
  if (hasWord(answer.inFull, "direction") && best({ ...answer, value: opposite }).score) {
    return "sign";
  }
  for (const rival of rivalsOf(answer.value, answer.inFull)) {
    const found = best({ ...rival, text: answer.inFull, form: "plain", slips: [] });
    if (found.score && !found.reasons.some((each) => digitFaults.includes(each))) {
      return "several-results";
    }
  }
  return "";
}

/** The verdict on a readable answer, under one reading of its unit. */
function judge(answer, expected, weights) {
  const { unit } = expected;
  const details = { proper: printed(unit.unit) };
  const wrong = (...reasons) => verdict("wrong", 0, reasons, details);

  if (unit.isFatal) return wrong(unit.mistake, unit.fault);
  const miscounted = otherCount(answer, expected.key);
  if (miscounted) return wrong(miscounted);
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
  // A fault of the unit must not seem to be all that is wrong.
  if (!isRight) return wrong(ofValue || (faults.unit ? "wrong-value" : ""), faults.unit);
  if (mayBeAGuess(answer, expected, faults)) return wrong(ofUncertainty, faults.uncertainty);
  const missed = missedRounding(answer, expected, faults);
  if (missed) return wrong(ofValue, missed);
  const slips = [...unit.slips, ...answer.slips];
  const reasons = [ofValue, ofUncertainty, ...Object.values(faults), ...slips];
  if (expected.key.strict_style && (slips.length || faults.unit)) return wrong(...reasons);
  if (Object.values(faults).some(Boolean)) {
    const score = shareEarned(faults, expected, weights);
    const limitedBy = answer.uncertainty ? "" : expected.key.limited_by;
    return verdict("partial", score, reasons, { ...details, limitedBy });
  }
  return verdict("correct", 1, reasons, details);
}

/** What explains a fault of the value, and what a fault of the uncertainty. */
const mistakes = (answer, expected, isRight, faults) => [
  !isRight || faults.digits ? valueMistake(answer.value, expected, isRight) : "",
  answer.uncertainty && faults.uncertainty ? uncertaintyMistake(answer.uncertainty, expected) : "",
];
