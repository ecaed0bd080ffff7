"""Say whose a submission is and which sheet it answers, or say why that is not certain."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher, get_close_matches
from pathlib import PurePosixPath

from sigsheet.answers.submissions import Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import is_code, tidy_code
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.names import (
    Words,
    bare_words,
    differs_in_middle_names,
    marks_differ,
    name_words,
    run_together,
)
from sigsheet.classes.students import Student
from sigsheet.errors import nearest

_ALIKE = 0.8  # a name with one slip in it
_LARGEST_CLASS_TO_SEARCH = 1000
_COMMON_WORD = 200  # students who share it; so common a word finds no one


class Unmatched(Exception):
    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values


@dataclass(frozen=True, slots=True)
class Match:
    student: Student  # as on the roster, or as written where there is none
    sheet: str
    written: str = ""  # the name that was given, where it is not the roster's
    is_sure: bool = True  # if not, it never replaces work that is surely this student's


def id_key(text: str) -> str:
    return text.strip().lower().removeprefix("#").removesuffix(".0").lstrip("0")


class Matcher:
    def __init__(
        self,
        assignment: Assignment,
        sheets: Sequence[KeyedSheet],
        trust_codes: bool,
        owners: Mapping[str, Student],
    ) -> None:
        self.assignment, self.trust_codes, self.owners = assignment, trust_codes, owners
        self.codes = {sheet.code: sheet.code for sheet in sheets}
        self.groups = {sheet.group: sheet.code for sheet in sheets if sheet.group}
        self.holders: dict[str, list[Student]] = defaultdict(list)
        self.index: dict[str | Words, set[Student]] = defaultdict(set)  # by id, e-mail and name
        self.by_bare_name: dict[Words, set[Student]] = defaultdict(set)
        self.by_word: dict[str, set[Student]] = defaultdict(set)
        self.by_joined_name: dict[str, set[Student]] = defaultdict(set)
        self.newcomers: dict[object, Student] = {}
        for student in assignment.students:
            self.holders[student.sheet].append(student)
            for name in {student.name, _without_number(student)}:
                self.index[name_words(name)].add(student)
                self.by_bare_name[bare_words(name)].add(student)
            for word in bare_words(student.name):
                self.by_word[word].add(student)
            for joined in run_together(_without_number(student)):
                self.by_joined_name[joined].add(student)
            for key in filter(None, (id_key(student.id), student.email.lower())):
                self.index[key].add(student)

    def match(self, submission: Submission) -> Match:
        """Raises Unmatched if the student or the sheet is not certain."""
        if (
            re.fullmatch("[0-9a-f]{12}", submission.assignment)
            and submission.assignment != self.assignment.id
        ):
            raise Unmatched("other-assignment")
        self.use_hints(submission)
        if self.owners and (
            owner := self.owners.get(submission.place) or self.owners.get(submission.identity)
        ):
            return self.as_decided(owner)
        texts = [text for role in ("name", "id", "email") for text in submission.said(role)]
        written = [tidy_code(text) for text in submission.said("sheet")]
        written += [code for text in texts if (code := tidy_code(text)) in self.codes]
        texts = [text for text in texts if tidy_code(text) not in self.codes or self.known(text)]
        people = self.people(submission, texts)
        code = self.code(written, submission, people)
        names = [text for text in submission.said("name") if text in texts]
        if not people:
            return self.of_unknown(submission, texts, names, code)
        found = self.of_known(people, code, texts)
        own = _without_number(found.student)
        exactly = (self.index.get(key, ()) for name in names for key in _keys(name))
        if not names or any(found.student in students for students in exactly):
            return found
        if same := [name for name in names if bare_words(name) == bare_words(own)]:
            if not marks_differ(same[0], own):
                return found
            return replace(found, written=same[0], is_sure=code == found.student.sheet)
        is_alike = any(
            _could_be(found.student, name) or found.student in self.nearly_known(name)
            for name in names
        )
        return replace(found, written=names[0], is_sure=is_alike or code == found.student.sheet)

    def as_decided(self, owner: Student) -> Match:
        """The teacher has named a student of the roster, or a sheet for someone not on it."""
        named = self.known(owner.name)
        people = {each for each in named if each.sheet == owner.sheet} or named
        if len(people) > 1:
            raise Unmatched("namesakes", who=owner.name)
        if not people and not owner.sheet:
            raise Unmatched("not-on-roster", who=owner.name)
        if owner.sheet and owner.sheet not in self.codes:
            raise Unmatched("bad-code", code=owner.sheet)
        student = next(iter(people), owner)
        return Match(student, owner.sheet or student.sheet)

    def known(self, text: str) -> set[Student]:
        """By e-mail, id or name. The roster's own spelling beats one with other diacritics."""
        exactly = (self.index[key] for key in _keys(text) if key and key in self.index)
        return next(exactly, None) or self.by_bare_name.get(bare_words(text) or ("",), set())

    def sharing_a_word(self, name: str) -> set[Student]:
        groups = (self.by_word.get(word, set()) for word in bare_words(name))
        return set().union(*(group for group in groups if len(group) <= _COMMON_WORD))

    def nearly_known(self, name: str) -> set[Student]:
        """With a middle name more or less, or with initials."""
        written = bare_words(name)
        return {
            student
            for student in self.sharing_a_word(name)
            if differs_in_middle_names(written, bare_words(_without_number(student)))
        }

    def drop_foreign_ids(self, submissions: Sequence[Submission]) -> None:
        """A table's ids are from another system, such as Canvas's own, if none is ours."""
        ids = [id_key(text) for each in submissions for text in each.said("id")]
        has_names = all(each.said("name") or each.said("email") for each in submissions)
        is_table = len(submissions) > 1 and bool(self.assignment.students)
        if is_table and has_names and not any(each in self.index for each in ids):
            for submission in submissions:
                submission.who.pop("id", None)

    def use_hints(self, submission: Submission) -> None:
        """A file's name, or a bare first line, serves only for what the file does not state."""
        if any(map(submission.said, ("name", "id", "email"))) and submission.said("sheet"):
            return
        is_named = any(map(submission.said, ("name", "id", "email", "sheet")))
        path = PurePosixPath(submission.file.replace("\\", "/"))
        hints = submission.said("hint") + ([] if is_named else [path.stem, path.parent.name])
        for hint in hints:
            words = re.findall(r"[^\W_]+", hint[:500])[:20]
            for code in (word for word in words if word.upper() in self.codes):
                submission.note("sheet", code)
            spans = (
                " ".join(words[a:b])
                for a in range(len(words))
                for b in range(a + 1, min(a + 5, len(words) + 1))
            )
            for span in (hint, *(span for span in spans if len(span) > 3)):
                if self.known(span):
                    submission.note("name", span)
            for word in words:
                if len(owners := self.by_joined_name.get(word.lower(), ())) == 1:
                    submission.note("name", next(iter(owners)).name)
        if not self.assignment.students and not submission.said("name"):
            names = (hint for hint in submission.said("hint") if tidy_code(hint) not in self.codes)
            stem = "" if is_named else path.stem
            submission.note("name", next(names, stem))

    def people(self, submission: Submission, texts: list[str]) -> set[Student]:
        """The students who fit every name, id and address that was given."""
        found = [people for text in texts if (people := self.known(text))]
        names = [name for name in submission.said("name") if name in texts and not self.known(name)]
        found = found or [people for name in names if (people := self.nearly_known(name))]
        people = set.intersection(*found) if found else set()
        ids = {id_key(text) for text in submission.said("id")}
        has_other_id = (
            ids and people and all(each.id and id_key(each.id) not in ids for each in people)
        )
        if (found and not people) or has_other_id:
            raise Unmatched("conflict", who=", ".join(texts))
        return people

    def code(self, written: list[str], submission: Submission, people: set[Student]) -> str:
        """The sheet code that was meant, or "" if none was written."""
        codes = {self.codes.get(text) or self.groups.get(text) or text for text in written}
        if not codes and not people:  # a class's own "group" means ours only if nothing else serves
            codes = {
                self.groups[g]
                for text in submission.said("group")
                if (g := tidy_code(text)) in self.groups
            }
        if len(codes) > 1:
            raise Unmatched("conflict", who=", ".join(sorted(codes)))
        code = codes.pop() if codes else ""
        if not code or code in self.codes:
            return code
        if is_code(code):
            raise Unmatched("foreign-code", code=code)
        slipped = [
            each.sheet for each in people if SequenceMatcher(None, code, each.sheet).ratio() >= 0.8
        ]
        if len(people) == 1 and slipped:
            return slipped[0]
        raise Unmatched("bad-code", code=code)

    def of_known(self, people: set[Student], code: str, texts: list[str]) -> Match:
        owners = {each for each in people if each.sheet == code}
        if len(owners or people) > 1:
            raise Unmatched("namesakes", who=texts[0])
        student = (owners or people).copy().pop()
        if code and not owners and self.holders.get(code) and not self.trust_codes:
            raise Unmatched("someone-elses", who=student.name, code=code, own=student.sheet)
        return Match(student, code or student.sheet)

    def of_unknown(
        self, submission: Submission, texts: list[str], names: list[str], code: str
    ) -> Match:
        """No one on the roster has this name, so the code must say whose the work is."""
        holders = self.holders.get(code, [])
        likely = [each for each in holders if names and all(_could_be(each, n) for n in names)]
        if len(likely) == 1:
            return Match(likely[0], code, names[0])
        if len(holders) == 1 and names:
            if other := self.other_student(names):
                raise Unmatched("someone-elses", who=other.name, code=code, own=other.sheet)
            return Match(holders[0], code, names[0], is_sure=False)  # a nickname
        if len(holders) == 1 and not (submission.said("id") and holders[0].id):
            return Match(holders[0], code)
        if not code and not self.assignment.students and len(self.codes) == 1:
            code = next(iter(self.codes))
        if not texts and (holders or not code):
            raise Unmatched("nobody")
        if holders or (not code and self.assignment.students):
            roster = (each.name for each in self.assignment.students[:_LARGEST_CLASS_TO_SEARCH])
            raise Unmatched("not-on-roster", who=texts[0], hint=nearest(texts[0], roster))
        if not code:
            raise Unmatched("no-code", who=texts[0])
        return Match(self.newcomer(submission, texts, code), code)

    def other_student(self, names: list[str]) -> Student | None:
        """One whose first name or misspelt name this is."""
        roster = self.assignment.students
        for name in names:
            near = roster if len(roster) <= _LARGEST_CLASS_TO_SEARCH else self.sharing_a_word(name)
            for student in near:
                if _could_be(student, name):
                    return student
        return None

    def newcomer(self, submission: Submission, texts: list[str], code: str) -> Student:
        """With no roster entry, one person is one name, id and sheet."""
        number, email = ("".join(submission.said(role)[:1]) for role in ("id", "email"))
        student = Student(" ".join(texts[0][:200].split()) if texts else code, number, email, code)
        address = email.lower() if "@" in email else ""
        # Diacritics tell two people apart, unless an id or an address says that they are one.
        words = bare_words(student.name) if number or address else name_words(student.name)
        return self.newcomers.setdefault((words, id_key(number), address, code), student)


def _keys(text: str) -> tuple[str | Words, ...]:
    return text.lower().removeprefix("#"), id_key(text), name_words(text)


def _without_number(student: Student) -> str:
    """Namesakes who share a sheet were numbered when it was printed."""
    return re.sub(r" \([0-9]+\)$", "", student.name)


def _could_be(student: Student, name: str) -> bool:
    """Beside a sheet code, part of the name or one slip in it is enough."""
    own, written = set(bare_words(student.name)), set(bare_words(name))
    is_near = all(get_close_matches(word, own, 1, _ALIKE) for word in written)
    return bool(written) and (own <= written or is_near)
