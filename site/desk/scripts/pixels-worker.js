// @ts-check
// The pixels of one scanned page, as sigsheet/scans/pixels.py describes them. Every number that
// decides what is seen comes from there. It is a classic worker, because ZXing is a classic script.

/** @import { CodeSearch, PixelSettings, Placement, SeenCode } from "../engine/calls.d.ts" */
/** @import { CutPage, PixelRequest, WorkerGlobals } from "./pixels.d.ts" */

const scope = /** @type {WorkerGlobals} */ (/** @type {unknown} */ (globalThis));
scope.importScripts("../vendor/zxing.js");
scope.ZXingWASM.prepareZXingModule({ overrides: { locateFile: (name) => `../vendor/${name}` } });

const WHITE = 255;
const BYTES_A_PIXEL = 4; // red, green, blue and opacity; in grey, the first three are the same
const LUMA = { red: 0.299, green: 0.587, blue: 0.114 }; // as Pillow makes a colour grey

/**
 * The picture whose codes were read last.
 * @type {ImageData | undefined}
 */
let lastPicture;

/**
 * @param {number} width
 * @param {number} height
 */
function newContext(width, height) {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no canvas.");
  return context;
}

/** @param {ImageData} image */
function contextWith(image) {
  const context = newContext(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context;
}

/**
 * Make a pixel grey.
 * @param {Uint8ClampedArray} data
 * @param {number} at
 * @param {number} shade
 */
function setShade(data, at, shade) {
  data[at] = shade;
  data[at + 1] = shade;
  data[at + 2] = shade;
}

/**
 * Return a picture at another size, in grey on white.
 * @param {ImageBitmap} bitmap
 * @param {number} scale
 */
function inGrey(bitmap, scale) {
  const width = Math.round(bitmap.width * scale);
  const height = Math.round(bitmap.height * scale);
  const context = newContext(width, height);
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  const image = context.getImageData(0, 0, width, height);
  const { data } = image;
  for (let at = 0; at < data.length; at += BYTES_A_PIXEL) {
    setShade(data, at, LUMA.red * data[at] + LUMA.green * data[at + 1] + LUMA.blue * data[at + 2]);
  }
  return image;
}

/**
 * Move each pixel away from the mean of its four neighbours at some distance, in place.
 * @param {ImageData} image
 * @param {number} radius
 * @param {number} strength
 */
function sharpen({ data, width }, radius, strength) {
  const before = data.slice();
  const across = BYTES_A_PIXEL * radius;
  const down = across * width;
  for (let at = down; at < data.length - down; at += BYTES_A_PIXEL) {
    const sum = before[at - across] + before[at + across] + before[at - down] + before[at + down];
    setShade(data, at, before[at] + strength * (before[at] - sum / 4));
  }
}

/**
 * Return the codes that one try finds, with their places in the picture before it was enlarged.
 * @param {ImageData} image
 * @param {CodeSearch} search
 * @returns {Promise<SeenCode[]>}
 */
async function codesIn(image, { scale }) {
  const found = await scope.ZXingWASM.readBarcodes(image, {
    formats: ["QRCode"],
    tryInvert: false,
  });
  return found.map(({ text, position }) => {
    const corners = [
      position.topLeft,
      position.topRight,
      position.bottomRight,
      position.bottomLeft,
    ];
    return { text, outline: corners.map(({ x, y }) => [x / scale, y / scale]) };
  });
}

/**
 * Return each QR code that can be read in a picture, and keep the picture for cutting.
 * @param {ImageBitmap} bitmap
 * @param {PixelSettings} settings
 */
async function readCodes(bitmap, settings) {
  const fit = Math.min(1, settings.longer_side / Math.max(bitmap.width, bitmap.height));
  lastPicture = inGrey(bitmap, fit);
  /** @type {Map<string, SeenCode>} */
  const byText = new Map();
  for (const search of settings.code_searches) {
    const isAsItIs = search.scale === 1 && !search.sharpening_radius;
    const image = isAsItIs ? lastPicture : inGrey(bitmap, fit * search.scale);
    if (search.sharpening_radius) sharpen(image, search.sharpening_radius, settings.sharpening);
    for (const code of await codesIn(image, search)) {
      if (!byText.has(code.text)) byText.set(code.text, code);
    }
    if (byText.size >= search.enough_codes) break;
  }
  bitmap.close();
  return [...byText.values()];
}

/**
 * Return the shade at a point between pixels, from the four around it. Outside, it is white.
 * @param {Uint8ClampedArray} data
 * @param {number} width
 * @param {number} height
 * @param {number} x
 * @param {number} y
 */
function shadeAt(data, width, height, x, y) {
  const isInside = x >= 0 && y >= 0 && x < width - 1 && y < height - 1;
  if (!isInside) return WHITE;
  const column = Math.floor(x);
  const row = Math.floor(y);
  const upper = BYTES_A_PIXEL * (row * width + column);
  const lower = upper + BYTES_A_PIXEL * width;
  const above = data[upper] + (x - column) * (data[upper + BYTES_A_PIXEL] - data[upper]);
  const below = data[lower] + (x - column) * (data[lower + BYTES_A_PIXEL] - data[lower]);
  return above + (y - row) * (below - above);
}

/**
 * Return the page in a picture as if it lay flat and upright.
 * @param {ImageData} picture
 * @param {number[]} perspective As in scans/geometry.py.
 * @param {[number, number]} size
 */
function straightened({ data, width, height }, perspective, [pageWidth, pageHeight]) {
  const [a, b, c, d, e, f, g, h] = perspective;
  const page = new ImageData(pageWidth, pageHeight);
  const pageData = page.data.fill(WHITE);
  let at = 0;
  // The perspective takes the middle of a pixel, which is half a pixel from its index.
  for (let y = 0.5; y < pageHeight; y++) {
    for (let x = 0.5; x < pageWidth; x++) {
      const depth = g * x + h * y + 1;
      const pictureX = (a * x + b * y + c) / depth - 0.5;
      const pictureY = (d * x + e * y + f) / depth - 0.5;
      setShade(pageData, at, shadeAt(data, width, height, pictureX, pictureY));
      at += BYTES_A_PIXEL;
    }
  }
  return page;
}

/**
 * Count the pixels of each shade.
 * @param {ImageData} image
 */
function histogram({ data }) {
  const counts = new Uint32Array(WHITE + 1);
  for (let at = 0; at < data.length; at += BYTES_A_PIXEL) counts[data[at]]++;
  return counts;
}

/** @param {Uint32Array} counts */
function total(counts) {
  return counts.reduce((sum, count) => sum + count, 0);
}

/**
 * Return a histogram's median shade, since most of any piece is paper.
 * @param {Uint32Array} counts
 */
function shadeOfPaper(counts) {
  const half = total(counts) / 2;
  let soFar = 0;
  for (const [shade, count] of counts.entries()) {
    soFar += count;
    if (soFar > half) return shade;
  }
  return WHITE;
}

/**
 * Return the share of dark pixels.
 * @param {ImageData} image
 * @param {PixelSettings} settings
 */
function ink(image, settings) {
  const counts = histogram(image);
  const lightestInk = Math.floor(shadeOfPaper(counts) * settings.dark);
  return total(counts.subarray(0, lightestInk)) / total(counts);
}

/**
 * Brighten a cut-out in place, so that a shadow makes no grey patch on a slip.
 * @param {ImageData} cutOut
 * @param {PixelSettings} settings
 */
function makePaperWhite(cutOut, settings) {
  const darkestWhite = Math.max(shadeOfPaper(histogram(cutOut)) * settings.white, 1);
  const { data } = cutOut;
  for (let at = 0; at < data.length; at += BYTES_A_PIXEL) {
    setShade(data, at, (WHITE * data[at]) / darkestWhite);
  }
}

/**
 * @param {ImageData} image
 * @param {PixelSettings} settings
 */
function jpegOf(image, settings) {
  const quality = settings.jpeg_quality / 100;
  return contextWith(image).canvas.convertToBlob({ type: "image/jpeg", quality });
}

/**
 * Straighten the last picture, if it could be placed, and cut each box out of it.
 * @param {Placement} placement
 * @param {PixelSettings} settings
 * @returns {Promise<CutPage>}
 */
async function cutUp({ perspective, size, cuts }, settings) {
  if (!lastPicture) throw new Error("No picture has been read.");
  const page = perspective ? straightened(lastPicture, perspective, size) : lastPicture;
  const context = contextWith(page);
  /** @param {number[]} rectangle */
  const piece = ([left, top, right, bottom]) =>
    context.getImageData(left, top, right - left, bottom - top);
  /** @type {CutPage["cutOuts"]} */
  const cutOuts = {};
  for (const { label, outer, inner } of cuts) {
    const shown = piece(outer);
    makePaperWhite(shown, settings);
    const picture = new scope.FileReaderSync().readAsDataURL(await jpegOf(shown, settings));
    cutOuts[label] = { picture, ink: ink(piece(inner), settings) };
  }
  const jpeg = await jpegOf(page, settings);
  return { cutOuts, ink: ink(page, settings), jpeg: new Uint8Array(await jpeg.arrayBuffer()) };
}

/** @param {PixelRequest} request */
function perform(request) {
  if (request.task === "codes") return readCodes(request.image, request.settings);
  return cutUp(request.placement, request.settings);
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage({ result: await perform(data) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
});
