// Calls into the worker, for the desk and for the site's calculator.

/** An error that the user's input caused. Its message is for them. */
export class Refusal extends Error {}

/**
 * @typedef {Record<string, Uint8Array | string>} Files
 * @typedef {{loading?: number, ready?: boolean, failed?: string, stage?: string, share?: number}} News
 * @param {{typesetter: boolean, onNews: (news: News) => void}} options
 */
export function startEngine({ typesetter, onNews }) {
  const address = new URL(typesetter ? "worker.js?typesetter" : "worker.js", import.meta.url);
  const worker = new Worker(address, { type: "module" });
  const waiting = new Map();
  let [count, failure] = [0, ""];

  /** @param {string} failed */
  function fail(failed) {
    failure = failed;
    onNews({ failed });
    for (const { reject } of waiting.values()) reject(new Error(failed));
  }

  worker.onerror = (event) => fail(event.message || "worker");
  worker.onmessage = ({ data }) => {
    if (data.failed) return fail(data.failed);
    if (!waiting.has(data.id)) return onNews(data);
    const { resolve, reject } = waiting.get(data.id);
    waiting.delete(data.id);
    if (data.crash) reject(new Error(data.crash));
    else if (data.error) reject(new Refusal(data.error));
    else resolve(data);
  };

  /**
   * @param {string} name @param {object} values @param {string} lang @param {Files} files
   * @returns {Promise<{result: any, files: Record<string, Uint8Array<ArrayBuffer>>}>}
   */
  return (name, values, lang, files = {}) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(new Error(failure));
      waiting.set(++count, { resolve, reject });
      worker.postMessage({ id: count, name, values, lang, files });
    });
}
