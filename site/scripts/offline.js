// A service worker. `self.files` gives each file of this build with its digest: see web/offline.py.

const HERE = self.registration.scope;
const CACHE = `sigsheet ${HERE}`;
const AT_ONCE = 6;

const addressOf = (name) => new URL(name, HERE).href;
const keys = new Map(
  Object.entries(self.files).map((
    [name, digest],
  ) => [addressOf(name), `${addressOf(name)}?${digest}`]),
);

/** If any file fails, so does the installing, and the earlier build stays whole. */
async function keepAll() {
  const [cache, waiting] = [await caches.open(CACHE), [...keys]];
  async function keepEach() {
    while (waiting.length) {
      const [address, key] = waiting.pop();
      if (await cache.match(key)) continue;
      const response = await fetch(address, { cache: "no-cache" });
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      // A copy, since a browser shows no page from a response that was redirected.
      await cache.put(key, new Response(await response.blob(), { headers: response.headers }));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, keepEach));
  await self.skipWaiting();
}

async function dropTheRest() {
  const [cache, wanted] = [await caches.open(CACHE), new Set(keys.values())];
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
  await self.clients.claim();
}

async function answer(request, key) {
  return (await caches.match(key, { cacheName: CACHE })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keepAll()));
self.addEventListener("activate", (event) => event.waitUntil(dropTheRest()));
self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const key = keys.get(address) ?? keys.get(`${address}.html`);
  if (key) event.respondWith(answer(event.request, key));
});
