"""Write a set of files whole or not at all, and never lose a file that somebody has changed.

The files are made in a hidden work folder. Once a plan is saved there, the change counts as made:
if the command is killed while it moves them, the next one finishes the job.
"""

import hashlib
import json
import os
import secrets
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.files.locks import is_in_use, locked

MANIFEST = ".sigsheet-files"  # lists the files that we wrote, each with a digest
KEPT = "kept"  # kept-1, kept-2 hold the changed files that a command replaced

_WORK = ".sigsheet-"
_PLAN = "plan.json"
_TYPED_IN = (".csv", ".xlsx")  # kept also where no digest says whether they were changed


@dataclass
class Stage:
    """An empty folder to write into, and afterwards what became of the files that were there."""

    path: Path
    notes: list[SigsheetError] = field(default_factory=list)
    saved_meanwhile: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Plan:
    names: list[str]  # in the order in which they move in
    stale: list[str]
    digests: dict[str, str]  # of the files that are there now, as we wrote or read them
    merged: list[str]
    irreplaceable: list[str]
    kept: str


def _nothing(_: str) -> bool:
    return False


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:24]


@contextmanager
def staged(
    folder: Path,
    *,
    drop: Callable[[str], bool] = _nothing,
    replace: Callable[[str], bool] = _nothing,
    merged: Mapping[str, str] | None = None,
    irreplaceable: Sequence[str] = (),
) -> Iterator[Stage]:
    """The files written to the stage move to `folder` only if all goes well.

    Of our files that the new set lacks, `drop` says which to remove. Of files that are not ours,
    `replace` says which may make way. `merged` gives the digest of each file whose content the new
    one carries on: if it has been saved since, it stays. Any other changed file is kept in a
    folder of its own, and so are the `irreplaceable` ones, changed or not.
    """
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    work = folder / f"{_WORK}{secrets.token_hex(4)}"
    try:
        stage = Stage(work / "new", recover(folder))
        stage.path.mkdir(parents=True)
        with locked(work):
            yield stage
            plan = _plan(stage.path, folder, drop, replace, merged or {}, list(irreplaceable))
            (work / "draft").write_bytes(json.dumps(asdict(plan)).encode())
            (work / "draft").replace(work / _PLAN)
            _carry_out(plan, work, stage, may_undo=True)
    except OSError as error:
        raise SigsheetError("input.cannot-write", cause=cause_of(error)).at(folder) from None
    finally:
        if not os.path.exists(work / _PLAN):  # noqa: PTH110 (it never raises)
            shutil.rmtree(work, ignore_errors=True)
        _remove_empty(missing)


def write_whole(path: Path, data: bytes) -> None:
    """One file, which is never left half written."""
    draft = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise SigsheetError("input.cannot-write", cause=cause_of(error)).at(path) from None


def recover(folder: Path) -> list[SigsheetError]:
    """Finish or clear whatever a killed command left in this folder."""
    notes = []
    for work in sorted(folder.glob(f"{_WORK}*")):
        if not work.is_dir() or work.is_symlink() or is_in_use(work):
            continue
        stage = Stage(work / "new")
        try:
            _carry_out(_saved_plan(work), work, stage, may_undo=False)
        except OSError as error:
            raise SigsheetError("input.cannot-write", cause=cause_of(error)).at(folder) from None
        shutil.rmtree(work, ignore_errors=True)
        notes += stage.notes
    return notes


def written_files(folder: Path) -> dict[str, str]:
    """The files in this folder that an earlier run wrote, with their digests if it noted them."""
    try:
        lines = (folder / MANIFEST).read_text("utf-8").splitlines()
    except (OSError, UnicodeError):
        return {}
    listed = dict(line.partition("\t")[::2] for line in lines)
    return {
        name: own
        for name, own in listed.items()
        if _is_inside(folder, name) and (folder / name).is_file()
    }


def _is_inside(folder: Path, name: str) -> bool:
    return (folder / name).resolve().is_relative_to(folder.resolve())


def _files_in(folder: Path) -> list[str]:
    return sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:24]


def _plan(
    new: Path,
    folder: Path,
    drop: Callable[[str], bool],
    replace: Callable[[str], bool],
    merged: Mapping[str, str],
    irreplaceable: list[str],
) -> _Plan:
    """What is to move. It writes the new manifest too, and refuses to replace others' files."""
    names, ours = _files_in(new), written_files(folder)
    for name in names:
        is_foreign = name not in ours and (folder / name).exists()
        if is_foreign and not ((replace(name) or name in merged) and (folder / name).is_file()):
            raise SigsheetError("input.not-ours").at(folder / name)
    listed = {name: own for name, own in ours.items() if not drop(name)}
    listed |= {name: _digest(new / name) for name in names}
    lines = (f"{name}\t{own}\n" for name, own in sorted(listed.items()))
    (new / MANIFEST).write_bytes("".join(lines).encode())
    stale = sorted(ours.keys() - listed.keys())
    return _Plan(
        [*names, MANIFEST],
        stale,
        ours | dict(merged),
        list(merged),
        irreplaceable,
        _free(folder, KEPT).name,
    )


