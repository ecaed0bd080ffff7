// @ts-check
// The pages that need the teacher: those with no name, and those that could not be placed.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../html.js";
import { isPaper } from "./identity.js";
import { LargeView } from "./large-view.js";
import { useWords } from "./markup.js";
import { SKIPPED } from "./pile.js";

/** @import { Page, Paper, Words } from "./types.d.ts" */
/** @import { Pile } from "./pile.js" */

const NAME_LINE = "name"; // the label of its cut-out, as in scans/printouts.py

/**
 * Tell whether a page needs no word from the teacher.
 * @param {Page} page
 */
function isSettledByCodes(page) {
  return page.status === "placed" || page.status === "blank";
}

/**
 * Return the scanned pages whose owner only the teacher can name.
 * @param {Pile} pile
 */
function doubtfulPages(pile) {
  return pile.data.pages.filter((page) => page.id && !isSettledByCodes(page));
}

/**
 * Return the pages that still wait to be placed or left out.
 * @param {Pile} pile
 */
export function unplacedPages(pile) {
  return doubtfulPages(pile).filter((page) => !pile.chosenOwnerOf(page));
}

/**
 * Return a sentence for each file that could not be opened, and each page that is missing.
 * @param {Pile} pile
 * @param {Words["say"]} say
 */
export function lackingPages(pile, say) {
  const { pages } = pile.data;
  const sentences = [];
  for (const page of pages.filter(({ status }) => status === "damaged")) {
    sentences.push(`${page.file} ${page.number || ""}: ${say("scanning.not-a-scan")}`);
  }
  for (const page of pages.filter(({ status }) => status === "missing")) {
    const paper = { name: page.student, sheet: page.sheet };
    if (pages.some((other) => isPaper(pile.chosenOwnerOf(other), paper))) continue;
    sentences.push(say("scanning.missing-page", { name: page.student, number: page.page }));
  }
  return sentences;
}

/**
 * Propose a name for a page. A later page of a nameless sheet most likely follows its first.
 * @param {Pile} pile
 * @param {Page} page
 */
function likelyName(pile, page) {
  if (page.student) return page.student;
  const { pages } = pile.data;
  const earlier = pages.slice(0, pages.indexOf(page));
  const before = earlier.findLast(({ id, status }) => id && status !== "blank");
  if (!before || before.sheet !== page.sheet || before.page >= page.page) return "";
  const owner = pile.ownerOf(before);
  return typeof owner === "object" ? owner.name : "";
}

/**
 * Tell whether the teacher has already given this paper another copy of the same page.
 * @param {Pile} pile
 * @param {Page} page
 * @param {Paper} paper
 */
function hasTwin(pile, page, paper) {
  const copies = pile.data.pages.filter((other) => other !== page && other.page === page.page);
  return copies.some((other) => isPaper(pile.chosenOwnerOf(other), paper));
}

/**
 * Let the teacher choose one of the assignment's sheets.
 * @param {object} properties
 * @param {Pile} properties.pile
 * @param {string} properties.value
 * @param {boolean} [properties.disabled]
 * @param {(code: string) => void} properties.onChoose
 */
export function SheetChoice({ pile, value, disabled, onChoose }) {
  const { say } = useWords();
  const options = Object.entries(pile.data.sheets).map(
    ([code, { group }]) => html`
      <option value=${code}>${`${group} ${code}`.trim()}</option>
    `,
  );
  /** @param {{currentTarget: HTMLSelectElement}} event */
  const choose = (event) => onChoose(event.currentTarget.value);
  return html`
    <select
      aria-label=${say("report.sheet")}
      value=${value}
      disabled=${disabled}
      onChange=${choose}
    >
      ${options}
    </select>
  `;
}

/**
 * Ask whose one page is.
 * @param {{pile: Pile, page: Page, onPlaced: () => void}} properties
 */
