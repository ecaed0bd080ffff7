"""What the browser's marker needs: Python's own patterns, unit table, rule book and messages."""

import json
from dataclasses import asdict
from typing import Any

from sigsheet import limits
from sigsheet.language import catalogue, language
from sigsheet.language.letters import PLAIN_LETTERS
from sigsheet.marking import (
    carrying,
    choice,
    clauses,
    diagnosis,
    digits,
    expected,
    result,
    rivals,
    spellings,
    statements,
    task,
    wording,
)
from sigsheet.marking import typed_answer as answer_reading
from sigsheet.marking.keys import Weights
from sigsheet.marking.unit import BROKEN_SYMBOL_SCORE, SECOND_NUMBER
from sigsheet.marking.verdict import DIGIT_FAULTS
from sigsheet.numbers import rounding
from sigsheet.numbers import typed_numbers as reading
from sigsheet.problems.problem import as_data
from sigsheet.rules.book import RuleBook
from sigsheet.units import quantities, remarks, table, words
from sigsheet.units import typed_units as unit_reading
from sigsheet.units.table import Factor
from sigsheet.units.unit import UNSPACED, Unit

# The kinds of words that the marker looks for by themselves, and not as part of a longer pattern.
_TESTED_WORDS = (
    "alters", "because", "condition", "denial", "direction", "figures", "limit", "no", "or",
    "places", "softener", "to", "topic", "uncertainty", "yes",
)  # fmt: skip


def script_data(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def pictures_script(pictures: dict[str, str]) -> str:
    return f"Object.assign(sigsheet.pictures, {script_data(pictures)});\n" if pictures else ""


def tables_script(rules: RuleBook, lang: str, areas: tuple[str, ...]) -> str:
    """The first script of a page. `areas` are the catalogues that its other scripts speak from."""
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
        "lookAlikes": reading.LOOK_ALIKES,
        "superscripts": reading.SUPERSCRIPTS,
        "limits": {
            "answer": limits.ANSWER_LENGTH,
            "digits": limits.NUMBER_DIGITS,
            "exponent": limits.EXPONENT,
            "unitFactors": limits.UNIT_FACTORS,
            "rootFigures": rounding.ROOT_FIGURES,
            "unitPower": limits.UNIT_POWER,
        },
        "carrying": {
            "plausibleRatio": carrying.PLAUSIBLE_RATIO,
            "resultFigures": carrying.RESULT_FIGURES,
            "derivativeStep": str(carrying.DERIVATIVE_STEP),
        },
        "patterns": _patterns(),
        "wording": _wording(),
        "units": _units(rules),
    }
    return f"globalThis.sigsheet = {script_data({'tables': tables, 'pictures': {}})};\n"


def _for_scripts(rewrites: wording.Rewrites) -> list[tuple[str, str]]:
    return [(old, new.replace("\\", "$")) for old, new in rewrites]


def _patterns() -> dict[str, Any]:
    return {
        "numberParts": reading.NUMBER_PARTS.pattern,
        "thousands": reading.THOUSANDS.pattern,
        "wholePart": reading.WHOLE_PART.pattern,
        "decimalPart": reading.DECIMAL_PART.pattern,
        "rewrites": _for_scripts(quantities.REWRITES),
        "noWording": answer_reading.NO_WORDING,
        "clauseEnd": choice.CLAUSE_END,
        "leadingPlusMinus": answer_reading.LEADING_PLUS_MINUS,
        "forms": quantities.FORMS,
        "letter": unit_reading.LETTER,
        "unitToken": unit_reading.TOKEN,
        "secondNumber": SECOND_NUMBER,
        "scientific": task.SCIENTIFIC,
        "barePower": task.BARE_POWER,
        "loneLetter": choice.LONE_LETTER,
        "lettered": choice.LETTERED,
        "groupedByMarks": answer_reading.GROUPED_BY_MARKS,
        "bothDecimalMarks": answer_reading.BOTH_DECIMAL_MARKS,
        "unclearComma": reading.UNCLEAR_COMMA,
        "unclearPoint": reading.UNCLEAR_POINT,
        "spacedSymbol": unit_reading.SPACED_SYMBOL,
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
        "signs": _for_scripts(wording.signs()),
        "links": _for_scripts(wording.links()),
        "leadIn": _for_scripts(wording.lead_in()),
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
        "number": reading.NUMBER,
        "aNumber": clauses.A_NUMBER,
        "link": clauses.LINK,
        "symbol": clauses.SYMBOL,
        "numberAndTail": clauses.NUMBER_AND_TAIL,
        "onlyWords": clauses.ONLY_WORDS,
        "operatorAtEnd": clauses.OPERATOR_AT_END,
        "operatorAtStart": clauses.OPERATOR_AT_START,
        "apartFromWord": clauses.APART_FROM_WORD,
        "aroundANumber": _for_scripts(statements.around_a_number()),
        "countOfDigits": clauses.COUNT_OF_DIGITS,
        "uncertaintyLabel": statements.UNCERTAINTY_LABEL,
        "customs": {unit: _for_scripts(own) for unit, own in spellings.CUSTOMS.items()},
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
        "aroundAChoice": _for_scripts(choice.around_a_choice()),
        "unclearStance": choice.unclear_stance(),
        "negatedWords": choice.negated_words(),
        "shortestKeyWord": choice.SHORTEST_KEY_WORD,
    }


def _symbol_columns() -> list[list[str]]:
    """Return each symbol's spelling, prefix and unit. The usual spelling is left blank."""
    rows = [
        ("" if word == factor.prefix + factor.symbol else word, factor.prefix, factor.symbol)
        for word, factor in table.symbols().items()
    ]
    return [list(column) for column in zip(*rows, strict=True)]


def _lower_case_columns() -> list[list[Any]]:
    """Return a row for each meaning of a word in lower case, as columns like those of the symbols.

    The fourth column holds the factors of a meaning that is not just one symbol. A word's
    meanings keep their order.
    """
    rows = []
    for word, meanings in words.by_lower_case().items():
        for place, factors in enumerate(meanings):
            prefix, symbol, _ = factors[0] if factors else Factor("", "")
            is_one_symbol = factors == (Factor(prefix, symbol),)
            spelling = "" if word == (prefix + symbol).lower() else word
            rows.append((place, spelling, prefix, symbol, None if is_one_symbol else factors))
    rows.sort(key=lambda row: (row[0], row[1], row[3], row[2]))
    return [list(column) for column in zip(*rows, strict=True)][1:]


def _units(rules: RuleBook) -> dict[str, Any]:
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
        "suggestions": unit_reading.suggestions(),
    }
    return {
        "base": table.BASE,
        "prefixes": table.PREFIXES,
        "entries": {
            symbol: {
                "dimension": entry.dimension,
                "size": str(rules.units.size(Unit((Factor("", symbol),)))),
                "offset": str(entry.offset),
                "stepsLikeKelvin": entry.steps_like_kelvin,
                "nature": entry.nature,
                "prefixes": entry.prefixes,
            }
            for symbol, entry in table.UNITS.items()
        },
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
        "brokenSymbol": sorted(unit_reading.BROKEN_SYMBOL),
        "brokenSymbolScore": BROKEN_SYMBOL_SCORE,
        "mostReadings": unit_reading.MOST_READINGS,
    }
