"""Every call that a page can make, with no browser. Each result must fit its declared type."""

import ast
import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
import yaml
from tests.classroom import EXERCISES, LABELS, RIGHT, ROOT, csv_text, drawn, pages_of, spec_of

from sigsheet.desk.calls import AREAS, BadCallError, calls_in
from sigsheet.scans.codes import outline
from sigsheet.web.content import for_practice

CALLS = {name: function for area in AREAS for name, function in calls_in(area).items()}

NAMES = ["Łucja Żółć", "Ben Becquerel"]
SHEET = {
    "title": "Quiz",
    "lang": "en",
    "questions": [f"exercises/{name}.yml" for name in EXERCISES],
}
EXERCISE_FILES = {
    f"exercises/{name}.yml": (
        f"id: {name}\ntopic: products\ntext: Use {{{{ a }}}} and {{{{ b }}}}.\ngiven: {rest}\n"
    )
    for name, rest in EXERCISES.items()
}
# Łucja has all four right. Ben has only the first wrong, and Zed is not in the class.
ANSWERS = csv_text(
    [["name", *LABELS], [NAMES[0], *RIGHT], [NAMES[1], "7.77", *RIGHT[1:]], ["Zed Zero", *RIGHT]]
)
SPEED = """id: speed
topic: products
text: A cart goes {{ s }} in {{ t }}. Find its speed.
given:
  s: {from: 11.1, to: 99.9, unit: m}
  t: {from: 1.11, to: 9.99, unit: s}
find: {formula: s / t, unit: m/s}
"""


@pytest.fixture(scope="module")
def made(call):
    values = {"sheet": SHEET, "seed": 1, "roster": "names.txt", "variants": None, "spares": 1}
    return call("making/make", values, EXERCISE_FILES | {"names.txt": "\n".join(NAMES)})


@pytest.fixture(scope="module")
def assignment(made):
    return {name: made.files[name] for name in ("assignment.json", "for-teacher/boxes.json")}


@pytest.fixture(scope="module")
def answered(assignment):
    return assignment | {"answers/class.csv": ANSWERS}


def plain(html):
    """Return the text of some HTML with no tags and no spaces."""
    return re.sub(r"<[^>]*>|\s", "", html)


def names_in_zip(data):
    return zipfile.ZipFile(io.BytesIO(data)).namelist()


def test_every_call_is_made_in_a_file_of_calls():
    files = Path(__file__).parent.glob("test_*calls.py")
    nodes = [node for file in files for node in ast.walk(ast.parse(file.read_bytes()))]
    calls = [node for node in nodes if getattr(getattr(node, "func", None), "id", "") == "call"]
    assert CALLS.keys() - {getattr(node.args[0], "value", "") for node in calls} == set()


@pytest.mark.parametrize(
    ("name", "values", "complaint"),
    [
        ("makeing/roster", {"file": "a"}, "no call makeing/roster"),
        ("making/rooster", {"file": "a"}, "no call making/rooster.*making/roster"),
        ("making/load_sheet", {}, "no call making/load_sheet"),
        ("making/roster", {"flie": "a"}, r"takes \(file\), not \(flie\)"),
        ("making/roster", {}, r"takes \(file\), not \(\)"),
        ("making/roster", {"file": 3}, "wrong file.*string"),
        ("making/scorm", {"sheet": {}, "seed": "1"}, "wrong seed.*integer"),
    ],
)
def test_a_call_that_is_not_as_declared_is_refused(call, name, values, complaint):
    with pytest.raises(BadCallError, match=complaint):
        call(name, values)


