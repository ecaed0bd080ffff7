// Mark the parts of a problem, with an error carried forward. Mirrors marking/carrying.py and
// marker.py.
(() => {
  const exact = sigsheet.exact;
  const { ratio, parse, add, subtract, multiply, divide, abs, equal, within, toDecimal } = exact;
  const { Unreadable, readQuantity } = sigsheet.numbers;
  const { conversion } = sigsheet.units;
  const { readKey, mark, judgeUnit, keyUnit, comma } = sigsheet.verdicts;
  const { rules, carrying } = sigsheet.tables;

  const [ZERO, ONE, TWO] = [0n, 1n, 2n].map((n) => ratio(n));
  const ARITHMETIC = { "+": add, "-": subtract, "*": multiply, "/": divide };
  const PLAUSIBLE = [
    ratio(1n, BigInt(carrying.plausibleRatio)),
    ratio(BigInt(carrying.plausibleRatio)),
  ];

  const isPlausible = (value, right) => right.n !== 0n && within(divide(value, right), PLAUSIBLE);

  /** What later parts build on. The key stands in for anything missing, trivial or absurd. */
  function earlierAnswer(text, key) {
    if (key.kind !== "quantity") return { value: ZERO, uncertainty: ZERO };
    const own = { value: key.value, uncertainty: key.uncertainty ?? ZERO };
    let typed;
    try {
      typed = readQuantity(text, comma);
    } catch (error) {
      if (error instanceof Unreadable) return own;
      throw error;
    }
    const [found] = judgeUnit(typed.valueUnit || typed.unit, keyUnit(key.unit), "any");
    if (!found || found.isFatal) return own;
    const change = conversion(found.unit, keyUnit(key.unit), key.difference || key.is_uncertainty);
    const value = change.of(typed.value);
    if (equal(typed.value, ONE) || !isPlausible(value, own.value)) return own;
    const spread = typed.uncertainty ? change.ofDifference(typed.uncertainty) : ZERO;
    return { value, uncertainty: isPlausible(spread, own.uncertainty) ? spread : own.uncertainty };
  }

  function root(value) {
    const { n, d } = exact.reduced(value);
    const scale = 10n ** BigInt(carrying.workingFigures);
    return ratio(exact.wholeRoot(n * d * scale * scale), d * scale);
  }

  function evaluator(carry, earlier) {
    function of(expression, inputs = []) {
      if (typeof expression === "string") return parse(expression);
      const [head, first, second] = expression;
      if (head === "value" || head === "uncertainty") return earlier[first][head];
      if (head === "input") return inputs[first];
      if (head === "spread") return spread(first, second, inputs);
      const operand = of(first, inputs);
      if (head === "^") return exact.power(operand, second);
      if (head === "abs") return abs(operand);
      return head === "sqrt" ? root(operand) : ARITHMETIC[head](operand, of(second, inputs));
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
      return root(contributions.map((each) => multiply(each, each)).reduce(add, ZERO));
    }

    return (expression) =>
      toDecimal(
        of(expression, (carry.inputs ?? []).map(([value]) => of(value))),
        carrying.resultFigures,
      );
  }

  function carriedKey(key, earlier) {
    const result = evaluator(key.carry, earlier);
    const unrounded = result(key.carry.value);
    if (key.kind === "choice") return { ...key, right: unrounded.n < 0n ? 0 : 1 };
    const own = key.carry.uncertainty && result(key.carry.uncertainty);
    const spread = own?.n ? own : key.unrounded_uncertainty;
    const uncertainty = key.uncertainty && spread?.n && own
      ? exact.roundUncertainty(spread, rules)
      : key.uncertainty;
    let value;
    if (key.is_uncertainty) value = exact.roundUncertainty(unrounded, rules);
    else if (uncertainty || key.digits === "places") {
      value = exact.roundToPlace(unrounded, (uncertainty ?? key.value).place, rules.ties);
    } else value = exact.roundToFigures(unrounded, key.value.figures, rules.ties);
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

  /** The verdict on `answers[index]`, given the answers before it. */
  function markPart(answers, parts, index) {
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
    return carried.score > found.score
      ? { ...carried, reasons: [...carried.reasons, "carried-forward"] }
      : found;
  }

  sigsheet.markPart = markPart;
})();
