// @ts-check
// Saves the teacher's work to files: one quiz, or everything, by hand or by itself.
import { Refusal } from "../engine/client.js";
import { filesOf } from "./assignments.js";
import { call } from "./engine.js";
import { download } from "./shared/download.js";
import { announce, read, readAll, storage, write } from "./storage.js";
import { deskFile, ENDING } from "./store/desk-file.js";
import { DESK, partsOf, startOf } from "./store/entries.js";
import { allEntriesOf, entriesOf, entryWatchers, fileAt, fileKeys } from "./store/ledger.js";
import { noteOf, say, startData } from "./words.js";

/** @import { Entry, Work } from "./store/types.d.ts" */
/** @import { Assignment } from "./types.d.ts" */

/** In a quiz's saved file this has the decisions with their times. Grading does not read it. */
export const DATED_DECISIONS = "desk/decisions.json";
export const DATED_DECISIONS_FORMAT = 1;

// A change to these records, or to these fields of a quiz, is no reason to save again.
const PASSING_KINDS = ["saving", "draft", "language"];
const PASSING_FIELDS = ["standing", "savedVersion", "keepsMarks", "wasPrinted"];
// These are most of a quiz's size, and are made again when they are asked for.
const PRINTED = /^[^/]+\/(?!answers\/|exercises\/).*\.(pdf|zip)$/;
const SHORTEST_PAUSE = 3000; // in milliseconds, from a change to its saving
const PAUSE_TO_WORK = 20; // A desk with many scans takes long to save, and so does it more rarely.

/** Why the file is not being kept up to date, if it is meant to be. */
export const autosave = { trouble: /** @type {"" | "permission" | "changed" | "failed"} */ ("") };

let latestChange = 0;
let pause = SHORTEST_PAUSE;
let isSavingSoon = false;

/** @param {Entry[]} entries */
function noteChanges(entries) {
  for (const { owner, key, time } of entries) {
    if (owner !== DESK || time <= latestChange) continue;
    const [kind, , field] = partsOf(key);
    if (!PASSING_KINDS.includes(kind) && !PASSING_FIELDS.includes(field)) latestChange = time;
  }
  if (isSavingSoon || !read("saving")?.handle || !hasUnsavedChanges()) return;
  isSavingSoon = true;
  setTimeout(saveBySelf, pause);
}

entryWatchers.add(noteChanges);

/** Tell whether the teacher has made anything that they could lose. */
export function hasWork() {
  return ["assignment", "class", "exercise"].some(
    (kind) => readAll(/** @type {"class"} */ (kind)).length > 0,
  );
}

/** Tell whether anything has changed since everything was last saved. */
export function hasUnsavedChanges() {
  const saving = read("saving");
  return saving ? latestChange > saving.upTo : hasWork();
}

/**
 * Tell whether a quiz has changes that are neither in its own file nor in that with everything.
 * @param {Assignment} assignment
 */
export function isOnlyHere({ version, savedVersion }) {
  return version > Math.max(savedVersion, read("saving")?.upTo ?? 0);
}

/**
 * Yield the desk's records, and then each owner's decisions and files.
 * @returns {AsyncGenerator<Work>}
 */
async function* allWork() {
  const records = entriesOf(DESK).filter(({ key }) => !key.startsWith(startOf("saving")));
  const owners = ["own", ...readAll("assignment").map(({ id }) => id)];
  yield { entries: records, files: new Map() };
  for (const owner of owners) {
    const files = new Map();
    for (const key of await fileKeys(`${owner}/`)) {
      const content = PRINTED.test(key) ? undefined : await fileAt(key);
      if (content !== undefined) files.set(key, content);
    }
    yield { entries: await allEntriesOf(owner), files };
  }
  // A newer desk has taken the database, so some of the work could not be read.
  if (storage.trouble === "newer-storage") throw new Refusal(noteOf("newer-storage"));
}

