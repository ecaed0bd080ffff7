"""The practice site as plain Markdown pages and scripts, ready for any MkDocs-like builder."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from html import escape
from typing import Any, NamedTuple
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

# The catalogues whose sentences the pages' scripts say.
_AREAS = ("site", "paper", "verdicts", "reasons", "hints", "topics")
_SITE_SCRIPT = "site.js"
_LESSON_SCRIPT = "lesson-page.js"  # A lesson has few bytes to spare, and needs no other page.
# Maths, with any punctuation that follows it.
_MATHS = re.compile(r"\\\(.*?\\\)[.,;:?]?")
# A line as far as its first HTML tag.
_PROSE = re.compile(r"^[^<\n]+", re.MULTILINE)
# A space on either side of ±, or between a number and a common unit.
_SPACE_IN_QUANTITY = re.compile(
    r"(?<=\d) (?=±)|(?<=±) (?=\d)|(?<=[\d)]) (?=(?:[ckm]?[gmsL]|%|Ω|N|°[CF])(?![^\W²³]))"
)

_NO_BREAK_SPACE = "\u00a0"

MenuEntry = list[str]  # a title and a path, as the theme reads them


@dataclass(frozen=True)
class Extras:
    """What the builder adds to the pages."""

    worker: bool = False  # which keeps the site for use offline
    engine: bool = False
    desk: bool = False


@dataclass
class Site:
    """The sources of a whole site, in memory."""

    extras: Extras
    files: dict[str, str] = field(default_factory=dict)  # by path below the docs folder
    pictures: dict[str, bytes] = field(default_factory=manual_pictures)
    editions: dict[str, dict[str, Any]] = field(default_factory=dict)  # what the theme needs

    @property
    def extra(self) -> dict[str, Any]:
        """Return the settings that the theme reads under MkDocs's `extra`."""
        return {"editions": self.editions, **asdict(self.extras)}

    def add_page(self, name: str, text: str, **for_theme: object) -> None:
        """Add a Markdown file, with the values for the theme as its front matter."""
        self.files[name] = f"---\n{script_data(for_theme)}\n---\n\n{text}"


def make_site(
    specs: Sequence[Spec],
    first: str = "en",
    rules: Rules | None = None,
    map: Map = map,
    extras: Extras = Extras(),
) -> Site:
    """Return the site for these exercises, in every language.

    The `first` language is at the top, and each other one in a folder of its own.
    """
    languages = dict.fromkeys((first, *LANGUAGES))
    books = {lang: load_rules(rules, lang) for lang in languages}
    scripts = {f"assets/{name}": bundle(f"pages/{name}") for name in (_SITE_SCRIPT, _LESSON_SCRIPT)}
    site = Site(extras, files=scripts)
    pools = pools_of(specs, books, map)
    ordered_specs = in_teaching_order(specs)
    for lang, book in books.items():
        edition = _Edition(
            site=site,
            lang=lang,
            rules=book,
            folder="" if lang == first else f"{lang}/",
            specs=[spec for spec in ordered_specs if not spec.is_lab],
            labs=[spec for spec in ordered_specs if spec.is_lab],
            pools={spec.id: pools[lang, spec.id] for spec in specs},
        )
        edition.add_data()
        edition.add_pages()
    for page in manual_pages():
        site.add_page(
            f"{page.path}.md", page.text, title=page.title, lang=page.lang, manual=page.path
        )
    return site


