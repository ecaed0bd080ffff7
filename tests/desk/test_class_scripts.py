"""The desk's search, its changes to one question and its matching of students, with no browser."""

import json
import subprocess

import pytest
from deno import find_deno_bin
from tests.classroom import ROOT

from sigsheet.language import LANGUAGES, catalogue
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.topics import TOPICS
from sigsheet.web.desk.start_data import desk_data

# Each search, with an exercise that must be among the first few that it finds.
SEARCHES = {
    "sig figs": "count-final-zeros",
    "Sig. Fig. multiplying": "product-of-two",
    "adding sigfigs": "sum-of-three",
    "trailing zeroes": "count-final-zeros",
    "percent error": "per-cent-error",
    "% error": "per-cent-error",
    "metric": "convert-prefixes",
    "metric conversions": "convert-prefixes",
    "dimensional analysis": "chain-of-factors",
    "factor-label": "chain-of-factors",
    "graduated cylinders": "read-cylinder",
    "standard form": "to-scientific-notation",
    "accuracy vs precision": "accurate-or-precise",
    "line of best fit": "least-squares-slope",
    "buret": "read-burette",
    "pH": "ph-of-a-solution",
    "pendu": "pendulum-period",
    "cyfry znaczące": "count-final-zeros",
    "liczba cyfr znaczacych": "count-final-zeros",
    "menzurka": "read-cylinder",
    "odczyt z menzurki": "read-cylinder",
    "zamiana jednostek": "convert-prefixes",
    "przeliczanie jednostek": "convert-prefixes",
    "gestosc": "density-of-a-metal",
    "suwmiarką": "read-caliper",
    "notacja wykładnicza": "to-scientific-notation",
    "błąd procentowy": "per-cent-error",
    "zaokraglanie": "round-to-figures",
}
FIRST_FEW = 8


def results_of(module, function, calls, shared=()):
    """Call a script's function with each list of arguments, followed by the shared ones."""
    address = (ROOT / "site/desk/scripts" / module).as_uri()
    script = f"""import {{ {function} }} from "{address}";
    const shared = {json.dumps(shared)};
    const results = {json.dumps(calls)}.map((values) => {function}(...values, ...shared));
    console.log(JSON.stringify(results));"""
    command = [find_deno_bin(), "run", "--quiet", "--no-config", "-"]
    done = subprocess.run(command, input=script, capture_output=True, encoding="utf-8", check=False)
    assert not done.stderr
    return json.loads(done.stdout)


@pytest.mark.slow
@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_search_knows_the_words_of_teachers(lang):
    start = desk_data(lang).start
    searches = [*SEARCHES, "photosynthesis", "menzurka logarytm"]
    calls = [[start["exercises"], search] for search in searches]
    *found, unknown, unrelated = results_of(
        "search.js", "searchExercises", calls, [start["searchWords"]]
    )
    missed = {}
    for (search, wanted), exercises in zip(SEARCHES.items(), found, strict=True):
        ids = [exercise["id"] for exercise in exercises]
        if wanted not in ids[:FIRST_FEW] or len(ids) > len(start["exercises"]) / 2:
            missed[search] = ids
    assert (missed, unknown, unrelated) == ({}, [], [])


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_search_words_name_what_exists(lang):
    words = catalogue(lang, "search")
    assert words["topics"].keys() <= set(TOPICS)
    assert words["exercises"].keys() <= {spec.id for spec in bank()}


QUESTIONS = [{"topic": "sums", "count": "2", "points": "3"}, {"topic": "powers"}, {"topic": "sums"}]
PICKS = [["a", "b"], ["p"], ["c"]]


def test_one_question_changes_and_the_others_keep_their_exercises():
    (swap,) = results_of("picks.js", "swapped", [[QUESTIONS, {"index": 0, "pick": 0}, "x", PICKS]])
    assert swap == [
        {"exercise": "x", "points": "3"},
        {"exercise": "b", "points": "3"},
        {"topic": "powers"},
        {"exercise": "c"},
    ]
    (removal,) = results_of("picks.js", "without", [[QUESTIONS, 0, PICKS]])
    assert removal == [{"topic": "powers"}, {"exercise": "c"}]
    (redraw,) = results_of("picks.js", "drawnAgain", [[QUESTIONS, {"index": 0, "pick": 1}]])
    single = {"topic": "sums", "points": "3"}
    assert redraw == [single, single | {"draw": "1"}, *QUESTIONS[1:]]


def test_people_are_known_by_their_ids_before_their_names():
    students = [
        {"uid": "ann", "name": "Ann Lee", "id": "1001"},
        {"uid": "bo", "name": "Bo Volt", "id": "7"},
        {"uid": "cy", "name": "Cy Ohm", "id": "1003"},
    ]
    people = [
        {"name": "Ann Lee", "id": "2002"},  # a namesake
        {"name": "Cyril Ohm", "id": "1003"},
        {"name": "Al Abel", "id": "7"},  # who has taken Bo's place in the register
        {"name": "VOLT, Bo", "id": "8"},
        {"name": "Bo Volt"},
    ]
    (matches,) = results_of("matching-students.js", "matchStudents", [[people, students]])
    assert [match and match["uid"] for match in matches] == [None, "cy", None, "bo", None]
