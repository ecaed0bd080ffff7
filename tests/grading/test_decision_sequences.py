"""Random sequences of a teacher's decisions, against a model of the grades in exact fractions."""

import json
import random
from fractions import Fraction
from math import floor

import pytest
from tests.classroom import LABELS, csv_text, rows_of, write

from sigsheet.grading.review import check_of
from sigsheet.jobs.grading import GradeOptions, grade

NAMES = ("Łucja Żółć", "Ben Becquerel", "Cleo Coulomb", "Dev Dalton")
ABSENT = NAMES[-1]
QUESTIONS = ("1", "2", "3", "3a", "3b")
DOUBTFUL = "no idea"
# The share that each answer earns. The value and the digits weigh 2 each, and a unit 1.
SHARES = {
    "1": {"2.50": "1", "2.5": "1/2", "9": "0", DOUBTFUL: "0"},
    "2": {"-3.6 g": "1", "-3.6": "4/5", "": "0", DOUBTFUL: "0"},
    "3a": {"9.1 m^2": "1", "9.10 m^2": "3/5"},
    "3b": {"18 m^2": "1", "18": "4/5", "": "0"},
}
LEAST_PERCENTS = {"pass": 50, "merit": 75, "fail": 0}
STEPS = 25


class Term:
    """What the teacher has decided so far, and the grades that must follow."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.answers = {
            name: {label: self.random.choice(list(SHARES[label])) for label in LABELS}
            for name in NAMES
            if name != ABSENT
        }
        self.questions = {}
        self.excused = set()  # of a name and a question, which is "" for the whole quiz
        self.scores = {}  # by name and label: the score, what it is out of, and the answer
        self.papers = {}
        self.strangers = []
        self.step = "0"

    def act(self):
        pick = self.random.choice
        name = pick(NAMES)
        label = pick(LABELS)
        match pick(["points", "rule", "excuse", "score", "score", "round", "paper", "other"]):
            case "points":
                self.questions.setdefault(pick(QUESTIONS), {})["points"] = pick(["0", "0.5", "3"])
            case "rule":
                ruling = pick(["dropped", "right_for_all"])
                self.questions.setdefault(pick(QUESTIONS), {})[ruling] = pick(["true", "false"])
            case "excuse":
                self.excused ^= {(name, pick(["", *QUESTIONS]))}
            case "score" if name != ABSENT:
                score, out_of = pick([("0", "1"), ("1", "1"), ("0.5", "2"), ("3", "3"), ("9", "1")])
                self.scores[name, label] = (score, out_of, self.answers[name][label])
            case "round":
                self.step = pick(["0", "1", "0.5", "0.1", "0.25"])
            case "paper":
                changes = [{}, {"deleted": "true"}, {"name": f"{name} Jr"}, {"class": "2B"}]
                self.papers[name] = pick(changes if name != NAMES[0] else changes[2:])
            case "other":
                self.strangers = pick([[], [{"student": "Zed Zeeman"}]])
                if name != ABSENT:
                    self.answers[name][label] = pick(list(SHARES[label]))

    def marking(self):
        excused = [{"student": name, "question": question} for name, question in self.excused]
        scores = [
            {"student": name, "question": label, "score": score, "out_of": out_of}
            | {"check": check_of(answer)}
            for (name, label), (score, out_of, answer) in self.scores.items()
        ]
        return {
            "scale": {grade: str(least) for grade, least in LEAST_PERCENTS.items()},
            "round_points": self.step,
            "questions": self.questions,
            "excused": self.strangers + excused,
            "scores": scores,
            "papers": [{"student": name} | change for name, change in self.papers.items()],
        }

    def setting(self, label, field, usual):
        of_question = self.questions.get(label[0], {}).get(field, usual)
        return self.questions.get(label, {}).get(field, of_question)

    def expected(self, name):
        """Return a student's total, what it is out of, and the answers to review; or None."""
        is_deleted = "deleted" in self.papers.get(name, {})
        if name == ABSENT or is_deleted or (name, "") in self.excused:
            return None
        total = out_of = to_review = 0
        for label, answer in self.answers[name].items():
            is_excused = {(name, label), (name, label[0])} & self.excused
            if is_excused or self.setting(label, "dropped", "false") == "true":
                continue
            score, then, scored_answer = self.scores.get((name, label), ("0", "1", None))
            if self.setting(label, "right_for_all", "false") == "true":
                share = 1
            elif scored_answer == answer and Fraction(score) <= Fraction(then):
                share = Fraction(score) / Fraction(then)
            else:
                share = Fraction(SHARES[label][answer])
                to_review += answer == DOUBTFUL
            points = Fraction(self.setting(label, "points", "1"))
            total += share * points
            out_of += points
        step = Fraction(self.step)
        if step and total != out_of:
            total = min(floor(total / step + Fraction(1, 2)) * step, out_of)
        return total, out_of, to_review


def check_row(term, name, row):
    change = term.papers.get(name, {})
    assert row["student"] == change.get("name", name)
    assert row.get("class", "") == change.get("class", "")
    expected = term.expected(name)
    if expected is None:
        note = "excused" if (name, "") in term.excused else "missing"
        assert (row["score"], row["percent"], row.get("grade", ""), row["note"]) == (
            "",
            "",
            "",
            note,
        )
        return
    total, out_of, to_review = expected
    assert float(row["score"]) == pytest.approx(total, abs=0.0051)
    assert (Fraction(row["out_of"]), int(row["to_review"])) == (out_of, to_review)
    if not out_of:
        assert (row["percent"], row.get("grade", "")) == ("", "")
        return
    percent = 100 * total / out_of
    assert float(row["percent"]) == pytest.approx(percent, abs=0.0051)
    earned = [grade for grade, least in LEAST_PERCENTS.items() if percent >= least]
    assert row["grade"] == max(earned, key=LEAST_PERCENTS.get)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_grades_follow_every_decision_and_no_mark_seems_to_move(english, tmp_path, seed):
    term = Term(seed)
    for _ in range(STEPS):
        term.act()
        term.act()
        rows = [[name, *answers.values()] for name, answers in term.answers.items()]
        file = write(tmp_path / "answers.csv", csv_text([["name", *LABELS], *rows]))
        marking = write(tmp_path / "marking.yml", json.dumps(term.marking(), ensure_ascii=False))
        options = GradeOptions(marking=marking, no_pdf=True)
        graded = grade(english.folder, [file], tmp_path / "out", options)
        row_of_sheet = {row["sheet"]: row for row in rows_of(tmp_path / "out/grades.csv")}
        assert len(row_of_sheet) == len(NAMES)
        for name in NAMES:  # The rows go class by class, so a moved paper changes their order.
            check_row(term, name, row_of_sheet[english.codes[name]])
        assert not graded.comparison.moved
        unfit_excusals = [unfit.position for unfit in graded.unfit if unfit.among == "excused"]
        assert unfit_excusals == list(range(len(term.strangers)))
