// @ts-check
// Download the engine's large files, which each folder lists in its parts.json.

/** @import { Bytes } from "./messages.d.ts" */
/** @typedef {Map<string, Promise<Bytes>>} Parts Each file's unpacked content, by its name. */
/** @typedef {{name: string, size: number, folder: URL}} ListedPart */

// Not all hosts compress what they send, so a file with this ending comes gzipped.
const GZIPPED = /\.bin$/;
const PROGRESS_STEPS = 100;

/** @param {URL} address */
async function fetchOrFail(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/**
 * @param {URL} folder
 * @returns {Promise<ListedPart[]>}
 */
async function listParts(folder) {
  const response = await fetchOrFail(new URL("parts.json", folder));
  /** @type {Record<string, number>} */
  const sizes = await response.json();
  return Object.entries(sizes).map(([name, size]) => ({ name, size, folder }));
}

/**
 * @param {ListedPart} part
 * @param {(count: number) => void} onBytes Is told of each piece as it arrives.
 */
async function downloadPart({ name, folder }, onBytes) {
  const response = await fetchOrFail(new URL(name, folder));
  /** @type {TransformStream<Bytes, Bytes>} */
  const counter = new TransformStream({
    transform(chunk, stream) {
      onBytes(chunk.length);
      stream.enqueue(chunk);
    },
  });
  let body = response.body?.pipeThrough(counter);
  if (GZIPPED.test(name)) body = body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(body).arrayBuffer());
}

/**
 * Start to download every part of these folders, and return without waiting for them.
 * @param {URL[]} folders
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Parts>}
 */
export async function downloadParts(folders, onProgress) {
  const parts = (await Promise.all(folders.map(listParts))).flat();
  const totalBytes = parts.reduce((sum, part) => sum + part.size, 0);
  let arrivedBytes = 0;
  let reportedBytes = 0;

  /** @param {number} count */
  function countBytes(count) {
    arrivedBytes += count;
    if (arrivedBytes - reportedBytes <= totalBytes / PROGRESS_STEPS) return;
    reportedBytes = arrivedBytes;
    onProgress(arrivedBytes / totalBytes);
  }

  return new Map(
    parts.map((part) => [part.name.replace(GZIPPED, ""), downloadPart(part, countBytes)]),
  );
}
