"""The browser's marker, with a page for each rule book and language."""

from sigsheet.problems.problem import as_data
from sigsheet.web.browser_tables import tables_script
from sigsheet.web.bundling import bundle

MARK_ALL = """(problems) => problems.map(([parts, attempts]) => attempts.map((answers) =>
  answers.map((_, index) => {
    const { status, score, reasons } = sigsheet.markPart(answers, parts, index);
    return [status, score, reasons];
  })))"""


class BrowserMarker:
    def __init__(self, browser):
        self.browser, self.pages = browser, {}

    def mark(self, problems, rules, lang):
        """Each problem is its parts, and some attempts with an answer to every part."""
        if (rules, lang) not in self.pages:
            page = self.pages[rules, lang] = self.browser.new_page()
            page.add_script_tag(content=tables_script(rules, lang, ()))
            page.add_script_tag(content=bundle("marking/marker.js"))
        data = [
            [
                [{"key": as_data(part.key), "weights": as_data(part.weights)} for part in parts],
                list(map(list, attempts)),
            ]
            for parts, attempts in problems
        ]
        return self.pages[rules, lang].evaluate(MARK_ALL, data)
