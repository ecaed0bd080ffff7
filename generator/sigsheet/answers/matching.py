"""Say whose a submission is and which sheet it answers, or say why that is not certain."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from sigsheet import limits
from sigsheet.answers.roster_index import (
    LARGEST_CLASS_TO_SEARCH,
    RosterIndex,
    Unmatched,
    could_be_name_of,
    id_key,
    in_stated_class,
    unnumbered_name,
)
from sigsheet.answers.submissions import NAMING_ROLES, Submission, portable_path
from sigsheet.assignments.assignment import LATE_HANDOUTS, Assignment
from sigsheet.assignments.codes import is_code, tidy_code
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.names import bare_words, marks_differ, name_words
from sigsheet.classes.students import Student
from sigsheet.errors import nearest

_ASSIGNMENT_ID = re.compile("[0-9a-f]{12}")  # a column headed Assignment may hold a title instead
_ALIKE_CODES = 0.8  # the likeness of a sheet code with one slip in it
_LONGEST_HINT = 500  # characters of a file's name or first line that are searched
_MOST_HINT_WORDS = 20
_MOST_WORDS_IN_A_NAME = 4
_SHORTEST_NAME_IN_A_HINT = 4  # characters; fewer could be some student's id by chance


@dataclass(frozen=True, slots=True)
class Match:
    """The student and the sheet that a submission was taken to be from."""

    student: Student  # as on the roster, or as written where there is none
    sheet: str
    written_name: str = ""  # the name that was given, where it is not the roster's
    is_sure: bool = True  # if not, it never replaces work that is surely this student's


class Matcher:
    """Matches the submissions of one assignment with its students and sheets."""

    def __init__(
        self,
        assignment: Assignment,
        sheets: Sequence[KeyedSheet],
        trust_codes: bool,
        owners: Mapping[str, Student],
    ) -> None:
        self.assignment_id = assignment.id
        self.roster = RosterIndex(assignment.students)
        self.has_roster = assignment.was_made_for_a_roster  # and not only late students
        self.trust_codes = trust_codes  # a student may have worked a classmate's sheet
        self.owners = owners  # as the teacher has decided, by a submission's identity or place
        self.codes = {sheet.code for sheet in sheets}
        late = [each for each in assignment.handed_out if each.number in LATE_HANDOUTS]
        self.first_codes = self.codes - {handout.sheet for handout in late}  # if it has no roster
        self.code_by_group = {sheet.group: sheet.code for sheet in sheets if sheet.group}
        self.holders: dict[str, list[Student]] = defaultdict(list)  # who was handed each sheet
        for student in assignment.students:
            for code in student.all_sheets:
                self.holders[code].append(student)
        self.newcomers: dict[object, Student] = {}  # those not on the roster, by who they are

    def match(self, submission: Submission) -> Match:
        """Return a submission's student and sheet. Raise Unmatched if either is not certain."""
        names_an_assignment = _ASSIGNMENT_ID.fullmatch(submission.assignment)
        if names_an_assignment and submission.assignment != self.assignment_id:
            raise Unmatched("grading.other-assignment")
        self._add_details_from_hints(submission)
        owner = self._decided_owner(submission)
        if owner:
            return self._match_as_decided(owner)
        details = self._naming_details(submission)
        names = [name for name in submission.details("name") if name in details]
        students = self.roster.students_fitting(submission, details)
        code = self._meant_code(submission, students)
        if not students:
            return self._match_by_code(submission, details, names, code)
        match = self._match_one_of(submission, students, code, who=details[0])
        return self._with_written_name(match, names, gave_own_code=code == match.student.sheet)

    def _add_details_from_hints(self, submission: Submission) -> None:
        """Add the codes and names in a file's bare first lines, unless it states both itself.

        The names of the file and its folder serve only if it states neither.
        """
        states_student = bool(submission.details(*NAMING_ROLES))
        states_sheet = bool(submission.details("sheet"))
        if states_student and states_sheet:
            return
        first_lines = submission.details("hint")
        path = portable_path(submission.file)
        path_hints = [] if states_student or states_sheet else [path.stem, path.parent.name]
        for hint in first_lines + path_hints:
            self._add_details_from_hint(hint, submission)
        if not self.has_roster and not submission.details("name"):
            # With no roster, any first line that is no code is the name, or else the file's name.
            names = [line for line in first_lines if tidy_code(line) not in self.codes]
            names += path_hints
            if names:
                submission.add_detail("name", names[0])

    def _add_details_from_hint(self, hint: str, submission: Submission) -> None:
        """Add each sheet code, and each name or id of the roster, that stands in a text."""
        words = re.findall(r"[^\W_]+", hint[:_LONGEST_HINT])[:_MOST_HINT_WORDS]
        for word in words:
            if word.upper() in self.codes:
                submission.add_detail("sheet", word)
        for text in (hint, *_possible_names(words)):
            if self.roster.students_called(text):
                submission.add_detail("name", text)
        for word in words:
            student = self.roster.student_with_joined_name(word)
            if student:
                submission.add_detail("name", student.name)

    def _decided_owner(self, submission: Submission) -> Student | None:
        if not self.owners:
            return None
        return self.owners.get(submission.place) or self.owners.get(submission.identity)

    def _match_as_decided(self, owner: Student) -> Match:
        """Match as the teacher said: a student of the roster, or a sheet for someone not on it."""
        named = self.roster.students_called(owner.name)
        with_that_sheet = {student for student in named if owner.sheet in student.all_sheets}
        students = with_that_sheet or named
        if len(students) > 1:
            raise Unmatched("grading.namesakes", who=owner.name)
        if not students and not owner.sheet:
            raise Unmatched("grading.not-on-roster", who=owner.name)
        if owner.sheet and owner.sheet not in self.codes:
            raise Unmatched("grading.bad-code", code=owner.sheet)
        student = next(iter(students), owner)
        return Match(student, owner.sheet or student.all_sheets[0])

    def _naming_details(self, submission: Submission) -> list[str]:
        """Return the sender's names, ids and addresses, but no sheet code typed in their place."""
        return [
            text
            for text in submission.details(*NAMING_ROLES)
            if tidy_code(text) not in self.codes or self.roster.students_called(text)
        ]

    def _meant_code(self, submission: Submission, students: set[Student]) -> str:
        """Return the code of the sheet that the submission names, or "" if it names none.

        A slip in the code is mended if the one student who fits has a sheet with a like code.
        """
        codes = self._written_codes(submission)
        if not codes and not students:  # a class's own "group" means ours only if nothing else does
            groups = map(tidy_code, submission.details("group"))
            codes = {self.code_by_group[group] for group in groups if group in self.code_by_group}
        if len(codes) > 1:
            raise Unmatched("grading.conflict", who=", ".join(sorted(codes)))
        code = codes.pop() if codes else ""
        if not code or code in self.codes:
            return code
        if is_code(code):
            raise Unmatched("grading.foreign-code", code=code)
        if len(students) == 1:
            (student,) = students
            if SequenceMatcher(None, code, student.sheet).ratio() >= _ALIKE_CODES:
                return student.sheet
        raise Unmatched("grading.bad-code", code=code)

    def _written_codes(self, submission: Submission) -> set[str]:
        """Return what was given for the sheet, and any of our codes given for a name or an id.

        A group's letter becomes the code of that group's sheet.
        """
        codes = set()
        for text in map(tidy_code, submission.details("sheet")):
            codes.add(text if text in self.codes else self.code_by_group.get(text, text))
        for text in map(tidy_code, submission.details(*NAMING_ROLES)):
            if text in self.codes:
                codes.add(text)
        return codes

    def _match_one_of(
        self, submission: Submission, students: set[Student], code: str, who: str
    ) -> Match:
        """Pick the one student among those who fit, and of namesakes by the code or the class."""
        with_that_sheet = {student for student in students if code in student.all_sheets}
        candidates = in_stated_class(with_that_sheet or students, submission)
        if len(candidates) > 1:
            raise Unmatched("grading.namesakes", who=who)
        (student,) = candidates
        is_classmates_sheet = code and not with_that_sheet and self.holders.get(code)
        if is_classmates_sheet and not self.trust_codes:
            raise Unmatched("grading.someone-elses", who=student.name, code=code, own=student.sheet)
        return Match(student, code or student.all_sheets[0])

    def _with_written_name(self, match: Match, names: list[str], gave_own_code: bool) -> Match:
        """Add the name as it was written, if it is not the roster's, and how sure the match is."""
        student = match.student
        if not names or any(self.roster.is_exactly(student, name) for name in names):
            return match
        roster_name = unnumbered_name(student)
        for name in names:
            if bare_words(name) == bare_words(roster_name):
                if marks_differ(name, roster_name):
                    return replace(match, written_name=name, is_sure=gave_own_code)
                return match  # only diacritics were left out
        is_alike = any(
            could_be_name_of(student, name) or student in self.roster.students_nearly_called(name)
            for name in names
        )
        return replace(match, written_name=names[0], is_sure=is_alike or gave_own_code)

    def _match_by_code(
        self, submission: Submission, details: list[str], names: list[str], code: str
    ) -> Match:
        """Match work whose details fit no one on the roster, so that its code must decide."""
        holders = self.holders.get(code, [])
        match = self._match_holder(submission, holders, names, code)
        if match:
            return match
        if not code and not self.has_roster and len(self.first_codes) == 1:
            (code,) = self.first_codes
        if not details and (holders or not code):
            raise Unmatched("grading.nobody")
        if holders or (self.has_roster and not code):
            searched = self.roster.students[:LARGEST_CLASS_TO_SEARCH]
            hint = nearest(details[0], (student.name for student in searched))
            raise Unmatched("grading.not-on-roster", who=details[0], hint=hint)
        if not code:
            raise Unmatched("grading.no-code", who=details[0])
        return Match(self._newcomer(submission, details, code), code)

    def _match_holder(
        self, submission: Submission, holders: list[Student], names: list[str], code: str
    ) -> Match | None:
        """Match the student who was handed this sheet, unless the details speak against it."""
        if names:
            likely = [
                holder
                for holder in holders
                if all(could_be_name_of(holder, name) for name in names)
            ]
            if len(likely) == 1:
                return Match(likely[0], code, written_name=names[0])
        if len(holders) != 1:
            return None
        (holder,) = holders
        if not names:
            has_other_id = submission.details("id") and holder.id
            return None if has_other_id else Match(holder, code)
        other = self.roster.student_resembling(names)
        if other:
            raise Unmatched("grading.someone-elses", who=other.name, code=code, own=other.sheet)
        return Match(holder, code, written_name=names[0], is_sure=False)  # a nickname

    def _newcomer(self, submission: Submission, details: list[str], code: str) -> Student:
        """Return the student for work from outside the roster.

        Submissions with the same name, id, address and sheet get the same student.
        """
        name = " ".join(details[0][: limits.NAME_LENGTH].split()) if details else code
        number = submission.first_detail("id")
        email = submission.first_detail("email")
        address = email.lower() if "@" in email else ""
        # Diacritics tell two people apart, unless an id or an address says that they are one.
        words = bare_words(name) if number or address else name_words(name)
        identity = (words, id_key(number), address, code)
        return self.newcomers.setdefault(identity, Student(name, number, email, code))


def _possible_names(words: list[str]) -> Iterator[str]:
    """Yield each short run of neighbouring words that is long enough to be a name."""
    for start in range(len(words)):
        furthest_end = min(start + _MOST_WORDS_IN_A_NAME, len(words))
        for end in range(start + 1, furthest_end + 1):
            run = " ".join(words[start:end])
            if len(run) >= _SHORTEST_NAME_IN_A_HINT:
                yield run
