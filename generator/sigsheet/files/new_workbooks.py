"""Write an xlsx workbook in which text stays text.

Its few parts are written by hand, after ECMA-376. With a general library, this file took longer
than all the marking of a large class.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from string import ascii_uppercase
from typing import NamedTuple

from sigsheet.files.tables import printable

Rows = Iterable[Sequence[str | float | None]]

_DATE = (2000, 1, 1, 0, 0, 0)  # so that the same rows give the same bytes
_MADE_ON_DOS = 0  # Otherwise a zip would record the system that made it.
_QUICKEST_COMPRESSION = 1
_LONGEST_TEXT = 32_767  # the most characters that Excel allows in a cell
_DECIMAL_PLACES = 2  # of scores and per cents
_NAME_COLUMN_WIDTH = 28  # in characters; the first column holds students' names
_OTHER_COLUMN_WIDTH = 18
_FEWEST_COLUMNS = 2  # The frozen first column needs one beside it.
# A spreadsheet reads _x000D_ as the character with that number, unless the _ is escaped.
_ESCAPE_LOOK_ALIKE = re.compile("_(?=x[0-9a-fA-F]{4}_)")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

# These are places in <cellXfs> below, where 0 is for numbers. The built-in format 49 means text.
_TEXT_STYLE = 1
_HEADING_STYLE = 2
_STYLES = f"""<styleSheet {_MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>"""
_FROZEN_HEADINGS = """<sheetViews><sheetView workbookViewId="0">
<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>
</sheetView></sheetViews>"""


class _WorkbookPart(NamedTuple):
    """One of the XML files in a workbook's zip, as the other files refer to it."""

    kind: str
    path: str


def workbook_bytes(tabs: Mapping[str, Rows]) -> bytes:
    """Return an xlsx file with the rows of each tab under its title.

    A tab's first row is its heading. What is later typed over a string stays text too.
    """
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for path, xml in _all_files(tabs):
            entry = zipfile.ZipInfo(path, _DATE)
            entry.create_system = _MADE_ON_DOS
            archive.writestr(entry, xml, zipfile.ZIP_DEFLATED, compresslevel=_QUICKEST_COMPRESSION)
    return file.getvalue()


def _all_files(tabs: Mapping[str, Rows]) -> Iterator[tuple[str, bytes]]:
    """Yield the path and the content of each file in the workbook's zip."""
    for path, xml in _files_around_worksheets(list(tabs)):
        yield path, (_XML + xml).encode()
    for number, rows in enumerate(tabs.values(), 1):
        # As one string, a large class's worksheet would take several times the memory.
        worksheet = io.BytesIO()
        worksheet.writelines(piece.encode() for piece in _worksheet_pieces(list(rows)))
        yield f"xl/{_worksheet_path(number)}", worksheet.getvalue()


def _worksheet_path(number: int) -> str:
    return f"worksheets/sheet{number}.xml"


def _files_around_worksheets(titles: list[str]) -> Iterator[tuple[str, str]]:
    """Yield the path and the XML of every file in the zip but the worksheets."""
    numbers = range(1, len(titles) + 1)
    parts = [_WorkbookPart("worksheet", _worksheet_path(number)) for number in numbers]
    parts.append(_WorkbookPart("styles", "styles.xml"))
    workbook = _WorkbookPart("sheet.main", "workbook.xml")
    yield "[Content_Types].xml", _content_types_xml([workbook, *parts])
    yield "_rels/.rels", _relations_xml([_WorkbookPart("officeDocument", "xl/workbook.xml")])
    yield "xl/_rels/workbook.xml.rels", _relations_xml(parts)
    yield "xl/workbook.xml", _workbook_xml(titles)
    yield "xl/styles.xml", _STYLES


def _content_types_xml(parts: list[_WorkbookPart]) -> str:
    """Return the XML that says what kind of file each part is."""
    overrides = "".join(
        f'<Override PartName="/xl/{part.path}" ContentType="{_CONTENT_TYPE}.{part.kind}+xml"/>'
        for part in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _workbook_xml(titles: list[str]) -> str:
    """Return the XML that lists the tabs."""
    sheets = "".join(
        f'<sheet name="{escape(title)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, title in enumerate(titles, 1)
    )
    return (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheets}</sheets></workbook>"
    )


def _relations_xml(parts: list[_WorkbookPart]) -> str:
    """Return the XML that gives the parts the ids rId1, rId2 and so on."""
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{part.kind}" Target="{part.path}"/>'
        for number, part in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _worksheet_pieces(rows: list[Sequence[str | float | None]]) -> Iterator[str]:
    """Yield one tab's XML, a row at a time."""
    column_count = max(len(rows[0]), _FEWEST_COLUMNS)
    columns = [_column_name(index) for index in range(column_count)]
    yield (
        f'{_XML}<worksheet {_MAIN}><dimension ref="A1:{columns[-1]}{len(rows)}"/>{_FROZEN_HEADINGS}'
        f'<cols><col min="1" max="1" width="{_NAME_COLUMN_WIDTH}" customWidth="1"/>'
        f'<col min="2" max="{column_count}" width="{_OTHER_COLUMN_WIDTH}" customWidth="1"/>'
        "</cols><sheetData>"
    )
    for number, row in enumerate(rows, 1):
        style = _HEADING_STYLE if number == 1 else _TEXT_STYLE
        cells = [
            f'<c r="{column}{number}"{_cell_after_address(value, style)}'
            for column, value in zip(columns, row, strict=False)
            if value is not None
        ]
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def _column_name(index: int) -> str:
    """Return a column's letters: A for 0, Z for 25, then AA."""
    rounds, place = divmod(index, len(ascii_uppercase))
    if rounds == 0:
        return ascii_uppercase[place]
    return _column_name(rounds - 1) + ascii_uppercase[place]


@lru_cache(maxsize=4096)
def _cell_after_address(value: str | float, text_style: int) -> str:
    """Return the XML of a cell from after its address, which is the same for equal values."""
    if not isinstance(value, str):
        return f"><v>{round(value, _DECIMAL_PLACES):.10g}</v></c>"
    if not value:
        return f' s="{text_style}"/>'
    text = escape(printable(value[:_LONGEST_TEXT]), quote=False)
    if "_x" in text:
        text = _ESCAPE_LOOK_ALIKE.sub("_x005F_", text)
    return f' s="{text_style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
