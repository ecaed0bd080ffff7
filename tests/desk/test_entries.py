"""The desk's rules for taking work apart and merging it, which need no browser."""

import subprocess

import pytest
from deno import find_deno_bin
from tests.classroom import ROOT


@pytest.mark.slow
@pytest.mark.parametrize("subject", ["entries", "excusals"])
def test_the_rules_of_entries(subject):
    command = [find_deno_bin(), "test", "--no-check", f"tests/desk/{subject}.test.js"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
