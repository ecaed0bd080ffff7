// @ts-check
// Draws the pages of a PDF with PDF.js, which is loaded at its first use.

/** @import { PdfLibrary } from "../engine/libraries.d.ts" */

/** @param {string} name */
function vendorAddress(name) {
  return new URL(`../vendor/${name}`, import.meta.url).href;
}

/**
 * Open a PDF, whose pages can then be drawn. Close it afterwards to free its memory.
 * @param {Uint8Array} data
 */
export async function openPdf(data) {
  /** @type {PdfLibrary} */
  const library = await import(vendorAddress("pdf.js"));
  library.GlobalWorkerOptions.workerSrc = vendorAddress("pdf.worker.js");
  const task = library.getDocument({ data, wasmUrl: vendorAddress(""), isEvalSupported: false });
  const pdf = await task.promise;

  /**
   * Return a canvas with one page on it.
   * @param {number} pageNumber Counted from 1.
   * @param {number} longerSide In pixels.
   */
  async function draw(pageNumber, longerSide) {
    const page = await pdf.getPage(pageNumber);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: longerSide / Math.max(width, height) });
    const canvas = document.createElement("canvas");
    canvas.width = viewport.width;
    canvas.height = viewport.height;
    // Drawing for print goes on even in a tab that is hidden.
    await page.render({ canvas, viewport, intent: "print" }).promise;
    page.cleanup();
    return canvas;
  }

  return { count: pdf.numPages, draw, close: () => task.destroy() };
}
