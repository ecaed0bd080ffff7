"""Move finished files from a work folder into the output folder, by a saved plan.

The work folder lies inside the output folder. It holds the plan, the new files in `new`, and in
`old-1`, `old-2` the files that made way for them. Every step may be cut short and run again.
"""

import json
import shutil
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.manifest import digest_of_file, is_inside

KEPT = "kept"  # kept-1, kept-2 hold the changed files that a command replaced
NEW = "new"
PLAN = "plan.json"

_OLD = "old"
# Teachers type into such files, so one is kept also where no digest says whether it was changed.
_SPREADSHEET_SUFFIXES = (".csv", ".xlsx")


@dataclass
class Stage:
    """An empty folder to write into, and afterwards what became of the files that were there."""

    path: Path
    notes: list[SigsheetError] = field(default_factory=list)
    saved_meanwhile: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class MovePlan:
    """Which files move in and out. Each is named by its path from the output folder."""

    names: list[str]  # the new files, in the order in which they move in
    stale: list[str]  # our earlier files that are to go
    digests: dict[str, str]  # of the files that are there now, as we wrote or read them
    merged: list[str]  # files that stay in place of the new ones if they were saved meanwhile
    irreplaceable: list[str]  # files that are kept when replaced, changed or not
    kept: str  # the folder for the files that are kept


def save_plan(plan: MovePlan, work: Path) -> None:
    """Write the plan into the work folder in one step. From then on the change counts as made."""
    draft = work / "draft"
    draft.write_bytes(json.dumps(asdict(plan)).encode())
    draft.replace(work / PLAN)


def read_plan(work: Path) -> MovePlan:
    """Return the plan that a killed command saved, or an empty one if there is no sound plan.

    By an empty plan nothing moves in, and anything that was moved aside goes back.
    """
    folder = work.parent
    with suppress(OSError, ValueError, TypeError):
        plan = MovePlan(**json.loads((work / PLAN).read_bytes()))
        if all(is_inside(folder, name) for name in (*plan.names, *plan.stale, plan.kept)):
            return plan
    kept = first_unused_path(folder, KEPT).name
    return MovePlan(names=[], stale=[], digests={}, merged=[], irreplaceable=[], kept=kept)


def carry_out(plan: MovePlan, work: Path, stage: Stage, *, may_undo: bool) -> None:
    """Move the files as planned, and note on the `stage` what became of the earlier ones.

    If a file cannot be moved and `may_undo` is set, all go back and the plan is dropped.

    Replaced files that must not be lost go into a `kept` folder. The others are deleted, and so is
    the saved plan.
    """
    mover = _FileMover(plan, work, stage)
    name = ""
    try:
        for name in (*plan.stale, *plan.names):
            mover.swap(name)
    except BaseException as error:
        if may_undo:
            mover.undo()
            mover.keep_changed_files()
            (work / PLAN).unlink()
        if isinstance(error, PermissionError):  # Windows says so of a file that is open in Excel.
            raise SigsheetError("input.file-in-use", name=name) from None
        raise
    mover.keep_changed_files()
    mover.clear_up()


