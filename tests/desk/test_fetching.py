"""Without the desk's runtime, the rest still works."""

import pytest
from tests.classroom import ROOT, run

from sigsheet.errors import SigsheetError
from sigsheet.web.desk.runtime import prepare


@pytest.mark.slow
def test_with_no_packages_to_be_had_the_site_says_what_it_skipped(tmp_path, monkeypatch):
    monkeypatch.setenv("SIGSHEET_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    assert "could not be fetched" in run("desk", "--out", tmp_path / "desk", status=2)
    assert not (tmp_path / "desk").exists()
    own = ("--no-bank", "--exercises", ROOT / "tests/formats/1/tie.yml")
    assert "were skipped" in run("site", *own, "--desk", "--out", tmp_path / "site")
    assert "desk/index.html" not in (tmp_path / "site/index.html").read_text("utf-8")


def test_a_package_with_another_hash_is_not_used(tmp_path):
    (tmp_path / "pyodide.tgz").write_bytes(b"something else")
    with pytest.raises(SigsheetError, match="pyodide is not the expected file"):
        prepare(tmp_path, tmp_path / "prepared")
    assert not (tmp_path / "prepared").exists()
