"""Write a set of files whole or not at all, and never lose a file that somebody has changed.

The files are made in a hidden work folder. Once a plan is saved there, the change counts as made:
if the command is killed while it moves them, the next one finishes the job.
"""

import os
import secrets
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files import moving
from sigsheet.files.decoding import cause_of
from sigsheet.files.locks import is_in_use, locked
from sigsheet.files.manifest import MANIFEST, digest_of_file, write_manifest, written_files
from sigsheet.files.moving import MovePlan, Stage

_WORK_PREFIX = ".sigsheet-"


def _no_file(_name: str) -> bool:
    """Choose no file, whatever its name."""
    return False


@contextmanager
def staged(
    folder: Path,
    *,
    drop: Callable[[str], bool] = _no_file,
    replace: Callable[[str], bool] = _no_file,
    merged: Mapping[str, str] | None = None,
    irreplaceable: Sequence[str] = (),
) -> Iterator[Stage]:
    """Yield a stage to write files into, and move them to `folder` only if all goes well.

    Of our files that the new set lacks, `drop` says which to remove. Of files that are not ours,
    `replace` says which may make way. `merged` gives the digest of each file whose content the new
    one carries on: if it has been saved since, it stays. Any other changed file is kept in a
    folder of its own, and so are the `irreplaceable` ones, changed or not.

    It first finishes what a killed command left in `folder`. A file is *ours* if the folder's
    manifest lists it.
    """
    folders_to_make = [path for path in (folder, *folder.parents) if not path.exists()]
    work = folder / f"{_WORK_PREFIX}{secrets.token_hex(4)}"
    try:
        stage = Stage(work / moving.NEW, notes=recover(folder))
        stage.path.mkdir(parents=True)
        with locked(work):
            yield stage
            plan = _plan_moves(
                stage.path,
                folder,
                drop=drop,
                replace=replace,
                merged=merged or {},
                irreplaceable=irreplaceable,
            )
            moving.save_plan(plan, work)
            moving.carry_out(plan, work, stage, may_undo=True)
    except OSError as error:
        raise _cannot_write(folder, error) from None
    finally:
        # A plan that is still there is left for the next command to finish.
        if not os.path.exists(work / moving.PLAN):  # noqa: PTH110 (it never raises)
            shutil.rmtree(work, ignore_errors=True)
        moving.remove_empty_folders(folders_to_make)


def write_whole(path: Path, data: bytes) -> None:
    """Write one file in such a way that it is never left half written."""
    draft = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise _cannot_write(path, error) from None


def recover(folder: Path) -> list[SigsheetError]:
    """Finish or clear whatever a killed command left here, and return a note on each kept file."""
    notes = []
    for work in sorted(folder.glob(f"{_WORK_PREFIX}*")):
        if not work.is_dir() or work.is_symlink() or is_in_use(work):
            continue
        stage = Stage(work / moving.NEW)
        try:
            moving.carry_out(moving.read_plan(work), work, stage, may_undo=False)
        except OSError as error:
            raise _cannot_write(folder, error) from None
        shutil.rmtree(work, ignore_errors=True)
        notes += stage.notes
    return notes


def _cannot_write(path: Path, error: OSError) -> SigsheetError:
    return SigsheetError("input.cannot-write", cause=cause_of(error)).at(path)


def _plan_moves(
    new_folder: Path,
    folder: Path,
    *,
    drop: Callable[[str], bool],
    replace: Callable[[str], bool],
    merged: Mapping[str, str],
    irreplaceable: Sequence[str],
) -> MovePlan:
    """Return the plan for moving the new files into `folder`, and write their manifest.

    The manifest goes into `new_folder`, to move in last. Refuse to replace a file that is not ours,
    unless `replace` or `merged` allows it.
    """
    new_names = moving.file_names_in(new_folder)
    our_digests = written_files(folder)
    for name in new_names:
        target = folder / name
        if name in our_digests or not target.exists():
            continue
        may_make_way = replace(name) or name in merged
        if not may_make_way or not target.is_file():
            raise SigsheetError("input.not-ours").at(target)

    manifest = {name: digest for name, digest in our_digests.items() if not drop(name)}
    for name in new_names:
        manifest[name] = digest_of_file(new_folder / name)
    write_manifest(new_folder, manifest)
    return MovePlan(
        names=[*new_names, MANIFEST],
        stale=sorted(our_digests.keys() - manifest.keys()),
        digests=our_digests | dict(merged),
        merged=list(merged),
        irreplaceable=list(irreplaceable),
        kept=moving.first_unused_path(folder, moving.KEPT).name,
    )
