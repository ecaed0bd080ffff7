// @ts-check
// The desk's Python, without its typesetter, for the pages that work from a student's own numbers.
import { lang } from "../tables.js";
import { element, say } from "./page.js";
import { addressOf, bank } from "./pools.js";
import { keepOffline } from "./offline.js";

/** @import { Calls, PageNote } from "../../desk/engine/calls.d.ts" */
/** @import { CallName, News } from "../../desk/engine/messages.d.ts" */

/**
 * @template {CallName} Name
 * @typedef {{result: Calls[Name]["result"]} | {fault: PageNote}} Answered
 */

/**
 * @typedef {<Name extends CallName>(name: Name, values: Calls[Name]["arguments"])
 *   => Promise<Answered<Name>>} Call
 */

const DOWNLOAD_SHARE_OF_BAR = 0.9; // The rest of the bar stands for starting Python.

/**
 * Return a sentence of the site's catalogue with its code, as Python sends its own.
 * @param {string} code
 * @returns {PageNote}
 */
function noteOf(code) {
  return { code, message: say(code) };
}

/**
 * Start the engine, and return the function that makes a call, or null where it cannot run.
 * @param {HTMLElement} status Shows how far it has loaded, or why it cannot run.
 * @returns {Promise<Call | null>}
 */
export async function loadEngine(status) {
  if (!bank.hasEngine || location.protocol === "file:") {
    status.textContent = say(bank.hasEngine ? "site.engine-needs-host" : "site.no-engine");
    return null;
  }
  const bar = element("progress", { "aria-hidden": "true" });
  status.replaceChildren(say("site.engine-loading"), bar);

  /** @param {News} news */
  function showNews(news) {
    if (news.kind === "loading") bar.value = DOWNLOAD_SHARE_OF_BAR * news.share;
    if (news.kind === "failed") status.textContent = say("site.engine-failed");
    if (news.kind === "ready") {
      status.replaceChildren();
      keepOffline("engine");
    }
  }

  /** @type {typeof import("../../desk/engine/client.js")} */
  let client;
  try {
    client = await import(addressOf(`${bank.top}desk/engine/client.js`));
  } catch (error) {
    showNews({ kind: "failed", cause: String(error) });
    return null;
  }
  const send = client.startEngine({ hasTypesetter: false, onNews: showNews });
  return async function call(name, values) {
    try {
      return await send(name, values, lang);
    } catch (error) {
      return { fault: error instanceof client.Refusal ? error : noteOf("site.engine-failed") };
    }
  };
}