def _saved_plan(work: Path) -> _Plan:
    """With none saved, nothing moves in, and anything that was moved aside goes back."""
    with suppress(OSError, ValueError, TypeError):
        plan = _Plan(**json.loads((work / _PLAN).read_bytes()))
        if all(_is_inside(work.parent, name) for name in (*plan.names, *plan.stale, plan.kept)):
            return plan
    return _Plan([], [], {}, [], [], _free(work.parent, KEPT).name)


def _free(folder: Path, stem: str, name: str = "") -> Path:
    """The first of stem-1/name, stem-2/name that does not exist."""
    paths = (folder / f"{stem}-{number}" / name for number in count(1))
    return next(path for path in paths if not path.exists())


def _carry_out(plan: _Plan, work: Path, stage: Stage, may_undo: bool) -> None:
    """Every step may be cut short, and then run again."""
    moves: list[tuple[Path, Path]] = []
    name = ""
    try:
        for name in (*plan.stale, *plan.names):
            _swap(name, plan, work, stage, moves)
    except BaseException as error:
        if may_undo:
            _undo(moves)
            _keep_changed(plan, work, stage)
            (work / _PLAN).unlink()
        if isinstance(error, PermissionError):  # what Windows says of a file open in Excel
            raise SigsheetError("input.file-in-use", name=name) from None
        raise
    _keep_changed(plan, work, stage)
    for aside in work.glob("old*"):
        shutil.rmtree(aside)
    (work / _PLAN).unlink(missing_ok=True)
    for name in plan.stale:
        _remove_empty([work.parent / parent for parent in Path(name).parents[:-1]])


def _undo(moves: list[tuple[Path, Path]]) -> None:
    for source, target in reversed(moves):
        if target.exists() and not source.exists():
            target.replace(source)
        elif target.exists() and target.samefile(source):  # linked, and not yet unlinked
            target.unlink()


def _swap(name: str, plan: _Plan, work: Path, stage: Stage, moves: list[tuple[Path, Path]]) -> None:
    """Move the present file aside and only then look at it, so that no save can slip between."""
    new, target = work / "new" / name, work.parent / name

    def move(source: Path, destination: Path) -> None:
        destination.parent.mkdir(parents=True, exist_ok=True)
        moves.append((source, destination))
        source.replace(destination)

    if name in plan.stale and target.is_file():
        move(target, _free(work, "old", name))
    while new.exists():
        if target.is_file() and _digest(target) == _digest(new):
            new.unlink()
            return
        if target.is_file():
            move(target, _free(work, "old", name))
        for aside in sorted(work.glob(f"old-*/{name}")) if name in plan.merged else ():
            if _digest(aside) != plan.digests[name]:
                move(aside, new)
                stage.saved_meanwhile.append(name)
        target.parent.mkdir(parents=True, exist_ok=True)
        moves.append((new, target))
        _move_unless_taken(new, target)


def _move_unless_taken(source: Path, target: Path) -> None:
    """A link fails where a rename would overwrite a file that has just been saved."""
    try:
        target.hardlink_to(source)
    except FileExistsError:
        if not target.is_file():
            raise
        return
    except (OSError, NotImplementedError):  # a memory stick has no links
        source.replace(target)
        return
    source.unlink()


def _keep_changed(plan: _Plan, work: Path, stage: Stage) -> None:
    """Of the files that were moved aside, save those that must not be lost."""
    folder = work.parent
    aside = [(name, old / name) for old in sorted(work.glob("old*")) for name in _files_in(old)]
    changed = []
    for name, path in aside:
        if not plan.names and not (folder / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            path.replace(folder / name)
        elif name in plan.irreplaceable or _may_be_changed(path, plan.digests.get(name)):
            changed.append((name, path))
    for name, path in changed:
        copy = folder / plan.kept / name
        copy = _free(folder, KEPT, name) if copy.exists() else copy
        copy.parent.mkdir(parents=True, exist_ok=True)
        path.replace(copy)
        key = "input.kept-earlier" if name in plan.irreplaceable else "input.kept"
        stage.notes.append(SigsheetError(key, copy=copy).at(folder / name))


def _may_be_changed(path: Path, digest: str | None) -> bool:
    return _digest(path) != digest if digest else path.name.endswith(_TYPED_IN)


def _remove_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
