// Work out a key's stored expression from a student's earlier results, to Python's very digits.
import { FUNCTIONS, power } from "../numbers/functions.js";
import {
  abs,
  add,
  compare,
  decimal,
  divide,
  magnitude,
  multiply,
  negate,
  parse,
  ratio,
  squareRoot,
  subtract,
  toDecimal,
  toPower,
} from "../numbers/rounding.js";
import { carrying, limits } from "../tables.js";

const ZERO = ratio(0n);
const ONE = ratio(1n);
const ARITHMETIC = { "+": add, "-": subtract, "*": multiply, "/": divide };

const exceeds = (value, limit) => compare(abs(value), ratio(BigInt(limit))) > 0;
const toFunctionFigures = (value) => toDecimal(value, carrying.functionFigures);

/** Return the value of one of the carry's expressions. Throw a RangeError where it has none. */
export function resultOf(expression, carry, earlier) {
  const uncertainInputs = carry.inputs ?? [];

  /** Return the expression's value where the uncertain inputs have these values. */
  function valueOf(expression, inputs) {
    if (typeof expression === "string") return parse(expression);
    const [head, first, second] = expression;
    if (head === "value" || head === "uncertainty") return earlier[first][head];
    if (head === "input") return inputs[first];
    if (head === "spread") return uncertaintyOf(first, second, inputs);
    const operand = valueOf(first, inputs);
    if (head === "^") return toPower(operand, second);
    if (head === "power") return anyPower(operand, valueOf(second, inputs));
    if (head in ARITHMETIC) return ARITHMETIC[head](operand, valueOf(second, inputs));
    return functionValue(head, operand);
  }

  /** Return the formula's uncertainty, propagated from those of the inputs. */
  function uncertaintyOf(formula, method, inputs) {
    const share = method === "finite-difference" ? ONE : parse(carrying.derivativeStep);
    const contributions = uncertainInputs.map(([_value, uncertainty], index) => {
      const step = multiply(valueOf(uncertainty, []), share);
      const above = valueOf(formula, withOneMoved(inputs, index, step));
      const below = valueOf(formula, withOneMoved(inputs, index, negate(step)));
      return divide(abs(subtract(above, below)), add(share, share));
    });
    if (method === "worst-case") return contributions.reduce(add, ZERO);
    return squareRoot(contributions.map((each) => multiply(each, each)).reduce(add, ZERO));
  }

  const inputs = uncertainInputs.map(([value]) => valueOf(value, []));
  return toDecimal(valueOf(expression, inputs), carrying.resultFigures);
}

function withOneMoved(inputs, index, step) {
  return inputs.map((input, at) => (at === index ? add(input, step) : input));
}

/** Return the value of a function of one number. Angles are in radians. */
function functionValue(name, argument) {
  if (name === "abs") return abs(argument);
  if (name === "sqrt") return squareRoot(argument);
  if (name === "cbrt") return anyPower(argument, ratio(1n, 3n));
  if (name === "tan") return divide(sineOrCosine("sin", argument), sineOrCosine("cos", argument));
  if (name === "cot") return divide(sineOrCosine("cos", argument), sineOrCosine("sin", argument));
  if (name === "sin" || name === "cos") return sineOrCosine(name, argument);
  return roundedFunction(name, argument);
}

/** Return the value, with cos 90° as zero although the size of a degree is stored rounded. */
function sineOrCosine(name, angle) {
  const value = roundedFunction(name, angle);
  const isSmall = compare(abs(value), decimal(1n, -carrying.resultFigures)) < 0;
  return exceeds(angle, 1) && isSmall ? ZERO : value;
}

/** Return the function's value, to the figures on which Python agrees. */
function roundedFunction(name, argument) {
  if (["exp", "sin", "cos"].includes(name) && exceeds(argument, carrying.largestArgument)) {
    throw new RangeError("argument too large");
  }
  return toFunctionFigures(FUNCTIONS[name](toFunctionFigures(argument)));
}

/** Return a power whose exponent is any fraction. A negative base has only its odd roots. */
function anyPower(base, exponent) {
  const rounded = toFunctionFigures(base);
  const powersOfTen = rounded.n ? Math.abs(magnitude(rounded)) + 1 : 1;
  if (exceeds(multiply(ratio(BigInt(powersOfTen)), exponent), limits.exponent)) {
    throw new RangeError("power too large");
  }
  return toFunctionFigures(power(rounded, exponent));
}
