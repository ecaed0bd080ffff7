// @ts-check
// Draws the pages of a PDF with PDF.js, which is loaded at its first use.

/** @import { PdfLibrary } from "../engine/libraries.d.ts" */

// On a page so many pixels wide, the minus of an exponent is about one pixel thick.
const WIDTH_FOR_THIN_STROKES = 1500;
const DARKENING = 0.6; // More would make all the text look bold.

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

  /**
   * Return a canvas with one page on it, for showing pixel for pixel on a screen.
   * @param {number} pageNumber Counted from 1.
   * @param {number} pixelWidth In the screen's own pixels.
   */
  async function drawForScreen(pageNumber, pixelWidth) {
    const { width, height } = (await pdf.getPage(pageNumber)).getViewport({ scale: 1 });
    const pixelHeight = Math.round((pixelWidth * height) / width);
    // At twice the size, each pixel of the screen is the mean of four, so no stroke is skipped.
    const large = await draw(pageNumber, 2 * Math.max(pixelWidth, pixelHeight));
    const canvas = document.createElement("canvas");
    canvas.width = pixelWidth;
    canvas.height = pixelHeight;
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.drawImage(large, 0, 0, pixelWidth, pixelHeight);
    if (pixelWidth < WIDTH_FOR_THIN_STROKES) {
      // A stroke that is thinner than a pixel comes out pale, so the greys are darkened.
      context.globalCompositeOperation = "multiply";
      context.globalAlpha = DARKENING;
      context.drawImage(large, 0, 0, pixelWidth, pixelHeight);
    }
    return canvas;
  }

  return { count: pdf.numPages, draw, drawForScreen, close: () => task.destroy() };
}
