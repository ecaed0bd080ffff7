"""Random sequences of a teacher's actions give the grades of a simple model.

There are two computers, one of them with two windows, and files go between them at any age. In
the model each computer has a dictionary of numbered decisions, and the highest number counts.
"""

import os
import random
from itertools import count

import pytest
from tests.browsing import button, downloaded
from tests.desk.windows import (
    KEYS,
    NAMES,
    enter,
    files_to_grade,
    keep_quiz,
    made_quiz,
    new_computer,
)

SEEDS = range(int(os.environ.get("SEQUENCES", "1")))  # Ask for more after a change to the storage.
STEPS = 45
ON_PAPER = NAMES[:2]
TYPED = NAMES[2:]
WRONG = "987 kg"
# Most actions are about few questions, so that they meet. The others count for everyone.
BUSY_LABELS = "12"

# A window's pile and grid are loaded once, so they grow stale as those on a screen do.
MARK = """async ({ id, paper, label }) => {
  const { pile } = await (globalThis.opened ??= (await scripts()).openPile(id));
  const isRight = !pile.markOf({ paper, label });
  pile.decide([{ id: { paper, label }, decision: { kind: isRight ? "right" : "wrong" } }]);
  return isRight;
}"""
TYPE = """async ({ id, paper, label, texts }) => {
  const { readFile, editFile, changeAssignment, TYPED } = await scripts();
  const before = (globalThis.rows ??= JSON.parse((await readFile(id, TYPED)) ?? "[]"));
  const row = before.find(({ name }) => name === paper.name) ?? { ...paper, answers: {} };
  const text = texts.find((text) => text !== (row.answers[label] ?? ""));
  const changed = { ...row, answers: { ...row.answers, [label]: text } };
  globalThis.rows = [...before.filter((other) => other !== row), changed];
  await editFile(id, TYPED, { before, after: globalThis.rows });
  await changeAssignment(id);
  return text;
}"""
SET = """async ({ id, label, name, value }) => {
  const { changeMarking, undoable } = await scripts();
  await undoable("Set.", () => changeMarking(id, (marking) => {
    const settings = { ...marking.questions?.[label], [name]: value ?? undefined };
    return { ...marking, questions: { ...marking.questions, [label]: settings } };
  }));
}"""
LIST = """async ({ id, list, about, entry }) => (await scripts()).changeMarking(id, (marking) => {
  const others = (marking[list] ?? []).filter(
    (other) => other.student !== about.student || other.question !== about.question);
  return { ...marking, [list]: entry ? [...others, { ...about, ...entry }] : others };
})"""
DELETE = """async (id) => {
  const { removeAssignment, undoable } = await scripts();
  await undoable("Deleted.", () => removeAssignment(id));
}"""
UNDO = "async () => (await scripts()).undo()"
VERSION = "async (id) => (await scripts()).read('assignment', id)?.version"
# A transaction that reads ends only after all the earlier ones that write.
STORED = "async (id) => void await (await scripts()).fileNames(id)"


class Model:
    """One computer's decisions."""

    def __init__(self, numbers):
        self.numbers = numbers
        self.decisions = {}

    def __getitem__(self, key):
        return self.decisions.get(key, (0, None))[1]

    def __setitem__(self, key, value):
        self.decisions[key] = (next(self.numbers), value)

    def merge(self, saved):
        for key, (number, value) in saved.items():
            if number > self.decisions.get(key, (0, None))[0]:
                self.decisions[key] = (number, value)

    def share(self, name, label):
        answer = self["answer", name, label]
        by_hand = self["score", name, label]
        if by_hand and by_hand[0] == answer:
            return by_hand[1]
        return 1 if answer in (True, KEYS[label]) else 0

    def grades(self):
        """Return the score and the possible points of each student who has an answer."""
        grades = {}
        for name in NAMES:
            if all(self["answer", name, label] is None for label in KEYS):
                continue
            counted = [
                label
                for label in KEYS
                if not self["dropped", label] and not self["excused", name, label]
            ]
            points = {label: int(self["points", label] or 1) for label in counted}
            score = sum(points[label] * self.share(name, label) for label in counted)
            grades[name] = (score, sum(points.values()))
        return grades


