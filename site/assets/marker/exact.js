// Exact arithmetic on BigInt fractions, and rounding. Mirrors numbers/rounding.py.
// A rounded or written number is a fraction that also has its `place` and its `figures`.
(() => {
  const size = (n) => (n < 0n ? -n : n);
  const ten = (power) => 10n ** BigInt(power);
  const ratio = (n, d = 1n) => {
    if (d === 0n) throw new RangeError("division by zero");
    return d < 0n ? { n: -n, d: -d } : { n, d };
  };

  function reduced({ n, d }) {
    let [a, b] = [size(n), d];
    while (b) [a, b] = [b, a % b];
    return { n: n / a, d: d / a };
  }

  const add = (a, b) => reduced(ratio(a.n * b.d + b.n * a.d, a.d * b.d));
  const negate = (a) => ({ ...a, n: -a.n });
  const subtract = (a, b) => add(a, negate(b));
  const multiply = (a, b) => reduced(ratio(a.n * b.n, a.d * b.d));
  const divide = (a, b) => reduced(ratio(a.n * b.d, a.d * b.n));
  const abs = (a) => ({ ...a, n: size(a.n) });
  const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));
  const equal = (a, b) => Boolean(a && b) && compare(a, b) === 0;
  const within = (a, range) =>
    Boolean(range) && compare(range[0], a) <= 0 && compare(a, range[1]) <= 0;

  function power(a, exponent) {
    const times = BigInt(Math.abs(exponent));
    return exponent < 0 ? ratio(a.d ** times, a.n ** times) : ratio(a.n ** times, a.d ** times);
  }

  function decimal(digits, place) {
    const value = place < 0 ? ratio(digits, ten(-place)) : ratio(digits * ten(place));
    return {
      ...value,
      digits,
      place,
      figures: digits ? size(digits).toString().length : 0,
      zeros: 0,
    };
  }

  const shifted = (a, by) => ({ ...decimal(a.digits, a.place + by), zeros: a.zeros });

  /** A number from a key: "2.50", "1.20E+3" or "1/3". */
  function parse(text) {
    if (text.includes("/")) return ratio(...text.split("/").map(BigInt));
    const [, whole, decimals = "", exponent = "0"] = /^(-?\d+)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/
      .exec(text);
    return decimal(BigInt(whole + decimals), Number(exponent) - decimals.length);
  }

  /** The place of the first non-zero digit. */
  function magnitude(a) {
    const guess = size(a.n).toString().length - a.d.toString().length;
    return compare(abs(a), decimal(1n, guess)) < 0 ? guess - 1 : guess;
  }

  const GOES_UP = {
    "half-up": (half) => half >= 0,
    "half-down": (half) => half > 0,
    "half-even": (half, kept) => half > 0 || (half === 0 && kept % 2n === 1n),
    up: (_half, _kept, rest) => rest > 0n,
    down: () => false,
  };

  function roundToPlace(a, place, mode = "half-up") {
    const [top, bottom] = place < 0
      ? [size(a.n) * ten(-place), a.d]
      : [size(a.n), a.d * ten(place)];
    const [kept, rest] = [top / bottom, top % bottom];
    const digits = kept + BigInt(GOES_UP[mode](Math.sign(Number(2n * rest - bottom)), kept, rest));
    return decimal(a.n < 0n ? -digits : digits, place);
  }

  function roundToFigures(a, figures, mode = "half-up") {
    if (!a.n) throw new RangeError("zero has no figures");
    const rounded = roundToPlace(a, magnitude(a) - figures + 1, mode);
    return rounded.figures > figures ? roundToPlace(rounded, rounded.place + 1) : rounded;
  }

  function withoutIdleZeros({ digits, place }) {
    for (; digits && digits % 10n === 0n; place++) digits /= 10n;
    return decimal(digits, digits ? place : 0);
  }

  function toDecimal(a, figures) {
    if (!a.n) return decimal(0n, 0);
    const shortest = withoutIdleZeros(roundToFigures(a, figures));
    return shortest.place > 0 && magnitude(shortest) < figures
      ? roundToPlace(shortest, 0)
      : shortest;
  }

  function roundUncertainty(a, rules, figures) {
    if (!figures && rules.uncertainty_figures === "2-if-leading-1") {
      figures = size(roundToFigures(a, 1, "down").digits) === 1n ? 2 : 1;
    }
    const mode = rules.uncertainty_rounding === "up" ? "up" : rules.ties;
    return roundToFigures(a, figures || Number(rules.uncertainty_figures), mode);
  }

  function wholeRoot(n) {
    if (n < 0n) throw new RangeError("root of a negative number");
    let [root, next] = [n, 1n << BigInt((n.toString(2).length >> 1) + 1)];
    if (n < 2n) return n;
    do [root, next] = [next, (next + n / next) >> 1n]; while (next < root);
    return root;
  }

  sigsheet.exact = {
    ratio,
    reduced,
    add,
    negate,
    subtract,
    multiply,
    divide,
    abs,
    compare,
    equal,
    within,
    power,
    decimal,
    shifted,
    parse,
    magnitude,
    roundToPlace,
    roundToFigures,
    withoutIdleZeros,
    toDecimal,
    roundUncertainty,
    wholeRoot,
  };
})();
