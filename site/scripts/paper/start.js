// The marking page: one question for the whole class, or one student's whole paper.
import { button, download, element, loadScript, say } from "../pages/page.js";
import { answerCard } from "./answer.js";
import {
  addPaper,
  canUndo,
  host,
  isSame,
  markOf,
  marksFile,
  pagesOf,
  papers,
  partsOf,
  restore,
  setMarks,
  undo,
} from "./papers.js";
import { placingView, sheetChoice, troubleCount, unplaced } from "./placing.js";

const { pages, pictures, sheets, students, title } = sigsheet.marking;

const [header, main] = ["header", "main"].map((tag) => document.querySelector(tag));
const bar = element("div", { class: "bar" });
const hasScans = pages.some((page) => page.id);
const labels = [
  ...new Set(Object.keys(sheets).flatMap((sheet) => partsOf({ sheet }).map((part) => part.label))),
];

let view = unplaced().length ? "pages" : hasScans ? "question" : "student";
let [at, cards] = [0, []];

const isUnseen = ({ paper, label }) => markOf(paper, label) === undefined;

/** The answers that are shown together: those to each question, or those of each student. */
function groups() {
  const answersOf = (paper) =>
    partsOf(paper).map(({ label }) => ({
      paper,
      label,
      heading: view === "student" ? label : paper.name,
    }));
  if (view === "student") {
    return papers().map((paper) => ({ name: paper.name, answers: answersOf(paper) }));
  }
  const all = papers().filter((paper) => pagesOf(paper).length).flatMap(answersOf);
  return labels.map((label) => ({
    name: label,
    answers: all.filter((each) => each.label === label),
  }));
}

function go(
  own,
  index = Math.max(groups().findIndex((each) => each.answers.some(isUnseen)), 0),
  focused = null,
) {
  [view, at] = [own, index];
  draw();
  const wanted = cards.find((card) =>
    focused && isSame(card.paper, focused.paper) && card.label === focused.label
  );
  scrollTo(0, 0);
  (wanted ?? cards.find(isUnseen) ?? cards[0])?.input.focus();
  if (view === "pages") main.querySelector('form[data-status=""] input')?.focus();
}

function open(own) {
  view = own;
  go(own);
}

function moved(index, step, wasMarked) {
  if (wasMarked) refresh();
  if (!step) return;
  if (cards[index + step]) return cards[index + step].input.focus();
  if (groups()[at + step]) go(view, at + step);
}

/** From scans, only what is whole on the screen: the teacher has seen nothing else. */
function confirmRest() {
  cards.forEach((card) => card.keepTyped());
  const top = header.getBoundingClientRect().bottom;
  const isOnScreen = ({ node }) =>
    node.getBoundingClientRect().top >= top - 1 &&
    node.getBoundingClientRect().bottom <= innerHeight + 1;
  const isFromPile = view === "student" && !cards.some((card) => card.hasCrop);
  const seen = cards.filter((card) =>
    isUnseen(card) && card.offer() !== undefined &&
    (isFromPile || (card.hasCrop && isOnScreen(card)))
  );
  if (seen.length) setMarks(seen.map(({ paper, label, offer }) => [paper, label, offer()]));
  refresh();
  const next = cards.find(isUnseen);
  if (!next) return groups()[at + 1] && go(view, at + 1);
  next.input.focus();
  next.node.scrollIntoView({ block: "start" });
}

function undoLast() {
  const answer = undo();
  const has = (each) => isSame(each.paper, answer?.paper) && each.label === answer.label;
  const index = groups().findIndex((group) => group.answers.some(has));
  go(view, index < 0 ? at : index, answer);
}

function savingControls() {
  const told = element("span", { role: "alert" });
  async function chosen({ target: { files: [file] } }) {
    const isOurs = await file.text().then(JSON.parse).then(restore, () => false);
    if (isOurs) go(view);
    else told.textContent = say("scanning.not-these-marks");
  }
  return [
    button(
      "scanning.save",
      () => download(`${title} - ${say("scanning.file-name")}.json`, JSON.stringify(marksFile())),
      { class: "ss-main", id: "save" },
    ),
    element(
      "label",
      { class: "file" },
      element("input", { type: "file", accept: ".json", onchange: chosen }),
      say("scanning.restore"),
    ),
    told,
  ];
}

