// The desk's Python, without its typesetter, for the pages that work from a student's own numbers.
import { lang } from "../tables.js";
import { element, say } from "./page.js";
import { addressOf, bank } from "./pools.js";
import { keepOffline } from "./offline.js";

/**
 * Tells of its loading in `status`. Gives a function that makes a call, and whose result has an
 * `error` in words if it failed; or null, where the engine cannot run.
 */
export async function loadEngine(status) {
  if (!bank.hasEngine || location.protocol === "file:") {
    status.textContent = say(bank.hasEngine ? "site.engine-needs-host" : "site.no-engine");
    return null;
  }
  const bar = element("progress", { "aria-hidden": "true" });
  status.replaceChildren(say("site.engine-loading"), bar);

  function onNews({ kind, share }) {
    if (kind === "loading") bar.value = 0.9 * share;
    if (kind === "failed") status.textContent = say("site.engine-failed");
    if (kind !== "ready") return;
    status.replaceChildren();
    keepOffline("engine");
  }

  const address = addressOf(`${bank.top}desk/engine/client.js`);
  const client = await import(address).catch(() => onNews({ kind: "failed" }));
  if (!client) return null;
  const send = client.startEngine({ hasTypesetter: false, onNews });
  return (name, values) =>
    send(name, values, lang).then(
      ({ result }) => result,
      (error) => ({
        error: error instanceof client.Refusal ? error.message : say("site.engine-failed"),
      }),
    );
}
