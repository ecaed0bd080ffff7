"""What the desk is told of the teacher's decisions, in words that name nothing unseen."""

import json
import re

import pytest
from tests.classroom import LABELS, RIGHT, csv_text

BEN = "Ben Becquerel"
CLEO = "Cleo Coulomb"
DEV = "Dev Dalton"
ROWS = [
    ["name", *LABELS],
    [BEN, *RIGHT],
    [BEN, "no idea", "-3.6", *RIGHT[2:]],
    [CLEO, "no  idea", "-3.6", "", ""],
    [DEV, "dunno", RIGHT[1], "", ""],
    ["Zed Zeeman", *RIGHT],
]


@pytest.fixture(scope="module")
def files(english):
    assignment = (english.folder / "assignment.json").read_bytes()
    return {"assignment.json": assignment, "answers/class.csv": csv_text(ROWS)}


def marks(call, files, lang="en", **marking):
    files = files | {"marking.yml": json.dumps({"format": "1"} | marking)}
    return call("grading/marks", {"was_marked": False}, files, lang).result


def test_the_desk_learns_what_to_teach_what_faults_cost_and_which_doubts_are_alike(call, files):
    shown = marks(call, files, questions={"3b": {"dropped": "true"}, "3a": {"points": "2"}})
    assert [(point["reason"], point["label"], point["names"]) for point in shown["reteach"]] == [
        ("missing-unit", "2", [BEN, CLEO]),
        ("", "3a", [CLEO, DEV]),
    ]
    assert shown["costs"] == [
        "A right value that is rounded wrongly costs 0.5 out of 1 in question 1; "
        "0.4 out of 1 in question 2; 0.8 out of 2 in question 3a.",
        "A missing unit costs 0.2 out of 1 in question 2; 0.4 out of 2 in question 3a.",
    ]
    ben, cleo, dev = [result["marks"][0]["likeness"] for result in shown["results"][1:]]
    assert ben == cleo != dev
    assert shown["results"][1]["total"] == "2.8 / 4"


@pytest.mark.parametrize("lang", ["en", "pl"])
def test_what_does_not_fit_is_listed_and_no_note_names_our_files_or_options(call, files, lang):
    review = {"results/review.csv": f"student,question,score\n{BEN},1,7\n"}
    shown = marks(
        call,
        files | review,
        lang,
        questions={"1": {"points": "0"}, "8": {"dropped": "true"}},
        scores=[
            {"student": CLEO, "question": "1", "score": "1"},
            {"student": CLEO, "question": "2", "score": "1", "check": "k000000"},
        ],
        excused=[{"student": DEV}, {"student": "Nobody"}],
    )
    places = [(unfit["list"], unfit["index"], unfit["question"]) for unfit in shown["unfit"]]
    assert places == [("scores", 1, ""), ("questions", 1, "8"), ("excused", 1, "")]
    assert [result["total"] for result in shown["results"]] == ["", "2.8 / 3", "0.8 / 3", ""]
    assert shown["mean"] == pytest.approx(60)
    notes = [*shown["notes"], *shown["unfit"], shown["unknown"][0]["why"]]
    told = " ".join(note["message"] for note in notes) + shown["report"].split("<main>")[1]
    assert re.search("class.csv, (row|wiersz) 2", told)
    assert not re.search(r"marking\.yml|review\.csv|csv:[0-9]|--keep|answers/", told)


def test_a_slip_in_an_opened_review_stops_nothing_at_the_desk(call, files):
    review = {"results/review.csv": f"student,question,score\n{BEN},1,7\n"}
    assert [unfit["list"] for unfit in marks(call, files | review)["unfit"]] == ["review"]
    assert "grades.csv" in call("grading/results", {"with_slips": False}, files | review).files


def test_doubts_are_not_alike_if_they_carry_other_answers_forward(call, files):
    areas = {BEN: "9.1 m^2", CLEO: "9.1 m2", DEV: "7.0 m^2"}
    rows = [[name, *RIGHT[:2], area, "twice that"] for name, area in areas.items()]
    shown = marks(call, files | {"answers/class.csv": csv_text([ROWS[0], *rows])})
    ben, cleo, dev = [result["marks"][3]["likeness"] for result in shown["results"][1:]]
    assert ben == cleo != dev
