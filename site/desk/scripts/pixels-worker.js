// The pixels of one scanned page, as sigsheet/scans/pixels.py describes them. A classic worker.
// @ts-nocheck: it has a worker's globals, and ZXing's.
importScripts("../vendor/zxing.js");
ZXingWASM.prepareZXingModule({ overrides: { locateFile: (name) => `../vendor/${name}` } });

const CORNERS = ["topLeft", "topRight", "bottomRight", "bottomLeft"];
const QUALITY = 0.6;
const WHITE = 0.92; // of the paper's own shade

let [bitmap, picture] = [null, null];

function drawn(scale) {
  const canvas = new OffscreenCanvas(
    Math.round(bitmap.width * scale),
    Math.round(bitmap.height * scale),
  );
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** In place: each pixel moves away from the mean of its neighbours so far off. */
function sharpen({ data, width }, reach) {
  const before = data.slice();
  const steps = [4 * reach, 4 * reach * width];
  for (let at = steps[1]; at < data.length - steps[1]; at += 4) {
    const around = before[at + 1 - steps[0]] + before[at + 1 + steps[0]] +
      before[at + 1 - steps[1]] + before[at + 1 + steps[1]];
    data[at] = data[at + 1] = data[at + 2] = 2.2 * before[at + 1] - 0.3 * around;
  }
}

/** A blurred or a small code may be found only when it is sharpened or enlarged. */
async function codes({ image, longerSide }) {
  bitmap?.close();
  bitmap = image;
  const fit = Math.min(1, longerSide / Math.max(image.width, image.height));
  const found = new Map();
  picture = drawn(fit);
  for (const [scale, reach] of [[1, 0], [1, 3], [1.6, 5], [0.7, 2]]) {
    const tried = reach ? drawn(fit * scale) : picture;
    if (reach) sharpen(tried, reach);
    for (
      const { text, position } of await ZXingWASM.readBarcodes(tried, {
        formats: ["QRCode"],
        tryInvert: false,
      })
    ) {
      if (!found.has(text)) {
        found.set(
          text,
          CORNERS.map((name) => [position[name].x / scale, position[name].y / scale]),
        );
      }
    }
    if (found.size >= CORNERS.length - Boolean(reach)) break;
  }
  return [...found];
}

function straightened([a, b, c, d, e, f, g, h], [width, height]) {
  const [page, { data, width: across, height: down }] = [new ImageData(width, height), picture];
  page.data.fill(255);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      const depth = g * (x + 0.5) + h * (y + 0.5) + 1;
      const u = (a * (x + 0.5) + b * (y + 0.5) + c) / depth - 0.5;
      const v = (d * (x + 0.5) + e * (y + 0.5) + f) / depth - 0.5;
      if (!(u >= 0 && v >= 0 && u < across - 1 && v < down - 1)) continue;
      const at = 4 * (Math.floor(v) * across + Math.floor(u)) + 1; // green stands for grey
      const above = data[at] + (u % 1) * (data[at + 4] - data[at]);
      const below = data[at + 4 * across] +
        (u % 1) * (data[at + 4 * across + 4] - data[at + 4 * across]);
      page.data[to] = page.data[to + 1] = page.data[to + 2] = above + (v % 1) * (below - above);
    }
  }
  return page;
}

function shades({ data }) {
  const counts = Array(256).fill(0);
  for (let at = 1; at < data.length; at += 4) counts[data[at]]++;
  const total = data.length / 4;
  let sum = 0;
  return { counts, total, paper: counts.findIndex((count) => (sum += count) > total / 2) };
}

function ink(image, dark) {
  const { counts, total, paper } = shades(image);
  return counts.slice(0, paper * dark).reduce((all, count) => all + count, 0) / total;
}

function canvasOf(image) {
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d", { willReadFrequently: true }).putImageData(image, 0, 0);
  return canvas;
}

const jpeg = (image) => canvasOf(image).convertToBlob({ type: "image/jpeg", quality: QUALITY });

/** In place, so that a shadow does not make a grey patch on a slip. */
function brighten(image) {
  const white = Math.max(shades(image).paper * WHITE, 1);
  image.data.forEach((each, at) => (image.data[at] = (each * 255) / white));
  return image;
}

async function cut({ placement: { perspective, size, cuts }, dark }) {
  const page = perspective ? straightened(perspective, size) : picture;
  const context = canvasOf(page).getContext("2d");
  const piece = ([left, top, right, bottom]) =>
    context.getImageData(left, top, right - left, bottom - top);
  const crops = {};
  for (const { label, outer, inner } of cuts) {
    crops[label] = {
      picture: new FileReaderSync().readAsDataURL(await jpeg(brighten(piece(outer)))),
      ink: ink(piece(inner), dark),
    };
  }
  return {
    crops,
    ink: ink(page, dark),
    jpeg: new Uint8Array(await (await jpeg(page)).arrayBuffer()),
  };
}

addEventListener(
  "message",
  ({ data }) =>
    (data.image ? codes(data) : cut(data)).then(
      (result) => postMessage({ result }),
      (error) => postMessage({ error: String(error) }),
    ),
);
