import json
import os
import re
import socket
import subprocess
import sys
import time
import zipfile
from contextlib import suppress
from urllib.request import urlopen

import pytest
from jsonschema import Draft202012Validator, validate
from tests.classroom import ROOT, rows_of, run, write
from yaml import safe_load

from sigsheet.cli import COMMANDS
from sigsheet.shipped import BANK

SIGSHEET = [sys.executable, "-m", "sigsheet"]


def test_solve_and_check_take_negative_numbers():
    assert run("solve", "-log(3.2e-4)").endswith("\n3.49\n")
    assert (
        json.loads(run("solve", "a*b", "a=2,0 m", "b=3,00 m", "--lang", "pl", "--json"))["value"]
        == "6.0"
    )
    assert run("check", "-3.60", "-3.6").startswith("partial 50 % [too-many-digits]")


def test_polish_takes_ptf_unless_told():
    assert "plus-minus-form" in run("check", "7,776 ± 0,017", "7,776(17)", "--lang", "pl")
    assert run("check", "7,776 ± 0,017", "7,776(17)", "--lang", "pl", "--rules", "gum").startswith(
        "correct"
    )


def test_list_and_generate_print_json():
    listed = json.loads(run("list", "--json"))
    assert listed[0].keys() == {"id", "topic", "level", "title"}
    command = ("generate", "round-ties", "lab-pendulum", "--seed", 4, "--count", 2, "--json")
    problems = json.loads(run(*command))
    assert [each["exercise"] for each in problems] == ["round-ties"] * 2 + ["lab-pendulum"] * 2
    assert problems[0]["parts"][0].keys() == {"prompt", "answer", "steps"}
    assert problems == json.loads(run(*command))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("genrate", "Did you mean “generate”"),
        ("generate round-tie", "Did you mean “round-ties”"),
        ("generate round-ties --count 999999999", "limit of 100000"),
        ("list --topic sum", "Did you mean “sums”"),
        ("list --lang de", "en, pl"),
        ("solve 2.5* --lang pl", "urywa się"),
        ("solve a a", "NAME=QUANTITY"),
        ("assign quiz --variants 1 --out x", "There is no sheet"),
        ("assign lab --out x", "--roster"),
        ("grade nowhere a.csv --out x", "no assignment.json"),
    ],
)
def test_bad_input_exits_with_2(arguments, message):
    assert message in run(*arguments.split(), status=2)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_shows_an_example(command):
    assert f"  sigsheet {command}" in run(command, "--help").partition("Example")[2]


def test_fetching_is_announced_on_a_console_without_polish_letters(tmp_path):
    write(tmp_path / "a-file", "")
    cache = tmp_path / "a-file" / "cache"  # It cannot be made, so nothing is downloaded.
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "SIGSHEET_CACHE": str(cache)}
    command = [*SIGSHEET, "desk", "--out", tmp_path / "desk", "--lang", "pl"]
    done = subprocess.run(command, env=environment, capture_output=True, check=False)
    assert done.returncode == 2
    assert done.stderr.startswith(b"Pobieranie srodowiska biurka (okolo 40 MB")


def test_a_console_with_only_ascii_gets_spelled_out_signs():
    environment = os.environ | {"PYTHONIOENCODING": "cp437", "LC_ALL": "C"}
    command = [
        *SIGSHEET,
        "solve",
        "a^3",
        "a=(20.0 +- 0.1) m",
        "--lang",
        "pl",
        "--rules",
        "textbook",
    ]
    said = subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode(
        "cp437"
    )
    assert said.splitlines()[-1] == "(8,00 ± 0,12) · 10^3 m^3"
    assert "wartosc" in said


def test_check_starts_without_the_heavy_packages():
    heavy = {"pydantic", "mpmath", "babel", "rich"}
    code = f"import sys, sigsheet.cli.check; print(sorted({heavy} & set(sys.modules)))"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip()
        == "[]"
    )


