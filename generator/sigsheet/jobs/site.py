"""Build the practice site, or the teacher's desk."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.output import staged
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.problems.specs.bank import with_own
from sigsheet.web.building import build_site
from sigsheet.web.desk import is_part_of_desk, write_desk_files
from sigsheet.web.pages import make_site

_SECONDS_AN_EXERCISE = 0.2
_SECONDS_A_DESK = 3


@dataclass(frozen=True)
class SiteOptions:
    exercises: Sequence[Path] = ()
    no_bank: bool = False
    title: str = "sigsheet"
    lang: str = "en"  # the one that opens first
    rules: str | None = None


def write_site(
    out: Path, options: SiteOptions, platform: Platform = IN_SERIES
) -> list[SigsheetError]:
    """Gives a note on each changed file that was kept."""
    with speaking(options.lang):
        specs = with_own(options.exercises, options.no_bank)
        drawing = platform.map("drawing", len(specs) * _SECONDS_AN_EXERCISE)
        return build_site(
            make_site(specs, options.lang, options.rules, drawing), out, options.title
        )


def write_desk(out: Path, lang: str, platform: Platform) -> list[SigsheetError]:
    """`lang` is for a browser whose own language we do not have."""
    assert platform.fetch
    with speaking(lang):
        runtime = platform.fetch()
        with staged(out, drop=is_part_of_desk) as stage:
            write_desk_files(stage.path, runtime, lang, platform.map("drawing", _SECONDS_A_DESK))
    return stage.notes
