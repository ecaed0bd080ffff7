// The pages that need the teacher: those with no name, and those that could not be placed.
import { button, element, say } from "../pages/page.js";
import { showLarge, wholePage } from "./answer.js";
import { decisionOn, isSame, ownerOf, papers, setOwner, SKIPPED } from "./papers.js";

const { pages, sheets, students } = sigsheet.marking;

const doubtful = pages.filter((page) => page.id && !["placed", "blank"].includes(page.status));
export const unplaced = () => doubtful.filter((page) => !decisionOn(page));

export const sheetChoice = (chosen) =>
  element(
    "select",
    { "aria-label": say("report.sheet") },
    ...Object.entries(sheets).map(([code, { group }]) =>
      element("option", { value: code, selected: code === chosen }, `${group} ${code}`.trim())
    ),
  );

/** A later page of a sheet with no name most likely follows its first. The teacher confirms it. */
function likelyName(page) {
  const before = pages.slice(0, pages.indexOf(page)).findLast((each) =>
    each.id && each.status !== "blank"
  );
  const follows = before?.sheet === page.sheet && before.page < page.page;
  return page.student || (follows && ownerOf(before)?.name) || "";
}

function pageCard(page, onChange) {
  const decision = decisionOn(page);
  const name = element("input", {
    type: "text",
    list: "names",
    autocomplete: "off",
    "aria-label": say("scanning.whose"),
    placeholder: say("scanning.whose"),
    value: decision?.name ?? likelyName(page),
  });
  const sheet = sheetChoice(decision?.sheet ?? page.sheet);
  const fault = element("p", { class: "verdict", role: "alert" });
  sheet.disabled = Boolean(page.sheet);
  name.addEventListener("input", () => {
    const known = papers().find((each) => each.name === name.value);
    if (known && !page.sheet) sheet.value = known.sheet;
  });
  function place(event) {
    event.preventDefault();
    const owner = { name: name.value.trim().replace(/\s+/g, " "), sheet: sheet.value };
    const twin = pages.find((each) =>
      each !== page && each.page === page.page && isSame(decisionOn(each), owner)
    );
    if (page.status === "needs-name" && twin) {
      fault.textContent = say("scanning.has-one", { name: owner.name });
    } else if (owner.name) onChange(setOwner(page, owner));
  }
  const line = sigsheet.crops[page.id]?.name;
  return element(
    "form",
    { class: "answer", onsubmit: place, "data-status": decision ? "correct" : "" },
    element(
      "div",
      { class: "top" },
      element("h2", {}, say(`scanning.status-${page.status}`)),
      button("scanning.whole-page", () => showLarge(wholePage(page)), { class: "quiet" }),
    ),
    line
      ? element("img", { src: line.picture, alt: say("scanning.name-line") })
      : Object.assign(wholePage(page), { className: "small", loading: "lazy" }),
    element(
      "p",
      { class: "ss-note" },
      say("scanning.in-file", { file: page.file, number: page.number }),
      decision === SKIPPED && ` ${say("scanning.skipped")}`,
    ),
    element("div", { class: "entry" }, name, sheet),
    element(
      "div",
      { class: "entry" },
      element("button", {}, say("scanning.place")),
      button("scanning.skip", () => onChange(setOwner(page, SKIPPED))),
    ),
    fault,
  );
}

function lacking() {
  const isPlacedByHand = ({ student, sheet }) =>
    pages.some((each) => isSame(decisionOn(each), { name: student, sheet }));
  const missing = pages.filter((page) => page.status === "missing" && !isPlacedByHand(page))
    .map((page) => say("scanning.missing-page", { name: page.student, number: page.page }));
  const damaged = pages.filter((page) => page.status === "damaged")
    .map((page) => `${page.file} ${page.number || ""}: ${say("scanning.not-a-scan")}`);
  return [...damaged, ...missing];
}

export const troubleCount = () => unplaced().length + lacking().length;

export function placingView(onChange) {
  const names = [...new Set([...students, ...papers()].map((each) => each.name))];
  const placed = pages.filter((page) => page.status === "placed" || page.status === "blank").length;
  return [
    element(
      "p",
      {},
      say("scanning.placed", { count: placed, total: pages.filter((page) => page.id).length }),
    ),
    element("datalist", { id: "names" }, ...names.map((value) => element("option", { value }))),
    element("div", { class: "answers" }, ...doubtful.map((page) => pageCard(page, onChange))),
    element("ul", {}, ...lacking().map((each) => element("li", {}, each))),
  ];
}
