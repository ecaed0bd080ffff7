// @ts-check
// Read a pile of scans, a page at a time. Each page's pictures are stored as soon as it is read.
import { Refusal } from "../engine/client.js";
import { call } from "./engine.js";
import { bytesOf, textOf } from "./files.js";
import { openPdf } from "./pdf.js";
import { PagePixels } from "./pixels.js";
import { editFile, readFile, readFiles, writeFiles } from "./storage.js";
import { PAGE_LIST } from "./store/splitting.js";
import { noteOf } from "./words.js";

/** @import { Page, Placement, ScanSettings, SeenCode } from "../engine/calls.d.ts" */
/** @import { Files } from "../engine/messages.d.ts" */
/** @import { CutOut } from "./marking-screen/types.d.ts" */

/** @typedef {(fileName: string, number: number, count: number) => void} OnPage */

/**
 * @typedef {object} OpenScan
 * @property {string} digest
 * @property {number} count Of its pages.
 * @property {(number: number) => Promise<ImageBitmap>} load
 * @property {() => unknown} close
 */

export const BOXES = "for-teacher/boxes.json";
const SYSTEM_FILE = /(^|\/)(\.|Thumbs\.db)/;
const PDF_HEADER_BYTES = 1024; // within which a PDF must say that it is one
const BYTES_A_MEGABYTE = 1e6;

/** What a page has for the fields that are not known of it. */
const UNKNOWN_PAGE = { id: "", printout: "", page: 0, student: "", sheet: "" };

/** @param {string} pageId */
const picturePath = (pageId) => `scans/${pageId}.jpg`;
/** @param {string} pageId */
const cutOutsPath = (pageId) => `scans/${pageId}.json`;

/**
 * Return the pages that an assignment has so far.
 * @param {string} id
 * @returns {Promise<Page[]>}
 */
export async function scannedPages(id) {
  const list = await readFile(id, PAGE_LIST);
  return list ? JSON.parse(textOf(list)).pages : [];
}

/**
 * Return a stored page's picture and cut-outs. One whose files are lost has empty ones.
 * @param {string} id
 * @param {Page} page
 * @returns {Promise<{picture: Blob, cutOuts: Record<string, CutOut>}>}
 */
export async function picturesOf(id, page) {
  const jpeg = await readFile(id, picturePath(page.id));
  const cutOuts = await readFile(id, cutOutsPath(page.id));
  return { picture: new Blob([jpeg ?? ""]), cutOuts: JSON.parse(textOf(cutOuts ?? "{}")) };
}

/**
 * Return the SHA-256 of some data, in hexadecimal.
 * @param {BufferSource} data
 */
async function digestOf(data) {
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", data));
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Open a PDF or a picture, so that its pages can be loaded one by one, counted from 1.
 * @param {File} file
 * @param {number} longerSide
 * @returns {Promise<OpenScan>}
 */
async function openScan(file, longerSide) {
  const data = await bytesOf(file);
  const digest = await digestOf(data);
  const isPdf = textOf(data.subarray(0, PDF_HEADER_BYTES)).includes("%PDF");
  if (!isPdf) return { digest, count: 1, load: () => createImageBitmap(file), close() {} };
  const pdf = await openPdf(data);
  return {
    digest,
    count: pdf.count,
    load: async (number) => createImageBitmap(await pdf.draw(number, longerSide)),
    close: pdf.close,
  };
}

/**
 * Tell whether two entries are for one page. A damaged one has no id.
 * @param {Page} one
 * @param {Page} other
 */
function isSamePage(one, other) {
  if (one.id || other.id) return one.id === other.id;
  return one.file === other.file && one.number === other.number;
}

/** Adds scanned files to the pages of one assignment. */
class PileReader {
  #hasAllBoxes = false;

  /**
   * @param {string} id
   * @param {ScanSettings} settings
   * @param {Page[]} pages
   */
  constructor(id, settings, pages) {
    this.id = id;
    this.settings = settings;
    this.pages = pages;
    this.pixels = new PagePixels(settings.pixels);
  }

  /**
   * Read each page of a file. What cannot be opened is listed as damaged.
   * @param {File} file
   * @param {OnPage} onPage
   */
  async readFile(file, onPage) {
    const { mostBytes, mostPages, digestSigns, pixels } = this.settings;
    if (file.size > mostBytes) {
      const limit = mostBytes / BYTES_A_MEGABYTE;
      throw new Refusal(noteOf("scan-too-large", { name: file.name, limit }));
    }
    const damaged = { ...UNKNOWN_PAGE, file: file.name, number: 0, status: "damaged" };
    const scan = await openScan(file, pixels.longer_side).catch(() => null);
    if (!scan) return this.#store(damaged);
    try {
      if (this.pages.length + scan.count > mostPages) {
        throw new Refusal(noteOf("too-many-pages", { limit: mostPages }));
      }
      for (let number = 1; number <= scan.count; number++) {
        onPage(file.name, number, scan.count);
        const image = await scan.load(number).catch(() => null);
        const id = `${scan.digest.slice(0, digestSigns)}-${number}`;
        if (image) await this.#readPage(image, { id, file: file.name, number });
        else await this.#store({ ...damaged, number });
      }
    } finally {
      await scan.close();
    }
  }

  /**
   * Place one page, and store it with its pictures.
   * @param {ImageBitmap} image
   * @param {Pick<Page, "id" | "file" | "number">} source
   */
  async #readPage(image, source) {
    const placement = await this.#place(await this.pixels.codes(image));
    const { cutOuts, ink, jpeg } = await this.pixels.cut(placement);
    const isBlank = !placement.perspective && ink < this.settings.pixels.blank_page_ink;
    const status = isBlank ? "blank" : placement.status;
    const { printout, page } = placement;
    await this.#store(
      { ...UNKNOWN_PAGE, ...source, status, printout, page },
      { [picturePath(source.id)]: jpeg, [cutOutsPath(source.id)]: JSON.stringify(cutOuts) },
    );
  }

  /**
   * Ask where a page belongs. For a printing that is not known, the sheets are typeset again, once.
   * @param {SeenCode[]} seen
   * @returns {Promise<Placement>}
   */
  async #place(seen) {
    const { assignment } = this.settings;
    const boxes = await readFiles(this.id, BOXES);
    const { result } = await call("scanning/place", { seen, assignment }, boxes);
    if (result.status !== "other-printing" || this.#hasAllBoxes) return result;
    this.#hasAllBoxes = true;
    const known = await readFiles(this.id, "assignment.json", BOXES);
    const { files } = await call("scanning/find_boxes", {}, known);
    await writeFiles(this.id, files);
    return this.#place(seen);
  }

  /**
   * List a page, in the place of an earlier scan of it if there is one.
   * @param {Page} page
   * @param {Files} files
   */
  async #store(page, files = {}) {
    const index = this.pages.findIndex((listed) => isSamePage(listed, page));
    if (index < 0) this.pages.push(page);
    else this.pages[index] = page;
    await writeFiles(this.id, files);
    await editFile(this.id, PAGE_LIST, { before: undefined, after: { pages: [page] } });
  }
}

/**
 * Add scans and photographs to an assignment's pages.
 * @param {string} id
 * @param {File[]} files
 * @param {OnPage} onPage Is told of each page before it is read.
 */
export async function scan(id, files, onPage) {
  const { result } = await call("scanning/settings", {}, await readFiles(id, "assignment.json"));
  const reader = new PileReader(id, result, await scannedPages(id));
  try {
    for (const file of files) {
      if (!SYSTEM_FILE.test(file.name)) await reader.readFile(file, onPage);
    }
  } finally {
    reader.pixels.close();
  }
}
