"""The reference pages, made from the tables that the marker itself uses."""

from sigsheet.language import say
from sigsheet.notation.blocks import Table
from sigsheet.notation.mathml import as_html
from sigsheet.numbers.writing import superscript
from sigsheet.rules.book import RuleBook
from sigsheet.rules.conventions import state_conventions
from sigsheet.units.factors import definition
from sigsheet.units.table import PREFIXES, UNITS, Factor, name_of
from sigsheet.units.unit import Unit
from sigsheet.web.content import table_html

Sections = list[tuple[str, str]]


def _table(lang: str, columns: str, rows: list[tuple[str, ...]]) -> str:
    header = tuple(say(lang, f"site.column-{name}") for name in columns.split())
    return table_html(Table(header, tuple(rows))).replace("ss-table", "ss-table ss-reference")


def _units(rules: RuleBook, lang: str) -> Sections:
    def row(symbol: str, group: str) -> tuple[str, ...]:
        name = name_of(symbol, lang)
        if columns[group] == "size":
            return symbol, name, definition(symbol, rules.units, lang)
        quantity = name_of(symbol, lang, "quantities")
        if symbol == "g":
            return "kg", name_of("k", lang, "prefixes") + name, quantity
        base = Unit((Factor("", symbol),)).in_base_units().printed or "1"
        return (symbol, name, quantity, base)[: 3 if group == "base" else 4]

    columns = {
        "base": "quantity",
        "derived": "quantity base",
    }
    columns |= dict.fromkeys(("accepted", "older", "customary"), "size")
    sections = []
    for group, own in columns.items():
        rows = [
            row(symbol, group)
            for symbol, entry in UNITS.items()
            if entry.group == group and symbol != "l"
        ]
        sections.append(
            (say(lang, f"site.units-{group}"), _table(lang, f"symbol name {own}", rows))
        )
    return sections


def reference_pages(rules: RuleBook, lang: str) -> dict[str, Sections]:
    prefixes: list[tuple[str, ...]] = [
        (prefix, name_of(prefix, lang, "prefixes"), f"10{superscript(power)}")
        for prefix, power in PREFIXES.items()
    ]
    conventions = "".join(f"<li>{as_html(each)}</li>" for each in state_conventions(rules, lang))
    return {
        "units": _units(rules, lang),
        "prefixes": [("", _table(lang, "symbol name factor", prefixes))],
        "rules": [("", f"<ul>{conventions}</ul>")],
    }
