// The homework page: open a sheet by its code, keep a draft, and download the answers.
import { entryFor } from "./entry.js";
import { button, download, element, loadScript, say, store } from "./page.js";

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

function handIn(code, draft, labels, told) {
  const answers = Object.fromEntries(labels.map((label) => [label, draft.answers[label] ?? ""]));
  const file = {
    format: FORMAT,
    assignment,
    sheet: code,
    name: draft.name,
    saved: localTime(),
    answers,
  };
  const name = `${say("site.file-name")}-${code}.json`;
  download(name, JSON.stringify(file, null, 2));
  const empty = labels.filter((label) => !answers[label].trim());
  told.textContent = `${say("site.downloaded", { name })} ${
    empty.length ? say("site.still-empty", { labels: empty.join(", ") }) : ""
  }`;
}

function showSheet(code) {
  const stored = store(
    `sigsheet-homework-${assignment}-${code}`,
    FORMAT,
    () => ({ name: "", answers: {} }),
  );
  const [draft, labels] = [stored.read(), []];

  function field(part, number) {
    const label = `${number}${part.letter ?? ""}`;
    const entry = entryFor(part, `answer-${label}`, () => {
      draft.answers[label] = entry.text();
      stored.write(draft);
    });
    entry.fill(draft.answers[label] ?? "");
    labels.push(label);
    return entry.node;
  }

  const problems = sigsheet.sheets.get(code).map((problem, at) =>
    element(
      "section",
      { class: "ss-problem" },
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
  const told = element("p", { role: "status" });
  stage.replaceChildren(
    element(
      "div",
      { class: "ss-entry" },
      element("label", { for: "name" }, say("paper.name")),
      name,
    ),
    element("p", { class: "ss-note", html: sigsheet.homework.conventions }),
    ...problems,
    element(
      "div",
      { class: "ss-actions" },
      button("site.download", () => handIn(code, draft, labels, told), {
        class: "ss-main",
        id: "download",
      }),
    ),
    told,
  );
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
