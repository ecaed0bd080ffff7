"""Which files in a batch are sigsheet's own, and so not answers. A key would score 100 %."""

import re
from collections.abc import Collection
from pathlib import PurePosixPath

from sigsheet.files.moving import KEPT

_KEY = re.compile(
    r"(?:copy of )?key(?: ?\([0-9]+\)| - \w+| copy)?\.(?:csv|xlsx|pdf)", re.IGNORECASE
)
_BESIDE_THE_KEY = re.compile(
    r"assignment\.json|boxes\.json|marks-record\.json|marking\.yml|solutions\.pdf|worksheets\.pdf"
    r"|quiz-record\.json|follow-up-plan\.csv"
)
_RESULTS = re.compile(
    r"(?:grades|marks|changed-marks|not-graded|review.*)\.(?:csv|xlsx)|report\.html|feedback\.pdf"
)
_HOMEWORK_PAGE = re.compile(r"for-students/homework/(?:index\.html|.*\.(?:js|css|woff2)|fonts/.*)$")
_FOLDER_OF_KEPT_FILES = re.compile(f"{KEPT}-[0-9]+")
_KEPT_DEPTH = 2  # a kept file lies in such a folder, or in one just below it


def is_own_file(path: PurePosixPath, batch: Collection[PurePosixPath]) -> bool:
    """Tell by its path, and by the files beside it in the batch, whether sigsheet wrote a file."""
    if _KEY.fullmatch(path.name) or _BESIDE_THE_KEY.fullmatch(path.name):
        return True
    if _HOMEWORK_PAGE.search(str(path)):
        return True
    nearest_folders = path.parent.parts[-_KEPT_DEPTH:]
    if any(_FOLDER_OF_KEPT_FILES.fullmatch(folder) for folder in nearest_folders):
        return True
    # A teacher may well call a file of answers marks.csv, but not beside our report.
    is_in_results = path.with_name("report.html") in batch and path.with_name("marks.csv") in batch
    return is_in_results and bool(_RESULTS.fullmatch(path.name))
