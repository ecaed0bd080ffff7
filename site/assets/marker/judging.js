// Judge a value and an uncertainty against a key. Mirrors marking/target.py, digits.py and
// uncertainty.py.
(() => {
  const {
    add,
    subtract,
    multiply,
    negate,
    abs,
    compare,
    equal,
    within,
    decimal,
    shifted,
    magnitude,
    roundToPlace,
    roundToFigures,
    withoutIdleZeros,
    toDecimal,
    roundUncertainty,
  } = sigsheet.exact;
  const { mayEndAt } = sigsheet.numbers;
  const { rules, spareFigures } = sigsheet.tables;
  const rulesFor = (key) => (key.rounds_up ? { ...rules, uncertainty_rounding: "up" } : rules);

  const from = (first, last) =>
    Array.from({ length: Math.max(last - first + 1, 0) }, (_, at) => first + at);
  const nonZero = (number) => Boolean(number?.n);
  const finding = (isRight, fault = "") => ({ isRight, fault });

  function allowedRange({ amount, kind }, value) {
    let width = amount;
    if (kind === "percent") width = multiply(shifted(amount, -2), abs(value));
    if (kind === "digits") width = shifted(amount, value.place);
    return [subtract(value, width), add(value, width)];
  }

  /** A key's numbers, put into the unit that the student chose. */
  function targetOf(key, change) {
    const isUneven = change.shift === null || change.hasOffset;
    const settled = (number) => toDecimal(number, key.value.figures + spareFigures);
    const spread = (number) => {
      if (change.shift === null) return settled(change.ofDifference(number));
      return "digits" in number
        ? shifted(number, change.shift)
        : multiply(number, decimal(1n, change.shift));
    };
    const value = (number) => (isUneven ? settled(change.of(number)) : spread(number));
    const rawSpread = nonZero(key.unrounded_uncertainty)
      ? key.unrounded_uncertainty
      : key.uncertainty;
    let uncertainty = nonZero(key.uncertainty) ? spread(key.uncertainty) : key.uncertainty;
    if (nonZero(uncertainty) && change.shift === null) {
      uncertainty = roundUncertainty(spread(rawSpread), rules, key.uncertainty.figures);
    }

    function rounded(number, like) {
      const converted = value(number);
      const place = like.place + change.placesMoved;
      if (!isUneven) return [converted];
      if (change.hasOffset) {
        return [rules.ties, "half-up", "half-down"].map((mode) =>
          roundToPlace(converted, place, mode)
        );
      }
      if (key.digits === "exact") return [converted];
      if (nonZero(uncertainty)) return [roundToPlace(converted, uncertainty.place, rules.ties)];
      if (!like.n || !converted.n) return [roundToPlace(converted, place)];
      return [roundToFigures(converted, like.figures, rules.ties)];
    }

    const unrounded = key.unrounded ?? key.value;
    return {
      rights: [
        ...(isUneven ? rounded(unrounded, key.value) : []),
        ...[key.value, ...key.also].flatMap((each) => rounded(each, each)),
      ],
      unrounded: value(unrounded),
      allowed: key.tolerance && allowedRange(key.tolerance, key.value).map(value),
      converted: isUneven ? value(key.value) : null,
      copied: key.copied && value(key.copied),
      uncertainty,
      unroundedUncertainties: [rawSpread, ...key.also_uncertainties].filter(nonZero).map(spread),
      convertedUncertainty: nonZero(key.uncertainty) ? spread(key.uncertainty) : key.uncertainty,
      mistakes: key.mistakes.map((each) => ({
        reason: each.reason,
        value: each.value && rounded(each.value, each.value)[0],
        uncertainty: nonZero(each.uncertainty) ? spread(each.uncertainty) : null,
      })),
    };
  }

  const isUnroundedSoRounded = (typed, target) =>
    from(typed.place, typed.place + typed.zeros).some((place) =>
      equal(typed, roundToPlace(target.unrounded, place, rules.ties))
    );

  const hidesFewerFigures = (typed, right, target) =>
    nonZero(target.unrounded) && from(typed.figures - typed.zeros, right.figures - 1)
      .some((figures) =>
        2 * figures >= right.figures &&
        equal(typed, roundToFigures(target.unrounded, figures, rules.ties))
      );

  function against(typed, right, target, key) {
    const byPlaces = key.digits === "places" || !(right.figures && typed.figures);
    let extra = byPlaces ? right.place - typed.place : typed.figures - right.figures;
    let isRight = equal(typed, right) || within(typed, target.allowed);
    if (isRight && key.digits === "written" && typed.place === right.place && !typed.zeros) {
      extra = 0;
    }
    if (extra >= 0 && extra <= typed.zeros) {
      if (!isRight && hidesFewerFigures(typed, right, target)) {
        return finding(true, "too-few-digits");
      }
      const isUnclear = isRight && extra < typed.zeros && rules.ambiguous_zeros === "partial";
      return finding(isRight, isUnclear && key.digits !== "at-least" ? "ambiguous-zeros" : "");
    }
    isRight ||= isUnroundedSoRounded(typed, target);
    if (extra > 0) {
      isRight ||= equal(roundToPlace(typed, right.place, rules.ties), right);
      return finding(isRight, key.digits === "at-least" ? "" : "too-many-digits");
    }
    return finding(
      isRight && (equal(typed, right) || 2 * typed.figures >= right.figures),
      "too-few-digits",
    );
  }

  function judgeLoneUncertainty(typed, target, rules) {
    const [least, own] = [typed.figures - typed.zeros, target.rights[0]];
    if (typed.n <= 0n) return finding(false);
    if (target.rights.some((right) => equal(typed, right) && least <= right.figures)) {
      return finding(true);
    }
    const isRight = target.rights.some((right) => equal(typed, right)) ||
      within(typed, target.allowed) ||
      from(least, typed.figures).some((figures) =>
        equal(typed, roundUncertainty(target.unrounded, rules, figures))
      );
    if (least <= Math.max(2, own.figures)) return finding(isRight);
    const isOnlyLong = equal(roundUncertainty(typed, rules, own.figures), own) ||
      isUnroundedSoRounded(typed, target);
    return finding(isRight || isOnlyLong, "too-many-digits");
  }

  function judgeValue(typed, target, key) {
    if (key.digits === "exact") {
      return finding(equal(typed, target.unrounded) || within(typed, target.allowed));
    }
    const hasOwnDigits = withoutIdleZeros(typed).place === typed.place + typed.zeros;
    if (
      equal(typed, target.converted) && hasOwnDigits &&
      typed.figures - typed.zeros > target.rights[0].figures
    ) {
      return finding(true);
    }
    if (key.is_uncertainty) return judgeLoneUncertainty(typed, target, rulesFor(key));
    const findings = target.rights.map((right) => against(typed, right, target, key)).filter((
      each,
    ) => each.isRight);
    return findings.find((each) => !each.fault) ?? findings[0] ?? finding(false);
  }

  function shows(typed, mistaken, target, isRight) {
    if (equal(typed, mistaken) && mayEndAt(typed, mistaken.place)) return true;
    if (isRight || typed.place >= mistaken.place || mistaken.figures < 2) return false;
    const isFar =
      compare(abs(subtract(mistaken, target.unrounded)), decimal(1n, mistaken.place)) > 0;
    return isFar && equal(roundToPlace(typed, mistaken.place, rules.ties), mistaken);
  }

  function diagnoseValue(typed, target, isRight) {
    const isUnrounded = equal(typed, target.unrounded) && typed.place < target.rights[0].place;
    const known = (isUnrounded ? [] : target.mistakes).find((each) =>
      each.value && shows(typed, each.value, target, isRight)
    );
    if (known || isRight || !typed.figures) return known?.reason ?? "";
    for (const right of target.rights.filter(nonZero)) {
      const size = typed.figures >= right.figures
        ? roundToFigures(typed, right.figures, rules.ties)
        : typed;
      const shift = magnitude(right) - magnitude(size);
      if (!shift && equal(negate(size), right)) return "sign";
      if (shift && equal(shifted(size, shift), right)) return "power-of-ten";
    }
    return "";
  }

  function isOnlyTooLong(spread, target, key) {
    const own = target.uncertainty.figures;
    if (!own || spread.figures <= own) return false;
    if (key.resolution) return equal(spread, target.uncertainty);
    if (spread.figures === 2 && key.unrounded_uncertainty) return false;
    return equal(roundUncertainty(spread, rules, own), target.uncertainty) ||
      target.unroundedUncertainties.some((each) =>
        equal(roundToPlace(each, spread.place, rules.ties), spread)
      );
  }

  function judgePair(value, spread, target, key) {
    const pair = (isRight, fault, isSpreadRight) => ({ isRight, fault, isSpreadRight });
    const isConverted = equal(value, target.converted) &&
      equal(spread, target.convertedUncertainty);
    if (isConverted && spread.figures > 2 && withoutIdleZeros(spread).figures === spread.figures) {
      return pair(true, "", true);
    }
    const mode = rules.uncertainty_rounding === "up" ? "up" : rules.ties;
    const others = key.resolution
      ? [roundUncertainty(target.uncertainty, rules)]
      : target.unroundedUncertainties.flatMap((each) => [
        ...[1, 2].map((figures) => roundUncertainty(each, rules, figures)),
        roundToPlace(each, magnitude(each), mode),
      ]);
    const places = [target.uncertainty, ...others]
      .filter((right) => equal(right, spread) && mayEndAt(spread, right.place)).map((right) =>
        right.place
      );
    const { isRight } = judgeValue(value, target, key);
    const place = places.find((each) => mayEndAt(value, each));
    if (place !== undefined) {
      return pair(
        isRight || equal(roundToPlace(target.unrounded, place, rules.ties), value),
        "",
        true,
      );
    }
    if (places.length) return pair(isRight, "places-differ", true);
    const shared = Math.max(value.place, spread.place);
    const isLong = isOnlyTooLong(spread, target, key);
    if (!mayEndAt(value, shared) || !mayEndAt(spread, shared)) {
      return pair(isRight, "places-differ", isLong);
    }
    return pair(
      isRight,
      isLong || spread.figures - spread.zeros > 2 ? "too-many-digits" : "",
      isLong,
    );
  }

  function diagnoseUncertainty(spread, target, key) {
    const counts = spread.figures ? from(spread.figures - spread.zeros, spread.figures) : [];
    const explains = ({ uncertainty }) =>
      uncertainty &&
      counts.some((figures) =>
        equal(roundUncertainty(uncertainty, rulesFor(key), figures), spread)
      );
    const reasons = new Set(target.mistakes.filter(explains).map(({ reason }) => reason));
    return reasons.size === 1 ? [...reasons][0] : "";
  }

  sigsheet.judging = { targetOf, judgeValue, diagnoseValue, judgePair, diagnoseUncertainty };
})();
