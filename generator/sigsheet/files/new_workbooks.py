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

from sigsheet.files.tables import printable

Rows = Iterable[Sequence[str | float | None]]

_DATE = (2000, 1, 1, 0, 0, 0)  # so that the same rows give the same bytes
_LONGEST_TEXT = 32_767
_ESCAPE_LOOK_ALIKE = re.compile("_(?=x[0-9a-fA-F]{4}_)")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

# The cell styles are 0 for a number, 1 for text (the built-in format 49, "@") and 2 for a heading.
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


def workbook_bytes(tabs: Mapping[str, Rows]) -> bytes:
    """A tab's first row is its heading. What is later typed over a string stays text too."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, xml in _parts(tabs):
            entry = zipfile.ZipInfo(name, _DATE)
            entry.create_system = 0  # or it would depend on the system
            archive.writestr(entry, xml, zipfile.ZIP_DEFLATED, compresslevel=1)
    return file.getvalue()


def _parts(tabs: Mapping[str, Rows]) -> Iterator[tuple[str, bytes]]:
    for name, xml in _frame(list(tabs)):
        yield name, (_XML + xml).encode()
    for number, rows in enumerate(tabs.values(), 1):
        sheet = io.BytesIO()  # as one string, a large class's would take several times the memory
        sheet.writelines(map(str.encode, _worksheet(list(rows))))
        yield f"xl/worksheets/sheet{number}.xml", sheet.getvalue()


def _frame(tabs: list[str]) -> Iterator[tuple[str, str]]:
    """Every part but the worksheets."""
    sheets = [("worksheet", f"worksheets/sheet{n}.xml") for n in range(1, len(tabs) + 1)]
    inner = [*sheets, ("styles", "styles.xml")]
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for kind, path in (("sheet.main", "workbook.xml"), *inner)
    )
    yield "[Content_Types].xml", (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>'
    )  # fmt: skip
    yield "_rels/.rels", _relations([("officeDocument", "xl/workbook.xml")])
    yield "xl/_rels/workbook.xml.rels", _relations(inner)
    titles = "".join(
        f'<sheet name="{escape(title)}" sheetId="{n}" r:id="rId{n}"/>'
        for n, title in enumerate(tabs, 1)
    )
    yield "xl/workbook.xml", (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{titles}</sheets></workbook>"
    )  # fmt: skip
    yield "xl/styles.xml", _STYLES


def _relations(targets: list[tuple[str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{path}"/>'
        for n, (kind, path) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _worksheet(rows: list[Sequence[str | float | None]]) -> Iterator[str]:
    width = max(len(rows[0]), 2)
    columns = [_column_name(index) for index in range(width)]
    yield (
        f'{_XML}<worksheet {_MAIN}><dimension ref="A1:{columns[-1]}{len(rows)}"/>{_FROZEN_HEADINGS}'
        '<cols><col min="1" max="1" width="28" customWidth="1"/>'
        f'<col min="2" max="{width}" width="18" customWidth="1"/></cols><sheetData>'
    )
    for number, row in enumerate(rows, 1):
        style = 2 if number == 1 else 1
        cells = [
            f'<c r="{column}{number}"{_content(value, style)}'
            for column, value in zip(columns, row, strict=False)
            if value is not None
        ]
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def _column_name(index: int) -> str:
    """A to Z, then AA."""
    before, last = divmod(index, 26)
    return (_column_name(before - 1) if before else "") + chr(ord("A") + last)


@lru_cache(maxsize=4096)
def _content(value: str | float, text_style: int) -> str:
    """The rest of a cell's element, after its address."""
    if not isinstance(value, str):
        return f"><v>{round(value, 2):.10g}</v></c>"
    if not value:
        return f' s="{text_style}"/>'
    text = escape(printable(value[:_LONGEST_TEXT]), quote=False)
    if "_x" in text:  # _x000D_ would be read as the character with that number
        text = _ESCAPE_LOOK_ALIKE.sub("_x005F_", text)
    return f' s="{text_style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
