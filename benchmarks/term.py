"""How the desk's first screen copes with a whole term, and with ten times that."""

import shutil
import tempfile
from pathlib import Path

from benchmarks.scanning import sigsheet
from playwright.sync_api import Browser, sync_playwright
from tests.browsing import served

CLASS_COUNTS = (5, 50)  # Each has 32 students and 30 quizzes of 10 marked questions.
NO_PYTHON = "globalThis.Worker = class { postMessage() {} }"
WATCH = """
globalThis.longestTask = 0;
new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
}).observe({ type: "longtask" });
new MutationObserver(() => {
  if (document.querySelector(".quizzes")) globalThis.shownAt ??= performance.now();
}).observe(document, { childList: true, subtree: true });
"""
FILL_CLASS = """async (number) => {
  const { store, openDatabase } = await import("../scripts/store/database.js");
  const { takeApart } = await import("../scripts/store/migration.js");
  globalThis.opening ??= openDatabase({});
  await opening;
  const range = (length) => [...Array(length).keys()];
  const classId = `c${number}`;
  const labels = range(10).map((index) => String(index + 1));
  const students = range(32).map((index) => (
    { uid: `${classId}-${index}`, name: `Student${index} Sample`, sheet: `S${index}` }));
  const records = new Map([[`class:${classId}`, { id: classId, name: `Period ${number}` }]]);
  students.forEach(({ uid, name }, order) => records.set(
    `student:${uid}`, { uid, name, classId, order }));
  const marks = Object.fromEntries(labels.map((label) => [label, true]));
  const papers = students.map(({ name, sheet }) => ({ name, sheet, marks }));
  const files = new Map();
  for (const index of range(30)) {
    const id = `${classId}q${index}`;
    records.set(`assignment:${id}`, {
      id, classId, labels, students, title: `Quiz ${index}`, lang: "en", notes: [], marking: {},
      sheets: students.map(({ sheet }) => ({ code: sheet, group: "" })),
      made: new Date(2026, 8, index).toISOString(), version: 1, savedVersion: 0, keepsMarks: true,
      standing: { version: 1, hasAnswers: true, marked: range(32), waiting: [], doubtful: [] },
    });
    files.set(`${id}/answers/marked-on-paper.json`, JSON.stringify({ papers }));
  }
  await store(takeApart(records, files));
}"""
TIME_A_CHANGE = """async () => {
  const { changeMarking } = await import("./scripts/assignments.js");
  const start = performance.now();
  await changeMarking("c0q0", (marking) => ({ ...marking, points: "2" }));
  return performance.now() - start;
}"""


def measure(browser: Browser, address: str, class_count: int) -> None:
    page = browser.new_page()
    page.set_default_timeout(120_000)
    page.add_init_script(f"{NO_PYTHON};{WATCH}")
    page.goto(f"{address}help/en.html")
    for number in range(class_count):
        page.evaluate(FILL_CLASS, number)
    for _ in range(2):  # A returning teacher's browser has seen the scripts before.
        page.goto(address)
        page.locator(".quizzes").first.wait_for()
    shown = page.evaluate("shownAt") / 1000
    change = page.evaluate(TIME_A_CHANGE) / 1000
    longest = page.evaluate("longestTask") / 1000
    print(
        f"{class_count} classes, {30 * class_count} quizzes: shown after {shown:.2f} s; "
        f"a change to a quiz {change:.2f} s; the longest pause {longest:.2f} s"
    )
    page.close()


def main(folder: Path) -> None:
    sigsheet("desk", "--out", folder / "desk")
    with served(folder / "desk") as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for class_count in CLASS_COUNTS:
            measure(browser, address, class_count)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