class _FileMover:
    """The steps of carrying out one plan. It remembers its moves, so that they can be undone."""

    def __init__(self, plan: MovePlan, work: Path, stage: Stage) -> None:
        self.plan = plan
        self.work = work
        self.folder = work.parent
        self.stage = stage
        self.moves: list[tuple[Path, Path]] = []  # each from a source to a target

    def swap(self, name: str) -> None:
        """Move the present file of this name aside, and the new one, if any, into its place.

        The present file is looked at only once it is aside, so that no save can slip between.
        """
        new = self.work / NEW / name
        target = self.folder / name
        if name in self.plan.stale and target.is_file():
            self._move_aside(name)
        while new.exists():  # It goes round again if somebody saves the file at this very moment.
            if target.is_file() and digest_of_file(target) == digest_of_file(new):
                new.unlink()
                return
            if target.is_file():
                self._move_aside(name)
            if name in self.plan.merged:
                self._prefer_file_saved_meanwhile(name)
            target.parent.mkdir(parents=True, exist_ok=True)
            self.moves.append((new, target))
            _move_unless_taken(new, target)

    def _move_aside(self, name: str) -> None:
        self._move(self.folder / name, first_unused_path(self.work, _OLD, name))

    def _prefer_file_saved_meanwhile(self, name: str) -> None:
        """Let the user's file take the new one's place, if it was saved after we had read it."""
        for old in sorted(self.work.glob(f"{_OLD}-*/{name}")):
            if digest_of_file(old) != self.plan.digests[name]:
                self._move(old, self.work / NEW / name)
                self.stage.saved_meanwhile.append(name)

    def _move(self, source: Path, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        self.moves.append((source, target))
        source.replace(target)

    def undo(self) -> None:
        """Take back every move so far, the last one first."""
        for source, target in reversed(self.moves):
            if not target.exists():
                continue
            if not source.exists():
                target.replace(source)
            elif target.samefile(source):  # The link was made, but the source not yet removed.
                target.unlink()

    def keep_changed_files(self) -> None:
        """Move each changed or irreplaceable file that made way into a folder of kept files.

        If the plan brings in no files, each goes back to its former place instead, if that is free.
        """
        to_keep = []
        for name, old in self._files_moved_aside():
            former_place = self.folder / name
            if not self.plan.names and not former_place.exists():  # Nothing is to replace it.
                former_place.parent.mkdir(parents=True, exist_ok=True)
                old.replace(former_place)
            elif name in self.plan.irreplaceable or self._may_be_changed(name, old):
                to_keep.append((name, old))
        for name, old in to_keep:
            self._keep(name, old)

    def _files_moved_aside(self) -> list[tuple[str, Path]]:
        """Return the name and the present path of each file that made way."""
        files = []
        for old_folder in sorted(self.work.glob(f"{_OLD}*")):
            for name in file_names_in(old_folder):
                files.append((name, old_folder / name))
        return files

    def _may_be_changed(self, name: str, old: Path) -> bool:
        """Tell whether a file differs from its noted digest. With none, a spreadsheet may."""
        digest = self.plan.digests.get(name)
        if digest:
            return digest_of_file(old) != digest
        return old.name.endswith(_SPREADSHEET_SUFFIXES)

    def _keep(self, name: str, old: Path) -> None:
        """Move a replaced file into a folder of kept files, and note where it went."""
        copy = self.folder / self.plan.kept / name
        if copy.exists():
            copy = first_unused_path(self.folder, KEPT, name)
        copy.parent.mkdir(parents=True, exist_ok=True)
        old.replace(copy)
        key = "input.kept-earlier" if name in self.plan.irreplaceable else "input.kept"
        self.stage.notes.append(SigsheetError(key, copy=copy).at(self.folder / name))

    def clear_up(self) -> None:
        """Remove the files that made way, the plan, and the folders that stale files left empty."""
        for old_folder in self.work.glob(f"{_OLD}*"):
            shutil.rmtree(old_folder)
        (self.work / PLAN).unlink(missing_ok=True)
        for name in self.plan.stale:
            subfolders = Path(name).parents[:-1]  # The last parent is the output folder itself.
            remove_empty_folders(self.folder / subfolder for subfolder in subfolders)


def _move_unless_taken(source: Path, target: Path) -> None:
    """Move a file, but leave it where it is if another has just been saved at the target.

    It is moved by a link, which fails where a rename would overwrite. On a drive that has no links
    it is renamed, with no such guard.
    """
    try:
        target.hardlink_to(source)
    except FileExistsError:
        if not target.is_file():
            raise
        return
    except (OSError, NotImplementedError):  # A memory stick has no links.
        source.replace(target)
        return
    source.unlink()


def first_unused_path(folder: Path, stem: str, name: str = "") -> Path:
    """Return the first of stem-1/name, stem-2/name and so on that does not exist in the folder."""
    number = 1
    while (folder / f"{stem}-{number}" / name).exists():
        number += 1
    return folder / f"{stem}-{number}" / name


def file_names_in(folder: Path) -> list[str]:
    """Return the relative path of each file in a folder and its subfolders, sorted."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return sorted(file.relative_to(folder).as_posix() for file in files)


def remove_empty_folders(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
