"""Find each student's own paper among those of another grading."""

from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase

from sigsheet.classes.names import Words, bare_words
from sigsheet.grading.record import Paper


class Pile:
    """Papers, from which each student's own is taken once."""

    def __init__(self, papers: Iterable[Paper]) -> None:
        self._by_sheet_and_name: dict[tuple[str, Words], list[Paper]] = defaultdict(list)
        # A code page that lacks a letter of a name saves a question mark for it.
        self._with_lost_letters: dict[str, list[Paper]] = defaultdict(list)  # by sheet
        for paper in papers:
            if "?" in paper.student:
                self._with_lost_letters[paper.sheet].append(paper)
            else:
                self._by_sheet_and_name[paper.sheet, bare_words(paper.student)].append(paper)

    def take(self, wanted: Paper) -> Paper | None:
        """Remove and return the paper with the same student and sheet as `wanted`, if there is one.

        Namesakes on one sheet are told apart by their answers.
        """
        heap = self._by_sheet_and_name.get((wanted.sheet, bare_words(wanted.student)))
        if heap:
            candidates = heap
        else:
            heap = self._with_lost_letters.get(wanted.sheet, [])
            candidates = [paper for paper in heap if fnmatchcase(wanted.student, paper.student)]
        if not candidates:
            return None
        taken = candidates[0]
        if len(candidates) > 1:
            taken = max(candidates, key=lambda paper: _likeness(paper, wanted))
        heap.remove(taken)
        return taken

    def remaining(self) -> list[Paper]:
        """Return the papers that have not been taken."""
        heaps = (*self._by_sheet_and_name.values(), *self._with_lost_letters.values())
        return [paper for heap in heaps for paper in heap]


def _likeness(one: Paper, other: Paper) -> tuple[bool, int]:
    """Rank two papers first by the very same name, and then by the answers that they share."""
    shared_answers = _labelled_answers(one) & _labelled_answers(other)
    return one.student == other.student, len(shared_answers)


def _labelled_answers(paper: Paper) -> set[tuple[str, str]]:
    return {(label, mark.typed) for label, mark in paper.marks.items()}
