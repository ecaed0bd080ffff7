// @ts-check
// Notes what a step changes, so that just that can be put back.
import { isSameContent } from "../files.js";
import { shelfKeyOf } from "./database.js";
import { DESK, isSame, keyOf, partsOf } from "./entries.js";
import {
  changeWatchers,
  commit,
  entriesOf,
  entryAt,
  fileAt,
  newVersion,
  nextTime,
} from "./ledger.js";
import { placeOf } from "./migration.js";

/** @import { Bytes } from "../../engine/messages.d.ts" */
/** @import { Change, Entry, FileChanges } from "./types.d.ts" */

/** All of this window's changes from its making until it is closed. */
export class Journal {
  /** @type {Map<string, {before: unknown, written: Entry}>} */
  #entries = new Map();
  /** @type {Map<string, {before: ReturnType<typeof fileAt>, written: Bytes | string | null}>} */
  #files = new Map();
  /** @type {Entry[]} */
  #erased = [];

  constructor() {
    changeWatchers.add(this.#note);
  }

  close() {
    changeWatchers.delete(this.#note);
  }

  /** @param {Change} change */
  #note = ({ entries = [], files = new Map(), erased }) => {
    if (erased) this.#erased = this.#erased.concat(entriesOf(erased));
    for (const written of entries) {
      const noted = this.#entries.get(shelfKeyOf(written));
      const before = noted ? noted.before : (entryAt(written)?.value ?? null);
      this.#entries.set(shelfKeyOf(written), { before, written });
    }
    for (const [key, written] of files) {
      // The browser does this reading before the writing, since it is asked for first.
      this.#files.set(key, { before: this.#files.get(key)?.before ?? fileAt(key), written });
    }
  };

  /** Put back what was there before, except where something else has been written since. */
  async takeBack() {
    /** @type {FileChanges} */
    const files = new Map();
    for (const [key, { before, written }] of this.#files) {
      if (isSameContent(await fileAt(key), written)) files.set(key, (await before) ?? null);
    }
    const entries = this.#erased.filter((entry) => !entryAt(entry));
    for (const { before, written } of this.#entries.values()) {
      if (!isSame(entryAt(written)?.value, written.value)) continue;
      entries.push({ ...written, value: before, time: nextTime() });
    }
    const versions = quizzesChangedBy(entries, files).map(newVersion);
    await commit({ entries: [...entries, ...versions], files });
  }
}

/**
 * Return the ids of the quizzes, present or deleted, that some entries and files belong to.
 * @param {Entry[]} entries
 * @param {FileChanges} files
 */
export function quizzesChangedBy(entries, files) {
  const ids = new Set([...files.keys()].map((key) => placeOf(key).owner));
  for (const { owner, key } of entries) {
    const [kind, id] = partsOf(key);
    ids.add(owner === DESK && kind === "assignment" ? id : owner);
  }
  return [...ids].filter((id) => entryAt({ owner: DESK, key: keyOf("assignment", id, "id") }));
}
