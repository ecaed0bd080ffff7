// @ts-check
// The engine, which loads behind the page, and the hook by which a view waits for it.
import { useEffect, useRef, useState } from "preact/hooks";
import { Refusal, startEngine } from "../engine/client.js";
import { announce } from "./storage.js";
import { lang, say } from "./words.js";

/** @import { Calls } from "../engine/calls.d.ts" */
/** @import { CallName, Files, News, Reply, Send } from "../engine/messages.d.ts" */

// The end of a Python traceback names the error, and the rest would fill the screen.
const SHOWN_OF_A_CRASH = 200;

/** How far the engine has got. `workedShare` is null unless a long call is under way. */
export const engine = {
  loadedShare: 0,
  isReady: false,
  hasFailed: false,
  workedShare: /** @type {number | null} */ (null),
};

/** @type {Send | undefined} */
let send;

/** @param {News} news */
function showNews(news) {
  if (news.kind === "loading") engine.loadedShare = news.share;
  if (news.kind === "working") engine.workedShare = news.share;
  if (news.kind === "failed") engine.hasFailed = true;
  if (news.kind === "ready") {
    engine.isReady = true;
    // Without a service worker the desk still works, though only with a connection.
    navigator.serviceWorker?.register("offline.js").catch(() => {});
  }
  announce();
}

/** Start the engine, once. Draw the page first, since loading keeps a small computer busy. */
export function loadEngine() {
  send ??= startEngine({ hasTypesetter: true, onNews: showNews });
  return send;
}

/**
 * Call Python in the page's language. The calls are in ../engine/calls.d.ts.
 * @template {CallName} Name
 * @param {Name} name
 * @param {Calls[Name]["arguments"]} values
 * @param {Files} files
 * @returns {Promise<Reply<Name>>}
 */
export async function call(name, values, files = {}) {
  try {
    return await loadEngine()(name, values, lang, files);
  } finally {
    engine.workedShare = null;
    announce();
  }
}

/**
 * Return the words that tell the teacher of an error. One that is our fault is logged too.
 * @param {unknown} error
 * @returns {string}
 */
export function messageOf(error) {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  if (engine.hasFailed) return say("engine-failed");
  return say("crashed", { cause: String(error).slice(-SHOWN_OF_A_CRASH) });
}

/**
 * Return the latest outcome of `work`, which is redone when `inputs` or the language change.
 * It is redone after a pause and never while it still runs, so that typing cannot queue up calls.
 * @template Value
 * @param {() => Promise<Value>} work
 * @param {unknown[]} inputs They are compared as JSON.
 * @param {number} pause In milliseconds.
 * @returns {{value?: Value, error: string, isBusy: boolean}}
 */
export function useLatest(work, inputs, pause = 0) {
  const wantedInputs = JSON.stringify([lang, inputs]);
  /** @type {{inputs: string, value?: Value, error: string}} */
  const nothingYet = { inputs: "", error: "" };
  const [latest, setLatest] = useState(nothingYet);
  const isRunning = useRef(false);

  async function redo() {
    isRunning.current = true;
    const outcome = await work().then(
      (value) => ({ value, error: "" }),
      (error) => ({ error: messageOf(error) }),
    );
    isRunning.current = false;
    setLatest({ inputs: wantedInputs, ...outcome });
  }

  useEffect(() => {
    if (isRunning.current || latest.inputs === wantedInputs) return;
    const timer = setTimeout(redo, latest.inputs ? pause : 0);
    return () => clearTimeout(timer);
  }, [wantedInputs, latest]);
  return { value: latest.value, error: latest.error, isBusy: latest.inputs !== wantedInputs };
}
