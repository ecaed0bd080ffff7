// @ts-check
// Reads the files that the teacher chooses or drops.

/** @import { Bytes } from "../engine/messages.d.ts" */

/** @param {Blob} file */
export async function bytesOf(file) {
  return new Uint8Array(await file.arrayBuffer());
}

/** @param {Bytes | string} content */
export function textOf(content) {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

/**
 * Return a path without its folders.
 * @param {string} path
 */
export function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * Return each file among or below the dropped entries, with its path as its name.
 * @param {FileSystemEntry[]} entries
 * @returns {Promise<File[]>}
 */
export async function filesIn(entries) {
  const files = [];
  for (const entry of entries) {
    if (entry.isFile) {
      files.push(await fileWithPath(/** @type {FileSystemFileEntry} */ (entry)));
    } else {
      const children = await entriesIn(/** @type {FileSystemDirectoryEntry} */ (entry));
      files.push(...(await filesIn(children)));
    }
  }
  return files;
}

/** @param {FileSystemFileEntry} entry */
async function fileWithPath(entry) {
  /** @type {File} */
  const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
  return new File([file], entry.fullPath.slice("/".length));
}

/**
 * Return all of a folder's entries, which a browser gives a batch at a time.
 * @param {FileSystemDirectoryEntry} folder
 */
async function entriesIn(folder) {
  const reader = folder.createReader();
  const entries = [];
  while (true) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return entries;
    entries.push(...batch);
  }
}

/**
 * Tell whether two files hold the same. One that is not there equals only another such.
 * @param {Bytes | string | null | undefined} one
 * @param {Bytes | string | null | undefined} other
 */
export function isSameContent(one, other) {
  if (one === null || one === undefined) return other === null || other === undefined;
  if (other === null || other === undefined) return false;
  if (typeof one === "string" || typeof other === "string") return textOf(one) === textOf(other);
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}
