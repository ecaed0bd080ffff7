"""Let plain `mkdocs build` and `mkdocs serve` work in a checkout."""

from typing import Any

from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files

from sigsheet.problems.specs.bank import yaml_files
from sigsheet.problems.specs.spec_files import load_spec
from sigsheet.shipped import BANK
from sigsheet.web.site.pages import make_site


class Pages(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """The MkDocs plugin that makes the site's pages from the bank."""

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        """Add the pages, scripts and pictures, reading the bank afresh so that edits show."""
        site = make_site([load_spec(file) for file in yaml_files([BANK])])
        config.extra.update(site.extra)
        contents: dict[str, str | bytes] = {**site.files, **site.pictures}
        for name, content in contents.items():
            files.append(File.generated(config, name, content=content))
        return files

    def on_serve(self, server: LiveReloadServer, /, **_: Any) -> LiveReloadServer:
        """Have the site rebuilt whenever an exercise changes."""
        server.watch(str(BANK))
        return server