/** Download the one file that holds everything. */
export async function saveEverything() {
  const upTo = latestChange;
  const day = new Date().toLocaleDateString("sv"); // Swedish writes a day as 2026-12-20.
  const content = await deskFile(allWork());
  download(`${say("keeping.file-name")} ${day}${ENDING}`, content, "application/octet-stream");
  const saving = read("saving");
  // A file that is kept up to date still lacks these changes, so it goes on counting from its own.
  if (!saving?.handle) await write("saving", "", { time: Date.now(), upTo });
}

/** Tell whether this browser lets a page write to a file again and again. */
export function canAutosave() {
  return "showSaveFilePicker" in globalThis;
}

/**
 * Write everything to the chosen file. The browser puts it in the old one's place only when whole.
 * @param {FileSystemFileHandle} handle
 */
async function writeTo(handle) {
  const upTo = latestChange;
  const content = await deskFile(allWork());
  await content.stream().pipeTo(await handle.createWritable());
  const { lastModified } = await handle.getFile();
  await write("saving", "", { time: Date.now(), upTo, handle, lastModified });
}

/**
 * Bring the chosen file up to date, or say why not. One that another computer has written to
 * is left alone.
 * @returns {Promise<typeof autosave.trouble>}
 */
async function updateFile() {
  const saving = read("saving");
  if (!saving?.handle || !hasUnsavedChanges()) return "";
  const permission = await saving.handle.queryPermission({ mode: "readwrite" });
  if (permission !== "granted") return "permission";
  const { lastModified } = await saving.handle.getFile();
  if (lastModified !== saving.lastModified) return "changed";
  await writeTo(saving.handle);
  return "";
}

async function saveBySelf() {
  const start = performance.now();
  autosave.trouble = await navigator.locks
    .request("sigsheet-saving", updateFile)
    .catch(() => /** @type {const} */ ("failed"));
  pause = Math.max(SHORTEST_PAUSE, PAUSE_TO_WORK * (performance.now() - start));
  isSavingSoon = false;
  if (!autosave.trouble) noteChanges([]);
  announce();
}

/** Ask the teacher for a file, and keep it up to date from now on. */
export async function startAutosave() {
  const suggestedName = `${say("keeping.file-name")}${ENDING}`;
  const handle = await showSaveFilePicker({ suggestedName }).catch(() => null);
  if (!handle) return;
  await writeTo(handle);
  autosave.trouble = "";
  announce();
}

/**
 * Go on keeping the file up to date, after a click, without which a browser gives no permission.
 * @param {(file: File) => Promise<void>} takeIn Merges the file, if it was changed elsewhere.
 */
export async function resumeAutosave(takeIn) {
  const saving = read("saving");
  if (!saving?.handle) return;
  await saving.handle.requestPermission({ mode: "readwrite" });
  if (autosave.trouble === "changed") {
    const file = await saving.handle.getFile();
    await takeIn(file);
    await write("saving", "", { ...saving, lastModified: file.lastModified });
  }
  await saveBySelf();
}

export async function stopAutosave() {
  const saving = read("saving");
  autosave.trouble = "";
  if (saving) await write("saving", "", { time: saving.time, upTo: saving.upTo });
}

/**
 * Download an assignment as one file, which the desk and the command line both open.
 * @param {Assignment} assignment
 */
export async function saveToFile({ id, title, version }) {
  const sent = await filesOf(id, [...startData.travelling, "results/"]);
  const entries = entriesOf(id).filter(({ key }) => !key.startsWith('["pile","writing"'));
  sent[DATED_DECISIONS] = JSON.stringify({ format: DATED_DECISIONS_FORMAT, entries });
  const { files } = await call("keeping/save", {}, sent);
  download(`${title}.sigsheet.zip`, files["saved.zip"]);
  const latest = read("assignment", id);
  if (latest) await write("assignment", id, { ...latest, savedVersion: version });
}
