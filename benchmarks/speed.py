"""Medians of sigsheet's main jobs, at their usual size and at ten times it.

Commands take turns with an earlier release, which comes from git; `check` runs beside two peers.
"""

import csv
import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
import warnings
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from pathlib import Path
from random import Random
from statistics import median

import pint
import sigfig

import sigsheet
from sigsheet.problems.generating import problems_of
from sigsheet.problems.specs.bank import bank
from sigsheet.rules.loading import load_rules

ROOT = Path(__file__).parents[1]
EARLIER = "4c4fee0"

TWENTY_QUESTIONS = {
    "counting": 3, "rounding": 3, "sums": 2, "products": 2, "powers": 1, "logarithms": 1,
    "mixed": 2, "propagation": 2, "conversions": 2, "instruments": 1, "series": 1,
}  # fmt: skip
TWENTY_ANSWERS = {"rounding": 4, "sums": 4, "products": 4, "powers": 2, "logarithms": 2, "mixed": 4}

# A child's peak memory counts its parent's at the fork, so a small process starts the command.
LAUNCHER = """import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def rate(work: Callable[[], object], count: int, runs: int = 5) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return count / median(times)


@cache
def releases(scratch: Path) -> dict[str, Path]:
    """This checkout, and the earlier release if the history has it."""
    archive = subprocess.run(["git", "archive", EARLIER], cwd=ROOT, capture_output=True)
    if archive.returncode:
        return {"now": ROOT}
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(scratch / EARLIER, filter="data")
    return {"now": ROOT, EARLIER: scratch / EARLIER}


def timed(scratch: Path, tree: Path, *arguments: object) -> tuple[float, float]:
    """Seconds and megabytes. Bytecode is cached, as it is in an installed package."""
    settings = os.environ | {
        "PYTHONPATH": str(tree / "generator"),
        "PYTHONPYCACHEPREFIX": str(scratch / "bytecode"),
        "PYTHONDONTWRITEBYTECODE": "",
    }
    own = [sys.executable, "-m", "sigsheet", *map(str, arguments)]
    said = subprocess.check_output([sys.executable, "-c", LAUNCHER, *own], env=settings)
    seconds, memory = map(float, said.split())
    return seconds, memory / (2**20 if sys.platform == "darwin" else 2**10)


def command(scratch: Path, label: str, *arguments: object, runs: int = 3) -> None:
    """An argument that holds {} gets the release's name, so that each has its own output."""
    found: dict[str, list[tuple[float, float]]] = {name: [] for name in releases(scratch)}
    for _ in range(runs):
        for name, tree in releases(scratch).items():
            found[name].append(timed(scratch, tree, *(str(x).format(name) for x in arguments)))
    medians = {name: [*map(median, zip(*own, strict=True))] for name, own in found.items()}
    seconds, megabytes = medians["now"]
    line = f"{label:58} {seconds:8.2f} s {megabytes:6.0f} MB"
    if EARLIER in medians:
        before, memory = medians[EARLIER]
        line += f"   {before / seconds:.1f} x {EARLIER} ({before:.2f} s, {memory:.0f} MB)"
    print(line, flush=True)


def distinct_answers(count: int, centre: float) -> list[str]:
    """Half round to the key, with digits to spare, and half are wrong."""
    near = (centre + 0.008 * (index / count - 0.5) for index in range(count))
    return [f"{value * (1.3 if index % 2 else 1):.9f}" for index, value in enumerate(near)]


def marking(count: int) -> None:
    plain, units = distinct_answers(count, 3.62), pint.UnitRegistry()
    speeds = [f"{Decimal(text) * Decimal('3.6')} km/h" for text in plain]
    few, key = speeds[:2000], units("3.62 m/s")
    warnings.simplefilter("ignore")
    jobs = {
        "plain answers": (
            rate(lambda: [sigsheet.check(text, "3.62") for text in plain], count),
            "sigfig, rounding only",
            rate(lambda: [sigfig.round(text, sigfigs=3) for text in plain[:20_000]], 20_000),
        ),
        "answers in another unit": (
            rate(lambda: [sigsheet.check(text, "3.62 m/s") for text in speeds], count),
            "pint",
            rate(lambda: [abs(units(text).to("m/s") - key).m < 0.005 for text in few], len(few)),
        ),
    }
    for name, (ours, peer, theirs) in jobs.items():
        label = f"check, {count:,} {name}"
        print(f"{label:58} {ours:8,.0f}/s   {ours / theirs:.1f} x {peer} ({theirs:,.0f}/s)")