def test_the_calculator_does_not_load_the_other_areas():
    script = (
        "import sys; from sigsheet.desk import browser, calls; calls.calls_in('calculating');"
        "sys.stdout.write(' '.join(sys.modules))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert [area for area in AREAS if f"sigsheet.desk.{area}" in loaded] == ["calculating"]
    assert not {"openpyxl", "pypdf", "sigsheet.jobs.grading"} & set(loaded)


@pytest.mark.parametrize(
    ("formula", "names"),
    [("v = s / t + s =", ["s", "t"]), ("2.50 g", []), ("", []), ("2.0 * x", ["x"])],
)
def test_the_names_that_need_a_value(call, formula, names):
    assert call("calculating/needed_names", {"formula": formula}).result == names


def calculate(call, formula, given, lang="en"):
    values = {"formula": formula, "given": given, "unit": "", "figures": None, "rules": "textbook"}
    return call("calculating/solution", values, lang=lang)


@pytest.mark.parametrize(
    ("formula", "given", "result"),
    [("s / t", {"s": "10.0 m", "t": "4.0 s"}, "2.5m/s"), ("0.0450", {}, "3significantfigures")],
)
def test_a_solution_starts_with_its_result(call, formula, given, result):
    first_paragraph = calculate(call, formula, given).result.partition("</p>")[0]
    assert result in plain(first_paragraph)


def test_a_refusal_has_one_code_in_every_language(call):
    english = calculate(call, "2 * x", {"x": " "}).refusal
    polish = calculate(call, "2 * x", {"x": " "}, "pl").refusal
    assert english["code"] == polish["code"] == "site.needs-value"
    assert english["message"] != polish["message"]
    assert calculate(call, "v =  =", {}).refusal["code"] == "site.needs-formula"


def test_a_lab_is_marked_from_the_students_readings(call):
    lab = spec_of(
        "text: Measure m.\ngiven: {m: {measured: {from: 5, to: 50}, unit: g, resolution: 0.1}}\n"
        "parts: [{record: m}, {formula: 2 * m, unit: g, want: value, prompt: Double it.}]"
    )
    problem = for_practice(drawn(lab)[0])["lab"]
    for doubled, status in (("24.6 g", "correct"), ("31.0 g", "wrong")):
        values = {"problem": problem, "answers": ["12.3 g", doubled], "rules": None, "lang": "en"}
        reading, result = call("calculating/lab_verdicts", values).result
        assert (reading["status"], result["status"]) == ("correct", status)
        assert "24.6" in plain(result["shown"])


def test_the_text_of_a_sent_file_or_of_the_banks_exercise(call):
    sent = {"a.yml": "title: Żółć".encode("utf-16")}
    assert call("writing/text_of", {"file": "a.yml"}, sent).result == "title: Żółć"
    text = next((ROOT / "exercises/products").glob("*.yml")).read_text("utf-8")
    assert call("writing/text_of", {"file": yaml.safe_load(text)["id"]}).result == text


def try_exercise(call, text, data=None):
    values = {"text": text, "data": data, "rules": None, "seed": 0}
    return call("writing/try_exercise", values).result


def test_the_form_and_the_text_of_an_exercise_follow_each_other(call):
    data = yaml.load(SPEED, yaml.BaseLoader)
    trial = try_exercise(call, SPEED)
    assert (trial["data"], trial["faults"]) == (data, [])
    assert "Find its speed." in trial["sample"]
    data["text"] += " Hurry."
    text = try_exercise(call, f"# Mine\n{SPEED}", data)["text"]
    assert text.startswith("# Mine\n")
    assert yaml.load(text, yaml.BaseLoader) == data


def test_an_exercises_fault_has_its_place_and_its_code(call):
    (fault,) = try_exercise(call, SPEED.replace("s / t", "s / T"))["faults"]
    assert (fault["route"][0], fault["line"], fault["isFatal"]) == ("find", 7, True)
    guessed = SPEED.replace("s / t, unit: m/s", "1000 + s / s / 1000, figures: 2")
    codes = [fault["code"] for fault in try_exercise(call, guessed)["faults"]]
    assert "spec.constant-guess" in codes  # By this code the form offers `guessable`.


def test_a_class_list_is_read(call):
    sent = {"class.csv": "first name,last name\nŁucja,Żółć\nBen,Becquerel\n"}
    students = call("making/roster", {"file": "class.csv"}, sent).result["students"]
    assert [student["name"] for student in students] == NAMES


def test_a_sample_is_solved_in_the_sheets_language(call):
    values = {"exercise": "exercises/one.yml", "rules": None, "lang": "pl", "seed": 0}
    assert "2,50" in plain(call("making/sample", values, EXERCISE_FILES).result)


def test_the_preview_is_the_first_students_page(call):
    values = {"sheet": SHEET, "seed": 1, "student": {"name": NAMES[0]}, "variants": None}
    (page,) = pages_of(call("making/preview", values, EXERCISE_FILES).out / "preview.pdf")
    assert NAMES[0] in page
    assert "5.00" in page


def test_a_class_set_is_made(made):
    summary = made.result["summary"]
    assert (summary["title"], summary["labels"]) == ("Quiz", list(LABELS))
    assert [student["name"] for student in summary["students"]] == NAMES
    assert len(summary["sheets"]) == 3
    assert yaml.safe_load(made.files["sheet.yml"]) == SHEET
    assert "index.html" in names_in_zip(made.files["for-students/homework.zip"])


def test_a_scorm_package_is_made(call):
    sheet = SHEET | {"questions": ["exercises/one.yml"]}
    package = call("making/scorm", {"sheet": sheet, "seed": 1}, EXERCISE_FILES).files["scorm.zip"]
    assert "imsmanifest.xml" in names_in_zip(package)


def test_a_reprint_has_the_same_key(call, made, assignment):
    key = "for-teacher/key.pdf"
    assert pages_of(call("keeping/reprint", {}, assignment).out / key) == pages_of(made.out / key)


def test_a_saved_file_opens_with_its_answers_and_its_marking(call, made, answered):
    saved = call("keeping/save", {}, answered | {"marking.yml": "tolerance: 2%"}).files["saved.zip"]
    opened = call("keeping/open_dropped", {}, {"dropped/Quiz.zip": saved})
    assert opened.result == {"summary": made.result["summary"], "marking": {"tolerance": "2%"}}
    assert opened.files == answered | {"answers/class.csv": ANSWERS.encode()}
    strays = {"dropped/a.txt": "a", "dropped/b.txt": "b"}
    assert call("keeping/open_dropped", {}, strays).refusal["code"] == "desk.nothing-to-open"


def test_the_settings_of_scanning_name_the_assignment(call, made, assignment):
    settings = call("scanning/settings", {}, assignment).result
    assert settings["assignment"] == made.result["summary"]["id"]


def test_lost_boxes_are_found_again(call, assignment):
    boxes = "for-teacher/boxes.json"
    found = call("scanning/find_boxes", {}, {"assignment.json": assignment["assignment.json"]})
    assert json.loads(found.files[boxes]) == json.loads(assignment[boxes])


def test_a_page_is_placed_by_its_codes_and_joins_the_pile(call, made, assignment):
    identifier = made.result["summary"]["id"]
    printout = re.search(r'"(000[0-9A-Z]{3})"', assignment["for-teacher/boxes.json"].decode())[1]
    seen = [
        {
            "text": f"S{identifier[:6].upper()}{printout}01{corner}",
            "outline": outline(corner, (210, 297)),
        }
        for corner in range(4)
    ]
    placed = call("scanning/place", {"seen": seen, "assignment": identifier}, assignment).result
    assert (placed["status"], placed["printout"], placed["page"]) == ("placed", printout, 1)
    assert set(LABELS) <= {cut["label"] for cut in placed["cuts"]}
    page = {
        "id": "a-1",
        "file": "a.png",
        "number": 1,
        "status": "placed",
        "printout": printout,
        "page": 1,
    }
    pages = call("scanning/pile", {"pages": [page]}, assignment).result["pages"]
    owners = [(page["student"], page["status"]) for page in pages]
    assert owners == [(NAMES[0], "placed"), (NAMES[1], "missing")]


def scores_of(results):
    return {result["name"]: result["score"] for result in results if result["marks"]}


def test_marks_come_with_the_senders_who_are_not_known(call, answered):
    marks = call("grading/marks", {"was_marked": False}, answered).result
    assert scores_of(marks["results"]) == {NAMES[0]: 4, NAMES[1]: 3}
    (unknown,) = marks["unknown"]
    assert (unknown["who"], unknown["why"]["code"]) == ("Zed Zero", "grading.not-on-roster")
    assert marks["tables"][0]["headings"] == ["name", *LABELS]


def test_the_verdicts_alone(call, answered):
    results = call("grading/verdicts", {}, answered).result
    (bens,) = (result["marks"] for result in results if result["name"] == NAMES[1])
    assert [mark["status"] for mark in bens] == ["wrong", "correct", "correct", "correct"]


def test_a_notice_of_earlier_marks_goes_once_they_are_accepted(call, answered):
    first = call("grading/marks", {"was_marked": True}, answered)
    assert call("grading/marks", {"was_marked": True}, answered | first.files).result[
        "movedSummary"
    ]
    accepted = call("grading/accept_marks", {}, first.files).files
    assert not call("grading/marks", {"was_marked": True}, answered | accepted).result[
        "movedSummary"
    ]


def test_each_question_is_shown_with_its_key(call, made, assignment):
    questions = call("grading/questions", {}, assignment).result
    assert list(questions) == [sheet["code"] for sheet in made.result["summary"]["sheets"]]
    for by_label in questions.values():
        assert tuple(by_label) == LABELS
        assert "2.50" in plain(by_label["1"])


def test_the_results_have_each_students_score(call, answered):
    out = call("grading/results", {"with_slips": False}, answered).out
    rows = openpyxl.load_workbook(out / "grades.xlsx").worksheets[0].iter_rows(values_only=True)
    assert {row[0]: row[2] for row in rows if row[0] in NAMES} == {NAMES[0]: 4, NAMES[1]: 3}
    assert not (out / "feedback.pdf").exists()


def test_a_gradebook_gains_the_points_and_names_who_is_not_in_it(call, answered):
    exported = {"book.csv": "Name,Email,Old\nBen Becquerel,b@school.example,9\n"}
    reply = call("grading/gradebook", {"file": "book.csv"}, answered | exported)
    assert reply.files["gradebook.csv"].endswith(b"Ben Becquerel,b@school.example,3\r\n")
    assert any(NAMES[0] in note["message"] for note in reply.result)
