"""What the browser's marker needs: Python's own patterns, unit table, rule book and messages."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, NamedTuple

from sigsheet import limits
from sigsheet.language import catalogue, language
from sigsheet.language.letters import PLAIN_LETTERS
from sigsheet.marking import (
    choice,
    clauses,
    diagnosis,
    digits,
    earlier_answers,
    expected,
    expressions,
    result,
    rivals,
    spellings,
    statements,
    task,
    typed_answer,
    wording,
)
from sigsheet.marking.keys import Weights
from sigsheet.marking.unit import BROKEN_SYMBOL_SCORE, SECOND_NUMBER
from sigsheet.marking.verdict import DIGIT_FAULTS
from sigsheet.numbers import rounding, typed_numbers
from sigsheet.problems.problem import as_data
from sigsheet.rules.book import RuleBook
from sigsheet.units import quantities, remarks, table, typed_units, words
from sigsheet.units.table import Factor
from sigsheet.units.unit import UNSPACED, Unit

# The kinds of words that the marker looks for by themselves, and not as part of a longer pattern.
_TESTED_WORDS = (
    "alters", "because", "condition", "denial", "direction", "figures", "limit", "no", "or",
    "places", "softener", "to", "topic", "uncertainty", "yes",
)  # fmt: skip


def script_data(data: object) -> str:
    """Return data as compact JSON, to stand in a script."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def pictures_script(pictures: dict[str, str]) -> str:
    """Return a script that gives the page these pictures by name, or "" if there are none."""
    return f"Object.assign(sigsheet.pictures, {script_data(pictures)});\n" if pictures else ""


def tables_script(rules: RuleBook, lang: str, areas: tuple[str, ...]) -> str:
    """Return the first script of a page.

    `areas` are the catalogues that its other scripts speak from.
    """
    tables = {
        "lang": lang,
        "language": asdict(language(lang)),
        "words": {area: catalogue(lang, area) for area in areas},
        "rules": as_data(rules),
        "weights": asdict(Weights()),
        "finestMatch": diagnosis.FINEST_MATCH,
        "spareFigures": expected.SPARE_FIGURES,
        "estimateFigures": digits.ESTIMATE_FIGURES,
        "digitFaults": DIGIT_FAULTS,
        "plainLetters": PLAIN_LETTERS,
        "lookAlikes": typed_numbers.LOOK_ALIKES,
        "superscripts": typed_numbers.SUPERSCRIPTS,
        "limits": {
            "answer": limits.ANSWER_LENGTH,
            "digits": limits.NUMBER_DIGITS,
            "exponent": limits.EXPONENT,
            "unitFactors": limits.UNIT_FACTORS,
            "rootFigures": rounding.ROOT_FIGURES,
            "unitPower": limits.UNIT_POWER,
        },
        "carrying": {
            "plausibleRatio": earlier_answers.PLAUSIBLE_RATIO,
            "resultFigures": expressions.RESULT_FIGURES,
            "functionFigures": expressions.FUNCTION_FIGURES,
            "largestArgument": expressions.LARGEST_ARGUMENT,
            "derivativeStep": str(expressions.DERIVATIVE_STEP),
        },
        "patterns": _patterns(),
        "wording": _wording(),
        "units": _units(rules),
    }
    return f"globalThis.sigsheet = {script_data({'tables': tables, 'pictures': {}})};\n"


def _script_rewrites(rewrites: wording.Rewrites) -> list[tuple[str, str]]:
    """Return the rewrites as a script needs them, with a dollar sign before a group's number."""
    return [(old, new.replace("\\", "$")) for old, new in rewrites]


