// @ts-check
// The marking screen for a pile of paper: by question, by student, or the pages to place.
import { useState } from "preact/hooks";
import { html } from "../html.js";
import { useWords } from "./markup.js";
import { paperAnswers } from "./paper-answers.js";
import { lackingPages, PlacingView, SheetChoice, unplacedPages } from "./placing.js";
import { MarkingScreen } from "./screen.js";

/** @import { ComponentChildren } from "preact" */
/** @import { AnswerId, Judge, Paper } from "./types.d.ts" */
/** @import { Pile } from "./pile.js" */

/** @typedef {"question" | "student" | "pages"} View */

/** @param {Pile} pile */
function hasScans(pile) {
  return pile.data.pages.some((page) => page.id);
}

/**
 * Return the view with the teacher's next step.
 * @param {Pile} pile
 * @returns {View}
 */
function firstView(pile) {
  if (unplacedPages(pile).length) return "pages";
  return hasScans(pile) ? "question" : "student";
}

/**
 * Return the codes of the sheets that were printed with no name on them.
 * @param {Pile} pile
 */
function namelessSheets({ data }) {
  return Object.keys(data.sheets).filter((code) => data.sheets[code].isNameless);
}

/**
 * Offer the views that this pile has.
 * @param {{pile: Pile, chosen: View, onChoose: (view: View) => void}} properties
 */
function ViewButtons({ pile, chosen, onChoose }) {
  const { say } = useWords();
  const counts = {
    "to-place": unplacedPages(pile).length,
    lacking: lackingPages(pile, say).length,
  };
  const troubles = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => say(`scanning.pages-${name}`, { count }));
  /**
   * @param {View} view
   * @param {string} [note]
   */
  const button = (view, note) => html`
    <button type="button" aria-pressed=${view === chosen} onClick=${() => onChoose(view)}>
      ${say(`scanning.by-${view}`)}${note ? ` (${note})` : ""}
    </button>
  `;
  return html`
    <div class="views">
      ${hasScans(pile) && button("question")} ${button("student")}
      ${pile.data.pages.length > 0 && button("pages", troubles.join(", "))}
    </div>
  `;
}

/**
 * Ask for the name on a sheet that was printed with none.
 * @param {{pile: Pile, onAdd: (paper: Paper) => void}} properties
 */
function NewPaperForm({ pile, onAdd }) {
  const { say } = useWords();
  const [name, setName] = useState("");
  const [sheet, setSheet] = useState(namelessSheets(pile)[0]);

  /** @param {Event} event */
  function add(event) {
    event.preventDefault();
    if (name.trim()) onAdd({ name: name.trim(), sheet });
  }

  /** @param {{currentTarget: HTMLInputElement}} event */
  const typed = (event) => setName(event.currentTarget.value);
  return html`
    <form class="controls new-paper" onSubmit=${add}>
      <span>${say("scanning.about-new-paper")}</span>
      <input
        type="text"
        required
        aria-label=${say("scanning.new-name")}
        placeholder=${say("scanning.new-name")}
        value=${name}
        onInput=${typed}
      />
      <${SheetChoice} pile=${pile} value=${sheet} onChoose=${setSheet} />
      <button>${say("scanning.add-paper")}</button>
    </form>
  `;
}

/**
 * Let the teacher mark a pile. The page around it must draw it again whenever the pile is saved.
 * @param {object} properties
 * @param {Pile} properties.pile
 * @param {Judge} properties.judge
 * @param {ComponentChildren} [properties.title] What the bar starts with.
 * @param {ComponentChildren} [properties.tools] What it ends with.
 */
export function PaperScreen({ pile, judge, title, tools }) {
  const { say } = useWords();
  const [opening, setOpening] = useState(() => ({
    view: firstView(pile),
    startAt: /** @type {AnswerId | undefined} */ (undefined),
    count: 0, // Each opening gets a new screen, which finds its own place to begin.
  }));
  const { view, startAt, count } = opening;

  /**
   * @param {View} newView
   * @param {AnswerId} [firstAnswer]
   */
  function open(newView, firstAnswer) {
    setOpening({ view: newView, startAt: firstAnswer, count: count + 1 });
  }

  /** @param {Paper} paper */
  function addPaper(paper) {
    pile.addPaper(paper);
    open("student", { paper, label: pile.partsOf(paper)[0].label });
  }

  const source = paperAnswers(pile, judge, view === "question" ? "question" : "student", say);
  let above = null;
  if (view === "pages") {
    source.groups = [];
    above = html`
      <${PlacingView} pile=${pile} onAllPlaced=${() => open("question")} />
    `;
  } else if (view === "student" && namelessSheets(pile).length) {
    above = html`
      <${NewPaperForm} pile=${pile} onAdd=${addPaper} />
    `;
  }
  const lead = html`
    ${title}
    <${ViewButtons} pile=${pile} chosen=${view} onChoose=${open} />
  `;
  return html`
    <${MarkingScreen} key=${count} source=${source} startAt=${startAt} lead=${lead} tools=${tools}>
      ${above}
    <//>
  `;
}
