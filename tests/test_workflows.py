"""The workflows fit GitHub's schema, and run the commands that this repository has."""

import subprocess
import sys

import pytest
import yaml

from tests.classroom import ROOT

WORKFLOWS = ROOT / ".github/workflows"


def fits_the_schema(*files):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "github-workflows"]
    return subprocess.run([*command, *files], capture_output=True).returncode == 0


def test_the_workflows_fit_githubs_schema_and_a_misspelt_one_does_not(tmp_path):
    assert fits_the_schema(WORKFLOWS / "test.yml", WORKFLOWS / "pages.yml")
    misspelt = tmp_path / "test.yml"
    misspelt.write_text((WORKFLOWS / "test.yml").read_text().replace("runs-on", "run-on"))
    assert not fits_the_schema(misspelt)


@pytest.mark.parametrize(
    ("name", "command"),
    [("test.yml", "bash .ci/run"), ("pages.yml", "sigsheet site --desk --out public")],
)
def test_each_workflow_runs_its_command(name, command):
    jobs = yaml.safe_load((WORKFLOWS / name).read_text())["jobs"].values()
    assert command in [step.get("run") for job in jobs for step in job["steps"]]
