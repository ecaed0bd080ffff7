"""Our own templates for pages. What users wrote reaches them only as escaped values."""

from functools import cache

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PackageLoader, StrictUndefined

from sigsheet.shipped import SITE


@cache
def templates() -> Environment:
    """Return the environment that loads this package's templates and the site's lessons."""
    return Environment(
        loader=ChoiceLoader([PackageLoader("sigsheet.web"), FileSystemLoader(SITE)]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
