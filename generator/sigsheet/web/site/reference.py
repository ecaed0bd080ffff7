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

Sections = list[tuple[str, str]]  # each a heading, which may be empty, and the HTML below it
Row = tuple[str, ...]

_COLUMNS_BY_GROUP = {
    "base": ("symbol", "name", "quantity"),
    "derived": ("symbol", "name", "quantity", "base"),
    "accepted": ("symbol", "name", "size"),
    "older": ("symbol", "name", "size"),
    "customary": ("symbol", "name", "size"),
}
_OTHER_LITRE = "l"  # The litre has two symbols, and is listed once, as L.


def reference_pages(rules: RuleBook, lang: str) -> dict[str, Sections]:
    """Return the sections of each reference page, by the page's name."""
    return {
        "units": _unit_sections(rules, lang),
        "prefixes": [("", _prefix_table(lang))],
        "rules": [("", _convention_list(rules, lang))],
    }


def _unit_sections(rules: RuleBook, lang: str) -> Sections:
    """Return a heading and a table for each group of units."""
    sections = []
    for group, columns in _COLUMNS_BY_GROUP.items():
        rows = []
        for symbol, entry in UNITS.items():
            if entry.group == group and symbol != _OTHER_LITRE:
                rows.append(_unit_row(symbol, columns, rules, lang))
        heading = say(lang, f"site.units-{group}")
        sections.append((heading, _reference_table(columns, rows, lang)))
    return sections


def _unit_row(symbol: str, columns: tuple[str, ...], rules: RuleBook, lang: str) -> Row:
    """Return a unit's cells in a table with these columns."""
    name = name_of(symbol, lang)
    if "size" in columns:
        return symbol, name, definition(symbol, rules.units, lang)
    quantity = name_of(symbol, lang, "quantities")
    if symbol == "g":  # Prefixes go on the gram, but the base unit is the kilogram.
        return "kg", name_of("k", lang, "prefixes") + name, quantity
    if "base" not in columns:
        return symbol, name, quantity
    in_base_units = Unit((Factor("", symbol),)).in_base_units()
    return symbol, name, quantity, in_base_units.printed or "1"


def _prefix_table(lang: str) -> str:
    rows: list[Row] = [
        (prefix, name_of(prefix, lang, "prefixes"), f"10{superscript(power)}")
        for prefix, power in PREFIXES.items()
    ]
    return _reference_table(("symbol", "name", "factor"), rows, lang)


def _convention_list(rules: RuleBook, lang: str) -> str:
    items = [f"<li>{as_html(convention)}</li>" for convention in state_conventions(rules, lang)]
    return f"<ul>{''.join(items)}</ul>"


def _reference_table(columns: tuple[str, ...], rows: list[Row], lang: str) -> str:
    """Return a table as HTML, with the catalogue's heading for each of the columns."""
    header = tuple(say(lang, f"site.column-{column}") for column in columns)
    html = table_html(Table(header, tuple(rows)))
    return html.replace("ss-table", "ss-table ss-reference")
