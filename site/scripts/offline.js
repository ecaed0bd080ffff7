// A service worker. `self.parts` gives the files of each part of this build, with their digests:
// see web/offline.py. The part "" is always kept, and any other once a page has asked for it.

const HERE = self.registration.scope;
const CACHE = `sigsheet ${HERE}`;
const AT_ONCE = 6;

const addressOf = (name) => new URL(name, HERE).href;
const markOf = (part) => addressOf(`offline.js?part=${part}`);
const filesOf = (part) =>
  Object.entries(self.parts[part]).map((
    [name, digest],
  ) => [addressOf(name), `${addressOf(name)}?${digest}`]);
const keys = new Map(Object.keys(self.parts).flatMap(filesOf));

async function keep(part) {
  const [cache, waiting] = [await caches.open(CACHE), filesOf(part)];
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
  await cache.put(markOf(part), new Response());
}

/** If any file fails, so does the installing, and the earlier build stays whole. */
async function install() {
  for (const part of Object.keys(self.parts)) {
    if (!part || await caches.match(markOf(part), { cacheName: CACHE })) await keep(part);
  }
  await self.skipWaiting();
}

async function dropTheRest() {
  const wanted = new Set([...keys.values(), ...Object.keys(self.parts).map(markOf)]);
  const cache = await caches.open(CACHE);
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
  await self.clients.claim();
}

async function answer(request, key) {
  return (await caches.match(key, { cacheName: CACHE })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(dropTheRest()));
self.addEventListener("message", (event) => {
  const tell = (isKept) => event.ports[0].postMessage(isKept);
  event.waitUntil(keep(event.data).then(() => tell(true), () => tell(false)));
});
self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const key = keys.get(address) ?? keys.get(`${address}.html`);
  if (key) event.respondWith(answer(event.request, key));
});