class Teacher:
    """Does each action both at a desk and in its model."""

    def __init__(self, seed, computers, made, call, desk, folder):
        self.random = random.Random(seed)
        self.call = call
        self.desk = desk
        self.folder = folder
        self.id = made.result["summary"]["id"]
        self.sheets = {each["name"]: each["sheet"] for each in made.result["summary"]["students"]}
        numbers = count(1)
        self.computers = [(windows, Model(numbers)) for windows in computers]
        self.files = []

    def place(self, names):
        name = self.random.choice(names)
        label = self.random.choice(BUSY_LABELS * 3 + "34")
        paper = {"name": name, "sheet": self.sheets[name]}
        return name, label, {"id": self.id, "paper": paper, "label": label}

    def mark(self, page, model):
        name, label, place = self.place(ON_PAPER)
        model["answer", name, label] = page.evaluate(MARK, place)

    def type(self, page, model):
        name, label, place = self.place(TYPED)
        texts = self.random.sample([KEYS[label], WRONG, ""], 2)
        model["answer", name, label] = page.evaluate(TYPE, place | {"texts": texts}) or None

    def set_question(self, page, model):
        label = self.random.choice(BUSY_LABELS)
        name, values = self.random.choice([("points", ["2", "3"]), ("dropped", ["true"])])
        before = model[name, label]
        value = self.random.choice([each for each in [*values, None] if each != before])
        page.evaluate(SET, {"id": self.id, "label": label, "name": name, "value": value})
        model[name, label] = value
        if self.random.random() < 0.3:
            page.evaluate(UNDO)
            model[name, label] = before

    def change_list(self, page, name, label, list_name, entry):
        about = {"student": name, "sheet": self.sheets[name], "question": label}
        page.evaluate(LIST, {"id": self.id, "list": list_name, "about": about, "entry": entry})

    def excuse(self, page, model):
        name = self.random.choice([ON_PAPER[0], TYPED[0]])
        label = BUSY_LABELS[0]
        was_excused = model["excused", name, label]
        self.change_list(page, name, label, "excused", None if was_excused else {})
        model["excused", name, label] = None if was_excused else True

    def score(self, page, model):
        typed = [(name, label) for name in TYPED for label in KEYS if model["answer", name, label]]
        if not typed:
            return
        name, label = self.random.choice(typed)
        files = files_to_grade(page, self.id)
        files.pop("marking.yml", None)
        marks = self.results(files)[name]["marks"]
        check = next(mark["check"] for mark in marks if mark["label"] == label)
        answer = model["answer", name, label]
        share = 0.25 if model["score", name, label] == (answer, 0.5) else 0.5
        entry = {"score": str(share), "out_of": "1", "check": check}
        self.change_list(page, name, label, "scores", entry)
        model["score", name, label] = (answer, share)

    def reload(self, page, model):
        enter(page, self.desk)

    def delete_and_undo(self, page, model):
        page.evaluate(DELETE, self.id)
        assert files_to_grade(page, self.id) == {}
        page.evaluate(UNDO)

    def save(self, page, model):
        path = downloaded(page, "Save everything", self.folder / f"{len(self.files)}.sigsheet")
        self.files.append((path, dict(model.decisions)))

    def fetch_work(self, page, model):
        """Open a file that the other computer has just saved."""
        [(windows, other_model)] = [each for each in self.computers if each[1] is not model]
        self.save(windows[0], other_model)
        self.open_file(page, model, self.files[-1])

    def open_file(self, page, model, file=None):
        path, saved = file or self.random.choice(self.files)
        page.get_by_label("Open a saved file").set_input_files(path)
        button(page, "Close").dispatch_event("click")
        model.merge(saved)

    def results(self, files):
        reply = self.call("grading/marks", {"was_marked": False}, files)
        assert not reply.refusal
        return {result["name"]: result for result in reply.result["results"]}

    def check(self, page, model):
        files = files_to_grade(page, self.id)
        has_answers = any(path.startswith("answers/") for path in files)
        results = self.results(files) if has_answers else {}
        expected = model.grades()
        graded = {name: (each["score"], each["outOf"]) for name, each in results.items()}
        assert {name: graded.get(name) for name in expected} == expected
        assert not any(score for name, (score, _) in graded.items() if name not in expected)

    def step(self):
        windows, model = self.random.choice(self.computers)
        page = self.random.choice(windows)
        weights = {
            self.mark: 4,
            self.type: 5,
            self.set_question: 4,
            self.excuse: 4,
            self.score: 2,
            self.reload: 1,
            self.delete_and_undo: 1,
            self.fetch_work: 4,
            self.open_file: 2,
        }
        [action] = self.random.choices(list(weights), list(weights.values()))
        action(page, model)
        page.evaluate(STORED, self.id)
        while len({window.evaluate(VERSION, self.id) for window in windows}) > 1:
            pass
        self.check(self.random.choice(windows), model)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_sequence_loses_or_changes_a_grade(seed, laptop, desk, call, tmp_path):
    made = made_quiz(call)
    school = enter(new_computer(laptop, desk, call), desk)
    home = enter(new_computer(laptop, desk, call), desk)
    keep_quiz(school, made)
    second_window = enter(school.context.new_page(), desk)
    teacher = Teacher(seed, [[school, second_window], [home]], made, call, desk, tmp_path)
    teacher.save(school, teacher.computers[0][1])
    teacher.open_file(home, teacher.computers[1][1])
    for _ in range(STEPS):
        teacher.step()
    for windows, model in teacher.computers:
        assert model.grades()
        teacher.fetch_work(windows[0], model)
        teacher.check(enter(windows[0], desk), model)
