"""Build the practice site."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sigsheet.errors import SigsheetError, speaking
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.problems.specs.bank import with_own
from sigsheet.web.building import build_site
from sigsheet.web.pages import make_site

_SECONDS_AN_EXERCISE = 0.2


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
