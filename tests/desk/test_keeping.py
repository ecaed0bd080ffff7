"""What the desk stores and saves: older formats, two windows, old files and a full disk."""

import json

import pytest
from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import ROOT, write
from tests.desk.windows import KEYS, enter, files_to_grade, keep_quiz, made_quiz, new_computer

from sigsheet.classes.students import Student
from sigsheet.jobs.assigning import add_students

FORMAT_1 = json.loads((ROOT / "tests/formats/1/desk-storage.json").read_text("utf-8"))
SAMPLE_ID = "ba732c9fbbb5"
# It stores as the first released desk did, and like that desk never closes the database.
OLD_WINDOW = """(sample) => new Promise((done) => {
  const request = indexedDB.open("sigsheet-desk", 1);
  request.onupgradeneeded = () => Object.entries(sample).forEach(([name, all]) => {
    const shelf = request.result.createObjectStore(name);
    Object.entries(all).forEach(([key, value]) => shelf.put(value, key));
  });
  request.onsuccess = () => done(void (globalThis.database = request.result));
})"""
OLD_WINDOW_TYPES = """([key, text]) => new Promise((done) => {
  const transaction = database.transaction("files", "readwrite");
  transaction.objectStore("files").put(text, key);
  transaction.oncomplete = () => done();
})"""
# The last step of the migration fails, when all else has been moved.
INTERRUPTION = "IDBDatabase.prototype.deleteObjectStore = () => { throw new Error('cut off'); }"
FILL_DISK = """() => {
  globalThis.put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
}"""
# The browser's own private folder stands in for the one that a teacher would pick.
PICKED = "(await navigator.storage.getDirectory()).getFileHandle('desk.sigsheet', {create: true})"


@pytest.fixture(scope="module")
def made(call):
    return made_quiz(call)


@pytest.fixture
def page(laptop, desk, call):
    return new_computer(laptop, desk, call)


def typed_in(page, quiz_id):
    rows = json.loads(files_to_grade(page, quiz_id)["answers/typed-in-the-desk.json"])
    return {
        (row["name"], label): text for row in rows for label, text in row["answers"].items() if text
    }


def go_to(page, address):
    page.evaluate("(address) => { location.hash = address; }", address)


def open_file(page, path):
    go_to(page, "#grade")
    page.get_by_label("Open a saved file").set_input_files(path)
    return page.get_by_role("region", name="The file has been opened")


def check_the_sample(page):
    files = files_to_grade(page, SAMPLE_ID)
    marking = FORMAT_1["records"][f"assignment:{SAMPLE_ID}"]["marking"]
    assert json.loads(files["marking.yml"]) == marking
    for path in ("assignment.json", "answers/a.csv"):
        assert files[path] == FORMAT_1["files"][f"{SAMPLE_ID}/{path}"]
    pile = json.loads(FORMAT_1["files"][f"{SAMPLE_ID}/answers/marked-on-paper.json"])
    pile["papers"][0]["shares"] = {}
    assert json.loads(files["answers/marked-on-paper.json"]) == pile
    exercise = page.evaluate("async () => (await scripts()).read('exercise', '1dhxj08')")
    assert exercise == FORMAT_1["records"]["exercise:1dhxj08"]


def test_format_1_survives_an_interruption_and_an_old_window(page, desk):
    page.evaluate(OLD_WINDOW, FORMAT_1)
    page.reload()
    interrupted = page.context.new_page()
    interrupted.add_init_script(INTERRUPTION)
    expect(enter(interrupted, desk).get_by_role("alert")).to_contain_text("not keeping your work")
    interrupted.close()

    page.evaluate(OLD_WINDOW, {})
    new = page.context.new_page()
    new.goto(desk)
    expect(new.get_by_text("Close or reload its other windows")).to_be_visible()
    rows = [{"name": "Bo Sample", "sheet": "XPHYT", "answers": {"1a": "", "1c": "3 s"}}]
    grid = f"{SAMPLE_ID}/answers/typed-in-the-desk.json"
    page.evaluate(OLD_WINDOW_TYPES, [grid, json.dumps(rows)])
    page.close()
    expect(new.get_by_role("link", name="Made-up sample")).to_be_visible()
    check_the_sample(new)
    assert typed_in(new, SAMPLE_ID) == {("Bo Sample", "1c"): "3 s"}


