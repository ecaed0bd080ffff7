// @ts-check
// The page that `sigsheet scan` writes. It lends the marking screen a place to keep the marks, the
// pictures beside the page, and the browser's marker.
import { render } from "preact";
import { useState } from "preact/hooks";
import { html } from "../../desk/scripts/html.js";
import { WordsContext } from "../../desk/scripts/marking-screen/markup.js";
import { PaperScreen } from "../../desk/scripts/marking-screen/paper-screen.js";
import { Pile } from "../../desk/scripts/marking-screen/pile.js";
import { download } from "../../desk/scripts/shared/download.js";
import { loadScript, say, store } from "../pages/page.js";
import { lang } from "../tables.js";
import { judgeInBrowser } from "./verdicts.js";

/** @import { MarksFile, PileHost } from "../../desk/scripts/marking-screen/types.d.ts" */
/** @import { PageGlobals } from "./types.d.ts" */

const { sigsheet } = /** @type {PageGlobals} */ (/** @type {unknown} */ (globalThis));
const page = sigsheet.marking;
const { assignment, format } = page.pile;
const words = { say, lang };
const storageName = `sigsheet-marking-${assignment}`;
const stored = store(storageName, format, () => ({ papers: [], owners: {} }));
const main = /** @type {HTMLElement} */ (document.querySelector("main"));

sigsheet.crops = {}; // The script of each scanned page adds its own.

/** @type {PileHost} */
const host = {
  cutOuts: sigsheet.crops,
  pictureOf: ({ id }) => `${page.pictures}/${id}.jpg`,
  save(state) {
    stored.write({ format, ...state });
    draw();
  },
};
const pile = new Pile(page.pile, host, stored.read());
const judge = judgeInBrowser(page, pile);
let restoredCount = 0; // The screen starts anew with each file that is taken.
/** @type {{file: MarksFile, added: number, differing: number} | null} */
let lastRestored = null;

function saveMarks() {
  const name = `${page.title} - ${say("scanning.file-name")}.json`;
  download(name, JSON.stringify(pile.marksFile()), "application/json");
}

/** Offer to save the marks to a file, and to go on from such a file. */
function SavingControls() {
  const [fault, setFault] = useState("");

  /** @param {{currentTarget: HTMLInputElement}} event */
  async function restore({ currentTarget: input }) {
    const file = input.files?.[0];
    if (!file) return;
    const content = await file
      .text()
      .then(JSON.parse)
      .catch(() => null);
    input.value = "";
    const counts = pile.restore(content);
    if (!counts) return setFault(say("scanning.not-these-marks"));
    restoredCount++;
    lastRestored = { file: content, ...counts };
    draw();
  }

  return html`
    <button type="button" id="save" class="ss-main" onClick=${saveMarks}>
      ${say("scanning.save")}
    </button>
    <label class="file">
      <input type="file" accept=".json" onChange=${restore} />
      ${say("scanning.restore")}
    </label>
    <span role="alert">${fault}</span>
  `;
}

/** Say what the last file added and what was left, and offer to take that too. */
function RestoredNote() {
  if (!lastRestored) return null;
  const { file, added, differing } = lastRestored;

  function preferFile() {
    lastRestored = null;
    pile.restore(file, { prefersFile: true });
  }

  return html`
    <p class="ss-note" role="status">
      ${say("scanning.restored", { count: added })}${" "}
      ${differing > 0 &&
      html`
        ${say("scanning.restored-left", { count: differing })}${" "}
        <button type="button" onClick=${preferFile}>${say("scanning.prefer-file")}</button>
      `}
    </p>
  `;
}

function draw() {
  const title = html`
    <h1>${page.title}</h1>
  `;
  const tools = html`
    <${SavingControls} />
  `;
  const screen = html`
    <${WordsContext.Provider} value=${words}>
      <${RestoredNote} />
      <${PaperScreen}
        key=${restoredCount}
        pile=${pile}
        judge=${judge}
        title=${title}
        tools=${tools}
      />
      <p class="ss-note">${say("scanning.as-grade-gives")}</p>
    <//>
  `;
  render(screen, main);
}

/** Load the cut-outs and show the screen. A page whose script is lost has no cut-outs. */
async function start() {
  const scanned = page.pile.pages.filter(({ id }) => id);
  await Promise.allSettled(scanned.map(({ id }) => loadScript(`${page.pictures}/${id}.js`)));
  main.replaceChildren();
  draw();
}

// Marks that another tab has made must not be written over.
addEventListener("storage", ({ key }) => {
  if (key !== storageName) return;
  pile.reload(stored.read());
  draw();
});
start();
