// One answer to mark: the student's writing, that student's key, and a box for what was written.
import { button, element, say } from "../pages/page.js";
import {
  cropOf,
  keyOf,
  markOf,
  pagesOf,
  partsOf,
  pictureOf,
  setMarks,
  verdictOn,
} from "./papers.js";

const SIGNS = { correct: "✓", partial: "≈", wrong: "✗", blank: "–", review: "?", typed: "✎" };
const KEYS = { "=": true, x: false, "/": "" }; // in an empty box
const BARE_NUMBER = /^[-+−(]*[0-9.,][-+−0-9.,;eEx×*^()± ]*$/;

export function showLarge(...content) {
  const close = button("scanning.close", () => dialog.close());
  const dialog = element(
    "dialog",
    { "aria-label": say("scanning.whole-page"), onclose: () => dialog.remove() },
    close,
    ...content,
  );
  document.body.append(dialog);
  dialog.showModal();
}

export const wholePage = (page) =>
  element("img", { class: "page", src: pictureOf(page), alt: `${page.file}, ${page.number}` });

/** A number alone takes the key's unit, unless a space after it says that there was none. */
function completed(typed, unit) {
  const isBare = BARE_NUMBER.test(typed) && !typed.endsWith(" ");
  const number = /±|\+-/.test(typed) && !typed.startsWith("(") ? `(${typed})` : typed;
  return isBare && unit ? `${number} ${unit}` : typed.trim();
}

/** `onMove` gets 1 or -1 for the next or the last answer, and whether this one was just marked. */
export function answerCard(paper, label, heading, onMove) {
  const part = partsOf(paper).find((each) => each.label === label);
  const [crop, own] = [cropOf(paper, label), pagesOf(paper)];
  const key = element("p");
  let shownMark;

  /** What Enter gives: blank, right, or nothing where there is no key to go by. */
  function offer() {
    if (crop?.ink < sigsheet.marking.empty) return "";
    return keyOf(paper, label) ? true : undefined;
  }

  const status = element("p", { class: "verdict" });
  const input = element("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    maxlength: 500,
    "aria-label": `${paper.name} ${label}: ${say("scanning.what-was-written")}`,
    onfocus: () => node.scrollIntoView({ block: "nearest" }),
    onchange: keepTyped,
    onkeydown: pressed,
  });

  function show() {
    const [mark, verdict] = [markOf(paper, label), verdictOn(paper, label)];
    const offered = { true: "right", "": "blank" }[offer()] ?? "typing";
    if (mark !== shownMark) input.value = typeof mark === "string" ? mark : "";
    shownMark = mark;
    input.placeholder = say(`scanning.offer-${offered}`);
    key.innerHTML = keyOf(paper, label) || part.shown;
    key.className = keyOf(paper, label) ? "key" : "ss-note";
    node.dataset.status = verdict?.status ?? "";
    const reason = verdict?.reasons[0] ? `: ${say(`mistakes.${verdict.reasons[0]}`)}` : "";
    status.textContent = verdict
      ? `${SIGNS[verdict.status]} ${say(`report.status-${verdict.status}`)}${reason}`
      : "";
  }

  function give(mark) {
    setMarks([[paper, label, mark]]);
    input.value = typeof mark === "string" ? mark : "";
    onMove(1, true);
  }

  const isEdited = () => input.value.trim() && input.value !== markOf(paper, label);

  function keepTyped() {
    if (!isEdited()) return;
    setMarks([[paper, label, completed(input.value, part.unit)]]);
    onMove(0, true);
  }

  function pressed(event) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey && key === "Enter") return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    const isShortcut = !input.value && Object.hasOwn(KEYS, key);
    if (!step && !isShortcut && key !== "Enter") return;
    event.preventDefault();
    if (event.repeat && !step) return; // a held key would mark what nobody has looked at
    if (step) onMove(step, false);
    else if (isShortcut) give(KEYS[key]);
    else if (isEdited()) give(completed(input.value, part.unit));
    else if (markOf(paper, label) === undefined && offer() !== undefined) give(offer());
    else onMove(1, false);
  }

  const larger = () =>
    showLarge(
      element("div", { html: part.question }),
      ...[...new Set([crop?.page, ...own])].filter(Boolean).map(wholePage),
    );
  const choices = [["right", true], ["wrong", false], ["blank", ""]].map(([name, mark]) =>
    element("button", {
      type: "button",
      tabindex: "-1",
      title: say(`scanning.${name}`),
      "aria-label": say(`scanning.${name}`),
      onclick: () => give(mark),
    }, SIGNS[name === "right" ? "correct" : name])
  );
  const writing = crop
    ? element("img", {
      src: crop.picture,
      alt: say("scanning.writing"),
      onclick: () => input.focus(),
    })
    : own.length > 0 && button("scanning.no-cut-out", larger, { class: "absent" });
  const node = element(
    "section",
    { class: part.key.count > 1 ? "answer wide" : "answer" },
    element(
      "div",
      { class: "top" },
      element("h2", {}, heading),
      button(own.length ? "scanning.whole-page" : "scanning.question", larger, { class: "quiet" }),
    ),
    writing,
    key,
    element("div", { class: "entry" }, input, ...choices),
    status,
  );
  show();
  return { node, input, show, paper, label, offer, keepTyped, hasCrop: Boolean(crop) };
}
