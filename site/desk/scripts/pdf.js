// Draw the pages of a PDF, with PDF.js, which is loaded at its first use.

const vendor = (name) => new URL(`../vendor/${name}`, import.meta.url).href;

/** @param {Uint8Array} data */
export async function openPdf(data) {
  const library = await import(vendor("pdf.js"));
  library.GlobalWorkerOptions.workerSrc = vendor("pdf.worker.js");
  const task = library.getDocument({ data, wasmUrl: vendor(""), isEvalSupported: false });
  const pdf = await task.promise;
  return {
    count: pdf.numPages,
    close: () => task.destroy(),
    /** Counted from 1, with its longer side of so many pixels. */
    async draw(number, pixels) {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: pixels / Math.max(width, height) });
      const canvas = document.createElement("canvas");
      Object.assign(canvas, { width: viewport.width, height: viewport.height });
      // As for printing, it goes on in a tab that is hidden.
      await page.render({ canvas, viewport, intent: "print" }).promise;
      page.cleanup();
      return canvas;
    },
  };
}