@pytest.mark.parametrize("lang", ["en", "pl"])
@pytest.mark.slow
def test_the_starter_folder_works_and_fits_its_schemas(tmp_path, lang):
    run("init", tmp_path, "--lang", lang)
    run("validate", tmp_path)
    run(
        "assign",
        tmp_path / "sheet.yml",
        "--roster",
        tmp_path / "roster.csv",
        "--out",
        tmp_path / "quiz",
    )
    for file, kind in (
        ("sheet.yml", "sheet"),
        ("rules.yml", "rules"),
        ("exercises/plate-area.yml", "exercise"),
    ):
        validate(
            safe_load((tmp_path / file).read_bytes()),
            json.loads((tmp_path / f"schemas/{kind}.json").read_bytes()),
        )
    assert "exercises" in run("init", tmp_path, status=2)


def test_the_schema_takes_the_bank_and_refuses_a_misspelling():
    checker = Draft202012Validator(json.loads(run("schema")))
    for file in BANK.rglob("*.yml"):
        checker.validate(safe_load(file.read_text("utf-8").replace(" on:", ' "on":')))
    assert (
        "least value" in checker.schema["$defs"]["FromRange"]["properties"]["from"]["description"]
    )
    assert not checker.is_valid({"id": "a", "topic": "sums", "given": {"a": {"form": 1, "to": 2}}})


@pytest.mark.slow
def test_serve_rebuilds_when_a_spec_is_saved(tmp_path):
    spec = "id: own\ntopic: sums\ntext: {} {{{{ a }}}}\ngiven: {{a: 1.5}}\nfind: a + 1\n"
    file = write(tmp_path / "exercises/own.yml", spec.format("Before"))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def shows(word):
        for _ in range(300):
            with (
                suppress(OSError),
                urlopen(f"http://127.0.0.1:{port}/data/pools/own.js", timeout=30) as page,
            ):
                if word in page.read().decode():
                    return True
            time.sleep(0.1)
        return False

    with subprocess.Popen(
        [*SIGSHEET, "serve", "--no-bank", "--port", str(port)], cwd=tmp_path
    ) as server:
        try:
            assert shows("Before")
            write(file, spec.format("After"))
            assert shows("After")
        finally:
            server.terminate()


@pytest.mark.slow
def test_plain_mkdocs_builds_the_checkout(tmp_path):
    small_pools = "import sigsheet.web.pools as p; p.SIZE = p.SIZE_WITH_DRAWINGS = 2"
    mkdocs = [sys.executable, "-c", f"{small_pools}; from mkdocs.__main__ import cli; cli()"]
    subprocess.run(
        [*mkdocs, "build", "--strict", "-q", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    assert "Iloczyny" in (tmp_path / "pl/practice/products.html").read_text("utf-8")
    assert not (tmp_path / "lessons/en").exists()


@pytest.mark.slow
def test_the_demo_runs_from_a_wheel_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, ROOT],
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    options = {
        "cwd": tmp_path,
        "env": os.environ | {"PYTHONPATH": str(tmp_path / "installed")},
        "text": True,
    }
    where = subprocess.check_output(
        [sys.executable, "-c", "from sigsheet.shipped import BANK; print(BANK)"], **options
    )
    assert where.startswith(str(tmp_path))
    said = subprocess.check_output([*SIGSHEET, "demo", "--out", "demo"], **options)
    opened = [line.split()[-1] for line in said.partition("Open these:\n")[2].splitlines()]
    assert [(tmp_path / each).exists() for each in opened] == [True] * 6
    for page in ("desk/index.html", "manual/teachers-guide.html", "manual/pictures/desk-en.png"):
        assert (tmp_path / "demo/site" / page).is_file()
    assert {row["status"] for row in rows_of(tmp_path / "demo/results/marks.csv")} >= {
        "correct",
        "partial",
        "wrong",
        "review",
    }


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_speaks_both_languages(command):
    english, polish = (run(*command.split(), "--help", "--lang", lang) for lang in ("en", "pl"))
    assert "Usage:" in english and "Example" in english
    assert "Użycie:" in polish
    assert not re.search(r"\b(the|Options|Example|FILE|DIR)\b", polish)


def test_an_error_of_usage_speaks_polish():
    assert run("assign", "basic", "--lang", "pl", status=2).startswith("Brakuje: --out.")
