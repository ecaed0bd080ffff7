"""How many simulated photographs are placed, and how fast."""

import csv
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from random import Random

from tests.scans.photographs import filled_pages, photographed

STUDENTS, PHOTOGRAPHS_OF_EACH = 30, 10


def sigsheet(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "sigsheet", *map(str, arguments)], capture_output=True)


def main(folder: Path) -> None:
    (folder / "class.csv").write_text("".join(f"Student{n} Sample\n" for n in range(STUDENTS)))
    (folder / "sheet.yml").write_text(
        "title: T\nsides: 1\nquestions: [{topic: rounding, count: 11}]"
    )
    sigsheet(
        "assign",
        folder / "sheet.yml",
        "--roster",
        folder / "class.csv",
        "--seed",
        1,
        "--out",
        folder / "quiz",
    )
    random, photos = Random(1), folder / "photos"
    photos.mkdir()
    pdf = folder / "quiz/for-students/worksheets.pdf"
    for student, page in enumerate(filled_pages(pdf, lambda _, count: ["2.50"] * count)):
        for copy in range(PHOTOGRAPHS_OF_EACH):
            (photos / f"{copy}-{student}.jpg").write_bytes(photographed(page, random))
    for files in (sorted(photos.glob("0-*")), [photos]):
        start = time.perf_counter()
        sigsheet("scan", folder / "quiz", *files, "--out", folder / "out")
        seconds = time.perf_counter() - start
        with (folder / "out/pages.csv").open(encoding="utf-8-sig") as file:
            rows = [row for row in csv.DictReader(file) if row["file"]]
        placed = [row for row in rows if row["status"] in ("placed", "doubled")]
        wrong = [row for row in placed if row["student"] != f"Student{row['file'][2:-4]} Sample"]
        megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(
            f"{len(placed)} of {len(rows)} placed, {len(wrong)} on the wrong student; "
            f"{seconds / len(rows):.2f} s a page, peak so far {megabytes:.0f} MB",
            dict(Counter(row["status"] for row in rows)),
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
