"""The bundler joins what it knows, and refuses all else."""

from urllib.request import urlopen

import pytest

from sigsheet.shipped import SITE
from sigsheet.web import bundling


@pytest.fixture
def bundled(tmp_path, monkeypatch):
    """Gives a function that joins a module with this source, beside one that exports `one`."""
    monkeypatch.setattr(bundling, "_SCRIPTS", tmp_path)
    (tmp_path / "other.js").write_text("export const one = 1;\n")

    def join(source):
        (tmp_path / "entry.js").write_text(f"{source}\n")
        return bundling.bundle.__wrapped__("entry.js")

    return join


@pytest.mark.parametrize(
    "source",
    [
        'import other from "./other.js";',
        'import * as other from "./other.js";',
        'import { one as two } from "./other.js";',
        'import "./other.js";',
        'import { one } from "unknown-library";',
        'import { one } from "./entry.js";',
        'const other = await import("./other.js");',
        "const here = import.meta.url;",
        "export default 1;",
        "export let count = 1;",
        "export const { a } = { a: 1 };",
        'export { one } from "./other.js";',
    ],
)
def test_syntax_that_it_does_not_know_is_refused(bundled, source):
    with pytest.raises(bundling.UnknownSyntaxError, match=r"entry\.js"):
        bundled(source)


def test_modules_and_libraries_run_as_one_script(bundled, browser):
    script = bundled(
        'import htm from "htm";\n'
        'import { h, render } from "preact";\n'
        'import { useState } from "preact/hooks";\n'
        'import {\n  one,\n} from "./other.js";\n'
        '/** @import { X } from "./types.d.ts" */\n'
        "/** @type {number} */ const two = 2;\n"
        "const Sum = () => htm.bind(h)`<p>${useState(one + two)[0]}</p>`;\n"
        "/** Draw the sum. */\n"
        "export const draw = () => render(h(Sum), document.body);"
    )
    page = browser.new_page()
    page.add_script_tag(content=f"globalThis.sigsheet = {{}};\n{script}sigsheet.draw();")
    assert page.text_content("p") == "3"
    page.close()
    assert "Jason Miller" in script  # Preact's licence asks to go with each copy.


@pytest.mark.parametrize("name", ["preact.js", "hooks.js", "htm.js"])
def test_the_shipped_libraries_are_those_that_the_desk_pins(desk, name):
    with urlopen(f"{desk}vendor/{name}") as response:
        assert response.read() == (SITE / "vendor" / name).read_bytes()
