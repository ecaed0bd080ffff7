"""A choice of meaning that a formula left open, kept as data so that it can be shown."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from sigsheet.errors import Phrase, SigsheetError
from sigsheet.language import catalogue
from sigsheet.numbers.writing import SPACE, NumberWriter
from sigsheet.units.unit import UNSPACED

# note: the choice is the usual one. doubt: the other meaning is about as likely.
# fault: the formula can hardly have been meant as it reads, so `solve` refuses it.
Concern = Literal["note", "doubt", "fault"]


@dataclass(frozen=True)
class Assumption:
    """One choice of meaning, with the values that its sentences mention."""

    code: str  # names its sentences in each language's assumptions.yml
    concern: Concern = "note"
    name: str = ""  # of the quantity that it is about
    number: Decimal | None = None
    unit: str = ""
    other_unit: str = ""

    def as_error(self, lang: str, in_exercise: bool = False) -> SigsheetError:
        """Return what was assumed and how to say otherwise, in a form that can take a place."""
        number = "" if self.number is None else NumberWriter(lang).exact(self.number)
        space = "" if self.unit in UNSPACED else SPACE
        values = {
            "name": self.name,
            "number": number,
            "unit": self.unit,
            "other_unit": self.other_unit,
            "quantity": f"{number}{space}{self.unit}",
            "subject": self.name or number,
        }
        cure = f"{self.code}-otherwise"
        if in_exercise and f"{self.code}-in-exercise" in catalogue(lang, "assumptions"):
            cure = f"{self.code}-in-exercise"
        return SigsheetError(
            "assumptions.with-cure",
            assumed=Phrase(f"assumptions.{self.code}", values),
            cure=Phrase(f"assumptions.{cure}", values),
        )

    def sentence(self, lang: str) -> str:
        """Return what was assumed and how to say otherwise, as text."""
        return self.as_error(lang).say(lang)
