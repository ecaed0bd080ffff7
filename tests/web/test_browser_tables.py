"""What the browser unpacks from its tables is what Python has."""

import json

from sigsheet.rules.loading import load_rules
from sigsheet.units import table, words
from sigsheet.web.browser_tables import tables_script
from sigsheet.web.bundling import bundle


def test_the_words_for_units_come_out_of_their_columns_whole(browser):
    page = browser.new_page()
    page.add_script_tag(content=tables_script(load_rules("textbook"), "en", ()))
    page.add_script_tag(content=bundle("tables.js"))
    unpacked = json.loads(page.evaluate("JSON.stringify(sigsheet.table.words)"))
    page.close()
    for name, own in (("symbols", table.symbols()), ("byLowerCase", words.by_lower_case())):
        assert dict(unpacked[name]) == json.loads(json.dumps(own))
