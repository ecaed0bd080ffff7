// @ts-check
// Saving everything and opening it again, and how safe the work is in this browser.
import { Action, Drop } from "../controls.js";
import { useLatest } from "../engine.js";
import { html } from "../html.js";
import { openFiles } from "../opening.js";
import {
  autosave,
  canAutosave,
  hasUnsavedChanges,
  hasWork,
  resumeAutosave,
  saveEverything,
  startAutosave,
  stopAutosave,
} from "../saving.js";
import { announce, read } from "../storage.js";
import { lang, say } from "../words.js";

/** @type {(Event & {prompt: () => Promise<unknown>}) | null} The browser's offer to install. */
let installOffer = null;

addEventListener("beforeinstallprompt", (event) => {
  event.preventDefault();
  installOffer = /** @type {typeof installOffer} */ (event);
  announce();
});

async function install() {
  await installOffer?.prompt();
  installOffer = null;
  announce();
}

/** Tell whether the browser promises to keep the work. It is asked anew once the desk is installed. */
async function isPersistent() {
  const isInstalled = matchMedia("(display-mode: standalone)").matches;
  return Boolean(await navigator.storage?.[isInstalled ? "persist" : "persisted"]?.());
}

/** Says in the header whether all is in a file, once there is something to lose. */
export function SavingStatus() {
  if (!hasWork()) return null;
  const isSavingBySelf = read("saving")?.handle && !autosave.trouble;
  let key = "keeping.status-saved";
  if (hasUnsavedChanges()) key = isSavingBySelf ? "keeping.status-soon" : "keeping.status-unsaved";
  if (autosave.trouble) key = "keeping.status-stopped";
  return html`
    <a class="saving-status ${autosave.trouble && "fault"}" href="#grade">${say(key)}</a>
  `;
}

function LastSaved() {
  const saving = read("saving");
  if (!saving) {
    return html`
      <p>${say("keeping.never-saved")}</p>
    `;
  }
  const when = new Date(saving.time).toLocaleString(lang, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const key = hasUnsavedChanges() ? "keeping.saved-and-changed" : "keeping.saved-and-unchanged";
  return html`
    <p>${say(key, { when })}</p>
  `;
}

function Autosaving() {
  if (!canAutosave()) return null;
  const name = read("saving")?.handle?.name;
  if (!name) {
    return html`
      <${Action} work=${startAutosave}>${say("keeping.autosave")}<//>
    `;
  }
  const resume = () => resumeAutosave((file) => openFiles([file]));
  return html`
    <p class=${autosave.trouble ? "fault" : "hint"}>
      ${say(`keeping.autosave-${autosave.trouble || "on"}`, { name })}
    </p>
    ${autosave.trouble &&
    html`
      <${Action} work=${resume}>${say("keeping.autosave-resume")}<//>
    `}
    <${Action} style="quiet" work=${stopAutosave}>${say("keeping.autosave-stop")}<//>
  `;
}

function Persistence() {
  const { value: isKept } = useLatest(isPersistent, [Boolean(installOffer)]);
  if (isKept === undefined) return null;
  return html`
    <p class=${isKept ? "hint" : "notes"}>
      ${say(isKept ? "keeping.persistent" : "keeping.not-persistent")}
    </p>
    ${installOffer &&
    html`
      <${Action} work=${install}>${say("keeping.install")}<//>
    `}
  `;
}

export function SavingCard() {
  return html`
    <div class="saving">
      ${hasWork() &&
      html`
        <section class="card">
          <h2>${say("keeping.safe")}</h2>
          <${LastSaved} />
          <${Action} style="ss-main" work=${saveEverything}>${say("keeping.save-everything")}<//>
          <${Autosaving} />
          <${Persistence} />
        </section>
      `}
      <${Drop} label=${say("open-file")} onFiles=${openFiles}>${say("keeping.open-hint")}<//>
      <${Drop} label=${say("open-folder")} style="buttons" webkitdirectory onFiles=${openFiles} />
    </div>
  `;
}
