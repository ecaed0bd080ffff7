"""Lets plain `mkdocs build` and `mkdocs serve` work in a checkout."""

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
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        site = make_site([load_spec(file) for file in yaml_files([BANK])])
        config.extra.update(site.extra)
        made: dict[str, str | bytes] = {**site.files, **site.pictures}
        for name, content in made.items():
            files.append(File.generated(config, name, content=content))
        return files

    def on_serve(self, server: LiveReloadServer, /, **_: Any) -> LiveReloadServer:
        server.watch(str(BANK))
        return server
