// @ts-check
// Turns whole records and files, as format 1 stored them and a quiz's saved file has them, into
// entries. Nothing here needs a browser.
import { textOf } from "../files.js";
import { DESK, undated } from "./entries.js";
import { COMPOSED, splitFile, splitMarking, splitRecord, UNMARKED } from "./splitting.js";

/** @import { Bytes } from "../../engine/messages.d.ts" */
/** @import { Marking } from "../types.d.ts" */
/** @import { Work } from "./types.d.ts" */

/**
 * Return the owner and the path in a file's key.
 * @param {string} key
 */
export function placeOf(key) {
  const slash = key.indexOf("/");
  return { owner: key.slice(0, slash), path: key.slice(slash + 1) };
}

/**
 * Return the entries for some records and files, and the files that stay files. A composed file
 * that cannot be read stays too, under another name, so that grading tells the teacher of it.
 * @param {Map<string, object>} records By "kind:id".
 * @param {Map<string, Bytes | string>} files By "owner/path".
 * @returns {Work}
 */
export function takeApart(records, files) {
  const entryLists = [];
  for (const [key, record] of records) {
    const kind = key.slice(0, key.indexOf(":"));
    const id = key.slice(`${kind}:`.length);
    entryLists.push(undated(DESK, splitRecord(kind, id, record)));
    const { marking } = /** @type {{marking?: Marking}} */ (record);
    if (kind === "assignment" && marking) entryLists.push(undated(id, splitMarking(marking)));
  }
  const otherFiles = new Map();
  for (const [key, content] of files) {
    const { owner, path } = placeOf(key);
    if (!COMPOSED.has(path)) {
      otherFiles.set(key, content);
      continue;
    }
    try {
      const entries = undated(owner, splitFile(path, JSON.parse(textOf(content))));
      // Where both of a pile's files were left, the one with marks comes later, and so counts.
      if (path === UNMARKED) entryLists.unshift(entries);
      else entryLists.push(entries);
    } catch {
      otherFiles.set(key.replace(/\.json$/, " (1).json"), content);
    }
  }
  return { entries: entryLists.flat(), files: otherFiles };
}
