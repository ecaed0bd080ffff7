// Typst in the worker, as sigsheet/desk/browser.py uses it.
import init, { get_font_info, TypstCompilerBuilder } from "../typesetter/typst.js";

const PAGED = 0;
const PDF = 1;
const FULL_DIAGNOSTICS = 3;

/** A font's coverage is the lengths of runs of code points: missing, present, missing... */
function covers(runs, point) {
  let end = 0;
  return runs.findIndex((length) => point < (end += length)) % 2 === 1;
}

export async function loadTypesetter(parts) {
  await init({ module_or_path: await parts.get("typst.wasm") });
  const builder = new TypstCompilerBuilder();
  builder.set_dummy_access_model();
  const coverages = [];
  for (const [name, font] of parts) {
    if (!name.endsWith(".otf")) continue;
    await builder.add_raw_font(await font);
    if (name.includes("Regular")) coverages.push(get_font_info(await font).info[0].coverage);
  }
  const compiler = await builder.build();
  let last = null; // a query and a PDF of one document share its layout

  function forget() {
    last?.world.free();
    last = null;
  }

  function laidOut(file, data) {
    if (last?.file === file && last.data === data) return last.world;
    forget();
    last = { file, data, world: compiler.snapshot("/", file, [["data", data]]) };
    const outcome = last.world.compile(PAGED, FULL_DIAGNOSTICS);
    if (outcome.hasError) throw new Error(JSON.stringify(outcome.diagnostics));
    return last.world;
  }

  return {
    add: (file, source) => compiler.add_source(file, source),
    pdf: (file, data) => laidOut(file, data).get_artifact(PDF, FULL_DIAGNOSTICS).result,
    query: (file, data, label) => laidOut(file, data).query(PAGED, label, "value"),
    forget,
    lacksAGlyph: (text) =>
      [...text].some((sign) => !coverages.some((runs) => covers(runs, sign.codePointAt(0)))),
  };
}
