// An error carried forward: the key that follows from a student's own earlier answers.
import { readAnswer } from "./typed_answer.js";
import { judgeUnit } from "./unit.js";
import { Unreadable } from "../numbers/typed_numbers.js";
import {
  abs,
  add,
  divide,
  equal,
  multiply,
  parse,
  ratio,
  roundToFigures,
  roundToPlace,
  roundUncertainty,
  squareRoot,
  subtract,
  toDecimal,
  toPower,
  within,
} from "../numbers/rounding.js";
import { carrying, rules } from "../tables.js";
import { readUnit } from "../units/typed_units.js";
import { conversion } from "../units/system.js";

const [ZERO, ONE, TWO] = [0n, 1n, 2n].map((n) => ratio(n));
const ARITHMETIC = { "+": add, "-": subtract, "*": multiply, "/": divide };
const PLAUSIBLE = [
  ratio(1n, BigInt(carrying.plausibleRatio)),
  ratio(BigInt(carrying.plausibleRatio)),
];

const isPlausible = (value, right) => right.n !== 0n && within(divide(value, right), PLAUSIBLE);

/** What later parts build on. The key stands in for anything missing, trivial or absurd. */
export function earlierAnswer(text, key) {
  if (key.kind !== "quantity") return { value: ZERO, uncertainty: ZERO };
  const own = { value: key.value, uncertainty: key.uncertainty ?? ZERO };
  let typed;
  try {
    typed = readAnswer(text, key);
  } catch (error) {
    if (error instanceof Unreadable) return own;
    throw error;
  }
  const [found] = judgeUnit(typed.unit, readUnit(key.unit), "any");
  if (!found || found.isFatal) return own;
  const change = conversion(found.unit, readUnit(key.unit), key.difference || key.is_uncertainty);
  const value = change.of(typed.value);
  if (equal(typed.value, ONE) || !isPlausible(value, own.value)) return own;
  const spread = typed.uncertainty ? change.ofDifference(typed.uncertainty) : ZERO;
  return { value, uncertainty: isPlausible(spread, own.uncertainty) ? spread : own.uncertainty };
}

function evaluator(carry, earlier) {
  function of(expression, inputs = []) {
    if (typeof expression === "string") return parse(expression);
    const [head, first, second] = expression;
    if (head === "value" || head === "uncertainty") return earlier[first][head];
    if (head === "input") return inputs[first];
    if (head === "spread") return spread(first, second, inputs);
    const operand = of(first, inputs);
    if (head === "^") return toPower(operand, second);
    if (head === "abs") return abs(operand);
    return head === "sqrt" ? squareRoot(operand) : ARITHMETIC[head](operand, of(second, inputs));
  }

  function spread(formula, method, inputs) {
    const share = method === "finite-difference" ? ONE : parse(carrying.derivativeStep);
    const contributions = carry.inputs.map(([, uncertainty], index) => {
      const step = multiply(of(uncertainty), share);
      const [above, below] = [add, subtract].map((move) =>
        of(formula, inputs.map((each, at) => (at === index ? move(each, step) : each)))
      );
      return divide(abs(subtract(above, below)), multiply(TWO, share));
    });
    if (method === "worst-case") return contributions.reduce(add, ZERO);
    return squareRoot(contributions.map((each) => multiply(each, each)).reduce(add, ZERO));
  }

  return (expression) =>
    toDecimal(
      of(expression, (carry.inputs ?? []).map(([value]) => of(value))),
      carrying.resultFigures,
    );
}

export function carriedKey(key, earlier) {
  const result = evaluator(key.carry, earlier);
  const unrounded = result(key.carry.value);
  if (key.kind === "choice") return { ...key, right: unrounded.n < 0n ? 0 : 1 };
  return requantified(key, unrounded, key.carry.uncertainty && result(key.carry.uncertainty));
}

/** The key with new numbers, rounded as its own are. */
function requantified(key, unrounded, own) {
  const spread = own?.n ? own : key.unrounded_uncertainty;
  const uncertainty = key.uncertainty && spread?.n && own
    ? roundUncertainty(spread, rules)
    : key.uncertainty;
  let value;
  if (key.is_uncertainty) value = roundUncertainty(unrounded, rules);
  else if (uncertainty || key.digits === "places") {
    value = roundToPlace(unrounded, (uncertainty ?? key.value).place, rules.ties);
  } else value = roundToFigures(unrounded, key.value.figures, rules.ties);
  return {
    ...key,
    value,
    unrounded,
    uncertainty,
    unrounded_uncertainty: spread,
    also: [],
    also_uncertainties: [],
    mistakes: [],
  };
}
