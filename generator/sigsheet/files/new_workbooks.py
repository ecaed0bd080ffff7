"""Write an xlsx workbook in which text stays text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

from xlsxwriter import Workbook

from sigsheet.files.tables import printable

_CREATED = datetime(2000, 1, 1)  # so that the same rows give the same bytes


def workbook_bytes(sheets: Mapping[str, Iterable[Sequence[str | float | None]]]) -> bytes:
    """The first row is the heading. What is later typed over a string stays text too."""
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": _CREATED})
        text = workbook.add_format({"num_format": "@"})
        heading = workbook.add_format({"num_format": "@", "bold": True})
        for title, rows in sheets.items():
            sheet = workbook.add_worksheet(title)
            sheet.freeze_panes(1, 1)
            for number, row in enumerate(rows):
                if not number:
                    sheet.set_column(0, 0, 28)
                    sheet.set_column(1, len(row) - 1, 18)
                for index, value in enumerate(row):
                    if value == "":
                        sheet.write_blank(number, index, None, text)
                    elif isinstance(value, str):
                        sheet.write_string(
                            number, index, printable(value), text if number else heading
                        )
                    elif value is not None:
                        sheet.write_number(number, index, round(value, 2))
    return file.getvalue()
