"""The desk in a browser, from an empty page to grades, against the command line."""

import json
import re
import shutil
import zipfile

import openpyxl
import yaml
from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import ROOT, csv_text, pages_of, rows_of, run, write

NAMES = ["Łucja Żółć", "Ben Becquerel", "Cleo <img src=x onerror=alert(1)>", "Dev Dalton"]


def tab(page, name):
    page.get_by_role("navigation", name="Steps").get_by_role("link", name=name).click()


def saved(page, folder):
    file = downloaded(page, "Save to a file", folder / "saved.zip")
    zipfile.ZipFile(file).extractall(folder / "saved")
    return file


def scores_in(workbook):
    rows = openpyxl.load_workbook(workbook).worksheets[0].iter_rows(min_row=2, values_only=True)
    return {row[0]: row[2] for row in rows}


def test_from_an_empty_page_to_the_command_lines_grades(laptop, desk, tmp_path):
    page = laptop(desk)
    page.get_by_label("Start from").select_option("")
    button(page, "Add exercises").click()
    page.get_by_label("Search").fill("density metal")
    expect(page.get_by_role("dialog")).to_contain_text("Start from the formula")
    assert violations(page) == []
    for _ in range(3):
        button(page, "Add to the sheet: The density of a metal").click()
    page.keyboard.press("Escape")
    page.get_by_label("A sheet for each name").check()
    page.get_by_label("Paste the names").fill("\n".join(NAMES))
    expect(page.get_by_text("4 students")).to_be_visible()
    page.get_by_alt_text("Page 1 of the worksheet").wait_for()
    page.get_by_text("Conventions:").click()
    assert violations(page) == []
    page.reload()
    button(page, "Make worksheets").click()
    pages = pages_of(downloaded(page, "Download worksheets", tmp_path / "sheets.pdf"))
    assert [name in text for name, text in zip(NAMES, pages[::2], strict=True)] == [True] * 4
    assert (
        "Start from the formula"
        in pages_of(downloaded(page, "Download solutions", tmp_path / "s.pdf"))[0]
    )
    assert (
        "index.html"
        in zipfile.ZipFile(downloaded(page, "Download homework", tmp_path / "h.zip")).namelist()
    )

    saved(page, tmp_path)
    made = (tmp_path / "saved/assignment.json").read_bytes()
    roster = write(tmp_path / "names.txt", "\n".join(NAMES))
    options = (
        "--roster",
        roster,
        "--seed",
        json.loads(made)["seed"],
        "--out",
        tmp_path / "quiz",
        "--no-pdf",
    )
    run("assign", tmp_path / "saved/sheet.yml", *options)
    without_uids = json.loads(made)
    for student in without_uids["students"]:
        del student["uid"]
    assert json.loads((tmp_path / "quiz/assignment.json").read_bytes()) == without_uids

    keys = [row["answer"] for row in rows_of(tmp_path / "quiz/for-teacher/key.csv")]
    near = f"{float(keys[4].split()[0]) + 0.02:.2f} g/cm3"
    rows = [
        ["Pupil?", "1", "2", "Last one"],
        [NAMES[0], *keys[:3]],
        ["Benny B", keys[3], near, "1 g"],
        [NAMES[2], f"{keys[6]} or 9 g", "", keys[8]],
    ]
    tab(page, "Answer files")
    page.get_by_label("Choose answer files").set_input_files(
        write(tmp_path / "a.csv", csv_text(rows))
    )
    page.get_by_label("Pupil?").select_option("name")
    page.get_by_label("Last one").select_option("3")
    page.get_by_label("Benny B").select_option(index=2)
    expect(page.get_by_text("Students graded: 3.")).to_be_visible()
    assert violations(page) == []
    tab(page, "Type answers")
    page.get_by_label("Dev Dalton 1").fill(keys[9])
    assert violations(page) == []
    tab(page, "Doubtful answers")
    expect(page.locator(".asked")).to_contain_text("Find its density")
    assert violations(page) == []
    page.keyboard.press("*")
    expect(page.get_by_text("No answer is in doubt")).to_be_visible()
    tab(page, "Results")
    expect(page.get_by_text("Students graded: 4. Mean: 54.2 %.")).to_be_visible()  # 6.5 of 12
    page.get_by_text("How it is marked").click()
    page.get_by_label("Tolerance").select_option("2 digits")
    expect(page.get_by_text("Mean: 62.5 %.")).to_be_visible()
    expect(moved_notice(page)).to_have_count(0)
    assert violations(page) == []
    page.reload()
    by_hand = dict(zip(NAMES, (3, 2, 1.5, 1), strict=True))
    assert scores_in(downloaded(page, "Download grades", tmp_path / "grades.xlsx")) == by_hand
    assert "or 9 g" in " ".join(
        pages_of(downloaded(page, "Download feedback slips", tmp_path / "f.pdf"))
    )
    export = write(tmp_path / "export.csv", "Name,Email,Old\nDev Dalton,d@school.example,9\n")
    with page.expect_download() as download:
        page.get_by_label("Choose the exported gradebook").set_input_files(export)
    expect(page.get_by_text("enter their points by hand: Łucja Żółć")).to_be_visible()
    assert download.value.path().read_bytes().endswith(b"Dev Dalton,d@school.example,1\r\n")
    run("grade", saved(page, tmp_path), "--out", tmp_path / "results")
    assert scores_in(tmp_path / "results/grades.xlsx") == by_hand

    other = laptop(f"{desk}#grade")
    other.get_by_label("Open a saved file").set_input_files(tmp_path / "saved.zip")
    expect(other.get_by_text("Mean: 62.5 %.")).to_be_visible()
    expect(moved_notice(other)).to_have_count(0)

    page.get_by_role("link", name="Grade", exact=True).click()
    assert violations(page) == []
    button(page, "More: Quiz").click()
    button(page, "Delete").click()
    expect(page.get_by_text("There is nothing to grade yet")).to_be_visible()
    page.get_by_role("link", name="Classes", exact=True).click()
    page.get_by_role("link", name="The class of Łucja Żółć 4 students").click()
    button(page, "Delete the class").click()
    page.wait_for_function(STORED_WITHOUT_NAMES)


