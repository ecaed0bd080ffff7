"""Build the practice site, or the teacher's desk."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.output import staged
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.problems.specs.bank import with_own
from sigsheet.web.desk.building import is_part_of_desk, write_desk_files, write_engine
from sigsheet.web.site.building import build_site
from sigsheet.web.site.pages import Extras, make_site

# These are about how long the drawing takes, which decides whether it is spread over cores.
_SECONDS_AN_EXERCISE = 0.2
_SECONDS_A_DESK = 3


@dataclass(frozen=True)
class SiteOptions:
    """The options of `sigsheet site` and `sigsheet serve`."""

    exercises: Sequence[Path] = ()
    no_bank: bool = False
    title: str = "sigsheet"
    lang: str = "en"  # the one that opens first
    rules: str | None = None
    desk: bool = False
    no_engine: bool = False  # The engine is Python for the browser, which the calculator needs.


def write_site(
    out: Path, options: SiteOptions, platform: Platform = IN_SERIES
) -> list[SigsheetError]:
    """Build the practice site in `out`.

    Return a note on each changed file that was kept, and on a runtime that could not be had.
    """
    with speaking(options.lang):
        specs = with_own(options.exercises, options.no_bank)
        runtime, notes = _runtime_for(options, platform)
        has_engine = runtime is not None
        extras = Extras(worker=True, engine=has_engine, desk=has_engine and options.desk)
        drawing_map = platform.map("drawing", len(specs) * _SECONDS_AN_EXERCISE)
        site = make_site(specs, options.lang, options.rules, drawing_map, extras)

        def add_desk_or_engine(folder: Path) -> None:
            if runtime and options.desk:
                desk_map = platform.map("drawing", _SECONDS_A_DESK)
                write_desk_files(folder, runtime, options.lang, desk_map)
            elif runtime:
                write_engine(folder, runtime)

        notes += build_site(site, out, options.title, add_desk_or_engine)
        return notes


def _runtime_for(
    options: SiteOptions, platform: Platform
) -> tuple[Path | None, list[SigsheetError]]:
    """Return the folder of the browser's runtime if the site needs it, and any notes.

    If it cannot be fetched, the site does without it rather than fail.
    """
    is_needed = options.desk or not options.no_engine
    if not platform.fetch or not is_needed:
        return None, []
    try:
        return platform.fetch(), []
    except SigsheetError as error:
        return None, [error, SigsheetError("terminal.no-runtime")]


def write_desk(out: Path, lang: str, platform: Platform) -> list[SigsheetError]:
    """Build the desk alone in `out`, and return a note on each changed file that was kept.

    It opens in `lang` in a browser whose own language we do not have.
    """
    assert platform.fetch
    with speaking(lang):
        runtime = platform.fetch()
        with staged(out, drop=is_part_of_desk) as stage:
            write_desk_files(stage.path, runtime, lang, platform.map("drawing", _SECONDS_A_DESK))
    return stage.notes
