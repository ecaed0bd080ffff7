"""The practice site as plain Markdown pages and scripts, ready for any MkDocs-like builder."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from html import escape
from typing import Any
from urllib.parse import quote

from sigsheet.language import LANGUAGES, catalogue, language, read_shipped, say
from sigsheet.language.letters import folded
from sigsheet.mapping import Map
from sigsheet.notation.mathml import as_html
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.bank import in_teaching_order
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import LABS, TOPICS, lesson_for, topic_title
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import BOOK_NAMES, Rules, load_rules
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.content import each_convention_html, settings_of
from sigsheet.web.pools import Pool, pools_of
from sigsheet.web.site import search
from sigsheet.web.site.courses import courses_for
from sigsheet.web.site.lessons import Lesson, exercises_taught
from sigsheet.web.site.manual import manual_menu, manual_pages, manual_pictures
from sigsheet.web.site.reference import reference_pages
from sigsheet.web.templating import templates

_AREAS = ("site", "paper", "verdicts", "reasons", "hints", "topics")
_SITE_SCRIPT = "site.js"
_LESSON_SCRIPT = "lesson-page.js"  # a lesson has few bytes to spare, and needs no other page
_MATHS = re.compile(r"\\\(.*?\\\)[.,;:?]?")
_PROSE = re.compile(r"^[^<\n]+", re.MULTILINE)
_IN_A_QUANTITY = re.compile(
    r"(?<=\d) (?=±)|(?<=±) (?=\d)|(?<=[\d)]) (?=(?:[ckm]?[gmsL]|%|Ω|N|°[CF])(?![^\W²³]))"
)

Entry = list[str]  # in the menu: a title and a path


@dataclass(frozen=True)
class Extras:
    """What the builder adds to the pages."""

    worker: bool = False  # which keeps the site for use offline
    engine: bool = False
    desk: bool = False


@dataclass
class Site:
    extras: Extras
    files: dict[str, str] = field(default_factory=dict)  # by path below the docs folder
    pictures: dict[str, bytes] = field(default_factory=manual_pictures)
    editions: dict[str, dict[str, Any]] = field(default_factory=dict)  # what the theme needs

    @property
    def extra(self) -> dict[str, Any]:
        return {"editions": self.editions, **asdict(self.extras)}

    def add_page(self, name: str, text: str, **for_theme: object) -> None:
        self.files[name] = f"---\n{script_data(for_theme)}\n---\n\n{text}"


def make_site(
    specs: Sequence[Spec],
    first: str = "en",
    rules: Rules | None = None,
    map: Map = map,
    extras: Extras = Extras(),
) -> Site:
    """The `first` language is at the top, and each other one in a folder of its own."""
    books = {lang: load_rules(rules, lang) for lang in dict.fromkeys((first, *LANGUAGES))}
    scripts = {f"assets/{name}": bundle(f"pages/{name}") for name in (_SITE_SCRIPT, _LESSON_SCRIPT)}
    site = Site(extras, scripts)
    pools = pools_of(specs, books, map)
    ordered = in_teaching_order(specs)
    problems = [each for each in ordered if not each.is_lab]
    labs = [each for each in ordered if each.is_lab]
    for lang, book in books.items():
        edition = _Edition(site, lang, book, "" if lang == first else f"{lang}/", problems, labs)
        edition.add_data({spec.id: pools[lang, spec.id] for spec in specs})
        edition.add_pages()
    for page in manual_pages():
        site.add_page(
            f"{page.path}.md", page.text, title=page.title, lang=page.lang, manual=page.path
        )
    return site


@dataclass
class _Edition:
    site: Site
    lang: str
    rules: RuleBook
    folder: str
    specs: list[Spec]
    labs: list[Spec]
    index: list[dict[str, str]] = field(default_factory=list)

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

        def hardness(spec: Spec) -> tuple[int, ...]:
            taught = exercises_taught(spec.topic, self.lang)
            turn = taught.index(spec.id) if spec.id in taught else len(taught)
            topic, level = self.topics.index(spec.topic), LEVELS.index(spec.level)
            return topic, level, turn, pools[spec.id].effort

        def listed(spec: Spec) -> dict[str, Any]:
            pool, file, title = pools[spec.id], _file_name(spec.id), spec.title.get(self.lang)
            self.site.files[f"{self.folder}data/pools/{file}.js"] = pool.script
            topic = LABS if spec.is_lab else spec.topic
            path = f"practice/{_file_name(topic)}.html#{quote(spec.id)}"
            words = escape(topic_title(topic, self.lang))
            self.index.append(search.entry(title, path, self.say("site.practice"), words))
            about = {"id": spec.id, "file": file, "topic": spec.topic, "level": spec.level}
            return about | {"title": title, "size": pool.size, "parts": pool.parts}

        bank = {
            "exercises": [listed(spec) for spec in sorted(self.specs, key=hardness)],
            "labs": [listed(spec) for spec in self.labs],
            "topics": self.topic_pages,
            "levels": LEVELS,
            "conventions": each_convention_html(self.rules, self.lang),
            "lessonFor": {each: lesson_for(each) for each in catalogue(self.lang, "reasons")},
            "top": "../" if self.folder else "",
            "hasWorker": self.site.extras.worker,
            "hasEngine": self.site.extras.engine,
            **courses_for(self.specs),
        }
        self.site.files[f"{self.folder}data/tables.js"] = (
            tables_script(self.rules, self.lang, _AREAS)
            + f"sigsheet.bank = {script_data(bank)};\n"
            + "sigsheet.bank.source = document.currentScript.src;\n"
        )

    def add_pages(self) -> None:
        labs = [self.labs_page()] if self.labs else []
        home = self.page("index", "home", self.say("site.home"), topics=self.topic_pages, labs=labs)
        drills = [self.live_page(name) for name in ("placement", "review", "test") if self.specs]
        menu = {
            "": [
                home,
                *drills[1:],
                self.live_page("calculator", self.calculator_data()),
                self.live_page("search"),
            ],
            "lessons": [self.lesson_page(topic) for topic in TOPICS],
            "practice": [*map(self.practice_page, self.topics), *labs],
            "reference": [self.glossary_page(), *self.reference_pages()],
        }
        self.site.files[f"{self.folder}data/search.js"] = search.index_script(self.index)
        self.site.editions[self.lang] = {
            "folder": self.folder,
            "name": language(self.lang).name,
            "words": {
                name: self.say(f"site.{name}") for name in ("menu", "search", "teachers", "desk")
            },
            "manual": manual_menu(self.lang),
            "menu": [[name and self.say(f"site.{name}"), pages] for name, pages in menu.items()],
        }

    def page(self, path: str, template: str, title: str, kind: str = "", **values: object) -> Entry:
        """With a `kind`, a search finds it by its text."""
        text = (
            templates()
            .get_template(f"{template}.md")
            .render(say=self.say, lang=self.lang, title=title, **values)
        )
        text = _PROSE.sub(lambda line: _IN_A_QUANTITY.sub("\u00a0", line[0]), text)
        # Markdown would take a bare <math> at the start of a line for a block.
        body = _MATHS.sub(lambda maths: f"<span>{as_html(maths[0])}</span>", text)
        name = f"{self.folder}{path}.md"
        scripts = self.scripts_for(text)
        self.site.add_page(name, body, title=title, lang=self.lang, path=path, scripts=scripts)
        if kind:
            self.index.append(search.entry(title, f"{path}.html", self.say(kind), body))
        return [title, path]

    def scripts_for(self, text: str) -> list[str]:
        """Return the scripts that the page with this text loads, in order."""
        if "data-page=" not in text:
            return []
        script = _LESSON_SCRIPT if 'data-page="lesson"' in text else _SITE_SCRIPT
        return [f"{self.folder}data/tables.js", f"assets/{script}"]

    def live_page(self, name: str, values: object = "") -> Entry:
        """One that its script fills."""
        title, lead = self.say(f"site.{name}"), self.say(f"site.{name}-lead")
        return self.page(
            name, "live", title, "site.tool", page=name, lead=lead, values=script_data(values)
        )

    def practice_page(self, topic: str) -> Entry:
        path, title = f"practice/{_file_name(topic)}", topic_title(topic, self.lang)
        return self.page(path, "practice", title, topic=topic, has_lesson=topic in TOPICS)

    def labs_page(self) -> Entry:
        values, lead = script_data(settings_of(self.rules)), self.say("site.labs-lead")
        title = topic_title(LABS, self.lang)
        return self.page(f"practice/{LABS}", "live", title, page="labs", lead=lead, values=values)

    def lesson_page(self, topic: str) -> Entry:
        return self.page(
            f"lessons/{topic}",
            "lesson",
            self.say(f"topics.{topic}"),
            "site.lesson",
            topic=topic,
            has_practice=topic in self.topics or (topic == LABS and bool(self.labs)),
            **Lesson(self.rules, self.lang).functions(),
        )

    def reference_pages(self) -> list[Entry]:
        return [
            self.page(
                f"reference/{name}",
                "reference",
                self.say(f"site.{name}"),
                "site.reference",
                lead=self.say(f"site.{name}-lead"),
                sections=sections,
            )
            for name, sections in reference_pages(self.rules, self.lang).items()
        ]

    def glossary_page(self) -> Entry:
        by_topic = read_shipped(SITE / f"lessons/{self.lang}/glossary.yml")
        terms = sorted(
            ((term, text, topic) for topic, own in by_topic.items() for term, text in own.items()),
            key=lambda each: folded(each[0]),
        )
        title = self.say("site.glossary")
        for number, (term, text, _) in enumerate(terms, 1):
            path = f"reference/glossary.html#term-{number}"
            self.index.append(search.entry(term, path, title, escape(text)))
        return self.page("reference/glossary", "glossary", title, terms=terms)

    def calculator_data(self) -> dict[str, Any]:
        """Each rule book as its name, its title and what the engine needs; ours is the first."""
        own = ["own", self.say("site.own-rules"), settings_of(self.rules)]
        books = [[name, self.say(f"desk.book-{name}"), {"base": name}] for name in BOOK_NAMES]
        examples = read_shipped(SITE / f"lessons/{self.lang}/calculator.yml")
        return {"books": [own, *books], "examples": examples}


def _file_name(name: str) -> str:
    """The same on every host, also where letter case is ignored."""
    return re.sub("[^a-z0-9-]", lambda sign: f"_{ord(sign[0]):x}_", name)
