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

DEFAULT_VARIANTS = 50  # of each question; more than a class has students


def export_scorm(
    sheet: Sheet,
    out: Path,
    variants: int = DEFAULT_VARIANTS,
    seed: int | None = None,
    platform: Platform = IN_SERIES,
) -> list[SigsheetError]:
    """Write a sheet as a SCORM package, and return the sheet's warnings.

    A file that is there already is replaced only if it is such a package.
    """
    with speaking(sheet.lang):
        if out.exists() and not _is_a_package(out):
            raise SigsheetError("lms.exists").at(out)
        if seed is None:
            seed = new_seed()
        drawing_map = platform.map("drawing", variants * sheet.length * SECONDS_A_PROBLEM)
        assignment = draw_assignment(sheet, seed, variants=variants, map=drawing_map)
        write_whole(out, scorm_package(assignment))
        return sheet.warnings(seed)


def _is_a_package(file: Path) -> bool:
    """Tell whether a file is a SCORM package that sigsheet made."""
    try:
        names = open_archive(read_bytes(file, limits.UNPACKED_BYTES)).namelist()
    except SigsheetError:
        return False
    return {MANIFEST, "scorm.js"} <= set(names)
