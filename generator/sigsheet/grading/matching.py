"""Say whose a submission is and which sheet it answers, or say why that is not certain."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from pathlib import PurePosixPath

from sigsheet.assignments.assignment import Assignment, Student
from sigsheet.assignments.codes import is_code, tidy_code
from sigsheet.assignments.headings import plain_words
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import nearest
from sigsheet.grading.submissions import Submission

_ALIKE = 0.8  # a name with one slip in it
_LARGEST_CLASS_TO_SEARCH = 1000


class Unmatched(Exception):
    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values


@dataclass(frozen=True, slots=True)
class Match:
    student: Student  # as on the roster, or as written where there is none
    sheet: str


def name_key(name: str) -> frozenset[str]:
    """The same in either order, in any case, and with or without diacritics."""
    return frozenset(plain_words(name[:500]).split())


def _id_key(text: str) -> str:
    return text.strip().lower().removesuffix(".0").lstrip("0")


class Matcher:
    def __init__(
        self, assignment: Assignment, sheets: Sequence[KeyedSheet], trust_codes: bool
    ) -> None:
        self.assignment, self.trust_codes = assignment, trust_codes
        self.codes = {sheet.code: sheet.code for sheet in sheets}
        self.groups = {sheet.group: sheet.code for sheet in sheets if sheet.group}
        self.holders: dict[str, list[Student]] = defaultdict(list)
        self.index: dict[object, set[Student]] = defaultdict(set)
        self.newcomers: dict[object, Student] = {}
        for student in assignment.students:
            self.holders[student.sheet].append(student)
            plain = re.sub(r" \([0-9]+\)$", "", student.name)
            keys = (
                name_key(student.name),
                name_key(plain),
                _id_key(student.id),
                student.email.lower(),
            )
            for key in filter(None, keys):
                self.index[key].add(student)

    def match(self, submission: Submission) -> Match:
        if (
            re.fullmatch("[0-9a-f]{12}", submission.assignment)
            and submission.assignment != self.assignment.id
        ):
            raise Unmatched("other-assignment")
        self.use_hints(submission)
        texts = [text for role in ("name", "id", "email") for text in submission.said(role)]
        written = [tidy_code(text) for text in submission.said("sheet")]
        written += [code for text in texts if (code := tidy_code(text)) in self.codes]
        texts = [text for text in texts if tidy_code(text) not in self.codes or self.known(text)]
        people = self.people(submission, texts)
        code = self.code(written, submission, people)
        if people:
            return self.of_known(people, code, texts)
        return self.of_unknown(submission, texts, code)

    def known(self, text: str) -> set[Student]:
        keys = (text.lower(), _id_key(text), name_key(text))
        return next((self.index[key] for key in keys if key and key in self.index), set())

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
        if not self.assignment.students and not submission.said("name"):
            names = (hint for hint in submission.said("hint") if tidy_code(hint) not in self.codes)
            stem = "" if is_named else path.stem
            submission.note("name", next(names, stem))

    def people(self, submission: Submission, texts: list[str]) -> set[Student]:
        found = [people for text in texts if (people := self.known(text))]
        people = set.intersection(*found) if found else set()
        ids = {_id_key(text) for text in submission.said("id")}
        has_other_id = (
            ids and people and all(each.id and _id_key(each.id) not in ids for each in people)
        )
        if (found and not people) or has_other_id:
            raise Unmatched("conflict", who=", ".join(texts))
        return people

    def code(self, written: list[str], submission: Submission, people: set[Student]) -> str:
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

    def of_unknown(self, submission: Submission, texts: list[str], code: str) -> Match:
        holders = self.holders.get(code, [])
        names = [text for text in submission.said("name") if text in texts]
        if len(holders) == 1 and all(self.could_be(holders[0], name) for name in names):
            ids = {_id_key(text) for text in submission.said("id")}
            if names or not (ids and holders[0].id):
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

    def could_be(self, student: Student, name: str) -> bool:
        """With the student's own code beside it, part of the name or one slip in it is enough."""
        own, written = name_key(student.name), name_key(name)
        is_near = all(get_close_matches(word, own, 1, _ALIKE) for word in written)
        return own <= written or is_near

    def newcomer(self, submission: Submission, texts: list[str], code: str) -> Student:
        """With no roster entry, one person is one name, id and sheet."""
        number, email = ("".join(submission.said(role)[:1]) for role in ("id", "email"))
        student = Student(" ".join(texts[0][:200].split()) if texts else code, number, email, code)
        return self.newcomers.setdefault((name_key(student.name), _id_key(number), code), student)