def generating(each: int) -> None:
    specs, rules = bank(), load_rules("textbook")

    def work() -> int:
        return sum(
            1 for spec in specs for _ in problems_of(spec, rules, "en", time.time_ns(), each)
        )

    label = f"generate, {each} of each of {len(specs)} exercises"
    print(f"{label:58} {rate(work, each * len(specs), 3):8,.0f}/s", flush=True)


def sheet(path: Path, topics: dict[str, int]) -> Path:
    questions = "".join(f"  - {{topic: {name}, count: {n}}}\n" for name, n in topics.items())
    path.write_text(f"title: Benchmark\nquestions:\n{questions}")
    return path


def roster(path: Path, count: int) -> Path:
    path.write_text("name\n" + "".join(f"Student {index}\n" for index in range(count)))
    return path


def assigning(folder: Path, students: int) -> None:
    files = (
        sheet(folder / "sheet.yml", TWENTY_QUESTIONS),
        "--roster",
        roster(folder / "class.csv", students),
    )
    options = ("--seed", 1, "--out", folder / f"printed-{students}-{{}}", "--overwrite")
    label = f"assign, {students} students x 20 questions, every PDF"
    command(folder, label, "assign", *files, *options, runs=7 if students < 100 else 3)


def grading(folder: Path, students: int, with_slips: bool = False) -> None:
    """Every student has a sheet of their own, and one digit in many answers is changed."""
    out, random = folder / f"class-{students}", Random(1)
    questions = sheet(folder / "sheet.yml", TWENTY_QUESTIONS if with_slips else TWENTY_ANSWERS)
    names = roster(folder / "class.csv", students)
    oldest = releases(folder).get(EARLIER, ROOT)  # so that both can read the assignment
    timed(
        folder,
        oldest,
        "assign",
        questions,
        "--roster",
        names,
        "--seed",
        1,
        "--out",
        out,
        "--no-pdf",
    )
    with (out / "for-teacher/key.csv").open(encoding="utf-8-sig", newline="") as key:
        heading, *rows = csv.reader(key)
    for row in rows:
        row[3] = (
            row[3].replace(random.choice("0123456789"), "7") if random.random() < 0.9 else row[3]
        )
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as answers:
        csv.writer(answers).writerows([heading, *rows])
    options = ("grade", out, folder / "answers.csv", "--out", out / "results-{}")
    if with_slips:
        command(folder, f"grade, {students} students with slips", *options, runs=5)
    else:
        command(folder, f"grade --no-pdf, {students:,} students x 20 answers", *options, "--no-pdf")


def site(folder: Path) -> None:
    tenth = [each for spec in bank()[::10] for each in ("--exercises", spec.document.file)]
    options = ("site", "--no-bank", *tenth, "--out", folder / "tenth")
    for label, arguments in {
        "site, a tenth of the bank": options,
        "site, the whole bank in both languages": ("site", "--out", folder / "site"),
    }.items():
        seconds, megabytes = timed(folder, ROOT, *arguments)  # the earlier bank is another
        print(f"{label:58} {seconds:8.2f} s {megabytes:6.0f} MB", flush=True)


def main(wanted: list[str]) -> None:
    print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        jobs: dict[str, Callable[[], object]] = {
            "check": lambda: [marking(20_000), marking(200_000)],
            "generate": lambda: [generating(5), generating(50)],
            "start": lambda: command(
                folder, "check, the whole process", "check", "3.618", "3.6", runs=11
            ),
            "assign": lambda: [assigning(folder, 30), assigning(folder, 300)],
            "slips": lambda: [grading(folder, 60, True), grading(folder, 600, True)],
            "grade": lambda: [grading(folder, 1000), grading(folder, 10_000)],
            "site": lambda: site(folder),
        }
        for name in wanted or jobs:
            jobs[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
