"""How many simulated photographs are placed, how fast, and the keystrokes to mark a class."""

import csv
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from random import Random

from playwright.sync_api import Page, sync_playwright
from tests.scans.photographs import filled_pages, photographed

STUDENTS, QUESTIONS, PHOTOGRAPHS_OF_EACH = 29, 11, 10


WRITTEN = "2.50"
IS_ON_SCREEN = """(input) => {
  const { top, bottom } = input.closest(".answer").getBoundingClientRect();
  const header = document.querySelector("header").getBoundingClientRect();
  return top >= header.bottom - 1 && bottom <= innerHeight + 1;
}"""


def sigsheet(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "sigsheet", *map(str, arguments)], capture_output=True)


def mark_by_keys(page: Page, wrong: list[bool]) -> int:
    """Enter for a right answer, and X for a wrong one."""
    page.keyboard.type("".join("x" if is_wrong else "\n" for is_wrong in wrong))
    return len(wrong)


def mark_by_typing(page: Page, wrong: list[bool]) -> int:
    """Click each wrong answer on the screen, type it, and pass the rest. A click counts as one."""
    strokes, waiting = 0, iter(wrong)
    for _ in range(QUESTIONS):
        cards = [(card, next(waiting)) for card in page.locator(".answer input").element_handles()]
        while cards:
            shown = [each for each in cards if each[0].evaluate(IS_ON_SCREEN)]
            for card in (card for card, is_wrong in shown if is_wrong):
                card.focus()
                page.keyboard.type(WRITTEN)
                strokes += 1 + len(WRITTEN)
            page.keyboard.press("Shift+Enter")
            strokes += 2
            cards = cards[len(shown) :]
    return strokes


def count_keystrokes(folder: Path) -> None:
    answers = STUDENTS * QUESTIONS
    wrong = [index < answers / 4 for index in range(answers)]
    Random(1).shuffle(wrong)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for method in (mark_by_keys, mark_by_typing):
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto((folder / "out/index.html").as_uri())
            page.locator(".answer img").first.wait_for()
            strokes = method(page, wrong)
            print(f"{method.__name__}: {strokes} keystrokes. {page.text_content('#left')}")


def main(folder: Path) -> None:
    (folder / "class.csv").write_text("".join(f"Student{n} Sample\n" for n in range(STUDENTS)))
    (folder / "sheet.yml").write_text(
        f"title: T\nsides: 1\nquestions: [{{topic: rounding, count: {QUESTIONS}}}]"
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
    for student, page in enumerate(filled_pages(pdf, lambda _, count: [WRITTEN] * count)):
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
        if files != [photos]:
            count_keystrokes(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
