// @ts-check
// Calls into the worker, for the desk and for the site's calculator and labs.

/** @import { PageNote } from "./calls.d.ts" */
/** @import { CallMessage, News, Outcome, Send, WorkerMessage } from "./messages.d.ts" */

/** An error that the user's input caused. Its message is for them, and its code for scripts. */
export class Refusal extends Error {
  /** @param {PageNote} note */
  constructor({ code, message }) {
    super(message);
    this.code = code;
  }
}

/**
 * Start loading Python in a worker. Calls that are sent meanwhile wait until it is ready.
 * @param {{hasTypesetter: boolean, onNews: (news: News) => void}} options
 * @returns {Send}
 */
export function startEngine({ hasTypesetter, onNews }) {
  const address = new URL(hasTypesetter ? "worker.js?typesetter" : "worker.js", import.meta.url);
  const worker = new Worker(address, { type: "module" });
  /** @type {Map<number, (outcome: Outcome) => void>} */
  const waitingCalls = new Map();
  let lastId = 0;
  let failure = "";

  /**
   * End every call, now and later, since the worker will never answer.
   * @param {string} cause
   */
  function fail(cause) {
    failure = cause;
    onNews({ kind: "failed", cause });
    for (const finish of waitingCalls.values()) finish({ kind: "crash", cause });
    waitingCalls.clear();
  }

  /** @param {MessageEvent<WorkerMessage>} event */
  function receive({ data: message }) {
    if ("id" in message) {
      waitingCalls.get(message.id)?.(message);
      waitingCalls.delete(message.id);
    } else if (message.kind === "failed") {
      fail(message.cause);
    } else {
      onNews(message);
    }
  }

  /**
   * @param {CallMessage} message
   * @returns {Promise<Outcome>}
   */
  function outcomeOf(message) {
    return new Promise((resolve) => {
      waitingCalls.set(message.id, resolve);
      worker.postMessage(message);
    });
  }

  worker.onerror = (event) => fail(event.message || "worker");
  worker.onmessage = receive;

  return async function send(name, values, lang, files = {}) {
    if (failure) throw new Error(failure);
    lastId += 1;
    const outcome = await outcomeOf({ id: lastId, name, values, lang, files });
    if (outcome.kind === "crash") throw new Error(outcome.cause);
    if (outcome.kind === "refusal") throw new Refusal(outcome.refusal);
    return outcome;
  };
}
