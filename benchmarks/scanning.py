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

STUDENTS = 29
QUESTIONS = 11
PHOTOGRAPHS_OF_EACH = 10
WRITTEN = "2.50"
IS_ON_SCREEN = """(input) => {
  const { top, bottom } = input.closest(".answer").getBoundingClientRect();
  const bar = document.querySelector(".bar").getBoundingClientRect();
  return top >= bar.bottom - 1 && bottom <= innerHeight + 1;
}"""


def sigsheet(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "sigsheet", *map(str, arguments)], capture_output=True)


def mark_by_keys(page: Page, wrong: list[bool]) -> int:
    """Press Enter for a right answer and X for a wrong one, and return the count of keys."""
    page.keyboard.type("".join("x" if is_wrong else "\n" for is_wrong in wrong))
    return len(wrong)


def mark_by_typing(page: Page, wrong: list[bool]) -> int:
    """Click each wrong answer on the screen, type it, and pass the rest. A click counts as one."""
    strokes = 0
    waiting = iter(wrong)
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
    """Mark the scanned class in both ways, with a quarter wrong, and print the keys taken."""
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


def photograph_a_class(folder: Path) -> Path:
    """Assign a quiz, write on each sheet, and return a folder of files named COPY-STUDENT.jpg."""
    roster = folder / "class.csv"
    roster.write_text("".join(f"Student{n} Sample\n" for n in range(STUDENTS)))
    sheet = folder / "sheet.yml"
    sheet.write_text(f"title: T\nsides: 1\nquestions: [{{topic: rounding, count: {QUESTIONS}}}]")
    sigsheet("assign", sheet, "--roster", roster, "--seed", 1, "--out", folder / "quiz")
    random = Random(1)
    photos = folder / "photos"
    photos.mkdir()
    pdf = folder / "quiz/for-students/worksheets.pdf"
    for student, page in enumerate(filled_pages(pdf, lambda _, count: [WRITTEN] * count)):
        for copy in range(PHOTOGRAPHS_OF_EACH):
            (photos / f"{copy}-{student}.jpg").write_bytes(photographed(page, random))
    return photos


def true_owner(photograph: str) -> str:
    student = Path(photograph).stem.partition("-")[2]
    return f"Student{student} Sample"


def time_scanning(folder: Path, files: list[Path]) -> None:
    """Scan the files, and print how many were placed, on whom, how fast and in what memory."""
    start = time.perf_counter()
    sigsheet("scan", folder / "quiz", *files, "--out", folder / "out")
    seconds = time.perf_counter() - start
    with (folder / "out/pages.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["file"]]
    placed = [row for row in rows if row["status"] in ("placed", "doubled")]
    wrong = [row for row in placed if row["student"] != true_owner(row["file"])]
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(
        f"{len(placed)} of {len(rows)} placed, {len(wrong)} on the wrong student; "
        f"{seconds / len(rows):.2f} s a page, peak so far {megabytes:.0f} MB",
        dict(Counter(row["status"] for row in rows)),
    )


def main(folder: Path) -> None:
    photos = photograph_a_class(folder)
    time_scanning(folder, sorted(photos.glob("0-*")))
    count_keystrokes(folder)
    time_scanning(folder, [photos])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
