// @ts-check
// The desk's frame: the menu, the engine's progress, and the view that the address names.
import { render } from "preact";
import { engine, loadEngine } from "./engine.js";
import { html } from "./html.js";
import { migrateClasses } from "./old-classes.js";
import { openStorage, readAll, storage, subscribe } from "./storage.js";
import { UndoNotice } from "./undo.js";
import { AssignmentView } from "./views/assignment.js";
import { ClassesView } from "./views/classes.js";
import { KeepView } from "./views/keep.js";
import { MakeView } from "./views/make.js";
import { OpenedCard } from "./views/opened.js";
import { ProgressView } from "./views/progress.js";
import { SavingStatus } from "./views/saving-card.js";
import { StorageWarning } from "./views/storage-warning.js";
import { WriteView } from "./views/write.js";
import { lang, languages, loadLanguage, say } from "./words.js";

const MENU = ["make", "write", "classes", "grade"];
const DOWNLOAD_SHARE_OF_BAR = 0.9; // The rest of the bar stands for starting Python.
const NEARLY_DOWNLOADED = 0.98; // The worker tells of its download only in whole hundredths.
const MILLISECONDS_TO_PAINT = 100;

const root = /** @type {HTMLElement} */ (document.querySelector("#desk"));

/** @param {{words: string, share: number}} properties */
function ProgressBar({ words, share }) {
  return html`
    <label class="progress">
      ${words}
      <progress value=${share}></progress>
    </label>
  `;
}

/** Shows how far the engine has got with loading, or with a long call. */
function EngineProgress() {
  if (engine.hasFailed) {
    return html`
      <p class="banner" role="alert">${say("engine-failed")}</p>
    `;
  }
  if (!engine.isReady) {
    const words = say(engine.loadedShare > NEARLY_DOWNLOADED ? "starting" : "loading");
    const share = DOWNLOAD_SHARE_OF_BAR * engine.loadedShare;
    return html`
      <${ProgressBar} words=${words} share=${share} />
    `;
  }
  if (engine.workedShare === null) return null;
  return html`
    <${ProgressBar} words=${say("working")} share=${engine.workedShare} />
  `;
}

/** @param {{currentView: string}} properties */
function Header({ currentView }) {
  const otherLanguages = Object.keys(languages).filter((code) => code !== lang);
  return html`
    <header>
      <span class="brand">
        <img src="styles/icon.svg" alt="" />
        sigsheet
      </span>
      <nav aria-label=${say("menu")}>
        ${MENU.map(
          (view) => html`
            <a href="#${view}" aria-current=${view === currentView && "page"}>
              ${say(`menu-${view}`)}
            </a>
          `,
        )}
      </nav>
      <${EngineProgress} />
      <${SavingStatus} />
      <a class="help" href="help/${lang}.html" target="_blank">${say("keeping.help")}</a>
      ${otherLanguages.map(
        (code) => html`
          <button class="quiet" lang=${code} onClick=${() => loadLanguage(code)}>
            ${languages[code]}
          </button>
        `,
      )}
    </header>
  `;
}

/**
 * The view that an address such as #grade/ID/results names. A new view gets its line here.
 * @param {{view: string, id: string, tab: string}} properties
 */
function AddressedView({ view, id, tab }) {
  if (view === "write") {
    return html`
      <${WriteView} id=${id} />
    `;
  }
  if (view === "progress") {
    return html`
      <${ProgressView} classId=${id} studentUid=${tab} />
    `;
  }
  if (view === "classes") {
    return html`
      <${ClassesView} id=${id} />
    `;
  }
  if (view === "grade" && id) {
    return html`
      <${AssignmentView} id=${id} tab=${tab} />
    `;
  }
  if (view === "grade") {
    return html`
      <${KeepView} />
    `;
  }
  return html`
    <${MakeView} />
  `;
}

function Desk() {
  const [askedView, id = "", tab = ""] = location.hash.slice("#".length).split("/");
  const view = [...MENU, "progress"].includes(askedView) ? askedView : MENU[0];
  return html`
    <${StorageWarning} />
    <${Header} currentView=${view === "progress" ? "classes" : view} />
    <main>
      <${OpenedCard} />
      <${AddressedView} key=${id} view=${view} id=${id} tab=${tab} />
    </main>
    <${UndoNotice} />
    <footer>
      ${say("private")}${" "}
      <a href="licences/README.txt">${say("licences")}</a>
    </footer>
  `;
}

function draw() {
  render(
    html`
      <${Desk} />
    `,
    root,
  );
}

let isDrawingSoon = false;

/** Draw once for all the changes that are made at one time. */
function drawSoon() {
  if (isDrawingSoon) return;
  isDrawingSoon = true;
  queueMicrotask(() => {
    isDrawingSoon = false;
    draw();
  });
}

/** Tell the teacher why the desk is not opening, if an older window holds it up. */
async function explainWait() {
  if (storage.trouble !== "older-window" || isExplained) return;
  isExplained = true;
  await loadLanguage();
  root.querySelector(".waiting")?.replaceChildren(say("keeping.older-window"));
}

let isExplained = false;
subscribe(explainWait);
await openStorage();
await migrateClasses();
await loadLanguage();
const isReturning = readAll("assignment").length > 0;
if (isReturning && !location.hash) history.replaceState(null, "", "#grade");
root.replaceChildren();
subscribe(drawSoon);
addEventListener("hashchange", () => {
  draw();
  scrollTo(0, 0);
});
// A file that misses its target must not take the page's place.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => event.preventDefault());
// Work that the browser has not kept would be lost with the page, so the teacher is asked first.
addEventListener("beforeunload", (event) => {
  if (storage.trouble) event.preventDefault();
});
draw();
setTimeout(loadEngine, MILLISECONDS_TO_PAINT);