STORED_WITHOUT_NAMES = """async () => {
  const done = (request) => new Promise((then) => (request.onsuccess = () => then(request.result)));
  const base = await done(indexedDB.open("sigsheet-desk"));
  const all = (name) => done(base.transaction(name).objectStore(name).getAll());
  return !(await all("files")).length && !JSON.stringify(await all("entries")).includes("Dalton");
}"""

OWN = """# From my notes
id: own
topic: circuits
text: {en: "A lamp takes {{ I }} at {{ U }}.", pl: "Żarówka: {{ I }}, {{ U }}."}
given:
  U: {one_of: [3.0, 4.5, 6.0], unit: V}
  I: {from: 0.11, to: 0.95, unit: A, step: 0.02}
find: {formula: U / I, unit: Ω, tolerance: 2%}
"""


def test_the_form_shows_faults_at_their_field_and_drops_nothing(laptop, desk, tmp_path):
    page = laptop(f"{desk}#write")
    page.get_by_label("Open an exercise file").set_input_files(
        write(tmp_path / "own.yml", OWN, "utf-16")
    )
    expect(page.locator(".ss-example")).to_contain_text("A lamp takes")
    page.get_by_label("Formula").fill("U / J")
    expect(page.get_by_role("group", name="Answer")).to_contain_text("“J”")
    assert violations(page) == []
    page.get_by_label("Formula").fill("U * I")
    page.get_by_role("group", name="Answer").get_by_label("Unit").fill("W")
    page.get_by_label("Text", exact=True).fill("Find the power: {{ I }}, {{ U }}.")
    expect(page.get_by_text("No faults found")).to_be_visible()
    file = downloaded(page, "Save to a file", tmp_path / "saved.yml")
    wanted = yaml.safe_load(OWN)
    wanted["find"] |= {"formula": "U * I", "unit": "W"}
    wanted["text"]["en"] = "Find the power: {{ I }}, {{ U }}."
    text = file.read_text("utf-8")
    assert (yaml.safe_load(text), text.split("\n")[0]) == (wanted, "# From my notes")
    assert "No faults" in run("validate", file)
    button(page, "Add to the sheet").click()
    package = zipfile.ZipFile(downloaded(page, "Download a SCORM package", tmp_path / "scorm.zip"))
    assert any(b"Find the power" in package.read(name) for name in package.namelist())
    button(page, "Make worksheets").click()
    assert "Find the power" in " ".join(
        pages_of(downloaded(page, "Download worksheets", tmp_path / "a.pdf"))
    )


def test_a_released_folder_opens_in_polish_with_no_connection(laptop, desk, tmp_path):
    page = laptop(f"{desk}#grade", locale="pl-PL")
    page.evaluate("navigator.serviceWorker.ready")
    page.wait_for_function("navigator.serviceWorker.controller")
    page.context.set_offline(True)
    page.reload()
    with page.expect_popup() as guide:
        page.get_by_role("link", name="Pomoc").click()
    expect(guide.value.get_by_role("heading", level=1)).to_have_text("Przewodnik dla nauczyciela")
    guide.value.close()
    folder = tmp_path / "quiz"
    folder.mkdir()
    shutil.copy(next((ROOT / "tests/formats/1").rglob("assignment.json")), folder)
    page.get_by_label("Otwórz folder").set_input_files(folder)
    page.get_by_role("link", name="Drukuj").click()
    run("reprint", folder)
    ours, theirs = (
        downloaded(page, "Pobierz klucz", tmp_path / "key.pdf"),
        folder / "for-teacher/key.pdf",
    )
    assert "".join(pages_of(ours)).replace(" ", "") == "".join(pages_of(theirs)).replace(" ", "")
    assert violations(page) == []


