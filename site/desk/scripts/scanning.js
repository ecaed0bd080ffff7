// Read a pile of scans, a page at a time. Each page's pictures are stored as soon as it is read.
import { Refusal } from "../engine/client.js";
import { call } from "./engine.js";
import { bytesOf, textOf } from "./files.js";
import { openPdf } from "./pdf.js";
import { readFile, readFiles, writeFiles } from "./storage.js";
import { noteOf } from "./words.js";

const BOXES = "for-teacher/boxes.json";
const LIST = "scans/pages.json";
const FORMAT = 1; // of that list, and of the files that it names

export async function scannedPages(id) {
  const list = await readFile(id, LIST);
  return list ? JSON.parse(textOf(list)).pages : [];
}

const ask = (worker, message) =>
  new Promise((resolve, reject) => {
    worker.onmessage = (
      { data },
    ) => (data.error ? reject(new Error(data.error)) : resolve(data.result));
    worker.onerror = reject;
    worker.postMessage(message, message.image ? [message.image] : []);
  });

async function opened(file, longerSide) {
  const data = await bytesOf(file);
  const digest = [...new Uint8Array(await crypto.subtle.digest("SHA-256", data), 0, 6)]
    .map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (!textOf(data.subarray(0, 1024)).includes("%PDF")) {
    return { digest, count: 1, load: (_number) => createImageBitmap(file), close() {} };
  }
  const pdf = await openPdf(data);
  return {
    digest,
    ...pdf,
    load: async (number) => createImageBitmap(await pdf.draw(number, longerSide)),
  };
}

/** `onPage` gets the name of the file, and how far it has got. */
export async function scan(id, files, onPage) {
  const { result: settings } = await call(
    "scanning/settings",
    {},
    await readFiles(id, "assignment.json"),
  );
  const { assignment, longerSide, dark } = settings;
  const worker = new Worker(new URL("pixels-worker.js", import.meta.url));
  let [pages, hasAllBoxes] = [await scannedPages(id), false];

  async function placed(seen) {
    const { result } = await call(
      "scanning/place",
      { seen, assignment },
      await readFiles(id, BOXES),
    );
    if (result.status !== "other-printing" || hasAllBoxes) return result;
    hasAllBoxes = true;
    await writeFiles(
      id,
      (await call("scanning/find_boxes", {}, await readFiles(id, "assignment.json", BOXES))).files,
    );
    return placed(seen);
  }

  function note(page, own = {}) {
    const isIt = (each) =>
      page.id
        ? each.id === page.id
        : each.file === page.file && each.number === page.number && !each.id;
    pages = pages.some(isIt) ? pages.map((each) => (isIt(each) ? page : each)) : [...pages, page];
    return writeFiles(id, { ...own, [LIST]: JSON.stringify({ format: FORMAT, pages }) });
  }

  async function readPage(image, page) {
    const placement = await placed(await ask(worker, { image, longerSide }));
    const { crops, ink, jpeg } = await ask(worker, { placement, dark });
    const status = !placement.perspective && ink < settings.blank ? "blank" : placement.status;
    const own = {
      [`scans/${page.id}.jpg`]: jpeg,
      [`scans/${page.id}.json`]: JSON.stringify(crops),
    };
    await note({ ...page, status, printout: placement.printout, page: placement.page }, own);
  }

  try {
    for (const file of files.filter((each) => !/(^|\/)(\.|Thumbs\.db)/.test(each.name))) {
      if (file.size > settings.mostBytes) {
        throw new Refusal(
          noteOf("scan-too-large", { name: file.name, limit: settings.mostBytes / 1e6 }),
        );
      }
      const source = await opened(file, longerSide).catch(() => null);
      const damaged = (number) => note({ id: "", file: file.name, number, status: "damaged" });
      if (!source) await damaged(0);
      if (pages.length + (source?.count ?? 0) > settings.mostPages) {
        throw new Refusal(noteOf("too-many-pages", { limit: settings.mostPages }));
      }
      for (let number = 1; source && number <= source.count; number++) {
        onPage(file.name, number, source.count);
        const image = await source.load(number).catch(() => null);
        await (image
          ? readPage(image, { id: `${source.digest}-${number}`, file: file.name, number })
          : damaged(number));
      }
      await source?.close();
    }
  } finally {
    worker.terminate();
  }
}
