// @ts-check
// The desk's work on the pixels of scans. A worker does it, so that the page stays alive.

/** @import { PixelSettings, Placement } from "../engine/calls.d.ts" */
/** @import { PixelRequest, PixelResults } from "./pixels.d.ts" */

/** Reads one page at a time: first its codes, and then its cut-outs. */
export class PagePixels {
  #worker = new Worker(new URL("pixels-worker.js", import.meta.url));

  /** @param {PixelSettings} settings */
  constructor(settings) {
    this.settings = settings;
  }

  /**
   * Return the QR codes in a picture, which passes to the worker.
   * @param {ImageBitmap} image
   */
  codes(image) {
    return this.#ask({ task: "codes", settings: this.settings, image }, [image]);
  }

  /**
   * Straighten the last picture and cut its boxes out.
   * @param {Placement} placement
   */
  cut(placement) {
    return this.#ask({ task: "cut", settings: this.settings, placement }, []);
  }

  close() {
    this.#worker.terminate();
  }

  /**
   * @template {PixelRequest} Request
   * @param {Request} request
   * @param {Transferable[]} handedOver
   * @returns {Promise<PixelResults[Request["task"]]>}
   */
  #ask(request, handedOver) {
    return new Promise((resolve, reject) => {
      this.#worker.onmessage = ({ data }) => {
        if (data.error) reject(new Error(data.error));
        else resolve(data.result);
      };
      this.#worker.onerror = reject;
      this.#worker.postMessage(request, handedOver);
    });
  }
}
