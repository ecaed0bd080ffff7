// @ts-check
// The draft's first sheet as it will print, drawn for the very pixels that show it.
import { useEffect, useRef, useState } from "preact/hooks";
import { Dialog, Fault } from "../controls.js";
import { changeDraft, filesFor, newSeed, sheetToPrint } from "../draft.js";
import { call, engine, useLatest } from "../engine.js";
import { html } from "../html.js";
import { openPdf } from "../pdf.js";
import { newId } from "../records.js";
import { say } from "../words.js";

/** @import { Student } from "../../engine/calls.d.ts" */
/** @import { Bytes } from "../../engine/messages.d.ts" */
/** @import { Draft } from "../types.d.ts" */
/** @typedef {{id: string, pdf: Bytes}} Printout */
/** @typedef {{draft: Required<Draft>, student: Student | null, variants: number | null}} Wanted */

const MOST_PAGES = 6;
const PRINTING_PAUSE = 500; // In milliseconds, as is the next.
const RESIZING_PAUSE = 100;

/**
 * Print the first sheet, unless it has no questions.
 * @param {Wanted} wanted
 * @returns {Promise<Printout | null>}
 */
async function printFirstSheet({ draft, student, variants }) {
  if (!draft.sheet.questions.length) return null;
  const sheet = await sheetToPrint(draft);
  const values = { sheet, seed: draft.seed, student, variants };
  const { files } = await call("making/preview", values, await filesFor(sheet));
  return { id: newId(), pdf: files["preview.pdf"] };
}

/**
 * Return the addresses of pictures of a printout's pages.
 * @param {Printout} printout
 * @param {number} pixelWidth
 */
async function drawPages(printout, pixelWidth) {
  if (!pixelWidth) return [];
  const pdf = await openPdf(printout.pdf.slice()); // PDF.js takes the bytes away.
  const pictures = [];
  for (let page = 1; page <= Math.min(pdf.count, MOST_PAGES); page++) {
    const canvas = await pdf.drawForScreen(page, pixelWidth);
    pictures.push(canvas.toDataURL());
  }
  await pdf.close();
  return pictures;
}

/** Return a reference to give an element, and its width in the screen's own pixels. */
function usePixelWidth() {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const [pixelWidth, setPixelWidth] = useState(0);
  const ratio = devicePixelRatio;
  useEffect(() => {
    const box = /** @type {HTMLElement} */ (element.current);
    const measure = () =>
      setPixelWidth(Math.floor(box.getBoundingClientRect().width * devicePixelRatio));
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    // The ratio changes when the window is zoomed, or moved to another screen.
    const resolution = matchMedia(`(resolution: ${ratio}dppx)`);
    resolution.addEventListener("change", measure);
    return () => {
      observer.disconnect();
      resolution.removeEventListener("change", measure);
    };
  }, [ratio]);
  return { element, pixelWidth };
}

/** @param {{printout: Printout}} properties */
function Pages({ printout }) {
  const { element, pixelWidth } = usePixelWidth();
  const inputs = [printout.id, pixelWidth];
  const { value = [], error } = useLatest(
    () => drawPages(printout, pixelWidth),
    inputs,
    RESIZING_PAUSE,
  );
  return html`
    <div ref=${element}>
      <${Fault} text=${error} />
      ${value.map(
        (picture, index) => html`
          <img
            class="page"
            style="width: ${pixelWidth / devicePixelRatio}px"
            src=${picture}
            alt=${say("page-of", { number: index + 1 })}
          />
        `,
      )}
    </div>
  `;
}

/** @param {Wanted} wanted */
export function Preview(wanted) {
  const { draft, student, variants } = wanted;
  const [isEnlarged, setEnlarged] = useState(false);
  const inputs = [draft.sheet, draft.seed, draft.pickSeed, student, Boolean(variants)];
  const { value, error, isBusy } = useLatest(() => printFirstSheet(wanted), inputs, PRINTING_PAUSE);
  const whyEmpty = engine.isReady && !isBusy ? "no-questions" : "preview-soon";
  const hasPicks = draft.sheet.questions.some((question) => !question.exercise);
  const pages = () =>
    value &&
    html`
      <${Pages} printout=${value} />
    `;
  const otherPicksButton = html`
    <button class="quiet" onClick=${() => changeDraft({ pickSeed: newSeed() })}>
      ${say("other-exercises")}
    </button>
  `;
  return html`
    <section class="preview" tabindex="0" aria-labelledby="preview" aria-busy=${isBusy}>
      <div class="heading">
        <h2 id="preview">${say("preview")}</h2>
        <div>
          <button class="quiet" onClick=${() => changeDraft({ seed: newSeed() })}>
            ${say("other-numbers")}
          </button>
          ${hasPicks && otherPicksButton}
          <button class="quiet" disabled=${!value} onClick=${() => setEnlarged(true)}>
            ${say("enlarge")}
          </button>
        </div>
      </div>
      <${Fault} text=${error} />
      ${pages()}
      ${!value &&
      !error &&
      html`
        <div class="page empty">${say(whyEmpty)}</div>
      `}
    </section>
    ${isEnlarged &&
    html`
      <${Dialog} title=${say("preview")} style="enlarged" onClose=${() => setEnlarged(false)}>
        ${pages()}
      <//>
    `}
  `;
}