STORE = """const request = indexedDB.open("sigsheet-desk", 1);
request.onupgradeneeded = () => Object.entries(SAMPLE).forEach(([name, all]) => {
  const shelf = request.result.createObjectStore(name);
  Object.entries(all).forEach(([key, value]) => shelf.put(value, key));
});"""


def test_stored_work_opens(laptop, desk):
    sample = (ROOT / "tests/formats/1/desk-storage.json").read_text("utf-8")
    page = laptop(f"{desk}#grade", STORE.replace("SAMPLE", sample))
    page.get_by_role("link", name="Made-up sample").click()
    expect(page.get_by_text("Students graded: 2. Mean: 56.3 %.")).to_be_visible()  # 4.5 of 8
    expect(moved_notice(page)).to_contain_text("Earlier marks for this work were not kept")
    button(page, "Accept the new marks").click()
    expect(moved_notice(page)).to_have_count(0)
    page.get_by_role("link", name="Write").click()
    expect(page.get_by_role("link", name="How fast do you walk?")).to_be_visible()


def moved_notice(page):
    return page.get_by_role("region", name="Marks to check after grading again")


def test_moved_marks_are_shown_until_they_are_kept_or_accepted(laptop, desk, tmp_path):
    folder = shutil.copytree(ROOT / "tests/formats/1/graded-by-4c4fee0", tmp_path / "quiz")
    table = folder / "results/marks.csv"
    write(table, table.read_text("utf-8").replace("2.50,2.50,correct,1", "2.50,2.50,partial,0.25"))
    page = laptop(f"{desk}#grade")
    page.get_by_label("Open a folder").set_input_files(folder)
    rows = moved_notice(page).locator("tbody tr")
    expect(rows).to_have_text(
        [
            re.compile(r"Łucja Sample3.*0.25 \(partly right\)1 \(correct\)Keep 0.25"),
            "Bo Sample2about 3.6 g0 (to review)1 (correct)",
        ]
    )
    assert violations(page) == []
    assert "0.25 (partly right)" in downloaded(
        page, "Download report", tmp_path / "r.html"
    ).read_text("utf-8")
    button(page, "Keep the earlier marks").click()
    expect(rows).to_have_count(1)
    expect(page.get_by_role("row", name="Łucja Sample")).to_contain_text("2.25 / 3")
    said = run("grade", saved(page, tmp_path), "--out", tmp_path / "before", "--no-pdf")
    assert "Bo Sample, question 2" in said
    button(page, "Accept the new marks").click()
    expect(moved_notice(page)).to_have_count(0)
    said = run("grade", saved(page, tmp_path), "--out", tmp_path / "after", "--no-pdf")
    assert "CHECK" not in said


def test_stored_work_of_a_later_format_is_left_alone(laptop, desk):
    later = "indexedDB.open('sigsheet-desk', 99).onsuccess = ({ target }) => target.result.close()"
    page = laptop(desk, later)
    expect(page.get_by_role("alert")).to_contain_text("newer desk")
    expect(button(page, "Make worksheets")).to_be_enabled()


def test_quantities_follow_the_text_and_the_sample_follows_the_conventions(laptop, desk):
    page = laptop(f"{desk}#write")
    button(page, "New exercise").click()
    page.get_by_role("group", name="{{ t }}").get_by_label("To", exact=True).fill("30")
    page.get_by_label("Text", exact=True).fill("Add {{ a }} and {{b}}.")
    expect(page.locator(".group legend")).to_have_text(["{{ t }}", "{{ a }}", "{{ b }}", "Answer"])
    button(page, "Remove: {{ t }}").click()
    page.get_by_role("group", name="Answer").get_by_label("Unit").fill("")
    page.get_by_label("Formula").fill("1000 + a / b / 1000")
    page.get_by_label("Significant figures", exact=True).select_option("2")
    page.get_by_label("Guessable").check()
    expect(page.get_by_text("The guess")).to_have_count(0)
    page.get_by_label("Significant figures", exact=True).select_option("")
    for name, spread in (("a", "3"), ("b", "4")):
        page.get_by_role("group", name=f"{{{{ {name} }}}}").get_by_label("±").fill(spread)
    page.get_by_label("Formula").fill("a + b")
    expect(page.locator(".ss-example")).to_contain_text(re.compile(r"±\s5\b"))
    page.get_by_text("Conventions: ").click()
    page.get_by_label("A-level and IB").check()
    expect(page.locator(".ss-example")).to_contain_text(re.compile(r"±\s7\b"))
    button(page, "Start a new sheet with it").click()
    expect(page.get_by_label("How many")).to_have_count(1)
