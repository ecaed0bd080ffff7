// Mark one answer, or one part of a problem.
import { carriedVerdict, isWorthFollowing } from "./carrying.js";
import { markChoice } from "./choice.js";
import { earlierAnswer } from "./earlier_answers.js";
import { readKey } from "./keys.js";
import { markQuantity } from "./quantity.js";
import { markUnit } from "./unit.js";
import { unreadable, verdict } from "./verdict.js";
import { tidy } from "../numbers/typed_numbers.js";
import { usualWeights } from "../tables.js";
import { checkLength } from "../units/quantities.js";

/** Return the verdict on any text against one key. */
function mark(text, key, weights = {}) {
  try {
    checkLength(text);
  } catch (error) {
    return unreadable(error);
  }
  if (!tidy(text)) return verdict("blank");
  if (key.kind === "quantity") return markQuantity(text, key, { ...usualWeights, ...weights });
  return key.kind === "unit" ? markUnit(text, key) : markChoice(text, key);
}

/** Return the verdict on `answers[index]`, which may follow from the answers before it. */
export function markPart(answers, parts, index) {
  const keys = parts.map((part) => readKey(part.key));
  const judge = (key) => mark(answers[index], key, parts[index].weights);
  const direct = judge(keys[index]);
  if (!isWorthFollowing(direct, keys[index])) return direct;
  const earlier = answers.slice(0, index).map((text, at) => earlierAnswer(text, keys[at]));
  return carriedVerdict(direct, judge, keys[index], earlier) ?? direct;
}
