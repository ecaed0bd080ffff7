// @ts-check
// Typst in the worker, as sigsheet/desk/browser.py uses it.
import initTypst, { get_font_info, TypstCompilerBuilder } from "../typesetter/typst.js";

/** @import { TypstWorld } from "./libraries.d.ts" */
/** @import { Parts } from "./parts.js" */

// These are the compiler's own numbers for its options.
const PAGED = 0;
const PDF = 1;
const FULL_DIAGNOSTICS = 3;

/**
 * Tell whether a font has a character.
 * @param {number[]} coverage The lengths of runs of code points: missing, present, missing...
 * @param {string} character
 */
function covers(coverage, character) {
  const codePoint = character.codePointAt(0) ?? 0;
  let endOfRun = 0;
  for (const [index, length] of coverage.entries()) {
    endOfRun += length;
    if (codePoint < endOfRun) return index % 2 === 1;
  }
  return false;
}

/**
 * Start the compiler with every font among the parts, and note what the upright ones cover.
 * @param {Parts} parts
 */
async function loadCompiler(parts) {
  await initTypst({ module_or_path: await parts.get("typst.wasm") });
  const builder = new TypstCompilerBuilder();
  builder.set_dummy_access_model();
  const coverages = [];
  for (const [name, download] of parts) {
    if (!name.endsWith(".otf")) continue;
    const font = await download;
    await builder.add_raw_font(font);
    if (name.includes("Regular")) coverages.push(get_font_info(font).info[0].coverage);
  }
  return { compiler: await builder.build(), coverages };
}

/**
 * Return the object that browser.py describes as `TypstInWorker`.
 * @param {Parts} parts
 */
export async function loadTypesetter(parts) {
  const { compiler, coverages } = await loadCompiler(parts);
  /** @type {{file: string, data: string, world: TypstWorld} | null} */
  let latest = null;

  /** Free the latest layout. */
  function forget() {
    latest?.world.free();
    latest = null;
  }

  /**
   * Lay a document out, unless it is the latest, so that its query and its PDF share the work.
   * @param {string} file
   * @param {string} data
   */
  function layOut(file, data) {
    if (latest?.file === file && latest.data === data) return latest.world;
    forget();
    latest = { file, data, world: compiler.snapshot("/", file, [["data", data]]) };
    const outcome = latest.world.compile(PAGED, FULL_DIAGNOSTICS);
    if (outcome.hasError) throw new Error(JSON.stringify(outcome.diagnostics));
    return latest.world;
  }

  /** @param {string} character */
  const hasGlyph = (character) => coverages.some((coverage) => covers(coverage, character));

  return {
    /** @type {(file: string, source: string) => boolean} */
    add: (file, source) => compiler.add_source(file, source),
    /** @type {(file: string, data: string) => Uint8Array} */
    pdf: (file, data) => layOut(file, data).get_artifact(PDF, FULL_DIAGNOSTICS).result,
    /** @type {(file: string, data: string, label: string) => string} */
    query: (file, data, label) => layOut(file, data).query(PAGED, label, "value"),
    forget,
    /** @type {(text: string) => boolean} */
    lacksAGlyph: (text) => ![...text].every(hasGlyph),
  };
}
