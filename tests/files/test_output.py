import errno
from pathlib import Path

import pytest
from tests.classroom import write

from sigsheet import SigsheetError
from sigsheet.files.manifest import MANIFEST
from sigsheet.files.output import staged


def put(folder, fault=None, drop=lambda _: True, **files):
    with staged(folder, drop=drop) as stage:
        for name, text in files.items():
            write(stage.path / name, text)
        if fault:
            raise fault


def held(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.name != MANIFEST}


def test_only_our_own_stale_files_go(tmp_path):
    write(tmp_path / "notes", "mine")
    put(tmp_path, a="1", b="1")
    put(tmp_path, a="2")
    assert held(tmp_path) == {"notes": "mine", "a": "2"}
    with pytest.raises(SigsheetError, match="will not overwrite"):
        put(tmp_path, a="3", notes="ours")
    assert held(tmp_path) == {"notes": "mine", "a": "2"}


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "No space"), SigsheetError)],
)
def test_an_interrupt_or_a_full_disk_leaves_earlier_results_whole(tmp_path, fault, raised):
    put(tmp_path, a="1")
    for folder in (tmp_path, tmp_path / "new" / "deep"):
        with pytest.raises(raised):
            put(folder, fault, a="2", b="2")
    assert held(tmp_path) == {"a": "1"}


def test_a_file_open_in_excel_leaves_all_the_others_as_they_were(tmp_path, monkeypatch):
    put(tmp_path, a="1", b="1", c="1")
    move = Path.replace

    def locked(source, target):
        if source == tmp_path / "c":
            raise PermissionError
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(SigsheetError, match=r"c cannot be replaced.*Close it"):
        put(tmp_path, a="2", b="2", c="2")
    assert held(tmp_path) == {"a": "1", "b": "1", "c": "1"}


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path):
    write(tmp_path / "precious", "mine")
    write(tmp_path / "out" / MANIFEST, "../precious\n")
    put(tmp_path / "out", a="1")
    assert (tmp_path / "precious").read_text() == "mine"
