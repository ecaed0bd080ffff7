"""Find again the exercises that a quiz was drawn from, with their traps and their scoring."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.late_sheets import with_kept_scoring
from sigsheet.assignments.recipe import KeptSlot
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import read_document
from sigsheet.problems.problem import Problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import SUFFIXES, find_spec, levels_in, yaml_files
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.specs.spec_files import read_spec


@dataclass(frozen=True)
class QuizExercises:
    """The exercises of a quiz by their ids, and the first place that each had in it, if known."""

    specs: dict[str, Spec]
    slots: dict[str, KeptSlot]
    seed: int  # the quiz's

    @classmethod
    def of(cls, quiz: Assignment, ids: Iterable[str], places: Sequence[Path]) -> "QuizExercises":
        """Take each exercise as the quiz keeps it, or else from `places` or the bank.

        Refuse if one is nowhere.
        """
        specs = {}
        slots: dict[str, KeptSlot] = {}
        if quiz.recipe:
            kept_slots = [slot for question in quiz.recipe.questions for slot in question]
            for index, kept in enumerate(quiz.recipe.exercises):
                with suppress(SigsheetError, ValueError, StopIteration):  # It is then looked for.
                    spec = kept.spec()
                    slots[spec.id] = next(slot for slot in kept_slots if slot.exercise == index)
                    specs[spec.id] = spec
        lacking = [exercise for exercise in dict.fromkeys(ids) if exercise not in specs]
        for exercise in lacking:
            if exercise in levels_in():
                specs[exercise] = find_spec(exercise)
        lacking = [exercise for exercise in lacking if exercise not in specs]
        if lacking:
            for spec in _own_specs(places, lacking):
                specs.setdefault(spec.id, spec)
        if lost := [exercise for exercise in lacking if exercise not in specs]:
            raise SigsheetError("progress.lost-exercises", ids=", ".join(lost))
        return cls(specs, slots, quiz.seed)

    def spec(self, exercise: str) -> Spec:
        """Return the quiz's exercise with this id, or else the bank's."""
        return self.specs.get(exercise) or find_spec(exercise)

    def traps_of(self, exercise: str) -> RandomStream | None:
        """Return the stream that gave an exercise its case and its traps in the quiz, if known."""
        slot = self.slots.get(exercise)
        return RandomStream(self.seed, slot.label) if slot else None

    def with_scoring(self, problem: Problem) -> Problem:
        """Score a problem as the quiz scored its exercise, or else as the whole sheet was."""
        if problem.exercise in self.slots:
            return with_kept_scoring(problem, self.slots[problem.exercise])
        if self.slots:
            return with_kept_scoring(problem, next(iter(self.slots.values())).without_question())
        return problem


def _own_specs(places: Sequence[Path], ids: list[str]) -> Iterator[Spec]:
    """Yield the exercises with these ids in some files, or in folders and their "exercises"."""
    files = []
    for place in places:
        if place.is_dir():
            files += [file for suffix in SUFFIXES for file in sorted(place.glob(f"*{suffix}"))]
            files += [file for file in yaml_files([place / "exercises"]) if file.is_file()]
        else:
            files.append(place)
    for file in files:
        try:
            document = read_document(file)
        except SigsheetError:
            continue  # A folder may hold other YAML files, which are no concern of ours.
        if isinstance(document.data, dict) and document.data.get("id") in ids:
            yield read_spec(document)