def _patterns() -> dict[str, Any]:
    """Return the patterns that read numbers, units and choices."""
    return {
        "numberParts": typed_numbers.NUMBER_PARTS.pattern,
        "thousands": typed_numbers.THOUSANDS.pattern,
        "wholePart": typed_numbers.WHOLE_PART.pattern,
        "decimalPart": typed_numbers.DECIMAL_PART.pattern,
        "rewrites": _script_rewrites(quantities.REWRITES),
        "noWording": typed_answer.NO_WORDING,
        "clauseEnd": choice.CLAUSE_END,
        "leadingPlusMinus": typed_answer.LEADING_PLUS_MINUS,
        "forms": quantities.FORMS,
        "letter": typed_units.LETTER,
        "unitToken": typed_units.TOKEN,
        "secondNumber": SECOND_NUMBER,
        "scientific": task.SCIENTIFIC,
        "barePower": task.BARE_POWER,
        "loneLetter": choice.LONE_LETTER,
        "lettered": choice.LETTERED,
        "groupedByMarks": typed_answer.GROUPED_BY_MARKS,
        "bothDecimalMarks": typed_answer.BOTH_DECIMAL_MARKS,
        "unclearComma": typed_numbers.UNCLEAR_COMMA,
        "unclearPoint": typed_numbers.UNCLEAR_POINT,
        "spacedSymbol": typed_units.SPACED_SYMBOL,
        "formula": remarks.FORMULA,
        "formulaBeforeSlash": remarks.FORMULA_BEFORE_SLASH,
        "substanceWord": remarks.SUBSTANCE_WORD,
        "remarkStart": remarks.REMARK_START,
    }


def _wording() -> dict[str, Any]:
    """Return what finds the result among an answer's words, under its names in Python."""
    return {
        "words": {kind: wording.whole_word(kind) for kind in _TESTED_WORDS},
        "numberWords": wording.number_words(),
        "signs": _script_rewrites(wording.signs()),
        "links": _script_rewrites(wording.links()),
        "leadIn": _script_rewrites(wording.lead_in()),
        "speltNumber": wording.spelt_number(),
        "limitBeforeNumber": wording.limit_before_number(),
        "denialOfAnswer": wording.denial_of_answer(),
        "inequality": wording.INEQUALITY,
        "boundSign": wording.BOUND_SIGN,
        "nitricOxide": wording.NITRIC_OXIDE,
        "roles": clauses.ROLES,
        "clauseStart": clauses.clause_start(),
        "afterword": clauses.afterword(),
        "longestUnit": clauses.LONGEST_UNIT,
        "number": typed_numbers.NUMBER,
        "aNumber": clauses.A_NUMBER,
        "link": clauses.LINK,
        "symbol": clauses.SYMBOL,
        "numberAndTail": clauses.NUMBER_AND_TAIL,
        "onlyWords": clauses.ONLY_WORDS,
        "operatorAtEnd": clauses.OPERATOR_AT_END,
        "operatorAtStart": clauses.OPERATOR_AT_START,
        "apartFromWord": clauses.APART_FROM_WORD,
        "aroundANumber": _script_rewrites(statements.around_a_number()),
        "countOfDigits": clauses.COUNT_OF_DIGITS,
        "uncertaintyLabel": statements.UNCERTAINTY_LABEL,
        "customs": {
            unit: _script_rewrites(rewrites) for unit, rewrites in spellings.CUSTOMS.items()
        },
        "resistorCode": spellings.RESISTOR_CODE,
        "prefixOfOhms": spellings.PREFIX_OF_OHMS,
        "prefixApart": spellings.PREFIX_APART,
        "inAUnit": spellings.IN_A_UNIT,
        "fraction": spellings.FRACTION,
        "inchesAhead": spellings.INCHES_AHEAD,
        "mixedUnits": spellings.MIXED_UNITS,
        "quantity": rivals.QUANTITY,
        "confidenceLevels": rivals.CONFIDENCE_LEVELS,
        "figuresToRoundToTens": rivals.FIGURES_TO_ROUND_TO_TENS,
        "nearRatio": rivals.NEAR_RATIO,
        "constants": result.CONSTANTS,
        "setting": result.SETTING,
        "arithmetic": result.ARITHMETIC,
        "aroundAChoice": _script_rewrites(choice.around_a_choice()),
        "unclearStance": choice.unclear_stance(),
        "negatedWords": choice.negated_words(),
        "shortestKeyWord": choice.SHORTEST_KEY_WORD,
    }


