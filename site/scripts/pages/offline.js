// Asks the service worker to keep a part of a hosted site. See web/offline.py.
import { addressOf, bank } from "./pools.js";

/** Resolves to whether that part is now all on this device. */
export async function keepOffline(part) {
  try {
    if (!bank.hasWorker || location.protocol === "file:") return false;
    await navigator.serviceWorker.register(addressOf(`${bank.top}offline.js`));
    const { active } = await navigator.serviceWorker.ready;
    const { port1, port2 } = new MessageChannel();
    active.postMessage(part, [port2]);
    return await new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  } catch {
    return false; // as on plain http, or with storage blocked
  }
}
