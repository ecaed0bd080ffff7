// The desk's frame: the menu, the engine's progress, and the view that the address names.
import { render } from "preact";
import { ui } from "./controls.js";
import { engine, loadEngine } from "./engine.js";
import { openStorage, storage, subscribe } from "./storage.js";
import { AssignmentView } from "./views/assignment.js";
import { KeepView } from "./views/keep.js";
import { MakeView } from "./views/make.js";
import { WriteView } from "./views/write.js";
import { lang, languages, loadLanguage, say } from "./words.js";

const VIEWS = { make: MakeView, write: WriteView, grade: KeepView };
const root = /** @type {HTMLElement} */ (document.querySelector("#desk"));

function Progress() {
  if (engine.hasFailed) return ui`<p class="banner" role="alert">${say("engine-failed")}</p>`;
  if (engine.isReady && engine.workedShare === null) return null;
  const words = say(engine.isReady ? "working" : engine.loadedShare > 0.98 ? "starting" : "loading");
  const share = engine.isReady ? engine.workedShare : 0.9 * engine.loadedShare;
  return ui`<label class="progress">${words}<progress value=${share}></progress></label>`;
}

function Desk() {
  const [first, id, tab] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(VIEWS, first) ? first : "make";
  const View = name === "grade" && id ? AssignmentView : VIEWS[name];
  const link = (each) =>
    ui`<a href="#${each}" aria-current=${each === name && "page"}>${say(`menu-${each}`)}</a>`;
  const others = Object.entries(languages).filter(([code]) => code !== lang);
  return ui`
    <header>
      <span class="brand"><img src="styles/icon.svg" alt="" />sigsheet</span>
      <nav aria-label=${say("menu")}>${Object.keys(VIEWS).map(link)}</nav>
      <${Progress} />
      ${
    others.map(([code, words]) =>
      ui`<button class="quiet" lang=${code}
        onClick=${() => loadLanguage(code)}>${words}</button>`
    )
  }
    </header>
    <main>
      ${storage.trouble && ui`<p class="banner" role="alert">${say(storage.trouble)}</p>`}
      <${View} key=${id} id=${id} tab=${tab} />
    </main>
    <footer>${say("private")} <a href="licences/README.txt">${say("licences")}</a></footer>
  `;
}

const draw = () => render(ui`<${Desk} />`, root);

await openStorage();
await loadLanguage();
root.replaceChildren();
subscribe(draw);
addEventListener("hashchange", () => {
  draw();
  scrollTo(0, 0);
});
// A file that misses its target must not take the page's place.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
addEventListener("beforeunload", (event) => storage.trouble && event.preventDefault());
draw();
setTimeout(loadEngine, 100);
