// Runs sigsheet's Python. Each message is one call: see sigsheet/desk/calls.py.
import { loadPyodide } from "./pyodide.mjs";

const JOB = "/job";
const HERE = new URL("./", import.meta.url);
const hasTypesetter = new URL(import.meta.url).searchParams.has("typesetter");
const plainFetch = globalThis.fetch.bind(globalThis);

async function fetched(address) {
  const response = await plainFetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/** Every large file, unpacked, by its name. Not all hosts compress, so ours come gzipped. */
async function download(folders) {
  const lists = await Promise.all(
    folders.map(async (folder) => {
      const sizes = await (await fetched(new URL("parts.json", folder))).json();
      return Object.entries(sizes).map(([name, size]) => ({ name, size, folder }));
    }),
  );
  const total = lists.flat().reduce((sum, part) => sum + part.size, 0);
  let [done, told] = [0, 0];
  const counted = () =>
    new TransformStream({
      transform(chunk, stream) {
        done += chunk.length;
        if (done - told > total / 100) postMessage({ loading: (told = done) / total });
        stream.enqueue(chunk);
      },
    });
  async function whole({ name, folder }) {
    let { body } = await fetched(new URL(name, folder));
    body = body.pipeThrough(counted());
    if (name.endsWith(".bin")) body = body.pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(body).arrayBuffer());
  }
  return new Map(lists.flat().map((part) => [part.name.replace(/\.bin$/, ""), whole(part)]));
}

async function start() {
  const parts = await download(hasTypesetter ? [HERE, new URL("../typesetter/", HERE)] : [HERE]);
  // Pyodide fetches its own files, and gets them from our download.
  globalThis.fetch = async (address, options) => {
    const part = parts.get(String(address).split("/").at(-1));
    const headers = { "Content-Type": "application/wasm" };
    return part ? new Response(await part, { headers }) : plainFetch(address, options);
  };
  // Pyodide would wait for ever if one of its own failed.
  const failure = Promise.all(parts.values()).then(() => new Promise(() => {}));
  const python = await Promise.race([loadPyodide({ indexURL: HERE.href }), failure]);
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  for (const name of ["libraries.zip", "sigsheet.zip"]) {
    python.unpackArchive(await parts.get(name), "zip", { extractDir });
  }
  python.runPython("import gc, sys; sys.dont_write_bytecode = True; gc.set_threshold(200_000)");
  const { answer } = python.pyimport("sigsheet.desk.calls");
  const typesetter = hasTypesetter
    ? await (await import("./typesetter.js")).loadTypesetter(parts)
    : undefined;
  const progress = (stage, done, total) => postMessage({ stage, share: done / total });
  const platform = python.pyimport("sigsheet.desk.browser").browser_platform(typesetter, progress);
  parts.clear();
  return { python, answer, platform };
}

function filesBelow(FS, folder, prefix = "") {
  return FS.readdir(folder).filter((name) => !name.startsWith(".")).flatMap((name) =>
    FS.isDir(FS.stat(`${folder}/${name}`).mode)
      ? filesBelow(FS, `${folder}/${name}`, `${prefix}${name}/`)
      : [[prefix + name, FS.readFile(`${folder}/${name}`)]]
  );
}

function run({ python, answer, platform }, { name, values, lang, files }) {
  const { FS } = python;
  FS.chdir("/");
  python.runPython(`import shutil; shutil.rmtree("${JOB}", ignore_errors=True)`);
  FS.mkdirTree(JOB);
  for (const [path, data] of Object.entries(files)) {
    FS.mkdirTree(`${JOB}/${path}`.replace(/\/[^/]*$/, ""));
    FS.writeFile(`${JOB}/${path}`, data);
  }
  FS.chdir(JOB);
  const outcome = JSON.parse(answer(name, JSON.stringify(values), lang, platform));
  return { ...outcome, files: Object.fromEntries(filesBelow(FS, `${JOB}/out`)) };
}

const started = start();
started.then(() => postMessage({ ready: true }), (error) => postMessage({ failed: String(error) }));

addEventListener("message", async ({ data }) => {
  const engine = await started.catch(() => null);
  try {
    if (engine) postMessage({ id: data.id, ...run(engine, data) });
  } catch (error) {
    postMessage({ id: data.id, crash: String(error) });
  }
});