def test_the_file_with_everything_opens_whole_or_not_at_all(page, desk, tmp_path):
    sample = ROOT / "tests/formats/2/everything.sigsheet"
    text = sample.read_text("utf-8")
    enter(page, desk)
    for content, message in (
        ("".join(text.splitlines(keepends=True)[:-1]), "was cut short"),
        (text.replace('"format":1', '"format":2', 1), "saved by a newer desk"),
    ):
        open_file(page, write(tmp_path / "bad.sigsheet", content))
        expect(page.get_by_role("alert")).to_contain_text(message)
        expect(page.get_by_text("There is nothing to grade yet")).to_be_visible()
    report = open_file(page, sample)
    expect(report).to_contain_text("Added: 1 quiz, 1 class, 2 students, 1 exercise")
    check_the_sample(page)
    picture = "async () => [...await (await scripts()).readFile('own', 'exercises/dot.png')]"
    assert page.evaluate(picture) == [0, 137, 255]

    button(page, "More: Made-up sample").click()
    button(page, "Delete").click()
    expect(page.get_by_text("There is nothing to grade yet")).to_be_visible()
    [exercise] = [line for line in text.splitlines() if "isTextStale" in line]
    other_version = text.replace(exercise, exercise.replace("s / T", "T / s"))
    changed = write(tmp_path / "other.sigsheet", other_version)
    open_file(page, changed)
    expect(report).to_contain_text("You have deleted this quiz here")
    expect(report.locator(".differs")).to_contain_text(["s / T", "T / s"])
    assert violations(page) == []
    button(page, "Keep both").click()
    button(page, "Bring it back").click()
    expect(page.get_by_role("link", name="Made-up sample")).to_be_visible()
    check_the_sample(page)
    assert page.evaluate("async () => (await scripts()).readAll('exercise').length") == 2


def test_two_windows_and_an_older_file_lose_nothing(page, desk, made, tmp_path):
    quiz_id = keep_quiz(enter(page, desk), made)
    other = enter(page.context.new_page(), desk)
    for window in (page, other):
        go_to(window, f"#grade/{quiz_id}/grid")
    page.get_by_label("Ada Ampere 1").fill("1")
    other.get_by_label("Ada Ampere 2").fill(KEYS["2"])
    expect(other.get_by_role("cell").and_(other.locator("[data-status=correct]"))).to_be_visible()
    older = downloaded(page, "Save to a file", tmp_path / "older.zip")
    page.get_by_label("Ada Ampere 1").fill(KEYS["1"])
    report = open_file(page, older)
    expect(report).to_contain_text("left as you have them here: 1 (Ada Ampere, question 1)")
    expected = {("Ada Ampere", "1"): KEYS["1"], ("Ada Ampere", "2"): KEYS["2"]}
    assert typed_in(other, quiz_id) == expected
    button(page, "Use the file's instead").click()
    expect(button(page, "Undo")).to_be_visible()
    assert typed_in(page, quiz_id)["Ada Ampere", "1"] == "1"
    button(page, "Undo").click()
    expect(button(page, "Undo")).to_have_count(0)
    assert typed_in(page, quiz_id) == expected

    for window in (page, other):
        go_to(window, f"#grade/{quiz_id}/paper")
        window.get_by_role("combobox", name="Student").select_option(index=0)
        window.get_by_label("Ada Ampere 1").wait_for()
    page.get_by_label("Ada Ampere 3").press("x")
    expect(other.get_by_text("wrong (0 of 1)")).to_be_visible()
    other.get_by_label("Ada Ampere 4").press("=")
    pile = json.loads(files_to_grade(other, quiz_id)["answers/marked-on-paper.json"])
    assert [paper["marks"] for paper in pile["papers"]] == [{"3": False, "4": True}]

    copy = write(tmp_path / "assignment.json", made.files["assignment.json"].decode())
    add_students(tmp_path, [Student("Eve Euler")])
    expect(open_file(page, copy)).to_contain_text("Worksheets added: 1.")
    page.goto(desk)
    expect(page.get_by_role("link", name="Mark: 1 of 5")).to_have_count(1)
    assert typed_in(page, quiz_id) == expected


def test_a_full_disk_is_announced_and_a_chosen_file_keeps_up(page, desk, made):
    page.add_init_script(f"globalThis.showSaveFilePicker = async () => {PICKED}")
    quiz_id = keep_quiz(enter(page, desk), made)
    expect(page.get_by_text("has not promised to keep your work")).to_be_visible()
    go_to(page, f"#grade/{quiz_id}/grid")
    page.evaluate(FILL_DISK)
    page.get_by_label("Dev Dalton 4").fill("4.44")
    page.set_viewport_size({"width": 800, "height": 300})
    page.locator("footer").scroll_into_view_if_needed()
    expect(page.get_by_role("alert")).to_be_in_viewport()
    page.evaluate("() => { IDBObjectStore.prototype.put = put; }")
    button(page, "Try again").click()
    expect(page.get_by_role("alert")).to_have_count(0)
    assert typed_in(enter(page, desk), quiz_id) == {("Dev Dalton", "4"): "4.44"}

    button(page, "Keep a file up to date").click()
    expect(page.get_by_text("Nothing has changed since")).to_be_visible()
    go_to(page, f"#grade/{quiz_id}/grid")
    page.get_by_label("Dev Dalton 3").fill("3.33")
    expect(page.get_by_role("link", name="Saving…")).to_be_visible()
    expect(page.get_by_role("link", name="All saved to a file")).to_be_visible()
    assert '"3.33"' in page.evaluate(f"async () => (await (await {PICKED}).getFile()).text()")
