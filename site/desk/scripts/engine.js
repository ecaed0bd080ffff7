// The engine, which loads behind the page, and the hook by which a view waits for it.
import { useEffect, useRef, useState } from "preact/hooks";
import { Refusal, startEngine } from "../engine/client.js";
import { announce } from "./storage.js";
import { lang, say } from "./words.js";

export const engine = { loading: 0, ready: false, failed: "", stage: "", share: 0 };

let send;

/** Not before the page is drawn, since loading it keeps a small computer busy. */
export function loadEngine() {
  send ??= startEngine({
    typesetter: true,
    onNews(news) {
      Object.assign(engine, news);
      if (news.ready) navigator.serviceWorker?.register("offline.js").catch(() => {});
      announce();
    },
  });
  return send;
}

/** @param {import("./types.d.ts").Files} files */
export async function call(name, values = {}, files = {}) {
  try {
    return await loadEngine()(name, values, lang, files);
  } finally {
    engine.stage = "";
    announce();
  }
}

export function messageOf(error) {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return engine.failed
    ? say("engine-failed")
    : say("crashed", { cause: String(error).slice(-200) });
}

/**
 * The latest outcome of `work`, which is redone when `inputs` change: after a pause, and never
 * while it is still running, so that typing cannot queue up calls.
 * @template T
 * @param {() => Promise<T>} work
 * @returns {{value?: T, error: string, isBusy: boolean}}
 */
export function useLatest(work, inputs, pause = 0) {
  const wanted = JSON.stringify([lang, inputs]);
  const [last, setLast] = useState({ inputs: "", value: /** @type {T=} */ (undefined), error: "" });
  const isRunning = useRef(false);
  useEffect(() => {
    if (isRunning.current || last.inputs === wanted) return;
    const timer = setTimeout(async () => {
      isRunning.current = true;
      const outcome = await work().then(
        (value) => ({ value, error: "" }),
        (error) => ({ value: undefined, error: messageOf(error) }),
      );
      isRunning.current = false;
      setLast({ inputs: wanted, ...outcome });
    }, last.inputs ? pause : 0);
    return () => clearTimeout(timer);
  }, [wanted, last]);
  return { value: last.value, error: last.error, isBusy: last.inputs !== wanted };
}
