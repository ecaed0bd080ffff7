"""Find the student whom one of the teacher's decisions names."""

from collections import defaultdict
from fnmatch import fnmatchcase
from typing import Generic, TypeVar

from sigsheet.classes.names import Words, bare_words, name_words
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Result

T = TypeVar("T")


class NameIndex(Generic[T]):
    """Students, or their results, by name."""

    def __init__(self, named: list[tuple[str, T]]) -> None:
        self._named = named
        self._by_name: dict[Words, list[T]] = defaultdict(list)
        self._by_bare_name: dict[Words, list[T]] = defaultdict(list)  # with no diacritics
        for name, item in named:
            self._by_name[name_words(name)].append(item)
            self._by_bare_name[bare_words(name)].append(item)

    def called(self, name: str) -> list[T]:
        """Return those under this name, spelt exactly so if there are any."""
        items = self._by_name.get(name_words(name)) or self._by_bare_name.get(bare_words(name), [])
        if not items and "?" in name:  # saved in a code page that lacks its letters
            return [item for own_name, item in self._named if fnmatchcase(own_name, name)]
        return items


class ResultIndex:
    """A class's results by their students' names, both present and former."""

    def __init__(self, results: list[Result]) -> None:
        self._results = results
        self._present = NameIndex([(result.student.name, result) for result in results])
        self._former = NameIndex(
            [(result.former_student.name, result) for result in results if result.former_student]
        )

    def papers(self, name: str, code: str) -> list[Result]:
        """Return the results that answer this sheet under this name. Either may be empty."""
        if not name:
            return [result for result in self._results if result.sheet.code == code]
        present = _answering(code, self._present.called(name))
        if any(result.marks for result in present):
            return present
        return _answering(code, self._former.called(name)) or present

    def students(self, name: str, code: str) -> list[Result]:
        """Return the results of those so called. The sheet serves only to tell namesakes apart."""
        named = self._present.called(name) or self._former.called(name)
        with_that_sheet = [result for result in named if code in _sheets_of(result)]
        return with_that_sheet or named


def _answering(code: str, results: list[Result]) -> list[Result]:
    return [result for result in results if code in ("", result.sheet.code)]


def _sheets_of(result: Result) -> set[str]:
    """Return the codes of the sheet that a student answered, and of any that they had before."""
    first_student = result.former_student or result.student
    return {result.sheet.code, *result.student.all_sheets, first_student.sheet} - {""}


def why_not_one(count: int, name: str) -> SigsheetError:
    """Return why a decision is not applied whose name fits no student, or several."""
    return SigsheetError("grading.unfit-namesakes" if count else "grading.unfit-student", who=name)