class _LowerCaseRow(NamedTuple):
    """One meaning of a word in lower case."""

    rank: int  # among the word's meanings
    spelling: str  # blank where it is the prefix and the symbol in lower case
    prefix: str
    symbol: str
    factors: tuple[Factor, ...] | None  # None where the meaning is just that one symbol


def _as_columns(rows: Sequence[tuple[Any, ...]]) -> list[list[Any]]:
    return [list(column) for column in zip(*rows, strict=True)]


def _symbol_columns() -> list[list[str]]:
    """Return each symbol's spelling, prefix and unit. The usual spelling is left blank."""
    rows = []
    for word, factor in table.symbols().items():
        spelling = "" if word == factor.prefix + factor.symbol else word
        rows.append((spelling, factor.prefix, factor.symbol))
    return _as_columns(rows)


def _lower_case_columns() -> list[list[Any]]:
    """Return the spelling, prefix, symbol and factors of each `_LowerCaseRow`, as four columns.

    The rows are sorted so that they compress well. A word's meanings keep their order.
    """
    rows = []
    for word, meanings in words.by_lower_case().items():
        for rank, factors in enumerate(meanings):
            prefix, symbol, _ = factors[0] if factors else Factor("", "")
            spelling = "" if word == (prefix + symbol).lower() else word
            is_one_symbol = factors == (Factor(prefix, symbol),)
            sent_factors = None if is_one_symbol else factors
            rows.append(_LowerCaseRow(rank, spelling, prefix, symbol, sent_factors))
    rows.sort(key=lambda row: (row.rank, row.spelling, row.symbol, row.prefix))
    _ranks, *columns = _as_columns(rows)
    return columns


def _unit_entry(symbol: str, rules: RuleBook) -> dict[str, Any]:
    """Return one row of the unit table, with the size that the rule book gives the unit."""
    entry = table.UNITS[symbol]
    return {
        "dimension": entry.dimension,
        "size": str(rules.units.size(Unit((Factor("", symbol),)))),
        "offset": str(entry.offset),
        "stepsLikeKelvin": entry.steps_like_kelvin,
        "nature": entry.nature,
        "prefixes": entry.prefixes,
    }


def _units(rules: RuleBook) -> dict[str, Any]:
    """Return the table of units, and every word that spells one of them."""

    def spelled(texts: dict[str, str]) -> dict[str, object]:
        return {word: words.spelled(text) for word, text in texts.items()}

    vocabulary = table.vocabulary()
    maps: dict[str, dict[str, Any]] = {
        "prefixSymbols": table.PREFIX_SYNONYMS,
        "joined": spelled(table.JOINED),
        "products": spelled(table.PRODUCTS),
        "abbreviations": spelled(table.ABBREVIATIONS),
        "prefixNames": vocabulary.prefixes,
        "powerBefore": vocabulary.power_before,
        "powerAfter": vocabulary.power_after,
        "names": spelled(vocabulary.names),
        "suggestions": typed_units.suggestions(),
    }
    return {
        "base": table.BASE,
        "prefixes": table.PREFIXES,
        "entries": {symbol: _unit_entry(symbol, rules) for symbol in table.UNITS},
        # Columns compress far better than pairs, and a lesson has few bytes to spare.
        "words": {name: (list(pairs), list(pairs.values())) for name, pairs in maps.items()},
        "symbolColumns": _symbol_columns(),
        "lowerCaseColumns": _lower_case_columns(),
        "per": vocabulary.per,
        "everydayPrefixes": words.EVERYDAY_PREFIXES,
        "capitalised": table.CAPITALISED,
        "scales": words.SCALES,
        "remarks": {kind: sorted(remarks.remark_words(kind)) for kind in ("of", "label", "hedge")},
        "mostRemarkWords": remarks.MOST_WORDS,
        "rareSymbols": words.RARE_SYMBOLS,
        "unspaced": sorted(UNSPACED),
        "brokenSymbol": sorted(typed_units.BROKEN_SYMBOL),
        "brokenSymbolScore": BROKEN_SYMBOL_SCORE,
        "mostReadings": typed_units.MOST_READINGS,
    }
