"""What the browser's marker needs: Python's own patterns, unit table, rule book and messages."""

import json
from dataclasses import asdict
from typing import Any

from sigsheet import limits
from sigsheet.language import catalogue, language
from sigsheet.language.letters import PLAIN_LETTERS
from sigsheet.marking import carrying, choice, diagnosis, expected, task, wording
from sigsheet.marking import reading as answer_reading
from sigsheet.marking.keys import Weights
from sigsheet.marking.unit import BROKEN_SYMBOL_SCORE, SECOND_NUMBER
from sigsheet.numbers import reading
from sigsheet.problems.problem import as_data
from sigsheet.rules.book import RuleBook
from sigsheet.units import quantities, remarks, table, words
from sigsheet.units import reading as unit_reading
from sigsheet.units.table import Factor
from sigsheet.units.unit import UNSPACED, Unit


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
        "plainLetters": PLAIN_LETTERS,
        "lookAlikes": reading.LOOK_ALIKES,
        "superscripts": reading.SUPERSCRIPTS,
        "limits": {
            "answer": limits.ANSWER_LENGTH,
            "digits": limits.NUMBER_DIGITS,
            "exponent": limits.EXPONENT,
            "unitFactors": limits.UNIT_FACTORS,
            "unitPower": limits.UNIT_POWER,
        },
        "carrying": {
            "plausibleRatio": carrying.PLAUSIBLE_RATIO,
            "workingFigures": carrying.WORKING_FIGURES,
            "resultFigures": carrying.RESULT_FIGURES,
            "derivativeStep": str(carrying.DERIVATIVE_STEP),
        },
        "patterns": _patterns(),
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
        "noWording": wording.NO_WORDING,
        "signs": _for_scripts(wording.signs()),
        "explanation": _for_scripts(wording.explanation()),
        "leadIn": _for_scripts(wording.lead_in()),
        "aroundANumber": _for_scripts(wording.around_a_number()),
        "words": {kind: wording.whole_word(kind) for kind in ("doubt", "or", "yes", "no")},
        "mixedUnits": answer_reading.MIXED_UNITS,
        "clauseEnd": choice.CLAUSE_END,
        "leadingPlusMinus": answer_reading.LEADING_PLUS_MINUS,
        "forms": quantities.FORMS,
        "letter": unit_reading.LETTER,
        "unitToken": unit_reading.TOKEN,
        "secondNumber": SECOND_NUMBER,
        "scientific": task.SCIENTIFIC,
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


def _units(rules: RuleBook) -> dict[str, Any]:
    def spelled(texts: dict[str, str]) -> dict[str, object]:
        return {word: words.spelled(text) for word, text in texts.items()}

    vocabulary = table.vocabulary()
    maps: dict[str, dict[str, Any]] = {
        "symbols": table.symbols(),
        "prefixSymbols": table.PREFIX_SYNONYMS,
        "byLowerCase": words.by_lower_case(),
        "joined": spelled(table.JOINED),
        "products": spelled(table.PRODUCTS),
        "abbreviations": spelled(table.ABBREVIATIONS),
        "names": spelled(vocabulary.names),
        "prefixNames": vocabulary.prefixes,
        "powerBefore": vocabulary.power_before,
        "powerAfter": vocabulary.power_after,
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
        "words": {name: list(pairs.items()) for name, pairs in maps.items()},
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
