// The marking rule for a quantity, as marking/quantity.py states it.
import { uncertaintyMistake, valueMistake } from "./diagnosis.js";
import { digitsFault } from "./digits.js";
import { expectedIn } from "./expected.js";
import { readAnswer } from "./typed_answer.js";
import { rivalsOf } from "./rivals.js";
import { shareEarned } from "./score.js";
import { asExponent, mayBeAGuess, missedRounding, taskNotTried, wrongKindOfCount } from "./task.js";
import { formFault, uncertaintyFault } from "./uncertainty.js";
import { unknownUnit } from "./unit.js";
import { isValueRight } from "./value.js";
import { bestOf, review, unreadable, verdict } from "./verdict.js";
import { hasWord } from "./wording.js";
import { stripped, Unreadable, withOtherSeparator } from "../numbers/typed_numbers.js";
import { decimal, shifted } from "../numbers/rounding.js";
import { digitFaults } from "../tables.js";
import { printed } from "../units/unit.js";

/** Return the verdict on a typed answer to a question that asks for a quantity. */
export function markQuantity(text, key, weights) {
  function bestVerdict(answer) {
    const readings = expectedIn(answer.unit, key);
    const verdicts = readings.map((expected) => judge(answer, expected, weights));
    return verdicts.length ? bestOf(verdicts) : unknownUnit(answer.unit);
  }

  let answer;
  try {
    answer = asExponent(readAnswer(text, key), key);
  } catch (error) {
    if (error instanceof Unreadable) return unreadable(error);
    throw error;
  }
  const asRead = bestVerdict(answer);
  if (answer.wasRelative && asRead.status !== "correct") return review("per-cent-form");
  if (asRead.reasons.includes("missing-uncertainty") && mayHoldUncertainty(answer, bestVerdict)) {
    return review("several-results");
  }
  if (asRead.status !== "wrong") return asRead;
  const otherText = withOtherSeparator(text);
  if (otherText !== text && markQuantity(otherText, key, weights).score) {
    return review("ambiguous-separator");
  }
  const doubt = doubtAbout(answer, key, bestVerdict);
  return doubt ? review(doubt) : asRead;
}

/** Return whether another number in the answer, taken as its uncertainty, makes it correct. */
function mayHoldUncertainty(answer, bestVerdict) {
  for (const rival of rivalsOf(answer.value, answer.inFull)) {
    const completed = { ...answer, uncertainty: rival.value };
    if (rival.value.n > 0n && bestVerdict(completed).status === "correct") return true;
  }
  return false;
}

/**
 * Return the reason why an answer that is wrong as it was read may yet be right, or "". It tries
 * the uncertainty's power of ten on the value too, the number without an unasked %, the opposite
 * sign if a direction is named, and each other number in the text.
 */
function doubtAbout(answer, key, bestVerdict) {
  if (answer.maySharePower) {
    const value = shifted(answer.value, answer.uncertainty.place - answer.value.place);
    if (bestVerdict({ ...answer, value }).status === "correct") return "ambiguous-power";
  }
  const hasUnaskedPerCent = !key.unit && stripped(answer.unit) === "%";
  if (hasUnaskedPerCent && bestVerdict({ ...answer, unit: "" }).score) {
    return "ambiguous-per-cent";
  }
  if (!answer.inFull) return "";
  const { digits, place, zeros } = answer.value;
  const opposite = { ...decimal(-digits, place), zeros };
  if (hasWord(answer.inFull, "direction") && bestVerdict({ ...answer, value: opposite }).score) {
    return "sign";
  }
  for (const rival of rivalsOf(answer.value, answer.inFull)) {
    const onRival = bestVerdict({ ...rival, text: answer.inFull, form: "plain", styleFaults: [] });
    const hasDigitFault = onRival.reasons.some((reason) => digitFaults.includes(reason));
    if (onRival.score && !hasDigitFault) return "several-results";
  }
  return "";
}

/** Return the verdict on a readable answer, under one reading of its unit. */
function judge(answer, expected, weights) {
  const { unit } = expected;
  const details = { proper: printed(unit.unit) };
  const wrong = (...reasons) => verdict("wrong", 0, reasons, details);

  if (unit.isFatal) return wrong(unit.mistake, unit.fault);
  const miscounted = wrongKindOfCount(answer, expected.key);
  if (miscounted) return wrong(miscounted);
  const isRight = isValueRight(answer, expected);
  // Each is the code of a reason, or "" where that aspect is right.
  const faults = {
    digits: isRight ? digitsFault(answer, expected) : "",
    uncertainty: uncertaintyFault(answer, expected),
    unit: unit.fault,
    form: formFault(answer, expected),
  };
  const [valueReason, uncertaintyReason] = explainingMistakes(answer, expected, isRight, faults);
  const notTried = taskNotTried(answer, expected, faults);
  if (notTried) return wrong(notTried);
  if (!isRight) {
    // A fault of the unit must not seem to be all that is wrong.
    if (faults.unit && !valueReason) return wrong("wrong-value", faults.unit);
    return wrong(valueReason, faults.unit);
  }
  if (mayBeAGuess(answer, expected, faults)) return wrong(uncertaintyReason, faults.uncertainty);
  const missed = missedRounding(answer, expected, faults);
  if (missed) return wrong(valueReason, missed);
  const styleFaults = [...unit.styleFaults, ...answer.styleFaults];
  const reasons = [valueReason, uncertaintyReason, ...Object.values(faults), ...styleFaults];
  if (expected.key.strict_style && (styleFaults.length || faults.unit)) return wrong(...reasons);
  if (Object.values(faults).some(Boolean)) {
    const score = shareEarned(faults, expected, weights);
    const limitedBy = answer.uncertainty ? "" : expected.key.limited_by;
    return verdict("partial", score, reasons, { ...details, limitedBy });
  }
  return verdict("correct", 1, reasons, details);
}

/** Return the mistake behind a fault of the value, and that behind one of the uncertainty. */
function explainingMistakes(answer, expected, isRight, faults) {
  let ofValue = "";
  let ofUncertainty = "";
  if (!isRight || faults.digits) ofValue = valueMistake(answer.value, expected, isRight);
  if (answer.uncertainty && faults.uncertainty) {
    ofUncertainty = uncertaintyMistake(answer.uncertainty, expected);
  }
  return [ofValue, ofUncertainty];
}
