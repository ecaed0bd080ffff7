// A verdict on one typed answer. Mirrors marking/quantity.py, units.py, choice.py and style.py.
(() => {
  const { parse, equal, shifted } = sigsheet.exact;
  const { Unreadable, whole, stripped, tidy, checkLength, readQuantity, folded } = sigsheet.numbers;
  const {
    unitReadings,
    suggestUnit,
    conversion,
    measuresLike,
    hasSymbolsOf,
    natures,
    offset,
    size,
    printed,
  } = sigsheet.units;
  const { readingsBeforeRemark, splits, isFormula } = sigsheet.remarks;
  const { targetOf, judgeValue, diagnoseValue, judgePair, diagnoseUncertainty } = sigsheet.judging;
  const { patterns, rules, language, units: table, weights: usualWeights } = sigsheet.tables;

  const comma = language.decimal_mark === "," ? "decimal" : "groups";
  const isBroken = (slip) => table.brokenSymbol.includes(slip);
  const keyUnit = (text) => unitReadings(text)[0].unit;

  const verdict = (status, score = 0, reasons = [], details = {}) => ({
    status,
    score,
    reasons: [...new Set(reasons.filter(Boolean))],
    details,
  });
  const review = (reason, details) => verdict("review", 0, [reason], details);
  const best = (verdicts) =>
    verdicts.reduce((kept, each) => (each.score > kept.score ? each : kept));

  /** A key from its JSON, where defaults are left out and numbers are text. */
  function readKey(data) {
    if (data.kind !== "quantity") return data;
    const number = (text) => (text === undefined ? null : parse(text));
    const key = { digits: "figures", unit: "", unit_rule: "any", ...data };
    for (const name of ["value", "unrounded", "uncertainty", "unrounded_uncertainty", "copied"]) {
      key[name] = number(data[name]);
    }
    for (const name of ["also", "also_uncertainties"]) key[name] = (data[name] ?? []).map(parse);
    key.tolerance &&= { ...data.tolerance, amount: parse(data.tolerance.amount) };
    key.mistakes = (data.mistakes ?? []).map((each) => ({
      ...each,
      value: number(each.value),
      uncertainty: number(each.uncertainty),
    }));
    return key;
  }

  const fits = (unit, wanted) =>
    measuresLike(unit, wanted) && (wanted.length || ["", "ratio"].includes(natures(unit)));

  const mayEndInRemark = (text, wanted) =>
    [...splits(text)].some(([head, remark]) =>
      isFormula(remark) && unitReadings(head).some(({ unit }) => fits(unit, wanted))
    );

  function mayStartWithPrefix(text, wanted) {
    const [first, ...rest] = text.split(" ");
    return rest.length > 0 && table.everydayPrefixes.includes(first.toLowerCase()) &&
      unitReadings(rest.join(" ")).some(({ unit }) => fits(unit, wanted));
  }

  /** A finding for each way to read the unit; none if it is no known unit. */
  function judgeUnit(text, wanted, rule) {
    const found = (unit, fault = "", slips = [], isFatal = false) => ({
      unit,
      fault,
      slips,
      isFatal,
    });
    const bare = stripped(text);
    if (!bare) {
      if (!wanted.length) return [found([])];
      return [
        found(wanted, "missing-unit"),
        ...(printed(wanted) === "%" && rule !== "asked"
          ? [found([], rule === "named" ? "other-unit" : "")]
          : []),
      ];
    }
    const readings = [...unitReadings(bare), ...readingsBeforeRemark(bare)];
    const fitting = readings.filter(({ unit }) => fits(unit, wanted));
    if (!fitting.length) {
      const isUnsure = readings.every(({ isGuess }) => isGuess) || mayEndInRemark(bare, wanted) ||
        mayStartWithPrefix(bare, wanted);
      return isUnsure ? [] : [found(wanted, "wrong-unit", [], true)];
    }
    return fitting.map(({ unit, slips }) => {
      const isAngleSign = table.unspaced.includes(unit[0]?.[1]) && bare.length <= 2;
      const all = (text[0] === " ") === isAngleSign ? [...slips, "unit-spacing"] : slips;
      if (rule !== "any" && !hasSymbolsOf(unit, wanted)) {
        return found(unit, "other-unit", all, rule === "asked");
      }
      return found(unit, all.find(isBroken), all);
    });
  }

  function unknownUnit(text) {
    const isWord = new RegExp(`^${patterns.letter}`, "u").test(stripped(text)) &&
      !new RegExp(patterns.secondNumber).test(stripped(text));
    return isWord
      ? review("unknown-unit", { suggestion: suggestUnit(text) })
      : review("unreadable");
  }

  function numberSlips(text) {
    const has = (pattern) => new RegExp(pattern).test(text);
    if (has(patterns.groupedByMarks)) return ["digit-grouping"];
    return has(patterns.bothDecimalMarks) ? ["decimal-mark"] : [];
  }

  /** The value and its uncertainty under one unit; null if that cannot be done for sure. */
  function inOneUnit(typed, key) {
    const [own, last] = [stripped(typed.valueUnit), stripped(typed.unit)];
    if (last === "%" && ["plus-minus", "named"].includes(typed.form) && key.unit !== "%") {
      return null;
    }
    if (!own) {
      return { ...typed, slips: last && typed.form === "plus-minus" ? ["missing-brackets"] : [] };
    }
    if (!last || own === last) {
      return { ...typed, unit: typed.valueUnit, slips: last ? [] : ["missing-brackets"] };
    }
    const [source, target] = [last, own]
      .map((text) => unitReadings(text).filter(({ isGuess }) => !isGuess))
      .map((sure) => sure.length === 1 && sure[0].unit);
    const shift = source && target && measuresLike(source, target)
      ? conversion(source, target, true).shift
      : null;
    return shift === null
      ? null
      : { ...typed, unit: typed.valueUnit, uncertainty: shifted(typed.uncertainty, shift) };
  }

  function score(faults, key, weights, asksForm) {
    const aspects = [
      [true, weights.value, ""],
      [key.digits !== "exact" || faults.digits, weights.digits, faults.digits],
      [key.uncertainty, weights.uncertainty, faults.uncertainty],
      [key.unit || faults.unit, weights.unit, faults.unit],
      [asksForm, weights.form, faults.form || faults.uncertainty === "missing-uncertainty"],
    ].filter(([isAsked]) => isAsked);
    const sum = (some) => some.reduce((total, [, weight]) => total + weight, 0);
    return sum(aspects) ? sum(aspects.filter(([, , fault]) => !fault)) / sum(aspects) : 0;
  }

  function judgeIn(typed, unit, key, weights, text) {
    if (unit.isFatal) return verdict("wrong", 0, [unit.fault]);
    const target = targetOf(
      key,
      conversion(keyUnit(key.unit), unit.unit, key.difference || key.is_uncertainty),
    );
    const { value, uncertainty: spread } = typed;
    const asksForm = key.standard && rules.standard_plus_minus === "partial";
    const isPair = key.uncertainty && spread;
    const { isRight, fault, isSpreadRight } = isPair
      ? judgePair(value, spread, target, key)
      : judgeValue(value, target, key);
    const faults = {
      digits: fault || (spread && !isPair ? "extra-uncertainty" : ""),
      uncertainty: !key.uncertainty || isSpreadRight
        ? ""
        : spread
        ? "wrong-uncertainty"
        : "missing-uncertainty",
      unit: unit.fault,
      form: isPair && asksForm && ["plus-minus", "bracketed"].includes(typed.form)
        ? "plus-minus-form"
        : "",
    };
    const isRough = !equal(value, target.rights[0]) &&
      value.place + value.zeros > target.rights[0].place;
    if (key.is_guessable && isRight && faults.uncertainty && isRough) {
      return verdict("wrong", 0, [
        isPair && diagnoseUncertainty(spread, target, key),
        faults.uncertainty,
      ]);
    }
    if (key.scientific && !new RegExp(patterns.scientific).test(tidy(text))) {
      return verdict("wrong", 0, ["not-scientific"]);
    }
    const isCopy = isPair
      ? faults.digits && equal(spread, target.unroundedUncertainties[0])
      : faults.digits || !equal(value, target.rights[0]);
    if (equal(value, target.copied) && isCopy) return verdict("wrong", 0, ["copied"]);
    let mistake = !isRight || faults.digits ? diagnoseValue(value, target, isRight) : "";
    if (key.is_uncertainty && !isRight) {
      mistake = diagnoseUncertainty(value, target, key) || mistake;
    }
    const details = { proper: printed(unit.unit) };
    if (!isRight) return verdict("wrong", 0, [mistake, faults.unit], details);
    if (target.copied && !key.part_marks) {
      const isUnrounded = isPair && spread.figures - spread.zeros > 2 &&
        value.place < target.rights[0].place;
      const missed = isPair ? faults.digits && isUnrounded && "not-rounded-enough" : {
        "too-many-digits": "not-rounded-enough",
        "too-few-digits": "rounded-too-far",
      }[faults.digits];
      if (missed) return verdict("wrong", 0, [mistake, missed]);
    }
    const slips = [
      ...unit.slips,
      ...(typed.slips ?? []),
      ...(key.strict_style ? numberSlips(text) : []),
    ];
    const spreadMistake = isPair && !isSpreadRight ? diagnoseUncertainty(spread, target, key) : "";
    const reasons = [mistake, spreadMistake, ...Object.values(faults), ...slips];
    if (key.strict_style && (slips.length || faults.unit)) {
      return verdict("wrong", 0, reasons, details);
    }
    if (!Object.values(faults).some(Boolean)) return verdict("correct", 1, reasons, details);
    return verdict("partial", score(faults, key, weights, asksForm), reasons, details);
  }

  function markQuantity(written, key, weights) {
    const text = key.is_uncertainty
      ? tidy(written).replace(new RegExp(patterns.leadingPlusMinus), "$1")
      : written;

    function judge(read) {
      const typed = read.uncertainty ? inOneUnit(read, key) : read;
      if (!typed) return review("unreadable");
      const units = judgeUnit(typed.unit, keyUnit(key.unit), key.unit_rule);
      return units.length
        ? best(units.map((unit) => judgeIn(typed, unit, key, weights, text)))
        : unknownUnit(typed.unit);
    }

    const typed = readQuantity(text, comma);
    const first = judge(typed);
    if (first.status !== "wrong") return first;
    const other = comma === "groups"
      ? text.replace(new RegExp(patterns.unclearComma, "g"), "$1.$2")
      : text.replace(new RegExp(patterns.unclearPoint, "g"), "$1$2");
    if (other !== text && mark(other, key, weights).score) return review("ambiguous-separator");
    if (typed.form === "plus-minus" && !typed.valueUnit) {
      const value = shifted(typed.value, typed.uncertainty.place - typed.value.place);
      if (judge({ ...typed, value }).status === "correct") return review("ambiguous-power");
    }
    if (!key.unit && stripped(typed.unit) === "%" && judge({ ...typed, unit: "" }).score) {
      return review("ambiguous-per-cent");
    }
    return first;
  }

  function markUnit(written, key) {
    const wanted = keyUnit(key.unit);
    const after = stripped(tidy(written).split("=").at(-1));
    const text = (after.startsWith("[") ? after.replace(/^[ [\]]+|[ [\]]+$/g, "") : after).replace(
      /^1 /,
      "",
    );
    const readings = text ? [...unitReadings(text), ...readingsBeforeRemark(text)] : [];
    const verdicts = readings.map(({ unit, slips }) => {
      const details = { proper: printed(unit) };
      const fault = [
        [!measuresLike(unit, wanted), "wrong-unit"],
        [!equal(size(unit), size(wanted)) || !equal(offset(unit), offset(wanted)), "unit-size"],
        [
          key.rule === "base" &&
          unit.some(([prefix, symbol]) => !table.base.includes(prefix + symbol)),
          "not-base-units",
        ],
        [key.rule === "same" && !hasSymbolsOf(unit, wanted), "other-unit"],
      ].find(([isSo]) => isSo);
      if (fault) return verdict("wrong", 0, [fault[1]], details);
      return slips.some(isBroken)
        ? verdict("partial", table.brokenSymbolScore, slips, details)
        : verdict("correct", 1, slips, details);
    });
    return verdicts.length ? best(verdicts) : unknownUnit(text);
  }

  function markChoice(written, key) {
    function byWords(text) {
      const options = key.words.map(tidy);
      const loose = (each) => folded(each).replace(/\.+$/, "");
      const alike = options.filter((option) => loose(option) === loose(text));
      return options.indexOf(options.includes(text) ? text : alike.length === 1 ? alike[0] : null);
    }

    const text = tidy(written);
    const lettered = whole(patterns.lettered).exec(text);
    const letter = lettered ? lettered[1].toUpperCase().charCodeAt(0) - 65 : key.words.length;
    const index = letter < key.words.length && (!lettered[2] || byWords(lettered[2]) === letter)
      ? letter
      : byWords(text);
    if (index < 0) return review("unreadable-choice");
    return index === key.right ? verdict("correct", 1) : verdict("wrong");
  }

  function mark(text, key, weights = {}) {
    try {
      checkLength(text);
      if (!tidy(text)) return verdict("blank");
      if (key.kind === "quantity") return markQuantity(text, key, { ...usualWeights, ...weights });
      return key.kind === "unit" ? markUnit(text, key) : markChoice(text, key);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return verdict("review", 0, [error.reason, "unreadable"], { limit: error.limit });
    }
  }

  sigsheet.verdicts = { readKey, mark, judgeUnit, keyUnit, comma };
})();