@dataclass
class _Edition:
    """The part of a site that is in one language. Its methods add their files to the site."""

    site: Site
    lang: str
    rules: RuleBook
    folder: str  # It is empty, or ends with a slash.
    specs: list[Spec]  # the exercises that are not labs, in teaching order
    labs: list[Spec]
    pools: dict[str, Pool]  # by the exercise's id
    search_index: list[dict[str, str]] = field(default_factory=list)

    @property
    def topics(self) -> list[str]:
        """Return the topics that have exercises to practise, in teaching order."""
        return list(dict.fromkeys(spec.topic for spec in self.specs))

    @property
    def topic_pages(self) -> list[dict[str, Any]]:
        """Return what templates and scripts need in order to link to each topic's pages."""
        return [self.describe_topic(topic) for topic in self.topics]

    def describe_topic(self, topic: str) -> dict[str, Any]:
        return {
            "id": topic,
            "title": topic_title(topic, self.lang),
            "file": _file_name(topic),
            "hasLesson": topic in TOPICS,
        }

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def add_data(self) -> None:
        """Add the scripts that hold the pools, the marker's tables and the list of exercises."""
        exercises = [
            self.add_exercise(spec) for spec in sorted(self.specs, key=self.practice_order)
        ]
        labs = [self.add_exercise(spec) for spec in self.labs]
        bank = {
            "exercises": exercises,
            "labs": labs,
            "topics": self.topic_pages,
            "levels": LEVELS,
            "conventions": each_convention_html(self.rules, self.lang),
            "lessonFor": {reason: lesson_for(reason) for reason in catalogue(self.lang, "reasons")},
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

    def practice_order(self, spec: Spec) -> tuple[int, ...]:
        """Return a key that sorts by topic, by level, by place in the lesson and then by effort."""
        taught = exercises_taught(spec.topic, self.lang)
        place_in_lesson = taught.index(spec.id) if spec.id in taught else len(taught)
        return (
            self.topics.index(spec.topic),
            LEVELS.index(spec.level),
            place_in_lesson,
            self.pools[spec.id].effort,
        )

    def add_exercise(self, spec: Spec) -> dict[str, Any]:
        """Add an exercise's pool and its search entry, and return its row in the scripts' list."""
        pool = self.pools[spec.id]
        file = _file_name(spec.id)
        self.site.files[f"{self.folder}data/pools/{file}.js"] = pool.script
        title = spec.title.get(self.lang)
        topic_of_page = LABS if spec.is_lab else spec.topic
        path = f"practice/{_file_name(topic_of_page)}.html#{quote(spec.id)}"
        search_text = escape(topic_title(topic_of_page, self.lang))
        self.search_index.append(search.entry(title, path, self.say("site.practice"), search_text))
        return {
            "id": spec.id,
            "file": file,
            "topic": spec.topic,
            "level": spec.level,
            "title": title,
            "size": pool.size,
            "parts": pool.parts,
        }

    def add_pages(self) -> None:
        """Add every page, the search index, and the menus and words that the theme needs."""
        labs = [self.add_labs_page()] if self.labs else []
        main_pages = self.add_main_pages(labs)
        lessons = [self.add_lesson_page(topic) for topic in TOPICS]
        practice = [self.add_practice_page(topic) for topic in self.topics]
        reference = [self.add_glossary_page(), *self.add_reference_pages()]
        self.site.files[f"{self.folder}data/search.js"] = search.index_script(self.search_index)
        theme_words = ("menu", "search", "teachers", "desk")
        self.site.editions[self.lang] = {
            "folder": self.folder,
            "name": language(self.lang).name,
            "words": {name: self.say(f"site.{name}") for name in theme_words},
            "manual": manual_menu(self.lang),
            "menu": [
                ["", main_pages],
                [self.say("site.lessons"), lessons],
                [self.say("site.practice"), practice + labs],
                [self.say("site.reference"), reference],
            ],
        }

    def add_main_pages(self, labs: list[MenuEntry]) -> list[MenuEntry]:
        """Add the home page and the tools, and return those that the top of the menu lists."""
        title = self.say("site.home")
        menu = [self.add_page("index", "home", title, topics=self.topic_pages, labs=labs)]
        if self.specs:
            self.add_tool_page("placement")  # It is not in the menu.
            menu.append(self.add_tool_page("review"))
            menu.append(self.add_tool_page("test"))
        menu.append(self.add_tool_page("calculator", self.calculator_data()))
        menu.append(self.add_tool_page("search"))
        return menu

    def add_page(
        self, path: str, template_name: str, title: str, search_kind: str = "", **values: object
    ) -> MenuEntry:
        """Add the page that a template makes from the values, and return its entry in the menu.

        With a `search_kind`, which is a key in the catalogue, a search finds the page by its text.
        """
        template = templates().get_template(f"{template_name}.md")
        text = template.render(say=self.say, lang=self.lang, title=title, **values)
        body = _with_maths_as_html(_with_unbroken_quantities(text))
        name = f"{self.folder}{path}.md"
        scripts = self.scripts_for(text)
        self.site.add_page(name, body, title=title, lang=self.lang, path=path, scripts=scripts)
        if search_kind:
            entry = search.entry(title, f"{path}.html", self.say(search_kind), body)
            self.search_index.append(entry)
        return [title, path]

    def scripts_for(self, text: str) -> list[str]:
        """Return the scripts that the page with this text loads, in order."""
        if "data-page=" not in text:
            return []
        script = _LESSON_SCRIPT if 'data-page="lesson"' in text else _SITE_SCRIPT
        return [f"{self.folder}data/tables.js", f"assets/{script}"]

    def add_tool_page(self, name: str, values: object = "") -> MenuEntry:
        """Add a page that its script fills, and to which it hands the `values`."""
        return self.add_page(
            path=name,
            template_name="live",
            title=self.say(f"site.{name}"),
            search_kind="site.tool",
            page=name,
            lead=self.say(f"site.{name}-lead"),
            values=script_data(values),
        )

    def add_practice_page(self, topic: str) -> MenuEntry:
        return self.add_page(
            path=f"practice/{_file_name(topic)}",
            template_name="practice",
            title=topic_title(topic, self.lang),
            topic=topic,
            has_lesson=topic in TOPICS,
        )

    def add_labs_page(self) -> MenuEntry:
        return self.add_page(
            path=f"practice/{LABS}",
            template_name="live",
            title=topic_title(LABS, self.lang),
            page="labs",
            lead=self.say("site.labs-lead"),
            values=script_data(settings_of(self.rules)),
        )

    def add_lesson_page(self, topic: str) -> MenuEntry:
        has_labs = topic == LABS and bool(self.labs)
        return self.add_page(
            path=f"lessons/{topic}",
            template_name="lesson",
            title=self.say(f"topics.{topic}"),
            search_kind="site.lesson",
            topic=topic,
            has_practice=topic in self.topics or has_labs,
            **Lesson(self.rules, self.lang).functions(),
        )

    def add_reference_pages(self) -> list[MenuEntry]:
        """Add the pages of units, prefixes and rules."""
        menu = []
        for name, sections in reference_pages(self.rules, self.lang).items():
            entry = self.add_page(
                path=f"reference/{name}",
                template_name="reference",
                title=self.say(f"site.{name}"),
                search_kind="site.reference",
                lead=self.say(f"site.{name}-lead"),
                sections=sections,
            )
            menu.append(entry)
        return menu

    def add_glossary_page(self) -> MenuEntry:
        """Add the glossary, with a search entry for each of its terms."""
        terms = _glossary_terms(self.lang)
        title = self.say("site.glossary")
        for number, term in enumerate(terms, start=1):
            path = f"reference/glossary.html#term-{number}"
            self.search_index.append(search.entry(term.name, path, title, escape(term.meaning)))
        return self.add_page("reference/glossary", "glossary", title, terms=terms)

    def calculator_data(self) -> dict[str, Any]:
        """Return the calculator's examples, and its rule books with the site's own first.

        Each rule book is a list of its name, its title and the settings that the engine needs.
        """
        books = [["own", self.say("site.own-rules"), settings_of(self.rules)]]
        for name in BOOK_NAMES:
            books.append([name, self.say(f"desk.book-{name}"), {"base": name}])
        examples = read_shipped(SITE / f"lessons/{self.lang}/calculator.yml")
        return {"books": books, "examples": examples}


class _GlossaryTerm(NamedTuple):
    """One term of the glossary, with the topic whose lesson explains it."""

    name: str
    meaning: str
    topic: str


def _glossary_terms(lang: str) -> list[_GlossaryTerm]:
    """Return a language's terms in alphabetical order, whatever their case and accents."""
    terms = []
    for topic, meanings in read_shipped(SITE / f"lessons/{lang}/glossary.yml").items():
        for name, meaning in meanings.items():
            terms.append(_GlossaryTerm(name, meaning, topic))
    return sorted(terms, key=lambda term: folded(term.name))


def _with_unbroken_quantities(text: str) -> str:
    """Return the text with no-break spaces inside the quantities in its prose."""
    return _PROSE.sub(lambda prose: _SPACE_IN_QUANTITY.sub(_NO_BREAK_SPACE, prose[0]), text)


def _with_maths_as_html(text: str) -> str:
    # Without the span, Markdown would take a <math> at the start of a line for a block.
    return _MATHS.sub(lambda maths: f"<span>{as_html(maths[0])}</span>", text)


def _file_name(name: str) -> str:
    """Return a file's name for an id or a topic, which is safe and distinct on every host.

    Some hosts ignore letter case, so capitals are written as their codes too.
    """
    return re.sub("[^a-z0-9-]", lambda character: f"_{ord(character[0]):x}_", name)
