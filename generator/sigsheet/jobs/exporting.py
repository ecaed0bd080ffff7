"""Write a sheet as a package for a learning platform."""

from pathlib import Path

from sigsheet import limits
from sigsheet.assignments.assigning import draw_assignment, new_seed
from sigsheet.assignments.sheet import Sheet
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import open_archive
from sigsheet.files.decoding import read_bytes
from sigsheet.files.output import write_whole
from sigsheet.jobs.assigning import SECONDS_A_PROBLEM
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.lms.scorm import MANIFEST, scorm_package

VARIANTS = 50  # of each question


def export_scorm(
    sheet: Sheet,
    out: Path,
    variants: int = VARIANTS,
    seed: int | None = None,
    platform: Platform = IN_SERIES,
) -> list[SigsheetError]:
    """Gives the sheet's warnings. Of a file that is there already, only a package is replaced."""
    with speaking(sheet.lang):
        if out.exists() and not _is_a_package(out):
            raise SigsheetError("lms.exists").at(out)
        seed = new_seed() if seed is None else seed
        drawing = platform.map("drawing", variants * sheet.length * SECONDS_A_PROBLEM)
        write_whole(out, scorm_package(draw_assignment(sheet, seed, (), variants, 0, drawing)))
        return sheet.warnings(seed)


def _is_a_package(file: Path) -> bool:
    try:
        names = open_archive(read_bytes(file, limits.UNPACKED_BYTES)).namelist()
    except SigsheetError:
        return False
    return {MANIFEST, "scorm.js"} <= set(names)