function PageCard({ pile, page, onPlaced }) {
  const { say } = useWords();
  const [typedName, setTypedName] = useState(/** @type {string | null} */ (null));
  const [chosenSheet, setChosenSheet] = useState("");
  const [fault, setFault] = useState("");
  const [isEnlarged, setEnlarged] = useState(false);
  const decision = pile.chosenOwnerOf(page);
  const owner = typeof decision === "object" ? decision : undefined;
  const name = typedName ?? owner?.name ?? likelyName(pile, page);
  const sheet = page.sheet || chosenSheet || owner?.sheet || Object.keys(pile.data.sheets)[0];

  /**
   * Take the name, and the sheet of a student who has that name.
   * @param {{currentTarget: HTMLInputElement}} event
   */
  function typed({ currentTarget: { value } }) {
    setTypedName(value);
    const known = pile.papers().find((paper) => paper.name === value);
    if (known) setChosenSheet(known.sheet);
  }

  /** @param {Paper | "skipped"} newOwner */
  function settle(newOwner) {
    setFault("");
    setTypedName(null);
    pile.setOwner(page, newOwner);
    onPlaced();
  }

  /** @param {Event} event */
  function place(event) {
    event.preventDefault();
    const paper = { name: name.trim().replace(/\s+/g, " "), sheet };
    if (page.status === "needs-name" && hasTwin(pile, page, paper)) {
      setFault(say("scanning.has-one", { name: paper.name }));
    } else if (paper.name) {
      settle(paper);
    }
  }

  const whole = pile.pictureOf(page);
  const nameLine = pile.host.cutOuts[page.id]?.[NAME_LINE];
  const picture = nameLine
    ? html`
        <img class="writing" src=${nameLine.picture} alt=${say("scanning.name-line")} />
      `
    : html`
        <img class="small-page" loading="lazy" src=${whole.address} alt=${whole.name} />
      `;
  const largeView = html`
    <${LargeView} pictures=${[whole]} onClose=${() => setEnlarged(false)} />
  `;
  return html`
    <form class="answer" data-status=${decision ? "correct" : ""} onSubmit=${place}>
      <div class="work">
        <div class="top">
          <h2>${say(`scanning.status-${page.status}`)}</h2>
          <button type="button" class="quiet" onClick=${() => setEnlarged(true)}>
            ${say("scanning.whole-page")}
          </button>
        </div>
        ${picture}
        <p class="ss-note">
          ${say("scanning.in-file", { file: page.file, number: page.number })}
          ${decision === SKIPPED && ` ${say("scanning.skipped")}`}
        </p>
        <div class="controls">
          <input
            type="text"
            list="names"
            autocomplete="off"
            aria-label=${say("scanning.whose")}
            placeholder=${say("scanning.whose")}
            value=${name}
            onInput=${typed}
          />
          <${SheetChoice}
            pile=${pile}
            value=${sheet}
            disabled=${Boolean(page.sheet)}
            onChoose=${setChosenSheet}
          />
        </div>
        <div class="controls">
          <button>${say("scanning.place")}</button>
          <button type="button" onClick=${() => settle(SKIPPED)}>${say("scanning.skip")}</button>
        </div>
        <p class="verdict" role="alert">${fault}</p>
      </div>
      ${isEnlarged && largeView}
    </form>
  `;
}

/**
 * Show each doubtful page for the teacher to place, and list the pages that are lacking.
 * @param {{pile: Pile, onAllPlaced: () => void}} properties
 */
export function PlacingView({ pile, onAllPlaced }) {
  const { say } = useWords();
  const cards = useRef(/** @type {HTMLElement | null} */ (null));
  const unplacedCount = unplacedPages(pile).length;
  useLayoutEffect(() => {
    const nextName = cards.current?.querySelector('form[data-status=""] input');
    if (nextName instanceof HTMLElement) nextName.focus();
  }, [unplacedCount]);

  function placed() {
    if (!unplacedPages(pile).length) onAllPlaced();
  }

  const names = new Set(pile.papers().map((paper) => paper.name));
  const count = pile.data.pages.filter(isSettledByCodes).length;
  const total = pile.data.pages.filter((page) => page.id).length;
  /** @param {Page} page */
  const card = (page) => html`
    <${PageCard} key=${page.id} pile=${pile} page=${page} onPlaced=${placed} />
  `;
  return html`
    <p>${say("scanning.placed", { count, total })}</p>
    <datalist id="names">
      ${[...names].map(
        (name) => html`
          <option value=${name} />
        `,
      )}
    </datalist>
    <div class="answers" ref=${cards}>${doubtfulPages(pile).map(card)}</div>
    <ul>
      ${lackingPages(pile, say).map(
        (sentence) => html`
          <li>${sentence}</li>
        `,
      )}
    </ul>
  `;
}
