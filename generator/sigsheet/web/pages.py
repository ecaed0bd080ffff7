"""The practice site as plain Markdown pages and scripts, ready for any MkDocs-like builder."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from sigsheet.language import LANGUAGES, language, say
from sigsheet.mapping import Map
from sigsheet.notation.mathml import as_html
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.scenes.draws import Draws
from sigsheet.problems.specs.bank import find_spec, in_teaching_order
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import TOPICS, topic_title
from sigsheet.rules.book import RuleBook
from sigsheet.rules.conventions import CONVENTIONS
from sigsheet.rules.loading import Rules, load_rules
from sigsheet.web.browser_tables import script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.content import conventions_html, example_html
from sigsheet.web.pools import Pool, pools_of
from sigsheet.web.reference import reference_pages
from sigsheet.web.templating import templates

_AREAS = ("site", "paper", "verdicts", "reasons")
_SCRIPT = "assets/practice.js"
_MATHS = re.compile(r"\\\(.*?\\\)[.,;:?]?")


@dataclass
class Site:
    files: dict[str, str] = field(default_factory=dict)  # by path below the docs folder
    editions: dict[str, dict[str, Any]] = field(default_factory=dict)  # what the theme needs

    @property
    def extra(self) -> dict[str, Any]:
        return {"editions": self.editions, "scripts": [_SCRIPT]}


def make_site(
    specs: Sequence[Spec], first: str = "en", rules: Rules | None = None, map: Map = map
) -> Site:
    """The `first` language is at the top, and each other one in a folder of its own."""
    books = {lang: load_rules(rules, lang) for lang in dict.fromkeys((first, *LANGUAGES))}
    site, pools = Site({_SCRIPT: bundle("pages/practice.js")}), pools_of(specs, books, map)
    for lang, book in books.items():
        edition = _Edition(
            site, lang, book, "" if lang == first else f"{lang}/", in_teaching_order(specs)
        )
        edition.add_data({spec.id: pools[lang, spec.id] for spec in specs})
        edition.add_pages()
    return site


@dataclass
class _Edition:
    site: Site
    lang: str
    rules: RuleBook
    folder: str
    specs: list[Spec]

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(spec.topic for spec in self.specs))

    @property
    def topic_pages(self) -> list[dict[str, Any]]:
        return [
            {
                "id": topic,
                "title": topic_title(topic, self.lang),
                "file": _file_name(topic),
                "hasLesson": topic in TOPICS,
            }
            for topic in self.topics
        ]

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def add_data(self, pools: dict[str, Pool]) -> None:
        """The scripts that hold the pools, the marker's tables and the list of exercises."""
        exercises = []
        for spec in self.specs:
            pool, file = pools[spec.id], _file_name(spec.id)
            self.site.files[f"{self.folder}data/pools/{file}.js"] = pool.script
            about = {"id": spec.id, "file": file, "topic": spec.topic, "level": spec.level}
            exercises.append(
                about | {"title": spec.title.get(self.lang), "size": pool.size, "parts": pool.parts}
            )
        conventions = {
            name: conventions_html(self.rules, self.lang, [name]) for name in CONVENTIONS
        }
        bank = {
            "exercises": exercises,
            "topics": self.topic_pages,
            "levels": LEVELS,
            "conventions": conventions,
        }
        self.site.files[f"{self.folder}data/tables.js"] = (
            tables_script(self.rules, self.lang, _AREAS)
            + f"sigsheet.bank = {script_data(bank)};\n"
            + "sigsheet.bank.source = document.currentScript.src;\n"
        )

    def add_pages(self) -> None:
        start = [
            self.page("index", "home", self.say("site.home"), is_live=True, topics=self.topic_pages)
        ]
        for kind in ("review", "test"):
            title, lead = self.say(f"site.{kind}"), self.say(f"site.{kind}-lead")
            start.append(
                self.page(
                    kind,
                    "problems",
                    title,
                    is_live=True,
                    kind=kind,
                    lead=lead,
                    topic="",
                    has_lesson=False,
                )
            )
        practice = [
            self.page(
                f"practice/{_file_name(topic)}",
                "problems",
                topic_title(topic, self.lang),
                is_live=True,
                kind="practice",
                lead="",
                topic=topic,
                has_lesson=topic in TOPICS,
            )
            for topic in self.topics
        ]
        lessons = [
            self.page(
                f"lessons/{topic}",
                "lesson",
                self.say(f"topics.{topic}"),
                topic=topic,
                has_practice=topic in self.topics,
            )
            for topic in TOPICS
        ]
        reference = [
            self.page(
                f"reference/{name}",
                "reference",
                self.say(f"site.{name}"),
                lead=self.say(f"site.{name}-lead"),
                sections=sections,
            )
            for name, sections in reference_pages(self.rules, self.lang).items()
        ]
        menu = {"": start, "practice": practice, "lessons": lessons, "reference": reference}
        self.site.editions[self.lang] = {
            "folder": self.folder,
            "name": language(self.lang).name,
            "menu": [[name and self.say(f"site.{name}"), pages] for name, pages in menu.items()],
        }

    def page(
        self, path: str, template: str, title: str, is_live: bool = False, **values: object
    ) -> list[str]:
        """Adds the page, and gives its entry in the menu."""
        text = (
            templates()
            .get_template(f"{template}.md")
            .render(
                say=self.say,
                lang=self.lang,
                title=title,
                example=self.example,
                convention=self.convention,
                **values,
            )
        )
        front = script_data({"title": title, "lang": self.lang, "path": path, "live": is_live})
        # Markdown would take a bare <math> at the start of a line for a block.
        body = _MATHS.sub(lambda maths: f"<span>{as_html(maths[0])}</span>", text)
        self.site.files[f"{self.folder}{path}.md"] = f"---\n{front}\n---\n\n{body}"
        return [title, path]

    def example(self, exercise: str, seed: int = 0) -> Markup:
        """A worked problem for a lesson."""
        problem = generate(
            find_spec(exercise), self.rules, self.lang, Draws("lesson", exercise, seed)
        )
        return Markup(example_html(problem, self.lang))

    def convention(self, name: str) -> Markup:
        return Markup(conventions_html(self.rules, self.lang, [name]))


def _file_name(name: str) -> str:
    """The same on every host, also where letter case is ignored."""
    return re.sub("[^a-z0-9-]", lambda sign: f"_{ord(sign[0]):x}_", name)
