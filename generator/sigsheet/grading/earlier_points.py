"""Tell from the earlier marks how many points a score was given out of, if it does not say."""

from collections.abc import Callable
from functools import cached_property

from sigsheet.grading.marks import Result
from sigsheet.grading.record import BY_HAND, MarksRecord, Paper


class EarlierPoints:
    """The earlier marks, which are read only if some score needs them."""

    def __init__(self, read_earlier: Callable[[], MarksRecord | None]) -> None:
        self._read_earlier = read_earlier

    def behind(self, score: float, result: Result, label: str) -> float | None:
        """Return the part's points when this very score was first applied, if that is known."""
        students = (result.student, result.former_student or result.student)
        for student in students:
            paper = self._papers.get((student.name, result.sheet.code))
            if paper:
                return self._points_on(paper, score, label)
        return None

    @cached_property
    def _papers(self) -> dict[tuple[str, str], Paper]:
        earlier = self._read_earlier()
        if earlier is None:
            return {}
        return {(paper.student, paper.sheet): paper for paper in earlier.papers}

    def _points_on(self, paper: Paper, score: float, label: str) -> float | None:
        """Return the points behind a score on one earlier paper.

        An earlier release did not record them, but anyone's full marks for the part show them.
        """
        if label in paper.hand_scores:
            hand_score = paper.hand_scores[label]
            return hand_score.out_of if hand_score.score == score else None
        mark = paper.marks.get(label)
        if mark is None or mark.decisions != BY_HAND or mark.score != score:
            return None
        if mark.status == "correct":
            return score
        full_marks = set()
        for other_paper in self._papers.values():
            other_mark = other_paper.marks.get(label)
            if other_mark and other_mark.status == "correct":
                full_marks.add(other_mark.score)
        return full_marks.pop() if len(full_marks) == 1 else None
