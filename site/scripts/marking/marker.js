// Mark one answer, or one part of a problem.
import { carriedKey, earlierAnswer } from "./carrying.js";
import { markChoice } from "./choice.js";
import { readKey } from "./keys.js";
import { markQuantity } from "./quantity.js";
import { markUnit } from "./unit.js";
import { unreadable, verdict } from "./verdict.js";
import { tidy } from "../numbers/typed_numbers.js";
import { usualWeights } from "../tables.js";
import { checkLength } from "../units/quantities.js";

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

/** The verdict on `answers[index]`, given the answers before it. */
export function markPart(answers, parts, index) {
  const keys = parts.map((part) => readKey(part.key));
  const [text, key, { weights }] = [answers[index], keys[index], parts[index]];
  const found = mark(text, key, weights);
  if (!key.carry || !["partial", "wrong"].includes(found.status)) return found;
  let own;
  try {
    own = carriedKey(
      key,
      answers.slice(0, index).map((typed, at) => earlierAnswer(typed, keys[at])),
    );
  } catch (error) {
    if (error instanceof RangeError) return found; // such as a root of a negative number
    throw error;
  }
  const carried = mark(text, own, weights);
  return carried.score > found.score ? asCarried(carried) : found;
}

const asCarried = (found) => ({ ...found, reasons: [...found.reasons, "carried-forward"] });
