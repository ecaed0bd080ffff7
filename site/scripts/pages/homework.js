// The homework page: open a sheet by its code, keep a draft, and download the answers.
import { entryFor } from "./entry.js";
import { keepFitted } from "./fitting.js";
import { makeDrawable } from "./graph.js";
import { download } from "../../desk/scripts/shared/download.js";
import { actions, button, element, loadScript, say, store } from "./page.js";

const { id: assignment } = sigsheet.homework;

const FORMAT = 1; // of the draft, and of the downloaded file
const [opening, stage, status] = ["#opening", "#sheet", "#status"].map((id) =>
  document.querySelector(id)
);
const lastCode = store(`sigsheet-homework-${assignment}`, FORMAT, () => ({ code: "" }));
sigsheet.sheets = new Map();

function localTime() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 19);
}

function handIn(code, name, entries, told) {
  const answers = Object.fromEntries([...entries].map(([label, entry]) => [label, entry.text()]));
  const file = { format: FORMAT, assignment, sheet: code, name, saved: localTime(), answers };
  const fileName = `${say("site.file-name")}-${code}.json`;
  download(fileName, JSON.stringify(file, null, 2), "application/json");
  told.replaceChildren(element("p", {}, say("site.downloaded", { name: fileName })));
}

/** What the student should know before handing in. Each label leads to its answer. */
function doubtsAbout(entries) {
  const tests = {
    "site.still-empty": (entry) => !entry.text().trim(),
    "site.still-unreadable": (entry) => !entry.isReadable(),
  };
  const link = ([label, entry]) =>
    element("button", {
      type: "button",
      onclick() {
        entry.node.scrollIntoView({ block: "center" });
        entry.focus();
      },
    }, label);
  return Object.entries(tests).flatMap(([key, isSo]) => {
    const found = [...entries].filter(([, entry]) => isSo(entry));
    return found.length ? [element("p", {}, say(key)), actions(...found.map(link))] : [];
  });
}

function showSheet(code) {
  const stored = store(
    `sigsheet-homework-${assignment}-${code}`,
    FORMAT,
    () => ({ name: "", answers: {} }),
  );
  const [draft, entries] = [stored.read(), new Map()];

  function field(part, number) {
    const label = `${number}${part.letter ?? ""}`;
    const entry = entryFor(part, `answer-${label}`, () => {
      draft.answers[label] = entry.text();
      stored.write(draft);
    });
    entry.fill(draft.answers[label] ?? "");
    entries.set(label, entry);
    return entry.node;
  }

  function workedExample({ example }) {
    if (!example) return [];
    return [element("h2", {}, say("paper.example")), element("div", { html: example })];
  }

  const problems = sigsheet.sheets.get(code).map((problem, at) =>
    // A shorter version has null for each question that it lacks.
    problem && element(
      "section",
      { class: "ss-problem" },
      ...workedExample(problem),
      element("h2", {}, say("site.question", { number: at + 1 })),
      element("div", { html: problem.body }),
      ...problem.parts.map((part) => field(part, at + 1)),
    )
  );
  const name = element("input", {
    id: "name",
    type: "text",
    autocomplete: "name",
    value: draft.name,
    oninput() {
      draft.name = name.value;
      stored.write(draft);
    },
  });
  const told = element("div", { role: "status" });
  const nameNeeded = element("p", { class: "ss-verdict", "data-status": "wrong", role: "alert" });

  function askToHandIn(doubts = doubtsAbout(entries)) {
    nameNeeded.textContent = name.value.trim() ? "" : say("site.name-needed");
    if (nameNeeded.textContent) return name.focus();
    if (!doubts.length) return handIn(code, name.value, entries, told);
    const anyway = button("site.download-anyway", () => askToHandIn([]));
    told.replaceChildren(element("div", { class: "ss-onward" }, ...doubts, actions(anyway)));
    told.scrollIntoView({ block: "nearest" });
  }

  stage.replaceChildren(
    element(
      "div",
      { class: "ss-entry" },
      element("label", { for: "name" }, say("paper.name")),
      name,
      nameNeeded,
    ),
    element("p", { class: "ss-note", html: sigsheet.homework.conventions }),
    ...problems.filter(Boolean),
    actions(button("site.download", () => askToHandIn(), { class: "ss-main", id: "download" })),
    told,
  );
  makeDrawable(stage);
}

async function open(written) {
  const code = written.replace(/[\s-]/g, "").toUpperCase();
  const isKnown = sigsheet.homework.codes.includes(code);
  status.textContent = isKnown ? "" : say("site.no-such-code");
  stage.replaceChildren();
  if (!isKnown) return;
  try {
    await loadScript(`sheets/${code}.js`);
  } catch {
    status.textContent = say("site.not-loaded");
    return;
  }
  lastCode.write({ format: FORMAT, code });
  showSheet(code);
}

opening.addEventListener("submit", (event) => {
  event.preventDefault();
  open(opening.elements.code.value);
});
opening.elements.code.value = lastCode.read().code;
if (opening.elements.code.value) open(opening.elements.code.value);
keepFitted();
