// An error carried forward, by the usual settings of the rule in marking/carrying.py.
import { resultOf } from "./expressions.js";
import { nonZero, roundToFigures, roundToPlace, roundUncertainty } from "../numbers/rounding.js";
import { rules } from "../tables.js";

/** Tell whether the earlier answers could change this verdict against the right key. */
export function isWorthFollowing(direct, key) {
  return ["partial", "wrong"].includes(direct.status) && Boolean(key.carry);
}

/**
 * Return the verdict by the student's own results, or null if the direct one stands.
 * `direct` is the verdict against the right key. `judge` marks the answer against any key.
 */
export function carriedVerdict(direct, judge, key, earlier) {
  const ownKey = carriedKey(key, earlier);
  if (!ownKey) return null;
  const carried = judge(ownKey);
  return carried.score > direct.score ? asCarried(carried) : null;
}

/** Return the key that follows from these earlier results, or null if none does. */
function carriedKey(key, earlier) {
  const { carry } = key;
  try {
    const value = resultOf(carry.value, carry, earlier);
    if (key.kind === "choice") return { ...key, right: value.n < 0n ? 0 : 1 };
    const uncertainty = carry.uncertainty ? resultOf(carry.uncertainty, carry, earlier) : null;
    return withNumbers(key, value, uncertainty);
  } catch (error) {
    if (error instanceof RangeError) return null; // such as a root of a negative number
    throw error;
  }
}

/**
 * Return the key with new numbers, rounded as its own are. Given no uncertainty, or zero, it keeps
 * its own. Its other right values and its known mistakes belong to the old numbers, and are
 * dropped.
 */
function withNumbers(key, value, uncertainty) {
  let roundedUncertainty = key.uncertainty;
  if (roundedUncertainty && nonZero(uncertainty)) {
    roundedUncertainty = roundUncertainty(uncertainty, rules);
  }
  let rounded;
  if (key.is_uncertainty) rounded = roundUncertainty(value, rules);
  else if (roundedUncertainty) rounded = roundToPlace(value, roundedUncertainty.place, rules.ties);
  else if (key.digits === "places") rounded = roundToPlace(value, key.value.place, rules.ties);
  else rounded = roundToFigures(value, key.value.figures, rules.ties);
  return {
    ...key,
    value: rounded,
    unrounded: value,
    uncertainty: roundedUncertainty,
    unrounded_uncertainty: nonZero(uncertainty) ? uncertainty : key.unrounded_uncertainty,
    also: [],
    also_uncertainties: [],
    mistakes: [],
  };
}

function asCarried(verdict) {
  return { ...verdict, reasons: [...verdict.reasons, "carried-forward"] };
}