function drawBar() {
  const all = view === "pages" ? [] : groups();
  const answers = all.flatMap((each) => each.answers);
  const tab = (name, more = "") =>
    element(
      "button",
      { "aria-pressed": String(view === name), onclick: () => open(name) },
      say(`scanning.by-${name}`),
      more,
    );
  const options = all.map(({ name, answers: own }, index) =>
    element(
      "option",
      { value: index, selected: index === at },
      `${name}${own.some(isUnseen) ? "" : " ✓"}`,
    )
  );
  const left = answers.filter(isUnseen).length;
  bar.replaceChildren(...[
    element(
      "div",
      { class: "tabs" },
      hasScans && tab("question"),
      tab("student"),
      pages.length > 0 && tab("pages", troubleCount() ? ` (${troubleCount()})` : ""),
    ),
    all.length > 0 &&
    element("select", {
      "aria-label": say(`report.${view}`),
      onchange: ({ target }) => go(view, Number(target.value)),
    }, ...options),
    all.length > 0 &&
    button(view === "student" ? "scanning.rest-as-key" : "scanning.screen-right", confirmRest, {
      id: "rest",
    }),
    button("scanning.undo", undoLast, { disabled: !canUndo() }),
    element(
      "span",
      { role: "status", id: "left" },
      answers.length > 0 && say(left ? "scanning.left" : "scanning.all-marked", { count: left }),
    ),
    ...(host ? [] : savingControls()),
  ].filter(Boolean));
  document.documentElement.style.scrollPaddingTop = `${header.offsetHeight + 4}px`;
}

function refresh() {
  cards.forEach((card) => card.show());
  drawBar();
}

/** For a sheet that was printed with no name. */
function newPaperForm() {
  const name = element("input", {
    type: "text",
    required: true,
    "aria-label": say("scanning.new-name"),
    placeholder: say("scanning.new-name"),
  });
  const sheet = sheetChoice();
  function add(event) {
    event.preventDefault();
    const paper = { name: name.value.trim(), sheet: sheet.value };
    if (!papers().some((each) => isSame(each, paper))) addPaper(paper);
    go("student", papers().findIndex((each) => isSame(each, paper)));
  }
  return element(
    "form",
    { class: "entry new", onsubmit: add },
    name,
    sheet,
    element("button", {}, say("scanning.add-paper")),
  );
}

function draw() {
  const answers = view === "pages" ? [] : groups()[at]?.answers ?? [];
  const hasUnnamed = Object.keys(sheets).some((code) =>
    !students.some((each) => each.sheet === code)
  );
  cards = answers.map(({ paper, label, heading }, index) =>
    answerCard(paper, label, heading, (...how) => moved(index, ...how))
  );
  const content = view === "pages"
    ? placingView(() => (unplaced().length ? go("pages") : open("question")))
    : [
      element("p", { class: "ss-note" }, say("scanning.keys")),
      view === "student" && hasUnnamed && newPaperForm(),
      element("div", { class: "answers" }, ...cards.map((card) => card.node)),
    ];
  main.replaceChildren(...content.filter(Boolean));
  drawBar();
}

addEventListener("keydown", (event) => {
  const isTyping = event.target.value && event.target.matches("input") &&
    !cards.some(({ input, paper, label }) =>
      input === event.target && input.value === markOf(paper, label)
    );
  if (event.repeat || document.querySelector("dialog")) return;
  if (event.key === "Enter" && event.shiftKey && cards.length) confirmRest();
  else if (event.key === "z" && (event.ctrlKey || event.metaKey) && !isTyping) undoLast();
  else return;
  event.preventDefault();
});

addEventListener("worked", refresh);
document.body.classList.toggle("in-desk", Boolean(host));
header.append(bar);
const scripts = host
  ? []
  : pages.filter((page) => page.id).map((page) => loadScript(`${pictures}/${page.id}.js`));
Promise.allSettled(scripts).then(() => go(view));
