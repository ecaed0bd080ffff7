"""What many tests share: running a command, and a small made-up class with fixed numbers."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

from click.testing import CliRunner
from pypdf import PdfReader

from sigsheet.cli import sigsheet
from sigsheet.files.documents import parse_document
from sigsheet.problems.generating import problems_of
from sigsheet.problems.specs.spec_files import read_spec
from sigsheet.rules.loading import load_rules

ROOT = Path(__file__).parents[1]
BOOKS = ("textbook", "gum", "ptf", "chemistry", "classical", "a-level", "us-chemistry")

ROSTER = (
    "first name,last name,id,email\n"
    "Łucja,Żółć,101,lucja@school.example\n"
    "Ben,Becquerel,102,ben@school.example\n"
    "Cleo,Coulomb,103,cleo@school.example\n"
    "Dev,Dalton,104,dev@school.example\n"
)

# By hand: 5.00/2.00 = 2.50; 1.25 − 4.8 = −3.55 → −3.6 (a tie either way); 2.0 × 4.55 = 9.1;
# 9.1 × 2 = 18 m² to two figures.
EXERCISES = {
    "one": "{a: 5.00, b: 2.00}\nfind: a / b",
    "two": "{a: 1.25 g, b: 4.8 g}\nfind: a - b",
    "three": "{a: 2.0 m, b: 4.55 m}\nparts: [{formula: a * b, name: S}, {formula: 2 * S}]",
}
LABELS = ("1", "2", "3a", "3b")
RIGHT = ("2.50", "-3.6 g", "9.1 m^2", "18 m^2")


def run(*arguments, status=0):
    result = CliRunner().invoke(sigsheet, [str(each) for each in arguments], catch_exceptions=False)
    assert status is None or result.exit_code == status, result.output
    return result.output


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def rows_of(path):
    text = path.read_text("utf-8-sig")
    separator = ";" if ";" in text.split("\n")[0] else ","
    return list(csv.DictReader(io.StringIO(text), delimiter=separator))


def csv_text(rows, separator=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows(rows)
    return text.getvalue()


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def spec_of(text, topic="products"):
    return read_spec(parse_document(f"id: own\ntopic: {topic}\n{text}", "own.yml"))


def drawn(spec, count=1, rules="textbook", lang="en", seed=0):
    return list(problems_of(spec, load_rules(rules), lang, seed, count))


@dataclass
class Class:
    folder: Path
    codes: dict

    @classmethod
    def assigned(cls, folder, lang, *options):
        for name, rest in EXERCISES.items():
            text = "text: Use {{ a }} and {{ b }}."
            write(folder / f"{name}.yml", f"id: {name}\ntopic: products\n{text}\ngiven: {rest}\n")
        questions = ", ".join(f"{name}.yml" for name in EXERCISES)
        sheet = write(
            folder / "sheet.yml", f"title: Quiz\nlang: {lang}\nquestions: [{questions}]\n"
        )
        roster = write(folder / "roster.csv", ROSTER)
        out = folder / "quiz"
        run("assign", sheet, "--roster", roster, "--spares", 1, "--out", out, "--seed", 1, *options)
        key = rows_of(out / "for-teacher" / "key.csv")
        return cls(out, {row["student"]: row["sheet"] for row in key})

    @property
    def spare(self):
        return list(self.codes.values())[-1]

    def grade(self, out, *files_and_options, status=0):
        """The terminal's text, and each student's score, which is None for a missing one."""
        said = run(
            "grade", self.folder, *files_and_options, "--out", out, "--no-pdf", status=status
        )
        grades = rows_of(out / "grades.csv") if status < 2 else []
        return said, {
            row["student"]: float(row["score"].replace(",", ".")) if row["score"] else None
            for row in grades
        }
