// @ts-check
// Runs sigsheet's Python. Each message is one call: see sigsheet/desk/calls.py.
import { downloadParts } from "./parts.js";
import { loadPyodide } from "./pyodide.mjs";

/** @import { PageNote } from "./calls.d.ts" */
/** @import { Bytes, CallMessage, CallName, Outcome, Reply, WorkerMessage } from "./messages.d.ts" */
/** @import { Parts } from "./parts.js" */
/** @import { Pyodide, PyodideFiles } from "./libraries.d.ts" */

/**
 * @typedef {object} Engine
 * @property {Pyodide} python
 * @property {(name: CallName, values: string, lang: string) => string} answer Takes and gives JSON.
 */

const JOB_FOLDER = "/job";
const HERE = new URL("./", import.meta.url);
const hasTypesetter = new URL(import.meta.url).searchParams.has("typesetter");

// Python starts sooner if it writes no bytecode, and seldom looks for garbage.
const FOR_SPEED = "import gc, sys; sys.dont_write_bytecode = True; gc.set_threshold(200_000)";

// The page is drawn again at each report, and one for every student of a school would freeze it.
const PAUSE_BETWEEN_REPORTS = 500; // in milliseconds
let lastReportTime = 0;

/**
 * Tell the page how far a long call has got, unless it was told a moment ago.
 * @param {string} _stage
 * @param {number} done
 * @param {number} total
 */
function tellProgress(_stage, done, total) {
  if (performance.now() - lastReportTime < PAUSE_BETWEEN_REPORTS) return;
  lastReportTime = performance.now();
  tellPage({ kind: "working", share: done / total });
}

/** @param {WorkerMessage} message */
function tellPage(message) {
  postMessage(message);
}

/**
 * Make Pyodide, which fetches its own files, get them from our download.
 * @param {Parts} parts
 */
function serveFetchesFrom(parts) {
  const plainFetch = globalThis.fetch.bind(globalThis);
  globalThis.fetch = async (address, options) => {
    const part = parts.get(String(address).split("/").at(-1) ?? "");
    if (!part) return plainFetch(address, options);
    return new Response(await part, { headers: { "Content-Type": "application/wasm" } });
  };
}

/**
 * Start Python, with sigsheet and its libraries installed.
 * @param {Parts} parts
 */
async function loadPython(parts) {
  serveFetchesFrom(parts);
  // Pyodide would wait for ever if the download of one of its own files failed.
  /** @type {Promise<never>} */
  const failure = new Promise((_, reject) => Promise.all(parts.values()).catch(reject));
  const python = await Promise.race([loadPyodide({ indexURL: HERE.href }), failure]);
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  for (const name of ["libraries.zip", "sigsheet.zip"]) {
    python.unpackArchive(await parts.get(name), "zip", { extractDir });
  }
  python.runPython(FOR_SPEED);
  return python;
}

/** @returns {Promise<Engine>} */
async function loadEngine() {
  const folders = hasTypesetter ? [HERE, new URL("../typesetter/", HERE)] : [HERE];
  const parts = await downloadParts(folders, (share) => tellPage({ kind: "loading", share }));
  const python = await loadPython(parts);
  const { answer } = python.pyimport("sigsheet.desk.calls");
  let typesetter;
  if (hasTypesetter) {
    const { loadTypesetter } = await import("./typesetter.js");
    typesetter = await loadTypesetter(parts);
  }
  const { browser_platform } = python.pyimport("sigsheet.desk.browser");
  const platform = browser_platform(typesetter, tellProgress);
  parts.clear();
  return { python, answer: (name, values, lang) => answer(name, values, lang, platform) };
}

/**
 * Return each file below a folder with its path from there, leaving out hidden ones.
 * @param {PyodideFiles} disk
 * @param {string} folder
 * @returns {[string, Bytes][]}
 */
function filesBelow(disk, folder, prefix = "") {
  const names = disk.readdir(folder).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => {
    const path = `${folder}/${name}`;
    if (disk.isDir(disk.stat(path).mode)) return filesBelow(disk, path, `${prefix}${name}/`);
    return [[prefix + name, disk.readFile(path)]];
  });
}

/**
 * Make a call in a fresh folder that holds the files which came with it.
 * @param {Engine} engine
 * @param {CallMessage} message
 * @returns {Outcome}
 */
function makeCall({ python, answer }, { name, values, lang, files }) {
  const disk = python.FS;
  disk.chdir("/");
  python.runPython(`import shutil; shutil.rmtree("${JOB_FOLDER}", ignore_errors=True)`);
  disk.mkdirTree(JOB_FOLDER);
  for (const [path, content] of Object.entries(files)) {
    const file = `${JOB_FOLDER}/${path}`;
    disk.mkdirTree(file.slice(0, file.lastIndexOf("/")));
    disk.writeFile(file, content);
  }
  disk.chdir(JOB_FOLDER);
  /** @type {{result: Reply<CallName>["result"]} | {refusal: PageNote}} */
  const answered = JSON.parse(answer(name, JSON.stringify(values), lang));
  if ("refusal" in answered) return { kind: "refusal", refusal: answered.refusal };
  const madeFiles = Object.fromEntries(filesBelow(disk, `${JOB_FOLDER}/out`));
  return { kind: "reply", result: answered.result, files: madeFiles };
}

const loading = loadEngine();
loading.then(
  () => tellPage({ kind: "ready" }),
  (error) => tellPage({ kind: "failed", cause: String(error) }),
);

/** @param {MessageEvent<CallMessage>} event */
async function receive({ data: message }) {
  const engine = await loading.catch(() => null);
  if (!engine) return; // The page has been told, and ends its calls itself.
  try {
    tellPage({ id: message.id, ...makeCall(engine, message) });
  } catch (error) {
    tellPage({ id: message.id, kind: "crash", cause: String(error) });
  }
}

addEventListener("message", receive);
