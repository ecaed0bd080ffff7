"""The desk in a browser with its real storage, and this process's Python in the worker's place."""

import json
from base64 import b64decode, b64encode

from tests.classroom import EXERCISES, RIGHT

# It hands each call to `python`, which the test lends to the page.
STAND_IN_WORKER = """
const toText = (content) => {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
};
const toBytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, change(content)]));
globalThis.Worker = class {
  async postMessage({ id, name, values, lang, files }) {
    const reply = await python(name, JSON.stringify(values), lang, mapFiles(files, toText));
    const kind = reply.refusal ? "refusal" : "reply";
    this.onmessage({ data: { id, kind, ...reply, files: mapFiles(reply.files, toBytes) } });
  }
};
globalThis.scripts = async () => {
  const names = ["assignments", "storage", "stored-pile", "undo", "store/splitting"];
  const modules = await Promise.all(names.map((name) => import(`./scripts/${name}.js`)));
  return Object.assign({}, ...modules);
};
"""
NAMES = ["Ada Ampere", "Ben Becquerel", "Cleo Curie", "Dev Dalton"]
# The first two of the classroom's exercises, whose keys are fixed, each twice.
QUESTIONS = [*list(EXERCISES)[:2]] * 2
KEYS = dict(zip("1234", RIGHT[:2] * 2, strict=True))


def made_quiz(call, names=NAMES):
    """Return the reply to making a quiz of four questions."""
    files = {
        f"exercises/{name}.yml": (
            f"id: {name}\ntopic: products\ntext: Use {{{{ a }}}} and {{{{ b }}}}.\ngiven: {rest}\n"
        )
        for name, rest in EXERCISES.items()
    }
    questions = [f"exercises/{name}.yml" for name in QUESTIONS]
    sheet = {"title": "Quiz", "lang": "en", "questions": questions}
    values = {"sheet": sheet, "seed": 1, "roster": "names.txt", "variants": None, "spares": 0}
    return call("making/make", values, files | {"names.txt": "\n".join(names)})


def new_computer(laptop, desk, call, **options):
    """Return the page of a new browser profile, which is at the desk's site but not yet in it."""

    def python(name, values, lang, files):
        contents = {path: b64decode(text) for path, text in files.items()}
        reply = call(name, json.loads(values), contents, lang)
        made = {path: b64encode(data).decode() for path, data in reply.files.items()}
        return {"result": reply.result, "refusal": reply.refusal, "files": made}

    page = laptop(f"{desk}help/en.html", **options)
    page.context.expose_function("python", python)
    page.context.add_init_script(STAND_IN_WORKER)
    return page


def enter(page, desk):
    """Load the desk's first screen anew."""
    page.goto(f"{desk}help/en.html")
    page.goto(f"{desk}#grade")
    page.get_by_label("Open a saved file").wait_for(state="attached")
    return page


def keep_quiz(page, made):
    files = {"assignment.json": made.files["assignment.json"].decode()}
    script = "async ([summary, files]) => (await scripts()).keepAssignment(summary, files)"
    return page.evaluate(script, [made.result["summary"], files])


def files_to_grade(page, quiz_id):
    """Return the files that the desk would send to be graded, without the record of past marks."""
    return page.evaluate(
        "async (id) => (await scripts()).filesOf(id, ['assignment.json', 'answers/'])"
        ".then((files) => Object.fromEntries(Object.entries(files).map(([path, content]) =>"
        " [path, typeof content === 'string' ? content : new TextDecoder().decode(content)])))",
        quiz_id,
    )
