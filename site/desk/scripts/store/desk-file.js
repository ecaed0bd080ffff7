// @ts-check
// The one file that holds everything: lines of JSON. The first names the format, each of the next
// is an entry or a file, and the last counts those, so that a file which was cut short is known.
import { isEntry } from "./entries.js";

/** @import { Work } from "./types.d.ts" */

export const ENDING = ".sigsheet";
const FORMAT = 1;
const START = '{"sigsheet":"desk"';
const BYTES_AT_ONCE = 0x8000; // A function takes only so many arguments.

/**
 * Write bytes, which JSON lacks, as an object with the one field "$bytes".
 * @param {string} _name
 * @param {unknown} value
 */
function withBytesAsText(_name, value) {
  if (!(value instanceof Uint8Array)) return value;
  let binary = "";
  for (let start = 0; start < value.length; start += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...value.subarray(start, start + BYTES_AT_ONCE));
  }
  return { $bytes: btoa(binary) };
}

/**
 * @param {string} _name
 * @param {{$bytes?: unknown} | null} value
 */
function withTextAsBytes(_name, value) {
  if (typeof value?.$bytes !== "string") return value;
  const binary = atob(value.$bytes);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** @param {object} data */
function lineOf(data) {
  return `${JSON.stringify(data, withBytesAsText)}\n`;
}

/**
 * Return the file. It takes the work a piece at a time, so that not all is in memory at once.
 * @param {AsyncIterable<Work>} pieces
 */
export async function deskFile(pieces) {
  /** @type {BlobPart[]} */
  const parts = [lineOf({ sigsheet: "desk", format: FORMAT, saved: new Date().toISOString() })];
  let count = 0;
  for await (const { entries, files } of pieces) {
    const fileLines = [...files].map(([file, content]) => lineOf({ file, content }));
    parts.push(new Blob([...entries.map(lineOf), ...fileLines]));
    count += entries.length + files.size;
  }
  return new Blob([...parts, lineOf({ count })]);
}

/**
 * Tell by its first bytes whether a file is one with everything, whatever it has been named.
 * @param {Blob} file
 */
export async function isDeskFile(file) {
  return (await file.slice(0, START.length).text()) === START;
}

/**
 * Yield each line of a file, which may be too long for one string.
 * @param {Blob} file
 */
async function* linesOf(file) {
  const reader = file.stream().pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
  if (unfinished) yield unfinished;
}

/**
 * Return all the work in a file, or the reason why none of it can be taken.
 * @param {Blob} file
 * @returns {Promise<Work | "damaged" | "newer">}
 */
export async function readDeskFile(file) {
  /** @type {Work} */
  const work = { entries: [], files: new Map() };
  try {
    for await (const line of linesOf(file)) {
      const data = JSON.parse(line, line.includes('"$bytes"') ? withTextAsBytes : undefined);
      const hasContent = typeof data.content === "string" || data.content instanceof Uint8Array;
      if (data.sigsheet) {
        if (data.format !== FORMAT) return "newer";
      } else if (typeof data.file === "string" && hasContent) {
        work.files.set(data.file, data.content);
      } else if (isEntry(data)) {
        work.entries.push(data);
      } else {
        return data.count === work.entries.length + work.files.size ? work : "damaged";
      }
    }
  } catch {
    return "damaged";
  }
  return "damaged";
}
