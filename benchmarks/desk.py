"""The desk's size and waits, beside the command line on the same work."""

import gzip
import json
import shutil
import tempfile
import time
from pathlib import Path

from benchmarks.scanning import sigsheet
from playwright.sync_api import sync_playwright
from tests.browsing import button, served

NAMES = "".join(f"Student{number} Sample\n" for number in range(30))


def main(folder: Path) -> None:
    sigsheet("desk", "--out", folder / "desk")
    files = (each for each in (folder / "desk").rglob("*") if each.is_file())
    print(
        f"{sum(len(gzip.compress(each.read_bytes(), 6)) for each in files) / 1e6:.1f} MB compressed"
    )
    with served(folder / "desk") as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_default_timeout(120_000)
        page.goto(address)
        for label, locator in (
            ("usable", button(page, "Make worksheets")),
            ("the first preview", page.locator("img.page").first),
        ):
            locator.wait_for()
            print(f"{label} after {page.evaluate('performance.now()') / 1000:.1f} s")
        for count in page.get_by_label("How many").all():
            count.fill(str(2 * int(count.input_value() or 1)))
        page.get_by_label("A sheet for each name").check()
        page.get_by_label("Paste the names").fill(NAMES)
        page.get_by_text("30 students").wait_for()
        page.evaluate("navigator.serviceWorker.ready")
        page.locator('.preview[aria-busy="false"]').wait_for()
        start = time.perf_counter()
        button(page, "Make worksheets").click()
        button(page, "Download worksheets").wait_for()
        in_desk = time.perf_counter() - start
        with page.expect_download() as saved:
            button(page, "Save to a file").click()
        shutil.unpack_archive(saved.value.path(), folder / "saved", "zip")
    (folder / "names.txt").write_text(NAMES)
    seed = json.loads((folder / "saved/assignment.json").read_bytes())["seed"]
    start = time.perf_counter()
    sigsheet(
        "assign",
        folder / "saved/sheet.yml",
        "--roster",
        folder / "names.txt",
        "--seed",
        seed,
        "--out",
        folder / "out",
    )
    ratio = in_desk / (time.perf_counter() - start)
    print(f"30 sheets of 20 questions, every PDF: {in_desk:.1f} s, {ratio:.1f} x the command line")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
